"""Reads a plan's own workbook: its placeholders, formulas and repeating rows."""

from base64 import b64decode
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from openpyxl.formula.translate import Translator
from openpyxl.utils.cell import coordinate_to_tuple, get_column_letter

from bot.forms.own import cells
from bot.forms.own.flaws import Flaw
from bot.forms.own.package import Package, link_attribute
from bot.forms.own.references import Area, Block

MOST_CELLS, MOST_FORMULAS = 100_000, 1_000

Place = tuple[int, int]
"""A row and a column."""


@dataclass(eq=False)
class Page:
    """One worksheet. Each cell in `tree` has its address, and holds its own formula or placeholders."""

    name: str
    position: int
    part: str
    tree: Element
    boxes: dict[Place, str] = field(default_factory=dict)
    """The texts that have double braces."""
    formulas: dict[Place, str] = field(default_factory=dict)
    blocks: list[Block] = field(default_factory=list)
    singles: dict[Place, list[str]] = field(default_factory=dict)
    """The words in single braces, which may have been meant as placeholders."""

    @property
    def names(self) -> set[str]:
        return {name for text in self.boxes.values() for name in cells.names_in(text)}

    @property
    def merged(self) -> list[Area]:
        return [area for each in self.tree.iter("mergeCell") if (area := Area.read(each.attrib["ref"]))]

    def size(self, rows: Block | None = None) -> int:
        own = self.tree.iterfind("sheetData/row")
        return sum(len(row) + 1 for row in own if rows is None or int(row.attrib["r"]) in rows)


@dataclass
class Template:
    package: Package
    book: str
    """The workbook's own part."""
    strings: list[Element]
    pages: dict[str, Page]

    @property
    def names(self) -> set[str]:
        return {name for page in self.pages.values() for name in page.names}


def address(place: Place) -> str:
    return f"{get_column_letter(place[1])}{place[0]}"


def cells_of(tree: Element) -> Iterator[tuple[Place, Element]]:
    return ((coordinate_to_tuple(cell.attrib["r"]), cell) for cell in tree.iterfind("sheetData/row/c"))


def read_template(content: str, tables: Mapping[str, str]) -> Template:
    """`content` is in base64, and `tables` gives the list of each repeating placeholder."""
    package = Package.opened(b64decode(content))
    book = next(link.part for link in package.links("") if link.kind == "officeDocument")
    if not package.type_of(book).endswith("spreadsheetml.sheet.main+xml"):
        raise Flaw("not_xlsx")
    links = {link.id: link for link in package.links(book)}
    shared = (link.part for link in links.values() if link.kind == "sharedStrings")
    strings = [string for part in shared for string in package.read(part).findall("si")]
    pages = {}
    for position, sheet in enumerate(package.read(book).iterfind("sheets/sheet")):
        if (link := links[sheet.attrib[link_attribute(sheet)]]).kind == "worksheet":
            name = sheet.attrib["name"]
            pages[name] = Page(name, position, link.part, package.read(link.part))
    formulas = sum(len(page.tree.findall("sheetData/row/c/f")) for page in pages.values())
    stated = sum(len(page.tree.findall("sheetData/row/c")) for page in pages.values())
    if stated > MOST_CELLS or formulas > MOST_FORMULAS:
        raise Flaw("too_large")
    for page in pages.values():
        _number(page.tree)
        _read_cells(page, strings)
        page.blocks = _blocks(page, tables)
    return Template(package, book, strings, pages)


def _number(tree: Element) -> None:
    """A row or a cell may leave out its address, if it follows the one before."""
    number = 0
    for row in tree.iterfind("sheetData/row"):
        number, column = int(row.get("r", number + 1)), 0
        row.set("r", str(number))
        for cell in row.iterfind("c"):
            column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            cell.set("r", address((number, column)))


def _read_cells(page: Page, strings: list[Element]) -> None:
    shared: dict[str, Translator] = {}
    for place, cell in cells_of(page.tree):
        if (formula := cell.find("f")) is not None:
            if formula.get("t") == "shared":  # Excel stores a formula that was filled down only once
                if formula.text:
                    shared[formula.attrib["si"]] = Translator(f"={formula.text}", address(place))
                formula.text = shared[formula.attrib["si"]].translate_formula(address(place))[1:]
                formula.attrib.clear()
            page.formulas[place] = formula.text or ""
            continue
        index = cell.findtext("v") if cell.get("t") == "s" else None
        string = strings[int(index)] if index else cell.find("is")
        if singles := cells.names_in_single_braces(text := cells.text_of(string)):
            page.singles[place] = singles
        if string is not None and cells.BRACES.search(text):
            page.boxes[place] = text
            cells.empty(cell)
            cell.set("t", "inlineStr")
            cell.insert(0, own := deepcopy(string))
            own.tag = "is"


def _blocks(page: Page, tables: Mapping[str, str]) -> list[Block]:
    """Adjoining rows of one list repeat together, as do the rows that its cells are merged over."""
    bottoms = {(area.rows[0], area.columns[0]): area.rows[-1] for area in page.merged}
    blocks: list[Block] = []
    for place, text in sorted(page.boxes.items()):
        for table in (tables[name] for name in cells.names_in(text) if name in tables):
            first, last = place[0], bottoms.get(place, place[0])
            if blocks and blocks[-1].table == table and first <= blocks[-1].last + 1:
                earlier = blocks.pop()
                first, last = earlier.first, max(last, earlier.last)
            elif blocks and first in blocks[-1]:
                raise Flaw("two_lists", names=[blocks[-1].table, table]).at(page.name, address(place))
            blocks.append(Block(first, last, table))
    return blocks
