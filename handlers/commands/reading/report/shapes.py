"""Regular expressions over tokens, written with the names of tags: `KIND LINK? [AMOUNT]`.

AMOUNT, NOTHING, BREAK and QUIET stand for several tags, so they go in square brackets.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from operator import attrgetter

from handlers.commands.reading.tokens import AMOUNTS, BREAKS, NOTHING, QUIET, Tag, Token

Tokens = list[Token]

_LETTERS = {tag: chr(0x4E00 + tag.value) for tag in Tag}
_TAG = attrgetter("tag")
_SETS = {"AMOUNT": AMOUNTS, "NOTHING": NOTHING, "BREAK": BREAKS, "QUIET": QUIET}


def has(tokens: Iterable[Token], *tags: Tag) -> bool:
    return not set(tags).isdisjoint(map(_TAG, tokens))


def only(tokens: Iterable[Token], *tags: Tag) -> Tokens:
    return [token for token in tokens if token.tag in tags]


def contains(tokens: Sequence[Token], shape: str) -> bool:
    return _compiled(shape).search(_spelt(tokens)) is not None


def find(tokens: Tokens, shape: str) -> list[Tokens]:
    return [tokens[found.start() : found.end()] for found in _compiled(shape).finditer(_spelt(tokens))]


def rewrite(tokens: Tokens, shape: str, change: Callable[..., Tokens | None]) -> Tokens:
    """Replace each match with what `change` makes of its groups. None leaves that match as it is."""
    pattern, spelt = _compiled(shape), _spelt(tokens)
    if not pattern.search(spelt):
        return list(tokens)
    result, at = [], 0
    for found in pattern.finditer(spelt):
        groups = (tokens[start:end] for start, end in map(found.span, range(1, found.re.groups + 1)))
        if (changed := change(*groups)) is not None:
            result += [*tokens[at : found.start()], *changed]
            at = found.end()
    return [*result, *tokens[at:]]


def _spelt(tokens: Sequence[Token]) -> str:
    return "".join(map(_LETTERS.__getitem__, map(_TAG, tokens)))


@cache
def _compiled(shape: str) -> re.Pattern[str]:
    def letters(name: re.Match[str]) -> str:
        return "".join(_LETTERS[tag] for tag in _SETS.get(name[0]) or [Tag[name[0]]])

    return re.compile(re.sub("[A-Z_]{2,}", letters, shape).replace(" ", ""))
