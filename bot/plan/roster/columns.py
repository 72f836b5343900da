"""Reads a table's headings, and settles what its columns hold as a whole."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches

from bot.plan.files import standard_units
from bot.plan.roster import labels
from bot.plan.roster.alternatives import not_chosen
from bot.plan.roster.cells import Cell, grid_of, is_ditto, numbered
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
    tier_of,
    wave_of,
)
from bot.plan.roster.lines import is_line
from bot.plan.roster.meanings import HOLDER, REMARK, UNITS, UNREAD, Column, mostly, read_column
from bot.plan.roster.remarks import IGNORE, Remarks
from bot.plan.roster.roles import POST_WORD
from bot.plan.roster.tables import Grid, heading_depth, is_heading
from bot.plan.roster.totals import is_total
from bot.plan.table import NumberedRow

__all__ = ["BLOCK", "DEPARTMENT", "DISTRICT", "ROLE", "TOTAL", "Columns", "is_heading", "read_columns"]

_NEVER_UNITS = re.compile(
    r"^(?:no|#|№|備考|メモ|note|id)|番|順|コード|電話|tel|fax|内線|人|名|員|署|面積|時間|本部数"
)
_ONCE = (BLOCK, DISTRICT, labels.SHORT, labels.WAVE, labels.KIND)


@dataclass(frozen=True)
class Columns:
    named: dict[str, int]
    kinds: dict[str, int]
    """By the kind's Japanese name."""
    each: tuple[Column, ...] = field(default=())
    """A kind or a meaning may have several columns, of which `named` and `kinds` give the first."""

    @classmethod
    def of(cls, each: Sequence[Column]) -> "Columns":
        named = {c.holds: c.position for c in reversed(each) if c.holds not in (UNITS, UNREAD)}
        return cls(named, {c.kind: c.position for c in reversed(each) if c.holds == UNITS}, tuple(each))

    def holding(self, *meanings: str) -> list[Column]:
        listed = self.each or (
            *(Column(position, (), meaning) for meaning, position in self.named.items()),
            *(Column(position, (), UNITS, kind) for kind, position in self.kinds.items()),
        )
        return [column for column in listed if column.holds in meanings]

    def cell(self, row: list[Cell], meaning: str) -> Cell:
        position = self.named.get(meaning, len(row))
        return row[position] if position < len(row) else Cell("", row[0].row if row else 0)

    def side_by_side(self) -> "list[Columns]":
        """Return the tables that share these rows. Columns at the left that are not repeated serve all."""
        names = [column.position for column in self.holding(DEPARTMENT)]
        if len(names) < 2:
            return [self]
        last = [(column.holds, column.path[-1:]) for column in self.each]
        lead = max(
            count
            for count in range(min(names[0] + 1, names[1] - names[0]))
            if last[names[0] - count : names[0]] == last[names[1] - count : names[1]]
        )
        starts = [position - lead for position in names]
        return [
            Columns.of([*self.each[: starts[0]], *self.each[start:end]])
            for start, end in zip(starts, [*starts[1:], None], strict=True)
        ]


def read_columns(rows: list[NumberedRow], remarks: Remarks) -> tuple[Columns, list[NumberedRow]]:
    """Also gives the rows below the headings, which may take up several rows."""
    grid = grid_of(rows)
    depth = heading_depth(grid)
    data = [row for row in grid[depth:] if not is_line(row) and not any(map(is_total, row[:4]))]
    values = [
        [row[at] for row in data if not (row[at].is_void or row[at].from_left or is_ditto(row[at]))]
        for at in range(len(grid[0]))
    ]
    each = [read_column(at, path, values[at]) for at, path in enumerate(_paths(grid[:depth]))]
    each = _without_breakdowns(_settled(each, values))
    each = [c if c.holds else _unread(c, values[c.position], each, remarks) for c in each]
    for table in Columns.of(each).side_by_side():
        for column in not_chosen(table.holding(UNITS), remarks):
            each[column.position] = replace(column, holds=UNREAD)
            remarks.note(column.path[-1].row, "column_ignored", heading=column.heading)
    columns = Columns.of(each)
    _check(columns, grid[0][0].row, remarks)
    return columns, numbered(grid[depth:])


def _paths(headings: Grid) -> list[tuple[Cell, ...]]:
    """CSV has no merged cells, so there an upper heading reaches over the blanks to its right."""
    spread = [list(row) for row in headings]
    for depth, row in enumerate(spread[:-1]):
        divided = [any(cell.is_own for cell in column) for column in zip(*headings[depth + 1 :], strict=True)]
        if not any(cell.from_left for cell in row):
            for at in range(1, len(row)):
                is_same_parent = all(above[at] == above[at - 1] for above in spread[:depth])
                if not row[at] and divided[at] and divided[at - 1] and is_same_parent:
                    row[at] = row[at - 1]
    return [tuple(dict.fromkeys(filter(None, column))) for column in zip(*spread, strict=True)]


def _settled(each: list[Column], values: list[list[Cell]]) -> list[Column]:
    """Give a meaning to the columns that get it from what the table otherwise lacks."""

    def give(meaning: str, fits: Callable[[Column], object]) -> None:
        found = [column for column in each if fits(column)]
        if not any(column.holds == meaning for column in each):
            for column in (column for column in found if column.path[-1:] == found[0].path[-1:]):
                each[column.position] = replace(column, holds=meaning)

    give(DEPARTMENT, lambda c: c.holds == labels.NAME)
    if not any(column.holds == HOLDER for column in each):
        give(
            DEPARTMENT,
            lambda c: (
                not c.holds and "管轄" not in c.heading and mostly(names_department, values[c.position])
            ),
        )
    for tier in (BLOCK, DISTRICT):
        give(tier, lambda c: not c.holds and mostly(lambda v: tier_of(v) == tier, values[c.position]))  # noqa: B023
    for tier in (BLOCK, DISTRICT):
        give(tier, lambda c: c.holds == labels.AREA)
    return [replace(c, holds=UNREAD) if c.holds in (labels.NAME, labels.AREA) else c for c in each]


def _without_breakdowns(each: list[Column]) -> list[Column]:
    """A kind is counted once: by its own column or total if it has one, and else by its parts."""

    def is_part(column: Column) -> bool:
        whole = [c for c in each if c.holds == UNITS and (c.kind, c.wave) == (column.kind, column.wave)]
        if _is_breakdown(column):
            return not all(map(_is_breakdown, whole))
        summed = [c for c in whole if _is_sum(c) and c.path[:-1] == column.path[:-1]]
        return bool(summed) and column not in summed

    return [replace(c, holds=UNREAD) if c.holds == UNITS and is_part(c) else c for c in each]


def _is_breakdown(column: Column) -> bool:
    return any(labels.BREAKDOWN.search(key_of(cell)) and not wave_of(cell) for cell in column.path)


def _is_sum(column: Column) -> bool:
    return bool(column.path) and key_of(column.path[-1]).endswith("計")


def _unread(column: Column, values: list[Cell], each: list[Column], remarks: Remarks) -> Column:
    """A roster has addresses and fax numbers too. But no column of units or posts may be lost unseen."""
    if not values:
        return column
    numbers = mostly(lambda cell: re.fullmatch(r"\d{1,3}[隊台]?(?:\(\d+\))?", cell.tight), values)
    is_serial = numbers and [str(v) for v in values] == [str(n + 1) for n in range(len(values))]
    if not column.path:
        if column.position and not (is_serial and len(values) > 1):
            first = values[0]
            remarks.ask(first.row, "no_column", [first.address], [IGNORE], value=first[:40])
        elif not numbers:
            remarks.note(values[0].row, "column_ignored", heading=values[0][:20] + "…")
        return column
    cell, key = column.path[-1], key_of(column.path[-1])
    lacking = [name for name in (BLOCK, DISTRICT, ROLE) if all(c.holds != name for c in each)]
    near = get_close_matches(key, lacking, 1, 0.6)
    kinds = [kind.ja for kind in standard_units().kinds]
    is_known = column.kind or _is_breakdown(column) or meaning_of(key) or labels.OTHER_LINE.search(key)
    may_be_units = numbers and not (is_known or _NEVER_UNITS.search(key) or labels.PEOPLE.search(key))
    if near or may_be_units or remarks.given(cell.address):
        near = near or get_close_matches(key, kinds, 3, 0.5)
        choices = [*near, *(kinds[:8] if may_be_units else lacking), IGNORE]
        answer = remarks.ask(
            cell.row, "unknown_column", [cell.address], choices, kind_of, heading=column.heading, near=near
        )
        if kind := kind_of(answer or ""):
            return replace(column, holds=UNITS, kind=kind)
        return replace(column, holds=answer) if answer in lacking else column
    if any(POST_WORD.search(value) for value in values if not re.search(r"\d{3}", value)):
        return replace(column, holds=REMARK)
    remarks.note(cell.row, "column_ignored", heading=column.heading)
    return column


def _check(columns: Columns, row: int, remarks: Remarks) -> None:
    tables = columns.side_by_side()
    for table in tables:
        seen = set[object]()
        for column in table.holding(UNITS, *_ONCE):
            # 消火 and 消火隊 are one thing twice, but ポンプ車 and タンク車 are two parts of it.
            words = tuple(re.sub("(?:小|中|部)?隊数?$", "", key_of(cell)) for cell in column.path)
            if (what := words if column.holds == UNITS else column.holds) in seen:
                remarks.fault(row, "column_twice", heading=column.heading)
            seen.add(what)
        for kind, wave in dict.fromkeys((c.kind, c.wave) for c in table.holding(UNITS)):
            parts = [c.heading for c in table.holding(UNITS) if (c.kind, c.wave) == (kind, wave)]
            if len(parts) > 1:
                remarks.note(row, "columns_added", headings=parts, kind=kind)
        if not table.kinds and labels.KIND not in table.named:
            for column in table.holding(TOTAL, labels.NET_TOTAL):
                remarks.note(row, "total_only", heading=column.heading)
    if (
        len({bool(table.kinds) for table in tables}) > 1
        and len(tables[0].each) <= tables[1].named[DEPARTMENT]
    ):
        remarks.fault(row, "column_twice", heading=columns.holding(DEPARTMENT)[1].heading)
    for column in columns.holding(REMARK):
        remarks.note(row, "remarks_searched", heading=column.heading)
