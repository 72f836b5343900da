"""Recognises input that has been handled before."""

from hashlib import sha256
from typing import Any

from bot.operations.core.work import Work
from bot.store import audit
from handlers.commands.command import Incoming


def earlier(work: Work, incoming: Incoming) -> dict[str, Any] | None:
    """Return the reply that this input got before, or None if the input is new.

    An edit is new only if it is the latest one and has changed the text.
    """
    kept = audit.receipt(work.connection, incoming.key) if incoming.key else None
    if kept is None:
        return None
    reply, version = dict(kept), _version(incoming)
    edited, digest = reply.pop("version", version)
    return None if incoming.edited_at and version[0] >= edited and version[1] != digest else reply


def keep(work: Work, incoming: Incoming, reply: dict[str, Any]) -> None:
    """Store the reply under the input's duplicate key, replacing the earlier one after an edit."""
    if incoming.key:
        if incoming.edited_at:
            audit.drop_receipt(work.connection, incoming.key)
        audit.keep_receipt(work.connection, incoming.key, reply | {"version": _version(incoming)}, work.now)


def _version(incoming: Incoming) -> tuple[float, str]:
    digest = sha256(incoming.text.encode(errors="replace")).hexdigest()[:8]
    return incoming.edited_at.timestamp() if incoming.edited_at else 0, digest
