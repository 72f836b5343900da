"""Finds what would go wrong if a workbook were filled in, and what its formulas add up."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from openpyxl.formula.tokenizer import Token

from bot.forms.own import cells
from bot.forms.own.answers import DRILL, Answers, Copy
from bot.forms.own.filling import filled_from
from bot.forms.own.flaws import Flaw
from bot.forms.own.package import local
from bot.forms.own.references import TOTALLING, Area, pieces
from bot.forms.own.sums import can_work_out
from bot.forms.own.template import Page, Place, Template, address, read_template

_MOST_SUGGESTIONS = 30
_ADDING = ("+", "-", "SUM(", "SUBTOTAL(", "SUMIF(", "SUMIFS(", "SUMPRODUCT(")

_Cell = tuple[str, Place]
_Forms = tuple[tuple[str, tuple[str, ...]], ...]
"""The title and the placeholders of each form."""


@dataclass(frozen=True)
class Findings:
    template: Template | None = None
    """None if there are mistakes."""
    mistakes: list[Flaw] = field(default_factory=list)
    warnings: list[Flaw] = field(default_factory=list)
    sums: dict[str, set[str]] = field(default_factory=dict)
    """The placeholders that each formula adds up, by the formula's sheet and cell."""


@lru_cache(maxsize=32)
def inspect(
    content: str,
    known: tuple[str, ...],
    repeating: tuple[tuple[str, str], ...],
    numbers: tuple[str, ...] = (),
    others: _Forms = (),
) -> Findings:
    """Never raises, whatever the file holds. A workbook that passes has been filled in once, as a trial."""
    tables = dict(repeating)
    try:
        template = read_template(content, tables)
        singles = list(_in_single_braces(template, known))  # said beside any mistakes, to be mended at once
        if mistakes := list(_mistakes(template, known, others)):
            return Findings(mistakes=[*mistakes, *singles])
        trial = Copy({}, {table: [{}, {}] for table in tables.values()})
        filled_from(template, Answers(content, tables, (trial, trial), DRILL))
        added = _added(template)
        if mistakes := list(_left_out(template, set().union(*added.values()), set(numbers))):
            return Findings(mistakes=[*mistakes, *singles])
        sums = {
            f"{sheet}!{address(place)}": {
                name for on, box in boxes for name in cells.names_in(template.pages[on].boxes[box])
            }
            for (sheet, place), boxes in added.items()
        }
        return Findings(template, [], [*singles, *_warnings(template)], sums)
    except Flaw as flaw:
        return Findings(mistakes=[flaw])
    except Exception:  # a damaged file can fail in any of the zip, XML and formula readers
        return Findings(mistakes=[Flaw("not_xlsx")])


def _mistakes(template: Template, known: tuple[str, ...], others: _Forms) -> Iterator[Flaw]:
    if not any(page.boxes for page in template.pages.values()):
        yield Flaw("no_placeholders")
    for page in template.pages.values():
        yield from _in_boxes(page, known, others)
        yield from _in_layout(template, page)
        for place, formula in page.formulas.items():
            if flaw := next(_in_formula(template, page, place[0], formula), None):
                yield flaw.at(page.name, address(place))


def _in_boxes(page: Page, known: tuple[str, ...], others: _Forms) -> Iterator[Flaw]:
    unknown = 0
    for place, text in page.boxes.items():
        if cells.BRACES.search(cells.PLACEHOLDER.sub("", text)):
            yield Flaw("braces", text=text[:40]).at(page.name, address(place))
        for name in (name[:60] for name in cells.names_in(text) if name not in known):
            if titles := [title for title, names in others if name in names]:
                yield Flaw("of_another_form", name=name, names=titles).at(page.name, address(place))
                continue
            unknown += 1
            near = get_close_matches(name, known, 1, 0.4) if unknown <= _MOST_SUGGESTIONS else []
            yield Flaw("unknown", name=name, near=near).at(page.name, address(place))


def _in_layout(template: Template, page: Page) -> Iterator[Flaw]:
    for area in page.merged:
        corner = (area.rows[0], area.columns[0])
        for place in (place for place in area.among(page.boxes) if place != corner):
            yield Flaw("covered").at(page.name, address(place))
        for block in page.blocks:
            inside = corner[0] in block and area.rows[-1] in block
            if not inside and 0 < _shared_rows(area, block.first, block.last) < block.height:
                yield Flaw("merged_across", first=block.first, last=block.last).at(page.name, address(corner))
    links = template.package.links(page.part)
    if (page.boxes or page.formulas) and any(link.kind in ("table", "pivotTable") for link in links):
        yield Flaw("table").at(page.name)
    drawings = (template.package.read(link.part) for link in links if link.kind == "drawing")
    texts = [each for root in drawings for each in root.iter() if local(each.tag) == "p"]
    for each in (*texts, *page.tree.iterfind("headerFooter/*")):
        if found := cells.PLACEHOLDER.search("".join(each.itertext())):
            yield Flaw("not_in_cell", text=found[0][:40]).at(page.name)


def _in_formula(template: Template, page: Page, row: int, formula: str) -> Iterator[Flaw]:
    """Yield what could not be kept right when rows repeat. Nothing is guessed."""
    if found := cells.PLACEHOLDER.search(formula):
        yield Flaw("not_in_cell", text=found[0][:40])
    repeats = any(each.blocks for each in template.pages.values())
    home = next((block for block in page.blocks if row in block), None)
    for token, area, function in pieces(formula):
        computed = token.type == Token.FUNC and (
            token.value.upper() in ("INDIRECT(", "OFFSET(") or ":" in token.value
        )
        unread = token.subtype == Token.RANGE and ":" in (area.sheet if area else token.value)
        if repeats and (computed or (unread and "[" not in token.value)):
            yield Flaw("cannot_follow", text=token.value.rstrip("("))
        if area is None or (target := template.pages.get(area.sheet or page.name)) is None:
            continue
        own = home if target is page else None
        ends = ((area.top, area.rows[0]), (area.bottom, area.rows[-1]))
        if own and any(end and "$" not in end and number not in own for end, number in ends):
            yield Flaw("needs_dollar", text=token.value)
        for block in target.blocks:
            shared = _shared_rows(area, block.first, block.last)
            if block is own and (area.single or "$" not in area.top + area.bottom):
                continue
            one_row = len(area.rows) == 1 and function not in TOTALLING and (area.single or not function)
            if shared and (shared < block.height or one_row):
                yield Flaw("needs_sum", text=token.value, first=block.first, last=block.last)


def _shared_rows(area: Area, first: int, last: int) -> int:
    return max(0, min(area.rows[-1], last) - max(area.rows[0], first) + 1)


def _added(template: Template) -> dict[_Cell, set[_Cell]]:
    """Return the boxes that each formula which adds takes in, by itself or through other formulas."""
    boxes: dict[_Cell, set[_Cell]] = {}
    reads: dict[_Cell, set[_Cell]] = {}
    adding = []
    named: dict[str, list[Area | None]] = {}
    for name in template.package.read(template.book).iterfind("definedNames/*"):
        if "!" in (text := name.text or "") and "#REF!" not in text:
            named.setdefault(name.attrib["name"].upper(), []).extend(area for _, area, _ in pieces(text))
    for page in template.pages.values():
        for place, formula in page.formulas.items():
            cell, tokens = (page.name, place), list(pieces(formula))
            boxes[cell], reads[cell] = set(), set()
            adding += [cell] * any(token.value.upper() in _ADDING for token, _, _ in tokens)
            areas = (each for token, area, _ in tokens for each in named.get(token.value.upper(), [area]))
            for area in filter(None, areas):
                if target := template.pages.get(area.sheet or page.name):
                    boxes[cell] |= {(target.name, each) for each in area.among(target.boxes)}
                    reads[cell] |= {(target.name, each) for each in area.among(target.formulas)} - {cell}
    try:
        for cell in TopologicalSorter(reads).static_order():
            boxes[cell].update(*(boxes[each] for each in reads[cell]))
    except CycleError as error:
        sheet, place = error.args[1][0]
        raise Flaw("circular").at(sheet, address(place)) from None
    return {cell: boxes[cell] for cell in adding}


def _left_out(template: Template, added: set[_Cell], numbers: set[str]) -> Iterator[Flaw]:
    """Yield the counts that would be written as text, which a sum passes over without a sign."""
    for sheet, place in sorted(added):
        text = template.pages[sheet].boxes[place]
        if not cells.stands_alone(text) and numbers.intersection(cells.names_in(text)):
            yield Flaw("summed_text").at(sheet, address(place))


def _in_single_braces(template: Template, known: tuple[str, ...]) -> Iterator[Flaw]:
    for page in template.pages.values():
        for place, names in page.singles.items():
            for name in (name for name in dict.fromkeys(names) if name in known):
                yield Flaw("single_braces", name=name, text="{{" + name + "}}").at(page.name, address(place))


def _warnings(template: Template) -> Iterator[Flaw]:
    for page in template.pages.values():
        if later := [address(place) for place, text in page.formulas.items() if not can_work_out(text)]:
            yield Flaw("worked_out_later", number=len(later)).at(page.name, later[0])
        if page.boxes and DRILL not in page.names:
            yield Flaw("no_drill_mark").at(page.name)
