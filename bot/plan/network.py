"""The trunk expressways."""

from dataclasses import dataclass
from enum import Enum, auto
from math import cos, hypot, radians

Spot = tuple[float, float]
"""A latitude and a longitude."""

_KM_A_DEGREE = 111.2


class RoadKind(Enum):
    TRUNK = auto()
    URBAN = auto()
    GAP = auto()
    """Not in the source: a straight line between two expressways."""


@dataclass(frozen=True)
class Point:
    """An interchange, junction or service area."""

    names: tuple[str, ...]
    lat: float
    lon: float


@dataclass(frozen=True)
class Road:
    name: str
    kind: RoadKind
    other_names: tuple[str, ...]
    stretches: tuple[tuple[tuple[str, float], ...], ...]
    """Each is its points in order, with their km along it."""


@dataclass(frozen=True)
class Place:
    """Where a route begins or ends."""

    name: str
    point: str
    off_network: bool = False
    off_km: int | None = None
    """From the point, in a straight line, if that is known."""


@dataclass(frozen=True, eq=False)
class Network:
    roads: dict[str, Road]
    points: dict[str, Point]
    """By its first name."""
    places: dict[str, Place]
    """Every name of a point, the prefectures, and the bases off the network."""

    def point_named(self, name: str) -> str:
        """Return the present name of a point that a record may know by an older one."""
        return name if name in self.points or name not in self.places else self.places[name].point


def km_between(one: Spot, other: Spot) -> float:
    """Return the straight-line distance, which within Japan needs no great circle."""
    squeeze = cos(radians((one[0] + other[0]) / 2))
    return _KM_A_DEGREE * hypot(one[0] - other[0], (one[1] - other[1]) * squeeze)
