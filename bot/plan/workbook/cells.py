"""Reads the cells of an xlsx file as a spreadsheet stores them, within limits."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from itertools import islice, product
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import ARC_STYLE

from bot.operator_words import words
from bot.plan.mistakes import Mistake, PlanError
from bot.plan.table import read_bytes

MAX_ROWS, MAX_COLUMNS, MAX_CELLS, MAX_PARTS = 5000, 100, 100_000, 500
MAX_UNPACKED_BYTES = 10_000_000
_MAX_TAGS, _MAX_STYLE_TAGS = 400_000, 50_000
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class NoValue:
    """A formula that failed, or that was saved without its result. It must not pass for a blank."""

    shown: str


Value = str | int | float | bool | date | time | timedelta | NoValue


@dataclass(frozen=True)
class Grid:
    rows: dict[int, dict[int, Value]]
    """The cells that hold something, by row and column from 1."""
    merged: dict[tuple[int, int], tuple[int, int]]
    """Each cell that is covered by a filled one, with that one."""


class Spreadsheet:
    """Only the sheets that are asked for are parsed, so any others cost nothing."""

    def __init__(self, path: Path) -> None:
        self._name, content = path.name, read_bytes(path)
        if content.startswith(_OLD_OFFICE):
            raise self._error(words("workbook.old_or_locked"))
        with self._reading():
            if not is_small(ZipFile(io.BytesIO(content))):
                raise self._too_large()
            self._book: Any = load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
            self.visible: dict[str, bool] = {
                sheet.title: sheet.sheet_state == "visible" for sheet in self._book.worksheets
            }

    def grid(self, title: str) -> Grid:
        with self._reading():
            parser = self._parser(title, data_only=False)
            cells = list(islice(_cells(parser), MAX_CELLS + 1))
            if len(cells) > MAX_CELLS:
                raise self._too_large()
            if any(cell["data_type"] == "f" for cell in cells):
                cells = list(map(_result, cells, _cells(self._parser(title, data_only=True))))
            rows: dict[int, dict[int, Value]] = {}
            for cell in (cell for cell in cells if str(cell["value"]).strip() and cell["value"] is not None):
                value = NoValue(cell["value"]) if cell["data_type"] == "e" else cell["value"]
                rows.setdefault(cell["row"], {})[cell["column"]] = value
            if len(rows) > MAX_ROWS or any(max(row) > MAX_COLUMNS for row in rows.values()):
                raise self._too_large()
            spans = parser.merged_cells.mergeCell if parser.merged_cells else ()
            return Grid(rows, self._covered(rows, spans))

    def _parser(self, title: str, data_only: bool) -> Any:
        """The library's sheets either hide merged ranges, or make an object for every cell of one."""
        sheet, book = self._book[title], self._book
        return WorkSheetParser(
            sheet._get_source(),
            sheet._shared_strings,
            data_only,
            book.epoch,
            book._date_formats,
            book._timedelta_formats,
        )

    def _covered(
        self, rows: dict[int, dict[int, Value]], spans: Any
    ) -> dict[tuple[int, int], tuple[int, int]]:
        covered = (
            (at, (span.min_row, span.min_col))
            for span in spans
            if span.min_col in rows.get(span.min_row, ())
            for at in product(
                range(span.min_row, span.max_row + 1), range(span.min_col, min(span.max_col, MAX_COLUMNS) + 1)
            )
        )
        if len(found := list(islice(covered, MAX_CELLS + 1))) > MAX_CELLS:
            raise self._too_large()
        return {at: first for at, first in found if at != first}

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except PlanError:
            raise
        except Exception:  # the library lets every kind of error through
            raise self._error(words("workbook.not_xlsx")) from None

    def _too_large(self) -> PlanError:
        megabytes = MAX_UNPACKED_BYTES // 10**6
        return self._error(
            words(
                "workbook.too_large", rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS, megabytes=megabytes
            )
        )

    def _error(self, cause: str) -> PlanError:
        return PlanError([Mistake(self._name, None, cause)])


def is_small(archive: ZipFile, most_bytes: int = MAX_UNPACKED_BYTES) -> bool:
    """The library's time goes by the tags, and a million of them pack into very little."""
    parts = archive.infolist()
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > most_bytes:
        return False
    tags = {part.filename: archive.open(part).read(part.file_size).count(b"<") for part in parts}
    return sum(tags.values()) <= _MAX_TAGS and tags.get(ARC_STYLE, 0) <= _MAX_STYLE_TAGS


def _cells(parser: Any) -> Iterator[dict[str, Any]]:
    return (cell for _, row in parser.parse() for cell in row)


def _result(cell: dict[str, Any], saved: dict[str, Any]) -> dict[str, Any]:
    """A formula whose result is empty text has no value either, but has the type of text."""
    if cell["data_type"] == "f" and saved["value"] is None and saved["data_type"] != "str":
        return saved | {"value": cell["value"] if isinstance(cell["value"], str) else "=", "data_type": "e"}
    return saved


def as_text(value: Value) -> str:
    """Return what the cell shows, without its formatting."""
    match value:
        case NoValue():
            return value.shown
        case float():
            return f"{value:.15g}"  # the digits that Excel keeps
        case datetime() if value.time() == time():
            return str(value.date())
        case _:
            return str(value)


def check_value(value: Value, may_be_time: bool = False) -> None:
    """Raises ValueError if the cell does not hold what was typed into it."""
    if isinstance(value, NoValue):
        raise ValueError(words("workbook.no_result"))
    if isinstance(value, date | time | timedelta) and not may_be_time:
        raise ValueError(words("workbook.became_a_date"))
