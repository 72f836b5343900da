"""Where the weather agency's regions lie."""

import tomllib
from dataclasses import dataclass
from functools import cache

from bot.plan.criteria import Epicentre
from bot.plan.prefectures import prefecture_by_code
from bot.resources import DATA

WARDS_CODE = 350


@dataclass(frozen=True)
class City:
    name: str
    prefecture: str
    codes: range


@dataclass(frozen=True)
class Regions:
    epicentres: dict[int, Epicentre]
    coasts: dict[int, list[str]]
    cities: list[City]

    def city_of(self, municipality: int) -> City | None:
        return next((city for city in self.cities if municipality in city.codes), None)


@cache
def regions() -> Regions:
    written = tomllib.loads((DATA / "criteria" / "regions.toml").read_text(encoding="utf-8"))
    epicentres = {
        int(code): Epicentre(name, prefecture)
        for prefecture, listed in [(None, written["sea"]), *written["land"].items()]
        for code, name in map(str.split, listed)
    }
    coasts: dict[int, list[str]] = {}
    for prefecture, codes in written["coasts"].items():
        for code in codes:
            coasts.setdefault(code, []).append(prefecture)
    cities = [
        City(name, prefecture_by_code()[first // 1000], range(first, last + 1))
        for name, (first, last) in written["cities"].items()
    ]
    return Regions(epicentres, coasts, cities)
