"""Finds a base of the action plan's annexes by what was typed, and places it on the road network."""

from collections.abc import Container
from functools import lru_cache

from bot.plan.bases import Base, bases
from bot.plan.network import Network, Place
from bot.plan.towns import as_place, town_at_start
from bot.rules.routes.places import place_key

GROUND = ("staging", "wide_area")
LANDING = ("heliport", "air_base")


@lru_cache(maxsize=256)
def base_named(typed: str, prefecture: str, kinds: Container[str] = GROUND) -> Base | None:
    """Return the base with this name, or else the prefecture's only one whose name contains it."""
    key, listed = place_key(typed), [base for base in bases() if base.kind in kinds]
    if not key:
        return None
    named = [base for base in listed if place_key(base.name) == key]
    partly = [base for base in listed if base.prefecture == prefecture and key in place_key(base.name)]
    if not named and len({place_key(base.name) for base in partly}) == 1:
        named = partly
    return min(named, key=lambda base: base.prefecture != prefecture, default=None)


def place_of(roads: Network, base: Base) -> Place | None:
    """Return the base's own point, or else its interchange, or else its town."""
    if own := roads.places.get(base.name.partition("(")[0]):
        return own
    if entrance := roads.places.get(base.entrance):
        return Place(base.name, entrance.point, off_network=True)
    town = town_at_start(base.prefecture, base.town)
    return as_place(roads, town) if town else None
