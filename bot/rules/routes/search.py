"""Finds the way that a convoy should take."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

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
    import networkx  # slow to import, and most commands never need it

    closed = {link for closure in closures for link in closure.links}

    def cost(one: tuple[str, str], other: tuple[str, str], edge: dict[str, Any]) -> float | None:
        if closed and frozenset((one[1], other[1])) in closed:
            return None
        return float(edge["km"] * _COST_IF_ASKED_FOR if edge["road"] in by else edge["cost"])

    roads, steps, km = graph(network), [Step("", places[0].point, 0)], 0.0
    for start, end in pairwise(places):
        try:
            _, path = networkx.bidirectional_dijkstra(roads, ("", start.point), ("", end.point), cost)
        except networkx.NetworkXNoPath:
            return None
        for one, other in pairwise(path):
            if (edge := roads.edges[one, other])["road"]:
                km += edge["km"]
                steps.append(Step(edge["road"], other[1], round(km, 1)))
    return Route(places[0], places[-1], tuple(steps))


@lru_cache(maxsize=64)
def distances(network: Network, point: str, closures: tuple[Closure, ...]) -> dict[str, float]:
    """The shortest way in km to every point that can be reached."""
    import networkx

    closed = {link for closure in closures for link in closure.links}

    def km(one: tuple[str, str], other: tuple[str, str], edge: dict[str, Any]) -> float | None:
        return None if closed and frozenset((one[1], other[1])) in closed else float(edge["km"])

    found = networkx.single_source_dijkstra_path_length(graph(network), ("", point), weight=km)
    return {name: length for (road, name), length in found.items() if not road}


@cache
def graph(network: Network) -> Any:
    """A node is a point on one road. Changing roads goes through the point's own node, at a cost."""
    import networkx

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
