"""Reads a CSV, xlsx or xls file as grids of cells."""

import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from zipfile import ZipFile

import xlrd
from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from bot.plan.roster.cells import Cell, Row
from bot.plan.roster.remarks import ALL, IN_ENGLISH, Remarks, RosterError, unusable
from bot.plan.table import MAX_FILE_BYTES, NumberedRow, rows_with_heading
from bot.plan.workbook.cells import is_small

MAX_ROWS, MAX_COLUMNS = 5000, 100
_MAX_UNPACKED_BYTES = 10 * MAX_FILE_BYTES
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MERGE = re.compile(rb"mergeCell ref=.([A-Z]+[0-9]+:[A-Z]+[0-9]+)")
_SHEET = "シート"

IsHeading = Callable[[list[str]], bool]
_Span = tuple[range, range]


@dataclass(frozen=True)
class Sheet:
    rows: list[NumberedRow]
    """From the first heading on."""
    merged: set[tuple[int, int]] = field(default_factory=set)
    """Row and column of each cell that shows the value of one above it."""
    hidden: set[int] = field(default_factory=set)
    above: list[NumberedRow] = field(default_factory=list)
    """The rows before the first heading."""


@dataclass(frozen=True)
class _Page:
    """A sheet as any of the formats gives it. Rows count from 1 and columns from 0."""

    title: str
    texts: dict[tuple[int, int], str]
    spans: list[_Span] = field(default_factory=list)
    hidden: set[int] = field(default_factory=set)
    visible: bool = True
    struck: set[tuple[int, int]] = field(default_factory=set)


def read_sheet(path: Path, name: str | None, is_heading: IsHeading) -> Sheet:
    return read_sheets(path, name, is_heading, Remarks())[0]


def read_sheets(path: Path, name: str | None, is_heading: IsHeading, remarks: Remarks) -> list[Sheet]:
    """Return the sheet that is named, or those that hold a roster. Of several, it asks which."""
    pages = [page for page in _pages(path, is_heading) if page.texts]
    found = {
        page.title: page
        for page in pages
        if (page.visible or page.title == name) and _first_heading(page, is_heading)
    }
    if not found:
        raise unusable("no_heading")
    chosen = list(found)
    if name in found:
        chosen = [name]
    elif name not in (ALL, IN_ENGLISH[ALL]) and pages[0].title and (name or len(found) > 1):
        answer = remarks.ask(None, "which_sheet", [_SHEET], [ALL, *found], names=list(found))
        remarks.raise_faults()
        chosen = [answer] if answer in found else chosen
    if others := [page.title for page in pages if page.title not in chosen]:
        remarks.note(None, "sheets_ignored", names=others)
    if sum(len({row for row, _ in found[title].texts}) for title in chosen) > MAX_ROWS:
        raise _too_large()
    labelled = [(found[title], title * (len(chosen) > 1)) for title in chosen]
    for page, label in labelled:
        for row, cells in groupby(sorted(page.struck), key=lambda at: at[0]):
            remarks.note(
                Row(row, label), "struck_through", values=[Cell(page.texts[at])[:40] for at in cells]
            )
    return [_sheet(page, label, is_heading) for page, label in labelled]


def _pages(path: Path, is_heading: IsHeading) -> list[_Page]:
    """The content says which kind of file it is, whatever its name does."""
    try:
        with path.open("rb") as file:
            start, size = file.read(4), path.stat().st_size
    except OSError as error:
        raise unusable("unreadable", reason=error.strerror) from None
    if size > MAX_FILE_BYTES:
        raise _too_large()
    if start not in (_ZIP, _OLD_OFFICE):
        rows = rows_with_heading(path, is_heading, str, with_titles=True) or []
        texts = {(row, at): text for row, cells in rows for at, text in enumerate(cells) if text.strip()}
        return [_Page("", texts)]
    try:
        with warnings.catch_warnings(action="ignore"):
            return list(_xlsx(path) if start == _ZIP else _xls(path))
    except RosterError:
        raise
    except Exception:  # the libraries let every kind of error through
        raise (unusable("broken_workbook") if start == _ZIP else unusable("old_workbook")) from None


def _xlsx(path: Path) -> Iterator[_Page]:
    _check_size(path)
    with path.open("rb") as file:
        books = [load_workbook(file, data_only=values) for values in (True, False)]
    for values, formulas in zip(*(book.worksheets for book in books), strict=True):
        # Formatting can stretch a sheet far past its content, so only the cells that exist are visited.
        texts = {
            (row, column - 1): text
            for (row, column), cell in formulas._cells.items()
            if (text := _text(values.cell(row, column).value, cell.value)).strip()
        }
        spans = [
            (range(span.min_row, span.max_row + 1), range(span.min_col - 1, span.max_col))
            for span in values.merged_cells.ranges
        ]
        hidden = {row for row, shape in values.row_dimensions.items() if shape.hidden}
        struck = {(row, column) for row, column in texts if values.cell(row, column + 1).font.strike}
        yield _Page(values.title, texts, spans, hidden, values.sheet_state == "visible", struck)


def _xls(path: Path) -> Iterator[_Page]:
    book = xlrd.open_workbook(
        file_contents=path.read_bytes(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    for sheet in book.sheets():
        texts = {
            (row + 1, column): text
            for row in range(sheet.nrows)
            for column, cell in enumerate(sheet.row(row))
            if (text := _xls_text(cell.ctype, cell.value)).strip()
        }
        spans = [
            (range(top + 1, end + 1), range(left, right)) for top, end, left, right in sheet.merged_cells
        ]
        _check_spans(spans)
        hidden = {row + 1 for row, shape in sheet.rowinfo_map.items() if shape.hidden}
        struck = {
            (row, column)
            for row, column in texts
            if book.font_list[book.xf_list[sheet.cell_xf_index(row - 1, column)].font_index].struck_out
        }
        yield _Page(sheet.name, texts, spans, hidden, not sheet.visibility, struck)


def _xls_text(kind: int, value: object) -> str:
    """An error is stored as a small number, which must not pass for a count."""
    return str(xlrd.error_text_from_code[value]) if kind == xlrd.XL_CELL_ERROR else _text(value, None)


def _check_size(path: Path) -> None:
    """Before the library unpacks it, or makes an object for every cell of a merged range."""
    with ZipFile(path) as archive:
        if not is_small(archive, _MAX_UNPACKED_BYTES):
            raise _too_large()
        parts = (archive.read(part) for part in archive.namelist() if part.endswith(".xml"))
        ranges = [range_boundaries(found.decode()) for part in parts for found in _MERGE.findall(part)]
    _check_spans(
        (range(top, last + 1), range(left, right + 1))
        for left, top, right, last in ranges
        if left and top and right and last
    )


def _check_spans(spans: Iterable[_Span]) -> None:
    if sum(len(rows) * len(columns) for rows, columns in spans) > MAX_ROWS * MAX_COLUMNS:
        raise _too_large()


def _first_heading(page: _Page, is_heading: IsHeading) -> int | None:
    rows: dict[int, list[str]] = {}
    for (row, _), text in sorted(page.texts.items()):
        rows.setdefault(row, []).append(text)
    return next((row for row, texts in rows.items() if is_heading(texts)), None)


def _sheet(page: _Page, label: str, is_heading: IsHeading) -> Sheet:
    width, numbers = max(column for _, column in page.texts) + 1, {row for row, _ in page.texts}
    if width > MAX_COLUMNS:
        raise _too_large()
    origins = {
        (row, column): (rows[0], columns[0])
        for rows, columns in page.spans
        for row in rows
        for column in columns
    }

    def cell(row: Row, column: int) -> Cell:
        top, left = origins.get((row, column), (row, column))
        return Cell(page.texts.get((top, left), ""), row, column, top < row, left < column)

    rows: list[NumberedRow] = [
        (row, [cell(row, column) for column in range(width)])
        for row in (Row(number, label) for number in sorted(numbers))
    ]
    first = _first_heading(page, is_heading) or 0
    merged = {at for at, (top, _) in origins.items() if top < at[0]}
    return Sheet([r for r in rows if r[0] >= first], merged, page.hidden, [r for r in rows if r[0] < first])


def _text(value: object, formula: object) -> str:
    """A formula saved without its result stays a formula, so that it is not taken for a blank."""
    shown = formula if value is None and not _may_be_empty(formula) else value
    if isinstance(shown, float) and shown.is_integer():
        shown = int(shown)
    return "" if shown is None else str(shown)


def _may_be_empty(formula: object) -> bool:
    return isinstance(formula, str) and '""' in formula


def _too_large() -> RosterError:
    return unusable("too_large", megabytes=MAX_FILE_BYTES // 10**6, rows=MAX_ROWS, columns=MAX_COLUMNS)
