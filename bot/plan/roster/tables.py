"""Finds the tables on a sheet, each with its headings and the lines above it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from bot.plan.roster import labels
from bot.plan.roster.cells import Cell, grid_of, sheet_of
from bot.plan.roster.labels import (
    DEPARTMENT,
    key_of,
    kind_of,
    meaning_of,
    names_department,
    shifts_in,
    tier_of,
    wave_of,
)
from bot.plan.roster.legend import MARK, Legend, is_legend, read_legend
from bot.plan.roster.lines import is_line, read_line
from bot.plan.roster.roles import read_roles
from bot.plan.roster.sheets import Sheet
from bot.plan.roster.totals import is_total

Grid = list[list[Cell]]

_MOST_HEADING_ROWS = 4
_VALUE = re.compile(r"\(?\d+\)?[隊台]?(?:\(\d+\))?|.*(?:\d-\d{2}|\w@\w).*")


@dataclass(frozen=True)
class Table:
    caption: Grid
    rows: Grid
    """Its headings, and all that is below them."""


def is_heading(cells: Sequence[str]) -> bool:
    """Return whether a row names the columns of a table of departments."""
    if not _only_labels(cells):
        return False
    filled = [cell for cell in cells if cell.strip() and not (isinstance(cell, Cell) and cell.from_left)]
    meanings = [meaning_of(cell) or kind_of(cell) for cell in filled]
    posts = sum(bool(read_roles(key_of(cell))) for cell in filled)
    tiers = {tier_of(cell) for cell in filled if key_of(cell) != "区分" and not meaning_of(cell)}
    return (
        DEPARTMENT in meanings
        or labels.NAME in meanings
        or sum(map(bool, meanings)) + (posts and any(meanings)) > 1
        or (len(tiers) == 1 and None not in tiers and sum(bool(tier_of(cell)) for cell in filled) > 1)
    )


def begins_table(cells: list[str]) -> bool:
    """Return whether a row has headings, or has departments across the top."""
    return is_heading(cells) or sum(map(names_department, cells)) > 1


def read_tables(sheet: Sheet) -> tuple[list[Table], Legend]:
    grid = [row for row in grid_of([*sheet.above, *sheet.rows]) if any(cell.is_own for cell in row)]
    side_notes = _take_side_notes(grid)
    grid = _upright([row for row in grid if any(cell.is_own for cell in row)])
    tables: list[Table] = []
    loose: Grid = []
    at = 0
    while at < len(grid):
        if not (_starts_table(grid[at], tables) or (tables and _starts_other_table(grid, at))):
            (tables[-1].rows if tables else loose).append(grid[at])
            at += 1
            continue
        before = tables[-1].rows if tables else loose
        upper = [before.pop()] if before and _is_upper_heading(before[-1]) else []
        headings = [*upper, *grid[at : at + heading_depth(grid[at : at + _MOST_HEADING_ROWS])]]
        at += len(headings) - len(upper)
        caption = _take_caption(before) if tables else loose
        goes_on = not caption or any("続" in "".join(row) for row in caption)
        if tables and goes_on and tables[-1].rows[: len(headings)] == headings:
            tables[-1].rows.extend(caption)
        else:
            tables.append(Table([*_sheet_title(grid[0][0]), *caption], headings))
    lines = [row for table in tables for row in (*table.caption, *filter(is_line, table.rows))]
    texts = [*side_notes, *(text for row in lines for text in _sentences(row))]
    texts += [cell for table in tables for cell in table.rows[0] if re.search(r"\(.*[◎○〇△☆]", cell)]
    return tables, read_legend(texts)


def _sentences(row: list[Cell]) -> list[str]:
    """A mark and its meaning may share a cell, or have one each."""
    own = [cell for cell in row if cell.is_own]
    marked = [cell for cell in own if re.search(MARK, cell)]
    return [*own] if marked and all(is_legend([cell]) for cell in marked) else ["".join(own)]


def heading_depth(rows: Grid) -> int:
    """Return how many of a table's first rows are its headings."""
    depth = 1
    for row in rows[1:_MOST_HEADING_ROWS]:
        own = [cell for cell in row if cell.is_own]
        under_names = any(
            cell.is_own and meaning_of(label) in (DEPARTMENT, labels.NAME)
            for above in rows[:depth]
            for label, cell in zip(above, row, strict=False)
        )
        are_versions = len(own) > 1 and all(map(labels.VERSION.search, own))
        is_lower = not under_names and not row[0].is_own and (are_versions or any(map(_is_label, own)))
        if not (_only_labels(row) and not is_legend(own) and (is_heading(row) or is_lower)):
            break
        depth += 1
    return depth


def _starts_table(row: list[Cell], tables: list[Table]) -> bool:
    """Inside a table, a lone 消防本部 is more likely the end of a name or the office that takes calls."""
    if not is_heading(row):
        return False
    known = sum(_is_label(cell) for cell in row if cell.is_own)
    if not tables or known > 1 or is_line(above := tables[-1].rows[-1]):
        return True
    return row == tables[-1].rows[0] and not any(cell.endswith(("組合", "広域", "地区")) for cell in above)


def _starts_other_table(grid: Grid, at: int) -> bool:
    """Return whether a row heads a table of something else, such as assembly places."""
    row, own = grid[at], [cell for cell in grid[at] if cell.is_own]
    above = grid[at - 1]
    is_apart = row[0].row > above[0].row + 1 or is_line(above) or _is_set_apart(grid[at - 2], above)
    if not is_apart or len(own) < 2 or not _only_labels(row) or is_line(row):
        return False
    if any(is_total(cell) or tier_of(cell) or (_is_label(cell) and not meaning_of(cell)) for cell in own):
        return False
    before, after = (
        any(names_department(cell) for each in rows for cell in each)
        for rows in (grid[max(at - 6, 0) : at], grid[at : at + 3])
    )
    return "集結" in "".join(own) or (before and not after)


def _only_labels(cells: Sequence[str]) -> bool:
    return not any(names_department(cell) or _VALUE.fullmatch(key_of(cell)[:80]) for cell in cells if cell)


def _is_label(cell: str) -> bool:
    key = key_of(cell)
    return len(key) < 30 and bool(
        meaning_of(key)
        or kind_of(key)
        or wave_of(key)
        or shifts_in(key)
        or tier_of(key)
        or read_roles(key)
        or key in ("隊", "正", "副", "代行")
        or labels.is_passed_over(key)
        or labels.BREAKDOWN.search(key)
    )


def _is_upper_heading(row: list[Cell]) -> bool:
    """A title stands alone at the left. A heading stands over some of the columns."""
    own = [cell for cell in row if cell.is_own]
    is_title = len(own) == 1 and (row[0].is_own or tier_of(own[0]) or "現在" in own[0])
    return _only_labels(row) and not is_title and not is_legend(own) and any(map(_is_label, own))


def _take_caption(rows: Grid) -> Grid:
    """Take the lines that stand between one table and the next off the end of the first."""
    start = len(rows)
    while start > 1 and (is_line(rows[start - 1]) or _is_set_apart(rows[start - 2], rows[start - 1])):
        start -= 1
    caption, rows[start:] = rows[start:], []
    return caption


def _is_set_apart(above: list[Cell], row: list[Cell]) -> bool:
    own = [cell for cell in row if cell.is_own]
    return len(own) == 1 and not names_department(own[0]) and row[0].row > above[0].row + 1


def _sheet_title(first: Cell) -> Grid:
    """Where each block or wave has a sheet, the sheet's name may be all that says which."""
    title = [Cell(sheet_of(first.row), first.row)]
    return [title] if title[0] and read_line(title).says_something else []


def _take_side_notes(grid: Grid) -> list[str]:
    """Take out a legend that stands to the right of the table."""
    headings = [at for at, row in enumerate(grid) if is_heading(row)]
    headed = [c.column for at in headings for row in grid[at : at + 1] for c in row if c and "凡例" not in c]
    edge, taken = max(headed, default=len(grid[0])) + 1, []
    for row in grid:
        side = [cell for cell in row[edge:] if cell.is_own]
        if side and (is_legend(side) or re.fullmatch(r"\W?凡例\W?", side[0].tight)):
            taken.append("".join(side))
            row[edge:] = [cell.saying("") for cell in row[edge:]]
    return taken


def _upright(grid: Grid) -> Grid:
    """Turn a table that has its departments across the top and its kinds of unit down the side."""
    for top, row in enumerate(grid):
        first = next((cell.column for cell in row if cell.is_own and names_department(cell)), 0)
        if meaning_of(row[0]) == DEPARTMENT and not first and not any(map(_is_label, row[1:])):
            first = 1
        end = next((at for at in range(top + 1, len(grid)) if is_line(grid[at])), len(grid)) if first else 0
        side = [cell for below in grid[top + 1 : end] for cell in below[:first]]
        if sum(cell.is_own for cell in row[first:]) > 1 and any(
            kind_of(cell) or meaning_of(cell) in (labels.PHONE, labels.ROLE) for cell in side
        ):
            if any(names_department(cell) for below in grid[top + 1 : end] for cell in below):
                return grid
            tier = _tier_across(grid, top - 1) if top else None
            start = top - 1 if tier or (top and any(map(tier_of, grid[top - 1][first:]))) else top
            turned = [
                [Cell("\n".join(c.lines), c.row, c.column, c.from_left, c.from_above) for c in column]
                for column in zip(*grid[start:end], strict=True)
            ]
            for heading in turned[:first]:
                for at, label in enumerate([tier or labels.BLOCK, DEPARTMENT][start - top - 1 :]):
                    heading[at] = heading[at].saying(label)
            return [*grid[:start], *(row for row in turned if any(row)), *grid[end:]]
        if first or (is_heading(row) and not any(map(tier_of, row)) and not _tier_across(grid, top)):
            return grid
    return grid


def _tier_across(grid: Grid, at: int) -> str | None:
    """Return the tier that a row lists, if it is headed ブロック or 地区 and the next is headed 消防本部."""
    tier, below = meaning_of(grid[at][0]), [meaning_of(row[0]) for row in grid[at + 1 : at + 2]]
    return tier if tier in (labels.BLOCK, labels.DISTRICT) and below == [DEPARTMENT] else None
