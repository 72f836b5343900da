"""A form to fill in. Its labels are messages until it is worded, and text after."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

Label = TypeVar("Label")


@dataclass(frozen=True)
class Field:
    """What is entered goes between `before` and `after` in the command."""

    before: str
    after: str = ""
    initial: str = ""
    maximum: int | None = None
    """Set on a box for a whole number."""


@dataclass(frozen=True)
class Form(Generic[Label]):
    """The one button of its message submits it, with the filled fields added to the command."""

    title: Label
    intro: Label
    fields: tuple[tuple[Label, Field], ...]

    def worded(self, word: Callable[[Label], str]) -> "Form[str]":
        return Form(word(self.title), word(self.intro), tuple((word(label), f) for label, f in self.fields))
