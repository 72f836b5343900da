"""The stretches that are really closed. A drill's own are only in its record."""

from sqlalchemy import Connection, delete, insert, select

from bot.rules.routes.route import Closure
from bot.store.tables import closures


def every(connection: Connection) -> tuple[Closure, ...]:
    return tuple(
        Closure(row.road, tuple(row.points))
        for row in connection.execute(select(closures).order_by(closures.c.id))
    )


def keep(connection: Connection, closed: tuple[Closure, ...]) -> None:
    connection.execute(delete(closures))
    if closed:
        connection.execute(insert(closures), [vars(closure) for closure in closed])
