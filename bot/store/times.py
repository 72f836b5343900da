"""Stores times as plain UTC, and keeps one spoilt time from failing every query that touches it."""

from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Boolean, DateTime, Dialect, TypeDecorator
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement

SPOILT_TIME = datetime(1970, 1, 1, tzinfo=UTC)
"""What an unreadable time reads as. Being long past, it expires a code or link and makes a wait overdue."""


def read_time(stored: str | datetime) -> datetime:
    """Read what the driver gave. Anything but a time raises ValueError, TypeError or AttributeError."""
    return (datetime.fromisoformat(stored) if isinstance(stored, str) else stored).replace(tzinfo=UTC)


class UtcTime(TypeDecorator[datetime]):
    """SQLite forgets time zones, so every database is given plain UTC."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        try:
            return None if value is None else read_time(value)
        except (ValueError, TypeError, AttributeError):
            return SPOILT_TIME

    def result_processor(self, dialect: Dialect, coltype: Any) -> Callable[[Any], datetime | None]:
        """Pass over SQLAlchemy's own parser for SQLite, which raises."""
        return lambda value: self.process_result_value(value, dialect)


class IsSpoilt(FunctionElement[bool]):
    """Whether a column holds no readable time. Only SQLite lets a column hold anything else."""

    type = Boolean()
    inherit_cache = True


@compiles(IsSpoilt)
def _never(_element: IsSpoilt, _compiler: SQLCompiler, **_options: Any) -> str:
    return "false"


@compiles(IsSpoilt, "sqlite")
def _unparsed(element: IsSpoilt, compiler: SQLCompiler, **options: Any) -> str:
    return f"(julianday({compiler.process(element.clauses, **options)}) IS NULL)"
