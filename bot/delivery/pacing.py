"""Keeps within "so many in so long", over a sliding window."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from threading import RLock

_TIDY_ABOVE = 20_000


@dataclass(frozen=True)
class Rate:
    scope: str
    count: int
    seconds: float


class Pacer:
    def __init__(self) -> None:
        self._expiries: dict[Rate, list[datetime]] = {}
        self._lock = RLock()

    def has_room(self, rates: list[Rate], now: datetime) -> bool:
        with self._lock:
            return all(len(self._in_window(rate, now)) < rate.count for rate in rates)

    def take(self, rates: list[Rate], now: datetime) -> bool:
        """Use one place under every rate, or none if any is full."""
        with self._lock:
            if len(self._expiries) > _TIDY_ABOVE:
                self._expiries = {
                    r: times for r, times in self._expiries.items() if times and times[-1] > now
                }
            if not self.has_room(rates, now):
                return False
            for rate in rates:
                self._expiries[rate].append(now + timedelta(seconds=rate.seconds))
            return True

    def finish(self, rates: list[Rate], taken_at: datetime, now: datetime) -> None:
        """Count a request from its end: the platform saw it at some moment up to then."""
        with self._lock:
            for rate in rates:
                window, expiries = timedelta(seconds=rate.seconds), self._expiries.setdefault(rate, [])
                if taken_at + window in expiries:
                    expiries.remove(taken_at + window)
                expiries.append(now + window)

    def _in_window(self, rate: Rate, now: datetime) -> list[datetime]:
        # The upper bound frees places taken before the system clock was set back.
        latest = now + timedelta(seconds=2 * rate.seconds)
        self._expiries[rate] = [expiry for expiry in self._expiries.get(rate, []) if now < expiry <= latest]
        return self._expiries[rate]
