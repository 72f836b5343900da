"""People, the invitations that make them members, and their links to the board."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from bot.store.prepared import Prepared
from bot.store.tables import board_links, invitations, members


@dataclass(frozen=True)
class Account:
    """A person as a platform knows them. Only the id is trusted."""

    platform: str
    id: str
    name: str = ""
    chat: str = ""
    """The address of the person's one-to-one chat with the bot."""


@dataclass(frozen=True)
class Member:
    id: int
    platform: str
    account: str
    name: str
    organisation: str
    chat: str = ""

    @property
    def key(self) -> str:
        return f"{self.platform}:{self.account}"


@dataclass(frozen=True)
class Invitation:
    organisation: str
    uses: int
    """How many more people can join with it."""


_STANDING = select(*(members.c[name] for name in Member.__annotations__)).where(
    members.c.revoked_at.is_(None)
)
_BY_ACCOUNT = Prepared(
    _STANDING.where(members.c.platform == bindparam("platform"), members.c.account == bindparam("id"))
)


def find(connection: Connection, account: Account) -> Member | None:
    row = _BY_ACCOUNT.run(connection, {"platform": account.platform, "id": account.id})
    return None if row is None else Member(*row)


def was_revoked(connection: Connection, account: Account) -> bool:
    same = (members.c.platform == account.platform) & (members.c.account == account.id)
    return (
        connection.execute(select(members.c.id).where(same, members.c.revoked_at.is_not(None))).first()
        is not None
    )


def keep_chat(connection: Connection, member: Member, chat: str) -> None:
    connection.execute(update(members).where(members.c.id == member.id).values(chat=chat))


def everyone(connection: Connection) -> list[Member]:
    return [Member(*row) for row in connection.execute(_STANDING.order_by(members.c.id))]


def platforms(connection: Connection) -> set[str]:
    """Those that anyone has ever joined from."""
    return set(connection.scalars(select(members.c.platform).distinct()))


def enrol(connection: Connection, account: Account, organisation: str, now: datetime) -> Member:
    same = (members.c.platform == account.platform) & (members.c.account == account.id)
    values = {"organisation": organisation, "joined_at": now, "revoked_at": None}
    values |= {"name": account.name, "chat": account.chat}
    if not connection.execute(update(members).where(same).values(values)).rowcount:
        connection.execute(insert(members).values(platform=account.platform, account=account.id, **values))
    return Member(*connection.execute(_STANDING.where(same)).one())


def revoke(connection: Connection, member: Member, now: datetime) -> None:
    connection.execute(update(members).where(members.c.id == member.id).values(revoked_at=now))
    connection.execute(delete(invitations).where(invitations.c.invited_by == member.id))
    end_links(connection, member)


def add_invitation(
    connection: Connection,
    code_hash: str,
    organisation: str,
    by: Member | None,
    expires_at: datetime,
    uses: int = 1,
) -> None:
    row = {"code_hash": code_hash, "organisation": organisation, "expires_at": expires_at, "uses": uses}
    connection.execute(insert(invitations).values(invited_by=by and by.id, **row))


def find_invitation(connection: Connection, code_hash: str, now: datetime) -> Invitation | None:
    valid = (invitations.c.code_hash == code_hash) & (invitations.c.expires_at > now)
    row = connection.execute(select(invitations.c.organisation, invitations.c.uses).where(valid)).first()
    return None if row is None else Invitation(*row)


def use_invitation(connection: Connection, code_hash: str, now: datetime, uses: int = 1) -> str | None:
    """Spend that many of a valid code's uses, and give its organisation."""
    if (found := find_invitation(connection, code_hash, now)) is None:
        return None
    same = invitations.c.code_hash == code_hash
    if found.uses > uses:
        connection.execute(update(invitations).where(same).values(uses=found.uses - uses))
    else:
        connection.execute(delete(invitations).where(same))
    return found.organisation


def cancel_invitations(connection: Connection, organisation: str) -> int:
    return connection.execute(delete(invitations).where(invitations.c.organisation == organisation)).rowcount


def add_link(
    connection: Connection, member: Member, token_hash: str, now: datetime, expires_at: datetime
) -> None:
    connection.execute(delete(board_links).where(board_links.c.expires_at <= now))
    connection.execute(
        insert(board_links).values(token_hash=token_hash, member_id=member.id, expires_at=expires_at)
    )


def link_holder(connection: Connection, token_hash: str, now: datetime) -> tuple[str, datetime] | None:
    """The organisation that a valid link shows the board for, and when the link ends."""
    valid = (board_links.c.token_hash == token_hash) & (board_links.c.expires_at > now)
    holder = select(members.c.organisation, board_links.c.expires_at).select_from(board_links.join(members))
    row = connection.execute(holder.where(valid)).first()
    return None if row is None else (row.organisation, row.expires_at)


def end_links(connection: Connection, member: Member) -> int:
    return connection.execute(delete(board_links).where(board_links.c.member_id == member.id)).rowcount
