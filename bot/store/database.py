"""Opens the database, and gives one writing transaction at a time."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError, InterfaceError, InternalError, OperationalError

from bot.errors import SetupError
from bot.store.prepared import on_driver

HEAD = "0007"
"""The newest migration. Knowing it here spares every start the import of Alembic."""

UNAVAILABLE = (OperationalError, InterfaceError, InternalError)
"""Locked, full, read-only or unreachable: trying again later may work."""

MIGRATIONS = Path(__file__).parent / "migrations"
_WRITE_LOCK = 0x6B696E656E  # any number, as long as every process uses the same
# All work shares one thread, so nothing may wait for ever. SQLite's driver gives up on a lock after 5 s.
# A machine that dies in a transaction holds the write lock until the server ends its idle session.
_POSTGRES_LIMITS = {
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "tcp_user_timeout": 15_000,
    "options": "-c lock_timeout=7s -c idle_in_transaction_session_timeout=5s",
}


class Database:
    def __init__(self, location: str, *, must_exist: bool = False) -> None:
        """`location` is a file path or a SQLAlchemy URL. The schema is brought up to date."""
        self.url = _url(location)
        self.engine = _engine(self.url, must_exist)
        try:
            with self.engine.connect() as connection:
                current = _is_current(connection)  # no write lock, so a reader holds up no running bot
            if not current:
                with self.transaction() as connection:
                    _upgrade(connection)
        except DBAPIError as error:
            self.close()
            raise SetupError(f"cannot open the database {self.url.database}: {cause_of(error)}") from None

    @contextmanager
    def transaction(self) -> Iterator[Connection]:
        """Writers take turns, across processes too, so each one sees all that came before it."""
        with self.engine.begin() as connection:
            if connection.dialect.name == "sqlite":
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
            yield connection

    @property
    def is_file(self) -> bool:
        return self.url.get_backend_name() == "sqlite"

    def damage(self) -> str | None:
        """What SQLite finds wrong with its file. A server looks after its own."""
        with self.engine.connect() as connection:
            if connection.dialect.name != "sqlite":
                return None
            found: str = connection.exec_driver_sql("PRAGMA quick_check(1)").scalar_one()
        return None if found == "ok" else found

    def close(self) -> None:
        self.engine.dispose()


@contextmanager
def savepoint(connection: Connection) -> Iterator[None]:
    """SQLAlchemy's own compiles two statements each time."""
    on_driver(connection, "SAVEPOINT attempt")
    try:
        yield
    except UNAVAILABLE:
        raise  # the whole transaction is lost
    except BaseException:
        on_driver(connection, "ROLLBACK TO attempt")
        on_driver(connection, "RELEASE attempt")
        raise
    on_driver(connection, "RELEASE attempt")


def cause_of(error: DBAPIError) -> str:
    return str(error.orig).partition("\n")[0]


def sqlite_file(location: str) -> Path | None:
    url = _url(location)
    return Path(url.database) if url.get_backend_name() == "sqlite" and url.database else None


def _url(location: str) -> URL:
    if "://" not in location:
        return URL.create("sqlite", database=location)
    try:
        url = make_url(location)
    except (ArgumentError, ValueError):
        raise SetupError(
            "the database URL is malformed; expected postgresql://user:password@host/name"
        ) from None
    if "@" in (url.host or ""):  # the rest of the password would be shown as the host
        raise SetupError("write @ in the database password as %40")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite":
        raise SetupError(f"the database must be SQLite or PostgreSQL, not {url.get_backend_name()}")
    return url


def _engine(url: URL, must_exist: bool) -> Engine:
    create = partial(
        create_engine, url, hide_parameters=True, json_serializer=partial(json.dumps, ensure_ascii=False)
    )
    if url.get_backend_name() != "sqlite":
        try:
            return create(pool_pre_ping=True, connect_args=_POSTGRES_LIMITS)
        except ModuleNotFoundError:
            raise SetupError('PostgreSQL needs its driver: pip install "psycopg[binary]"') from None
    if url.database in (None, "", ":memory:"):
        raise SetupError("the database must be a file: nothing in memory survives a restart")
    if must_exist and not Path(str(url.database)).exists():
        raise SetupError(f"there is no database at {url.database}; name it with --db or KINENTAI_DB")
    engine = create()
    event.listen(engine, "connect", _configure_sqlite)
    return engine


def _configure_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None  # transactions are begun in `transaction`, not by the driver
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _is_current(connection: Connection) -> bool:
    versioned = inspect(connection).has_table("alembic_version")
    return versioned and connection.scalar(text("SELECT version_num FROM alembic_version")) == HEAD


def _upgrade(connection: Connection) -> None:
    from alembic import command
    from alembic.config import Config
    from alembic.util import CommandError

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    try:
        command.upgrade(config, "head")
    except CommandError as error:
        raise SetupError(
            f"the database was written by a newer kinentai, or another program ({error})"
        ) from None
