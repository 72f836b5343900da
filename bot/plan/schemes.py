"""What a plan is for, and the settings that only some kinds of plan have."""

from enum import StrEnum
from typing import Self

from pydantic import PositiveInt, model_validator

from bot.operator_words import words
from bot.plan.base import Frozen, Minutes, Name
from bot.plan.criteria import Intensity


class Scheme(StrEnum):
    """It decides the commands and the forms."""

    PREFECTURE = "prefecture"
    NATIONAL = "national"
    AID = "aid"


FIRE_SCHEMES = (Scheme.PREFECTURE, Scheme.NATIONAL)
EVERY_SCHEME = tuple(Scheme)


class National(Frozen):
    """It makes a plan the agency's: its members are prefectures, and each is sent to a place of its own."""

    priority: tuple[tuple[str, ...], ...]
    """The contingents by rank. Each is a unit kind, or the battalion, which is all the other kinds."""
    only_if_needed: tuple[str, ...] = ()
    with_battalion: tuple[str, ...] = ()
    """The forces that are counted apart but go wherever their prefecture's battalion is sent."""
    command_support_flies_from: tuple[str, ...] = ()
    """The prefectures whose command support units are flown in, while the others drive."""

    @property
    def contingents(self) -> list[str]:
        return [contingent for rank in self.priority for contingent in rank]

    def contingent_of(self, kind: str) -> str:
        return kind if any(kind in rank for rank in self.priority) else "battalion"

    def rank(self, contingent: str) -> int:
        return next((n for n, rank in enumerate(self.priority) if contingent in rank), len(self.priority))


class Item(Frozen):
    name: Name
    unit: Name
    aliases: tuple[Name, ...] = ()
    varieties: tuple[Name, ...] = ()
    shelter: bool = False


class Aid(Frozen):
    """It makes a plan an agreement between prefectures, with no body above them."""

    intensity: Intensity
    liaison: tuple[int, int]
    """The usual size of a team, from and to."""
    chase: Minutes = 60
    refer: Minutes = 180
    items: tuple[Item, ...] = ()
    liaison_whole_block: PositiveInt | None = None
    """The least size of a team when a whole block is struck. If it is not set, the most of the usual size."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.refer <= self.chase:
            raise ValueError(words("mistake.refer_order"))
        return self
