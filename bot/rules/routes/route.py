"""A route, and a closed stretch. Both are stored in events."""

from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import groupby, pairwise
from typing import Literal

from bot.plan.network import Place

Means = Literal["road", "air", "sea"]


@dataclass(frozen=True)
class Step:
    road: str
    """By which the point is reached. Empty for the first."""
    point: str
    km: float
    """From the start."""


@dataclass(frozen=True)
class Leg:
    road: str
    start: str
    end: str
    km: float


@dataclass(frozen=True)
class Closure:
    """In both directions."""

    road: str
    points: tuple[str, ...]
    """Empty if it is not in the road table. `road` then holds all that was typed, and no route avoids it."""

    @property
    def ends(self) -> tuple[str, ...]:
        return self.points[:1] + self.points[-1:]

    @property
    def links(self) -> set[frozenset[str]]:
        return set(map(frozenset, pairwise(self.points)))


@dataclass(frozen=True)
class Route:
    start: Place
    end: Place
    steps: tuple[Step, ...]

    @property
    def km(self) -> float:
        """On the network only."""
        return round(self.steps[-1].km - self.steps[0].km, 1)

    @property
    def legs(self) -> list[Leg]:
        runs = (list(run) for _, run in groupby(pairwise(self.steps), key=lambda pair: pair[1].road))
        ends = ((run[0][0], run[-1][1]) for run in runs)
        return [Leg(last.road, first.point, last.point, round(last.km - first.km, 1)) for first, last in ends]

    @property
    def roads(self) -> list[str]:
        return [leg.road for leg in self.legs]

    @property
    def text(self) -> str:
        return self.steps[0].point + "".join(f" →{leg.road}→ {leg.end}" for leg in self.legs)

    def duration(self, km_an_hour: int) -> timedelta:
        return timedelta(minutes=round(60 * self.km / km_an_hour))

    def crosses(self, closure: Closure) -> bool:
        return not closure.links.isdisjoint(map(frozenset, pairwise(step.point for step in self.steps)))

    def after(self, point: str | None) -> "Route":
        """What is left of it. All of it, if the point is not on it."""
        at = next((n for n, step in enumerate(self.steps) if step.point == point), None)
        return self if point is None or at is None else Route(Place(point, point), self.end, self.steps[at:])

    def backwards(self) -> "Route":
        last = self.steps[-1]
        back = (Step(b.road, a.point, round(last.km - a.km, 1)) for b, a in pairwise(reversed(self.steps)))
        return Route(self.end, self.start, (replace(last, road="", km=0), *back))


@dataclass(frozen=True)
class Way:
    """A route as people are told it."""

    text: str
    route: Route | None = None
    """None for typed text that could not be traced on the network."""
    proposed: bool = False
    """The commander has yet to adopt it."""
    by: Means = "road"
