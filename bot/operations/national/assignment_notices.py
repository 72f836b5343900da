"""Sends the agency's orders to the senders, in the plan's order of priority, and tells the receivers."""

from dataclasses import replace

from bot.delivery.post import Directive
from bot.messages import buttons
from bot.messages.briefing import Briefing, briefings_for
from bot.messages.message import Message, say
from bot.messages.national import Picture
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.field.convoys import redirect, reschedule
from bot.operations.national import mounted_orders
from bot.operations.national.upward import receivers
from bot.operations.orders import draft
from bot.operations.orders.acknowledgements import ask
from bot.operations.orders.issue import order_message
from bot.plan.model import BATTALION
from bot.rules.counts import Count
from bot.rules.deployment.account import closing
from bot.rules.deployment.record import CalledHome, Part
from bot.rules.incident import Incident
from bot.rules.national.contingents import battalion_order, battalion_tours, finished, national
from bot.rules.national.record import HUB, Assigned
from bot.rules.rollup import roll_up


def send(work: Work, incident: Incident, event: Assigned) -> None:
    """Record the assignments, and tell the prefectures that send and those that receive."""
    senders = list(event.standing)
    before = {name: briefings_for(incident, name) for name in senders}
    concerned = [to for name in senders for to in receivers(incident, name)]
    picture = Picture(incident)
    coming = {name: {m.assignment for m in picture.to(name).movements} for name in concerned}
    for name in senders:
        _free_finished(work, incident, name)
    work.record(incident, event)
    ask(work, incident, senders, work.actor.organisation)

    ranked = [each for name in senders for each in _orders(incident, event, name, before[name])]
    ranked.sort(key=lambda each: national(incident.plan).rank(each[0]))
    work.post(incident).direct_each(directive for _, directive in ranked)
    for name in senders:
        _follow(work, incident, name, before[name])

    picture = Picture(incident)
    for name in dict.fromkeys(
        [*concerned, *(to for sender in senders for to in receivers(incident, sender))]
    ):
        own, old = picture.to(name), coming.get(name)
        if any(m.assignment.number == event.number for m in own.movements) or old != {
            m.assignment for m in own.movements
        }:
            gone = [
                each
                for each in old or ()
                if each.sender in senders and each not in [m.assignment for m in own.movements]
            ]
            notice = say("notice.incoming", destination=own, number=event.number, gone=sorted(gone, key=repr))
            work.post(incident).direct([name], notice.with_data(name=name, incoming=own.data()))
    live.prompt(work, incident, [incident.plan.name], live.SUMMARY)
    reschedule(work, incident)


def _free_finished(work: Work, incident: Incident, sender: str) -> None:
    """Close the tours of the sender's finished contingents, so that a new assignment is a new tour."""
    tier, rules, over = (
        incident.parts.get(sender, incident),
        national(incident.plan),
        finished(incident, sender),
    )
    kinds = {kind.key for kind in tier.plan.kinds if rules.contingent_of(kind.key) in over}
    if kinds and (closed := closing(battalion_tours(incident, sender), kinds)):
        work.record(tier, closed)
    for tour in battalion_tours(incident, sender) if kinds and tier is incident else ():
        if not kinds.isdisjoint(tour.returning):  # they turn round
            done = {kind: units for kind, units in tour.done.items() if kind not in kinds}
            work.record(tier, CalledHome((Part(tour.relief, tour.force, tour.node, Count(done, None)),)))


def _orders(
    incident: Incident, event: Assigned, sender: str, before: list[Briefing]
) -> list[tuple[str, Directive]]:
    """Return the messages that tell one sender of its changed assignments, each with its contingent.

    An assignment is sent again if another has changed its share.
    """
    after, found = briefings_for(incident, sender), []
    gone = [old for old in before if not any(new.order.terms == old.order.terms for new in after)]
    for new in after:
        same = next((old for old in before if old.order.terms == new.order.terms), None)
        if same and same.by_kind == new.by_kind:
            continue
        contingent = new.order.terms.contingent
        replaced = same or next((old for old in gone if _replaces(new, old)), None)
        gone = [old for old in gone if old is not replaced]
        found.append((contingent, Directive(sender, order_message(new, replaced))))
        found += [
            (contingent, each) for each in _copies(incident, new, say("notice.assigned_copy", briefing=new))
        ]
    for old in gone:
        recall = say(
            "order.recalled",
            before=old,
            number=event.number,
            mounted=sender in incident.parts,
            note=event.note,
        )
        recall = recall.with_data(**old.data() | {"order": event.number, "by_kind": {}})
        contingent = old.order.terms.contingent
        found.append((contingent, Directive(sender, recall.with_buttons([buttons.ack(sender)]))))
        found += [
            (contingent, each)
            for each in _copies(incident, old, say("notice.recalled_copy", briefing=old, note=event.note))
        ]
    return found


def _replaces(new: Briefing, old: Briefing) -> bool:
    one, other = new.order.terms, old.order.terms
    return one.contingent == other.contingent and (
        one.contingent != HUB or one.destination == other.destination
    )


def _copies(incident: Incident, briefing: Briefing, copy: Message) -> list[Directive]:
    """Return copies of an assignment for the departments of a mounted prefecture that reported such units.

    They need one because the prefecture itself orders only its battalion.
    """
    part, kind = incident.parts.get(briefing.name), briefing.order.terms.contingent
    offers = roll_up(part).offers() if part else {}
    holders = (part.posts.holder(name) for name, count in offers.items() if part and kind in count.by_kind)
    return [Directive(name, copy) for name in holders if name != briefing.name]


def _follow(work: Work, incident: Incident, sender: str, before: list[Briefing]) -> None:
    """Apply a change of a battalion's assignment.

    A battalion that has left is sent on from where it is. A mounted prefecture is handed its own order.
    """
    old = next((b.order.terms for b in before if b.order.terms.contingent == BATTALION), None)
    new = order.terms if (order := battalion_order(incident, sender)) else None
    if old == new:
        return
    if part := incident.parts.get(sender):
        apart = tuple(each for each in national(incident.plan).contingents if each != BATTALION)
        draft.direct(work, part, new and replace(new, contingent="", without=apart))
        mounted_orders.watch(work, incident)
    elif new:
        redirect(work, incident, old or replace(new, prefecture="", destination=""), new, leader=sender)
