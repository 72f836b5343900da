"""The copies of an order that go to the leads and the headquarters."""

from bot.messages.briefing import Briefing
from bot.messages.message import Message, say
from bot.operations.core.work import Work
from bot.operations.field.convoys import adopt_button
from bot.rules.counts import excess
from bot.rules.deployment.convoys import leaders_of
from bot.rules.deployment.leaders import commander, route_setter
from bot.rules.events import Ordered
from bot.rules.incident import Incident


def send_copies(work: Work, incident: Incident, order: Ordered, standing: Ordered | None) -> None:
    """Send the whole order or, if only shares or the basis have changed, just the changes to those above."""
    if standing and standing.terms.errand == order.terms.errand:
        _send_changes(work, incident, order, standing)
        return
    readers = copied(incident, incident.plan.paths.orders_through_leads)
    representative, in_command = incident.posts.representative, commander(incident, order.terms.force)
    directing = (representative, route_setter(incident, order.terms.force))
    readers |= {name: [incident.plan.name] for name in directing}
    for organisation, scopes in readers.items():
        own = [Briefing.of(incident, order, scope) for scope in scopes]
        directs = organisation in directing and not (own[0].has_left or own[0].all_apart)
        copy = say(
            "notice.order_copy",
            briefings=own,
            standing=standing,
            directs=directs,
            hosts=organisation == representative,
            commander=in_command if in_command != representative and not own[0].all_apart else None,
        )
        work.post(incident).direct(
            [organisation], _with_route_button(copy, own[0] if directs else None, order)
        )


def copied(incident: Incident, through_leads: bool) -> dict[str, list[str]]:
    """Return the organisations that get a copy of an order, each with the groups that its copy covers."""
    posts = incident.posts
    leads = {name: posts.compiled_by(name) for name in incident.plan.departments} if through_leads else {}
    leads = {
        name: [group for group in groups if not set(incident.plan.ancestors(group)) & set(groups)]
        for name, groups in leads.items()
    }
    whole = {name: [posts.prefecture] for name in posts.headquarters}
    return whole | {name: groups for name, groups in leads.items() if groups and name not in whole}


def _send_changes(work: Work, incident: Incident, order: Ordered, standing: Ordered) -> None:
    posts, whole = incident.posts, Briefing.of(incident, order, incident.plan.name)
    changed = [n for n in incident.plan.by_name if standing.shares.get(n) != order.shares.get(n)]
    readers: dict[str, list[str]] = {name: [] for name in posts.headquarters}
    for name in changed:
        for reader in dict.fromkeys([*posts.above(name), *leaders_of(incident, name)]):
            if reader != name or reader in posts.headquarters:
                readers.setdefault(reader, []).append(name)
    more = any(excess(order.shares.get(name, {}), standing.shares.get(name, {})) for name in changed)
    for reader, names in readers.items():
        directs = more and reader == posts.representative
        copy = say(
            "notice.order_changes", briefing=whole, standing=standing, names=names, directs=directs
        ).with_data(shares={name: order.shares.get(name, {}) for name in names})
        work.post(incident).direct([reader], _with_route_button(copy, whole if directs else None, order))


def _with_route_button(copy: Message, directed: Briefing | None, order: Ordered) -> Message:
    proposed = directed and any(way.proposed for way in directed.ways.values())
    return copy.with_data(order=order.number).with_buttons(
        [adopt_button(order.terms.force)] if proposed else []
    )
