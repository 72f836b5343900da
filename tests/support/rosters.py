"""Saves a roster as each kind of file, and sums up the plan that it gives.

In a roster's text, ^ is a cell merged with the one above, < one merged with the one to its left, ¶ a line
break in a cell, and `== NAME` begins a sheet.
"""

import csv
import io
import re

import xlwt
from openpyxl import Workbook


def _sheets(text):
    parts = re.split(r"(?m)^== (.*)\n", text if text.startswith("== ") else "== 名簿\n" + text)[1:]
    for title, body in zip(parts[::2], parts[1::2], strict=True):
        rows = [[cell.replace("¶", "\n") for cell in line.split(",")] for line in body.splitlines()]
        cells = {(r, c): cell for r, row in enumerate(rows) for c, cell in enumerate(row)}
        spans = []
        for (r, c), cell in cells.items():
            if cell not in ("^", "<"):
                bottom, right = r, c
                while cells.get((bottom + 1, c)) == "^":
                    bottom += 1
                while cells.get((r, right + 1)) == "<":
                    right += 1
                spans.append((r, bottom, c, right, int(cell) if re.fullmatch("[1-9][0-9]*", cell) else cell))
        yield title, rows, spans


def as_csv(text):
    ((_, rows, _),) = _sheets(text)
    csv.writer(saved := io.StringIO()).writerows([c if c not in "^<" else "" for c in row] for row in rows)
    return saved.getvalue().encode()


def as_xlsx(text):
    book = Workbook()
    book.remove(book.active)
    for title, _, spans in _sheets(text):
        sheet = book.create_sheet(title)
        for top, bottom, left, right, value in spans:
            sheet.cell(top + 1, left + 1, value or None)
            if (top, left) != (bottom, right):
                sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def as_xls(text):
    book = xlwt.Workbook()
    for title, _, spans in _sheets(text):
        sheet = book.add_sheet(title)
        for span in spans:
            sheet.write_merge(*span)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def summary(plan):
    """Return a line for the representatives, each group, each contact and each wave."""
    kinds = {kind.key: kind.ja for kind in plan.kinds}

    def shorts(names):
        return "→".join(plan.by_name[name].short for name in names)

    def units(counts, parts):
        return "".join(f"{kinds[k]}{n}" + (f"({parts[k]})" if k in parts else "") for k, n in counts.items())

    lines = [f"代表 {shorts(plan.representatives)}"] * bool(plan.representatives)
    for group in map(plan.by_name.get, plan.groups):
        own = [plan.by_name[name] for name in plan.children(group.name) if not plan.is_group(name)]
        members = [f"{n.name}:{units(n.planned, n.planned_task_force)}".rstrip(":") for n in own]
        above = f"{group.parent}/" if group.parent not in (None, plan.name) else ""
        if group.parent or members:
            held = f"[{shorts(group.holders)}]" if group.parent and group.holders else ""
            lines.append(" ".join([above + group.name + held, *members]))
    for name, contact in plan.contacts.items():
        lines.append(f"☎{shorts([name])} {contact.day or '-'} {contact.night or '-'} {contact.email}".strip())
    waves = {}
    for row in plan.formations:
        member = f"{shorts(row.departments)}:{units(row.by_kind, {})}".rstrip(":")
        waves.setdefault(f"{row.wave}<{row.disaster}>".removesuffix("<>"), []).append(member)
    return "\n".join([*lines, *(" ".join([wave, *members]) for wave, members in waves.items())])
