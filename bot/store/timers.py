"""Deadlines are rows, so they survive a restart and fire once however late."""

from collections.abc import Iterable
from datetime import datetime

from sqlalchemy import Connection, bindparam, delete, func, insert, select

from bot.rules.steps import Step
from bot.store import faults
from bot.store.faults import Fault, What
from bot.store.tables import timers
from bot.store.times import SPOILT_TIME, IsSpoilt

_STEPS = {step.value: step for step in Step}
_IS_DUE = (timers.c.due_at <= bindparam("now")) | IsSpoilt(timers.c.due_at)
_DUE, _TAKE = select(timers).where(_IS_DUE).order_by(timers.c.id), delete(timers).where(_IS_DUE)


def add(connection: Connection, incident: int, timetable: list[tuple[datetime, Step]]) -> None:
    rows = [{"incident_id": incident, "due_at": due_at, "step": step.value} for due_at, step in timetable]
    connection.execute(insert(timers), rows)


def start(
    connection: Connection, incident: int, step: Step, subjects: Iterable[str], due_at: datetime
) -> None:
    """One that is already running for a subject keeps its earlier time."""
    same = (timers.c.incident_id == incident) & (timers.c.step == step.value)
    running = set(connection.scalars(select(timers.c.subject).where(same)))
    row = {"incident_id": incident, "due_at": due_at, "step": step.value}
    if rows := [row | {"subject": subject} for subject in subjects if subject not in running]:
        connection.execute(insert(timers), rows)


def reschedule(
    connection: Connection,
    incident: int,
    steps: Iterable[Step],
    timetable: list[tuple[datetime, Step, str]],
    now: datetime,
) -> None:
    """Replace all that is still to come of these steps. What is already due is left to fire."""
    own = (timers.c.incident_id == incident) & timers.c.step.in_([step.value for step in steps])
    connection.execute(delete(timers).where(own, timers.c.due_at > now))
    rows = [
        {"incident_id": incident, "due_at": due_at, "step": step.value, "subject": subject}
        for due_at, step, subject in timetable
        if due_at > now
    ]
    if rows:
        connection.execute(insert(timers), rows)


def take_due(connection: Connection, now: datetime) -> dict[tuple[int, Step | str], list[str]]:
    """Incident and step to their subjects, if they have any. Two overdue reminders are one.

    A step that this release does not know is given as text. A timer whose time is spoilt is set aside.
    """
    if rows := connection.execute(_DUE, {"now": now}).all():
        connection.execute(_TAKE, {"now": now})
    due: dict[tuple[int, Step | str], list[str]] = {}
    for row in rows:
        subjects = (row.subject,) if row.subject else ()
        if row.due_at == SPOILT_TIME:
            faults.note(connection, Fault(What.TIMER, row.step, row.incident_id, subjects), now)
        else:
            due.setdefault((row.incident_id, _STEPS.get(row.step, row.step)), []).extend(subjects)
    return due


def stop(connection: Connection, incident: int, subjects: list[str]) -> None:
    connection.execute(delete(timers).where(timers.c.incident_id == incident, timers.c.subject.in_(subjects)))


def stop_step(connection: Connection, incident: int, step: Step) -> None:
    connection.execute(delete(timers).where(timers.c.incident_id == incident, timers.c.step == step.value))


def cancel(connection: Connection, incident: int) -> None:
    connection.execute(delete(timers).where(timers.c.incident_id == incident))


def next_due(connection: Connection) -> datetime | None:
    return connection.execute(select(func.min(timers.c.due_at))).scalar()
