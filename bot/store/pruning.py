"""Deletes what only served delivery, and never the record: incidents, events and the audit log."""

from datetime import datetime
from typing import Any

from sqlalchemy import Column, ColumnElement, Connection, delete, func, select

from bot.store import contact
from bot.store.outbox import State
from bot.store.tables import buttons, drafts, faults, incidents, outbox, previews, receipts, slots

BATCH = 500
"""The most rows deleted at a time, so that pruning never holds up a report."""


def prune(connection: Connection, before: datetime) -> bool:
    """Delete one batch of rows older than `before`, and return whether more may be left."""
    running_since = connection.scalar(
        select(func.min(incidents.c.opened_at)).where(incidents.c.closed_at.is_(None))
    )
    before = min(before, running_since or before)
    over = select(incidents.c.id).where(incidents.c.closed_at < before)
    old: list[tuple[Column[Any], ColumnElement[bool]]] = [
        (outbox.c.id, _old_letters(connection, before)),
        (buttons.c.token, (buttons.c.at < before) | buttons.c.incident_id.in_(over)),
        (receipts.c.key, receipts.c.at < before),
        (slots.c.incident_id, slots.c.incident_id.in_(over)),
        (previews.c.token, previews.c.incident_id.in_(over)),
    ]
    for key, which in old:
        batch = select(key).where(which).limit(BATCH)
        if connection.execute(delete(key.table).where(key.in_(batch))).rowcount >= BATCH:
            return True
    connection.execute(delete(faults).where(faults.c.at < before, faults.c.raised))
    if running_since is None:
        connection.execute(delete(drafts))
    return False


def _old_letters(connection: Connection, before: datetime) -> ColumnElement[bool]:
    # The newest stays, or SQLite would give its number to another message.
    newest = connection.scalar(select(func.max(outbox.c.id))) or 0
    old = (outbox.c.created_at < before) & (outbox.c.state != State.WAITING.value) & (outbox.c.id < newest)
    # The result of the latest contact test is read from its letters.
    return old & (outbox.c.topic != test.topic) if (test := contact.latest(connection)) else old
