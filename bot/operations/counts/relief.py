"""Calls for the counts of the next numbered wave, or takes that call back."""

from datetime import datetime, timedelta

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import require_active
from bot.operations.core.work import Work
from bot.operations.field.convoys import reschedule
from bot.operations.national.upward import keep_informed
from bot.operations.orders import draft
from bot.rules.chasing import timetable
from bot.rules.counts import Stage
from bot.rules.events import ReliefCalled, ReliefDropped
from bot.rules.incident import Incident
from bot.rules.steps import Step
from bot.store import slots, timers

MOST_WAVES = 99
_OF_THE_CALL = (Step.REMIND, Step.TELL_LEAD, Step.DEADLINE)


def call_relief(
    work: Work, incident: Incident, number: int | None, leaves_at: datetime | None, due: datetime | None
) -> Message:
    """Call for the next wave's counts. For a wave that is called but not ordered, change its times."""
    require_active(work, incident)
    present = incident.relief
    number = _checked(incident, number)
    again = number == present.number
    if again:
        leaves_at, due = leaves_at or present.leaves_at, due or present.counts_due
        if (leaves_at, due) == (present.leaves_at, present.counts_due):
            raise Refusal("relief_called", relief=present)
    due = due or work.now + timedelta(minutes=incident.plan.limits.deadline)
    if leaves_at and leaves_at < due:
        raise Refusal("leaves_before_counts", leaves_at=leaves_at, due=due)
    draft.retire(work, incident)
    work.record(incident, ReliefCalled(number, due, leaves_at))
    _turn(work, incident)
    if coming := [(time, step) for time, step in timetable(incident) if time > work.now]:
        timers.add(work.connection, incident.number, coming)

    called = [name for name in incident.plan.departments if name not in incident.receiving]
    notice = say(
        "notice.relief",
        incident=incident,
        again=again,
        unreachable=work.post(incident).unreachable(called),
        book=phone_book(work, incident),
    ).with_data(relief=number, leaves_at=iso(leaves_at), deadline=iso(due))
    if again:
        work.post(incident).direct(work.others(incident.plan.organisations), notice, "relief")
    else:
        live.prompt(work, incident, called, live.CALL)
        work.post(incident).direct(work.others([incident.plan.name]), notice, "relief")
    return notice.as_reply()


def drop_relief(work: Work, incident: Incident, number: int | None) -> Message:
    """Take back the call for a wave that nobody has been ordered or sent in."""
    require_active(work, incident)
    dropped = incident.relief.number
    sent = any(incident.sheet(Stage.DISPATCHED, force.key) for force in incident.plan.forces)
    ordered = any(order.shares for order in incident.order_book.orders.values())
    if not incident.earlier or ordered or sent or number not in (None, dropped):
        raise Refusal("no_relief_to_drop")
    work.record(incident, ReliefDropped())
    _turn(work, incident)
    notice = say("notice.relief_dropped", number=dropped).with_data(relief=incident.relief.number)
    work.post(incident).direct(work.others(incident.plan.organisations), notice)
    return notice.as_reply()


def _checked(incident: Incident, number: int | None) -> int:
    """Return the number of the wave that is meant. Crews that changed by /rotate may have used some up."""
    present = incident.relief.number
    if not incident.order_book.orders:
        if not incident.earlier or number not in (None, present):
            raise Refusal("relief_before_order", number=present)
        return present
    rotated = 1 + max(map(len, incident.deployment.rotations.values()), default=0)
    if number is not None and number <= present:
        raise Refusal("relief_ordered", number=number, following=present + 1)
    if (number or present + 1) > min(max(present, rotated) + 1, MOST_WAVES):
        raise Refusal("relief_skips", following=present + 1, limit=MOST_WAVES)
    return number or present + 1


def _turn(work: Work, incident: Incident) -> None:
    """Stop chasing the last call, and let the totals begin a new message."""
    for step in _OF_THE_CALL:
        timers.stop_step(work.connection, incident.number, step)
    slots.forget(work.connection, incident.number, live.SUMMARY.name)
    reschedule(work, incident)
    keep_informed(work, incident.top, incident.plan.name)
