"""Names that one replica holds for a few seconds at a time."""

from datetime import datetime

from sqlalchemy import Connection, delete, insert, select

from bot.store.tables import leases


def standing(connection: Connection, now: datetime) -> dict[str, str]:
    """Each name with its holder. Those that have lapsed are cleared away."""
    connection.execute(delete(leases).where(leases.c.until <= now))
    return {row.name: row.holder for row in connection.execute(select(leases))}


def every(connection: Connection) -> dict[str, tuple[str, datetime]]:
    """Each name with its holder, and when it ends by that holder's own clock."""
    return {row.name: (row.holder, row.until) for row in connection.execute(select(leases))}


def hold(connection: Connection, holder: str, names: list[str], until: datetime) -> None:
    release(connection, holder)
    connection.execute(insert(leases), [{"name": name, "holder": holder, "until": until} for name in names])


def release(connection: Connection, holder: str) -> None:
    connection.execute(delete(leases).where(leases.c.holder == holder))
