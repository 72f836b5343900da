"""Parses the agency's XML, which is never trusted."""

import re
from datetime import UTC, datetime
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from bot.errors import SetupError
from bot.operator_words import words
from bot.text import decode, normalise

MAX_BYTES = 5_000_000
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*\?>")


class Broken(Exception):
    """Its text says what is wrong."""


def read_file(path: Path) -> bytes:
    """A little past the limit, for `parse` to refuse."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise SetupError(
            words("cli.unreadable", file=path, cause=getattr(error, "strerror", error))
        ) from None


def parse(raw: bytes, root: str) -> Element:
    """Namespaces are dropped. A file that was saved again may no longer be in the encoding it declares."""
    if len(raw) > MAX_BYTES:
        raise Broken(f"it is larger than the limit of {MAX_BYTES:,} bytes")
    try:
        document: Element = fromstring(_DECLARATION.sub("", decode(raw)), forbid_dtd=True)
    except UnicodeError:
        raise Broken("it is not UTF-8, Shift_JIS or UTF-16 text") from None
    except DefusedXmlException:
        raise Broken("it declares a document type or entities, which the agency never does") from None
    except ParseError as error:
        raise Broken(f"it is not well-formed XML ({error})") from None
    for element in document.iter():
        element.tag = element.tag.rpartition("}")[2]
    if document.tag != root:
        raise Broken(f"it is a <{document.tag[:40]}>, not a <{root}>")
    return document


def text(element: Element, path: str) -> str:
    return normalise((element.findtext(path) or "")[:200])


def required(element: Element, path: str) -> str:
    if not (found := text(element, path)):
        raise Broken(f"it has no {path}")
    return found


def number(element: Element, path: str) -> int:
    if not re.fullmatch("[0-9]{1,9}", found := required(element, path)):
        raise Broken(f"its {path} 「{found}」 is not a number")
    return int(found)


def time(element: Element, path: str) -> datetime:
    found = required(element, path)
    try:
        read = datetime.fromisoformat(found)
    except ValueError:
        read = None
    if read is None or read.tzinfo is None or not 1900 <= read.year <= 2999:
        raise Broken(f"its {path} 「{found}」 is not a time with its zone")
    return read.astimezone(UTC)  # an offset with seconds in it could be stored, but not read back
