"""Asks a platform what someone is called, without letting the answer hold up their command."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.clock import Clock
from bot.text import normalise

log = logging.getLogger(__name__)

WAIT_SECONDS = 1.0
"""A third of the time within which Slack must be acknowledged."""
_LENGTH = 80
_MOST_KEPT = 1000
_NAME_LIFE = timedelta(hours=1)
_AFTER_FAILURE = timedelta(minutes=1)
_AFTER_REFUSAL = timedelta(minutes=10)


class NotGranted(Exception):
    """The bot may not read anyone's name. The text says which scope it lacks."""


@dataclass
class _LookUp:
    name: asyncio.Task[str]
    started_at: datetime

    def is_stale(self, now: datetime) -> bool:
        found = self.name.done() and not self.name.cancelled() and self.name.result()
        return now - self.started_at >= (_NAME_LIFE if found else _AFTER_FAILURE)


def display_name(given: str) -> str:
    return normalise(given)[:_LENGTH]


class DisplayNames:
    def __init__(self, ask: Callable[[str], Awaitable[str]], clock: Clock) -> None:
        self._ask, self._clock = ask, clock
        self._look_ups: dict[str, _LookUp] = {}
        self._refused_until = clock()

    async def find(self, user: str) -> str:
        """Return the user's name, or nothing if it cannot be had in time. This never raises.

        A slow look-up goes on, so that the person's next message has the name.
        """
        now, look_up = self._clock(), self._look_ups.get(user)
        if look_up is None or look_up.is_stale(now):
            if now < self._refused_until:
                return ""
            if look_up is None and len(self._look_ups) >= _MOST_KEPT:
                del self._look_ups[next(iter(self._look_ups))]
            look_up = self._look_ups[user] = _LookUp(asyncio.create_task(self._look_up(user)), now)
        done, _ = await asyncio.wait([look_up.name], timeout=WAIT_SECONDS)
        return look_up.name.result() if done and not look_up.name.cancelled() else ""

    async def _look_up(self, user: str) -> str:
        try:
            return display_name(await self._ask(user))
        except NotGranted as lacking:
            self._refused_until = self._clock() + _AFTER_REFUSAL
            log.warning("unenrolled people are shown without a name: %s", lacking)
        except Exception as error:
            log.warning("a display name could not be read (%s)", type(error).__name__)
        return ""
