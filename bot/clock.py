"""The clock is always passed in, so that drills and tests can move it."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta, timezone

JAPAN = timezone(timedelta(hours=9), "JST")

Clock = Callable[[], datetime]


def system_clock() -> datetime:
    return datetime.now(UTC)


class MovableClock:
    """Stands still at `start`, or follows the system without one. Either way it can be moved on."""

    def __init__(self, start: datetime | None = None) -> None:
        self._start = start
        self._moved = timedelta()

    def __call__(self) -> datetime:
        return (self._start or system_clock()).astimezone(UTC) + self._moved

    @property
    def stands_still(self) -> bool:
        return self._start is not None

    def advance(self, by: timedelta) -> None:
        self._moved += by
