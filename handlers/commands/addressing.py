"""Finds the command in a message, whatever stands around its name."""

import re
from dataclasses import dataclass
from itertools import islice

from bot.plan.model import Plan
from handlers.commands.command import Command
from handlers.commands.reading.layout import LINE_BREAK
from handlers.commands.reading.report.talk import is_courtesy
from handlers.commands.reading.tokens import Tag, Token, scan
from handlers.commands.reading.vocabulary import vocabulary
from handlers.commands.registry import find_command, is_spoken_command
from handlers.commands.talk import has_slash

MENTION = "@kinentai"
"""The text that an adapter puts in place of its platform's mention of the bot."""

_MENTION = re.compile(rf"(?<![A-Za-z0-9.]){MENTION}[A-Za-z0-9_]*(?:さん)?[:,、]?", re.IGNORECASE)
_LATER_SLASH = re.compile(r"(?<![A-Za-z0-9/:])/")
_AFTER_NAME = re.compile(r"^[】」』\]]?[\s:、,。]*")
_OPENING_LENGTH = 80


@dataclass(frozen=True)
class Addressed:
    """A message split into the command that it names, if any, and the text around that name."""

    command: Command | None
    rest: str
    """The text that the command is to read."""
    whole: str
    """The whole message without any slash or mention, for use when it is an answer in words."""
    direct: bool
    """Whether the message was said to the bot, and so gets an answer whatever it says."""
    yields: bool = False
    """Whether the command's name may be only an everyday word, so that an awaited answer comes first."""


def address(text: str, plan: Plan, sender: str | None, overheard: bool) -> Addressed:
    """Find the command in laid-out text, and tell whether the message was said to the bot.

    While `sender` is None (not yet known), any name may be the sender's own.
    """
    text, mentions = _MENTION.subn(" ", text)
    text = text.strip(" \n") if mentions else text
    direct = not overheard or bool(mentions) or has_slash(text)
    whole = text.removeprefix("/").lstrip(" ")

    def at(start: int, direct: bool, yields: bool = False) -> Addressed:
        command, rest = find_command(text[start:], plan, sender or "")
        if command is None:
            return Addressed(None, rest, whole, direct)
        rest = _AFTER_NAME.sub("", rest)
        if command.prose and start and not command.common_word:
            rest = f"{text[:start]}{LINE_BREAK}{rest}"
        yields |= command.everyday or not {tier.scheme for tier in (plan, *plan.mounted)} & {*command.serves}
        return Addressed(command, rest, whole, direct, yields)

    if has_slash(text) or not text:
        return at(0, direct)
    # A notice may mention a command, as in 「連絡 隊数は /report で」.
    free_text = direct and (first := at(0, direct).command) is not None and first.common_word
    for slash in islice(_LATER_SLASH.finditer(text), 3):
        found = at(slash.start(), direct)
        before = _words(text[: slash.start()], plan)
        plainly = slash.start() <= _OPENING_LENGTH and all(_opens(word, sender) for word in before)
        set_off = not text[slash.start() - 1].isalnum() and text[slash.end() : slash.end() + 1].isalnum()
        in_prose = set_off and not free_text and found.command and found.command.prose
        if found.command and (plainly or (in_prose and not found.command.common_word)):
            return at(slash.start(), direct or plainly)
    if not direct:
        return at(0, direct) if is_spoken_command(text, plan) else Addressed(None, text, whole, direct)
    for word in _words(text, plan)[:20]:
        found = at(word.start, direct, yields=word.start > 0)
        if found.command and not (found.command.common_word and word.start):
            return found
        if not _opens(word, sender):
            break
    return at(0, direct)


def _words(text: str, plan: Plan) -> list[Token]:
    return scan(text[:_OPENING_LENGTH].replace("İ", "I"), vocabulary(plan.kinds, plan))


def _opens(word: Token, sender: str | None) -> bool:
    """Return whether the word may precede a command: a greeting, a mention, or the sender's own name."""
    if word.tag is Tag.NAME:
        return sender in (None, word.kind)
    is_mention = word.tag is Tag.UNKNOWN and word.text.startswith(("@", "<@"))
    in_sentence = word.tag in (Tag.GO, Tag.ABLE, Tag.WENT, Tag.QUOTE, Tag.LINK) and word.text != ":"
    return is_mention or (is_courtesy([word]) and not in_sentence)
