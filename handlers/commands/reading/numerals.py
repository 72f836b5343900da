"""Reads numbers and their counters, and recognises things with digits in them that are not counts."""

import re
from functools import cache

from handlers.commands.reading.vocabulary import Tag, any_of, data_file, listed

_KANJI = "〇一二三四五六七八九"


def shape_at(table: str, text: str, at: int) -> tuple[Tag, str, int] | None:
    """Return the tag, meaning and end of the shape that starts here, from one table of shapes.toml."""
    pattern, meanings = _shapes(table)
    found = pattern.match(text, at)
    return (*meanings[(found.lastindex or 0) - 1], found.end()) if found and found.end() > at else None


@cache
def part(pattern: str) -> re.Pattern[str]:
    """Compile a pattern, filling in each `<name>` from the parts in shapes.toml."""
    return re.compile(re.sub("<([a-z]+)>", lambda name: data_file("shapes")["parts"][name[1]], pattern))


@cache
def _shapes(table: str) -> tuple[re.Pattern[str], list[tuple[Tag, str]]]:
    shapes = data_file("shapes")[table]
    meanings = [(Tag[shape["tag"].upper()], shape.get("meaning", "")) for shape in shapes]
    return part("|".join(f"({shape['pattern']})" for shape in shapes)), meanings


@cache
def number_pattern() -> re.Pattern[str]:
    """Return the pattern of a number and its counter. The group that matched last names the counter."""
    counters = data_file("words")["counters"]
    lists = {name: counters[name] for name in ("people", "units", "other")}
    lists |= {f"{name}_slip": words for name, words in counters["slips"].items()}
    # Only 隊 and 名 may stand apart from their number: the 本 of 「1 本部名」 is no counter.
    groups = (
        f"(?P<{name}>{' ?' * (name in ('people', 'units'))}(?:{any_of(listed(words))})(?![員長数]))"
        for name, words in lists.items()
    )
    return re.compile(f"(?P<digits>{part('<numeral>').pattern})(?:{'|'.join(groups)})?")


def value_of(numeral: str) -> int | None:
    """Return a numeral's value, or None for kanji that make no one number.

    二三 is "two or three", and 〇 may be a tick.
    """
    if numeral.isascii():
        return int(numeral)
    digit = f"[{_KANJI[1:]}]"
    written = re.fullmatch(f"(?:({digit}?)(百))?(?:({digit}?)(十))?({digit}?)", numeral)
    if written is None:
        return None
    hundreds, has_hundreds, tens, has_tens, ones = written.groups("")
    return (
        100 * _KANJI.index(hundreds or "一") * bool(has_hundreds)
        + 10 * _KANJI.index(tens or "一") * bool(has_tens)
        + _KANJI.index(ones or "〇")
    )
