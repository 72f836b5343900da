"""From the roster's file to a checked plan folder."""

import csv
import json
import re
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.plan.files import HEAD_FILE, DepartmentRow, DutyRow, GroupRow, PlaceRow, standard_units
from bot.plan.load import load_plan
from bot.plan.model import Plan
from bot.plan.prefectures import prefecture_names
from bot.plan.roster.columns import is_heading, read_columns
from bot.plan.roster.entries import read_entries
from bot.plan.roster.remarks import Remark, Remarks, unusable
from bot.plan.roster.sheets import read_sheet
from bot.plan.roster.tree import Line, build_line
from bot.resources import DATA
from bot.text import name_key, normalise


def import_roster(
    roster: Path, prefecture: str, out: Path, sheet_name: str | None
) -> tuple[Plan, list[Remark]]:
    """Gives the plan and the notes on how it was read. With any fault, nothing is written."""
    if (name := prefecture_names().get(name_key(normalise(prefecture)))) is None:
        raise unusable("unknown_prefecture", name=prefecture)
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise unusable("out_not_empty", folder=out)
    remarks, sheet = Remarks(), read_sheet(roster, sheet_name, is_heading)
    columns, body = read_columns(sheet.rows, remarks)
    remarks.raise_faults()
    line = build_line(name, read_entries(sheet, columns, body, remarks), remarks)
    remarks.raise_faults()
    with TemporaryDirectory() as scratch:
        _write(line, folder := Path(scratch))
        plan = load_plan(folder)
        out.mkdir(parents=True, exist_ok=True)
        for file in folder.iterdir():
            shutil.copyfile(file, out / file.name)
    return plan, sorted(remarks.notes, key=lambda note: note.row or 0)


def _write(line: Line, folder: Path) -> None:
    top = line.top
    taken = {name_key(name) for name in (*line.shorts, *line.shorts.values(), *(g.name for g in line.groups))}
    aliases = sorted({re.sub("[都府県]$", "", top.name), top.name[-1]} - {top.name}, key=len, reverse=True)
    settings = {
        "name": top.name,
        "aliases": [alias for alias in aliases if name_key(alias) not in taken],
        "representatives": [entry.name for entry in (*top.leads, *top.deputies)],
    }
    template = (DATA / "imported-plan.toml").read_text(encoding="utf-8")
    head = template.format_map(
        {key: json.dumps(value, ensure_ascii=False) for key, value in settings.items()}
    )
    (folder / HEAD_FILE).write_text(head, encoding="utf-8")

    used = {kind for entry, _ in line.departments for kind in entry.planned}
    kinds = [
        kind.ja for position, kind in enumerate(standard_units().kinds) if position < 5 or kind.ja in used
    ]
    departments = (
        [entry.name, group.name, line.shorts[entry.name], "", *(_cell(entry.planned.get(k)) for k in kinds)]
        for entry, group in line.departments
    )
    _table(folder / DepartmentRow.file, ["消防本部", "所属", "略称", "別名", *kinds], departments)
    groups = (
        [
            g.name,
            (g.parent or top).name,
            g.post,
            *("、".join(e.name for e in held) for held in (g.leads, g.deputies)),
        ]
        for g in line.groups
    )
    _table(folder / GroupRow.file, ["名称", "上位", "役職", "担当", "代行"], groups)
    _table(folder / PlaceRow.file, ["集結場所", "対象", "出動先", "所在地", "管轄", "最寄IC"], [])
    _table(folder / DutyRow.file, ["任務", "対象", "要確認"], [])


def _cell(count: tuple[int, int] | None) -> str:
    return "" if count is None else f"{count[0]}({count[1]})" if count[1] else str(count[0])


def _table(path: Path, headings: list[str], rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:  # the mark is for Excel
        csv.writer(file).writerows([headings, *rows])
