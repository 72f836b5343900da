"""Issues an order, and tells everyone their own part in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from bot.delivery.post import Directive
from bot.messages import buttons
from bot.messages.briefing import Briefing, Briefings, briefings
from bot.messages.message import Message, say
from bot.operations.core.alerts import phone_book
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.operations.field.convoys import briefing_leaders, redirect
from bot.operations.national import mounted_orders
from bot.operations.national.upward import keep_informed, telling_of_fewer
from bot.operations.orders.acknowledgements import ask
from bot.operations.orders.copies import send_copies
from bot.plan.model import BATTALION
from bot.plan.prompts import Addressee, Moment
from bot.rules.allocation import as_it_stands, recalled_within
from bot.rules.assembly import STALE_AFTER, Meeting, hosted
from bot.rules.counts import Stage
from bot.rules.deployment.account import closing, present_tours
from bot.rules.deployment.convoys import convoys
from bot.rules.events import Ordered
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion, of_convoy
from bot.rules.rollup import roll_up


def issue(work: Work, incident: Incident, order: Ordered) -> Message:
    force = order.terms.force
    if closed := closing(present_tours(incident, force).values()):
        work.record(incident, closed)
    standing, before = incident.order_book.orders.get(force), briefings(incident, force)
    standing = (
        as_it_stands(incident, standing) if standing and (standing.shares or standing.recalled) else None
    )
    with (
        prompting(work, incident, *_occasions(incident, order)),
        briefing_leaders(work, incident),
        telling_hosts(work, incident),
        telling_of_fewer(work, incident, incident.plan.name),
    ):
        with _telling_earlier_waves(work, incident, force):
            work.record(incident, order)
        after = briefings(incident, force)
        _tell_shares(work, incident, order, standing, before, after)
        if standing is None:
            _tell_the_rest(work, incident, order, set(after))
        send_copies(work, incident, order, standing)
        if standing:
            redirect(work, incident, standing.terms, order.terms)
    keep_informed(work, incident.top, incident.plan.name)
    if force == BATTALION:
        mounted_orders.own_order_changed(work, incident)

    whole = Briefing.of(incident, order, incident.plan.name)
    unreachable = work.post(incident).unreachable(
        name for name, own in after.items() if any(b.shares for b in own)
    )
    reply = say("reply.ordered", briefing=whole, unreachable=unreachable, book=phone_book(work, incident))
    return reply.with_data(**order_data(whole))


def _occasions(incident: Incident, order: Ordered) -> list[Occasion]:
    ordered = incident.with_order(order)
    own = (c for c in convoys(ordered) if (c.force, c.relief) == (order.terms.force, order.relief))
    return [of_convoy(ordered, c, Moment.ORDERED) for c in own if c.name not in incident.deployment.gone]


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


@contextmanager
def telling_hosts(work: Work, incident: Incident) -> Iterator[None]:
    """Tell the departments that host an assembly place what the wrapped change means for them."""
    before = _hosted_still(work, incident)
    yield
    after = _hosted_still(work, incident)
    for host in after | before:
        if set(after.get(host, [])) != set(before.get(host, [])):
            notice = say("notice.host", meetings=after.get(host, []), before=before.get(host, []))
            hosting = [Occasion(Moment.HOSTING, {Addressee.HOST: [host]})] if after.get(host) else []
            with prompting(work, incident, *hosting):
                work.post(incident).direct([host], notice, topic="host")


@contextmanager
def _telling_earlier_waves(work: Work, incident: Incident, force: str) -> Iterator[None]:
    """Tell those who are out under an earlier wave's order what the wrapped order has changed in it."""
    waves = [wave for wave in incident.waves[:-1] if force in wave.order_book.orders]
    before = [(wave.order_book.orders[force], briefings(wave, force)) for wave in waves]
    yield
    for wave, (old, told) in zip(waves, before, strict=True):
        if (new := wave.order_book.orders[force]) != old:
            _tell_shares(work, incident, new, old, told, briefings(wave, force))
            redirect(work, incident, old.terms, new.terms, relief=old.relief)


def _hosted_still(work: Work, incident: Incident) -> dict[str, list[Meeting]]:
    """Return each host's meetings, without those that are long over."""
    return {
        host: [m for m in meetings if not (m.stale or (m.time and work.now - m.time > STALE_AFTER))]
        for host, meetings in hosted(incident).items()
    }


def _tell_shares(
    work: Work,
    incident: Incident,
    order: Ordered,
    standing: Ordered | None,
    before: Briefings,
    after: Briefings,
) -> None:
    """Send an order to each organisation whose own part has changed, and ask it to acknowledge."""
    directives, asked = [], []
    for organisation in before | after:
        old = {briefing.name: briefing for briefing in before.get(organisation, [])}
        new = {briefing.name: briefing for briefing in after.get(organisation, [])}
        for name, was in old.items():
            if was.shares and not (name in new and new[name].shares):
                directives.append(Directive(organisation, _withdrawal(incident, order, was, bool(new))))
                asked.append(organisation)
            elif not new:
                directives.append(
                    Directive(organisation, say("notice.no_share", order=order, before=was, silent=False))
                )
        for name, briefing in new.items():
            if not briefing.same_duty(old.get(name)):
                directives.append(Directive(organisation, order_message(briefing, old.get(name))))
                asked += [organisation] if briefing.shares else []
            elif standing and standing.terms.basis != order.terms.basis:
                notice = say("notice.new_basis", order=order, standing=standing).with_data(**briefing.data())
                directives.append(Directive(organisation, notice))
    ask(work, incident, asked, work.actor.organisation)
    work.post(incident).direct_each(directives)


def _withdrawal(incident: Incident, order: Ordered, was: Briefing, others: bool) -> Message:
    recalled = recalled_within(incident, was.name, order.terms.force)
    message = say("order.withdrawn", before=was, order=order, others=others, recalled=recalled)
    return message.with_data(
        name=was.name, order=order.number, force=order.terms.force, by_kind={}, to_come_home=recalled
    ).with_buttons([buttons.ack(was.lead)])


def _tell_the_rest(work: Work, incident: Incident, order: Ordered, told: set[str]) -> None:
    """Tell the departments that have no share, so that they are not left waiting.

    The notice is sent in sequence, so no later order overtakes it.
    """
    force = order.terms.force
    prepared = incident.plan.departments if force == BATTALION else incident.sheet(Stage.AVAILABLE, force)
    rest = [name for name in prepared if name not in told and name in incident.plan.departments]
    rest = [name for name in rest if name not in incident.receiving]
    silent = roll_up(incident).missing
    work.post(incident).direct_each(
        Directive(name, say("notice.no_share", order=order, before=None, silent=name in silent))
        for name in rest
    )
