"""The events of a deployment. As for all events: rename nothing, and give new fields defaults."""

from dataclasses import dataclass, field
from datetime import date, datetime
from enum import StrEnum

from bot.rules.counts import ByKind, Count, add
from bot.rules.routes.route import Closure, Way

REINFORCEMENT = "増援隊"


class Milestone(StrEnum):
    ASSEMBLED = "assembled"
    DEPARTED = "departed"
    AT_BASE = "atbase"
    ON_SCENE = "onscene"
    STARTED = "started"
    ENDED = "ended"
    WITHDRAWING = "withdraw"

    @property
    def rank(self) -> int:
        return list(Milestone).index(self)


@dataclass(frozen=True)
class Convoy:
    """Units that travel together. A convoy follows the order until it leaves, and is then kept as it left."""

    name: str
    force: str
    wave: str
    leader: str
    parts: dict[str, ByKind]
    """The units that each share puts into the convoy, by node."""
    start: str = ""
    deadline: datetime | None = None
    task_force: bool = False
    relief: int = 1
    apart: str = ""
    """For command support, aircraft or boats, which go by themselves: the key of their `Branch`."""

    @property
    def by_kind(self) -> ByKind:
        return add(self.parts.values())


@dataclass(frozen=True)
class Reached:
    convoy: Convoy
    milestone: Milestone
    time: datetime
    way: Way | None = None
    details: dict[str, str] = field(default_factory=dict)
    """The details that were stated: any of place, injuries, damage and note."""


@dataclass(frozen=True)
class Unreached:
    convoy: str
    milestone: Milestone


@dataclass(frozen=True)
class Passed:
    convoy: str
    point: str
    time: datetime
    sent_on: bool = False
    """Whether this is not a report, but where and when the convoy was given a new destination."""
    words: str = ""
    """A place outside the road table, as it was typed. `point` is then empty."""
    spot: tuple[float, float] | None = None
    """The latitude and longitude of a shared location. `point` is then the nearest one, if any is near."""


@dataclass(frozen=True)
class Suspended:
    """Work has stopped for a time, as for snow or a tsunami warning."""

    convoy: str
    time: datetime | None
    """None takes the report back."""
    note: str = ""


@dataclass(frozen=True)
class Resumed:
    """Work has begun again, after it was suspended or reported as ended."""

    convoy: str
    time: datetime | None
    """None takes the report back. A second time for one pause corrects the first."""
    details: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Delayed:
    name: str
    """The name of a convoy, or of a department on its way to assemble."""
    until: datetime
    note: str = ""


@dataclass(frozen=True)
class Rerouted:
    """A new route for a convoy that has left."""

    convoy: str
    way: Way | None
    from_point: str | None = None
    """The point that the convoy goes on from, set when it has a new destination and so has yet to arrive."""


@dataclass(frozen=True)
class LeaderNamed:
    convoy: str
    leader: str


@dataclass(frozen=True)
class FieldNoted:
    convoy: str
    details: dict[str, str]
    """The details that were stated: any of road, fuel, camp and note."""


@dataclass(frozen=True)
class CrewStated:
    node: str
    details: dict[str, str]
    """The details that were stated: any of leader, phone, vehicles, members, route and note."""
    arrival: datetime | None = None


@dataclass(frozen=True)
class DailyReported:
    """A daily report, which replaces the same unit's report for the same day."""

    unit: str
    day: date
    figures: dict[str, int]
    """Only the figures that were stated."""
    details: dict[str, str]
    by_kind: ByKind = field(default_factory=dict)
    people_by_kind: ByKind = field(default_factory=dict)
    people: int | None = None
    assumed: bool = False
    """Whether the strength includes units that are known only from their order."""


@dataclass(frozen=True)
class Rotated:
    node: str
    time: datetime
    people: int | None = None
    undone: bool = False
    """Whether this takes the node's last rotation back."""


@dataclass(frozen=True)
class Part:
    """Some or all of what one node sent in one wave."""

    relief: int
    force: str
    node: str
    count: Count


@dataclass(frozen=True)
class CameHome:
    node: str
    time: datetime | None
    """When the crews came home. None takes the node's last report back."""
    parts: tuple[Part, ...] = ()
    """The units that came. A record of format 0006 names none, and means all."""
    corrects: bool = False
    """Whether this only gives the right time for the node's last report."""
    relief: int | None = None
    """The wave whose last report is corrected or taken back, if one was named."""

    def is_of(self, relief: int | None) -> bool:
        """Return whether it brings units home, in that wave or, given None, in any."""
        return any(relief in (None, part.relief) for part in self.parts)


@dataclass(frozen=True)
class RelievedCameHome:
    """The crew that a rotation relieved is home. Its units are still out, with the new crew."""

    node: str
    time: datetime


@dataclass(frozen=True)
class CalledHome:
    """Each part is all of a tour that is done from now on, including any units that are home."""

    parts: tuple[Part, ...]
    details: dict[str, str] = field(default_factory=dict)
    """The details that were stated: any of injuries, damage and note."""


@dataclass(frozen=True)
class ToursClosed:
    """Units that are home leave their wave's sheet and its order, so that a new order finds them free."""

    parts: tuple[Part, ...]
    emptied: tuple[str, ...] = ()
    """The nodes that have nothing else out, whose share therefore lapses even where they sent fewer."""


@dataclass(frozen=True)
class ToursReopened:
    """A return whose tours were already closed was a mistake. The units' count is filed again after this."""

    parts: tuple[Part, ...]


@dataclass(frozen=True)
class RoadsClosed:
    closures: tuple[Closure, ...]
    """Every closure that is in force from now on."""


@dataclass(frozen=True)
class CertificatesAdded:
    node: str
    number: int


FieldEvent = (
    Reached
    | Unreached
    | Passed
    | Delayed
    | Rerouted
    | LeaderNamed
    | FieldNoted
    | CrewStated
    | DailyReported
    | Rotated
    | CameHome
    | RelievedCameHome
    | CalledHome
    | ToursClosed
    | ToursReopened
    | Suspended
    | Resumed
    | RoadsClosed
    | CertificatesAdded
)
