"""The agency's orders: by the damage pattern, by the proposal, or one by one. Each is previewed first."""

from dataclasses import dataclass, replace
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.messages.national import Picture
from bot.operations.choosing import require_active
from bot.operations.previewing import Proposal
from bot.operations.sending import send
from bot.operations.work import Work
from bot.plan.criteria import ActionPlan
from bot.plan.model import BATTALION
from bot.plan.roads import network
from bot.rules.counts import ByKind, add
from bot.rules.dispatch.action_plans import held_until
from bot.rules.incident import Incident
from bot.rules.national import proposing
from bot.rules.national.contingents import (
    Assignments,
    battalion_unreported,
    changed,
    deal,
    national,
    offered,
    terms_of,
)
from bot.rules.national.record import HUB, Assigned, Assigning, Assignment

ACTION = "assign"


@dataclass(frozen=True)
class Change:
    """One line of the preview."""

    assignment: Assignment
    by_kind: ByKind
    km: int | None
    replaces: list[Assignment]
    reported: bool


def by_pattern(incident: Incident, applied: ActionPlan, pattern: str) -> Assigning:
    """One whose destination needs no help heads for its wide-area base, until it is given another."""
    planned = {name: part.destinations.get(pattern) for name, part in applied.parts.items()}
    changes = (
        Assignment(name, BATTALION, "" if incident.nation.needs.get(to) == 0 else to)
        for name, to in planned.items()
        if to and name in incident.plan.by_name and name not in incident.struck
    )
    return Assigning(tuple(changes), pattern)


def as_proposed(work: Work, incident: Incident) -> Assigning:
    if not (changes := proposing.proposal(network(), incident, work.now)):
        raise Refusal("nothing_to_propose", waiting=proposing.awaiting_destination(incident, work.now))
    return Assigning(tuple(changes))


def propose(work: Work, incident: Incident, asked: Assigning) -> Proposal:
    """An assignment takes all that is available, so a report that comes in meanwhile does not overtake it."""
    require_active(work, incident)
    before, standing = incident.nation.assignments, dict[str, Assignments]()
    for change in asked.changes:
        _check(work, incident, change)
        standing[change.sender] = changed(
            incident.plan, standing.get(change.sender, before.get(change.sender, ())), change
        )
    standing = {name: own for name, own in standing.items() if set(own) != set(before.get(name, ()))}
    if not standing:
        raise Refusal("assignment_unchanged")

    rules, picture, lines, recalled = national(incident.plan), Picture(incident), [], []
    gains: dict[str, ByKind] = {}
    for sender in incident.plan.departments:
        own = standing.get(sender, old := before.get(sender, ()))
        gone = [each for each in old if each not in own]
        for each, share in deal(incident.plan, offered(incident, sender), own).items():
            gains[each.destination] = add([gains.get(each.destination, {}), share])
            if each not in old:
                replaced = [other for other in gone if other.contingent == each.contingent]
                lines.append(
                    Change(
                        each, share, _km(incident, each), replaced, not battalion_unreported(incident, sender)
                    )
                )
        recalled += [each for each in gone if not any(each in line.replaces for line in lines)]
    lines.sort(key=lambda line: rules.rank(line.assignment.contingent))
    first = min(
        (rules.rank(line.assignment.contingent) for line in lines if line.assignment.contingent != HUB),
        default=0,
    )
    passed_over = {
        contingent: others
        for contingent, free in proposing.awaiting_destination(incident, work.now).items()
        if rules.rank(contingent) < first and (others := list(free))
    }
    needs = {
        line.assignment.destination: incident.nation.needs.get(line.assignment.destination) for line in lines
    }
    event = Assigned(incident.orders_issued + 1, standing, asked.pattern)
    message = say(
        "reply.assign_preview",
        incident=incident,
        event=event,
        lines=lines,
        places=sorted(needs, key=[*incident.plan.departments, *needs].index),
        recalled=recalled,
        totals=gains,
        needs=needs,
        passed_over=passed_over,
        picture=picture,
        unreachable=work.post(incident).unreachable(standing),
    )
    data = [
        {
            "name": x.assignment.sender,
            "contingent": x.assignment.contingent,
            "destination": x.assignment.destination or None,
            "by_kind": x.by_kind,
            "km": x.km,
        }
        for x in lines
    ]
    message = message.with_data(preview=True, order=event.number, assignments=data)
    return Proposal(
        ACTION,
        message,
        (event.number, standing, needs),
        partial(_issue, work, incident, event, message),
        asked,
    )


def _issue(work: Work, incident: Incident, event: Assigned, preview: Message) -> Message:
    def stamped(each: Assignment) -> Assignment:
        return each if each.number else replace(each, number=event.number, issued_at=work.now)

    old = incident.nation.assignments
    standing = {
        name: tuple(stamped(next((o for o in old.get(name, ()) if o == each), each)) for each in own)
        for name, own in event.standing.items()
    }
    send(work, incident, replace(event, standing=standing))
    picture = Picture(incident)
    reply = say("reply.assigned", event=event, picture=picture, unreachable=preview.params["unreachable"])
    return reply.with_data(order=event.number, assignments=preview.data["assignments"], **picture.data())


def _check(work: Work, incident: Incident, change: Assignment) -> None:
    if change.units == 0 or change.contingent == HUB:
        return
    name = change.sender
    if name == change.destination:
        raise Refusal("sent_to_itself", name=name)
    if name in incident.struck:
        raise Refusal("sender_struck", name=name)
    if until := held_until(incident, name, change.contingent, work.now):
        raise Refusal("held", name=name, until=until)
    if not (change.destination or terms_of(incident, change).via):
        raise Refusal("no_wide_area_base", name=name)
    free = offered(incident, name)
    if change.contingent != BATTALION and (change.units or 1) > free.get(change.contingent, 0):
        kept = Picture(incident).retained.get(name, 0)
        raise Refusal("not_offered", name=name, kind=change.contingent, free=free, retained=kept)


def _km(incident: Incident, assignment: Assignment) -> int | None:
    by_road = assignment.destination and assignment.contingent != HUB
    return (
        proposing.road_km(network(), incident, assignment.sender, assignment.destination) if by_road else None
    )
