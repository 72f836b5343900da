"""The bases, heliports, ferries, airlifts and air hubs in the annexes of the Nankai Trough action plan."""

import csv
from functools import cache
from typing import Annotated, Literal

from pydantic import BeforeValidator

from bot.plan.base import Frozen
from bot.resources import DATA

BaseKind = Literal["wide_area", "staging", "heliport", "air_base", "hub", "hub_inside"]


def _degrees(cell: str) -> float:
    degrees, minutes, seconds = map(int, cell.split("-"))
    return round(degrees + minutes / 60 + seconds / 3600, 5)


class Base(Frozen):
    """What the annex does not say is None or empty."""

    kind: BaseKind
    prefecture: str
    name: str
    town: str = ""
    road: str = ""
    large_spaces: int | None = None
    spaces: str = ""
    """Such as 100, or 100+."""
    petrol: int | None = None
    diesel: int | None = None
    fuel_km: float | None = None
    power: Literal["", "generator", "hand_pump"] = ""
    lat: Annotated[float | None, BeforeValidator(_degrees)] = None
    lon: Annotated[float | None, BeforeValidator(_degrees)] = None
    misprinted: str = ""
    """The coordinates as printed, where they cannot be right."""
    pad: str = ""
    max_kg: int | None = None
    lights: bool | None = None
    fuel: bool | None = None
    use: Literal["", "parking", "rescue"] = ""
    fixed_wing: bool = False
    entrance: str = ""
    """The interchange that serves it, where the annex points to another than the one nearest its town."""


class Ferry(Frozen):
    prefecture: str = ""
    """Whose battalion cannot leave without one. The others serve when Shikoku or Kyushu is cut off."""
    start: str
    end: str
    calls: str = ""
    minutes: int
    entrance: str
    """The interchange nearest to where it lands."""


class Airlift(Frozen):
    prefectures: Annotated[tuple[str, ...], BeforeValidator(str.split)]
    start: str
    end: str = ""
    """Empty where the annex has several, and its merged cells do not show which."""
    military: bool


@cache
def bases() -> tuple[Base, ...]:
    return tuple(Base.model_validate(row) for file in ("ground.csv", "air.csv") for row in _rows(file))


@cache
def ferries() -> tuple[Ferry, ...]:
    return tuple(Ferry.model_validate(row) for row in _rows("ferries.csv"))


@cache
def airlifts_from(prefecture: str) -> tuple[Airlift, ...]:
    every = map(Airlift.model_validate, _rows("airlifts.csv"))
    return tuple(each for each in every if prefecture in each.prefectures)


def _rows(name: str) -> list[dict[str, str]]:
    with (DATA / "bases" / name).open(encoding="utf-8", newline="") as file:
        return [{key: cell for key, cell in row.items() if cell} for row in csv.DictReader(file)]
