"""Reads the words before a notice or a question, which say whom it is for and what it asks of them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.errors import Refusal
from bot.plan.model import Plan
from bot.plan.names import node_names
from bot.text import name_key
from handlers.commands.reading.layout import EMPTY_CELL, LINE_BREAK
from handlers.commands.reading.words import MAX_NAME

EVERYONE = "全員宛"
_ALL = ("全員", "全体", "全本部", "各本部", "各消防本部", "全消防本部", "全県", "各県", "all")
_OUT = ("出動中", "出動中の本部", "出動本部", "deployed")
_WORD = re.compile(r"(?:宛先 ?:? ?|to: ?)\S+|\S+ (?:宛て?|あて)(?!\S)|\S+", re.IGNORECASE)
_ADDRESSED = re.compile(r"(?:宛先 ?:? ?|to: ?)(.+)|(.+?) ?(?:宛て?|あて)[:、,]?", re.IGNORECASE)
_PARTICLE = re.compile("(?:の|で|は|が|を|に|と|も|へ|から|まで|より|方面|周辺|付近|管内)")
_MOST_WORDS = 30


@dataclass
class Heading:
    text: str
    """What is left to be sent."""
    names: list[str] = field(default_factory=list)
    only_out: bool = False
    options: list[str] = field(default_factory=list)
    unsure: str = ""
    """The first word of `text`, if it may be an audience and may be the start of a sentence."""


def read_heading(text: str, plan: Plan, options: Mapping[str, str]) -> Heading:
    """Take the audience and the `options` off the front of laid-out text.

    A name is the audience if it is marked with 宛, or is a group's whole name and stands as a word by itself.
    """
    heading, settled = Heading(text.strip()), False
    for _ in range(_MOST_WORDS):
        if (found := _WORD.match(heading.text)) is None:
            break
        word, rest = found[0], heading.text[found.end() :].lstrip()
        if option := options.get(word.lower()):
            heading.options.append(option)
        elif marked := _ADDRESSED.fullmatch(word):
            for name in filter(None, re.split("[、,]", marked[1] or marked[2])):
                _add(heading, name, plan)
            settled = True
        elif settled or not _is_name(word, plan):
            break
        elif _PARTICLE.match(rest) or not (word.lower() in _OUT or word in plan.groups[1:]):
            heading.unsure = word if rest else ""
            break
        else:
            _add(heading, word, plan)
        heading.text = rest
    return heading


def as_written(text: str) -> str:
    """Return laid-out text with plain line breaks."""
    return text.replace(LINE_BREAK, "\n").replace(EMPTY_CELL, " ").strip()


def _is_name(word: str, plan: Plan) -> bool:
    return word.lower() in _OUT or name_key(word) in node_names(plan)


def _add(heading: Heading, word: str, plan: Plan) -> None:
    if word.lower() in _OUT:
        heading.only_out = True
    elif name := node_names(plan).get(name_key(word)):
        heading.names.append(name)
    elif word.lower() not in _ALL:
        raise Refusal("unknown_name", word=word[:MAX_NAME])
