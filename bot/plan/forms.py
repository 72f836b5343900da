"""The `[forms]` of a plan: what differs between prefectures on the official forms."""

import re
from typing import Literal, Self

from pydantic import Field, model_validator

from bot.operator_words import words
from bot.plan.base import Frozen, Name
from bot.text import name_key


class Heading(Frozen):
    """What a plan calls one of its own forms."""

    number: Name | None = None
    title: Name | None = None

    @property
    def names(self) -> set[str]:
        """The words that ask for it. 別記様式2 is also 様式2 and 2, and 別紙第3 is also 別紙3."""
        number = (self.number or "").replace(" ", "")
        shorter = (re.sub(part, "", number) for part in ("^別記", "^(?:別記)?様式第?", "第"))
        return {name_key(name) for name in (number, *shorter, (self.title or "").replace(" ", "")) if name}


class OwnForm(Frozen):
    """A workbook that is filled in instead of a built-in form."""

    form: str
    """The form's key or name, as the plan writes it."""
    file: str
    content: str = Field("", repr=False)
    """In base64."""
    fault: Literal["", "outside", "no_file", "too_large"] = ""


class Forms(Frozen):
    toll_statement: str = Field("", max_length=300)
    """The certifying sentence that the road operators prescribe for the toll certificate."""
    departure_to_host: bool = False
    """Whether the departure report is handed to the department that hosts the assembly place."""
    assembly: Heading = Heading()
    taskforce: Heading = Heading()
    departure: Heading = Heading()
    toll: Heading = Heading()
    passage: Heading = Heading()
    files: dict[str, str] = Field(default_factory=dict)

    def heading(self, key: str) -> Heading:
        """Return the plan's heading for the form with this key. 消防庁's own forms have none."""
        return self._headings().get(key, Heading())

    def _headings(self) -> dict[str, Heading]:
        return {key: value for key, value in self if isinstance(value, Heading)}

    @model_validator(mode="after")
    def _named_once(self) -> Self:
        owners: dict[str, str] = {}
        for key, heading in self._headings().items():
            for name in heading.names:
                if (other := owners.setdefault(name, key)) != key:
                    raise ValueError(words("mistake.same_heading", first=other, second=key))
        return self
