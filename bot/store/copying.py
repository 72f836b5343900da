"""Copies one database into another, of either kind."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection, MetaData, func, insert, select, text

from bot.store.database import Database
from bot.store.tables import metadata

_OF_THE_MOMENT = ("leases", "paces")
_ROWS_AT_ONCE = 1000


@contextmanager
def snapshot(database: Database) -> Iterator[Connection]:
    """One moment's view, which holds up no writer."""
    with database.snapshot() as connection:
        yield connection


def is_empty(connection: Connection) -> bool:
    return not any(
        connection.scalar(select(func.count()).select_from(table)) for table in metadata.sorted_tables
    )


def copy_rows(source: Connection, target: Connection, schema: MetaData = metadata) -> None:
    for table in (table for table in schema.sorted_tables if table.name not in _OF_THE_MOMENT):
        with source.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE)) as rows:
            for some in rows.mappings().partitions():
                target.execute(insert(table), [dict(row) for row in some])
        if target.dialect.name == "postgresql" and "id" in table.c:
            sequence = func.pg_get_serial_sequence(text(f"'{table.name}'"), text("'id'"))
            target.execute(select(func.setval(sequence, func.max(table.c.id))))
