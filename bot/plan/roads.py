"""Loads the road table: the one shipped, or the one that an incident was opened with."""

import csv
import io
import tomllib
from dataclasses import dataclass, replace
from functools import cache, cached_property
from hashlib import sha256

from bot.plan.model import Plan
from bot.plan.network import Network, Place, Point, Road, RoadKind
from bot.resources import DATA


@dataclass(frozen=True)
class RoadTable:
    """The text of `roads.toml` and of `points.csv`."""

    about: str
    points: str

    @cached_property
    def digest(self) -> str:
        return sha256(f"{self.about}\n{self.points}".encode()).hexdigest()


@cache
def shipped_table() -> RoadTable:
    about, points = (DATA / "roads" / name for name in ("roads.toml", "points.csv"))
    return RoadTable(about.read_text(encoding="utf-8"), points.read_text(encoding="utf-8"))


@cache
def network() -> Network:
    return _read(shipped_table())


def roads_of(plan: Plan) -> Network:
    """Return the network that an incident with this plan uses from beginning to end."""
    return plan.earlier_roads or network()


@cache
def earlier_network(table: RoadTable) -> Network:
    """Return the network of an earlier table, in which a point also answers to the names it has since got."""
    earlier = _read(table)
    newer = {
        name: Place(name, earlier.places[known].point)
        for point in network().points.values()
        for known in point.names
        if known in earlier.places
        for name in point.names
    }
    return replace(earlier, places=newer | earlier.places)


def _read(table: RoadTable) -> Network:
    about = tomllib.loads(table.about)
    points: dict[str, Point] = {}
    stretches: dict[str, list[list[tuple[str, float]]]] = {}
    with io.StringIO(table.points) as file:
        for row in csv.DictReader(file):
            names, km = tuple(row["point"].split("/")), float(row["km"])
            points[names[0]] = Point(names, float(row["lat"]), float(row["lon"]))
            if not km:
                stretches.setdefault(row["road"], []).append([])
            stretches[row["road"]][-1].append((names[0], km))

    kinds = dict.fromkeys(about["urban"], RoadKind.URBAN) | {about["gap"]: RoadKind.GAP}
    roads = {
        name: Road(
            name,
            kinds.get(name, RoadKind.TRUNK),
            tuple(about["other_names"].get(name, ())),
            tuple(map(tuple, own)),
        )
        for name, own in stretches.items()
    }
    key_of = {name: key for key, point in points.items() for name in point.names}
    places = [
        *(Place(name, key) for key, point in points.items() for name in point.names),
        *(
            Place(name, key_of.get(point, point), True, km)
            for name, (point, km) in about["prefectures"].items()
        ),
        *(Place(name, key_of.get(point, point), True) for name, point in about["places"].items()),
    ]
    return Network(roads, points, {place.name: place for place in places})
