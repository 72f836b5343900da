"""The agency's orders: by the damage pattern, by the proposal, or one by one. Each is previewed first."""

from dataclasses import replace
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.messages.national import Picture
from bot.messages.reassignment import Change, Reassignment
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import others_running, require_active
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.operations.national.assignment_notices import send
from bot.operations.orders.previews import Proposal
from bot.plan.criteria import ActionPlan
from bot.plan.model import BATTALION
from bot.plan.roads import roads_of
from bot.rules.counts import Stage
from bot.rules.dispatch.action_plans import held_until
from bot.rules.incident import Incident
from bot.rules.national import proposing
from bot.rules.national.contingents import Assignments, all_in_effect, changed, retained, terms_of
from bot.rules.national.occasions import of_order
from bot.rules.national.record import HUB, Assigned, Assigning, Assignment

ACTION = "assign"


def by_pattern(incident: Incident, applied: ActionPlan, pattern: str) -> Assigning:
    """Return the battalions' assignments under one damage pattern of the action plan.

    A battalion whose destination needs no help heads for its wide-area base until it is given another.
    """
    planned = {name: part.destinations.get(pattern) for name, part in applied.parts.items()}
    changes = (
        Assignment(name, BATTALION, "" if incident.nation.needs.get(to) == 0 else to)
        for name, to in planned.items()
        if to and name in incident.plan.by_name and name not in incident.struck
    )
    return Assigning(tuple(changes), pattern)


def as_proposed(work: Work, incident: Incident) -> Assigning:
    """Return the assignments that the bot suggests for the units with no destination."""
    if not (changes := proposing.proposal(roads_of(incident.plan), incident, work.now)):
        raise Refusal("nothing_to_propose", waiting=proposing.awaiting_destination(incident, work.now))
    return Assigning(tuple(changes))


def propose(work: Work, incident: Incident, asked: Assigning) -> Proposal:
    """Check the assignments that the agency asks for, and return their preview.

    An assignment takes all that is available, so a report that comes in meanwhile does not overtake it.
    """
    require_active(work, incident)
    before, standing = all_in_effect(incident), dict[str, Assignments]()
    for change in asked.changes:
        _check(work, incident, change)
        noted = replace(change, note=asked.note or change.note)
        standing[change.sender] = changed(
            incident.plan, standing.get(change.sender, before.get(change.sender, ())), noted
        )
    standing = {name: own for name, own in standing.items() if set(own) != set(before.get(name, ()))}
    if not standing:
        raise Refusal("assignment_unchanged")

    event = Assigned(incident.order_book.orders_issued + 1, standing, asked.pattern, asked.note)
    shown = Reassignment(incident, standing, others_running(work, incident))
    for line in shown.lines:
        _require_left(incident, line)
        _require_at_home_for_airlift(line)
    message = say(
        "reply.assign_preview",
        incident=incident,
        event=event,
        shown=shown,
        passed_over=shown.passed_over(work.now),
        picture=Picture(incident),
        unreachable=work.post(incident).unreachable(standing),
        book=phone_book(work, incident),
    ).with_data(preview=True, order=event.number, assignments=[line.data() for line in shown.lines])
    return Proposal(
        ACTION,
        message,
        (event.number, standing, shown.needs),
        partial(_issue, work, incident, event, message),
        asked,
    )


def _issue(work: Work, incident: Incident, event: Assigned, preview: Message) -> Message:
    def stamped(each: Assignment) -> Assignment:
        return each if each.number else replace(each, number=event.number, issued_at=work.now)

    old = all_in_effect(incident)
    standing = {
        name: tuple(stamped(next((o for o in old.get(name, ()) if o == each), each)) for each in own)
        for name, own in event.standing.items()
    }
    issued = replace(event, standing=standing)
    with prompting(work, incident, *of_order(incident, issued)):
        send(work, incident, issued)
    picture = Picture(incident)
    reply = say(
        "reply.assigned",
        event=event,
        picture=picture,
        unreachable=preview.params["unreachable"],
        book=phone_book(work, incident),
    )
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
    if not (change.destination or change.to_assembly or terms_of(incident, change).via):
        raise Refusal("no_wide_area_base", name=name)


def _require_left(incident: Incident, line: Change) -> None:
    """Refuse an assignment whose units are not free, as when other orders have taken them."""
    name, kind = line.assignment.sender, line.assignment.contingent
    if kind not in (BATTALION, HUB) and (line.assignment.units or 1) > line.by_kind.get(kind, 0):
        figure = (part := incident.parts.get(name)) and name in part.sheet(Stage.AVAILABLE)
        kept = retained(incident, name)
        raise Refusal("not_offered", name=name, kind=kind, free=line.by_kind, retained=kept, figure=figure)


def _require_at_home_for_airlift(line: Change) -> None:
    """Refuse to fly a battalion that has left by road, as its convoy would still be followed along it."""
    if line.assignment.by_air and line.convoy and not any(old.by_air for old in line.replaces):
        raise Refusal("left_by_road", name=line.convoy.name)
