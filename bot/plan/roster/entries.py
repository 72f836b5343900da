"""Reads a table's rows: an entry wherever it names a department, with what it says there."""

import re
from collections.abc import Sequence

from bot.plan.names import is_nameless
from bot.plan.roster import labels
from bot.plan.roster.cells import NOTHING, Cell, grid_of, is_ditto
from bot.plan.roster.columns import Columns
from bot.plan.roster.details import Details
from bot.plan.roster.entry import Entry
from bot.plan.roster.labels import BLOCK, DEPARTMENT, DISTRICT, ROLE, TOTAL, tier_of, wave_of
from bot.plan.roster.legend import MARK, Legend, is_legend
from bot.plan.roster.lines import Line, is_line, read_line, split_deputies, split_holders, split_ranks
from bot.plan.roster.meanings import HOLDER, MEMBER, POST, UNITS
from bot.plan.roster.mentions import OFFICE, Mention, read_mentions
from bot.plan.roster.remarks import IGNORE, JOIN, SPLIT, Remarks
from bot.plan.roster.roles import POST_WORD, Role, read_roles
from bot.plan.roster.sheets import Sheet
from bot.plan.roster.totals import Totals, is_total
from bot.plan.table import NumberedRow

__all__ = ["NOTHING", "Entry", "is_ditto", "read_entries"]

_TIERS = (BLOCK, DISTRICT)
_FORMATTING = re.compile("下線|太字|ゴシック|網掛|着色|塗り|[赤青黄](?:字|色)|色付|太枠")


def read_entries(
    sheet: Sheet,
    columns: Columns,
    body: list[NumberedRow],
    remarks: Remarks,
    legend: Legend | None = None,
    caption: Sequence[Sequence[Cell]] = (),
) -> list[Entry]:
    """A row that only names a group is kept, without a department's name: it heads those below it."""
    rows = grid_of(body, len(columns.each))
    entries, totals = [], Totals()
    for table in columns.side_by_side():
        totals.state(0, {})
        reader = _Reader(table, legend or Legend(), sheet.hidden, totals, remarks)
        for cells in caption:
            reader.take_line(read_line(cells))
        reader.take_rows(rows)
        entries += reader.entries
    totals.check(remarks)
    return entries


class _Reader:
    """Goes down one table, remembering what the rows above have said."""

    def __init__(
        self, columns: Columns, legend: Legend, hidden: set[int], totals: Totals, remarks: Remarks
    ) -> None:
        self.columns, self.hidden, self.remarks = columns, hidden, remarks
        self.details = Details(columns, legend, remarks)
        self.entries: list[Entry] = []
        self.totals = totals
        self.last: Entry | None = None
        self.above: list[Cell] = []
        self.listed = ""
        self.names = next(iter(columns.holding(DEPARTMENT)), None)
        path = self.names.path if self.names else ()
        self.section = {tier: cell.tight for cell in path if (tier := tier_of(cell))}

    def take_rows(self, rows: list[list[Cell]]) -> None:
        positions = {column.position for column in self.columns.each} or range(len(rows[0]) if rows else 0)
        self.listed = " ".join(self.columns.cell(row, DEPARTMENT).tight for row in rows)
        in_full = any(OFFICE.search(self.columns.cell(row, DEPARTMENT).tight) for row in rows)
        for row, below in zip(rows, [*rows[1:], []], strict=False):
            own = [cell for at, cell in enumerate(row) if at in positions]
            name = self.columns.cell(row, DEPARTMENT)
            # 石橋地区 may be a department, or the first half of one.
            is_name = name.tight.endswith(DISTRICT) and (
                not in_full or (below and is_nameless(self.columns.cell(below, DEPARTMENT).tight))
            )
            if is_line(row) and not read_line(row).says_something:
                self.take_line(read_line(row))
            elif is_line(own) and not is_name and (self.above or not is_legend(own) or not name):
                self.take_line(read_line(own))
            elif any(cell.is_own for cell in own):
                self._take_row(row)

    def take_line(self, line: Line) -> None:
        row = line.cell.row
        if not line.says_something:
            if POST_WORD.search(line.cell) and _FORMATTING.search(line.cell):
                self.remarks.ask(row, "by_formatting", [line.cell.address], [IGNORE], text=line.cell[:80])
            elif not is_legend([line.cell]):
                self.remarks.note(row, "footnote", text=line.cell[:80])
            return
        if line.group:
            tier, name = line.group
            self.section = {**(self.section if tier == DISTRICT else {}), tier: name}
            if tier in self.columns.named:
                self._enter(line.cell, "", self._groups([]) | {tier: name})
        self.details.wave = line.wave or self.details.wave
        self.details.disaster = line.disaster or self.details.disaster
        if read := [*(line.group or ())[1:], *filter(None, (line.disaster, line.wave))]:
            self.remarks.note(row, "section", text=line.cell[:40], names=read)
        for roles, names in line.holders:
            self._take_holders(names, roles, self._groups([]))
        self.last = None

    def _take_row(self, row: list[Cell]) -> None:
        row = self._without_dittos(row)
        name = self.columns.cell(row, DEPARTMENT)
        counts = {
            at: row[c.position] for at, c in enumerate(self.details.counting()) if row[c.position].is_own
        }
        start = row[: self.names.position + 1] if self.names else row[:1]
        heads = [
            *start,
            *(self.columns.cell(row, meaning) for meaning in (*_TIERS, labels.KIND, labels.WAVE)),
        ]
        is_bare = not (
            name
            or self.columns.cell(row, ROLE)
            or self.columns.cell(row, labels.KIND)
            or self.columns.cell(row, labels.WAVE)
        )
        if any(is_total(cell) for cell in heads if cell.is_own) or (
            counts and is_bare and self.totals.would_match(counts)
        ):
            self.totals.state(name.row, counts)
            self._begin_above_total(row)
            return
        bare = name.tight.strip("【】[]<>")
        if name.is_own and tier_of(bare) == BLOCK and not self.columns.cell(row, ROLE):
            self.totals.state(name.row, counts)  # a block's subtotal, above its members
            self.take_line(Line(name, (BLOCK, bare)))
            return
        label = self.columns.cell(row, labels.SHIFT)
        if labels.is_passed_over(label) or (
            label.tight.lstrip("(").startswith("うち") and not wave_of(label)
        ):
            self.remarks.note(None, "rows_ignored", label=label.tight)
            unread = {column.position for column in self.columns.holding(UNITS, TOTAL, labels.PHONE)}
            row = [cell.saying("") if at in unread else cell for at, cell in enumerate(row)]
        elif not wave_of(label):
            self.totals.add(counts)
        self.details.follow_waves(row)
        groups = self._groups(row)
        for column in self.columns.holding(HOLDER):
            if (cell := row[column.position]).is_own and not is_ditto(cell) and not cell.is_void:
                self._take_holders(cell, list(column.roles), groups)
                if name and counts and cell.tight.partition("消防")[0] not in self.listed:
                    # The lead has no row of its own, so the units may be its own or the whole block's.
                    self.remarks.fault(cell.row, "shared_count", cell=next(iter(counts.values())).address)
        if self.names:
            self._take_names(name, row, groups)
        elif self.entries and self.entries[-1].row == name.row:
            self.details.fill(next(entry for entry in self.entries if entry.row == name.row), row, False)
        self.above = row

    def _begin_above_total(self, row: list[Cell]) -> None:
        """A subtotal may stand first, on the row that names its group or wave."""
        row = [cell.saying("") if is_total(cell) else cell for cell in row]
        self.details.follow_waves(row)
        groups = self._groups(row)
        if any(
            name and all(e.groups.get(tier) != name for e in self.entries) for tier, name in groups.items()
        ):
            self._enter(self.columns.cell(row, DEPARTMENT), "", groups)

    def _take_names(self, cell: Cell, row: list[Cell], groups: dict[str, str]) -> None:
        is_new = not (cell.from_above or is_ditto(cell))
        mentions = read_mentions(cell, self.remarks) if is_new and not cell.is_void else []
        named = [mention for mention in mentions if mention.name]
        says = [c for c in self.columns.holding(UNITS, ROLE, POST, TOTAL) if row[c.position].is_own]
        if len(named) == 1 and self._ends_last_name(named[0], cell, bool(says)):
            named = []
        elif mentions and not named and says:
            named = [Mention(cell.tight)]
            mentions = []
        if not named:
            self._go_on(cell, row, groups, mentions, bool(says))
        for position, mention in enumerate(named):
            entry = self.last = self._enter(cell, mention.name, groups)
            self.details.take_asides(entry, mention, cell)
            self.details.fill(entry, self.details.share(row, position, len(named)), False)
            if entry.row in self.hidden:
                self.remarks.note(entry.row, "hidden_row", name=entry.name)

    def _go_on(
        self, cell: Cell, row: list[Cell], groups: dict[str, str], mentions: list[Mention], says: bool
    ) -> None:
        """Read a row that has no name of its own, which may say more of the department above."""
        last, more = self.last, (labels.PHONE, labels.MAIL, MEMBER)
        has_more = any(row[c.position].is_own for c in self.columns.holding(*more))
        # Left of the names, a wave or a kind heads several departments, and so cannot be the last one's.
        listing = self.columns.holding(labels.KIND, labels.WAVE, labels.SHIFT)
        is_listed = any(row[c.position] and c.position > self.columns.named[DEPARTMENT] for c in listing)
        moves_on = last and any(
            self.columns.cell(row, tier).is_own
            and not is_ditto(name)
            and name not in ("", last.groups.get(tier))
            for tier, name in groups.items()
        )
        is_tied = cell.from_above or is_ditto(cell) or bool(mentions) or is_listed
        if last and not moves_on and (is_tied or (has_more and not says)):
            for mention in mentions:
                self.details.take_asides(last, mention, cell)
                if not mention.name:
                    parts = [*mention.marks, *mention.asides]
                    self.remarks.note(cell.row, "taken_off", name=last.name, parts=parts)
            self.details.fill(last, row, True)
            if not mentions:
                self.remarks.note(None, "rows_joined", name=last.name)
        elif says and self.columns.holding(HOLDER) and self.entries and self.entries[-1].row == cell.row:
            self.details.fill(self.entries[-1], row, False)
        elif (says or has_more or is_ditto(cell)) and not self._is_shared(row):
            self.remarks.fault(cell.row, "no_department")
        elif any(groups.values()) and (moves_on or not last):
            self._enter(cell, "", groups)
        elif lone := [row[c.position] for c in listing if row[c.position].is_own]:
            self.remarks.note(cell.row, "no_members", name=lone[0][:40])

    def _is_shared(self, row: list[Cell]) -> bool:
        """Return whether a row has only what stands to the left of several columns of names."""
        first = self.names.position if self.names else 0
        own = [c.position for c in self.columns.each if row[c.position].is_own]
        skipped = set(range(first)) - {c.position for c in self.columns.each}
        return bool(skipped) and all(position < min(skipped) for position in own)

    def _ends_last_name(self, mention: Mention, cell: Cell, says: bool) -> bool:
        """A long name may run on into the next row."""
        last = self.last
        if not last or OFFICE.search(last.name):
            return False
        if not is_nameless(mention.name):
            is_apart = cell.row > last.row + 1 or (says and (last.planned or last.roles))
            if is_apart or not OFFICE.search(mention.name):
                return False
            pieces = [last.name, mention.name]
            if (
                self.remarks.ask(cell.row, "one_or_several", [cell.address], [SPLIT, JOIN], names=pieces)
                != JOIN
            ):
                return False
        self.remarks.note(
            last.row, "name_joined", pieces=[last.name, mention.name], name=last.name + mention.name
        )
        last.name += mention.name
        return True

    def _take_holders(self, cell: Cell, roles: list[Role], groups: dict[str, str]) -> None:
        leads, deputies = split_deputies(cell)
        self._give_posts(leads, roles, groups)
        for rank, names in deputies:
            self._give_posts(names, [Role(role.tier, role.post, True, rank) for role in roles], groups)

    def _give_posts(self, cell: Cell, roles: list[Role], groups: dict[str, str]) -> None:
        mentions = (
            (rank, m) for rank, names in split_ranks(cell) for m in read_mentions(names, self.remarks)
        )
        for rank, mention in mentions:
            if mention.name:
                entry = self._enter(cell, mention.name, groups)
                entry.is_holder = True
                is_deputy = any("代行" in aside or "副" in aside for aside in mention.asides)
                entry.roles = [Role(r.tier, r.post, r.deputy or is_deputy, rank or r.rank) for r in roles]
                mention.asides = [a for a in mention.asides if not re.fullmatch(r"\W(?:代行|副|正)\W", a)]
                self.details.take_asides(entry, mention, cell)

    def _without_dittos(self, row: list[Cell]) -> list[Cell]:
        """Those under a group's or a department's name are read with that name."""
        kept = {self.columns.named.get(meaning) for meaning in (*_TIERS, DEPARTMENT)}
        return [
            cell.saying("\n".join(self.above[at].lines))
            if self.above and at not in kept and is_ditto(cell)
            else cell
            for at, cell in enumerate(row)
        ]

    def _groups(self, row: list[Cell]) -> dict[str, str]:
        groups: dict[str, str] = {}
        holders = []
        for tier in _TIERS:
            if tier in self.columns.named:
                cell = self.columns.cell(row, tier)
                head, named = split_holders(cell)
                name = re.sub(rf"^(?:{MARK})+(?=\w)|(?<=.)(?:\(.*\)|{MARK})+$", "", head.replace(" ", ""))
                groups[tier] = cell.saying(name)
                roles = read_roles(self.columns.holding(tier)[0].heading.partition("(")[2])  # ブロック(幹事)
                if roles and "(" in head:
                    named.append((roles, cell.saying(head.partition("(")[2].rstrip(")"))))
                holders += named if cell.is_own else []
                if " " in head.strip() and name == cell.tight and cell.is_own:
                    self.remarks.note(cell.row, "name_joined", pieces=cell.split(), name=name)
                if name != cell.tight and cell.is_own:
                    self.remarks.note(
                        cell.row, "taken_off", name=name, parts=[cell.tight.replace(name, "", 1)]
                    )
            elif tier in self.section:
                groups[tier] = self.section[tier]
        for roles, names in holders:
            self._take_holders(names, roles, groups)
        return groups

    def _enter(self, cell: Cell, name: str, groups: dict[str, str]) -> Entry:
        subject = self.details.wave, self.details.disaster, frozenset(self.columns.named)
        self.entries.append(Entry(cell.row, name, groups, address=cell.address, table=self, subject=subject))
        return self.entries[-1]
