"""What each person has been shown and may now confirm."""

from dataclasses import dataclass
from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import Connection, delete, insert, select

from bot.rules.events import OrderTerms
from bot.store.tables import previews

_TERMS = TypeAdapter(OrderTerms)


@dataclass(frozen=True)
class Preview:
    incident_id: int
    at: datetime
    action: str
    fingerprint: str
    terms: OrderTerms | None = None


def find(connection: Connection, member_id: int) -> Preview | None:
    row = connection.execute(select(previews).where(previews.c.member_id == member_id)).first()
    if row is None:
        return None
    terms = None if row.terms is None else _TERMS.validate_json(row.terms)
    return Preview(row.incident_id, row.at, row.action, row.fingerprint, terms)


def keep(connection: Connection, member_id: int, preview: Preview) -> None:
    discard(connection, member_id)
    terms = preview.terms and _TERMS.dump_json(preview.terms).decode()
    connection.execute(insert(previews), {**vars(preview), "member_id": member_id, "terms": terms})


def discard(connection: Connection, member_id: int) -> None:
    connection.execute(delete(previews).where(previews.c.member_id == member_id))
