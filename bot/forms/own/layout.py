"""Moves what is attached to a sheet's rows when some of them repeat."""

import re
from xml.etree.ElementTree import Element

from bot.forms.own.package import Package, local
from bot.forms.own.references import Area, Moves, Stretch

_RULES = ("conditionalFormatting", "dataValidation")
_NOTE_ROW = re.compile(rb"(<\w+:Row>)(\d+)")
_NOTE_ANCHOR = re.compile(rb"(<\w+:Anchor>\s*(?:\d+,\s*){2})(\d+)((?:,\s*\d+){3},\s*)(\d+)")


def move_layout(tree: Element, sheet: str, moves: Moves) -> None:
    """Move the merged cells, links, rules, page breaks and controls of a sheet."""
    stretch = moves.sheets[sheet]
    for part in (part for part in tree if part.tag != "sheetData"):
        if part.tag in ("mergeCells", "hyperlinks"):
            _repeat(part, stretch)
        elif part.tag == "rowBreaks":
            for each in part:
                each.set("id", str(stretch.last(int(each.get("id", 0)))))
        else:
            for each in part.iter():
                if local(each.tag) in _RULES:
                    _move_rule(each, sheet, moves)
                for name in {"ref", "sqref"} & each.attrib.keys():
                    each.set(name, _covering(each.attrib[name], stretch))
                if local(each.tag) == "sqref":
                    each.text = _covering(each.text or "", stretch)
            _move_anchors(part, stretch)


def move_attached(package: Package, part: str, sheet: str, moves: Moves) -> None:
    """Move the shapes, pictures, charts and notes of a sheet. They are not repeated."""
    stretch = moves.sheets[sheet]
    for link in package.links(part):
        if link.kind == "drawing":
            for chart in (each.part for each in package.links(link.part) if each.kind == "chart"):
                root = package.read(chart)
                for each in (each for each in root.iter() if local(each.tag) == "f"):
                    each.text = moves.formula(each.text or "")
                package.write(chart, root)
        if not stretch.blocks:
            continue
        if link.kind in ("drawing", "comments", "threadedComment"):
            root = package.read(link.part)
            _move_anchors(root, stretch)
            for each in root.iter():
                if area := Area.read(each.get("ref", "")):
                    each.set("ref", stretch.each(area)[0])
            package.write(link.part, root)
        elif link.kind == "vmlDrawing":
            package.parts[link.part] = _moved_notes(package.parts[link.part], stretch)


def _repeat(parent: Element, stretch: Stretch) -> None:
    children, parent[:] = list(parent), []
    for child in children:
        area = Area.read(child.attrib["ref"])
        for reference in stretch.each(area) if area else [child.attrib["ref"]]:
            parent.append(Element(child.tag, child.attrib | {"ref": reference}))
    if "count" in parent.attrib:
        parent.set("count", str(len(parent)))


def _covering(references: str, stretch: Stretch) -> str:
    moved = []
    for text in references.split():
        area = Area.read(text)
        block = stretch.block_at(area.rows[0]) if area else None
        if area and block and len(area.rows) < block.height:
            moved += stretch.each(area)
        else:
            moved.append(stretch.whole(area) if area else text)
    return " ".join(moved)


def _move_rule(rule: Element, sheet: str, moves: Moves) -> None:
    """A rule's formula is written as seen from the first cell that it applies to."""
    stated = rule.get("sqref") or "".join(each.text or "" for each in rule if local(each.tag) == "sqref")
    first = Area.read(stated.partition(" ")[0])
    for each in rule.iter():
        if local(each.tag) in ("f", "formula", "formula1", "formula2") and each.text and not len(each):
            each.text = moves.formula(each.text, sheet, first.rows[0] if first else 0)


def _move_anchors(root: Element, stretch: Stretch) -> None:
    for corner in (each for each in root.iter() if local(each.tag) in ("from", "to")):
        for row in (each for each in corner if local(each.tag) == "row"):
            row.text = str(stretch.row(int(row.text or 0) + 1) - 1)


def _moved_notes(drawing: bytes, stretch: Stretch) -> bytes:
    """These drawings are not always well-formed XML. Like anchors, they count rows from 0."""

    def moved(row: bytes) -> bytes:
        return b"%d" % (stretch.row(int(row) + 1) - 1)

    drawing = _NOTE_ROW.sub(lambda found: found[1] + moved(found[2]), drawing)
    return _NOTE_ANCHOR.sub(lambda found: found[1] + moved(found[2]) + found[3] + moved(found[4]), drawing)
