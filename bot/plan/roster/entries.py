"""Reads a roster's rows: one entry for each department."""

import re
from dataclasses import dataclass, field

from bot.plan.files import read_planned
from bot.plan.roster.columns import BLOCK, DEPARTMENT, DISTRICT, ROLE, TOTAL, Columns
from bot.plan.roster.remarks import Remarks
from bot.plan.roster.roles import Role, read_roles
from bot.plan.roster.sheets import Sheet
from bot.plan.table import NumberedRow

NOTHING = re.compile("[-−ー―‐–—/]+|なし|無し?")
_DITTO = re.compile('〃|同上|同|′′|"')
_TOTAL = re.compile(r"(?:.*計|total)(?:\(.*\))?", re.IGNORECASE)
_FOOTNOTE = re.compile(r"^(?:[※*(]|注|備考|出典|以上$)|。|現在|\d年")
_MARKS = re.compile(r"^[◎○〇●◯☆★◇◆□■△▲](?=\w)(?!〇)|(?<=.)\(?[※*◎★☆]\d*\)?$")
_NAME = re.compile(r"(?![=+@#-])[^<>/]{1,56}")


@dataclass
class Entry:
    row: int
    name: str
    groups: dict[str, str]
    """By column. A blank or a ditto mark is still as it was written."""
    roles: list[Role] = field(default_factory=list)
    planned: dict[str, tuple[int, int]] = field(default_factory=dict)


def read_entries(sheet: Sheet, columns: Columns, body: list[NumberedRow], remarks: Remarks) -> list[Entry]:
    """A row that only names a group is kept, without a department's name: it heads those below it."""
    entries: list[Entry] = []
    subtotal_from = 0
    for row, cells in body:
        named = {meaning: _name(cells[position]) for meaning, position in columns.named.items()}
        filled = [cell for cell in cells if cell]
        labels = [
            *map(_name, cells[: columns.named[DEPARTMENT] + 1]),
            named.get(BLOCK, ""),
            named.get(DISTRICT, ""),
        ]
        counts = {kind: cells[position] for kind, position in columns.kinds.items() if cells[position]}
        groups = {tier: named[tier] for tier in (BLOCK, DISTRICT) if tier in named}
        labelled = any(map(_TOTAL.fullmatch, labels))
        may_be_total = labelled or (counts and not (named[DEPARTMENT] or named.get(ROLE)))
        adds_up = may_be_total and any(_adds_up(counts, entries[first:]) for first in (0, subtotal_from))
        if labelled or adds_up:
            subtotal_from = len(entries)
            if not adds_up:
                remarks.note(row, "total_differs")
        elif len(filled) == 1 and _FOOTNOTE.search(filled[0]):
            remarks.note(row, "footnote", text=filled[0][:40])
        elif named[DEPARTMENT]:
            entries.append(entry := Entry(row, _MARKS.sub("", named[DEPARTMENT]), groups))
            if entry.name != named[DEPARTMENT]:
                remarks.note(row, "mark_dropped", name=named[DEPARTMENT][:60])
            _fill(entry, cells, columns, sheet, remarks)
        elif counts or named.get(ROLE):
            remarks.fault(row, "no_department")
        elif any(groups.values()):
            entries.append(Entry(row, "", groups))
    for entry in entries:
        for name in (entry.name, *entry.groups.values()):
            if name and not (_NAME.fullmatch(name) or (name != entry.name and NOTHING.fullmatch(name))):
                remarks.fault(entry.row, "bad_name", name=name[:60])
    if not any(entry.name for entry in entries) and not remarks.faults:
        remarks.fault(None, "empty")
    return entries


def is_ditto(cell: str) -> bool:
    return _DITTO.fullmatch(cell) is not None


def _fill(entry: Entry, cells: list[str], columns: Columns, sheet: Sheet, remarks: Remarks) -> None:
    row = entry.row
    if is_ditto(entry.name) or NOTHING.fullmatch(entry.name) or entry.name.isdecimal():
        remarks.fault(row, "no_department")
    if row in sheet.hidden:
        remarks.note(row, "hidden_row", name=entry.name)
    role = cells[columns.named[ROLE]] if ROLE in columns.named else ""
    if (roles := [] if NOTHING.fullmatch(role) else read_roles(role)) is None:
        remarks.fault(row, "unknown_role", role=role[:60])
    entry.roles = roles or []
    for kind, position in columns.kinds.items():
        if (row, position) in sheet.merged:
            remarks.fault(row, "merged_count", kind=kind)
        elif (count := _count(cells[position])) is None:
            remarks.fault(row, "bad_count", kind=kind, value=cells[position][:40])
        elif count[0]:
            entry.planned[kind] = count
    stated = _count(cells[columns.named[TOTAL]]) if TOTAL in columns.named else None
    if stated and stated[0] not in (0, summed := sum(units for units, _ in entry.planned.values())):
        remarks.note(row, "row_total_differs", stated=stated[0], summed=summed)


def _count(cell: str) -> tuple[int, int] | None:
    try:
        return read_planned(cell.removesuffix(".0")) if cell and not NOTHING.fullmatch(cell) else (0, 0)
    except ValueError:
        return None


def _adds_up(counts: dict[str, str], entries: list[Entry]) -> bool:
    """Only what is a number is compared: a total may be a formula saved without its result."""
    stated = {kind: re.match(r"\d{1,9}", cell.replace(",", "")) for kind, cell in counts.items()}
    return all(
        int(number[0]) == sum(entry.planned.get(kind, (0, 0))[0] for entry in entries)
        for kind, number in stated.items()
        if number
    )


def _name(cell: str) -> str:
    """Names are often spaced out to fill their cell."""
    return cell.replace(" ", "")
