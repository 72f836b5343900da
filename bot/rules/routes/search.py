"""Finds the way that a convoy should take."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache
from heapq import heappop, heappush
from itertools import pairwise
from typing import Any, NamedTuple

from bot.plan.network import Network, Place, Road, RoadKind
from bot.rules.routes.route import Closure, Route, Step

# As km of driving. Each junction is a chance for a long convoy to come apart.
_CHANGE_OF_ROAD = 4
_COST_OF_A_KM = {RoadKind.TRUNK: 1.0, RoadKind.URBAN: 2.0, RoadKind.GAP: 2.0}
_COST_IF_ASKED_FOR = 0.5


@lru_cache(maxsize=512)
def find_route(
    network: Network, places: tuple[Place, ...], closures: tuple[Closure, ...] = (), by: tuple[str, ...] = ()
) -> Route | None:
    """Through each of `places` in turn, and by the roads in `by` where they serve."""
    closed = {tuple(link) for closure in closures for link in closure.links}
    closed |= {link[::-1] for link in closed}
    steps, km = [Step("", places[0].point, 0)], 0.0
    for start, end in pairwise(places):
        if (links := _cheapest(network, start.point, end.point, closed, frozenset(by))) is None:
            return None
        for road, point, length in links:
            km += length
            steps.append(Step(road, point, round(km, 1)))
    return Route(places[0], places[-1], tuple(steps))


class _Run(NamedTuple):
    """The way along one road from a point to the next junction, or to the road's end."""

    road: str
    points: tuple[str, ...]
    lengths: tuple[float, ...]
    km: float
    rate: float


def _cheapest(
    network: Network, start: str, end: str, closed: set[tuple[str, ...]], by: frozenset[str]
) -> list[tuple[str, str, float]] | None:
    """Return the road, far end and km of each link on the way. Going by junctions keeps ten places quick."""
    runs, near_closures = _runs(network), {point for point, _ in closed}
    came: dict[tuple[str, str], tuple[str, _Run] | None] = {}
    queue: list[tuple[float, str, str, tuple[str, _Run] | None]] = [(0.0, start, "", None)]
    while queue:
        cost, point, road, last = heappop(queue)
        if (road, point) in came:
            continue
        came[road, point] = last
        if point == end:
            links: list[tuple[str, str, float]] = []
            while last:
                road, run = last
                links[:0] = [(run.road, to, km) for to, km in zip(run.points[1:], run.lengths, strict=True)]
                last = came[road, run.points[0]]
            return links
        for run in runs.get(point, ()):
            if end in run.points[1:-1]:
                cut = run.points.index(end, 1)
                lengths = run.lengths[:cut]
                run = run._replace(points=run.points[: cut + 1], lengths=lengths, km=sum(lengths))
            if (run.road, run.points[-1]) in came or not (
                near_closures.isdisjoint(run.points) or closed.isdisjoint(pairwise(run.points))
            ):
                continue
            change = _CHANGE_OF_ROAD if road and road != run.road else 0
            further = cost + change + run.km * (_COST_IF_ASKED_FOR if run.road in by else run.rate)
            heappush(queue, (further, run.points[-1], run.road, (road, run)))
    return None


@cache
def _runs(network: Network) -> dict[str, list[_Run]]:
    """Return the runs that start at each point, in both directions."""
    stretches = [(road, stretch) for road in network.roads.values() for stretch in road.stretches]
    uses = Counter(point for _, stretch in stretches for point, _ in stretch)
    runs: dict[str, list[_Run]] = {}
    for road, stretch in stretches:
        for way in (stretch, stretch[::-1]):
            points: tuple[str, ...] = ()
            lengths: tuple[float, ...] = ()
            for (ahead, to), (point, at) in pairwise(way):
                if not points or uses[ahead] > 1:
                    points, lengths = (ahead,), ()
                points, lengths = (point, *points), (abs(to - at), *lengths)
                run = _Run(road.name, points, lengths, sum(lengths), _COST_OF_A_KM[road.kind])
                runs.setdefault(point, []).append(run)
    return runs


@lru_cache(maxsize=64)
def distances(network: Network, point: str, closures: tuple[Closure, ...]) -> dict[str, float]:
    """The shortest way in km to every point that can be reached."""
    import networkx  # slow to import, and most commands never need it

    closed = {link for closure in closures for link in closure.links}

    def km(one: tuple[str, str], other: tuple[str, str], edge: dict[str, Any]) -> float | None:
        return None if closed and frozenset((one[1], other[1])) in closed else float(edge["km"])

    found = networkx.single_source_dijkstra_path_length(graph(network), ("", point), weight=km)
    return {name: length for (road, name), length in found.items() if not road}


@cache
def graph(network: Network) -> Any:
    """A node is a point on one road. Changing roads goes through the point's own node, at a cost."""
    import networkx

    _runs(network)  # so that preparing the graph at start-up prepares both searches
    roads = networkx.Graph()
    for road in network.roads.values():
        for stretch in road.stretches:
            for (one, at), (other, to) in pairwise(stretch):
                cost = (to - at) * _COST_OF_A_KM[road.kind]
                roads.add_edge((road.name, one), (road.name, other), road=road.name, km=to - at, cost=cost)
            for point, _ in stretch:
                roads.add_edge((road.name, point), ("", point), road="", km=0, cost=_CHANGE_OF_ROAD / 2)
    return roads


def between(road: Road, ends: Sequence[str]) -> Closure | None:
    """None unless both lie on one stretch of the road."""
    for stretch in road.stretches:
        points = [point for point, _ in stretch]
        if len(set(ends)) == 2 and set(ends) <= set(points):
            first, last = sorted(map(points.index, ends))
            return Closure(road.name, tuple(points[first : last + 1]))
    return None
