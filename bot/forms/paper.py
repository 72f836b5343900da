"""A form as rows of cells on a grid, before it is a PDF or a workbook. It is stored in the outbox."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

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
class Row:
    cells: tuple[Cell, ...]
    lines: int = 1
    """At least this many, to leave room for a pen."""
    starts_page: bool = False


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


def field(label: str, value: Value, lines: int = 1, span: int = 6) -> Row:
    return Row((Cell(label, span), Cell(value, COLUMNS - span)), lines)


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
