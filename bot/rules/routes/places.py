"""What the name of a place or a road means."""

import re
from collections.abc import Container
from functools import lru_cache

from bot.plan.model import Plan
from bot.plan.network import Network, Place, Road, Spot, km_between
from bot.text import name_key

_SPELT_OUT = {
    "サービスエリア": "sa",
    "パーキングエリア": "pa",
    "パーキング": "pa",
    "インターチェンジ": "ic",
    "インター": "ic",
    "ジャンクション": "jct",
    "s.a.": "sa",
    "p.a.": "pa",
    "i.c.": "ic",
    "スマートic": "sic",
}
_ON_ROUTE_KM, _AT_KM = 8, 1
_DIRECTION = re.compile(r"\(?[上下]り線?\)?$")
_ROAD_IN_BRACKETS = re.compile(r"\(.*\)$")
_KIND = re.compile("(?<=.)(?:s?ic|jct|sa|pa|[都府県])$")


def place_key(name: str) -> str:
    key = _DIRECTION.sub("", name_key(name).replace(" ", ""))
    for long, short in _SPELT_OUT.items():
        key = key.replace(long, short)
    return key


def places_named(network: Network, plan: Plan, typed: str) -> list[Place]:
    """Several if the name is ambiguous. One in full means only itself."""
    key = place_key(typed)
    return next((found[key] for found in _names(network, plan) if key in found), [])


def place_names(network: Network, plan: Plan) -> dict[str, str]:
    return {key: places[0].name for key, places in _names(network, plan)[0].items()}


def the_place(network: Network, plan: Plan, typed: str) -> Place | None:
    found = places_named(network, plan, typed)
    return found[0] if len(found) == 1 else None


def point_near(network: Network, spot: Spot, on_route: Container[str]) -> str:
    """Return the point that a position is at, or nothing. One on the route may be further off than others."""
    close = [
        (key not in on_route, km, key)
        for key, point in network.points.items()
        if (km := km_between(spot, (point.lat, point.lon))) <= (_ON_ROUTE_KM if key in on_route else _AT_KM)
    ]
    return min(close)[2] if close else ""


def road_named(network: Network, typed: str) -> Road | None:
    return _roads(network).get(name_key(typed).removesuffix("経由"))


@lru_cache(maxsize=8)
def _names(network: Network, plan: Plan) -> tuple[dict[str, list[Place]], ...]:
    """In full; without the road that tells two apart; and without IC, SA or 県 either."""
    own = {
        place.name: Place(place.name, network.places[place.entrance].point, off_network=True)
        for place in plan.places
        if place.entrance in network.places
    }
    tiers: tuple[dict[str, list[Place]], ...] = ({}, {}, {})
    for place in (own | network.places).values():
        full = place_key(place.name)
        plain = _ROAD_IN_BRACKETS.sub("", full)
        for tier, key in zip(tiers, (full, plain, _KIND.sub("", plain)), strict=True):
            alike = tier.setdefault(key, [])
            if not any(_same_spot(network, place, other) for other in alike):
                alike.append(place)
            elif "スマート" not in place.name:
                alike[:] = [place if _same_spot(network, place, other) else other for other in alike]
    return tiers


def _same_spot(network: Network, one: Place, other: Place) -> bool:
    """Within about half a km, as a service area and its smart interchange are."""
    a, b = network.points[one.point], network.points[other.point]
    return not (one.off_network or other.off_network) and max(abs(a.lat - b.lat), abs(a.lon - b.lon)) < 0.005


@lru_cache(maxsize=1)
def _roads(network: Network) -> dict[str, Road]:
    return {
        name_key(name): road for road in network.roads.values() for name in (road.name, *road.other_names)
    }
