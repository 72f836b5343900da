"""How far the weather agency's feed has been read."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import Connection, delete, insert, select, update

from bot.store.tables import feed_links, feed_state

_REMEMBERED = timedelta(days=30)  # the long feed holds a few days
_CLOCKS_MAY_DIFFER = timedelta(minutes=1)


@dataclass(frozen=True)
class Progress:
    since: datetime
    """Telegrams from before this are not ours to act on."""
    complete_until: datetime


def progress(connection: Connection, first: Progress) -> Progress:
    """`first` is kept if the feed has never been read, or was last read by a clock that was far ahead."""
    if row := connection.execute(select(feed_state)).first():
        if row.complete_until <= first.complete_until + _CLOCKS_MAY_DIFFER:
            return Progress(row.since, row.complete_until)
        first = Progress(min(row.since, first.since), first.complete_until)
        connection.execute(delete(feed_state))
    connection.execute(insert(feed_state), vars(first))
    return first


def complete(connection: Connection, until: datetime) -> None:
    connection.execute(
        update(feed_state).where(feed_state.c.complete_until < until).values(complete_until=until)
    )


def unread(connection: Connection, urls: Collection[str]) -> list[str]:
    read = set(connection.scalars(select(feed_links.c.url))) if urls else set()
    return [url for url in urls if url not in read]


def mark_read(connection: Connection, urls: Collection[str], now: datetime) -> None:
    if new := unread(connection, urls):
        connection.execute(delete(feed_links).where(feed_links.c.at < now - _REMEMBERED))
        connection.execute(insert(feed_links), [{"url": url, "at": now} for url in new])
