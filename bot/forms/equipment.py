"""Form 2-2's boats and heavy machinery, summed from the remarks of the reports."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from bot.plan.base import Frozen
from bot.resources import DATA
from bot.rules.events import Reported
from bot.rules.tally import Tally
from bot.text import normalise

_COUNTER = "[台艇隻機基式]?"
_AMOUNT = rf" ?[:×x]? ?(?:(?P<number>\d{{1,2}}) ?{_COUNTER}|なし|無し)(?![^ 、,・;/])"
_OTHER_ITEM = re.compile(rf"[^\W\dぁ-ん]+ ?\d{{1,3}}{_COUNTER}(?![^ 、,・;/])")
_SEPARATORS = " 、,・;/"


class Equipment(Frozen):
    name: str
    counter: str
    aliases: tuple[str, ...] = ()
    vague: tuple[str, ...] = ()
    kind: str = ""


class _Table(Frozen):
    doubts: tuple[str, ...]
    equipment: tuple[Equipment, ...]


@dataclass(frozen=True)
class Box:
    """The sum of the certain numbers, and whether any remark names the item without one."""

    number: int | None = None
    doubtful: bool = False

    @property
    def value(self) -> str | int | None:
        if not self.doubtful:
            return self.number
        return f"{self.number}＋要確認" if self.number else "要確認"


def every_item() -> tuple[Equipment, ...]:
    return _table().equipment


def boxes(tally: Tally, available: Tally | None = None) -> dict[Equipment, Box]:
    """Return a box for each item that is named in the reports which make up a total.

    A node that sent just the units which it had `available`, and names no item, sent the items named then.
    """
    offers = {report.node: report for report in _counted(available)} if available else {}
    found: dict[Equipment, Box] = {}
    for report in _counted(tally):
        named, offer = _read(report.note), offers.get(report.node)
        if not named and offer and report.count.units and offer.count.by_kind == report.count.by_kind:
            named = _read(offer.note)
        for item, number in named.items():
            box = found.get(item, Box())
            if number is None or (number and not report.count.units):
                found[item] = Box(box.number, doubtful=True)
            else:
                found[item] = Box((box.number or 0) + number, box.doubtful)
    return found


def _counted(tally: Tally) -> Iterator[Reported]:
    """Yield the reports that count. A group's single figure stands in place of its members'."""
    if tally.filed:
        yield tally.filed.report
    else:
        for child in tally.children:
            yield from _counted(child)


def _read(remark: str) -> dict[Equipment, int | None]:
    """Return each item that a remark names, with None where its number is not certain.

    A number is certain only if the item is named once, in a sentence that is nothing but a list.
    """
    found: dict[Equipment, int | None] = {}
    hedged = any(word in remark for word in _table().doubts)
    for sentence in remark.split("。"):
        named: list[tuple[Equipment, int | None]] = []
        rest = sentence
        for item, name in _names():
            listed = re.compile(f"(?<![^{_SEPARATORS}]){name}{_AMOUNT}")
            named += [(item, int(each["number"] or 0)) for each in listed.finditer(rest)]
            rest, bare = re.subn(name, "?", listed.sub("", rest))
            named += [(item, None)] * bare
        named += [(item, None) for item in every_item() if any(word in rest for word in item.vague)]
        is_list = not _OTHER_ITEM.sub("", rest).strip(_SEPARATORS)
        for item, number in named:
            found[item] = number if is_list and not hedged and item not in found else None
    return found


@cache
def _names() -> list[tuple[Equipment, str]]:
    """Return the pattern of each name, the longest first. Brackets and spaces within one are optional."""
    names = [(i, re.sub("[()]", "", normalise(name))) for i in every_item() for name in (i.name, *i.aliases)]
    names.sort(key=lambda each: -len(each[1]))
    return [(item, "[ (]{0,2}".join(map(re.escape, name)) + r"\)?") for item, name in names]


@cache
def _table() -> _Table:
    return _Table.model_validate(tomllib.loads((DATA / "equipment.toml").read_text(encoding="utf-8")))
