"""The link in each mail. Its token is stored only as a hash."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select

from bot.store.channels import Address
from bot.store.tables import answer_links


class AnswerLink(NamedTuple):
    address: Address
    letter_id: int
    expires_at: datetime


def add(connection: Connection, token_hash: str, link: AnswerLink, now: datetime) -> None:
    connection.execute(delete(answer_links).where(answer_links.c.expires_at <= now))
    row = {"organisation": link.address.thread, "mailbox": link.address.chat, "letter_id": link.letter_id}
    connection.execute(insert(answer_links).values(token_hash=token_hash, expires_at=link.expires_at, **row))


def find(connection: Connection, token_hash: str, now: datetime) -> AnswerLink | None:
    valid = (answer_links.c.token_hash == token_hash) & (answer_links.c.expires_at > now)
    if (row := connection.execute(select(answer_links).where(valid)).first()) is None:
        return None
    return AnswerLink(Address.of_mailbox(row.mailbox, row.organisation), row.letter_id, row.expires_at)


def end(connection: Connection, address: Address) -> int:
    same = (answer_links.c.organisation == address.thread) & (answer_links.c.mailbox == address.chat)
    return connection.execute(delete(answer_links).where(same)).rowcount
