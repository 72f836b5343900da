"""This process among those that serve one database. One of them leads, and does what only one may."""

import asyncio
import logging
from datetime import datetime, timedelta
from secrets import token_hex

from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.store import leases
from handlers.link import Receiver

log = logging.getLogger(__name__)

LEASE = timedelta(seconds=5)
_LEADER = "leader"
_WATCH_SECONDS = 0.1


class Replica:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._name = desk, token_hex(8)
        self._alone = desk.database.is_file  # so a restart need not wait for its own old lease
        self._leads_until = desk.clock()
        self._seen: dict[str, tuple[datetime, datetime]] | None = None
        """For each other replica, the end of its lease, and when this one first saw that value."""
        self.peers = 0
        self.peers_at: datetime | None = None
        """The latest time by another replica's clock, if one has renewed since this one last looked."""

    @property
    def leads(self) -> bool:
        """Without a renewal it stops by its own clock, before another can take over."""
        return self._alone or self._desk.clock() < self._leads_until

    async def renew(self) -> None:
        if not self._alone:
            led = self.leads
            self._leads_until, self.peers = await self._desk.do(self._renew)
            if self.leads and not led:
                log.info("this replica leads")

    async def resign(self) -> None:
        """So that another takes over at once."""
        if not self._alone:
            try:
                await self._desk.do(lambda work: leases.release(work.connection, self._name))
            except Exception as error:
                log.warning("the lease is left to lapse (%s)", type(error).__name__)

    async def listen(self, receiver: Receiver) -> None:
        """One that polls runs only while this replica leads."""
        while receiver.polls and not self._alone:
            if not self.leads:
                receiver.link.stand_by()
            await self._until(leading=True)
            polling = asyncio.create_task(receiver.run())
            try:
                await self._until(leading=False)
            finally:
                polling.cancel()
                await asyncio.wait([polling])
        await receiver.run()

    async def _until(self, leading: bool) -> None:
        while self.leads is not leading:  # noqa: ASYNC110 (a lease lapses with no event)
            await asyncio.sleep(_WATCH_SECONDS)

    def _renew(self, work: Work) -> tuple[datetime, int]:
        self._clear_lapsed(work)
        held = leases.every(work.connection)
        leading = _LEADER not in held or held[_LEADER][0] == self._name
        leases.hold(work.connection, self._name, [self._name, *[_LEADER] * leading], work.now + LEASE)
        return work.now + LEASE * leading, len({holder for holder, _ in held.values()} - {self._name})

    def _clear_lapsed(self, work: Work) -> None:
        """Clear the leases that this replica has watched go unrenewed, so that no two clocks are compared."""
        if self._seen is None:  # a newcomer has nothing else to go by
            leases.standing(work.connection, work.now)
        before, self._seen, renewed = self._seen or {}, {}, []
        for holder, until in set(leases.every(work.connection).values()):
            if holder == self._name:
                continue
            last, since = before.get(holder, (until, work.now))
            if last != until:
                since = work.now
                renewed.append(until - LEASE)
            if work.now - since >= LEASE:
                leases.release(work.connection, holder)
            else:
                self._seen[holder] = until, min(since, work.now)
        self.peers_at = max(renewed, default=None)
