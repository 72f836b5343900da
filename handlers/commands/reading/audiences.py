"""Reads the words before a notice or a question, which say whom it is for and what it asks of them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.errors import Refusal
from bot.plan.model import Plan
from bot.plan.names import node_names
from bot.text import name_key, take_name
from handlers.commands.reading.layout import EMPTY_CELL, LINE_BREAK
from handlers.commands.reading.words import MAX_NAME

EVERYONE = "全員宛"
_ALL = ("全員", "全体", "全本部", "各本部", "各消防本部", "全消防本部", "全県", "各県", "all")
_OUT = ("出動中", "出動中の本部", "出動本部", "deployed")
_WORD = re.compile(r"(?:宛先 ?:? ?|to: ?)\S+|\S+ (?:宛て?|あて)(?!\S)|\S+", re.IGNORECASE)
_ADDRESSED = re.compile(r"(?:宛先 ?:? ?|to: ?)(.+)|(.+?) ?(?:宛て?|あて)[:、,]?", re.IGNORECASE)
_OPENERS = "【(["
_JOINT = re.compile(" ?(?:[、,・と]|及び|および) ?| ")
_MARK = re.compile(r" ?(?:宛て?|あて)(?:[:、,。】)\]]+|(?=[\s【(])|$)")
_MAYBE_MARK = re.compile(
    r"(?:宛て?|あて|さん|様|殿|各位|御中)[にへ]?[:、,。】)\]]*|[にへ]?(?:[:、,。】)\]]+|(?=\s))"
)
_MISSPELT = re.compile(r"[【(\[]?([^\s:。ぁ-ゖ]{1,80}?)宛て?[:、,。】)\]]+")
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
    """The first words of `text`, if they may be an audience and may be the start of a sentence."""
    as_addressed: str = ""
    """The text with those words marked as its audience."""
    addressees: list[str] = field(default_factory=list)
    """All whom it would then be for."""


def read_heading(text: str, plan: Plan, options: Mapping[str, str]) -> Heading:
    """Take the audience and the `options` off the front of laid-out text.

    A name is the audience if it is marked with 宛, or is a group's whole name and stands as a word by itself.
    """
    heading, settled = Heading(text.strip()), False
    for _ in range(_MOST_WORDS):
        if (found := _WORD.match(heading.text)) is None:
            break
        word, rest = found[0], heading.text[found.end() :].lstrip()
        if chosen := _take_option(heading.text, word, options):
            heading.options.append(chosen[0])
            rest = chosen[1]
        elif addressed := _take_addressees(heading.text, plan, settled):
            for name in addressed[0]:
                _add(heading, name, plan)
            rest, settled = addressed[1], True
        elif settled:
            break
        elif (word.lower() in _OUT or word in plan.groups[1:]) and not _PARTICLE.match(rest):
            _add(heading, word, plan)
        else:
            _doubt_audience(heading, plan, options)
            break
        heading.text = rest
    return heading


def _take_option(text: str, word: str, options: Mapping[str, str]) -> tuple[str, str] | None:
    """Return the option that the text begins with, and the rest. Punctuation can set one off too."""
    for each, option in options.items():
        bare = each.removesuffix(":")
        forms = [f"【{bare}】", f"({bare})", f"[{bare}]", f"{bare}:"]
        forms += [each] if each == word.lower() or each.endswith(("、", "。")) else []
        if form := next((form for form in forms if text[: len(form)].lower() == form), None):
            return option, text[len(form) :].removeprefix(":").lstrip()
    return None


def _take_addressees(text: str, plan: Plan, settled: bool) -> tuple[list[str], str] | None:
    """Return the names that are marked as the audience at the front of the text, and the rest."""
    names, rest = _take_names(text.lstrip(_OPENERS), plan)
    if names and not (names[1:] and names[0].lower() in _ALL) and (mark := _MARK.match(rest)):
        return names, rest[mark.end() :].lstrip()
    word = next(_WORD.finditer(text))
    if marked := _ADDRESSED.fullmatch(word[0]):
        names, rest = re.split("[、,]", marked[1] or marked[2]), text[word.end() :]
    elif not settled and (marked := _MISSPELT.match(text)):  # it is refused, and not sent to everyone
        names, rest = re.split("[、,]", marked[1]), text[marked.end() :]
    return (list(filter(None, names)), rest.lstrip()) if marked else None


def _take_names(text: str, plan: Plan) -> tuple[list[str], str]:
    """Return the list of names that the text begins with, as they were typed, and what follows it."""
    known = {**dict.fromkeys((*_ALL, *_OUT), ""), **node_names(plan)}
    names: list[str] = []
    rest = ahead = text
    while len(names) < _MOST_WORDS and (taken := take_name(ahead, known))[0] is not None:
        names.append(ahead.removesuffix(taken[1]).rstrip())
        rest = ahead[len(names[-1]) :]
        if (joint := _JOINT.match(rest)) is None:
            break
        ahead = rest[joint.end() :]
    return names, rest


def _doubt_audience(heading: Heading, plan: Plan, options: Mapping[str, str]) -> None:
    """Note the names at the front of the text, if they may be whom it is for."""
    names, rest = _take_names(heading.text.lstrip(_OPENERS), plan)
    if any(name.lower() in _ALL for name in names) or not (names and (mark := _MAYBE_MARK.match(rest))):
        return
    if body := rest[mark.end() :].lstrip():
        heading.unsure = "、".join(names)
        heading.as_addressed = f"{heading.unsure}宛 {body}"
        heading.addressees = [*heading.names, *read_heading(heading.as_addressed, plan, options).names]


def as_written(text: str) -> str:
    """Return laid-out text with plain line breaks."""
    return text.replace(LINE_BREAK, "\n").replace(EMPTY_CELL, " ").strip()


def _add(heading: Heading, word: str, plan: Plan) -> None:
    if word.lower() in _OUT:
        heading.only_out = True
    elif name := node_names(plan).get(name_key(word)):
        heading.names.append(name)
    elif word.lower() not in _ALL:
        raise Refusal("unknown_name", word=word[:MAX_NAME])
