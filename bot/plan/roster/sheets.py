"""Reads a CSV or xlsx roster as rows of text, from its heading row on."""

import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries
from openpyxl.worksheet.worksheet import Worksheet

from bot.plan.roster.remarks import RosterError, unusable
from bot.plan.table import MAX_FILE_BYTES, NumberedRow, rows_with_heading
from bot.text import normalise

MAX_ROWS, MAX_COLUMNS = 5000, 100
_MAX_UNPACKED_BYTES = 10 * MAX_FILE_BYTES
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]+[0-9]+:[A-Z]+[0-9]+)")

IsHeading = Callable[[list[str]], bool]


@dataclass(frozen=True)
class Sheet:
    rows: list[NumberedRow]
    merged: set[tuple[int, int]] = field(default_factory=set)
    """Row and column of each cell that shows the value of one above it."""
    hidden: set[int] = field(default_factory=set)


def read_sheet(path: Path, name: str | None, is_heading: IsHeading) -> Sheet:
    """The content says which kind of file it is, whatever its name does."""
    try:
        with path.open("rb") as file:
            start, size = file.read(4), path.stat().st_size
    except OSError as error:
        raise unusable("unreadable", reason=error.strerror) from None
    if size > MAX_FILE_BYTES:
        raise _too_large()
    if start == _OLD_OFFICE:
        raise unusable("old_workbook")
    if start == _ZIP:
        return _from_workbook(path, name, is_heading)
    if (rows := rows_with_heading(path, is_heading)) is None:
        raise unusable("no_heading")
    if sum(any(cells) for _, cells in rows) > MAX_ROWS:
        raise _too_large()
    return Sheet(rows)


def _from_workbook(path: Path, name: str | None, is_heading: IsHeading) -> Sheet:
    try:
        _check_size(path)
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            books = [load_workbook(file, data_only=values) for values in (True, False)]
    except RosterError:
        raise
    except Exception:  # the library lets every kind of error through
        raise unusable("broken_workbook") from None
    found = {
        values.title: sheet
        for values, formulas in zip(*(book.worksheets for book in books), strict=True)
        if (values.title == name or values.sheet_state == "visible")
        and (sheet := _from_worksheet(values, formulas, is_heading))
    }
    if not found:
        raise unusable("no_heading")
    if name not in found and (name or len(found) > 1):
        raise unusable("which_sheet", names=list(found))
    return found[name] if name else next(iter(found.values()))


def _check_size(path: Path) -> None:
    """Before the library unpacks it, or makes an object for every cell of a merged range."""
    with ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
            raise _too_large()
        parts = (archive.read(part) for part in archive.namelist() if part.endswith(".xml"))
        ranges = [range_boundaries(found.decode()) for part in parts for found in _MERGE.findall(part)]
    areas = (
        (right - left + 1) * (last - top + 1)
        for left, top, right, last in ranges
        if left and top and right and last
    )
    if sum(areas) > MAX_ROWS * MAX_COLUMNS:
        raise _too_large()


def _from_worksheet(values: Worksheet, formulas: Worksheet, is_heading: IsHeading) -> Sheet | None:
    # Formatting can stretch a sheet far past its content, so only the cells that exist are visited.
    cells = {at: _text(values.cell(*at).value, cell.value) for at, cell in formulas._cells.items()}
    cells = {at: text for at, text in cells.items() if text}
    merged = set()
    for span in values.merged_cells.ranges:
        for row in range(span.min_row + 1, span.max_row + 1):
            if text := cells.get((span.min_row, span.min_col)):
                cells[row, span.min_col] = text
                merged.add((row, span.min_col - 1))
    numbers, width = sorted({row for row, _ in cells}), max((column for _, column in cells), default=0)
    columns = range(1, min(width, MAX_COLUMNS) + 1)
    rows = [(row, [cells.get((row, column), "") for column in columns]) for row in numbers[:MAX_ROWS]]
    first = next((position for position, (_, row) in enumerate(rows) if is_heading(row)), None)
    if first is None:
        return None
    if len(numbers) > MAX_ROWS or width > MAX_COLUMNS:
        raise _too_large()
    return Sheet(rows[first:], merged, {row for row in numbers if values.row_dimensions[row].hidden})


def _text(value: object, formula: object) -> str:
    """A formula saved without its result stays a formula, so that it is not taken for a blank."""
    shown = formula if value is None and not _may_be_empty(formula) else value
    if isinstance(shown, float) and shown.is_integer():
        shown = int(shown)
    return "" if shown is None else normalise(str(shown))


def _may_be_empty(formula: object) -> bool:
    return isinstance(formula, str) and '""' in formula


def _too_large() -> RosterError:
    return unusable("too_large", megabytes=MAX_FILE_BYTES // 10**6, rows=MAX_ROWS, columns=MAX_COLUMNS)
