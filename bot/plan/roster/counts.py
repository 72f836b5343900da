"""Reads a roster's numbers of units."""

import re

from bot.plan.files import read_planned
from bot.plan.roster.cells import Cell
from bot.plan.roster.remarks import Remarks

_ASIDE = re.compile(r"[※*]\d?$|\(?/?\d+[名人]\)?$")


def read_count(cell: Cell, kind: str, brackets: str, remarks: Remarks) -> tuple[int, int]:
    """Return the units and their part in the task force. `brackets` is what the roster says of those."""
    text = re.sub(r"\.0$| (?=\D)|(?<=\D) ", "", cell)
    if aside := _ASIDE.search(text):
        remarks.note(cell.row, "count_trimmed", kind=kind, value=cell[:40], parts=[aside[0]])
        text = text[: aside.start()]
    pair = re.fullmatch(r"(\d{1,3})?[隊台]?\((\d{1,3})隊?\)", text)
    if pair and brackets and "統合" not in brackets:
        remarks.note(None, "other_brackets", text=brackets[:60])
        text = pair[1] or "0"
    elif pair and "外数" in brackets:
        text = f"{int(pair[1] or 0) + int(pair[2])}({pair[2]})"
    elif pair and not brackets:
        remarks.note(None, "task_force_brackets")
    try:
        return (0, 0) if cell.is_void else read_planned(text)
    except ValueError:
        remarks.fault(cell.row, "bad_count", kind=kind, value=cell[:40])
        return 0, 0
