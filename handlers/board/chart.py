"""Draws the map from the coast and the road table, as shapes for an SVG."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from bot.plan.network import Network, Point
from bot.plan.prefectures import prefecture_by_code
from bot.plan.roads import network
from bot.rules.routes.route import Closure, Route
from handlers.board.frame import HEIGHT, WIDTH, Frame, Spot
from handlers.board.land import outline
from handlers.board.layout import Layout

__all__ = ["HEIGHT", "WIDTH", "Chart", "Spot", "draw"]

_MARKER_ROOM = 46


@dataclass(frozen=True)
class Chart:
    roads: list[str]
    routes: list[tuple[str, bool]]
    closures: list[tuple[str, Spot]]
    ends: list[Spot]
    markers: list[tuple[Spot, str]]
    labels: list[tuple[Spot, str]]
    land: str = ""
    leaders: list[tuple[Spot, Spot]] = field(default_factory=list)
    name_leaders: list[tuple[Spot, Spot]] = field(default_factory=list)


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
    frame = Frame.around(fitted)

    def at(where: str | Point) -> Spot:
        point = net.points[where] if isinstance(where, str) else where
        x, y = frame.place(point.lat, point.lon)
        return round(x), round(y)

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
    crosses = [
        (line(c.points), at(middle))
        for c in closures
        if c.points and (middle := c.points[len(c.points) // 2]) in net.points
    ]
    closed = [at(name) for closure in closures for name in closure.points if name in net.points]
    layout = Layout()
    layout.fix(ends, [spot for _, spot in crosses], closed)
    layout.mark(_gathered({number: at(point) for number, point in located.items()}))
    needed = {*ends, *map(at, homes)}
    for name, spot in sorted(capitals.items(), key=lambda each: (each[1] not in ends, each[1] not in needed)):
        layout.label(spot, name, spot in needed)
    return Chart(
        roads=list(filter(None, roads)),
        routes=sorted(
            {(line(s.point for s in route.steps), driven) for route, driven in convoys},
            key=lambda each: each[::-1],
        ),
        closures=crosses,
        ends=ends,
        markers=layout.markers,
        labels=layout.labels,
        land=outline(frame),
        leaders=layout.leaders,
        name_leaders=layout.name_leaders,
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
