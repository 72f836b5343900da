"""Begins transactions on PostgreSQL, leaving any connection that is dead, silent or read-only."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any, cast

import psycopg
from sqlalchemy import Connection, Engine, event
from sqlalchemy.exc import DBAPIError, OperationalError

from bot.store.limits import Limits
from bot.store.prepared import on_driver, translated
from bot.store.watched import WatchedConnection

log = logging.getLogger(__name__)

# The server's idle time-out misses a session that is cut off in the middle of a statement or its result,
# and one whose last message was a pipeline's flush, although that is shown as idle.
_END_STRANDED_WRITER = """
SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_stat_activity USING (pid)
WHERE locktype = 'advisory' AND granted AND (classid::bigint << 32 | objid::bigint) = %s
    AND datname = current_database() AND usename = current_user
    AND wait_event_type = 'Client' AND state_change < now() - interval '1 s' *
        CASE application_name WHEN 'kinentai writing' THEN %s::float WHEN 'kinentai bulk' THEN %s::float END
"""


class Server:
    """The way to PostgreSQL. It keeps nothing in a session, as PgBouncer may change that at any commit."""

    def __init__(self, create: Callable[[], Engine], write_lock: int, limits: Limits) -> None:
        self._write_lock, self._limits = write_lock, limits
        self._hosts_left = 0
        self._insisting = False
        self._resting: tuple[float, BaseException] | None = None
        self.engine = create()
        event.listen(self.engine, "do_connect", self._connect)

    @contextmanager
    def writing(self, bulk: bool) -> Iterator[Connection]:
        """Give a transaction that holds the write lock, and commit it."""
        connection, locked = self._begin(bulk)
        with connection, self._patient(connection, bulk), connection.begin():
            if not locked:
                self._wait_for_lock(connection)
            yield connection

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Give one moment's view for as long as it is wanted. A standby will do."""
        with self.engine.connect() as connection:
            connection.exec_driver_sql(
                f"BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY; {self._time_outs(idle=0)}"
            )
            with self._patient(connection, bulk=True):
                yield connection

    def _connect(self, _dialect: object, _record: object, args: Any, given: Any) -> WatchedConnection:
        settings: dict[str, Any] = _rotated(given, self._hosts_left) | {
            "autocommit": True,  # BEGIN is sent with the time-outs and the lock, in one round trip
            "prepare_threshold": None,
            "connect_timeout": self._limits.connect,
            "keepalives_idle": 10,
            "tcp_user_timeout": 15_000,
        }
        if self._insisting:
            # Not always: a backup may read a standby, and PgBouncer repeats what its first server said.
            settings.setdefault("target_session_attrs", "read-write")
        driver = WatchedConnection.connect(*args, **settings)
        driver.patience = self._limits.silence
        return driver

    def _begin(self, bulk: bool) -> tuple[Connection, bool]:
        started = monotonic()
        if self._resting and started < self._resting[0]:
            raise OperationalError(None, None, self._resting[1])
        try:
            return self._begin_or_reconnect(bulk)
        except DBAPIError as error:
            if error.orig and monotonic() - started >= self._limits.greeting:
                self._resting = monotonic() + self._limits.rest, error.orig
            raise

    def _begin_or_reconnect(self, bulk: bool) -> tuple[Connection, bool]:
        """Nothing has been done yet, so a second try is safe. That spares each transaction a ping."""
        connection = self.engine.connect()
        try:
            return connection, self._greet(connection, bulk)
        except DBAPIError as error:
            cause = str(error.orig).partition("\n")[0]
        self._insisting = True
        try:
            connection = self.engine.connect()
        finally:
            self._insisting = False
        locked = self._greet(connection, bulk)
        log.warning("the connection to the database was replaced (%s)", cause)
        return connection, locked

    def _greet(self, connection: Connection, bulk: bool) -> bool:
        """Begin, and say whether the write lock was free. A connection that fails is closed."""
        driver = _driver(connection)
        driver.patience = self._limits.connect if driver.fresh else self._limits.greeting
        driver.fresh = False
        idle, name = (self._limits.bulk_idle, "bulk") if bulk else (self._limits.idle, "writing")
        sql = (
            f"BEGIN ISOLATION LEVEL READ COMMITTED; {self._time_outs(idle)};"
            f" SET LOCAL application_name = 'kinentai {name}'; SELECT"
            f" current_setting('transaction_read_only')::bool, pg_try_advisory_xact_lock({self._write_lock})"
        )
        try:
            cursor = driver.execute(sql)
            while cursor.nextset():
                pass
            ((read_only, locked),) = cursor.fetchall()
            if read_only:
                raise psycopg.OperationalError("the server is read-only, as a standby is")
        except psycopg.Error as error:
            # With no rollback first, so that PgBouncer drops its own connection to that server too.
            connection.invalidate()
            connection.close()
            self.engine.dispose()
            self._hosts_left += 1
            raise translated(connection, sql, error) from error
        driver.patience = self._limits.silence
        return bool(locked)

    def _wait_for_lock(self, connection: Connection) -> None:
        try:
            on_driver(connection, f"SELECT pg_advisory_xact_lock({self._write_lock})")
        except OperationalError as error:
            if isinstance(error.orig, psycopg.errors.LockNotAvailable):
                on_driver(connection, "ROLLBACK")
                terms = self._write_lock, self._limits.silence, self._limits.bulk_idle
                if on_driver(connection, _END_STRANDED_WRITER, terms):
                    log.warning("a session that was cut off while it held the write lock has been ended")
            raise

    @contextmanager
    def _patient(self, connection: Connection, bulk: bool) -> Iterator[None]:
        driver = _driver(connection)
        if bulk:
            driver.patience = self._limits.bulk_silence
        try:
            yield
        finally:
            driver.patience = self._limits.silence

    def _time_outs(self, idle: float) -> str:
        return (
            f"SET LOCAL lock_timeout = {self._limits.lock * 1000:.0f};"
            f" SET LOCAL idle_in_transaction_session_timeout = {idle * 1000:.0f}"
        )


def _driver(connection: Connection) -> WatchedConnection:
    return cast(WatchedConnection, connection.connection.dbapi_connection)


def _rotated(settings: dict[str, Any], steps: int) -> dict[str, Any]:
    """Start further down the list of hosts, or one that accepts and then fails would be chosen for ever."""
    turned = dict(settings)
    for key in settings.keys() & {"host", "hostaddr", "port"}:
        items = str(settings[key]).split(",")
        first = steps % len(items)
        turned[key] = ",".join(items[first:] + items[:first])
    return turned
