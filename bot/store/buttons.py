"""The commands behind the buttons that were sent. A platform holds only a token."""

import re
import secrets
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, bindparam, insert, select

from bot.store.prepared import Prepared
from bot.store.tables import buttons

_TOKEN = re.compile(r"([0-9a-f]{16})\.([0-9]{1,3})")
_KEEP = Prepared(insert(buttons))
_BY_TOKEN = select(buttons).where(buttons.c.token == bindparam("token"))


@dataclass(frozen=True)
class Key:
    """A button as a platform shows it."""

    label: str
    token: str
    opens_form: bool = False


Keyboard = tuple[tuple[Key, ...], ...]


@dataclass(frozen=True)
class Tap:
    command: str
    incident_id: int | None
    seen: int
    """The incident's last entry when the button was made: all that whoever taps it is sure to know."""


def new_token() -> str:
    """Random, so that a button left from another database means nothing in this one."""
    return secrets.token_hex(8)


def keep(
    connection: Connection, commands: list[str], incident: int | None, seen: int, now: datetime | None = None
) -> list[str]:
    """A token for each command."""
    token = new_token()
    _KEEP.run(
        connection, {"token": token, "incident_id": incident, "seen": seen, "commands": commands, "at": now}
    )
    return [f"{token}.{position}" for position in range(len(commands))]


def find(connection: Connection, token: str) -> Tap | None:
    if (parts := _TOKEN.fullmatch(token)) is None:
        return None
    row = connection.execute(_BY_TOKEN, {"token": parts[1]}).first()
    if row is None or int(parts[2]) >= len(row.commands):
        return None
    return Tap(row.commands[int(parts[2])], row.incident_id, row.seen)
