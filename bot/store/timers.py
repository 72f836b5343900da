"""Deadlines are rows, so they survive a restart and fire once however late."""

from datetime import datetime

from sqlalchemy import Connection, delete, func, insert, select

from bot.rules.chasing import Step
from bot.store.tables import timers


def add(connection: Connection, incident: int, timetable: list[tuple[datetime, Step]]) -> None:
    rows = [{"incident_id": incident, "due_at": due_at, "step": step.value} for due_at, step in timetable]
    connection.execute(insert(timers), rows)


def take_due(connection: Connection, now: datetime) -> list[tuple[int, Step]]:
    """Two overdue reminders are one."""
    rows = connection.execute(delete(timers).where(timers.c.due_at <= now).returning(timers)).all()
    in_order = sorted(rows, key=lambda row: row.id)
    return list(dict.fromkeys((row.incident_id, Step(row.step)) for row in in_order))


def cancel(connection: Connection, incident: int) -> None:
    connection.execute(delete(timers).where(timers.c.incident_id == incident))


def next_due(connection: Connection) -> datetime | None:
    return connection.execute(select(func.min(timers.c.due_at))).scalar()
