"""Incidents and their events."""

import logging
from datetime import UTC, datetime
from functools import cache
from typing import get_args

from pydantic import TypeAdapter
from sqlalchemy import Connection, bindparam, func, insert, select, type_coerce, update
from sqlalchemy.exc import NoResultFound
from sqlalchemy.types import NullType

from bot.plan.model import Plan
from bot.plan.roads import RoadTable, earlier_network, shipped_table
from bot.rules.events import Closed, Entry, Event
from bot.rules.incident import Disaster, Incident, Phase, Unread
from bot.store.prepared import Numbering, Prepared
from bot.store.tables import audit, events, incidents, plans, road_tables
from bot.store.times import SPOILT_TIME, read_time

log = logging.getLogger(__name__)

_EVENT_TYPES = {event_type.__name__: event_type for event_type in get_args(Event)}
_OPEN = Prepared(select(incidents.c.id).where(incidents.c.closed_at.is_(None)))
_APPEND = Numbering(events)
_NEW = (events.c.incident_id == bindparam("incident")) & (events.c.id > bindparam("last"))
_ANY_SINCE = Prepared(select(events.c.id).where(_NEW))
# The times come unconverted, so that a spoilt one fails its own entry and not the whole query.
_TIMES = [type_coerce(events.c[name], NullType()).label(name) for name in ("at", "typed_at")]
_SINCE = (
    select(events.c.id, events.c.organisation, events.c.type, events.c.body, *_TIMES)
    .where(_NEW)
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


def keep_roads(connection: Connection) -> None:
    """Store the shipped road table once, and give it to the incidents of releases that stored none."""
    table = shipped_table()
    if connection.scalar(select(road_tables.c.digest).where(road_tables.c.digest == table.digest)) is None:
        connection.execute(
            insert(road_tables).values(digest=table.digest, about=table.about, points=table.points)
        )
        without = incidents.c.road_table.is_(None)
        connection.execute(update(incidents).where(without).values(road_table=table.digest))


def plan_name(connection: Connection) -> str | None:
    return connection.execute(select(plans.c.name).limit(1)).scalar()


def create(connection: Connection, plan: Plan, disaster: Disaster, now: datetime) -> int:
    # People type these numbers, so they have no gaps, as a sequence's would.
    number: int = (connection.scalar(select(func.max(incidents.c.id))) or 0) + 1
    row = {"id": number, "plan_digest": keep_plan(connection, plan), "opened_at": now, **vars(disaster)}
    connection.execute(insert(incidents), row | {"road_table": shipped_table().digest})
    return number


def open_numbers(connection: Connection) -> list[int]:
    return sorted(number for (number,) in _OPEN.rows(connection, {}))


def real_before(connection: Connection, number: int, limit: int) -> list[int]:
    """Latest first."""
    earlier = select(incidents.c.id).where(incidents.c.id < number, ~incidents.c.drill)
    return list(connection.scalars(earlier.order_by(incidents.c.id.desc()).limit(limit)))


def latest(connection: Connection, limit: int) -> list[int]:
    return list(connection.scalars(select(incidents.c.id).order_by(incidents.c.id.desc()).limit(limit)))


def load(connection: Connection, number: int, usual: Plan | None = None) -> Incident | None:
    """The incident as it was opened, with its own plan and roads. `catch_up` brings it to the present."""
    if (row := connection.execute(select(incidents).where(incidents.c.id == number)).first()) is None:
        return None
    plan, unread = _plan(connection, row.plan_digest, usual)
    if row.road_table not in (None, shipped_table().digest):
        try:
            kept = connection.execute(select(road_tables).where(road_tables.c.digest == row.road_table)).one()
            plan = plan.on_roads(earlier_network(RoadTable(kept.about, kept.points)))
        except (NoResultFound, ValueError, LookupError, TypeError):
            unread = True
    opened_at = row.opened_at
    if opened_at == SPOILT_TIME:  # its first line in the audit log was written at the same moment
        lines = select(audit.c.at).where(audit.c.incident_id == number).order_by(audit.c.id).limit(1)
        opened_at = connection.scalar(lines) or opened_at
    incident = Incident(number, Disaster(row.kind, row.area, row.prefecture, row.drill), opened_at, plan)
    incident.unread += [Unread(0, "")] * unread
    return incident


def _plan(connection: Connection, digest: str, usual: Plan | None) -> tuple[Plan, bool]:
    """Return the stored plan, and whether the one in use had to stand in for it."""
    if usual and usual.digest == digest:
        return usual, False
    stored = connection.execute(select(plans).where(plans.c.digest == digest)).one()
    try:
        return Plan.model_validate_json(stored.body), False
    except ValueError:
        if usual is None:
            raise
        return next((plan for plan in usual.mounted if plan.name == stored.name), usual.own_tier), True


def catch_up(connection: Connection, incident: Incident) -> None:
    """Fold in the entries that are new. One that cannot be read is passed over, and listed in `unread`."""
    where = {"incident": incident.number, "last": incident.last_entry}
    if _ANY_SINCE.run(connection, where) is None:
        return
    for row in connection.execute(_SINCE, where).all():
        try:
            at, typed_at = read_time(row.at), read_time(row.typed_at)
            incident.apply(
                Entry(row.id, at, typed_at, row.organisation, _codec(row.type).validate_json(row.body))
            )
        except Exception:
            log.exception("entry %d of incident %d cannot be read", row.id, incident.number)
            incident.last_entry = row.id
            incident.unread.append(Unread(row.id, row.organisation, row.type))
    if incident.unread and incident.number not in open_numbers(connection):
        incident.phase = Phase.CLOSED  # the lost entry may be the one that closed it


def last_recorded(connection: Connection, number: int) -> datetime | None:
    return connection.execute(select(func.max(events.c.at)).where(events.c.incident_id == number)).scalar()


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
