"""A message that names no command (`Speech`), and a kind of answer that may be heard in one (`Answer`)."""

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
"""The most unknown characters that an answer may have. With more, the message is about something else."""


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
        """The answers that the message gives, by their names in words.toml.

        A forecast or a question, such as 到着予定 or 帰署しましたか, gives none.
        """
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
        """Return the first name in the message other than the sender's, or else the sender."""
        return next((word.kind for word in only(self.words, Tag.NAME) if word.kind != sender), sender)

    @property
    def time(self) -> str:
        return " ".join(word.text for word in only(self.words, Tag.TIME))

    def is_plain(self, sender: str) -> bool:
        """Return whether the message holds nothing but one answer, a time and courtesies."""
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
    """The test of whether a message gives this answer. It needs no database, so talk costs no transaction."""
    awaited: Callable[[Work, Incident | None, Speech], bool]
