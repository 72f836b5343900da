"""Reads a file of a plan as people really save it."""

import csv
import io
from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path

from bot.plan.mistakes import Mistake, PlanError, unknown
from bot.text import as_written, decode, normalise

MAX_FILE_BYTES = 2_000_000
_REMARKS = ("備考", "メモ", "note", "remark", "comment")

NumberedRow = tuple[int, list[str]]


def read_text(path: Path) -> str:
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            raise _error(path, None, f"is larger than the limit of {MAX_FILE_BYTES:,} bytes")
        return decode(path.read_bytes())
    except OSError as error:
        raise _error(path, None, f"cannot be read: {error.strerror}") from None
    except UnicodeDecodeError:
        raise _error(path, None, "is not UTF-8, Shift_JIS or UTF-16 text; save it as CSV UTF-8") from None


def read_table(
    path: Path, columns: Mapping[str, str], mistakes: list[Mistake], prose: Collection[str] = ()
) -> dict[int, dict[str, str]]:
    """Row number to its filled cells. `columns` maps each accepted heading to its field.

    The fields in `prose` are shown to people, and keep their punctuation.
    """
    (heading_row, written), *rows = _from_heading_on(path, columns)
    headings = [normalise(heading) for heading in written]
    fields = [columns.get(_heading_key(heading)) for heading in headings]
    for position, (heading, field) in enumerate(zip(headings, fields, strict=True)):
        if field is None and heading and not _heading_key(heading).startswith(_REMARKS):
            # Ignoring it would let a mistyped 代行 lose every deputy unnoticed.
            cause = unknown("column", heading, columns)
            raise _error(path, heading_row, f"{cause} (a heading that starts with 備考 is ignored)")
        if field is not None and field in fields[:position]:
            raise _error(path, heading_row, f"the column 「{heading}」 appears twice")
    table = {}
    kept = [at for at, field in enumerate(fields) if field in prose]
    for number, written in rows:
        cells = [as_written(cell) if at in kept else normalise(cell) for at, cell in enumerate(written)]
        stray = [cell for at, cell in enumerate(cells) if cell and not any(headings[at : at + 1])]
        if stray:
            mistakes.append(Mistake(path.name, number, f"「{stray[0]}」 stands under no column heading"))
        elif cells != headings and (row := {f: c for f, c in zip(fields, cells, strict=False) if f and c}):
            table[number] = row
    return table


def rows_with_heading(
    path: Path, is_heading: Callable[[list[str]], bool], clean: Callable[[str], str] = normalise
) -> list[NumberedRow] | None:
    """From the heading row on, below any title. Finding that row also finds the separator."""
    text = read_text(path)
    problem = None
    for separator in ",\t;|":
        try:
            rows = list(_rows(path, text, separator, clean))
        except PlanError as error:
            problem = problem or error
            continue
        for position, (_, cells) in enumerate(rows):
            if is_heading(cells):
                return rows[position:]
    if problem:
        raise problem
    return None


def _from_heading_on(path: Path, columns: Mapping[str, str]) -> list[NumberedRow]:
    """Return the rows as they are written."""
    rows = rows_with_heading(path, lambda row: sum(_heading_key(cell) in columns for cell in row) >= 2, str)
    if rows is None:
        expected = ", ".join([heading for heading in columns if not heading.isascii()][:6])
        raise _error(path, None, f"has no heading row; expected columns such as {expected}")
    return rows


def _rows(path: Path, text: str, separator: str, clean: Callable[[str], str]) -> Iterator[NumberedRow]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            yield number, [clean(cell) for cell in cells]
    except csv.Error as error:
        raise _error(path, number + 1, f"is not valid CSV; check the quotation marks ({error})") from None


def _heading_key(heading: str) -> str:
    return normalise(heading).lower().replace(" ", "")


def _error(path: Path, row: int | None, cause: str) -> PlanError:
    return PlanError([Mistake(path.name, row, cause)])
