"""Steps for text pasted from a spreadsheet or a form: rows, columns, labels and empty fields."""

from bot.errors import Refusal
from handlers.commands.reading.report.shapes import Tokens, contains, has, only
from handlers.commands.reading.report.sketch import Sketch, retagged
from handlers.commands.reading.tokens import AMOUNTS, Tag, Token

_CELLS = (*AMOUNTS, Tag.PEOPLE, Tag.NONE, Tag.DASH, Tag.BLANK)
_HEADING = "KIND [SLASH COMMA BLANK FILLER]* KIND [^AMOUNT NOTHING PEOPLE LINE]*"
_RULED_LINES = "(?:LINE [DASH LINK]*(?=LINE))*"
_ROW = "LINE? [^KIND LINE]*"


def read_kinds_across(sketch: Sketch) -> None:
    """Read a row of kinds above a row of numbers, and perhaps a row of people below that."""

    def table(heading: Tokens, row: Tokens, people: Tokens) -> Tokens | None:
        if len(only(row, *AMOUNTS)) < (1 if has(row, Tag.BLANK, Tag.DASH) else 2) or has(heading, Tag.EACH):
            return None
        columns = only(heading, Tag.KIND, Tag.TOTAL, Tag.CREW)
        units, crews = _cells(row, columns), _cells(people, columns) if people else []
        sketch.doubt("table", row)
        read = []
        for at, column in enumerate(columns):
            if column.tag is Tag.CREW:
                read += [retagged(column, Tag.TOTAL), retagged(units[at], Tag.PEOPLE)]
            else:
                read += [column, retagged(units[at], Tag.UNITS)]
                read += [retagged(crew, Tag.PEOPLE) for crew in crews[at : at + 1] if crew.number]
        return [*read, *only(row, Tag.TIME)]

    sketch.rewrite(f"({_HEADING}) {_RULED_LINES} ({_ROW}) (LINE CREW [^KIND LINE]*)? (?=LINE|$)", table)


def read_kinds_down(sketch: Sketch) -> None:
    """Read the last number on each row as people, under a heading that names 人員."""

    def row(units: Tokens, people: Tokens) -> Tokens:
        sketch.doubt("table", [*units, *people])
        return [*units, retagged(people[-1], Tag.PEOPLE)]

    if contains(sketch.tokens, "^[^KIND]* CREW"):
        sketch.rewrite("([KIND TOTAL] [LINK COMMA]* [AMOUNT]) ((?:COMMA? NUMBER){1,2}) (?=LINE|$)", row)


def read_labelled_people(sketch: Sketch) -> None:
    """Read a labelled number such as 「人員：5」 as people."""
    sketch.rewrite("(CREW) LINK* (NUMBER)", lambda label, number: [*label, retagged(number[0], Tag.PEOPLE)])


def read_empty_fields(sketch: Sketch) -> None:
    """Read a kind with a dash, a cross or an empty field after it as likely having no units."""

    def empty(kind: Tokens, marks: Tokens, end: Tokens) -> Tokens | None:
        crossed = marks[-1].text in ("×", "✕", "x") or (marks[-1].text == ":" and not has(end, Tag.KIND))
        if not (crossed or has(marks, Tag.DASH, Tag.BLANK)):
            return None
        sketch.doubt("empty_field", [*kind, *marks], kind[0].kind)
        return [*kind, retagged(marks[0], Tag.NUMBER, 0), *end]

    def dashed(kind: Tokens, dash: Tokens, amount: Tokens) -> Tokens:
        sketch.doubt("unknown_word", dash)
        return [*kind, *amount]

    sketch.rewrite("(KIND) ([LINK DASH BLANK]+) ([BREAK]*) (?=[KIND TOTAL]|$)", empty)
    sketch.rewrite(
        "(KIND) LINK? (FILLER CREW) (LINE|$)",
        lambda kind, marks, end: empty(kind, [retagged(marks[0], Tag.BLANK)], end),
    )
    sketch.rewrite("(KIND LINK?) (DASH) ([AMOUNT])", dashed)


def refuse_blank_form(sketch: Sketch) -> None:
    """Refuse a form that was sent before it was filled in, as that is not a report of no units."""
    empty = sum(doubt.cause == "empty_field" for doubt in sketch.doubts)
    if empty and empty == len(only(sketch.tokens, *AMOUNTS, Tag.NONE, Tag.CANNOT)):
        raise Refusal("no_count")


def _cells(row: Tokens, columns: Tokens) -> list[Token]:
    cells = only(row, *_CELLS)
    while len(cells) > len(columns) and Tag.BLANK in (cells[0].tag, cells[-1].tag):
        cells.pop(0 if cells[0].tag is Tag.BLANK else -1)
    if len(cells) != len(columns):
        raise Refusal("table_mismatch", columns=len(columns), cells=len(cells))
    return cells
