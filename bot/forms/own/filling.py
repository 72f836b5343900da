"""Writes the answers into a plan's own workbook."""

from copy import deepcopy
from dataclasses import replace
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import coordinate_to_tuple

from bot.forms.own import cells, copies
from bot.forms.own.answers import DRILL, Answers, Copy
from bot.forms.own.layout import move_attached, move_layout
from bot.forms.own.package import Package, ensure, links_part
from bot.forms.own.references import Area, Moves, Stretch
from bot.forms.own.sums import store_results
from bot.forms.own.template import Page, Template, address, read_template

MOST_FILLED_CELLS = 500_000

_AFTER_CALCULATION = """oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing
    fileRecoveryPr webPublishObjects extLst"""
_AFTER_HEADER = """rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing
    legacyDrawing legacyDrawingHF drawingHF picture oleObjects AlternateContent controls webPublishItems
    tableParts extLst"""
_HEADERS = ["oddHeader", "oddFooter", "evenHeader", "evenFooter", "firstHeader", "firstFooter"]


def filled(answers: Answers) -> bytes:
    return filled_from(read_template(answers.workbook, answers.tables), answers)


def fits(template: Template, answers: Answers) -> bool:
    pages = copies.changing_pages(template)
    repeated = (
        page.size(block) * sum(len(copy.tables.get(block.table, ())) for copy in answers.copies)
        for page in pages
        for block in page.blocks
    )
    return sum(page.size() for page in pages) * len(answers.copies) + sum(repeated) <= MOST_FILLED_CELLS


def filled_from(template: Template, answers: Answers) -> bytes:
    source, package = template.package, Package(template.package.parts)
    for link in (link for link in package.links(template.book) if link.kind == "calcChain"):
        package.drop(template.book, link)  # it lists the formulas by their old places
    book, links = package.read(template.book), package.read(links_part(template.book))
    names, changing = deepcopy(book.findall("definedNames/*")), copies.changing_pages(template)
    written: dict[str, tuple[str, Element]] = {}
    for number, copy in enumerate(answers.copies, 1):
        stretches = {name: _stretch(page, copy) for name, page in template.pages.items()}
        moves = Moves(stretches, copies.new_names(book, changing, number) if number > 1 else {})
        for name in book.iterfind("definedNames/*") if number == 1 else ():
            name.text = moves.formula(name.text or "")
        for page in changing if number > 1 else template.pages.values():
            tree, part = _filled_page(page, copy, moves), page.part
            if number > 1:
                part = package.copy_from(source, part, number)
                copies.add_sheet(book, links, page, part, moves, names)
                copies.unmark(tree)
            if answers.drill_mark and page in changing and DRILL not in page.names:
                _mark_header(tree, answers.drill_mark)
            move_attached(package, part, page.name, moves)
            written[moves.renamed.get(page.name, page.name)] = part, tree
    store_results({name: tree for name, (_, tree) in written.items()}, template.strings)
    for part, tree in written.values():
        package.write(part, tree)
    ensure(book, "calcPr", _AFTER_CALCULATION).set("fullCalcOnLoad", "1")
    package.write(template.book, book)
    package.write(links_part(template.book), links)
    return package.saved()


def _stretch(page: Page, copy: Copy) -> Stretch:
    """An empty list leaves one blank row."""
    return Stretch(tuple(replace(b, times=len(copy.tables.get(b.table, ())) or 1) for b in page.blocks))


def _filled_page(page: Page, copy: Copy, moves: Moves) -> Element:
    tree, stretch = deepcopy(page.tree), moves.sheets[page.name]
    (data,) = tree.iterfind("sheetData")
    rows = {}
    for original in data:
        number = int(original.attrib["r"])
        block = stretch.block_at(number)
        for n, entry in enumerate((copy.tables.get(block.table) if block else None) or [{}]):
            row, moved = deepcopy(original) if block else original, stretch.row(number, n)
            row.set("r", str(moved))
            rows[moved] = row
            for cell in row.iterfind("c"):
                place = coordinate_to_tuple(cell.attrib["r"])
                cell.set("r", address((moved, place[1])))
                if place in page.boxes:
                    cells.fill(cell, copy.values | entry)
                for formula in cell.iterfind("f"):
                    formula.text = moves.formula(formula.text or "", page.name, number, n)
                    if area := Area.read(formula.get("ref", "")):
                        formula.set("ref", area.on_rows(moved, moved + len(area.rows) - 1))
    data[:] = [rows[number] for number in sorted(rows)]
    move_layout(tree, page.name, moves)
    return tree


def _mark_header(tree: Element, mark: str) -> None:
    """A drill's paper must never pass for a real one, so a sheet with no box for the mark has it printed."""
    headers = ensure(tree, "headerFooter", _AFTER_HEADER)
    for tag in _HEADERS[::2]:
        header = ensure(headers, tag, " ".join(_HEADERS[_HEADERS.index(tag) + 1 :]))
        text = header.text or ""
        if "&C" in text:
            header.text = text.replace("&C", f"&C{mark}", 1)
        else:  # text that names no section is in the centre
            header.text = f"&C{mark}{text}"
