"""Ticks twice a second by the monotonic clock. Deadlines are rows, so a late tick loses nothing."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime

from bot.delivery.courier import Courier
from bot.messages.message import say
from bot.operations.background import outage, tick
from bot.operations.core import alerts
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.progress import Progress
from bot.store.database import UNAVAILABLE, cause_of
from bot.store.faults import Fault, What
from handlers.link import Link
from handlers.replica import Replica
from handlers.timekeeping import Timekeeper

log = logging.getLogger(__name__)

TICK_SECONDS = 0.5


@dataclass(frozen=True)
class _Known:
    """What the ticks know of the links. It changes only once a tick is committed."""

    alarmed: set[str] = field(default_factory=set)
    hearing: set[str] = field(default_factory=set)
    pulsed_at: datetime | None = None


class Ticker:
    def __init__(
        self,
        desk: Desk,
        courier: Courier,
        links: list[Link],
        replica: Replica,
        keeper: Timekeeper | None = None,
    ) -> None:
        self._desk, self._courier, self._links, self._replica = desk, courier, links, replica
        self._keeper = keeper
        self._known = _Known()
        self._ticking = asyncio.Lock()
        self._stopping = asyncio.Event()
        self._loop: asyncio.Task[None] | None = None
        self.progress = Progress()

    def start(self) -> None:
        self._loop = asyncio.create_task(self._run())

    async def stop(self) -> None:
        """Let a tick under way finish."""
        self._stopping.set()
        if self._loop:
            await asyncio.wait([self._loop])

    async def _run(self) -> None:
        while True:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._stopping.wait(), TICK_SECONDS)
                return
            await self.tick()

    async def tick(self) -> None:
        try:
            async with self._ticking:
                await self._replica.renew()
                self._known = await self._desk.do(self._tick)
            self.progress.made()
        except UNAVAILABLE as error:
            log.error("the database is unavailable (%s); what was due stays due", cause_of(error))
            self.progress.waited()
        except Exception:
            log.exception("a tick failed; what was due stays due")
            self.progress.failed()
        self._courier.wake()

    def _tick(self, work: Work) -> _Known:
        tick.tick(work)
        with work.setting_aside(Fault(What.ROUTINE, "links")):
            running = tick.is_running(work)
            if self._keeper:
                self._keeper.steady(work, running, self._replica.peers, self._replica.peers_at)
                self._keeper.raise_alarm(work)
            return _Known(self._alarm(work), *self._listen(work, running))
        return self._known

    def _alarm(self, work: Work) -> set[str]:
        """Raise an alarm once for a platform that cannot be heard, and say when it is back."""
        alarmed = set(self._known.alarmed)
        for link in self._links if self._replica.leads else ():
            link.since = min(link.since, work.now)  # the clock may have been set back
            if link.problem and link.name not in alarmed and work.now - link.since >= link.alarm_after:
                key = "escalation.link_down" if link.is_chat else "escalation.feed_down"
                alerts.alert(work, say(key, platform=link.name, since=link.since))
                alarmed.add(link.name)
            elif not link.problem and link.name in alarmed:
                alerts.alert(
                    work, say("notice.link_up" if link.is_chat else "notice.feed_up", platform=link.name)
                )
                alarmed.remove(link.name)
        return alarmed

    def _listen(self, work: Work, running: bool) -> tuple[set[str], datetime | None]:
        """Write down which platforms can be heard, and ask again on one that is back after too long."""
        hearing = [link for link in self._links if link.is_chat and not (link.problem or link.standing_by)]
        last = self._known.pulsed_at
        due = last is None or abs(work.now - last) >= outage.PULSE
        for link in hearing if running else ():
            if back := link.key not in self._known.hearing:
                outage.hearing_again(work, link.key, link.keeps_input)
            if back or due:
                outage.hearing(work, link.key)
        return {link.key for link in hearing}, work.now if due and running else last
