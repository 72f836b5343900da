"""The messages that are kept up to date by editing, and the platform's handle on each."""

from sqlalchemy import Connection, bindparam, delete, insert, select

from bot.store.channels import Address
from bot.store.outbox import Letter
from bot.store.tables import slots

_NAMES = ("incident_id", "topic", *Address.__annotations__)
_SAME = [slots.c[name] == bindparam(name) for name in _NAMES]
_HANDLE = select(slots.c.handle).where(*_SAME)
_ADDRESSES = select(slots.c.platform, slots.c.chat, slots.c.thread).where(*_SAME[:2])


def handle(connection: Connection, letter: Letter) -> str | None:
    """On the message that this letter would take the place of."""
    return connection.execute(_HANDLE, _slot(letter)).scalar() if letter.in_place else None


def keep(connection: Connection, letter: Letter, handle: str | None) -> None:
    connection.execute(delete(slots).where(*_SAME), _slot(letter))
    if handle:
        connection.execute(insert(slots), _slot(letter) | {"handle": handle})


def forget(connection: Connection, incident: int, topic: str) -> None:
    """So that the next message on the topic is a new one."""
    connection.execute(delete(slots).where(*_SAME[:2]), {"incident_id": incident, "topic": topic})


def addresses(connection: Connection, incident: int, topic: str) -> set[Address]:
    return {
        Address(*row) for row in connection.execute(_ADDRESSES, {"incident_id": incident, "topic": topic})
    }


def _slot(letter: Letter) -> dict[str, object]:
    return {"incident_id": letter.incident_id, "topic": letter.topic, **vars(letter.channel.address)}
