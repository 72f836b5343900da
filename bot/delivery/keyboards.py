"""Turns a message's buttons into keys that a platform can show."""

from datetime import datetime

from sqlalchemy import Connection

from bot.messages.message import Message
from bot.messages.render import button_label
from bot.plan.model import Plan
from bot.rules.incident import Incident
from bot.store import buttons
from bot.store.buttons import Key, Keyboard


def keyboard(
    connection: Connection,
    message: Message,
    plan: Plan,
    incident: Incident | None,
    language: str,
    now: datetime | None = None,
) -> Keyboard:
    """Call it once all that the message tells of has been recorded, or its buttons are stale at once."""
    if not message.buttons:
        return ()
    commands = [button.by or button.command for row in message.buttons for button in row]
    seen = max(tier.last_entry for tier in incident.tiers) if incident else 0
    own = [button.incident for row in message.buttons for button in row]
    if any(own):
        tokens = (buttons.keep(connection, [c], n, seen, now)[0] for c, n in zip(commands, own, strict=True))
    else:
        number = incident.number if incident else None
        tokens = (token for token in buttons.keep(connection, commands, number, seen, now))
    return tuple(
        tuple(Key(button_label(b, plan, language, message.in_room), next(tokens), b.opens_form) for b in row)
        for row in message.buttons
    )
