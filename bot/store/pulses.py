"""When each recurring thing last happened, such as pruning, or hearing from a platform."""

from datetime import datetime

from sqlalchemy import Connection, bindparam, insert, select, update

from bot.store.tables import pulses

_LAST = select(pulses.c.at).where(pulses.c.name == bindparam("pulse"))
_RENEW = update(pulses).where(pulses.c.name == bindparam("pulse"))


def last(connection: Connection, name: str) -> datetime | None:
    return connection.execute(_LAST, {"pulse": name}).scalar()


def beat(connection: Connection, name: str, now: datetime) -> None:
    if not connection.execute(_RENEW, {"pulse": name, "at": now}).rowcount:
        connection.execute(insert(pulses), {"name": name, "at": now})
