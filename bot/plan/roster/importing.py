"""From the roster's file to a checked plan folder."""

import re
from collections.abc import Mapping
from pathlib import Path

from bot.plan.model import Plan
from bot.plan.prefectures import prefecture_names
from bot.plan.roster.cells import grid_of, numbered
from bot.plan.roster.columns import read_columns
from bot.plan.roster.entries import Entry, read_entries
from bot.plan.roster.folder import write_folder
from bot.plan.roster.labels import DEPARTMENT, names_department
from bot.plan.roster.legend import is_legend
from bot.plan.roster.meanings import HOLDER
from bot.plan.roster.remarks import IGNORE, Remark, Remarks, in_order, unusable
from bot.plan.roster.roles import POST_WORD
from bot.plan.roster.sheets import Sheet, read_sheets
from bot.plan.roster.tables import begins_table, read_tables
from bot.plan.roster.tree import build_line
from bot.text import name_key, normalise

_FULL_NAME = re.compile(r"\W?([\w・]{1,50}?)消防(?:本部|局)(?:\W.{0,20})?")


def import_roster(
    roster: Path, prefecture: str, out: Path, sheet_name: str | None, answers: Mapping[str, str] | None = None
) -> tuple[Plan, list[Remark]]:
    """Gives the plan and the notes on how it was read. With any fault or question, nothing is written."""
    if (name := prefecture_names().get(name_key(normalise(prefecture)))) is None:
        raise unusable("unknown_prefecture", name=prefecture)
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise unusable("out_not_empty", folder=out)
    remarks = Remarks(answers=answers or {})
    sheets = read_sheets(roster, sheet_name, begins_table, remarks)
    entries = _entries(sheets, remarks)
    line = build_line(name, entries, remarks)
    remarks.raise_faults()
    _check_none_is_lost(sheets, [*entries, *(entry for entry, _ in line.departments)], remarks)
    remarks.raise_faults()
    remarks.note_spare_answers()
    return write_folder(line, out), in_order(remarks.notes)


def _check_none_is_lost(sheets: list[Sheet], entries: list[Entry], remarks: Remarks) -> None:
    """However a layout was misjudged, a department that stands in a cell of its own must not go missing."""
    read, names = {entry.address for entry in entries}, " ".join(name_key(entry.name) for entry in entries)
    for sheet in sheets:
        for cell in (cell for row in grid_of([*sheet.above, *sheet.rows]) for cell in row if cell.is_own):
            name = (
                _FULL_NAME.fullmatch(cell.tight) if names_department(cell) and not is_legend([cell]) else None
            )
            if (
                name
                and not POST_WORD.search(name[1])
                and cell.address not in read
                and name_key(name[1]) not in names
            ):
                remarks.ask(cell.row, "not_read", [cell.address], [IGNORE], name=name[0])


def _entries(sheets: list[Sheet], remarks: Remarks) -> list[Entry]:
    """Go from the grid to its tables, from their headings to columns, and from their rows to entries."""
    found = []
    for sheet in sheets:
        tables, legend = read_tables(sheet)
        for table in tables:
            # A table of something else raises no questions, so it is first read with nobody listening.
            columns, body = read_columns(numbered(table.rows), Remarks())
            if columns.holding(DEPARTMENT, HOLDER):
                columns, body = read_columns(numbered(table.rows), remarks)
                found.append((sheet, columns, body, legend, table.caption))
            else:
                remarks.note(table.rows[0][0].row, "table_ignored", rows=len(body))
    if not found:
        raise unusable("no_heading")
    remarks.raise_faults()
    return [
        entry
        for sheet, columns, body, legend, caption in found
        for entry in read_entries(sheet, columns, body, remarks, legend, caption)
    ]
