"""A message that names no command, and what it takes to hear an answer in one."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from bot.operations.core.work import Work
from bot.rules.incident import Incident
from handlers.commands.command import Command, Request
from handlers.commands.reading.report import talk
from handlers.commands.reading.report.phrases import QUALIFIERS, split
from handlers.commands.reading.report.reader import words_of
from handlers.commands.reading.report.shapes import Tokens, has, only
from handlers.commands.reading.tokens import Tag
from handlers.commands.reading.vocabulary import continues_word

_MOST_UNREAD = 15
"""Characters that the bot does not know. With more, the message is about something else."""


@dataclass(frozen=True)
class Speech:
    """The words of a message that names no command."""

    text: str
    words: Tokens
    direct: bool

    @classmethod
    def of(cls, request: Request) -> "Speech":
        return cls(request.text, words_of(request.text, request.plan), not request.incoming.overheard)

    @cached_property
    def says(self) -> set[str]:
        """The answers in it, by their names in words.toml. 到着予定 and 帰署しましたか say nothing yet."""
        unread = sum(len(word.text) for word in only(self.words, Tag.UNKNOWN))
        on_topic = unread <= _MOST_UNREAD and not has(self.words, *QUALIFIERS, Tag.CANNOT)
        return {
            word.kind
            for phrase in (split(self.words) if has(self.words, Tag.ANSWER) else ())
            for word in only(phrase, Tag.ANSWER)
            if not continues_word(after := self.text[word.end :].lstrip())
            # Whatever follows 了解しました, the order has been received.
            if (
                not has(phrase, *QUALIFIERS, Tag.CANNOT)
                if word.kind == "acknowledged"
                else on_topic and not after.startswith(("します", "いたします", "致します"))
            )
        }

    def whose(self, sender: str) -> str:
        """Return the one that it names, or else the sender."""
        return next((word.kind for word in only(self.words, Tag.NAME) if word.kind != sender), sender)

    @property
    def time(self) -> str:
        return " ".join(word.text for word in only(self.words, Tag.TIME))

    def is_plain(self, sender: str) -> bool:
        """Return whether there is nothing in it but one answer, a time and courtesies."""
        single = len(self.says - {"acknowledged"}) <= 1
        return (
            single
            and self.whose(sender) == sender
            and talk.is_courtesy(self.words, Tag.ANSWER, Tag.TIME, Tag.TOTAL)
        )


@dataclass(frozen=True)
class Answer:
    command: Command
    said: Callable[[Speech], bool]
    """Needs no database, so that talk costs no transaction."""
    awaited: Callable[[Work, Incident | None, Speech], bool]
