"""Draws the map from the road table, as shapes for an SVG."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from math import cos, radians

from bot.plan.network import Network, Point
from bot.plan.prefectures import prefecture_by_code
from bot.plan.roads import network
from bot.rules.routes.route import Closure, Route

WIDTH, HEIGHT = 1000, 1000
_LEAST_DEGREES = 1.2
_MARGIN = 1.15
_LABEL_ROOM = (60, 30)
_BELOW = 28
_MARKER_ROOM = 46

Spot = tuple[int, int]


@dataclass(frozen=True)
class Chart:
    roads: list[str]
    routes: list[tuple[str, bool]]
    closures: list[tuple[str, Spot]]
    ends: list[Spot]
    markers: list[tuple[Spot, str]]
    labels: list[tuple[Spot, str]]


def draw(
    convoys: list[tuple[Route, bool]],
    positions: Mapping[int, str | tuple[float, float]],
    closures: Iterable[Closure],
    home: list[str],
    known: Network | None = None,
) -> Chart:
    """It fits all that is on it, and the places in `home`.

    Each route comes with whether it is being driven, and `positions` are by the convoy's number. A
    position is a point's name, or a latitude and longitude.
    """
    routes = [route for route, _ in convoys]
    net, closures = known or network(), list(closures)
    shown = [step.point for route in routes for step in route.steps]
    located = {
        number: net.points[where] if isinstance(where, str) else Point((), *where)
        for number, where in positions.items()
        if where in net.points or not isinstance(where, str)
    }
    shown += [point for closure in closures for point in closure.points]
    homes = [net.places[name].point for name in home if name in net.places]
    fitted = [net.points[name] for name in [*shown, *homes] or net.points if name in net.points]
    fitted += located.values()
    (south, north), (west, east) = (
        (min(values), max(values)) for values in zip(*((p.lat, p.lon) for p in fitted), strict=True)
    )
    squeeze = cos(radians((south + north) / 2))
    scale = min(
        HEIGHT / max(north - south, _LEAST_DEGREES), WIDTH / max((east - west) * squeeze, _LEAST_DEGREES)
    )
    scale /= _MARGIN

    def at(where: str | Point) -> Spot:
        point = net.points[where] if isinstance(where, str) else where
        x, y = (point.lon - (west + east) / 2) * squeeze, (south + north) / 2 - point.lat
        return round(WIDTH / 2 + x * scale), round(HEIGHT / 2 + y * scale)

    def line(names: Iterable[str]) -> str:
        spots = [
            at(name) for name in names if name in net.points
        ]  # an old record may name a point since dropped
        return " ".join(f"{x},{y}" for x, y in spots) if any(map(_inside, spots)) else ""

    roads = (line(name for name, _ in stretch) for road in net.roads.values() for stretch in road.stretches)
    ends = list(dict.fromkeys(at(end) for route in routes if (end := route.steps[-1].point) in net.points))
    capitals = {
        re.sub("[都府県]$", "", name): at(net.places[name].point) for name in prefecture_by_code().values()
    }
    below_ends = [((x, y + _BELOW), name) for name, (x, y) in capitals.items() if (x, y) in ends]
    markers = _gathered({number: at(point) for number, point in located.items()})
    return Chart(
        roads=list(filter(None, roads)),
        routes=sorted(
            {(line(s.point for s in route.steps), driven) for route, driven in convoys},
            key=lambda each: each[::-1],
        ),
        closures=[
            (line(c.points), at(middle))
            for c in closures
            if c.points and (middle := c.points[len(c.points) // 2]) in net.points
        ],
        ends=ends,
        markers=markers,
        labels=_spaced(below_ends + [(spot, name) for name, spot in capitals.items() if spot not in ends]),
    )


def _inside(spot: Spot) -> bool:
    return 0 <= spot[0] <= WIDTH and 0 <= spot[1] <= HEIGHT


def _gathered(spots: dict[int, Spot]) -> list[tuple[Spot, str]]:
    """Markers that would hide each other become one."""
    groups: dict[Spot, list[str]] = {}
    for number, (x, y) in spots.items():
        near = (spot for spot in groups if max(abs(spot[0] - x), abs(spot[1] - y)) < _MARKER_ROOM)
        groups.setdefault(next(near, (x, y)), []).append(str(number))
    return [(spot, ",".join(numbers[:3]) + "…" * (len(numbers) > 3)) for spot, numbers in groups.items()]


def _spaced(labels: list[tuple[Spot, str]]) -> list[tuple[Spot, str]]:
    kept: list[tuple[Spot, str]] = []
    for (x, y), name in labels:
        if _inside((x, y)) and all(
            abs(x - a) > _LABEL_ROOM[0] or abs(y - b) > _LABEL_ROOM[1] for (a, b), _ in kept
        ):
            kept.append(((x, y), name))
    return kept
