"""What has lately been used of the platforms' rate limits."""

from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Connection, bindparam, delete, select, update

from bot.store.prepared import Numbering
from bot.store.tables import paces

_KEPT = timedelta(minutes=2)  # the longest window is one
_TIDY_EVERY = 100
_AFTER = select(paces.c.id, paces.c.uses).where(paces.c.id > bindparam("last")).order_by(paces.c.id)
_ADD = Numbering(paces)


def after(connection: Connection, last: int) -> list[tuple[int, Any]]:
    return [(row.id, row.uses) for row in connection.execute(_AFTER, {"last": last})]


def clear(connection: Connection) -> None:
    """Blank the rows. They stay, or SQLite would give their numbers again."""
    connection.execute(update(paces).values(uses=[]))


def add(connection: Connection, uses: object, now: datetime) -> int:
    """The newest row always stays, or SQLite would give its number again."""
    number = _ADD.insert(connection, {"at": now, "uses": uses})
    if not number % _TIDY_EVERY:
        connection.execute(delete(paces).where(paces.c.at < now - _KEPT))
    return number
