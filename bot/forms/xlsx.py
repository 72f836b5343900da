"""Writes a form as a workbook that prints on A4."""

import io
from functools import cache

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, NamedStyle, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from bot.forms.paper import COLUMNS, Align, Cell, Paper, Row, line, wrap

_COLUMN_CHARACTERS, _COLUMN_POINTS = 3.6, 19.5
_TALLEST_ROW = 409
_THIN = Side(style="thin")
_BOX = Border(_THIN, _THIN, _THIN, _THIN)


def as_xlsx(paper: Paper) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])

    @cache
    def style(align: Align, boxed: bool, size: int) -> str:
        alignment = Alignment(horizontal=align, vertical="center", wrap_text=True)
        font, border = Font(name="游ゴシック", size=size), _BOX if boxed else Border()
        book.add_named_style(named := NamedStyle(f"{align} {boxed} {size}", font, None, border, alignment))
        return named.name

    for sheet in paper.sheets:
        page = _page(book.create_sheet(sheet.name[:31]), paper)
        rows = [line("【訓練】", "center", 16)] * paper.drill + list(sheet.rows)
        for number, row in enumerate(rows, 1):
            first = 1
            for cell in row.cells:
                _put(page, number, first, cell, style(cell.align, cell.boxed, cell.size))
                first += cell.span
            page.row_dimensions[number].height = _height(row)
            if row.starts_page:
                page.row_breaks.append(Break(id=number - 1))
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def _page(page: Worksheet, paper: Paper) -> Worksheet:
    page.page_setup.paperSize, page.page_setup.fitToHeight = int(page.PAPERSIZE_A4), 0
    page.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    page.page_margins = PageMargins(left=0.6, right=0.6, top=0.5, bottom=0.7, footer=0.3)
    page.sheet_view.showGridLines = False
    page.print_title_rows = "1:1" if paper.drill else None
    assert page.oddFooter is not None
    page.oddFooter.left.text, page.oddFooter.left.size = paper.footer.replace("&", "&&"), 8
    for column in range(1, COLUMNS + 1):
        page.column_dimensions[get_column_letter(column)].width = _COLUMN_CHARACTERS
    return page


def _put(page: Worksheet, number: int, first: int, cell: Cell, style: str) -> None:
    last = first + cell.span - 1
    for column in range(first, (last if cell.boxed else first) + 1):
        page.cell(number, column).style = style
    if isinstance(cell.value, int):
        page.cell(number, first, cell.value).number_format = "#,##0"
    elif cell.value:
        # The library would store typed text that starts with = as a formula.
        page.cell(number, first, ILLEGAL_CHARACTERS_RE.sub("", cell.value)).data_type = "s"
    if last > first:  # `merge_cells` compares each range with all before it, which takes minutes
        page.merged_cells.ranges.add(CellRange(min_row=number, max_row=number, min_col=first, max_col=last))


def _height(row: Row) -> float:
    """Excel does not fit a row to merged cells by itself."""

    def points(cell: Cell) -> float:
        lines = wrap(cell.text, (cell.span * _COLUMN_POINTS - 4) / cell.size)
        return max(len(lines), row.lines) * cell.size * 1.4 + 4

    return min(max(map(points, row.cells)), _TALLEST_ROW)
