"""The periodic tick. Each of its duties, and each timer, fails alone."""

from datetime import datetime, timedelta

from bot.messages.message import Audience
from bot.operations.access import contact_test
from bot.operations.background import set_aside, undelivered
from bot.operations.core import live
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.operations.field import convoys
from bot.rules.aid.occasions import of_referral
from bot.rules.chasing import chased
from bot.rules.deployment.chasing import FIELD_STEPS
from bot.rules.steps import Step
from bot.store import audit, contact, outbox, pruning, pulses, timers
from bot.store.faults import Fault, What

_PRUNE_EVERY = timedelta(hours=1)
_CLOSED_KEPT_WHILE_BUSY = 30
# When someone is told to phone, those who are silent in a room are also reminded in their own channels.
_LAST_REMINDERS = {Step.TELL_LEAD: Step.REMIND, Step.RAISE_ORDER: Step.REPEAT_ORDER}


def tick(work: Work) -> None:
    """Fire due reminders, raise undelivered letters, advance a contact test, and raise what failed."""
    for (number, step), subjects in timers.take_due(work.connection, work.now).items():
        with work.setting_aside(Fault(What.TIMER, str(step), number, tuple(subjects))):
            _chase(work, number, Step(step), subjects)
    duties = {"undelivered": undelivered.raise_overdue, "contact_test": contact_test.tick, "pruning": _prune}
    for name, duty in duties.items():
        with work.setting_aside(Fault(What.ROUTINE, name)):
            duty(work)
    busy = work.open_incidents()  # which also finds their unreadable entries
    set_aside.raise_faults(work)
    work.forget_closed(keep=_CLOSED_KEPT_WHILE_BUSY if busy else 0)


def is_running(work: Work) -> bool:
    """Return whether an incident or a contact test is under way."""
    return bool(work.open_incidents() or contact_test.in_progress(work))


def next_due(work: Work) -> datetime | None:
    """Return the next moment at which a timer, a letter or a contact test is due."""
    times = (store.next_due(work.connection) for store in (timers, outbox, contact))
    return min((time for time in times if time), default=None)


def _chase(work: Work, number: int, step: Step, subjects: list[str]) -> None:
    incident = work.incident(number)
    assert incident is not None
    due = {
        reader: about
        for reader, names in chased(incident, step, work.now).items()
        if (about := [name for name in names if name in subjects or not subjects])
    }
    if step in FIELD_STEPS:
        convoys.reschedule(work, incident)
    if not due:
        return
    live.prompt(work, incident, due, live.CHASES[step])
    names = list(dict.fromkeys(name for about in due.values() for name in about))
    audit.write(work.connection, audit.Line(step.value, number, subject=" ".join(names)), work.now)
    if live.CHASES[step].audience is Audience.ALL:  # those who are silent in chat are reminded by mail too
        reach = work.post().reach(due)
        if mailboxes := [channel for name in due for channel in reach.spare_mailboxes(name)]:
            live.prompt(work, incident, mailboxes, live.CHASES[step])
    if step in _LAST_REMINDERS:
        reach = work.post().reach(names)
        spare = [channel for name in names for channel in reach.spare(name)]
        live.prompt(work, incident, spare, live.CHASES[_LAST_REMINDERS[step]])
    if step is Step.REFER:
        prompt_now(work, incident, *of_referral(incident, names))
    if step is Step.REPEAT_ORDER:
        limits = incident.plan.limits
        raise_at = work.now + timedelta(minutes=limits.raise_order - limits.repeat_order)
        timers.start(work.connection, number, Step.RAISE_ORDER, names, raise_at)


def _prune(work: Work) -> None:
    """Once an hour, delete old delivery rows: one batch at each tick until none is left."""
    last = pulses.last(work.connection, "pruned")
    due = last is None or not last <= work.now < last + _PRUNE_EVERY
    if due and not pruning.prune(work.connection, work.now - work.policy.deliveries_life):
        pulses.beat(work.connection, "pruned", work.now)
