"""APScheduler only ticks. What is due is decided from rows, so a missed tick loses nothing."""

import asyncio
import logging
from datetime import UTC

from apscheduler.schedulers.asyncio import AsyncIOScheduler

from bot.delivery.courier import Courier
from bot.messages.message import say
from bot.operations.background import tick
from bot.operations.core import alerts
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.store.database import UNAVAILABLE, cause_of
from handlers.link import Link
from handlers.replica import Replica

log = logging.getLogger(__name__)

TICK_SECONDS = 0.5


class Ticker:
    def __init__(self, desk: Desk, courier: Courier, links: list[Link], replica: Replica) -> None:
        self._desk, self._courier, self._links, self._replica = desk, courier, links, replica
        self._alarmed: set[str] = set()
        self._ticking = asyncio.Lock()
        # Only inside job_defaults does None mean that a late tick still runs.
        self._scheduler = AsyncIOScheduler(timezone=UTC, job_defaults={"misfire_grace_time": None})

    def start(self) -> None:
        self._scheduler.add_job(self.tick, "interval", seconds=TICK_SECONDS)
        self._scheduler.start()

    async def stop(self) -> None:
        """Lets a tick under way finish, which the scheduler itself would cancel."""
        self._scheduler.pause()
        await asyncio.sleep(0)
        async with self._ticking:
            await asyncio.sleep(0)
            self._scheduler.shutdown(wait=False)

    async def tick(self) -> None:
        try:
            async with self._ticking:
                await self._replica.renew()
                self._alarmed = await self._desk.do(self._tick)
        except UNAVAILABLE as error:
            log.error("the database is unavailable (%s); what was due stays due", cause_of(error))
        except Exception:
            log.exception("a tick failed; what was due stays due")
        self._courier.wake()

    def _tick(self, work: Work) -> set[str]:
        """Also raises an alarm once for a platform that cannot be heard, and says when it is back."""
        tick.tick(work)
        alarmed = set(self._alarmed)
        for link in self._links if self._replica.leads else ():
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
