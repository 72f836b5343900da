"""The events of the agency's tier. Rename nothing, and give new fields defaults."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal

Basis = Literal["request", "instruction"]

AIR = "air"
AMBULANCE = "ambulance"
HUB = "hub"
"""In place of a contingent: ambulances for a medical air hub in the sender's own prefecture."""


@dataclass(frozen=True)
class Assignment:
    sender: str
    contingent: str
    destination: str
    """Empty while a battalion heads for its wide-area base."""
    units: int | None = None
    """None is all that is available and not sent elsewhere, whenever it is reported."""
    staging_base: str = ""
    basis: Basis = "instruction"
    number: int = field(default=0, compare=False)
    issued_at: datetime | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Assigning:
    """What the agency asks for. Each change replaces what it overlaps, and one of 0 units only removes."""

    changes: tuple[Assignment, ...]
    pattern: str = ""


@dataclass(frozen=True)
class Assigned:
    number: int
    standing: dict[str, tuple[Assignment, ...]]
    """All that now stands for each sender whom it concerns."""
    pattern: str = ""


@dataclass(frozen=True)
class NeedStated:
    prefecture: str
    units: int | None
    """0 is no help needed, and None takes the statement back."""


@dataclass(frozen=True)
class Retained:
    prefecture: str
    helicopters: int


@dataclass(frozen=True)
class Held:
    until: datetime | None
    """None lifts it."""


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
