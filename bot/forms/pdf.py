"""Draws a form on A4, in plain black for the fax, with its own font embedded."""

from functools import cache
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

import segno
from fpdf import FPDF

from bot.forms.font import write_font
from bot.forms.paper import COLUMNS, Cell, Paper, Row, wrap

# In mm.
_LEFT, _TOP, _WIDTH, _BOTTOM = 15, 16, 180, 280
_PADDING, _TIGHTEST, _POINT = 1.0, 0.4, 0.3528
_LEADING = 1.3
_NO_GLYPH = "〓"
_ON_ANY_PAGE = _NO_GLYPH + "【訓練】0123456789頁 "


def as_pdf(paper: Paper) -> bytes:
    texts = [cell.text for sheet in paper.sheets for row in sheet.rows for cell in row.cells]
    with TemporaryDirectory() as folder:
        font = Path(folder) / "form.ttf"
        pen = _Pen(paper, font, write_font(set("".join([*texts, paper.footer, _ON_ANY_PAGE])), font))
        for sheet in paper.sheets:
            padding = pen.padding_for(sheet.rows)
            for number, row in enumerate(sheet.rows):
                pen.draw(row, padding, new_page=row.starts_page or not number)
        return bytes(pen.pdf.output())


class _Pen:
    def __init__(self, paper: Paper, font: Path, ems: dict[str, float]) -> None:
        self._paper, self._ems, self._y = paper, ems, 0.0
        self._lines = cache(self._wrapped)  # each cell is measured before it is drawn
        self.pdf = FPDF(format="A4")
        self.pdf.set_title(paper.name)
        self.pdf.set_lang("ja")
        self.pdf.set_auto_page_break(False)
        self.pdf.add_font("noto", fname=font)
        self.pdf.set_font("noto", size=10)
        self.pdf.set_line_width(0.25)

    def padding_for(self, rows: tuple[Row, ...]) -> float:
        """Less than usual where that saves a second page."""
        spare = _BOTTOM - _TOP - 1 - sum(map(self._text_height, rows))
        fitting = spare / (2 * len(rows) or 1)
        return fitting if _TIGHTEST <= fitting < _PADDING else _PADDING

    def draw(self, row: Row, padding: float, new_page: bool) -> None:
        height = self._text_height(row) + 2 * padding
        if new_page or self._y + height > _BOTTOM:
            self._turn_page()
        x = float(_LEFT)
        for cell in row.cells:
            lines = [] if cell.qr else self._lines(cell)
            if cell.qr:
                self._draw_qr(cell, x, height)
            if cell.boxed:
                self.pdf.rect(x, self._y, _width(cell), height)
            top = self._y + (height - len(lines) * _pitch(cell)) / 2
            for number, text in enumerate(lines):
                self._write(cell, text, x, top + number * _pitch(cell))
            x += _width(cell)
        self._y += height

    def _draw_qr(self, cell: Cell, x: float, height: float) -> None:
        """The picture brings its own white margin, and is large enough that no printer blurs it."""
        segno.make_qr(cell.text, error="m").save(picture := BytesIO(), kind="png", scale=16)
        side = min(_width(cell), height)
        self.pdf.image(picture, x + (_width(cell) - side) / 2, self._y + (height - side) / 2, side, side)

    def _text_height(self, row: Row) -> float:
        return max(max(len(self._lines(cell)), row.lines) * _pitch(cell) for cell in row.cells)

    def _turn_page(self) -> None:
        """Faxed pages come apart, so each says what it belongs to."""
        self.pdf.add_page()
        self._y = _TOP
        if self._paper.drill:
            self._write(Cell(None, align="center", size=16), "【訓練】", _LEFT, _TOP - 8)
        self._write(Cell(None, size=8), self._printable(self._paper.footer), _LEFT, _BOTTOM + 2)
        self._write(Cell(None, align="right", size=8), f"{self.pdf.page}頁", _LEFT, _BOTTOM + 2)

    def _write(self, cell: Cell, text: str, x: float, top: float) -> None:
        if text:
            spare = _width(cell) - 2 * _PADDING - sum(self._ems[c] for c in text) * cell.size * _POINT
            self.pdf.set_font_size(cell.size)
            indent = spare * {"left": 0, "center": 0.5, "right": 1}[cell.align]
            self.pdf.text(x + _PADDING + indent, top + 0.79 * _pitch(cell), text)

    def _wrapped(self, cell: Cell) -> list[str]:
        ems = (_width(cell) - 2 * _PADDING) / (cell.size * _POINT)
        return wrap(self._printable(cell.text), ems, self._ems.__getitem__)

    def _printable(self, text: str) -> str:
        return "".join(c if c in self._ems or c == "\n" else _NO_GLYPH for c in text)


def _width(cell: Cell) -> float:
    return _WIDTH * cell.span / COLUMNS


def _pitch(cell: Cell) -> float:
    return cell.size * _POINT * _LEADING
