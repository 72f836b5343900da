"""One normal form for everything that people type or save."""

import codecs
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

T = TypeVar("T")

_INVISIBLE = {"Cc", "Cf", "Cs"}
_SAME_IN_NAMES = str.maketrans("ヶヵが123456789﨑檮", "ケケケ一二三四五六七八九崎梼")


def normalise(text: str) -> str:
    """Fold widths, drop invisible characters and put the text on one line."""
    visible = "".join(map(_before_folding, text))
    return " ".join(unicodedata.normalize("NFKC", visible).split())


def as_written(text: str) -> str:
    """Drop invisible characters and put the text on one line, but keep its widths and punctuation."""
    visible = (c for c in text if c.isspace() or unicodedata.category(c) not in _INVISIBLE)
    return " ".join("".join(visible).split())


@lru_cache(maxsize=4096)
def _before_folding(character: str) -> str:
    if character.isspace():
        return " "
    category = unicodedata.category(character)
    if category in _INVISIBLE:
        return ""
    # Folding would join 2 and ② into 22.
    return f" {character} " if category == "No" else character


def name_key(name: str) -> str:
    """The form in which names are compared: 茅ケ崎 is 茅ヶ崎, and 第1 is 第一."""
    return name.lower().translate(_SAME_IN_NAMES)


def take_name(text: str, names: Mapping[str, T]) -> tuple[T | None, str]:
    """Split the longest known name off the front of `text`. `names` is keyed by `name_key`."""
    key = name_key(text[:60].replace("İ", "I"))  # the one letter that is longer in lower case
    for end in range(len(key), 0, -1):
        if (found := names.get(key[:end])) is not None:
            around = text[end - 1 : end + 1]
            if not (len(around) == 2 and around.isascii() and around.isalnum()):  # not inside a word
                return found, text[end:].lstrip()
    return None, text


def decode(raw: bytes) -> str:
    """Read bytes as Windows and spreadsheets save them. Raises UnicodeDecodeError otherwise."""
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("cp932")
