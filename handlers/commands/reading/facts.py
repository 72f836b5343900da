"""Reads the facts of an earthquake as an officer types them from the news."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache
from typing import Any

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.plan.criteria import WARDS, WARDS_PREFECTURE, Epicentre, Intensity
from bot.plan.prefectures import prefecture_names
from bot.plan.regions import City, regions
from bot.rules.dispatch.facts import CityReading, Facts
from bot.text import name_key, take_name
from handlers.commands.reading.nearest import nearest
from handlers.commands.reading.times import TIME, resolve

_I = re.IGNORECASE
_GAP = " 、,。・:/"
_EPICENTRE = re.compile("(?:震央|震源地?|epicent(?:re|er))[ :は]*", _I)
_MAGNITUDE = re.compile(r"(?:M|マグニチュード) ?(?:8(?:超|を超える(?:巨大地震)?)|(\d(?:\.\d)?)(?![\d.]))", _I)
_INTENSITY = re.compile(r"[ :はで]*(?:最大)?(?:震度)? ?([0-47]|[56] ?[強弱+-]|[56])(?![\d強弱+.:-])")
_WARNING = re.compile(r"(?P<tsunami>大津波(?:警報)?|tsunami)|噴火(?:警報)?(?:\(居住[地区]域\))?|eruption", _I)
_STAMP = re.compile(r"20\d\d-\d\d-\d\dT\d\d:\d\d")
_FILLER = re.compile("地震|発生|ごろ|頃|です")
_AT_SEA = {
    "海域": Epicentre("海域"),
    "海": Epicentre("海域"),
    "sea": Epicentre("海域"),
    "不明": Epicentre("不明"),
}
_MOST_WARNED = 100  # room for every prefecture twice over
_LOOK_BACK = timedelta(hours=23, minutes=50)


def read_facts(text: str, now: datetime, drill: bool, untimed: datetime | None = None) -> Facts:
    """Read the facts in the text. If it gives no time, the quake is taken to be at `untimed`, or else now."""
    reader = _Reader(text, now, Facts(drill=drill))
    while reader.skip_gap():
        reader.step()
    facts = reader.facts
    if not (facts.intensities or facts.tsunami or facts.eruption or facts.magnitude or facts.giant):
        raise Refusal("assess_usage", word="", near=[])
    return replace(facts, origin=facts.origin or untimed or now.replace(second=0, microsecond=0))


class _Reader:
    def __init__(self, text: str, now: datetime, facts: Facts) -> None:
        self.text, self.now, self.facts = text, now, facts
        self._given: set[str] = set()

    def skip_gap(self) -> bool:
        self.text = self.text.lstrip(_GAP)
        return bool(self.text)

    def step(self) -> None:
        if self._take(_EPICENTRE):
            self._set("震央", epicentre=self._epicentre())
        elif size := self._take(_MAGNITUDE):
            self._set("M", magnitude=float(size[1]) if size[1] else None, giant=not size[1])
        elif warning := self._take(_WARNING):
            self._set(warning[0], **{"tsunami" if warning["tsunami"] else "eruption": self._warned()})
        elif stamp := self._take(_STAMP):
            self._set("時刻", origin=self._stamp(stamp[0]))
        elif time := self._take(TIME):
            self._set("時刻", origin=self._past(resolve(time, self.now, _LOOK_BACK), time[0]))
        elif not self._take(_FILLER):
            self._reading()

    def _epicentre(self) -> Epicentre:
        """Read an epicentre as a whole word, so that a mistyped 福島県沖 is not taken for 福島県 on land."""
        word, _, rest = re.sub("[、,。]", " ", self.text).partition(" ")
        if (found := _epicentres().get(name_key(word))) is None:
            raise Refusal("unknown_epicentre", word=word[:30], near=nearest(word[:30], _epicentre_names()))
        self.text = rest
        return found

    def _warned(self) -> tuple[str, ...]:
        names: list[str] = []
        while self.skip_gap() and len(names) < _MOST_WARNED:
            name, rest = take_name(self.text, prefecture_names())
            if name is None or _INTENSITY.match(rest) or take_name(self.text, _places())[1] != rest:
                break
            names.append(name)
            self.text = rest
        if not names:
            raise self._unreadable()
        return tuple(sorted(set(names)))

    def _reading(self) -> None:
        place, rest = take_name(self.text, _places())
        if place is None or (written := _INTENSITY.match(rest)) is None:
            raise self._unreadable()
        name = place.name if isinstance(place, City) else place
        if written[1] in "56":
            raise Refusal("which_intensity", name=name, number=written[1])
        intensity, self.text = Intensity(written[1].replace(" ", "")), rest[written.end() :]
        if isinstance(place, City):
            prefecture = place.prefecture
            self._set(name, cities=(*(self.facts.cities or ()), CityReading(name, prefecture, intensity)))
        else:
            prefecture = WARDS_PREFECTURE if place == WARDS else place
            self._set(name, **({"wards": intensity} if place == WARDS else {}))
        highest = {prefecture: max(intensity, self.facts.felt(prefecture))}
        self.facts = replace(self.facts, intensities=self.facts.intensities | highest)

    def _stamp(self, written: str) -> datetime:
        try:
            return self._past(datetime.fromisoformat(written).replace(tzinfo=JAPAN), written)
        except ValueError:
            raise Refusal("bad_time", word=written) from None

    def _past(self, time: datetime, written: str) -> datetime:
        if time > self.now + timedelta(minutes=10):
            raise Refusal("bad_time", word=written)
        return time

    def _set(self, what: str, **fields: Any) -> None:
        if what in self._given:
            raise Refusal("fact_twice", word=what)
        self._given.add(what)
        self.facts = replace(self.facts, **fields)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text):
            self.text = self.text[found.end() :]
        return found

    def _unreadable(self) -> Refusal:
        word = self.text.partition(" ")[0][:30]
        stem = re.sub(r"(?:震度)?\d.*", "", word)
        known = name_key(stem) in _places()
        return Refusal(
            "assess_usage", word=word, near=[] if known or not stem else nearest(stem, prefecture_names())
        )


@cache
def _places() -> dict[str, str | City]:
    """Return the places that an intensity may be given for, by name.

    A bare name that a prefecture and a city share means the prefecture.
    """
    cities = {name_key(form): c for c in regions().cities for form in (c.name, c.name.removesuffix("市"))}
    wards = (WARDS, "東京23区", "23区", "特別区", "東京都特別区", "都区部", "wards")
    return {**cities, **prefecture_names(), **{name_key(form): WARDS for form in wards}}


@cache
def _epicentres() -> dict[str, Epicentre]:
    whole = {key: Epicentre(name, name) for key, name in prefecture_names().items()}
    named = {
        name_key(form): epicentre
        for epicentre in regions().epicentres.values()
        for form in _spellings(epicentre)
    }
    return whole | named | _AT_SEA


def _spellings(epicentre: Epicentre) -> set[str]:
    """Return the ways to write an epicentre, such as 静岡東部 for 静岡県東部 and 能登 for 石川県能登地方."""
    forms = {epicentre.name, re.sub("(?<=..)[都府県](?=.)", "", epicentre.name, count=1)}
    if epicentre.prefecture and epicentre.name.endswith("地方"):
        forms.add(epicentre.name.removeprefix(epicentre.prefecture))
    return {spelt for form in forms for spelt in (form, form.removesuffix("地方"))} - set(prefecture_names())


def _epicentre_names() -> dict[str, str]:
    return {name_key(epicentre.name): epicentre.name for epicentre in regions().epicentres.values()}
