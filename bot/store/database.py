"""Opens the database, and gives one writing transaction at a time."""

import json
import re
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import URL, Connection, Engine, create_engine, event, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError, InterfaceError, InternalError, OperationalError

from bot.errors import SetupError
from bot.operator_words import words
from bot.store.limits import Limits
from bot.store.prepared import on_driver

if TYPE_CHECKING:
    from bot.store.postgres import Server

HEAD = "0007"
"""The newest migration. Knowing it here spares every start the import of Alembic."""

UNAVAILABLE = (OperationalError, InterfaceError, InternalError)
"""Locked, full, read-only or unreachable: trying again later may work."""

MIGRATIONS = Path(__file__).parent / "migrations"
_WRITE_LOCK = 0x6B696E656E  # any number, as long as every process uses the same
_HOST_LIST = re.compile(r"(postgres[^:/]*://(?:[^@]*@)?)([^/?@,]*,[^/?@]*)((?:[/?][^@]*)?)")

OLDEST_SQLITE = (3, 34)
"""RHEL 9's."""


class Database:
    def __init__(self, location: str, *, must_exist: bool = False, limits: Limits | None = None) -> None:
        """`location` is a file path or a SQLAlchemy URL. The schema is brought up to date."""
        self.url = _url(location)
        create = partial(
            create_engine,
            self.url,
            hide_parameters=True,
            json_serializer=partial(json.dumps, ensure_ascii=False),
        )
        self._server = None if self.is_file else _server(create, limits or Limits())
        self.engine = self._server.engine if self._server else _sqlite_engine(create, self.url, must_exist)
        try:
            with self.engine.connect() as connection:
                current = _is_current(connection)  # no write lock, so a reader holds up no running bot
            if not current:
                with self.transaction(bulk=True) as connection:
                    _upgrade(connection)
        except DBAPIError as error:
            self.close()
            raise SetupError(
                words("database.unopened", path=self.url.database, cause=cause_of(error))
            ) from None

    def transaction(self, *, bulk: bool = False) -> AbstractContextManager[Connection]:
        """Writers take turns, across processes too, so each one sees all that came before it.

        A `bulk` transaction, such as a migration, is given far longer for each statement.
        """
        return self._server.writing(bulk) if self._server else self._on_file("BEGIN IMMEDIATE")

    def snapshot(self) -> AbstractContextManager[Connection]:
        """Give one moment's view, which holds up no writer."""
        return self._server.snapshot() if self._server else self._on_file("BEGIN")

    @contextmanager
    def _on_file(self, begin: str) -> Iterator[Connection]:
        with self.engine.begin() as connection:
            on_driver(connection, begin)  # the driver gives up on a lock after 5 s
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
    if url.get_backend_name() != "sqlite" or not url.database:
        return None
    _require_recent_sqlite()  # the doctor opens no file that does not exist yet
    return Path(url.database)


def _url(location: str) -> URL:
    if "://" not in location:
        return URL.create("sqlite", database=location)
    try:
        url = _parse(location)
    except (ArgumentError, ValueError):
        raise SetupError(words("database.bad_url")) from None
    if "@" in (url.host or ""):  # the rest of the password would be shown as the host
        raise SetupError(words("database.at_in_password"))
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() != "sqlite":
        raise SetupError(words("database.other_kind", kind=url.get_backend_name()))
    return url


def _parse(location: str) -> URL:
    """Read a URL, also with libpq's list of hosts, `one:5432,two:5432`, which SQLAlchemy cannot."""
    if not (listed := _HOST_LIST.fullmatch(location)):
        return make_url(location)
    hosts = [make_url(f"postgresql://{each}") for each in listed[2].split(",")]
    url = make_url(listed[1] + listed[3])
    # A single port at the end has always stood for every host.
    usual = hosts[-1].port if not any(each.port for each in hosts[:-1]) else None
    ports = [str(each.port or usual or url.query.get("port", "")) for each in hosts]
    names = ",".join(each.host or "" for each in hosts)
    return url.update_query_dict({"host": names, "port": ",".join(ports)})


def _server(create: Callable[[], Engine], limits: Limits) -> "Server":
    try:
        from bot.store.postgres import Server
    except ModuleNotFoundError:
        raise SetupError(words("database.no_driver")) from None
    try:
        return Server(create, _WRITE_LOCK, limits)
    except ArgumentError:
        raise SetupError(words("database.bad_hosts")) from None


def _require_recent_sqlite() -> None:
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        raise SetupError(
            words(
                "database.old_sqlite", found=sqlite3.sqlite_version, needed=".".join(map(str, OLDEST_SQLITE))
            )
        )


def _sqlite_engine(create: Callable[[], Engine], url: URL, must_exist: bool) -> Engine:
    _require_recent_sqlite()
    if url.database in (None, "", ":memory:"):
        raise SetupError(words("database.in_memory"))
    if must_exist and not Path(str(url.database)).exists():
        raise SetupError(words("database.missing", path=url.database))
    engine = create()
    event.listen(engine, "connect", _configure_sqlite)
    return engine


def _configure_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None  # transactions are begun in `transaction`, not by the driver
    connection.text_factory = _text
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _text(stored: bytes) -> str:
    """Read a cell that is not UTF-8 as one replacement character. The driver would fail the whole query."""
    try:
        return stored.decode()
    except UnicodeDecodeError:
        return "\N{REPLACEMENT CHARACTER}"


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
        raise SetupError(words("database.newer", cause=error)) from None
