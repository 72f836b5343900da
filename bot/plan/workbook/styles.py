"""How the cells of a plan's workbook look."""

from math import ceil
from unicodedata import east_asian_width

from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from bot.plan.workbook.pages import Mark

HEADING_ROW = 2
TEXT = "@"
"""In a cell of this format Excel keeps a leading 0, and does not take 2-2 for a date."""
DARK, PALE, WHITE = "1F3864", "D9E2F3", "FFFFFF"
COLOURS = {Mark.BLANK: "FFF099", Mark.DEFAULT: "FCE0C8", Mark.FIXED: "F2F2F2"}
WRAPPED = Alignment(vertical="center", wrap_text=True)
CENTRED = Alignment(horizontal="center", vertical="center", wrap_text=True)
LEFT = Alignment(horizontal="left", vertical="center", wrap_text=True)
_TALLEST_ROW = 409
_LINE = Side(style="thin", color="BFBFBF")
BOX = Border(_LINE, _LINE, _LINE, _LINE)


def font(size: int = 10, bold: bool = False, colour: str = "000000") -> Font:
    return Font(name="游ゴシック", size=size, bold=bold, color=colour)


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=colour, end_color=colour)


_PLAIN = font()


def put(sheet: Worksheet, row: int, column: int, value: str | int | float) -> Cell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    if not isinstance(value, str):
        cell.value = value
    elif value:
        cell.value = ILLEGAL_CHARACTERS_RE.sub("", value)
        cell.data_type = "s"  # the library would store text that starts with = as a formula
    cell.font, cell.alignment = _PLAIN, WRAPPED
    return cell


def length(text: str) -> int:
    """Return the text's length in half-width characters."""
    return sum(2 if east_asian_width(character) in "WFA" else 1 for character in text)


def height(text: str, width: float) -> float:
    """Return the points that a text needs. Not every spreadsheet fits a row to its text on opening."""
    lines = sum(ceil(length(line) / width) or 1 for line in text.split("\n"))
    return min(16 * lines + 5, _TALLEST_ROW)


def fit_to_paper(sheet: Worksheet, landscape: bool) -> None:
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = int(sheet.PAPERSIZE_A4), 0
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_margins = PageMargins(left=0.5, right=0.5, top=0.8, bottom=0.5, header=0.4)
