"""Tells the columns that are parts of one count from those that may be versions of it."""

import re

from bot.plan.roster.labels import VERSION, key_of, kind_of, wave_of
from bot.plan.roster.meanings import Column
from bot.plan.roster.remarks import ADD, Remarks

_PART = re.compile(r"[^()]*(?:車両?|重機|艇)")


def not_chosen(counts: list[Column], remarks: Remarks) -> list[Column]:
    """Return the columns to leave out of a table. Those of one kind are added only if known to be parts."""
    left_out: list[Column] = []
    for kind, wave in dict.fromkeys((column.kind, column.wave) for column in counts):
        same = [column for column in counts if (column.kind, column.wave) == (kind, wave)]
        own = [[cell.tight for cell in c.path if any(cell not in o.path for o in same)] for c in same]
        if all(_is_part(label) for labels in own for label in labels):
            continue
        # 令和7年度 over both ポンプ車 and タンク車 is one choice.
        names = [
            "".join(label for label in labels if not _is_part(label)) or column.path[-1].tight
            for labels, column in zip(own, same, strict=True)
        ]
        choices, cell = list(dict.fromkeys(names)), same[0].path[-1]
        keys = ["・".join(choices), cell.address]
        answer = remarks.ask(cell.row, "which_column", keys, [*choices, ADD], kind=kind, headings=choices)
        if answer in choices:
            left_out += [column for column, name in zip(same, names, strict=True) if name != answer]
            # A kind that only the other year has goes with that year.
            others = {name for name in choices if name != answer and VERSION.search(name)}
            left_out += [column for column in counts if others & {cell.tight for cell in column.path}]
    return left_out


def _is_part(label: str) -> bool:
    key = key_of(label)
    return "(" not in key and bool(
        wave_of(key) or ((kind_of(key) or _PART.fullmatch(key)) and not VERSION.search(key))
    )
