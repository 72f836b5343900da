"""What each person has been shown and may now confirm."""

from dataclasses import dataclass, field
from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import ColumnElement, Connection, delete, insert, select

from bot.rules.events import OrderTerms
from bot.rules.national.record import Assigning
from bot.store.buttons import new_token
from bot.store.tables import previews

Terms = OrderTerms | Assigning
_TERMS: TypeAdapter[Terms] = TypeAdapter(Terms)


@dataclass(frozen=True)
class Preview:
    incident_id: int
    at: datetime
    action: str
    fingerprint: str
    terms: Terms | None = None
    token: str = field(default_factory=new_token)
    """Its buttons name it by this, so that none can answer a later preview."""
    member_id: int | None = None
    """Who asked for it. None for the order that the bot drafted."""


def find(connection: Connection, member_id: int) -> Preview | None:
    return _first(connection, previews.c.member_id == member_id)


def drafted(connection: Connection, incident: int) -> Preview | None:
    return _first(connection, previews.c.member_id.is_(None) & (previews.c.incident_id == incident))


def named(connection: Connection, token: str) -> Preview | None:
    return _first(connection, previews.c.token == token)


def _first(connection: Connection, which: ColumnElement[bool]) -> Preview | None:
    row = connection.execute(select(previews).where(which)).first()
    if row is None:
        return None
    try:
        terms = None if row.terms is None else _TERMS.validate_json(row.terms)
    except ValueError:
        return None  # nothing was issued, and the next preview takes its place
    return Preview(row.incident_id, row.at, row.action, row.fingerprint, terms, row.token, row.member_id)


def keep(connection: Connection, preview: Preview) -> None:
    """In place of its person's last one, or of the incident's last draft."""
    same = previews.c.member_id == preview.member_id
    if preview.member_id is None:
        same &= previews.c.incident_id == preview.incident_id
    connection.execute(delete(previews).where(same))
    terms = preview.terms and _TERMS.dump_json(preview.terms).decode()
    connection.execute(insert(previews), {**vars(preview), "terms": terms})


def discard(connection: Connection, preview: Preview) -> None:
    connection.execute(delete(previews).where(previews.c.token == preview.token))
