"""The buttons that settle which incident a message was for.

A tap plays the message again, as typed at its own time, so that every check on typed input still applies.
"""

import re
from datetime import UTC, datetime

from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.codes import mask_codes
from bot.rules.incident import Incident
from handlers.commands.command import Request
from handlers.commands.reading.layout import lay_out

_AGAIN = re.compile(r"again (\d+\.\d+) (.*)", re.DOTALL)
_LONGEST = 2001


def choices(request: Request, incidents: list[Incident]) -> list[Button]:
    """Return a button for each incident."""
    actor = request.work.actor
    text = f"/{actor.tap.command}" if actor.tap else mask_codes(lay_out(request.incoming.text[:_LONGEST]))
    command = played_again(actor.sent_at, text)
    return [
        Button("incident", command, {"incident": each}, incident=each.number)
        for each in incidents[-MOST_ROWS:]
    ]


def played_again(sent_at: datetime, text: str) -> str:
    """Return the command of a button that plays this text as if it had been typed at that time."""
    return f"again {sent_at.timestamp():f} {text}"


def typed_again(command: str) -> tuple[datetime, str] | None:
    """Return the time and text of the message behind such a button, or None for any other button."""
    found = _AGAIN.fullmatch(command)
    return (datetime.fromtimestamp(float(found[1]), UTC), found[2]) if found else None
