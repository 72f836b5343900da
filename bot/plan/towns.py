"""Japan's municipalities: as the place of a disaster, as a destination, and as the end of a route.

The names, and the positions of their offices, are from code4fukui/localgovjp (CC0).
"""

import csv
import re
from dataclasses import dataclass
from functools import cache, lru_cache

from bot.plan.names import DISTRICT
from bot.plan.network import Network, Place, Spot, km_between
from bot.plan.prefectures import prefecture_names
from bot.resources import DATA
from bot.text import name_key, take_name


@dataclass(frozen=True)
class Town:
    prefecture: str
    name: str
    spot: Spot

    @property
    def in_full(self) -> str:
        return self.prefecture + self.name


@cache
def _by_prefecture() -> dict[str, dict[str, Town]]:
    found: dict[str, dict[str, Town]] = {}
    with (DATA / "towns.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            town = Town(row["prefecture"], row["town"], (float(row["lat"]), float(row["lon"])))
            found.setdefault(town.prefecture, {})[name_key(town.name)] = town
    return found


def towns_named(word: str) -> list[Town]:
    """Return every town with this name, which may have its prefecture in front."""
    key = name_key(word)
    named = [towns[key] for towns in _by_prefecture().values() if key in towns]
    return named or [town for town in towns_in(word[:30]) if name_key(town.in_full) == key]


def town_at_start(prefecture: str, text: str) -> Town | None:
    """Return the prefecture's town that the text begins with, as in 熱海市伊豆山 or 鳳珠郡穴水町."""
    towns = _by_prefecture().get(prefecture, {})
    return take_name(text, towns)[0] or take_name(DISTRICT.sub("", text), towns)[0]


def town_for_short(prefecture: str, word: str) -> Town | None:
    """Return the prefecture's one town whose name is the word and 市, 町 or 村."""
    found = [town for key, town in _by_prefecture().get(prefecture, {}).items() if key[:-1] == name_key(word)]
    return found[0] if len(found) == 1 else None


@lru_cache(maxsize=256)
def towns_in(area: str) -> tuple[Town, ...]:
    """Return the towns of an area or a destination as it is stored, such as 石川県輪島市・石川県珠洲市."""
    parts = (take_name(part, prefecture_names()) for part in re.split("[・ ]", area))
    return tuple(
        town for prefecture, rest in parts if prefecture and (town := town_at_start(prefecture, rest))
    )


@lru_cache(maxsize=256)
def as_place(network: Network, town: Town) -> Place:
    """Return the town as the end of a route: the interchange nearest to its office, and the distance left."""
    km, point = min(
        (km_between(town.spot, (point.lat, point.lon)), key)
        for key, point in network.points.items()
        if "IC" in key
    )
    return Place(town.name, point, off_network=True, off_km=round(km))
