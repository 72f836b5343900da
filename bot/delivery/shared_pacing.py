"""Pacing that holds across replicas and restarts: each writes down what it used, and reads the others'."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import Connection

from bot.delivery.pacing import Pacer, Rate
from bot.store import paces

_Use = tuple[list[Rate], datetime, datetime | None]
_USES = TypeAdapter(list[_Use])


class SharedPacer(Pacer):
    def __init__(self) -> None:
        super().__init__()
        self._last_read = 0
        self._untold: list[_Use] = []

    @contextmanager
    def shared(self, connection: Connection, now: datetime) -> Iterator[None]:
        """Inside a writing transaction, so that no two replicas take the same place."""
        try:
            for number, uses in paces.after(connection, self._last_read):
                self._last_read = number
                with self._lock:
                    for use in _USES.validate_python(uses):
                        super()._use(*use)
        except (ValueError, TypeError):
            paces.clear(connection)  # at worst a platform answers 429, and the letter waits
        yield
        with self._lock:
            untold, self._untold = self._untold, []
        if untold:
            self._last_read = paces.add(connection, _USES.dump_python(untold, mode="json"), now)

    def _use(self, rates: list[Rate], at: datetime, in_place_of: datetime | None) -> None:
        super()._use(rates, at, in_place_of)
        if rates:
            self._untold.append((rates, at, in_place_of))
