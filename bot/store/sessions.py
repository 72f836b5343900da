"""Who is signed in to the browser client. A token is stored only as a hash."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select, update

from bot.store.members import Member
from bot.store.tables import members, sessions

_WITH_MEMBER = (
    select(sessions.c.seen_at, *(members.c[name] for name in Member.__annotations__))
    .select_from(sessions.join(members))
    .where(members.c.revoked_at.is_(None))
)


class Session(NamedTuple):
    member: Member
    seen_at: datetime | None
    """When its page last asked for news. It is None for a link that has yet to be signed in with."""


def add(connection: Connection, token_hash: str, session: Session, now: datetime, until: datetime) -> None:
    connection.execute(delete(sessions).where(sessions.c.expires_at <= now))
    row = {"member_id": session.member.id, "seen_at": session.seen_at, "expires_at": until}
    connection.execute(insert(sessions).values(token_hash=token_hash, **row))


def find(connection: Connection, token_hash: str, now: datetime) -> Session | None:
    valid = _WITH_MEMBER.where(sessions.c.token_hash == token_hash, sessions.c.expires_at > now)
    row = connection.execute(valid).first()
    return None if row is None else Session(Member(*row[1:]), row.seen_at)


def renew(connection: Connection, token_hash: str, now: datetime, until: datetime) -> None:
    same = sessions.c.token_hash == token_hash
    connection.execute(update(sessions).where(same).values(seen_at=now, expires_at=until))


def any_seen(connection: Connection, organisation: str, since: datetime, until: datetime) -> bool:
    lately = _WITH_MEMBER.where(
        members.c.organisation == organisation, sessions.c.seen_at.between(since, until)
    )
    return connection.execute(lately.limit(1)).first() is not None


def end(connection: Connection, token_hash: str) -> None:
    connection.execute(delete(sessions).where(sessions.c.token_hash == token_hash))


def end_all(connection: Connection, member: Member) -> int:
    return connection.execute(delete(sessions).where(sessions.c.member_id == member.id)).rowcount
