"""The first sheet of a plan's workbook: how to use it, and what it lacks."""

from openpyxl.cell.cell import Cell
from openpyxl.styles import Font
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from bot.plan.workbook.layout import labels
from bot.plan.workbook.pages import Mark, Page
from bot.plan.workbook.styles import BOX, COLOURS, DARK, WHITE, fill, fit_to_paper, font, height, put

_NAME_WIDTH, _TEXT_WIDTH = 24, 92


def draw_guide(sheet: Worksheet, title: str, pages: list[Page]) -> None:
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = _NAME_WIDTH, _TEXT_WIDTH
    sheet.sheet_view.showGridLines = False
    fit_to_paper(sheet, landscape=False)
    _across(sheet, 1, title).font = font(14, bold=True, colour=DARK)
    sheet.row_dimensions[1].height = 30
    steps, *advice = labels().guide.removeprefix("# ").split("\n# ")
    _section(sheet, *steps.splitlines())
    if any(page.lacks for page in pages):
        _section(sheet, labels().lacking.name, labels().lacking.note)
        for page in pages:
            for text in page.lacks:
                _link(sheet, page, text)
    for section in advice:
        _section(sheet, *section.splitlines())
    for mark in (Mark.BLANK, Mark.DEFAULT):
        _pair(sheet, "", labels().legend[mark.name.lower()]).fill = fill(COLOURS[mark])
    _section(sheet, labels().contents)
    for page in pages:
        _link(sheet, page, page.note)


def _section(sheet: Worksheet, heading: str, *lines: str) -> None:
    cell = _across(sheet, sheet.max_row + 2, heading)
    cell.font, cell.fill = font(11, bold=True, colour=WHITE), fill(DARK)
    for line in lines:
        _across(sheet, sheet.max_row + 1, line)


def _across(sheet: Worksheet, row: int, text: str) -> Cell:
    sheet.merge_cells(start_row=row, end_row=row, start_column=1, end_column=2)
    sheet.row_dimensions[row].height = height(text, _NAME_WIDTH + _TEXT_WIDTH)
    return put(sheet, row, 1, text)


def _pair(sheet: Worksheet, name: str, text: str) -> Cell:
    row = sheet.max_row + 1
    first, second = put(sheet, row, 1, name), put(sheet, row, 2, text)
    first.border = second.border = BOX
    sheet.row_dimensions[row].height = height(text, _TEXT_WIDTH)
    return first


def _link(sheet: Worksheet, page: Page, text: str) -> None:
    cell = _pair(sheet, page.name, text)
    cell.hyperlink = Hyperlink(cell.coordinate, location=f"'{page.name}'!A1")
    cell.font = Font(name=cell.font.name, size=cell.font.sz, color="0563C1", underline="single")
