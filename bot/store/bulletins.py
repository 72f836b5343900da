"""The weather agency's bulletins, and what was last decided on each event."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import Connection, delete, insert, select

from bot.rules.dispatch.decision import Decision
from bot.rules.dispatch.facts import Bulletin, Product
from bot.store.tables import bulletins, watches

_LATEST = 50


@dataclass(frozen=True)
class Watch:
    decision: Decision
    incident_id: int | None


@cache
def _codec(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def of(connection: Connection, source: str) -> list[Bulletin]:
    """In order of arrival."""
    query = select(bulletins.c.body).where(bulletins.c.source == source).order_by(bulletins.c.id)
    return [_codec(Bulletin).validate_json(body) for body in connection.scalars(query)]


def keep(connection: Connection, bulletin: Bulletin) -> None:
    body = _codec(Bulletin).dump_json(bulletin).decode()
    connection.execute(insert(bulletins), {"source": bulletin.source, "body": body})


def watch(connection: Connection, source: str) -> Watch | None:
    row = connection.execute(select(watches).where(watches.c.source == source)).first()
    return Watch(_codec(Decision).validate_json(row.decision), row.incident_id) if row else None


def keep_watch(connection: Connection, source: str, latest: Watch) -> None:
    connection.execute(delete(watches).where(watches.c.source == source))
    decision = _codec(Decision).dump_json(latest.decision).decode()
    connection.execute(
        insert(watches), {"source": source, "incident_id": latest.incident_id, "decision": decision}
    )


def latest(connection: Connection, product: Product) -> list[Bulletin]:
    """The last few, in order of arrival."""
    own = bulletins.c.body.contains(f'"{product.value}"')
    query = select(bulletins.c.body).where(own).order_by(bulletins.c.id.desc()).limit(_LATEST)
    return [_codec(Bulletin).validate_json(body) for body in reversed(connection.scalars(query).all())]
