"""What each sheet of a plan's workbook holds, before it is drawn."""

import re
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import get_origin

from bot.plan.files import TABLES, ContactRow, DepartmentRow, FormationRow, PlanFiles, PromptRow, Row
from bot.plan.model import Plan
from bot.plan.schemes import Scheme
from bot.plan.source import HEAD_FILE, Folder, Source
from bot.plan.table import heading_key
from bot.plan.workbook.choices import YES_OR_NO, vocabularies
from bot.plan.workbook.lacking import is_left, is_used, lacking, value_at, without_counts
from bot.plan.workbook.layout import NONE, Label, Listing, Setting, labels, listings, settings
from bot.plan.workbook.values import to_cell
from bot.resources import DATA
from bot.text import normalise

_USUAL_KINDS = 8


class Mark(Enum):
    BLANK = auto()
    DEFAULT = auto()
    FIXED = auto()
    """It explains, and is not for the officer to change."""


@dataclass(frozen=True)
class Column:
    label: Label
    required: bool = False
    many: bool = False
    """Whether a cell may hold several of its choices."""
    numeric: bool = False
    counts: bool = False
    """Whether it is a unit kind's."""


@dataclass
class Cell:
    value: str | int | float = ""
    mark: Mark | None = None
    column: Column | None = None
    """What it takes, where that differs from row to row."""


@dataclass
class Page:
    key: str
    name: str
    note: str
    columns: list[Column]
    rows: list[list[Cell]]
    grows: bool = True
    lacks: list[str] = field(default_factory=list)


def pages_of(files: PlanFiles, plan: Plan, mounted: dict[int, str]) -> list[Page]:
    """`mounted` gives the rows of the departments whose plans are now in another place, with that place."""
    pages = [
        _settings(files, plan),
        *(_table(files.source, model, plan, mounted) for model in TABLES),
        *(_listing(files, listing, plan) for listing in listings()),
    ]
    by_key = {page.key: page for page in pages if page.rows or plan.scheme in labels().sheet(page.key).only}
    _await_contacts(by_key[ContactRow.file], plan)
    for key, text in lacking(files, plan):
        by_key[key].lacks.append(text)
    for page in (page for page in by_key.values() if page.lacks and page.grows):
        _mark_blanks(page, plan)
    if plan.prompts == ():
        by_key[PromptRow.file].rows.append([Cell(NONE)])
    if plan.prompts is None and plan.scheme is Scheme.PREFECTURE:
        usual = _table(Folder(DATA), PromptRow, plan, {})
        label = labels().usual_prompts
        by_key[label.name] = replace(usual, key=label.name, name=label.name, note=label.note, grows=False)
    return [by_key[key] for key in dict.fromkeys([*labels().sheets, *by_key]) if key in by_key]


def _page(key: str, plan: Plan, columns: list[Column], rows: list[list[Cell]]) -> Page:
    label = labels().sheet(key)
    name = label.name if plan.scheme is Scheme.PREFECTURE else label.among_prefectures or label.name
    return Page(key, name, label.note, columns, rows)


def _column(setting: Setting) -> Column:
    label = setting.label.model_copy(update={"choices": YES_OR_NO}) if setting.kind is bool else setting.label
    return Column(
        label, setting.required, setting.depth > 0, setting.kind in (int, float) and not setting.depth
    )


def _settings(files: PlanFiles, plan: Plan) -> Page:
    known, rows = vocabularies(plan.kinds), []
    for setting in settings():
        value = value_at(files, setting.path)
        if is_used(setting, plan) or value not in (None, setting.default):
            mark = (
                (Mark.DEFAULT if setting.default else Mark.BLANK) if is_left(setting, files, plan) else None
            )
            own = Cell(to_cell(setting, value, known), mark, _column(setting))
            section, default = (
                labels().setting(setting.section).name,
                to_cell(setting, setting.default, known),
            )
            texts = (section, setting.label.name, str(default), setting.label.note)
            fixed = [Cell(text, Mark.FIXED) for text in texts]
            rows.append([*fixed[:2], own, *fixed[2:]])
    columns = [Column(label, name == "value") for name, label in labels().sheet(HEAD_FILE).columns.items()]
    return replace(_page(HEAD_FILE, plan, columns, rows), grows=False)


def _listing(files: PlanFiles, listing: Listing, plan: Plan) -> Page:
    known, entries = vocabularies(plan.kinds), value_at(files, listing.path) or {}
    if listing.is_mapping:
        entries = [{"key": key, "value": value} for key, value in entries.items()]
    rows = [[Cell(to_cell(each, entry[each.key], known)) for each in listing.columns] for entry in entries]
    return _page(listing.key, plan, [*map(_column, listing.columns), Column(labels().remarks)], rows)


def _table(source: Source, model: type[Row], plan: Plan, mounted: dict[int, str]) -> Page:
    """The cells are copied as they are written, with any remarks."""
    accepted, sheet = model.columns(plan.kinds), labels().sheet(model.file)
    (_, headings), *written = source.written(model.file, accepted) if source.has(model.file) else [(0, [])]
    # Remarks may share a heading, so they go by their position.
    keys = [accepted.get(heading_key(heading), at) for at, heading in enumerate(headings)]
    rows = {n: dict(zip(keys, cells, strict=False)) for n, cells in written if any(map(normalise, cells))}
    rows = {n: row for n, row in rows.items() if list(row.values()) != headings}
    if model is DepartmentRow:
        rows |= {n: rows[n] | {model.headings()["plan"]: place} for n, place in mounted.items()}

    columns: dict[str | int, Column] = {}
    for name, heading in model.headings().items():
        label, info = sheet.columns.get(name, Label()), model.model_fields[name]
        if plan.scheme in label.only or any(row.get(heading, "").strip() for row in rows.values()):
            shown = sheet.among_prefectures if name == "name" and plan.scheme is not Scheme.PREFECTURE else ""
            many = get_origin(info.annotation) is tuple or name == "disaster"
            label = label.model_copy(update={"name": shown or heading})
            columns[heading] = Column(label, info.is_required(), many, info.annotation is int)
    if model.counts_units():
        names = [kind.ja for kind in plan.kinds]
        for kind in dict.fromkeys(
            [*(key for key in keys if key in names), *names[: 0 if plan.aid else _USUAL_KINDS]]
        ):
            label = Label(name=kind, note=sheet.units, width=max(7, 2 * len(str(kind)) + 2))
            columns[kind] = Column(label, numeric=True, counts=True)
    columns = dict(sorted(columns.items(), key=lambda each: each[1].label.last))
    remarks = {
        key: Column(labels().remarks.model_copy(update={"name": headings[key]}))
        for key in keys
        if isinstance(key, int) and normalise(headings[key])
    }
    columns |= remarks.items() or [(labels().remarks.name, Column(labels().remarks))]
    cells = [[_cell(row.get(key, ""), column) for key, column in columns.items()] for row in rows.values()]
    return _page(model.file, plan, list(columns.values()), cells)


def _cell(text: str, column: Column) -> Cell:
    text = text.strip()
    return Cell(int(text) if column.numeric and re.fullmatch("[0-9]{1,3}", text) else text)


def _await_contacts(page: Page, plan: Plan) -> None:
    """Add a row for each organisation that has none."""
    for row in page.rows:
        if not any(cell.value for cell in row[1 : len(ContactRow.model_fields)]):
            row[1].value = "-"  # a name alone would not be read
    absent = (name for name in plan.organisations if name not in plan.contacts)
    page.rows += [[Cell(name), *(Cell() for _ in page.columns[1:])] for name in absent]


def _mark_blanks(page: Page, plan: Plan) -> None:
    if not page.rows or page.key == FormationRow.file:
        page.rows.append([Cell() for _ in page.columns])
    uncounted = without_counts(plan) if page.key == DepartmentRow.file else []
    for row in page.rows:
        for column, cell in zip(page.columns, row, strict=False):
            if not cell.value and (
                column.label.wanted or (column.counts and normalise(str(row[0].value)) in uncounted)
            ):
                cell.mark = Mark.BLANK
