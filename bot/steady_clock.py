"""The clock that the running service goes by."""

from datetime import datetime, timedelta
from threading import Lock
from time import monotonic

from bot.clock import Clock


class SteadyClock:
    """Follows a wall clock, but never runs backwards: a deadline ten minutes off stays ten minutes off.

    When the wall clock is set back, this one keeps a lead over it, and works the lead off slowly.
    A step forward is followed, as the host may really have been asleep for that long.
    """

    _SLEW = 0.05
    _NOTABLE = timedelta(seconds=5)

    def __init__(self, wall: Clock) -> None:
        self.wall = wall
        self.lead = timedelta()
        self.last_step: tuple[timedelta, datetime] | None = None
        """How far the wall clock last jumped, and what it read afterwards."""
        self.stepped_at = 0.0
        """When it last jumped, by the monotonic clock."""
        self._read, self._read_at = wall(), monotonic()
        self._lock = Lock()

    def __call__(self) -> datetime:
        with self._lock:
            read, read_at = self.wall(), monotonic()
            moved, elapsed = read - self._read, timedelta(seconds=read_at - self._read_at)
            self._read, self._read_at = read, read_at
            if moved < -self._NOTABLE or moved - elapsed > self._NOTABLE:
                self.last_step, self.stepped_at = (moved - elapsed, read), read_at
            if moved < timedelta():
                self.lead -= moved
            elif self.lead:
                put_right = (
                    moved > self._NOTABLE and abs(moved - self.lead) < self._NOTABLE + self.lead * 0.02
                )
                self.lead -= min(self.lead, moved if put_right else min(moved, elapsed) * self._SLEW)
            return read + self.lead

    def keep_up(self, moment: datetime) -> None:
        """Never be earlier than a moment that has been recorded, before a restart or by another replica."""
        behind = moment - self()
        with self._lock:
            self.lead += max(behind, timedelta())

    def drop_lead(self) -> None:
        """Go back to the wall clock. This is safe only if nothing that is running was recorded later."""
        with self._lock:
            self.lead = timedelta()
