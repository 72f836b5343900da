"""For the few statements that every command runs: SQLAlchemy compiles each once, and is then left out."""

from collections.abc import Callable, Mapping
from typing import Any

from sqlalchemy import ClauseElement, Connection, Dialect, Table, insert
from sqlalchemy.exc import DBAPIError
from sqlalchemy.sql.compiler import SQLCompiler

_Bind = tuple[str, Any, Callable[[Any], Any] | None]


class Prepared:
    """Results come back unconverted, so select only text and whole numbers."""

    def __init__(self, statement: ClauseElement) -> None:
        self._statement = statement
        self._compiled: dict[str, tuple[str, list[_Bind]]] = {}

    def run(self, connection: Connection, values: Mapping[str, Any]) -> tuple[Any, ...] | None:
        """Gives the first row."""
        return on_driver(connection, *self._bound(connection, values))

    def rows(self, connection: Connection, values: Mapping[str, Any]) -> list[tuple[Any, ...]]:
        return _rows(connection, *self._bound(connection, values), most=None)

    def _bound(self, connection: Connection, values: Mapping[str, Any]) -> tuple[str, Any]:
        dialect = connection.dialect
        if dialect.name not in self._compiled:
            self._compiled[dialect.name] = self._compile(dialect, list(values))
        sql, binds = self._compiled[dialect.name]
        given = [
            convert(values.get(name, fixed)) if convert else values.get(name, fixed)
            for name, fixed, convert in binds
        ]
        named = (
            dict(zip((name for name, _, _ in binds), given, strict=True)) if not dialect.positional else None
        )
        return sql, named or given

    def _compile(self, dialect: Dialect, columns: list[str]) -> tuple[str, list[_Bind]]:
        compiled = self._statement.compile(dialect=dialect, column_keys=columns)
        assert isinstance(compiled, SQLCompiler)
        binds = [
            (name, compiled.binds[name]) for name in compiled.positiontup or compiled.bind_names.values()
        ]
        assert all(name in columns for name, bind in binds if bind.required)
        return compiled.string, [
            (name, bind.value, bind.type.dialect_impl(dialect).bind_processor(dialect))
            for name, bind in binds
        ]


class Numbering:
    """Inserts a row and returns its id. SQLite before 3.35, as in RHEL 9, has no RETURNING."""

    def __init__(self, table: Table) -> None:
        self._plain = Prepared(insert(table).inline())
        self._returning = Prepared(insert(table).returning(table.c.id))

    def insert(self, connection: Connection, values: Mapping[str, Any]) -> int:
        if connection.dialect.name == "sqlite":
            self._plain.run(connection, values)
            (number,) = on_driver(connection, "SELECT last_insert_rowid()") or ()
        else:
            (number,) = self._returning.run(connection, values) or ()
        return int(number)


def on_driver(connection: Connection, sql: str, values: Any = ()) -> tuple[Any, ...] | None:
    """Gives the first row. It fails with the errors that SQLAlchemy would raise."""
    rows = _rows(connection, sql, values, most=1)
    return tuple(rows[0]) if rows else None


def _rows(connection: Connection, sql: str, values: Any, most: int | None) -> list[Any]:
    try:
        cursor = connection.connection.cursor()
        cursor.execute(sql, values)
        rows = (cursor.fetchmany(most) if most else cursor.fetchall()) if cursor.description else []
        cursor.close()
    except connection.dialect.loaded_dbapi.Error as error:
        if connection.dialect.is_disconnect(error, connection.connection, None):
            connection.invalidate(error)  # or the rollback would fail too, and hide the cause
        raise translated(connection, sql, error) from error
    return list(rows)


def translated(connection: Connection, sql: str, error: Exception) -> Exception:
    """Turn a driver's error into SQLAlchemy's."""
    return DBAPIError.instance(sql, None, error, connection.dialect.loaded_dbapi.Error, hide_parameters=True)
