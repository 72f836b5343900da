"""Works out what one column holds, from its headings and from what stands under them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from bot.plan.roster import labels
from bot.plan.roster.cells import Cell
from bot.plan.roster.labels import (
    BLOCK,
    DEPARTMENT,
    DISTRICT,
    ROLE,
    TOTAL,
    key_of,
    kind_of,
    meaning_of,
    names_department,
    shifts_in,
    tier_of,
    wave_of,
)
from bot.plan.roster.legend import marks_in
from bot.plan.roster.roles import Role, read_roles

UNITS, POST, HOLDER, MEMBER, REMARK, UNREAD = "units", "post", "holder", "member", "remark", ""
"""A count; a tick under a post; a post's holder by name; a tick under a wave; free text; none of these."""

_REMARK = re.compile("備考|摘要|メモ|区分|note|remark")


@dataclass(frozen=True)
class Column:
    position: int
    path: tuple[Cell, ...]
    """Its headings, from the top down."""
    holds: str = UNREAD
    kind: str = ""
    wave: str | None = None
    roles: tuple[Role, ...] = ()
    marks: frozenset[str] = frozenset()
    """All that stand in it."""

    @property
    def heading(self) -> str:
        return " ".join(cell.tight for cell in self.path)


def mostly(test: Callable[[Cell], object], values: Sequence[Cell]) -> bool:
    return sum(bool(test(value)) for value in values) * 2 > len(values)


def _is_post(cell: Cell) -> bool:
    return bool(read_roles(cell) or marks_in(cell))


def read_column(position: int, path: tuple[Cell, ...], values: list[Cell]) -> Column:
    keys = [key_of(cell) for cell in path]
    wave = next(filter(None, map(wave_of, keys)), None)
    column = Column(position, path, wave=wave)
    meanings = [meaning for key in reversed(keys) if (meaning := meaning_of(key))]
    kind = next(filter(None, map(kind_of, reversed(keys))), None)
    if keys and keys[0].startswith(("備考", "メモ", "note")):
        return replace(column, holds=REMARK)
    if keys and labels.is_passed_over(keys[-1]) and not kind_of(keys[-1]):
        is_shared = "電話" in keys[-1] and not labels.OTHER_LINE.search(re.sub("fax|ファ.*", "", keys[-1]))
        if not (meanings[:1] == [labels.MAIL] or (is_shared and any("fax" in key_of(v) for v in values))):
            return column
    if meanings[:1] not in ([BLOCK], [DISTRICT]) and (roles := _post_in(keys)):
        by_name = mostly(lambda cell: len(cell.tight) > 1 and not marks_in(cell), values) and not all(
            read_roles(cell) or re.fullmatch(r"代行\d?|第?\d+(?:順?位)?", cell.tight) for cell in values
        )
        marks = frozenset(mark for cell in values for mark in marks_in(cell) or ())
        if meanings[:1] not in ([labels.PHONE], [labels.MAIL]):
            return replace(column, holds=HOLDER if by_name else POST, roles=tuple(roles), marks=marks)
    # 消火 under 登録隊数 is a kind, and so is 隊数 or 計 under 消火.
    if kind and meanings[:1] in ([], [TOTAL]):
        return replace(column, holds=UNITS, kind=kind, wave=wave or labels.wave_in(keys[-1]))
    return replace(column, holds=_meaning(keys, meanings, wave, values))


def _post_in(keys: list[str]) -> list[Role] | None:
    """A post may be spread over two headings, as 幹事 over 正 and 副."""
    words = [
        {"正": "", "副": "代行"}.get(key, key) for key in keys if meaning_of(key) not in (ROLE, DEPARTMENT)
    ]
    return read_roles("".join(words)) or next(filter(None, map(read_roles, reversed(words))), None)


def _meaning(keys: list[str], meanings: list[str], wave: str | None, values: list[Cell]) -> str:
    meaning, whole = next(iter(meanings), UNREAD), "".join(keys)
    is_open = not meaning or meaning in (DEPARTMENT, labels.NAME, labels.WAVE)
    if meaning == labels.MAIL or (is_open and mostly(lambda cell: re.search(r"\w@\w", cell), values)):
        return labels.MAIL
    has_numbers = mostly(lambda cell: re.search(r"0\d+[-‐−ー()]\d", cell.tight), values)
    if meaning == labels.PHONE or (has_numbers and (shifts_in(whole) or not meaning)):
        if labels.OTHER_LINE.search(whole) and not any("fax" in key_of(value) for value in values):
            return UNREAD
        if has_numbers or mostly(lambda cell: re.search(r"\d{4}", cell), values):
            return labels.PHONE if meaning or shifts_in(whole) or "連絡" in whole else UNREAD
        meaning, is_open = UNREAD, True
    if wave and (not meaning or meaning == labels.WAVE) and not mostly(names_department, values):
        return MEMBER
    if is_open and values:
        if all(map(_is_post, values)) and (
            not keys or meaning or _REMARK.match(whole) or not any(map(marks_in, values))
        ):
            return ROLE
        if all(map(labels.is_row_label, values)):
            return labels.SHIFT
        if mostly(kind_of, values):
            return labels.KIND
        if mostly(wave_of, values):
            return labels.WAVE
        if all(value.isdecimal() for value in values):
            return UNREAD
        if not meaning and (not keys or wave or any(map(tier_of, keys))) and mostly(names_department, values):
            return DEPARTMENT
    if meaning == TOTAL and keys and not meaning_of(keys[-1]) and not labels.PEOPLE.search(keys[-1]):
        return TOTAL if keys[-1] in ("隊", "(隊)") else UNREAD
    return meaning or (DEPARTMENT if keys and tier_of(keys[-1]) else UNREAD)
