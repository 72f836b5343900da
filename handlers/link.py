"""What `serve` needs of an adapter's receiving side, and whether that side can hear its platform."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Protocol

from aiohttp import web

from bot.clock import Clock

log = logging.getLogger(__name__)

_LONGEST_PAUSE_SECONDS = 15


class Rejected(Exception):
    """The platform refuses our credentials. The text names the setting to check."""


@dataclass
class Link:
    name: str
    clock: Clock
    problem: str | None = "starting"
    rejected: bool = False
    last_heard: datetime | None = None
    last_refused: datetime | None = None
    alarm_after: timedelta = timedelta(seconds=60)
    is_chat: bool = True
    standing_by: bool = False
    """Another replica does the listening."""
    keeps_input: timedelta = timedelta(seconds=5)
    """The longest outage that is likely to lose no command or tap."""
    accepted: bool = False
    """Whether the platform has taken our credentials since the start."""
    is_ours: bool = False
    """Whether its input comes to the bot's own pages, with no vendor between."""
    since: datetime = field(init=False)
    """When it last went up or down."""

    def __post_init__(self) -> None:
        self.since = self.clock()

    @property
    def key(self) -> str:
        """As the outbox names the platform."""
        return self.name.lower().replace(" ", "")

    def heard(self) -> None:
        self.last_heard = self.clock()

    def refused(self, remedy: str) -> None:
        """Anyone can send a bad request, so it is logged, once a minute, and raises no alarm."""
        if self.last_refused is None or self.clock() - self.last_refused >= timedelta(minutes=1):
            log.warning("refused a request that claims to be from %s; if it is, %s", self.name, remedy)
            self.last_refused = self.clock()

    def stand_by(self) -> None:
        self.problem, self.rejected, self.standing_by = None, False, True

    def up(self) -> None:
        self.standing_by, self.accepted = False, True
        if self.problem is not None:
            log.info("%s is connected", self.name, extra={"platform": self.key})
            self.problem, self.rejected, self.since = None, False, self.clock()

    def down(self, problem: str, rejected: bool = False) -> None:
        if problem != self.problem:
            log.error("%s: %s", self.name, problem, extra={"platform": self.key})
        if self.problem is None:
            self.since = self.clock()
        self.problem, self.rejected = problem, rejected

    async def keep(self, listen: Callable[[], Awaitable[None]]) -> None:
        """Listen for ever. One platform being away, even at start-up, must not stop the others."""
        pause = 0.0
        while True:
            try:
                await listen()
            except Exception as error:
                pause = 0.25 if self.problem is None else min(2 * pause + 0.25, _LONGEST_PAUSE_SECONDS)
                rejected = isinstance(error, Rejected)
                self.down(str(error) if rejected else f"{type(error).__name__}: {error}", rejected)
                await asyncio.sleep(pause)


class Receiver(Protocol):
    link: Link
    polls: bool
    """Then only one replica may run it."""

    def routes(self) -> list[web.RouteDef]: ...

    async def run(self) -> None:
        """Receive until cancelled."""


class OwnPages:
    """The receiving side of mail and of the browser. Whoever posts to a page sees whether it was taken."""

    polls = False

    def __init__(self, name: str, clock: Clock, routes: list[web.RouteDef]) -> None:
        self.link = Link(name, clock, problem=None, keeps_input=timedelta.max, is_ours=True)
        self._routes = routes

    def routes(self) -> list[web.RouteDef]:
        return self._routes

    async def run(self) -> None:
        await asyncio.Event().wait()
