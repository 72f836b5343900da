"""Where each organisation hears from the bot."""

from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, Table, bindparam, delete, insert, select, update

from bot.store.prepared import Prepared
from bot.store.tables import channels, outbox

MAIL, WEB = "mail", "web"
"""The platforms that are not a chat. They are written to beside an organisation's chats."""


@dataclass(frozen=True)
class Address:
    platform: str
    chat: str
    thread: str = ""

    @classmethod
    def of_mailbox(cls, mailbox: str, organisation: str) -> "Address":
        """Two departments may share a mailbox, as they do a dispatch centre."""
        return cls(MAIL, mailbox, organisation)

    @classmethod
    def of_page(cls, organisation: str) -> "Address":
        return cls(WEB, organisation)


@dataclass(frozen=True)
class Channel:
    address: Address
    organisation: str
    """A shared room is stored with its group here. `Reach` gives it with the organisation written to."""
    language: str
    shared: bool = False
    """Whether it is a room that serves a whole group."""
    always: bool = field(default=False, compare=False)
    """Whether it also gets what its organisation is told in a room or, for a mailbox, in any chat."""
    trusted: bool = field(default=False, compare=False)
    """Whether anyone in it may give its organisation's own answers."""


_FLAGS = ("shared", "always", "trusted")
_ALL = select(channels).order_by(channels.c.id)
_NAMED = channels.c.organisation.in_(bindparam("organisations", expanding=True))
_OF, _WITH_ROOMS = _ALL.where(_NAMED, ~channels.c.shared), _ALL.where(_NAMED | channels.c.shared)
_AT = Prepared(
    select(*(channels.c[name] for name in ("organisation", "language", *_FLAGS))).where(
        *(channels.c[name] == bindparam(name) for name in Address.__annotations__)
    )
)


def at_address(table: Table, address: Address) -> ColumnElement[bool]:
    return (
        (table.c.platform == address.platform)
        & (table.c.chat == address.chat)
        & (table.c.thread == address.thread)
    )


def from_row(row: Row[Any]) -> Channel:
    flags = (bool(getattr(row, name, False)) for name in _FLAGS)
    return Channel(Address(row.platform, row.chat, row.thread), row.organisation, row.language, *flags)


def find(connection: Connection, address: Address) -> Channel | None:
    row = _AT.run(connection, vars(address))
    return None if row is None else Channel(address, row[0], row[1], *map(bool, row[2:]))


def of(connection: Connection, organisations: list[str]) -> list[Channel]:
    return [from_row(row) for row in connection.execute(_OF, {"organisations": organisations})]


def with_rooms(connection: Connection, organisations: list[str]) -> list[Channel]:
    """Return the organisations' own channels, and every shared room."""
    return [from_row(row) for row in connection.execute(_WITH_ROOMS, {"organisations": organisations})]


def every(connection: Connection) -> list[Channel]:
    return [from_row(row) for row in connection.execute(_ALL)]


def is_own(connection: Connection, address: Address, organisation: str) -> bool:
    """Return whether the chat is bound to this organisation alone, and is not a room that others share."""
    own = _ALL.where(at_address(channels, address), channels.c.organisation == organisation)
    return connection.execute(own.where(~channels.c.shared)).first() is not None


def bound_by(connection: Connection, member_id: int, *, private: bool) -> list[Channel]:
    query = _ALL.where(channels.c.bound_by == member_id, channels.c.private == private)
    return [from_row(row) for row in connection.execute(query)]


def bind(connection: Connection, channel: Channel, by: int | None = None, private: bool = False) -> None:
    unbind(connection, channel.address)
    row = {
        "organisation": channel.organisation,
        "language": channel.language,
        "bound_by": by,
        "private": private,
        **{name: getattr(channel, name) for name in _FLAGS},
    }
    connection.execute(insert(channels).values(**vars(channel.address), **row))


def set_trust(connection: Connection, address: Address, trusted: bool) -> None:
    connection.execute(update(channels).where(at_address(channels, address)).values(trusted=trusted))


def set_always(connection: Connection, address: Address, always: bool) -> None:
    connection.execute(update(channels).where(at_address(channels, address)).values(always=always))


def from_the_plan(connection: Connection) -> list[Channel]:
    """Return the mailboxes that no person has added."""
    query = _ALL.where(channels.c.platform == MAIL, channels.c.bound_by.is_(None))
    return [from_row(row) for row in connection.execute(query)]


def unbind(connection: Connection, address: Address) -> None:
    connection.execute(delete(channels).where(at_address(channels, address)))


def move(connection: Connection, platform: str, old_chat: str, new_chat: str) -> None:
    """Follow a chat that its platform has given a new id, together with all that waits for it."""
    for row in connection.execute(
        _ALL.where(channels.c.platform == platform, channels.c.chat == new_chat)
    ).all():
        unbind(connection, Address(platform, old_chat, row.thread))  # already bound anew by hand
    for table in (channels, outbox):
        old = (table.c.platform == platform) & (table.c.chat == old_chat)
        connection.execute(update(table).where(old).values(chat=new_chat))
