"""A report part of the way through being read."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.errors import Doubt
from bot.plan.model import Plan
from handlers.commands.reading.report import shapes
from handlers.commands.reading.report.shapes import Tokens
from handlers.commands.reading.tokens import Tag, Token

_QUOTED_LENGTH = 30


@dataclass
class Sketch:
    text: str
    tokens: Tokens
    plan: Plan
    sender: str
    now: datetime
    doubts: list[Doubt] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """The remarks that were set aside, to be kept as the report's note."""
    name: str | None = None
    force: str | None = None
    keyword: str = ""
    changes_only: bool = False
    """Whether the report names only what has changed, so that the rest of a standing report stays."""
    replaced: list[str] = field(default_factory=list)

    def rewrite(self, shape: str, change: Callable[..., Tokens | None]) -> None:
        self.tokens = shapes.rewrite(self.tokens, shape, change)

    def drop(self, *tags: Tag) -> None:
        """Remove the words with these tags. A word that followed one is then marked as spaced."""
        kept, apart = [], False
        for token in self.tokens:
            if token.tag not in tags:
                kept.append(replace(token, spaced=True) if apart and not token.spaced else token)
            apart = token.tag in tags
        self.tokens = kept

    def doubt(self, cause: str, about: Tokens, kind: str = "") -> None:
        self.doubts.append(Doubt(cause, self.words(about)[:_QUOTED_LENGTH], kind))

    def set_aside(self, tokens: Tokens) -> None:
        """Leave these words out of the count. All but a signature go into the note."""
        signed = shapes.has(tokens, Tag.SIGNATURE) and not shapes.has(tokens, Tag.KIND)
        self.doubt(
            "unknown_word" if signed else "set_aside", shapes.only(tokens, Tag.UNKNOWN) if signed else tokens
        )
        if not signed:
            self.remarks.append(self.words(tokens))

    def words(self, tokens: Tokens) -> str:
        """Return the text as it was typed, from the first of these tokens to the last."""
        return " ".join(self.text[tokens[0].start : tokens[-1].end].split()).strip("、,。") if tokens else ""


def retagged(token: Token, tag: Tag, number: int | None = None) -> Token:
    return replace(token, tag=tag, number=token.number if number is None else number)
