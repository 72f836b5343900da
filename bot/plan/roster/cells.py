"""A roster's cells: text that remembers where it stands and how it was laid out."""

import re
from collections.abc import Iterable, Sequence
from typing import Self

from openpyxl.utils import get_column_letter

from bot.plan.table import NumberedRow
from bot.text import normalise

NOTHING = re.compile("[-−ー―‐–—─/×]+|なし|無し?")
_DITTO = re.compile("〃|同上|同|′′|\"|''|々|↑|上に同じ")


class Row(int):
    """A row's number. It has its sheet's name if several sheets are read."""

    sheet: str

    def __new__(cls, number: int, sheet: str = "") -> Self:
        row = super().__new__(cls, number)
        row.sheet = sheet
        return row


class Cell(str):
    """A cell's text in normal form, on one line."""

    row: int
    column: int
    lines: tuple[str, ...]
    from_above: bool
    """It is merged with the cell above, and shows that one's text."""
    from_left: bool

    def __new__(
        cls, text: str, row: int = 0, column: int = 0, from_above: bool = False, from_left: bool = False
    ) -> Self:
        lines = tuple(filter(None, map(normalise, text.splitlines())))
        cell = super().__new__(cls, " ".join(lines))
        cell.row, cell.column, cell.lines = row, column, lines
        cell.from_above, cell.from_left = from_above, from_left
        return cell

    @property
    def address(self) -> str:
        """Return where Excel shows it, such as C5."""
        sheet = sheet_of(self.row)
        return f"{sheet}{'.' * bool(sheet)}{get_column_letter(self.column + 1)}{self.row}"

    @property
    def tight(self) -> str:
        """Return the text without the spaces that spread it over its cell."""
        return self.replace(" ", "")

    @property
    def is_own(self) -> bool:
        return bool(self) and not (self.from_above or self.from_left)

    @property
    def is_void(self) -> bool:
        return not self or NOTHING.fullmatch(self) is not None

    def saying(self, text: str) -> "Cell":
        return Cell(text, self.row, self.column, self.from_above, self.from_left)


def sheet_of(row: int | None) -> str:
    return row.sheet if isinstance(row, Row) else ""


def is_ditto(cell: str) -> bool:
    return _DITTO.fullmatch(cell.replace(" ", "")) is not None


def grid_of(rows: Sequence[NumberedRow], width: int = 0) -> list[list[Cell]]:
    """Return the rows as cells, all of one width."""
    width = max([width, *(len(cells) for _, cells in rows)])
    return [
        [
            cell if isinstance(cell, Cell) else Cell(cell, number, column)
            for column, cell in enumerate([*cells, *[""] * (width - len(cells))])
        ]
        for number, cells in rows
    ]


def numbered(grid: Iterable[Sequence[Cell]]) -> list[NumberedRow]:
    return [(cells[0].row, list(cells)) for cells in grid]
