"""What the agency's tier records, and how it stands. Rename nothing, and give new fields defaults."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal, assert_never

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


@dataclass
class Nation:
    assignments: dict[str, tuple[Assignment, ...]] = field(default_factory=dict)
    """By sender."""
    recalled: set[tuple[str, str]] = field(default_factory=set)
    """Each sender and contingent whose assignment was taken back."""
    pattern: str = ""
    needs: dict[str, int] = field(default_factory=dict)
    retained: dict[str, int] = field(default_factory=dict)
    held_until: datetime | None = None
    crossings: dict[str, Crossing] = field(default_factory=dict)
    staffed: dict[tuple[str, str], int] = field(default_factory=dict)

    def apply(self, event: NationalEvent) -> None:
        match event:
            case Assigned():
                before = self._sent() | self.recalled
                self.assignments = {n: own for n, own in (self.assignments | event.standing).items() if own}
                self.recalled = before - self._sent()
                self.pattern = event.pattern or self.pattern
            case NeedStated(prefecture, None):
                self.needs.pop(prefecture, None)
            case NeedStated(prefecture, units):
                self.needs[prefecture] = units or 0
            case Retained():
                self.retained[event.prefecture] = event.helicopters
            case Held():
                self.held_until = event.until
            case Crossing():
                self.crossings[event.sender] = event
            case CrossingDropped():
                self.crossings.pop(event.sender, None)
            case HubStaffed():
                self.staffed[event.prefecture, event.hub] = event.ambulances
            case _:
                assert_never(event)

    def _sent(self) -> set[tuple[str, str]]:
        return {(each.sender, each.contingent) for own in self.assignments.values() for each in own}
