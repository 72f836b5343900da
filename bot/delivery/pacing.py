"""Keeps within "so many in so long", over a sliding window."""

from datetime import datetime, timedelta
from threading import RLock
from typing import NamedTuple

_TIDY_ABOVE = 50_000


class Rate(NamedTuple):
    scope: str
    most: int
    seconds: float


class Pacer:
    def __init__(self) -> None:
        self._expiries: dict[Rate, list[datetime]] = {}
        self._lock = RLock()

    def free_at(self, rate: Rate, now: datetime, spare: int = 0) -> datetime:
        """When it next has room, which may be now, for one that must leave `spare` places free."""
        with self._lock:
            expiries = self._in_window(rate, now) if rate in self._expiries else []
            over = len(expiries) - (rate.most - spare)
            return now if over < 0 else sorted(expiries)[over]

    def take(self, rates: list[Rate], now: datetime) -> bool:
        """Use one place under every rate, or none if any is full."""
        with self._lock:
            if any(self.free_at(rate, now) > now for rate in rates):
                return False
            self._use(rates, now, None)
            return True

    def finish(self, rates: list[Rate], taken_at: datetime, now: datetime) -> None:
        """Count a request from its end: the platform saw it at some moment up to then."""
        with self._lock:
            self._use(rates, now, taken_at)

    def _use(self, rates: list[Rate], at: datetime, in_place_of: datetime | None) -> None:
        if len(self._expiries) > _TIDY_ABOVE:
            self._expiries = {
                rate: times for rate, times in self._expiries.items() if times and times[-1] > at
            }
        for rate in rates:
            window, expiries = timedelta(seconds=rate.seconds), self._in_window(rate, at)
            if in_place_of and in_place_of + window in expiries:
                expiries.remove(in_place_of + window)
            expiries.append(at + window)

    def _in_window(self, rate: Rate, now: datetime) -> list[datetime]:
        # The upper bound frees places taken before the system clock was set back.
        latest = now + timedelta(seconds=rate.seconds + 60)
        self._expiries[rate] = [expiry for expiry in self._expiries.get(rate, []) if now < expiry <= latest]
        return self._expiries[rate]
