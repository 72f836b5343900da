"""Adds sheets to a workbook for each further copy of a form, as each certificate is."""

from xml.etree.ElementTree import Element, SubElement

from openpyxl.formula.tokenizer import Token

from bot.forms.own.package import link_attribute
from bot.forms.own.references import Moves, pieces
from bot.forms.own.template import Page, Template

_LONGEST_NAME = 31


def changing_pages(template: Template) -> list[Page]:
    """Return the sheets that have placeholders, and those whose formulas may read them."""
    reads: dict[str, set[str]] = {name: set() for name in template.pages}
    for page in template.pages.values():
        for token, area, _ in (piece for formula in page.formulas.values() for piece in pieces(formula)):
            if token.subtype == Token.RANGE:  # a defined name may point anywhere
                reads[page.name] |= {area.sheet} if area else template.pages.keys()
    changing = {page.name for page in template.pages.values() if page.boxes}
    while more := {name for name, own in reads.items() if own & changing} - changing:
        changing |= more
    return [page for page in template.pages.values() if page.name in changing]


def new_names(book: Element, pages: list[Page], number: int) -> dict[str, str]:
    """Name the sheets of a copy as Excel would."""
    taken = {sheet.attrib["name"].lower() for sheet in book.iterfind("sheets/sheet")}
    names = {}
    for page in pages:
        ending = f" ({number})"
        while (name := page.name[: _LONGEST_NAME - len(ending)] + ending).lower() in taken:
            ending += "_"
        taken.add(name.lower())
        names[page.name] = name
    return names


def add_sheet(
    book: Element, links: Element, page: Page, part: str, moves: Moves, names: list[Element]
) -> None:
    """List a copy of a sheet. It gets defined names of its own, which hold its print area among others."""
    (sheets,) = book.iterfind("sheets")
    original, position = sheets[page.position], len(sheets)
    attribute, link = link_attribute(original), f"rIdCopy{position}"
    kind = next(each.attrib["Type"] for each in links if each.get("Id") == original.get(attribute))
    SubElement(links, "Relationship", Id=link, Type=kind, Target=f"/{part}")
    number = max(int(sheet.attrib["sheetId"]) for sheet in sheets) + 1
    changes = {"name": moves.renamed[page.name], "sheetId": str(number), attribute: link}
    SubElement(sheets, "sheet", original.attrib | changes)
    visible = [
        each for scope in (None, str(page.position)) for each in names if each.get("localSheetId") == scope
    ]
    for defined in book.iterfind("definedNames"):
        for each in {each.get("name"): each for each in visible}.values():
            own = SubElement(defined, each.tag, each.attrib | {"localSheetId": str(position)})
            own.text = moves.formula(each.text or "")


def unmark(tree: Element) -> None:
    """Take from a copy what only one sheet may have. Sheets selected together are edited together."""
    for element in (tree, *tree.iterfind("sheetPr"), *tree.iterfind("sheetViews/sheetView")):
        for name in ("xr:uid", "codeName", "tabSelected"):
            element.attrib.pop(name, None)
