"""Finds the placeholders in a cell's text, and writes values in their place."""

import re
from collections.abc import Mapping
from itertools import accumulate
from xml.etree.ElementTree import Element, SubElement

from bot.forms.own.answers import spelt
from bot.forms.paper import Value

PLACEHOLDER = re.compile(r"[{｛]{2}([^{}｛｝]*)[}｝]{2}")
_SINGLE = re.compile(r"(?<![{｛])[{｛]([^{}｛｝]*)[}｝](?![}｝])")
BRACES = re.compile(r"[{｛]{2}|[}｝]{2}")
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_MOST_CHARACTERS = 32_767


def runs(string: Element) -> list[Element]:
    """Return the pieces of a string's text, without the readings that Japanese Excel keeps beside it."""
    return [*string.findall("t"), *string.findall("r/t")]


def text_of(string: Element | None) -> str:
    return "" if string is None else "".join(run.text or "" for run in runs(string))


def names_in(text: str) -> list[str]:
    return [spelt(name) for name in PLACEHOLDER.findall(text)]


def names_in_single_braces(text: str) -> list[str]:
    return [spelt(name) for name in _SINGLE.findall(PLACEHOLDER.sub("", text))]


def stands_alone(text: str) -> bool:
    return bool(PLACEHOLDER.fullmatch(text.strip()))


def empty(cell: Element) -> None:
    """Take out the value and keep the style."""
    cell[:] = [child for child in cell if child.tag not in ("v", "is")]
    cell.attrib.pop("t", None)


def fill(cell: Element, values: Mapping[str, Value]) -> None:
    """A number that stands alone is written as a number. Text is stored as text, and is not read again."""
    string = cell.find("is")
    assert string is not None
    text = text_of(string)
    value = values.get(names_in(text)[0])
    if stands_alone(text) and (isinstance(value, int) or not value):
        empty(cell)
        if isinstance(value, int):
            SubElement(cell, "v").text = str(value)
        return
    characters = list(text)
    for match in PLACEHOLDER.finditer(text):  # a value takes the font of its first brace
        value = values.get(spelt(match[1]))
        shown = (
            f"{value:,}" if isinstance(value, int) else _ESCAPE.sub("_x005F_", _NOT_XML.sub("", value or ""))
        )
        characters[match.start() : match.end()] = [shown, *[""] * (len(match[0]) - 1)]
    ends, room = list(accumulate(len(run.text or "") for run in runs(string))), _MOST_CHARACTERS
    for run, start, end in zip(runs(string), [0, *ends], ends, strict=False):
        run.text = "".join(characters[start:end])[:room]
        run.set("xml:space", "preserve")
        room -= len(run.text)
    string[:] = [child for child in string if child.tag != "rPh"]
