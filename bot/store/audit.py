"""Who did what and when, and which inputs have been seen."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, bindparam, delete, insert, select

from bot.store.prepared import Prepared
from bot.store.tables import audit, incidents, receipts

_WRITE, _KEEP = Prepared(insert(audit).inline()), Prepared(insert(receipts))
_SEEN = Prepared(select(receipts.c.key).where(receipts.c.key == bindparam("key")))
_LAST = select(audit.c.at).order_by(audit.c.id.desc()).limit(1)
_RECEIPT = select(receipts.c.reply).where(receipts.c.key == bindparam("key"))


@dataclass(frozen=True)
class Line:
    action: str
    incident_id: int | None = None
    organisation: str = ""
    person: str = ""
    account: str = ""
    subject: str = ""
    ok: bool = True
    typed: str = ""
    detail: str = ""


def write(connection: Connection, line: Line, now: datetime) -> None:
    _WRITE.run(connection, {"at": now, **vars(line)})


def read(connection: Connection, incident: int | None) -> Iterator[Row[Any]]:
    query = select(audit, incidents.c.drill).outerjoin(incidents).order_by(audit.c.id)
    yield from connection.execute(query if incident is None else query.where(audit.c.incident_id == incident))


def receipt(connection: Connection, key: str) -> dict[str, Any] | None:
    seen = _SEEN.run(connection, {"key": key})
    return connection.execute(_RECEIPT, {"key": key}).scalar() if seen else None


def keep_receipt(connection: Connection, key: str, reply: dict[str, Any], now: datetime) -> None:
    _KEEP.run(connection, {"key": key, "at": now, "reply": reply})


def drop_receipt(connection: Connection, key: str) -> None:
    connection.execute(delete(receipts).where(receipts.c.key == key))


def last_written(connection: Connection) -> datetime | None:
    return connection.execute(_LAST).scalar()
