"""The words that the reader of counts knows, loaded from data/reading and the plan."""

import re
import tomllib
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import cache, lru_cache
from typing import Any, NamedTuple

from bot.plan.model import Plan, Term
from bot.plan.names import force_names, node_names
from bot.resources import DATA


class Tag(IntEnum):
    """The part that a word plays. Its name in lower case is its list in words.toml."""

    # The grammar of a count is written in these.
    KIND = auto()
    NUMBER = auto()
    UNITS = auto()
    """A number with a counter such as 隊 or 台."""
    PEOPLE = auto()
    TIME = auto()
    NONE = auto()
    CANNOT = auto()
    """A word like NONE that can only be about sending units: 出せません."""
    TOTAL = auto()
    ADD = auto()
    TASK_FORCE = auto()
    AMONG = auto()
    EACH = auto()
    LINK = auto()
    SLASH = auto()
    OPEN = auto()
    CLOSE = auto()

    # These never change a number, and the grammar passes over them.
    FILLER = auto()
    REPORTING = auto()
    """A word such as 報告 or 回答, which shows that the message is meant for the bot."""
    GO = auto()
    ABLE = auto()
    """A word saying that the units can go, so the count is the available one."""
    WENT = auto()
    """A word saying that the units have gone, so the count is the dispatched one."""
    CREW = auto()
    """A label such as 人員, after which a bare number is people."""
    SIGNATURE = auto()
    LINE = auto()
    STOP = auto()
    COMMA = auto()
    DASH = auto()
    BLANK = auto()
    """An empty cell of a pasted table."""

    # The grammar refuses these. In a report, the steps in `report/` deal with them first.
    NAME = auto()
    FORCE = auto()
    HONORIFIC = auto()
    KEYWORD = auto()
    ANSWER = auto()
    """An answer in words, such as 了解, 到着 or 帰署."""
    MARKER = auto()
    """The number of an item in a list."""
    QUOTE = auto()
    UNTICKED = auto()
    DATE = auto()
    CALL_SIGN = auto()
    APIECE = auto()
    INSTEAD = auto()
    """A mark after which comes a correction of what went before: 消火2→1."""
    REASON = auto()
    """A word that ends a phrase which explains or qualifies the count."""
    QUESTION = auto()
    CONDITION = auto()
    HEDGE = auto()
    NEGATIVE = auto()
    PENDING = auto()
    BUSY = auto()
    """A word saying that the units in its phrase are not free, unless the phrase then says they can go."""
    TALK = auto()
    """A word showing that its phrase is about something other than this call."""
    FAULT = auto()
    """A number that cannot be a count, such as a range."""
    UNKNOWN = auto()


class Word(NamedTuple):
    tag: Tag
    meaning: str = ""
    """A kind's or a force's key, a node's name, a number, or the name of a keyword or an answer."""
    vehicle: bool = False
    guessed: bool = False


@dataclass(frozen=True, eq=False)
class Vocabulary:
    words: dict[str, Word]
    names: dict[str, Word]
    """The plan's nodes and forces, by `name_key`."""
    lengths: dict[str, set[int]]
    """For each first two characters, the lengths of the words and names that start with them."""


@cache
def data_file(name: str) -> dict[str, Any]:
    return tomllib.loads((DATA / "reading" / f"{name}.toml").read_text(encoding="utf-8"))


def listed(words: str) -> list[str]:
    """Return the words of one list in a data file."""
    escapes = {"\\n": "\n", "\\t": "\t"}
    return [escapes.get(word) or (word if ":" in word else word.replace("_", " ")) for word in words.split()]


def any_of(words: list[str]) -> str:
    """Return a pattern for the longest of these words. An English one must not run on into more letters."""
    ordered = sorted(words, key=len, reverse=True)
    return "|".join(re.escape(word) + "(?![a-z])" * ("a" <= word[-1] <= "z") for word in ordered)


def continues_word(rest: str) -> bool:
    """Return whether the text after a command's name makes a longer word of it, as 可能 does after 出動."""
    return _endings().match(rest) is not None


def puts_off(word: str) -> bool:
    """Return whether this word says that a thing has yet to happen, even with a space before it."""
    return word.removesuffix("です") in listed(data_file("words")["longer_words"]["put_off"])


@cache
def _endings() -> re.Pattern[str]:
    endings = listed(data_file("words")["longer_words"]["endings"])
    single, longer = [e for e in endings if len(e) == 1], [e for e in endings if len(e) > 1]
    return re.compile(f"[をはがも]?(?:{any_of(longer)}|(?:{any_of(single)})(?![一-鿿ァ-ヶ]))")


@lru_cache(maxsize=16)
def vocabulary(kinds: tuple[Term, ...], plan: Plan | None = None) -> Vocabulary:
    """Return the words for these kinds. With a plan, its names are known too."""
    words = _common_words() | _kind_words(kinds)
    names: dict[str, Word] = {}
    if plan:
        names |= {key: Word(Tag.FORCE, force) for key, force in force_names(plan).items()}
        names |= {key: Word(Tag.NAME, node) for key, node in node_names(plan).items()}
    lengths: dict[str, set[int]] = {}
    for word in (*words, *names):
        lengths.setdefault(word[:2], set()).add(len(word))
    return Vocabulary(words, names, lengths)


def _common_words() -> dict[str, Word]:
    data = data_file("words")
    words = {word: Word(Tag[tag.upper()]) for tag, own in data["words"].items() for word in listed(own)}
    for table, tag in (("keywords", Tag.KEYWORD), ("answers", Tag.ANSWER)):
        words |= {word: Word(tag, name) for name, own in data[table].items() for word in listed(own)}
    numbers = {
        word: Word(Tag.UNITS, n, guessed=True) for n, own in data["numbers"].items() for word in listed(own)
    }
    return words | numbers


def _kind_words(kinds: tuple[Term, ...]) -> dict[str, Word]:
    keys, data = {kind.key for kind in kinds}, data_file("vehicles")
    words = {
        word: Word(Tag.KIND, key, vehicle=table != "guessed", guessed=table != "certain")
        for table, by_kind in data.items()
        for key, own in by_kind.items()
        for word in listed(own)
        if key in keys
    }
    for kind in kinds:
        for word in map(str.lower, kind.words):
            words[word] = Word(Tag.KIND, kind.key, vehicle=word in words and words[word].vehicle)
    return words
