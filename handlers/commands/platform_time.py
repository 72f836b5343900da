"""Turns a platform's time stamps into the bot's own time, whichever of the two clocks is wrong."""

import asyncio
from collections.abc import Awaitable, Callable
from datetime import UTC, datetime, timedelta
from time import monotonic

from bot.clock import Clock

_ZERO = timedelta()
_FRESH = timedelta(seconds=2)
_PRECISION = timedelta(seconds=1)  # platforms give whole seconds
_HELD_AT_MOST = timedelta(hours=25)
_IN_ORDER_WITHIN = timedelta(minutes=1)
_PLAUSIBLE_FROM = datetime(2020, 1, 1, tzinfo=UTC)
_ANSWER_KEPT_SECONDS, _SILENCE_KEPT_SECONDS = 2, 30

Ask = Callable[[], Awaitable[datetime | None]]
"""Asks a platform for the time. It gives None if there is no answer."""


class PlatformTime:
    """What is known of one platform's clock.

    A message's age is the least that any measurement gives, since it is worse to refuse a fresh one.
    """

    def __init__(self, clock: Clock, wall: Clock, ask: Ask, holds_input: bool) -> None:
        self.skew = _ZERO
        """How far the wall clock was ahead of the platform's when last measured."""
        self.measured_at = 0.0
        """When that was, by the monotonic clock."""
        self._clock, self._wall, self._ask = clock, wall, ask
        self._holds_input = holds_input
        self._offset = _ZERO
        self._asked: tuple[timedelta | None, float] = None, 0.0
        """Our time less the platform's by its last answer, and until when that answer is used."""
        self._newest: tuple[datetime, datetime] | None = None
        """The newest stamp so far, and the time of ours that it was given."""
        self._in_turn = asyncio.Lock()

    def stamped(self, stamp: datetime, asked_at: datetime) -> None:
        """Learn from the stamp on a message that the bot began to send at `asked_at` and has just sent."""
        if stamp >= _PLAUSIBLE_FROM:
            now = self._clock()
            agrees = asked_at - stamp - _PRECISION <= _ZERO <= now - stamp
            self._offset = _ZERO if agrees else now - stamp
            self.skew, self.measured_at = self._offset - (now - self._wall()), monotonic()

    async def measure(self) -> None:
        """Ask the platform for the time, so that a bad clock shows even while nothing is sent."""
        if told := await self._ask():
            self.skew, self.measured_at = self._wall() - told, monotonic()

    async def now(self) -> datetime | None:
        """Return the platform's time, asking for it unless it has just been asked."""
        if monotonic() >= self._asked[1]:
            told = await self._ask()
            kept = _ANSWER_KEPT_SECONDS if told else _SILENCE_KEPT_SECONDS
            self._asked = self._clock() - told if told else None, monotonic() + kept
        return None if self._asked[0] is None else self._clock() - self._asked[0]

    async def ours(self, stamp: datetime) -> datetime:
        """Return when a message with this stamp was typed, by the bot's clock."""
        async with self._in_turn:  # or a later command could overtake one that waits for an answer
            now, by_wall = self._clock(), self._wall() - stamp
            if abs(by_wall) <= _FRESH:
                age = by_wall
            elif self._holds_input or abs(by_wall) > _HELD_AT_MOST:
                age = await self._measured_age(stamp, now)
            else:
                age = self._age_by_order(stamp, now)
            return self._in_order(stamp, now - max(age, _ZERO), now)

    async def _measured_age(self, stamp: datetime, now: datetime) -> timedelta:
        age = now - stamp - self._offset
        if abs(age) <= _FRESH:
            return age
        if (told := await self.now()) is None:
            return age
        told_age = told - stamp - (self._clock() - now)
        if not -_FRESH <= told_age <= _HELD_AT_MOST:
            return age  # the answer came from some other clock than the one that stamps messages
        return told_age if age < _ZERO else min(age, told_age)

    def _age_by_order(self, stamp: datetime, now: datetime) -> timedelta:
        """A platform that holds nothing back has only just sent this, unless a newer one came first."""
        if self._newest is None or stamp >= self._newest[0]:
            return _ZERO
        return now - self._newest[1] + (self._newest[0] - stamp)

    def _in_order(self, stamp: datetime, typed: datetime, now: datetime) -> datetime:
        """Keep messages in the platform's own order, although two measurements differ by a moment."""
        if self._newest and abs(stamp - self._newest[0]) <= _IN_ORDER_WITHIN and self._newest[1] <= now:
            newest, at = self._newest
            if stamp < newest:
                return min(typed, at - (newest - stamp))
            typed = max(typed, at)
        if self._newest is None or stamp >= self._newest[0] or now - typed <= _FRESH:
            self._newest = stamp, typed
        return typed
