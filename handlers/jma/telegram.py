"""Reads one telegram as bulletins."""

import re
from dataclasses import replace
from itertools import zip_longest
from xml.etree.ElementTree import Element

from bot.plan.criteria import WARDS_PREFECTURE, Epicentre, Intensity
from bot.plan.prefectures import prefecture_by_code, prefecture_names
from bot.plan.regions import WARDS_CODE, regions
from bot.rules.dispatch.facts import Bulletin, CityReading, Facts, Product
from bot.text import normalise, take_name
from handlers.jma.documents import Broken, number, parse, required, text, time

_TITLES = {
    "震度速報": Product.INTENSITIES,
    "震源に関する情報": Product.EPICENTRE,
    "震源・震度に関する情報": Product.QUAKE,
    "顕著な地震の震源要素更新のお知らせ": Product.REVISED_EPICENTRE,
    "津波警報・注意報・予報": Product.TSUNAMI,
    "南海トラフ地震臨時情報": Product.ADVISORY,
    "噴火警報・予報": Product.ERUPTION,
}
_MAJOR_TSUNAMI = (52, 53)
_RESIDENTIAL_LEVELS, _ERUPTION_WARNING = (14, 15, 25), 1
_NO_READING = "未入電"
_MOST_EVENTS = 20


class Irrelevant(Exception):
    """A kind of telegram that the rules make no use of. Its text is the title."""


def product_of(title: str) -> Product | None:
    return _TITLES.get(title.removesuffix("a"))


def read_telegram(raw: bytes) -> list[Bulletin]:
    """One for each event that it names. Raises Broken or Irrelevant."""
    report = parse(raw, "Report")
    if (product := product_of(title := required(report, "Control/Title"))) is None:
        raise Irrelevant(title)
    status, issued_at = required(report, "Control/Status"), time(report, "Control/DateTime")
    if status not in ("通常", "訓練", "試験"):
        raise Broken(f"its status 「{status}」 is unknown")
    cancels, facts = required(report, "Head/InfoType") == "取消", Facts(drill=status != "通常")
    if not cancels:
        facts = _body(report, product, facts)
    events = required(report, "Head/EventID").split()[:_MOST_EVENTS]
    quakes = [] if cancels else report.findall("Body/Earthquake")[: len(events)]
    return [
        Bulletin(event, product, issued_at, _located(quake, facts), cancels, test=status == "試験")
        for event, quake in zip_longest(events, quakes)
    ]


def _body(report: Element, product: Product, facts: Facts) -> Facts:
    if (body := report.find("Body")) is None:
        raise Broken("it has no Body")
    match product:
        case Product.INTENSITIES:
            return replace(_shaken(body, facts), origin=time(report, "Head/TargetDateTime"), cities=None)
        case Product.QUAKE:
            return _shaken(body, facts)
        case Product.TSUNAMI:
            return replace(facts, tsunami=_under_tsunami_warning(body))
        case Product.ERUPTION:
            return _erupting(body, facts)
        case Product.ADVISORY:
            return replace(facts, advisory=required(body, "EarthquakeInfo/InfoSerial/Name"))
    return facts


def _located(quake: Element | None, facts: Facts) -> Facts:
    if quake is None:
        return facts
    area = "Hypocenter/Area"
    named = Epicentre(text(quake, f"{area}/Name").replace(" ", ""))
    epicentre = (
        regions().epicentres.get(number(quake, f"{area}/Code"), named)
        if text(quake, f"{area}/Code")
        else named
    )
    size = quake.find("Magnitude")
    if not re.fullmatch(r"(?:-?[0-9]{1,2}(?:\.[0-9]+)?|NaN)?", magnitude := text(quake, "Magnitude")):
        raise Broken(f"its magnitude 「{magnitude}」 is not a number")
    return replace(
        facts,
        origin=time(quake, "OriginTime" if text(quake, "OriginTime") else "ArrivalTime"),
        epicentre=epicentre if epicentre.name else None,
        magnitude=None if magnitude in ("", "NaN") else float(magnitude),
        giant=size is not None and "巨大地震" in normalise(size.get("description", "")[:200]),
    )


def _shaken(body: Element, facts: Facts) -> Facts:
    intensities, cities, unreported = {}, dict[str, CityReading](), []
    wards = Intensity.ZERO
    for prefecture in body.iterfind("Intensity/Observation/Pref"):
        name, readings = _prefecture(prefecture, 1), [_intensity(prefecture)]
        for area in prefecture.iterfind("Area"):
            readings.append(read := _intensity(area))
            if name == WARDS_PREFECTURE and number(area, "Code") == WARDS_CODE:
                wards = read
        for town in prefecture.iterfind("Area/City"):
            if city := regions().city_of(number(town, "Code") // 100):
                read = max(
                    _intensity(town), cities[city.name].intensity if city.name in cities else Intensity.ZERO
                )
                cities[city.name] = CityReading(city.name, city.prefecture, read)
        intensities[name] = max(readings)
        if any(_NO_READING in (element.text or "") for element in prefecture.iter()):
            unreported.append(name)
    return replace(
        facts,
        intensities=intensities,
        wards=wards,
        cities=tuple(cities.values()),
        unreported=tuple(unreported),
    )


def _intensity(element: Element) -> Intensity:
    if not (written := text(element, "MaxInt")) or _NO_READING in written:
        return Intensity.ZERO
    try:
        return Intensity(written)
    except ValueError:
        raise Broken(f"「{written}」 is not an intensity") from None


def _under_tsunami_warning(body: Element) -> tuple[str, ...]:
    """A lifted warning lingers under LastKind, which is not read."""
    if not (items := body.findall("Tsunami/Forecast/Item")):
        raise Broken("it has no tsunami forecast")  # taken as empty, it would lift every warning
    warned: set[str] = set()
    for item in items:
        if number(item, "Category/Kind/Code") in _MAJOR_TSUNAMI:
            by_name, _ = take_name(text(item, "Area/Name"), prefecture_names())
            if not (touched := regions().coasts.get(number(item, "Area/Code"), [by_name] if by_name else [])):
                raise Broken(f"the coast 「{text(item, 'Area/Name')}」 is unknown")
            warned.update(touched)
    return tuple(sorted(warned))


def _erupting(body: Element, facts: Facts) -> Facts:
    items = {info.get("type", ""): info.findall("Item") for info in body.iterfind("VolcanoInfo")}
    if not (volcanoes := items.get("噴火警報・予報（対象火山）")):
        raise Broken("it names no volcano")
    residential = any(number(item, "Kind/Code") in _RESIDENTIAL_LEVELS for item in volcanoes)
    warned = {
        _prefecture(area, 100_000)
        for item in items.get("噴火警報・予報（対象市町村等）", [])
        if residential and number(item, "Kind/Code") == _ERUPTION_WARNING
        for area in item.iterfind("Areas/Area")
    }
    return replace(facts, volcano=text(volcanoes[0], "Areas/Area/Name"), eruption=tuple(sorted(warned)))


def _prefecture(element: Element, scale: int) -> str:
    """`scale` is what its code must be divided by to give the prefecture's."""
    if (name := prefecture_by_code().get(number(element, "Code") // scale)) is None:
        raise Broken(f"「{text(element, 'Name')}」 has no prefecture's code")
    return name
