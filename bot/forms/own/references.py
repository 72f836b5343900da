"""Where a cell reference points once rows have been repeated."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from openpyxl.formula.tokenizer import Token, Tokenizer
from openpyxl.utils.cell import column_index_from_string, quote_sheetname

LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
TOTALLING = {"SUM", "SUBTOTAL", "COUNT", "COUNTA", "MAX", "MIN", "AVERAGE"}
"""The functions in which one cell of a repeating row stands for that cell in every copy."""

_END = r"(\$?[A-Z]{1,3})?(\$?\d+)?"
_AREA = re.compile(rf"(?:('(?:[^']|'')+'|[^'!]+)!)?{_END}(?::{_END})?")


@dataclass(frozen=True)
class Block:
    """Rows that repeat together, once for each entry of a list."""

    first: int
    last: int
    table: str
    times: int = 1

    @property
    def height(self) -> int:
        return self.last - self.first + 1

    def __contains__(self, row: int) -> bool:
        return self.first <= row <= self.last


@dataclass(frozen=True)
class Area:
    """A cell or a range. Each end is as it was written, with any $, and is empty in A:A or 1:1."""

    sheet: str
    left: str
    top: str
    right: str
    bottom: str
    single: bool

    @staticmethod
    def read(text: str) -> "Area | None":
        """Return None for a name, or anything else that is no plain reference."""
        if not (match := _AREA.fullmatch(text)):
            return None
        sheet, left, top, right, bottom = match.groups("")
        sheet = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
        if right or bottom:
            return Area(sheet, left, top, right, bottom, False)
        return Area(sheet, left, top, left, top, True) if left and top else None

    @property
    def rows(self) -> range:
        return range(int(self.top.lstrip("$") or 1), int(self.bottom.lstrip("$") or LAST_ROW) + 1)

    @property
    def columns(self) -> range:
        if not self.left:
            return range(1, _LAST_COLUMN + 1)
        first, last = (column_index_from_string(end.lstrip("$")) for end in (self.left, self.right))
        return range(first, last + 1)

    def among(self, places: Collection[tuple[int, int]]) -> list[tuple[int, int]]:
        """Return those of these rows and columns that lie inside."""
        rows, columns = self.rows, self.columns
        if len(rows) * len(columns) < len(places):
            return [(row, column) for row in rows for column in columns if (row, column) in places]
        return [place for place in places if place[0] in rows and place[1] in columns]

    def on_rows(self, top: int, bottom: int) -> str:
        """Return it written without its sheet."""
        if not self.top:
            return f"{self.left}:{self.right}"
        start = f"{self.left}{'$' * self.top.startswith('$')}{top}"
        end = f"{self.right}{'$' * self.bottom.startswith('$')}{min(bottom, LAST_ROW)}"
        return start if self.single and top == bottom else f"{start}:{end}"


@dataclass(frozen=True)
class Stretch:
    """How one sheet's rows move."""

    blocks: tuple[Block, ...] = ()

    def block_at(self, row: int) -> Block | None:
        return next((block for block in self.blocks if row in block), None)

    def row(self, row: int, copy: int = 0) -> int:
        added = sum(block.height * (block.times - 1) for block in self.blocks if block.last < row)
        return row + added + (copy * block.height if (block := self.block_at(row)) else 0)

    def last(self, row: int) -> int:
        return self.row(row, block.times - 1 if (block := self.block_at(row)) else 0)

    def whole(self, area: Area) -> str:
        """Return the area with every copy of its rows in it."""
        return area.on_rows(self.row(area.rows[0]), self.last(area.rows[-1]))

    def each(self, area: Area) -> list[str]:
        """Return one area for each copy if it lies in repeating rows, and otherwise the whole."""
        top, bottom = area.rows[0], area.rows[-1]
        if (block := self.block_at(top)) and bottom in block:
            return [area.on_rows(self.row(top, n), self.row(bottom, n)) for n in range(block.times)]
        return [self.whole(area)]


@dataclass(frozen=True)
class Moves:
    """How the rows of every sheet move, and what the sheets are called in this copy of the form."""

    sheets: dict[str, Stretch]
    renamed: dict[str, str] = field(default_factory=dict)

    def formula(self, text: str, sheet: str = "", row: int = 0, copy: int = 0) -> str:
        """Rewrite a formula that stands on this row. In repeating rows, a relative row is the copy's own."""
        home = self.sheets[sheet].block_at(row) if sheet else None
        written = []
        for token, area, _ in pieces(text):
            if area is None or (stretch := self.sheets.get(area.sheet or sheet)) is None:
                written.append(token.value)
                continue
            top, bottom = stretch.row(area.rows[0]), stretch.last(area.rows[-1])
            if home and area.sheet in ("", sheet):
                if area.rows[0] in home and (area.single or "$" not in area.top):
                    top = stretch.row(area.rows[0], copy)
                if area.rows[-1] in home and (area.single or "$" not in area.bottom):
                    bottom = stretch.row(area.rows[-1], copy)
            prefix = quote_sheetname(self.renamed.get(area.sheet, area.sheet)) + "!" if area.sheet else ""
            written.append(prefix + area.on_rows(top, bottom))
        return "".join(written)


def pieces(formula: str) -> Iterator[tuple[Token, Area | None, str]]:
    """Yield each token, the area that it names, and the function that it is a whole argument of."""
    tokens = Tokenizer(f"={formula}").items
    solid = [token for token in tokens if token.type != Token.WSPACE]
    neighbours = {id(token): solid[max(n - 1, 0) : n + 2] for n, token in enumerate(solid)}
    calls = [""]
    for token in tokens:
        if token.subtype == Token.OPEN:
            calls.append(token.value[:-1].upper())
        elif token.subtype == Token.CLOSE:
            calls.pop()
        if token.subtype != Token.RANGE:
            yield token, None, ""
        else:
            alone = not any(each.type.startswith("OPERATOR") for each in neighbours[id(token)])
            yield token, Area.read(token.value), calls[-1] * alone
