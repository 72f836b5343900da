"""A form as rows of cells on a grid, before it is a PDF or a workbook. It is stored in the outbox."""

import dataclasses
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from pydantic import Field

COLUMNS = 24

Value = str | int | None
"""None is unknown, and stays blank."""
Align = Literal["left", "center", "right"]


@dataclass(frozen=True)
class Cell:
    value: Value
    span: int = COLUMNS
    align: Align = "left"
    boxed: bool = True
    size: int = 10
    """In points."""
    qr: bool = False
    """Whether a PDF shows the value as a QR code, as large as the cell allows."""

    @property
    def text(self) -> str:
        return f"{self.value:,}" if isinstance(self.value, int) else self.value or ""


@dataclass(frozen=True)
class Fact:
    """What a row says, by the names in data/forms/placeholders.toml, which a plan's own workbook uses."""

    values: dict[str, Value]
    table: str = ""
    """The list that it is an entry of."""
    key: str = ""
    """With a key, each value also has a fixed name, such as 出動可能.消火."""
    listed: bool = True
    """A total has no row in its list, or a sum over the rows would count it again."""


NEW_COPY = Fact({}, listed=False)
"""What follows is another copy of the form, as each certificate is."""
CAVEATS, TOTAL = "注記", "合計"
SILENT, CONFIRMED = "silent", "confirmed"
"""How many a total leaves out, and whether it stands even so. They are for the reply, and have no box."""


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    lines: int = 1
    """At least this many, to leave room for a pen."""
    starts_page: bool = False
    facts: Annotated[tuple[Fact, ...], Field(exclude=True)] = dataclasses.field(default=(), compare=False)

    def giving(self, *facts: Fact | dict[str, Value]) -> "Row":
        return replace(self, facts=(*self.facts, *(f if isinstance(f, Fact) else Fact(f) for f in facts)))

    def named(self, names: str, table: str = "", key: str = "", listed: bool = True) -> "Row":
        """Name the cells from the left, with spaces between the names. A dash passes over a cell."""
        values = {
            name: cell.value for name, cell in zip(names.split(), self.cells, strict=False) if name != "-"
        }
        return self.giving(Fact(values, table, key, listed))


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Paper:
    name: str
    """Of its file, without the ending."""
    sheets: tuple[Sheet, ...]
    drill: bool
    footer: str


GAP = Row((Cell(None, boxed=False, size=3),))


def title(text: str) -> Row:
    return Row((Cell(text, align="center", boxed=False, size=15),))


def line(text: str, align: Align = "left", size: int = 10) -> Row:
    return Row((Cell(text, align=align, boxed=False, size=size),))


def note(text: str) -> Row:
    return line(text, size=9)


def caveat(text: str) -> Row:
    """Return a note without which a figure would mislead."""
    return note(text).named(CAVEATS)


def field(label: str, value: Value, lines: int = 1, span: int = 6, name: str = "") -> Row:
    """Its value goes by the first line of its label, unless it is given a name."""
    cells = (Cell(label, span), Cell(value, COLUMNS - span))
    return Row(cells, lines).giving({name or label.partition("\n")[0]: value})


def row(spans: Sequence[int], *values: Value, lines: int = 1) -> Row:
    """Numbers go to the right, and cells left over are blank."""
    filled = [*values, *[None] * (len(spans) - len(values))]
    cells = zip(filled, spans, strict=True)
    return Row(tuple(Cell(v, span, "right" if isinstance(v, int) else "left") for v, span in cells), lines)


def heads(spans: Sequence[int], *labels: str) -> Row:
    return Row(tuple(Cell(label, span, "center", size=9) for label, span in zip(labels, spans, strict=True)))


def paged(pages: Iterable[Sequence[Row]]) -> tuple[Row, ...]:
    """Join runs of rows so that each starts a page."""
    rows: list[Row] = []
    for first, *rest in pages:
        rows += [replace(first, starts_page=bool(rows)), *rest]
    return tuple(rows)


def usual_width(character: str) -> float:
    return 0.6 if unicodedata.east_asian_width(character) in ("Na", "H") else 1


def wrap(text: str, ems: float, width_of: Callable[[str], float] = usual_width) -> list[str]:
    """Japanese may break anywhere."""
    lines = []
    for paragraph in text.split("\n"):
        lines.append("")
        used = 0.0
        for character in paragraph:
            if used + width_of(character) > ems and used:
                lines.append("")
                used = 0
            lines[-1] += character
            used += width_of(character)
    return lines
