"""The events of mutual aid. As for all events: rename nothing, and give new fields defaults."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Literal

Category = Literal["staff", "goods", "shelter"]


@dataclass(frozen=True)
class Want:
    """One item, in one unit, for one stricken prefecture. Only quantities of the same `Want` are added."""

    stricken: str
    item: str
    unit: str

    def __str__(self) -> str:
        return f"{self.stricken} {self.item} {self.unit}"


@dataclass(frozen=True)
class Needed:
    """A request, which replaces the one for the same place. A quantity of 0 withdraws that one."""

    want: Want
    label: str
    category: Category
    quantity: int
    place: str = ""
    when: str = ""
    note: str = ""


@dataclass(frozen=True)
class Supplied:
    """One giver's whole part in one item, as it was stated. A pledge of 0 says that it has none to give.

    What has arrived was shipped, and what was shipped was pledged, whether or not anyone said so.
    """

    giver: str
    want: Want
    category: Category
    promised: int = 0
    sent: int = 0
    received: int = 0
    variety_of: str = ""
    place: str = ""
    when: str = ""
    note: str = ""
    lapsed: int = 0
    """What was promised when the giver was marked as struck. It is promised again if that is taken back."""

    @property
    def shipped(self) -> int:
        return max(self.sent, self.received)

    @property
    def pledged(self) -> int:
        return max(self.promised, self.shipped)

    @property
    def family(self) -> Want:
        """The `Want` for this supply's standard item: 食料 both for 乾パン and for 食料 itself."""
        return replace(self.want, item=self.variety_of or self.want.item)

    def divided(self, first: int) -> tuple["Supplied", "Supplied"]:
        """Split the supply in two: the quantity `first`, and the rest."""
        figures = {"promised": self.pledged, "sent": self.shipped, "received": self.received}
        head: dict[str, Any] = {name: min(n, first) for name, n in figures.items()}
        rest: dict[str, Any] = {name: n - head[name] for name, n in figures.items()}
        return replace(self, **head), replace(self, **rest)


@dataclass(frozen=True)
class SharesAsked:
    """The shares that headquarters asks each prefecture to pledge, on top of what it has pledged already."""

    want: Want
    shares: dict[str, int]


@dataclass(frozen=True)
class AreaAssigned:
    stricken: str
    area: str
    supporter: str
    """The prefecture that takes the area. An empty name takes the assignment back."""
    lapsed: str = ""
    """The supporter that lost the area by being marked as struck, and regains it if that is taken back."""


@dataclass(frozen=True)
class LiaisonSent:
    sender: str
    stricken: str
    people: int
    """The size of the team. 0 takes the report back."""
    departs: datetime
    arrived: datetime | None = None


@dataclass(frozen=True)
class MeetingMoved:
    stricken: str
    place: str


@dataclass(frozen=True)
class DepotMoved:
    """Goods that were to go to one place now go to another. An empty `old` is where no place was named."""

    stricken: str
    old: str
    new: str


@dataclass(frozen=True)
class DamageReported:
    """A damage report, which replaces the municipality's last one whole.

    A report with no figures and no note withdraws the last one.
    """

    prefecture: str
    municipality: str
    figures: dict[str, int]
    note: str = ""


AidEvent = (
    Needed | Supplied | SharesAsked | AreaAssigned | LiaisonSent | MeetingMoved | DepotMoved | DamageReported
)

CASUALTIES = ("dead", "missing", "injured")
HOMES = ("destroyed", "half_destroyed", "part_damaged", "flooded_above", "flooded_below")
EVACUEES = ("evacuation_prepared", "evacuation_advised", "evacuation_ordered", "evacuated_freely", "evacuees")
LIFELINES = ("power_cut", "water_cut")
FIGURES = (*CASUALTIES, *HOMES, *EVACUEES, "evacuated_households", *LIFELINES)


def aid_matter(event: AidEvent) -> tuple[str, str]:
    """Return the key of the matter that an event settles. A later event on it supersedes this one."""
    match event:
        case Needed():
            return "request", f"{event.want} {event.place}"
        case SharesAsked():
            return "split", str(event.want)
        case Supplied():
            return "supply", f"{event.giver} {event.want}"
        case AreaAssigned():
            return "area", f"{event.stricken} {event.area}"
        case LiaisonSent():
            return "liaison", f"{event.sender} {event.stricken}"
        case MeetingMoved():
            return "meeting", event.stricken
        case DepotMoved():
            return "depot", f"{event.stricken} {event.old}"
        case DamageReported():
            return "damage", f"{event.prefecture} {event.municipality}"


def joined(earlier: str, later: str) -> str:
    """Join the dates or places of a line and of an addition to it, without repeats."""
    return "、".join(dict.fromkeys(filter(None, [*earlier.split("、"), *later.split("、")])))
