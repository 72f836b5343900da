"""Loads the road table."""

import csv
import tomllib
from functools import cache

from bot.plan.network import Network, Place, Point, Road, RoadKind
from bot.resources import DATA


@cache
def network() -> Network:
    about = tomllib.loads((DATA / "roads" / "roads.toml").read_text(encoding="utf-8"))
    points: dict[str, Point] = {}
    stretches: dict[str, list[list[tuple[str, float]]]] = {}
    with (DATA / "roads" / "points.csv").open(encoding="utf-8", newline="") as file:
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
    places = [
        *(Place(name, key) for key, point in points.items() for name in point.names),
        *(Place(name, point, True, km) for name, (point, km) in about["prefectures"].items()),
        *(Place(name, point, True) for name, point in about["places"].items()),
    ]
    return Network(roads, points, {place.name: place for place in places})
