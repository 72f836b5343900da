"""Issues an order, and tells everyone their own part in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from bot.delivery.post import Directive
from bot.messages import buttons
from bot.messages.briefing import Briefing, Briefings, briefings
from bot.messages.message import Message, say
from bot.operations.core.work import Work
from bot.operations.field.convoys import adopt_button, briefing_leaders, redirect
from bot.operations.national import mounted_orders
from bot.operations.national.upward import keep_informed
from bot.operations.orders.acknowledgements import ask
from bot.plan.model import BATTALION
from bot.rules.assembly import hosted
from bot.rules.counts import Stage
from bot.rules.events import Ordered
from bot.rules.incident import Incident
from bot.rules.rollup import roll_up


def issue(work: Work, incident: Incident, order: Ordered) -> Message:
    force = order.terms.force
    standing, before = incident.order_book.orders.get(force), briefings(incident, force)
    with briefing_leaders(work, incident), telling_hosts(work, incident):
        work.record(incident, order)
        after = briefings(incident, force)
        _tell_shares(work, incident, order, before, after)
        if standing is None:
            _tell_the_rest(work, incident, order, set(after))
        for organisation, scopes in copied(incident, incident.plan.paths.orders_through_leads).items():
            copy = say(
                "notice.order_copy",
                briefings=[Briefing.of(incident, order, scope) for scope in scopes],
                standing=standing,
                directs=organisation == incident.posts.representative,
            )
            proposed = copy.params["directs"] and any(
                w.proposed for w in copy.params["briefings"][0].ways.values()
            )
            copy = copy.with_data(order=order.number).with_buttons([adopt_button(force)] if proposed else [])
            work.post(incident).direct([organisation], copy)
        if standing:
            redirect(work, incident, standing.terms, order.terms)
    keep_informed(work, incident.top, incident.plan.name)
    if force == BATTALION:
        mounted_orders.own_order_changed(work, incident)

    whole = Briefing.of(incident, order, incident.plan.name)
    unreachable = work.post(incident).unreachable(
        name for name, own in after.items() if any(b.shares for b in own)
    )
    return say("reply.ordered", briefing=whole, unreachable=unreachable).with_data(**order_data(whole))


def order_message(briefing: Briefing, before: Briefing | None) -> Message:
    if briefing.covered_by:
        return say("notice.ordered_as_group", briefing=briefing, before=before).with_data(**briefing.data())
    message = say(
        "order.assigned" if briefing.order.terms.contingent else "order.share",
        briefing=briefing,
        before=before,
    )
    data = {"by_kind": briefing.by_kind, "replaces": before and before.order.number}
    return message.with_data(**briefing.data(), **data).with_buttons([buttons.ack(briefing.lead)])


def order_data(whole: Briefing) -> dict[str, Any]:
    return whole.data() | {
        "by_kind": whole.by_kind,
        "shares": whole.shares,
        "shortfall": whole.order.shortfall,
    }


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


@contextmanager
def telling_hosts(work: Work, incident: Incident) -> Iterator[None]:
    """Tell the departments that host an assembly place what the wrapped change means for them."""
    before = hosted(incident)
    yield
    after = hosted(incident)
    for host in after | before:
        if set(after.get(host, [])) != set(before.get(host, [])):
            notice = say("notice.host", meetings=after.get(host, []), before=before.get(host, []))
            work.post(incident).direct([host], notice, topic="host")


def _tell_shares(work: Work, incident: Incident, order: Ordered, before: Briefings, after: Briefings) -> None:
    directives, asked = [], []
    for organisation in before | after:
        old = {briefing.name: briefing for briefing in before.get(organisation, [])}
        new = {briefing.name: briefing for briefing in after.get(organisation, [])}
        for name, was in old.items():
            if was.shares and not (name in new and new[name].shares):
                withdrawal = say("order.withdrawn", before=was, order=order, others=bool(new))
                withdrawal = withdrawal.with_data(
                    name=name, order=order.number, force=order.terms.force, by_kind={}
                )
                directives.append(
                    Directive(organisation, withdrawal.with_buttons([buttons.ack(organisation)]))
                )
                asked.append(organisation)
            elif not new:
                directives.append(
                    Directive(organisation, say("notice.no_share", order=order, before=was, silent=False))
                )
        for name, briefing in new.items():
            previous = old.get(name)
            directives.append(Directive(organisation, order_message(briefing, previous)))
            if briefing.shares and not briefing.same_duty(previous):
                asked.append(organisation)
    ask(work, incident, asked, work.actor.organisation)
    work.post(incident).direct_each(directives)


def _tell_the_rest(work: Work, incident: Incident, order: Ordered, told: set[str]) -> None:
    """Tell the departments that have no share, so that they are not left waiting.

    The notice is sent in sequence, so no later order overtakes it.
    """
    force = order.terms.force
    prepared = incident.plan.departments if force == BATTALION else incident.sheet(Stage.AVAILABLE, force)
    rest = [name for name in prepared if name not in told and name in incident.plan.departments]
    silent = roll_up(incident).missing
    work.post(incident).direct_each(
        Directive(name, say("notice.no_share", order=order, before=None, silent=name in silent))
        for name in rest
    )
