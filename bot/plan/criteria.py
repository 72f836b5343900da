"""When a prefecture moves without being asked: an edition of the national rules, and its own part in them."""

from dataclasses import dataclass
from enum import Enum, StrEnum
from functools import total_ordering
from typing import Literal

from pydantic import Field

from bot.plan.base import Frozen
from bot.plan.prompts import Prompt
from bot.text import normalise

Grade = Literal["I", "II", "III-a", "III-b", "IV"]
"""The class (区分), highest first."""
Table = Literal["A-1", "A-2"]

WARDS, WARDS_PREFECTURE = "東京都23区", "東京都"


@dataclass(frozen=True)
class Epicentre:
    name: str
    prefecture: str | None = None
    """None at sea, on an island or abroad."""


@total_ordering
class Intensity(Enum):
    """震度, which does not sort as text."""

    ZERO = "0"
    ONE = "1"
    TWO = "2"
    THREE = "3"
    FOUR = "4"
    LOWER_FIVE = "5弱"
    UPPER_FIVE = "5強"
    LOWER_SIX = "6弱"
    UPPER_SIX = "6強"
    SEVEN = "7"

    def __lt__(self, other: "Intensity") -> bool:
        return _RANKS[self] < _RANKS[other]

    @classmethod
    def _missing_(cls, value: object) -> "Intensity | None":
        text = normalise(str(value)).removeprefix("震度").replace("+", "強").replace("-", "弱")
        return next((each for each in cls if each.value == text), None)


_RANKS = {intensity: rank for rank, intensity in enumerate(Intensity)}


class Unit(StrEnum):
    TASK_FORCE = "task_force"
    BATTALION = "battalion"
    CHIEF_COMMAND_SUPPORT = "chief_command_support"
    COMMAND_SUPPORT = "command_support"
    AIR = "air"


class Role(StrEnum):
    """What a prefecture is to another one that is stricken."""

    FIRST = "first"
    STANDBY = "standby"
    CHIEF_COMMAND_SUPPORT = "chief_command_support"
    COMMAND_SUPPORT = "command_support"
    FIRST_AIR = "first_air"
    STANDBY_AIR = "standby_air"


class Cell(Frozen):
    """For an epicentre on land. A duty with no cell does nothing."""

    table: Table
    grade: Grade
    role: Role
    unit: Unit
    does: Literal["go", "request", "prepare"]
    unsure: bool = False


class Threshold(Frozen):
    anywhere: Intensity
    wards: Intensity | None = None
    cities: Intensity | None = None


class Stance(StrEnum):
    """A prefecture's role under an action plan."""

    RECEIVING = "receiving"
    AT_ONCE = "at_once"
    AFTER_CHECK = "after_check"


class Part(Frozen):
    role: Stance
    wide_area_base: str = ""
    staging_base: str = ""
    destinations: dict[str, str] = Field(default_factory=dict)
    """By damage pattern."""


class ActionPlan(Frozen):
    """It applies at `wards`; or from one of `epicentres`, at `magnitude` or when all `regions` are hit."""

    key: str
    ja: str
    en: str
    area: str
    destination: str = ""
    wards: Intensity | None = None
    epicentres: tuple[str, ...] = ()
    magnitude: float | None = None
    intensity: Intensity | None = None
    regions: tuple[tuple[str, ...], ...] = ()
    aliases: tuple[str, ...] = ()
    advisory: str = ""
    hold_hours: int | None = None
    apart: tuple[str, ...] = ()
    parts: dict[str, Part] = Field(default_factory=dict)
    report_minutes: int | None = None
    """How long after the quake the counts are due. Without it they are due as for any other call."""

    @property
    def patterns(self) -> list[str]:
        return list(dict.fromkeys(pattern for part in self.parts.values() for pattern in part.destinations))

    @property
    def receiving(self) -> list[str]:
        named = [name for name, part in self.parts.items() if part.role is Stance.RECEIVING]
        return [self.destination] if self.destination else named


class Edition(Frozen):
    name: str = ""
    source: str = ""
    classes: dict[Grade, Threshold] = Field(default_factory=dict)
    cells: tuple[Cell, ...] = ()
    action_plans: tuple[ActionPlan, ...] = ()
    advance_party: dict[str, int] = Field(default_factory=dict)
    unclear_at_sea: bool = False
    """Whether its sources differ on a rapid dispatch for an epicentre at sea."""
    prompts: tuple[Prompt, ...] = ()

    def action_plan(self, key: str | None) -> ActionPlan | None:
        return next((plan for plan in self.action_plans if plan.key == key), None)

    def has(self, table: Table, grade: Grade) -> bool:
        return any((cell.table, cell.grade) == (table, grade) for cell in self.cells)


class Duty(Frozen):
    role: Role
    prefecture: str
    unsure: bool = False


class Exceptions(Frozen):
    """The intensities are those in the prefecture itself."""

    stay_from: Intensity | None = None
    hold_from: Intensity | None = None
    phone_first: bool = False


class Criteria(Frozen):
    edition: Edition = Edition()
    duties: tuple[Duty, ...] = ()
    exceptions: Exceptions = Exceptions()
