"""Works out what each column of a roster holds."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from itertools import zip_longest

from bot.plan.files import standard_units
from bot.plan.roster.remarks import Remarks
from bot.plan.roster.roles import read_roles
from bot.plan.table import NumberedRow

DEPARTMENT, BLOCK, DISTRICT, ROLE, TOTAL = "消防本部", "ブロック", "地区", "役割", "計"
_HEADINGS = {
    DEPARTMENT: r"(?:消防)?(?:本部|機関)(?:\(局\)|・消防局|等)?(?:名称?)?|消防局名?|department",
    BLOCK: "(?:所属)?ブロック(?:名称?)?|block",
    DISTRICT: "(?:所属)?地区(?:名称?)?|district",
    ROLE: "役割|roles?",
    TOTAL: r"(?:合計|小計|総計|計)(?:隊数|\(隊\))?|total",
}
_KIND_ENDING = re.compile(r"(?:小隊|部隊|隊)?数?(?:\((?:隊数?|台)\))?$")
_COUNTERS = ("隊", "隊数", "人", "人数", "人員")
_NEVER_UNITS = re.compile(r"^(?:no|#|№|備考|メモ|note|id)|番|順|コード|電話|tel|fax|内線|人|名|員")


@dataclass(frozen=True)
class Columns:
    named: dict[str, int]
    kinds: dict[str, int]
    """By the kind's Japanese name."""


def is_heading(cells: list[str]) -> bool:
    return DEPARTMENT in map(_meaning, cells)


def read_columns(rows: list[NumberedRow], remarks: Remarks) -> tuple[Columns, list[NumberedRow]]:
    """Also gives the rows below the heading, which may take up two rows."""
    (number, headings), *body = rows
    headings_rows = [headings]
    if body and _continues_heading(headings, body[0][1]):
        headings_rows.append(lower := body.pop(0)[1])
        headings = [
            a if not b or (_meaning(a) and not _meaning(b)) else b
            for a, b in zip_longest(headings, lower, fillvalue="")
        ]
    width = max(len(cells) for _, cells in rows)
    body = [
        (n, cells + [""] * (width - len(cells)))
        for n, cells in body
        if any(cells) and cells not in headings_rows
    ]
    headings = headings + [""] * (width - len(headings))

    found: dict[str, int] = {}
    for position, heading in enumerate(headings):
        if (meaning := _meaning(heading)) and found.setdefault(meaning, position) != position:
            remarks.fault(number, "column_twice", heading=heading)
    for position, heading in enumerate(headings):
        filled = [(row, cells[position]) for row, cells in body if cells[position]]
        if filled and not _meaning(heading):
            _pass_over(number, heading, filled, found, remarks, first=position == 0)
    named = {meaning: position for meaning, position in found.items() if meaning in _HEADINGS}
    return Columns(named, {kind: position for kind, position in found.items() if kind not in named}), body


def _continues_heading(headings: list[str], below: list[str]) -> bool:
    under = dict(zip(map(_meaning, headings), below, strict=False)).get(DEPARTMENT, "")
    return _meaning(under) == DEPARTMENT or (
        not under and any(_meaning(c) not in (None, TOTAL) or c in _COUNTERS for c in below)
    )


def _pass_over(
    row: int,
    heading: str,
    filled: list[tuple[int, str]],
    found: dict[str, int],
    remarks: Remarks,
    first: bool,
) -> None:
    """A roster has addresses and phone numbers too. But no column of units or posts may be lost unseen."""
    key, values = _key(heading), [value for _, value in filled]
    numbers = all(re.fullmatch(r"\d{1,3}隊?|-", value) for value in values) and not _NEVER_UNITS.search(key)
    near = get_close_matches(key, [name for name in (BLOCK, DISTRICT, ROLE) if name not in found], 1, 0.6)
    if ROLE not in found and not key.startswith("備考") and all(read_roles(value) for value in values):
        near = [ROLE]
    if not heading and not first:
        remarks.fault(filled[0][0], "no_column", value=values[0])
    elif heading and (near or numbers):
        kinds = [kind.ja for kind in standard_units().kinds]
        remarks.fault(
            row, "unknown_column", heading=heading, near=near or get_close_matches(key, kinds, 3, 0.5)
        )
    elif heading:
        remarks.note(row, "column_ignored", heading=heading)


@lru_cache(maxsize=1000)
def _meaning(heading: str) -> str | None:
    key = _key(heading)
    kinds = {_key(word): kind.ja for kind in standard_units().kinds for word in kind.words}
    named = (name for name, pattern in _HEADINGS.items() if re.fullmatch(pattern, key))
    return next(named, None) or kinds.get(key) or kinds.get(_KIND_ENDING.sub("", key, count=1))


def _key(heading: str) -> str:
    return heading.lower().replace(" ", "")
