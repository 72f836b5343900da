"""Counts being put together on a keypad. They count for nothing until they are sent."""

from dataclasses import dataclass
from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import Connection, delete, insert, select

from bot.rules.counts import Count, Line
from bot.store.tables import drafts


@dataclass(frozen=True)
class Draft:
    token: str
    line: Line
    count: Count
    page: int = 0
    time: datetime | None = None
    note: str = ""


_CODEC = TypeAdapter(Draft)


def find(connection: Connection, token: str) -> Draft | None:
    body = connection.scalar(select(drafts.c.body).where(drafts.c.token == token))
    return None if body is None else _CODEC.validate_json(body)


def keep(connection: Connection, draft: Draft) -> None:
    discard(connection, draft)
    connection.execute(insert(drafts), {"token": draft.token, "body": _CODEC.dump_json(draft).decode()})


def discard(connection: Connection, draft: Draft) -> None:
    connection.execute(delete(drafts).where(drafts.c.token == draft.token))
