"""Writes what was read from a roster as a plan folder."""

import json
import re
import shutil
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.plan.files import (
    HEAD_FILE,
    ContactRow,
    DepartmentRow,
    DutyRow,
    FormationRow,
    GroupRow,
    PlaceRow,
    standard_units,
)
from bot.plan.load import load_plan
from bot.plan.mistakes import PlanError
from bot.plan.model import Plan, Wave
from bot.plan.names import is_nameless
from bot.plan.roster.remarks import unusable
from bot.plan.roster.tree import Line
from bot.plan.table import write_table
from bot.resources import DATA
from bot.text import name_key


def write_folder(line: Line, out: Path) -> Plan:
    """Write the plan's files, once they are known to load."""
    with TemporaryDirectory() as scratch:
        _write(line, folder := Path(scratch))
        try:
            plan = load_plan(folder)
        except PlanError as error:
            raise unusable("does_not_load", reason=str(error)) from None
        out.mkdir(parents=True, exist_ok=True)
        for file in folder.iterdir():
            shutil.copyfile(file, out / file.name)
    return plan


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
    (folder / HEAD_FILE).write_text(head + "".join(map(_wave, line.waves)), encoding="utf-8")

    letters = _one_letter_names(line.shorts, {*taken, *aliases})
    used = {kind for entry, _ in line.departments for kind in entry.planned}
    used |= {kind for part in line.parts for kind in part.units}
    kinds = [
        kind.ja for position, kind in enumerate(standard_units().kinds) if position < 5 or kind.ja in used
    ]
    departments = (
        [
            entry.name,
            group.name,
            line.shorts[entry.name],
            letters.get(entry.name, ""),
            *(_cell(entry.planned.get(k)) for k in kinds),
        ]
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
    if line.contacts:
        contacts = ([name, own.day, own.night, own.email] for name, own in line.contacts.items())
        _table(folder / ContactRow.file, ["機関", "昼間", "夜間", "メール"], contacts)
    if line.parts:
        parts = (
            [part.disaster, "", part.wave, part.department, *(str(part.units.get(k, "")) for k in kinds)]
            for part in line.parts
        )
        _table(folder / FormationRow.file, ["災害", "出動先", "隊", "構成本部", *kinds], parts)


def _one_letter_names(shorts: dict[str, str], taken: set[str]) -> dict[str, str]:
    """津市 is shown as 津市, and also answers to 津."""
    letters = {
        name: short[0]
        for name, short in shorts.items()
        if short[1:] in ("市", "町", "村") or is_nameless(short[1:])
    }
    uses = Counter(map(name_key, [*letters.values(), *taken]))
    return {
        name: letter
        for name, letter in letters.items()
        if uses[name_key(letter)] == 1 and letter.isalpha() and not letter.isascii()
    }


def _wave(wave: Wave) -> str:
    settings = wave.model_dump(exclude_defaults=True).items()
    return "\n[[waves]]\n" + "".join(f"{k} = {json.dumps(v, ensure_ascii=False)}\n" for k, v in settings)


def _cell(count: tuple[int, int] | None) -> str:
    return "" if count is None else f"{count[0]}({count[1]})" if count[1] else str(count[0])


def _table(path: Path, headings: list[str], rows: Iterable[Sequence[str]]) -> None:
    write_table(path, [headings, *rows])
