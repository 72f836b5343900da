"""The commands behind the buttons that were sent. A platform holds only a token."""

import re
import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from sqlalchemy import Connection, bindparam, insert, select

from bot.store.prepared import Prepared
from bot.store.tables import buttons

_TOKEN = re.compile(r"([0-9a-f]{16})\.([0-9]{1,3})")
_LAPSING = re.compile(r"until ([0-9]+) (.*)", re.DOTALL)
JOIN = "join"
"""The command of the button that takes an invitation code. It is its own token, so it needs no row."""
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
    meant_for: tuple[str, ...] = ()
    """Set in place of a command where the button is in a shared room, and is for others."""
    lapses_at: datetime | None = None


def lapsing(command: str, at: datetime) -> str:
    """Return the command of a button that is refused from this time on."""
    return f"until {at.timestamp():.0f} {command}"


def new_token() -> str:
    """Random, so that a button left from another database means nothing in this one."""
    return secrets.token_hex(8)


def keep(
    connection: Connection,
    commands: Sequence[str | dict[str, str]],
    incident: int | None,
    seen: int,
    now: datetime | None = None,
) -> list[str]:
    """Return a token for each command. In a shared room a button has a command for each who may tap it."""
    token = new_token()
    _KEEP.run(
        connection, {"token": token, "incident_id": incident, "seen": seen, "commands": commands, "at": now}
    )
    return [JOIN if command == JOIN else f"{token}.{position}" for position, command in enumerate(commands)]


def find(connection: Connection, token: str, tapper: Sequence[str] = ()) -> Tap | None:
    """`tapper` is the person's account and organisation, by which a shared button picks its command."""
    if token == JOIN:
        return Tap(JOIN, None, 0)
    if (parts := _TOKEN.fullmatch(token)) is None:
        return None
    row = connection.execute(_BY_TOKEN, {"token": parts[1]}).first()
    if row is None or int(parts[2]) >= len(row.commands):
        return None
    command = row.commands[int(parts[2])]
    own = command if isinstance(command, str) else next((command[n] for n in tapper if n in command), "")
    if timed := _LAPSING.fullmatch(own):
        return Tap(timed[2], row.incident_id, row.seen, lapses_at=datetime.fromtimestamp(int(timed[1]), UTC))
    return Tap(own, row.incident_id, row.seen, () if own else tuple(command))
