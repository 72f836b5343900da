"""Reads back the letters to one address, for the pages that show them."""

from sqlalchemy import ColumnElement, Connection, func, select

from bot.store.channels import Channel, at_address
from bot.store.outbox import State
from bot.store.tables import outbox

_SHOWN = [State.SENT.value, State.FAILED.value, State.WAITING.value]


def numbers(connection: Connection, channel: Channel, most: int, before: int | None = None) -> list[int]:
    """Return the latest letters that have their text, newest first. Those edited in place are left out."""
    query = select(outbox.c.id).where(_written_to(channel), ~outbox.c.in_place)
    query = query if before is None else query.where(outbox.c.id < before)
    return list(connection.scalars(query.order_by(outbox.c.id.desc()).limit(most)))


def standing(connection: Connection, channel: Channel, incidents: list[int]) -> list[int]:
    """Return the last version of each of these incidents' messages that are edited in place."""
    own = _written_to(channel) & outbox.c.in_place & outbox.c.incident_id.in_(incidents)
    query = select(func.max(outbox.c.id)).where(own).group_by(outbox.c.incident_id, outbox.c.topic)
    return list(connection.scalars(query))


def holds(connection: Connection, channel: Channel, number: int) -> bool:
    query = select(outbox.c.id).where(_written_to(channel), outbox.c.id == number)
    return connection.execute(query).first() is not None


def _written_to(channel: Channel) -> ColumnElement[bool]:
    # The states and the organisation are named so that the outbox's index is used.
    indexed = outbox.c.state.in_(_SHOWN) & (outbox.c.organisation == channel.organisation)
    return indexed & at_address(outbox, channel.address) & (outbox.c.text != "")
