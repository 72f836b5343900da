"""Reads a file of a plan as people really save it, and writes a table so that Excel opens it unharmed."""

import csv
import io
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from bot.operator_words import words
from bot.plan.mistakes import Mistake, PlanError, unknown, unreadable
from bot.text import as_written, decode, normalise

MAX_FILE_BYTES = 2_000_000
_REMARKS = ("備考", "メモ", "note", "remark", "comment")

NumberedRow = tuple[int, list[str]]


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise _error(path, None, unreadable(error)) from None
    if len(content) > MAX_FILE_BYTES:
        raise _error(path, None, words("mistake.too_large", limit=f"{MAX_FILE_BYTES:,}"))
    return content


def read_text(path: Path) -> str:
    try:
        return decode(read_bytes(path))
    except UnicodeDecodeError:
        raise _error(path, None, words("mistake.not_text")) from None


def read_table(
    path: Path, columns: Mapping[str, str], mistakes: list[Mistake], prose: Collection[str] = ()
) -> dict[int, dict[str, str]]:
    """Return the `filled_cells` of a CSV file."""
    return filled_cells(path.name, from_heading_on(path, columns), columns, mistakes, prose)


def write_table(path: Path, rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:  # the mark is for Excel
        csv.writer(file).writerows(map(_as_text, row) for row in rows)


def _as_text(cell: str) -> str:
    """After a space, which reading drops, Excel takes nothing for a formula."""
    return f" {cell}" if re.match(r"\s*[=+@-].", cell, re.DOTALL) else cell


def filled_cells(
    file: str,
    from_heading: Sequence[NumberedRow],
    columns: Mapping[str, str],
    mistakes: list[Mistake],
    prose: Collection[str] = (),
) -> dict[int, dict[str, str]]:
    """Row number to its filled cells. `columns` maps each accepted heading to its field.

    The fields in `prose` are shown to people, and keep their punctuation.
    """
    (heading_row, written), *rows = from_heading
    headings = [normalise(heading) for heading in written]
    fields = [columns.get(heading_key(heading)) for heading in headings]
    for position, (heading, field) in enumerate(zip(headings, fields, strict=True)):
        if field is None and heading and not is_remark(heading):
            # Ignoring it would let a mistyped 代行 lose every deputy unnoticed.
            cause = words("mistake.stray_column", cause=unknown("column", heading, columns))
            raise PlanError([Mistake(file, heading_row, cause, position + 1)])
        if field is not None and field in fields[:position]:
            cause = words("mistake.column_twice", heading=heading)
            raise PlanError([Mistake(file, heading_row, cause, position + 1)])
    table = {}
    kept = [at for at, field in enumerate(fields) if field in prose]
    for number, written in rows:
        cells = [as_written(cell) if at in kept else normalise(cell) for at, cell in enumerate(written)]
        stray = [at for at, cell in enumerate(cells) if cell and not any(headings[at : at + 1])]
        if stray:
            cause = words("mistake.no_column", value=cells[stray[0]])
            mistakes.append(Mistake(file, number, cause, stray[0] + 1))
        elif cells != headings and (row := {f: c for f, c in zip(fields, cells, strict=False) if f and c}):
            table[number] = row
    return table


def rows_with_heading(
    path: Path,
    is_heading: Callable[[list[str]], bool],
    clean: Callable[[str], str] = normalise,
    with_titles: bool = False,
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
                return rows if with_titles else rows[position:]
    if problem:
        raise problem
    return None


def from_heading_on(path: Path, columns: Mapping[str, str]) -> list[NumberedRow]:
    """Return the rows as they are written."""
    rows = rows_with_heading(path, lambda row: is_heading_row(row, columns), str)
    if rows is None:
        raise _error(path, None, no_heading(columns))
    return rows


def is_heading_row(row: Iterable[str], columns: Mapping[str, str]) -> bool:
    return sum(heading_key(cell) in columns for cell in row) >= 2


def no_heading(columns: Mapping[str, str]) -> str:
    return words("mistake.no_heading", names=[heading for heading in columns if not heading.isascii()][:6])


def is_remark(heading: str) -> bool:
    return heading_key(heading).startswith(_REMARKS)


def _rows(path: Path, text: str, separator: str, clean: Callable[[str], str]) -> Iterator[NumberedRow]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            yield number, [clean(cell) for cell in cells]
    except csv.Error as error:
        raise _error(path, number + 1, words("mistake.not_csv", reason=str(error))) from None


def heading_key(heading: str) -> str:
    return normalise(heading).lower().replace(" ", "")


def _error(path: Path, row: int | None, cause: str) -> PlanError:
    return PlanError([Mistake(path.name, row, cause)])
