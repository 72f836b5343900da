"""A PostgreSQL connection that gives up on silence.

TCP's own time-outs never fire while a relay acknowledges what it does not pass on, and the server's
cannot be heard through it.
"""

import select
from time import monotonic
from typing import Any, TypeVar, cast

import psycopg
from psycopg import waiting
from psycopg.abc import PQGen

T = TypeVar("T")

# The driver's usual choice is written in C, and in psycopg 3.2 it never tells of a socket that is not ready.
_wait = waiting.wait_poll if hasattr(select, "poll") else waiting.wait_select
_WAKE_SECONDS = 0.1


class Silence(psycopg.OperationalError):
    """The server has neither taken nor sent anything for too long."""


class WatchedConnection(psycopg.Connection[Any]):
    patience: float
    """The seconds of silence after which the connection is closed."""
    fresh = True
    """Whether no transaction has yet been begun on it."""

    def wait(self, gen: PQGen[T], *args: Any, **kwargs: Any) -> T:
        """Run one exchange. Every statement, fetch, commit and rollback comes through here."""
        try:
            return _wait(self._watch(gen), self.pgconn.socket, _WAKE_SECONDS)
        except (Silence, KeyboardInterrupt):
            self.pgconn.finish()  # or the rollback would wait as long again
            raise

    def _watch(self, steps: PQGen[T]) -> PQGen[T]:
        """Pass the driver's steps on, and time for how long the socket has not been ready."""
        quiet_since = None
        try:
            wanted = next(steps)
            while True:
                if ready := (yield wanted):
                    quiet_since = None
                elif quiet_since is None:
                    quiet_since = monotonic()
                elif monotonic() - quiet_since >= self.patience:
                    raise Silence(f"the server has not answered for {self.patience:g} s")
                wanted = steps.send(ready)
        except StopIteration as end:
            return cast(T, end.value)
