"""Watches the feed, and after a gap catches up from the long one."""

import asyncio
import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta

from aiohttp import ClientError, web

from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.operations.incidents import telegrams
from bot.rules.dispatch.facts import Bulletin
from bot.store import audit, feed
from bot.store.feed import Progress
from handlers.jma.documents import Broken
from handlers.jma.feed import Feed, Listing, Refused
from handlers.jma.telegram import Irrelevant, read_telegram
from handlers.link import Link

log = logging.getLogger(__name__)

POLL_SECONDS = 15
ALARM_AFTER = timedelta(minutes=5)
SHORT_FEED_HOLDS = timedelta(minutes=10)
_MARGIN = timedelta(minutes=2)  # the feed is made each minute, by a clock that is not ours
_AT_ONCE = 4


@dataclass(frozen=True)
class Watchfulness:
    late_after: timedelta
    drills: bool


class Poller:
    polls = True

    def __init__(
        self, desk: Desk, short: Feed, long: Feed, how: Watchfulness, after_commit: Callable[[], None]
    ) -> None:
        self.link = Link("JMA", desk.clock, alarm_after=ALARM_AFTER, is_chat=False)
        self._desk, self._short, self._long, self._how = desk, short, long, how
        self._after_commit = after_commit
        self._polling, self._places = asyncio.Lock(), asyncio.Semaphore(_AT_ONCE)
        self._unbroken: tuple[datetime, datetime] | None = None
        """The span that the short feed has covered without a gap."""

    def routes(self) -> list[web.RouteDef]:
        return []

    async def run(self) -> None:
        while True:
            await self.poll()
            await asyncio.sleep(POLL_SECONDS)

    async def poll(self) -> None:
        async with self._polling:
            try:
                await self._poll()
            except Exception as error:
                self.link.down(f"{type(error).__name__}: {error}")
            else:
                self.link.up()

    async def _poll(self) -> None:
        now = self._desk.clock()
        first = Progress(now - SHORT_FEED_HOLDS, now)
        progress = await self._desk.do(lambda work: feed.progress(work.connection, first))
        listing = await self._short.listing()
        self.link.heard()
        await self._take(self._short, listing, progress)

        covered_from = now - SHORT_FEED_HOLDS + _MARGIN
        if self._unbroken and self._unbroken[1] >= covered_from:
            covered_from = self._unbroken[0]
        self._unbroken = covered_from, now
        until = now
        if progress.complete_until < covered_from:
            # The long feed is made once an hour, so it is asked until it reaches the end of the gap.
            listing = await self._long.listing()
            await self._take(self._long, listing, progress)
            until = now if listing.updated >= covered_from else listing.updated
        await self._desk.do(lambda work: feed.complete(work.connection, until))

    async def _take(self, source: Feed, listing: Listing, progress: Progress) -> None:
        """What could be fetched is acted on, even if something else must be tried again."""
        ours = [url for url, issued in listing.links.items() if issued >= progress.since]
        urls = await self._desk.do(lambda work: feed.unread(work.connection, ours))
        if not urls:
            return
        fetching = (self._fetch(source, url, listing.links[url]) for url in urls)
        results = dict(zip(urls, await asyncio.gather(*fetching), strict=True))
        await self._desk.do(lambda work: self._store(work, results))
        self._after_commit()
        if failed := [url for url, result in results.items() if result is None]:
            raise ConnectionError(f"{len(failed)} telegram(s) cannot be fetched, such as {failed[0]}")

    async def _fetch(self, source: Feed, url: str, issued: datetime) -> list[Bulletin] | Broken | None:
        """None if it is worth trying again."""
        try:
            async with self._places:
                return await asyncio.to_thread(read_telegram, await source.telegram(url))
        except Irrelevant:
            return []
        except Broken as error:
            return error
        except Refused as error:
            gone = (
                error.status < 500 and error.status != 429 and self._desk.clock() - issued > SHORT_FEED_HOLDS
            )
            return Broken(str(error)) if gone else None
        except (ClientError, TimeoutError):
            return None
        except Exception as error:
            log.exception("reading %s went wrong", url)
            return Broken(type(error).__name__)

    def _store(self, work: Work, results: dict[str, list[Bulletin] | Broken | None]) -> None:
        received = []
        for url, result in results.items():
            if isinstance(result, Broken):
                log.error("the telegram %s is passed over: %s", url, result)
                audit.write(
                    work.connection,
                    audit.Line("telegram", subject=url, ok=False, detail=str(result)),
                    work.now,
                )
            elif result:
                received += [each for each in result if self._how.drills or not each.facts.drill]
        telegrams.receive(work, received, fresh_since=work.now - self._how.late_after)
        feed.mark_read(
            work.connection, [url for url, result in results.items() if result is not None], work.now
        )
