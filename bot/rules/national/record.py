"""The events of the agency's tier. Rename nothing, and give new fields defaults."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal

Basis = Literal["request", "instruction"]

AIR = "air"
AMBULANCE = "ambulance"
HUB = "hub"
"""The pseudo-contingent of ambulances for a medical air hub in the sender's own prefecture."""
ASSEMBLY_PLACE = "集結場所"
"""The destination of an order that leads only as far as the battalion's own assembly place."""


@dataclass(frozen=True)
class Assignment:
    sender: str
    contingent: str
    destination: str
    """Where the units go. It is empty while a battalion heads for its wide-area base or assembles."""
    units: int | None = None
    """The number of units, or None for all that are available and not sent elsewhere, whenever reported."""
    staging_base: str = ""
    """Where the units are to make for, which for those that fly is a landing site."""
    basis: Basis = "instruction"
    number: int = field(default=0, compare=False)
    issued_at: datetime | None = field(default=None, compare=False)
    town: str = ""
    """The municipality that the units go to, written with its prefecture, if the agency named one."""
    camp: str = ""
    note: str = ""
    to_assembly: bool = False
    """Whether a battalion with no destination goes no further than its assembly place."""
    by_air: bool = False
    """Whether the agency has secured an airlift for the battalion."""


@dataclass(frozen=True)
class Assigning:
    """The changes that the agency asks for. Each replaces what it overlaps; one of 0 units only removes."""

    changes: tuple[Assignment, ...]
    pattern: str = ""
    note: str = ""
    """The remarks (備考) for every sender that the changes concern."""


@dataclass(frozen=True)
class Assigned:
    number: int
    standing: dict[str, tuple[Assignment, ...]]
    """All the assignments that now stand for each sender that the event concerns."""
    pattern: str = ""
    note: str = ""
    """The remarks (備考) that it was issued with. A recall has no assignment to carry them."""


@dataclass(frozen=True)
class NeedStated:
    prefecture: str
    units: int | None
    """The units needed. 0 means that no help is needed, and None takes the statement back."""


@dataclass(frozen=True)
class Retained:
    prefecture: str
    helicopters: int


@dataclass(frozen=True)
class Held:
    until: datetime | None
    """When the hold ends. None lifts the hold."""


@dataclass(frozen=True)
class Crossing:
    sender: str
    start: str
    end: str
    entrance: str
    minutes: int
    sails_at: datetime | None = None

    @property
    def lands_at(self) -> datetime | None:
        return self.sails_at and self.sails_at + timedelta(minutes=self.minutes)


@dataclass(frozen=True)
class CrossingDropped:
    sender: str


@dataclass(frozen=True)
class HubStaffed:
    prefecture: str
    hub: str
    ambulances: int


NationalEvent = Assigned | NeedStated | Retained | Held | Crossing | CrossingDropped | HubStaffed
