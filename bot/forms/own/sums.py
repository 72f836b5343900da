"""Stores the result of each formula that only adds, subtracts or repeats a cell.

Excel's Protected View and a chat's preview calculate nothing, and show what is stored. Any other formula is
left with no result, so that the one from the empty workbook is never shown.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from xml.etree.ElementTree import Element, SubElement

from openpyxl.formula.tokenizer import Token

from bot.forms.own import cells
from bot.forms.own.references import Area, pieces
from bot.forms.own.template import Place, cells_of

_Result = float | str | None
_Term = tuple[int, Area | float, bool]
"""A sign, what is added, and whether it is inside SUM, which passes over text."""


class _Unknown(Exception):
    """Only a spreadsheet can say."""


def can_work_out(formula: str) -> bool:
    try:
        list(_terms(formula))
    except _Unknown:
        return False
    return True


def store_results(sheets: Mapping[str, Element], strings: list[Element]) -> None:
    stated = {
        name: {place: cell for place, cell in cells_of(tree) if len(cell)} for name, tree in sheets.items()
    }
    results: dict[tuple[str, Place], _Result] = {}
    begun: set[tuple[str, Place]] = set()

    def value(sheet: str, place: Place) -> _Result:
        cell = stated[sheet][place]
        if (formula := cell.find("f")) is None:
            return _constant(cell, strings)
        if (sheet, place) not in results:
            if (sheet, place) in begun or formula.get("t"):  # it has failed, is circular, or is an array
                raise _Unknown
            begun.add((sheet, place))
            results[sheet, place] = work_out(sheet, formula.text or "")
        return results[sheet, place]

    def work_out(sheet: str, formula: str) -> _Result:
        total = 0.0
        for sign, term, in_sum in _terms(formula):
            if not isinstance(term, Area):
                total += sign * term
                continue
            if (on := term.sheet or sheet) not in stated:
                raise _Unknown
            for each in (value(on, place) for place in term.among(stated[on])):
                if not isinstance(each, str):
                    total += sign * (each or 0)
                elif Area.read(formula):
                    return each
                elif not in_sum:
                    raise _Unknown
        return total

    formulas = [
        (n, p, cell) for n, own in stated.items() for p, cell in own.items() if cell.find("f") is not None
    ]
    for sheet, place, cell in formulas:
        cells.empty(cell)
        with suppress(_Unknown, RecursionError):
            result = value(sheet, place)
            SubElement(cell, "v").text = result if isinstance(result, str) else f"{result:.15g}"
            if isinstance(result, str):
                cell.set("t", "str")


def _constant(cell: Element, strings: list[Element]) -> _Result:
    kind, text = cell.get("t", "n"), cell.findtext("v")
    if kind == "inlineStr":
        return cells.text_of(cell.find("is"))
    if not text:
        return None
    if kind not in ("n", "s"):
        raise _Unknown
    return float(text) if kind == "n" else cells.text_of(strings[int(text)])


def _terms(formula: str) -> Iterator[_Term]:
    signs, sign = [1], 1
    for token, area, function in pieces(formula):
        if token.type in (Token.OP_IN, Token.OP_PRE) and token.value in ("+", "-"):
            sign *= -1 if token.value == "-" else 1
            continue
        if token.value.upper() in ("(", "SUM("):
            signs.append(signs[-1] * sign)
        elif token.subtype == Token.CLOSE:
            signs.pop()
        elif token.subtype == Token.NUMBER:
            yield signs[-1] * sign, float(token.value), False
        elif area and (area.single or function == "SUM"):
            yield signs[-1] * sign, area, function == "SUM"
        elif token.type != Token.SEP:  # a space too, as it may be the operator that intersects two ranges
            raise _Unknown
        sign = 1
