"""Reads what a row says of the department that it names: posts, units, waves and contacts."""

import re

from bot.plan.roster import labels
from bot.plan.roster.cells import Cell
from bot.plan.roster.columns import Columns
from bot.plan.roster.contacts import read_addresses, read_numbers
from bot.plan.roster.counts import read_count
from bot.plan.roster.entry import Entry
from bot.plan.roster.labels import DEPARTMENT, ROLE, TOTAL, shifts_in, wave_of
from bot.plan.roster.legend import MARK, Legend
from bot.plan.roster.meanings import MEMBER, POST, REMARK, UNITS, Column
from bot.plan.roster.mentions import NAME, Mention
from bot.plan.roster.posts import TICK, posts_in, posts_ticked
from bot.plan.roster.remarks import IGNORE, Remarks


class Details:
    """Fills in the entries of one table. A wave, a disaster or a kind holds until another is named."""

    def __init__(self, columns: Columns, legend: Legend, remarks: Remarks) -> None:
        self.columns, self.legend, self.remarks = columns, legend, remarks
        self.wave = next((column.wave for column in columns.holding(DEPARTMENT)), None)
        self.disaster, self.kind = "", Cell("")

    def take_asides(self, entry: Entry, mention: Mention, cell: Cell) -> None:
        marks = [*mention.marks, *(mark for aside in mention.asides for mark in re.findall(MARK, aside))]
        self._take_marks(entry, marks, cell)
        for aside in mention.asides:
            entry.roles += posts_in(aside, cell, entry.groups.values(), False, self.remarks)
            if wave := wave_of(aside[1:-1]):
                entry.waves.setdefault((self.disaster, wave), {})

    def _take_marks(self, entry: Entry, marks: list[str], cell: Cell) -> None:
        for mark in marks:
            roles, wave = self.legend.read(mark, cell, self.remarks)
            entry.roles += roles
            if wave:
                entry.waves.setdefault((self.disaster, wave), {})

    def fill(self, entry: Entry, row: list[Cell], goes_on: bool) -> None:
        """Give an entry what the row's other cells say. If it `goes_on`, merged cells have been read."""
        if self.wave:
            entry.waves.setdefault((self.disaster, self.wave), {})
        for column in self.columns.holding(
            ROLE, REMARK, POST, MEMBER, labels.SHORT, labels.PHONE, labels.MAIL
        ):
            cell = row[column.position]
            if not cell.is_void and (column.holds == labels.PHONE or not (goes_on and cell.from_above)):
                self._take_cell(entry, cell, column, row, goes_on)
        self._take_counts(entry, row, goes_on)

    def _take_cell(self, entry: Entry, cell: Cell, column: Column, row: list[Cell], goes_on: bool) -> None:
        if column.holds in (ROLE, REMARK):
            strict = column.holds == ROLE
            posts = posts_in(cell, cell, entry.groups.values(), strict, self.remarks)
            entry.roles += posts
            marks = re.findall(MARK, cell) if not posts else []
            self._take_marks(entry, [mark for mark in marks if strict or self.legend.meaning(mark)], cell)
            if wave := wave_of(cell):
                entry.waves.setdefault((self.disaster, wave), {})
        elif column.holds == POST:
            entry.roles += posts_ticked(cell, column, self.legend, self.remarks)
        elif column.holds == MEMBER and column.wave and cell != "0":
            entry.waves.setdefault((self.disaster, column.wave), {})
            if not TICK.fullmatch(cell) or cell == "1":
                self.remarks.note(None, "members_only", heading=column.heading)
        elif column.holds == labels.SHORT:
            entry.short = cell.tight
        elif column.holds == labels.MAIL:
            entry.reaches += read_addresses(cell, self.remarks)
        elif column.holds == labels.PHONE:
            entry.reaches += read_numbers(cell, self._shift(column, row, goes_on), self.remarks)

    def _shift(self, column: Column, row: list[Cell], goes_on: bool) -> str:
        """Headings with 昼間 over 夜間 say that a department's second row is the night's."""
        for text in (self.columns.cell(row, labels.SHIFT), column.heading):
            if len(shifts := shifts_in(text)) == 1:
                return shifts[0]
        stacked = any(len(shifts_in(each.heading)) == 2 for each in self.columns.each)
        return labels.NIGHT if stacked and goes_on else ""

    def _take_counts(self, entry: Entry, row: list[Cell], goes_on: bool) -> None:
        listed, summed = self.kind, 0
        own_wave = wave_of(self.columns.cell(row, labels.SHIFT)) or self.wave
        earlier = set(entry.waves.get((self.disaster, own_wave), {}) if own_wave else entry.planned)
        for column in self.counting():
            cell, kind = row[column.position], column.kind or self._kind(listed)
            if cell.is_void or not kind or (goes_on and cell.from_above):
                continue
            if (
                cell.from_above
                or cell.from_left
                or (kind in earlier and not self.columns.cell(row, labels.KIND) and not column.wave)
            ):
                self.remarks.fault(cell.row, "merged_count", kind=kind)
                continue
            said = re.search(r"\((?!隊数?\)|台\)).+\)", column.heading)
            units, part = read_count(cell, kind, said[0] if said else self.legend.brackets, self.remarks)
            wave, summed = column.wave or own_wave, summed + units
            if wave == labels.TASK_FORCE and column.wave and not any(map(wave_of, column.path)):
                wave, part = own_wave, units  # 統合機動部隊指揮隊 is one of the battalion's own
            if units and wave:
                own = entry.waves.setdefault((self.disaster, wave), {})
                own[kind] = own.get(kind, 0) + units
            elif units:
                before = entry.planned.get(kind, (0, 0))
                entry.planned[kind] = before[0] + units, before[1] + part
        if self.columns.kinds:
            self._check_row_total(entry, row, summed)

    def _check_row_total(self, entry: Entry, row: list[Cell], summed: int) -> None:
        planned = sum(units for units, _ in entry.planned.values())
        for column in self.columns.holding(TOTAL, labels.NET_TOTAL):
            cell = row[column.position]
            stated = int(found[0]) if (found := re.match(r"\d{1,4}", cell)) and cell.is_own else 0
            if column.holds == TOTAL and not column.wave and stated not in (0, summed, planned):
                self.remarks.note(cell.row, "row_total_differs", stated=stated, summed=summed)
            elif column.holds != TOTAL and 0 < stated < planned:
                self.remarks.note(cell.row, "counted_twice", name=entry.name, stated=stated, summed=planned)

    def _kind(self, cell: Cell) -> str | None:
        if not cell or (kind := labels.kind_of(cell)):
            return kind if cell else None
        keys, choices = [cell.tight, cell.address], ["消火", "救助", "救急", "後方支援", "特殊装備", IGNORE]
        answer = self.remarks.ask(cell.row, "which_kind", keys, choices, labels.kind_of, value=cell[:40])
        return labels.kind_of(answer or "")

    def counting(self) -> list[Column]:
        """Where each row names its kind of unit, the 隊数 column has the count."""
        if labels.KIND in self.columns.named and not self.columns.kinds:
            return self.columns.holding(TOTAL)[:1]
        return self.columns.holding(UNITS)

    def share(self, row: list[Cell], position: int, among: int) -> list[Cell]:
        """Return the row for one of a cell's several names: its own line of each cell that has as many."""
        if among == 1:
            return row
        row = list(row)
        for column in self.columns.holding(UNITS, ROLE, POST, labels.PHONE, labels.MAIL, labels.SHORT):
            cell = row[column.position]
            if len(cell.lines) == among:
                row[column.position] = cell.saying(cell.lines[position])
            elif not cell.is_void and column.holds in (UNITS, labels.SHORT):
                self.remarks.fault(cell.row, "shared_count", cell=cell.address)
            elif not cell.is_void and column.holds in (labels.PHONE, labels.MAIL):
                self.remarks.note(cell.row, "contact_spare", value=cell[:40])
                row[column.position] = cell.saying("")
        return row

    def follow_waves(self, row: list[Cell]) -> None:
        self.kind = self.columns.cell(row, labels.KIND) or self.kind
        if cell := self.columns.cell(row, labels.DISASTER):
            self.disaster = labels.disasters_in(cell) or cell.tight
        if cell := self.columns.cell(row, labels.WAVE):
            self.wave = None if cell.is_void else wave_of(cell) or cell.tight
            if self.wave and not wave_of(cell):
                self.remarks.note(None, "own_wave", name=self.wave[:60])
        for name in (self.wave, self.disaster):
            if name and not NAME.fullmatch(name):
                self.remarks.fault(cell.row, "bad_name", name=name[:60])
