"""/healthz and /readyz. They say which part is wrong. The cause is in the log."""

import asyncio
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from aiohttp import web
from sqlalchemy.exc import SQLAlchemyError

from bot.messages.briefing import iso
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from bot.progress import Progress
from bot.store import faults, leases, outbox
from handlers.link import Link
from handlers.replica import Replica
from handlers.timekeeping import Timekeeper

_DATABASE_SECONDS = 3
_PROBE = "probe"


@dataclass(frozen=True)
class Reading:
    database: bool
    waiting: dict[str, int]
    oldest_seconds: dict[str, float]
    """Both by platform."""
    set_aside: int = 0
    """How many faults were set aside in the last day."""


@dataclass
class Health:
    desk: Desk
    links: list[Link]
    replica: Replica
    stopping: bool = False
    loops: dict[str, Progress] = field(default_factory=dict)
    keeper: Timekeeper | None = None

    def routes(self) -> list[web.RouteDef]:
        return [web.get("/healthz", self._healthy), web.get("/readyz", self._ready)]

    async def read(self) -> Reading:
        """Through the desk, so that a locked database or a stuck desk shows."""
        try:
            backlog, set_aside = await asyncio.wait_for(self.desk.do(_probe), _DATABASE_SECONDS)
        except (SQLAlchemyError, TimeoutError):
            return Reading(False, {}, {})
        ages = {name: (self.desk.clock() - oldest).total_seconds() for name, (_, oldest) in backlog.items()}
        return Reading(True, {name: number for name, (number, _) in backlog.items()}, ages, set_aside)

    async def is_ok(self) -> bool:
        return bool((await self._state())["ok"])

    async def _healthy(self, _request: web.Request) -> web.Response:
        state = await self._state()
        return web.json_response(state, status=200 if state["ok"] else 503)

    async def _ready(self, _request: web.Request) -> web.Response:
        """One platform's outage, or a backlog, is no reason to turn away the others' commands."""
        state = await self._state()
        return web.json_response(state, status=200 if state["ready"] else 503)

    async def _state(self) -> dict[str, Any]:
        reading, patience = await self.read(), self.desk.policy.undelivered_after.total_seconds()
        platforms = {
            link.key: {
                "receiving": not link.problem,
                "standing_by": link.standing_by,
                "sending": reading.oldest_seconds.get(link.key, 0) < patience,
                "waiting": reading.waiting.get(link.key, 0),
                "last_heard": iso(link.last_heard),
                "last_refused": iso(link.last_refused),
            }
            for link in self.links
        }
        hears = any(link.is_chat and not link.problem for link in self.links)
        loops = {
            name: {"ok": not loop.stalled, "idle_seconds": round(loop.idle_seconds, 1)}
            for name, loop in self.loops.items()
        }
        parts: dict[str, Any] = loops | ({"clock": self.keeper.state()} if self.keeper else {})
        return {
            "ok": reading.database
            and all(part["ok"] for part in parts.values())
            and all(each["receiving"] and each["sending"] for each in platforms.values()),
            "ready": reading.database and hears and not self.stopping,
            "database": reading.database,
            "leader": self.replica.leads,
            "replicas": 1 + self.replica.peers,
            "oldest_waiting_seconds": round(max(reading.oldest_seconds.values(), default=0), 1),
            "platforms": platforms,
            "set_aside": reading.set_aside,
            **parts,
        }


def _probe(work: Work) -> tuple[dict[str, tuple[int, datetime]], int]:
    leases.hold(work.connection, _PROBE, [_PROBE], work.now)  # a full disk still reads
    leases.release(work.connection, _PROBE)
    set_aside = faults.count_between(work.connection, work.now - timedelta(days=1), work.now)
    return outbox.backlog(work.connection, work.now), set_aside
