"""Incidents and their events."""

from datetime import UTC, datetime
from functools import cache
from typing import get_args

from pydantic import TypeAdapter
from sqlalchemy import Connection, bindparam, func, insert, select, update

from bot.plan.model import Plan
from bot.rules.events import Closed, Entry, Event
from bot.rules.incident import Disaster, Incident
from bot.store.prepared import Numbering
from bot.store.tables import events, incidents, plans

_EVENT_TYPES = {event_type.__name__: event_type for event_type in get_args(Event)}
_OPEN = select(incidents.c.id).where(incidents.c.closed_at.is_(None)).order_by(incidents.c.id)
_APPEND = Numbering(events)
_SINCE = (
    select(events)
    .where(events.c.incident_id == bindparam("incident"), events.c.id > bindparam("last"))
    .order_by(events.c.id)
)


@cache
def _codec(event_type: str) -> TypeAdapter[Event]:
    return TypeAdapter(_EVENT_TYPES[event_type])


def keep_plan(connection: Connection, plan: Plan) -> str:
    """Store this version of the plan once, and give its key."""
    if connection.scalar(select(plans.c.digest).where(plans.c.digest == plan.digest)) is None:
        connection.execute(
            insert(plans).values(digest=plan.digest, name=plan.name, body=plan.model_dump_json())
        )
    return plan.digest


def plan_name(connection: Connection) -> str | None:
    return connection.execute(select(plans.c.name).limit(1)).scalar()


def create(connection: Connection, plan: Plan, disaster: Disaster, now: datetime) -> int:
    # People type these numbers, so they have no gaps, as a sequence's would.
    number: int = (connection.scalar(select(func.max(incidents.c.id))) or 0) + 1
    row = {"id": number, "plan_digest": keep_plan(connection, plan), "opened_at": now, **vars(disaster)}
    connection.execute(insert(incidents), row)
    return number


def open_numbers(connection: Connection) -> list[int]:
    return list(connection.scalars(_OPEN))


def real_before(connection: Connection, number: int, limit: int) -> list[int]:
    """Latest first."""
    earlier = select(incidents.c.id).where(incidents.c.id < number, ~incidents.c.drill)
    return list(connection.scalars(earlier.order_by(incidents.c.id.desc()).limit(limit)))


def latest(connection: Connection, limit: int) -> list[int]:
    return list(connection.scalars(select(incidents.c.id).order_by(incidents.c.id.desc()).limit(limit)))


def load(connection: Connection, number: int, usual: Plan | None = None) -> Incident | None:
    """The incident as it was opened. `catch_up` brings it to the present."""
    if (row := connection.execute(select(incidents).where(incidents.c.id == number)).first()) is None:
        return None
    if usual is None or usual.digest != row.plan_digest:
        body = select(plans.c.body).where(plans.c.digest == row.plan_digest)
        usual = Plan.model_validate_json(connection.execute(body).scalar_one())
    disaster = Disaster(row.kind, row.area, row.prefecture, row.drill)
    return Incident(number, disaster, row.opened_at, usual)


def catch_up(connection: Connection, incident: Incident) -> None:
    for row in connection.execute(_SINCE, {"incident": incident.number, "last": incident.last_entry}).all():
        incident.apply(
            Entry(row.id, row.at, row.typed_at, row.organisation, _codec(row.type).validate_json(row.body))
        )


def append(
    connection: Connection, incident: Incident, event: Event, by: str, typed_at: datetime, now: datetime
) -> None:
    name = type(event).__name__
    body = _codec(name).dump_json(event).decode()
    row = {
        "incident_id": incident.number,
        "at": now,
        "typed_at": typed_at,
        "organisation": by,
        "type": name,
        "body": body,
    }
    number = _APPEND.insert(connection, row)
    if isinstance(event, Closed):
        connection.execute(update(incidents).where(incidents.c.id == incident.number).values(closed_at=now))
    # Decoded again rather than applied directly, so that memory holds exactly what a restart would.
    incident.apply(
        Entry(number, now.astimezone(UTC), typed_at.astimezone(UTC), by, _codec(name).validate_json(body))
    )
