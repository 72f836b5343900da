"""Draws a plan's workbook."""

import io

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from bot.operator_words import speaking
from bot.plan.files import PlanFiles
from bot.plan.model import Plan
from bot.plan.workbook import styles
from bot.plan.workbook.choices import Choices, drop_downs
from bot.plan.workbook.guide import draw_guide
from bot.plan.workbook.layout import CHOICES, GUIDE, labels
from bot.plan.workbook.pages import Cell, Column, Mark, Page, pages_of
from bot.plan.workbook.styles import HEADING_ROW, fill, font, put

_RULED_ROWS, _ROOM_TO_GROW = 5, 200
_NOTE_WIDTH, _WIDEST_COLUMN = 130, 80


def as_workbook(files: PlanFiles, plan: Plan, mounted: dict[int, str]) -> bytes:
    with speaking("ja"):
        pages = pages_of(files, plan, mounted)
    book = Workbook()
    book.worksheets[0].title = GUIDE
    draw_guide(book.worksheets[0], f"{plan.name}の計画", pages)
    for page in pages:
        _draw(book.create_sheet(page.name), page)
    _list_choices(book, drop_downs(plan), {page.key: page for page in pages})
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def _draw(sheet: Worksheet, page: Page) -> None:
    first, spare = HEADING_ROW + 1, [[Cell() for _ in page.columns]] * (_RULED_ROWS * page.grows)
    widths = [_width(page, at) for at in range(len(page.columns))]
    for at, (column, width) in enumerate(zip(page.columns, widths, strict=True), 1):
        letter = get_column_letter(at)
        sheet.column_dimensions[letter].width = width
        if not column.numeric:
            sheet.column_dimensions[letter].number_format = styles.TEXT
        _heading(sheet, at, column)
        _offer(sheet, f"{letter}{first}:{letter}{first + len(page.rows) + _ROOM_TO_GROW}", column)
    for number, row in enumerate([*page.rows, *spare], first):
        for at, column in enumerate(page.columns, 1):
            _cell(sheet, number, at, row[at - 1] if at <= len(row) else Cell(), column)
        _fade(sheet, number, row, page.columns)
        needed = max(styles.height(str(cell.value), width) for cell, width in zip(row, widths, strict=False))
        if needed > styles.height("", widths[0]):  # a row of one line is left to grow as it is typed in
            sheet.row_dimensions[number].height = needed

    span = next((n for n in range(1, len(widths)) if sum(widths[:n]) >= _NOTE_WIDTH), len(widths))
    sheet.merge_cells(start_row=1, end_row=1, start_column=1, end_column=span)
    put(sheet, 1, 1, page.note).font = font(colour=styles.DARK)
    sheet.row_dimensions[1].height = styles.height(page.note, sum(widths[:span])) + 6
    sheet.row_dimensions[HEADING_ROW].height = 24
    sheet.freeze_panes = f"{'B' if page.columns[0].required else 'A'}{first}"
    sheet.print_title_rows = f"{HEADING_ROW}:{HEADING_ROW}"
    styles.fit_to_paper(sheet, landscape=True)
    assert sheet.oddHeader is not None
    sheet.oddHeader.left.text = "&A"
    if page.lacks:
        sheet.sheet_properties.tabColor = "FFC000"


def _width(page: Page, at: int) -> int:
    """A column is widened where its longest text would take more than four lines."""
    longest = max((styles.length(str(row[at].value)) for row in page.rows if at < len(row)), default=0)
    return max(page.columns[at].label.width, min(longest // 4, _WIDEST_COLUMN))


def _heading(sheet: Worksheet, at: int, column: Column) -> None:
    cell = put(sheet, HEADING_ROW, at, column.label.name)
    cell.font = font(bold=True, colour=styles.WHITE if column.required else styles.DARK)
    cell.fill = fill(styles.DARK if column.required else styles.PALE)
    cell.border, cell.alignment = styles.BOX, styles.CENTRED
    cell.comment = Comment(column.label.note, "kinentai", height=130, width=320)


def _cell(sheet: Worksheet, row: int, at: int, own: Cell, column: Column) -> None:
    cell = put(sheet, row, at, own.value)
    cell.border, cell.alignment = styles.BOX, styles.CENTRED if column.numeric else styles.LEFT
    if not (own.column or column).numeric:
        cell.number_format = styles.TEXT
    if own.mark:
        cell.fill = fill(styles.COLOURS[own.mark])
    if own.column:
        _offer(sheet, cell.coordinate, own.column)


def _fade(sheet: Worksheet, number: int, row: list[Cell], columns: list[Column]) -> None:
    """Take a cell's colour away once it is filled in. One count is enough for all those of its row."""
    counts = [get_column_letter(at) for at, column in enumerate(columns, 1) if column.counts]
    for at, (cell, column) in enumerate(zip(row, columns, strict=False), 1):
        here = f"{get_column_letter(at)}{number}"
        if cell.mark is Mark.DEFAULT:  # the default is in the next column
            done = f'AND({here}<>"",{here}&""<>{get_column_letter(at + 1)}{number})'
        elif cell.mark is Mark.BLANK:
            done = f"COUNTA({counts[0]}{number}:{counts[-1]}{number})>0" if column.counts else f'{here}<>""'
        else:
            continue
        white = DifferentialStyle(fill=fill(styles.WHITE))
        sheet.conditional_formatting.add(here, Rule("expression", formula=[done], dxf=white))


def _offer(sheet: Worksheet, cells: str, column: Column) -> None:
    """A list only warns, as a cell may hold a short name, and says nothing where it may hold several."""
    if column.label.choices:
        offer = DataValidation(type="list", formula1=_list_name(column.label.choices), allow_blank=True)
        offer.showErrorMessage, offer.errorStyle, offer.error = (
            not column.many,
            "warning",
            labels().not_listed,
        )
        offer.add(cells)
        sheet.add_data_validation(offer)


def _list_choices(book: Workbook, lists: dict[str, Choices], pages: dict[str, Page]) -> None:
    sheet = book.create_sheet(CHOICES)
    sheet.sheet_state = "hidden"
    for at, (name, choices) in enumerate(lists.items(), 1):
        letter, last = get_column_letter(at), len(choices.fixed)
        for row, word in enumerate(choices.fixed, 1):
            put(sheet, row, at, word)
        cells = f"'{CHOICES}'!${letter}$1:${letter}${last}"
        if page := pages.get(choices.sheet):
            # INDEX, unlike a reference to the cell, survives the deletion of its row.
            for row in range(1, len(page.rows) + _ROOM_TO_GROW):
                sheet.cell(last + row, at, f"=INDEX('{page.name}'!$A:$A,{HEADING_ROW + row})&\"\"")
            whole = f"'{CHOICES}'!${letter}$1:${letter}${last + len(page.rows) + _ROOM_TO_GROW}"
            cells = f"OFFSET('{CHOICES}'!${letter}$1,0,0,MAX(1,COUNTIF({whole},\"?*\")),1)"
        book.defined_names[_list_name(name)] = DefinedName(_list_name(name), attr_text=cells)


def _list_name(choices: str) -> str:
    return f"list_{choices}"
