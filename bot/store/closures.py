"""The stretches that are really closed. A drill's own are only in its record."""

from sqlalchemy import Connection, delete, insert, select

from bot.plan.roads import network
from bot.rules.routes.route import Closure
from bot.store.tables import closures


def every(connection: Connection) -> tuple[Closure, ...]:
    """Return them under the present names of their points, which may have changed since they were stored."""
    return tuple(
        Closure(row.road, tuple(map(network().point_named, row.points)))
        for row in connection.execute(select(closures).order_by(closures.c.id))
    )


def keep(connection: Connection, closed: tuple[Closure, ...]) -> None:
    connection.execute(delete(closures))
    if closed:
        connection.execute(insert(closures), [vars(closure) for closure in closed])
