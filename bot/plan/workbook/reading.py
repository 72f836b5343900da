"""A workbook as the source of a plan."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from bot.operator_words import words
from bot.plan.files import TABLES, PromptRow, standard_units
from bot.plan.mistakes import Mistake, PlanError, concerning, unknown
from bot.plan.model import BATTALION, Term
from bot.plan.source import HEAD_FILE, Location
from bot.plan.table import NumberedRow, filled_cells, heading_key, is_remark
from bot.plan.workbook.cells import Spreadsheet
from bot.plan.workbook.choices import Vocabularies, vocabularies
from bot.plan.workbook.layout import CHOICES, GUIDE, Label, Listing, Setting, labels, listings, settings
from bot.plan.workbook.sheet import Sheet
from bot.plan.workbook.values import from_cell

_MODELS = {model.file: model for model in TABLES}


class Book:
    head_text = ""

    def __init__(self, path: Path) -> None:
        self.folder, self._file = path.parent, Spreadsheet(path)
        self._titles = self._find_sheets()
        """By the sheet's key."""
        self._sheets: dict[str, Sheet] = {}
        self._rows: dict[tuple[str | int, ...], int] = {}
        """The row of each setting, and of each entry of a listing."""
        if HEAD_FILE not in self._titles:
            cause = words("workbook.not_a_plan", name=labels().sheet(HEAD_FILE).name)
            raise PlanError([Mistake(path.name, None, cause)])
        if renamed := list(self._renamed()):
            raise PlanError(renamed)

    def settings(self) -> dict[str, Any]:
        found: dict[str, Any] = {}
        mistakes: list[Mistake] = []
        known = vocabularies(standard_units().kinds)
        for listing in sorted(listings(), key=lambda each: each.key != "kinds"):  # the others may name those
            entries = list(self._entries(listing, known, mistakes))
            if entries and listing.is_mapping:
                _put(found, listing.path, self._mapping(listing, entries, mistakes))
            elif entries:
                _put(found, listing.path, entries)
            if listing.key == "kinds":
                with suppress(ValidationError):  # they are checked with the rest
                    known = vocabularies(standard_units().kinds_with([Term(**each) for each in entries]))
        for setting, row in self._setting_rows(mistakes):
            for value in self._value(self._sheets[HEAD_FILE], row, "value", setting, known, mistakes):
                _put(found, setting.path, value)
        if mistakes:
            raise PlanError(mistakes)
        return found

    def has(self, file: str) -> bool:
        if file == PromptRow.file and file in self._titles:
            with suppress(PlanError):  # reading the table reports it
                return not self._sheet(file, PromptRow.columns(())).is_empty
        return file in self._titles

    def table(
        self, file: str, columns: Mapping[str, str], mistakes: list[Mistake], prose: Collection[str]
    ) -> dict[int, dict[str, str]]:
        rows = self._sheet(file, columns).rows_of(_MODELS[file], mistakes)
        return filled_cells(file, rows, columns, mistakes, prose)

    def written(self, file: str, columns: Mapping[str, str]) -> list[NumberedRow]:
        return self._sheet(file, columns).rows_of(_MODELS[file], [])

    def placed(self, mistake: Mistake, field: str = "") -> Mistake:
        key = mistake.file
        if mistake.in_sheet or not (key in labels().sheets or key in self._titles):
            return mistake
        column = mistake.column or (self._sheets[key].columns.get(field) if key in self._sheets else None)
        title = self._titles.get(key, labels().sheet(key).name)
        return replace(mistake, file=title, cause=_without_keys(mistake.cause), column=column, in_sheet=True)

    def at_setting(self, location: Location, cause: str) -> Mistake:
        if listing := _listing_at(location):
            entry, field = tuple(location[: len(listing.path) + 1]), location[len(listing.path) + 1 :]
            return self.placed(
                Mistake(listing.key, self._rows.get(entry), cause), str(field[0]) if field else ""
            )
        own = _setting_at(location)
        within = own.path if own else tuple(location)
        row = min((row for path, row in self._rows.items() if _is_setting(path, within)), default=None)
        return self.placed(Mistake(HEAD_FILE, row, cause), "value" if own else "")

    def label(self, location: Location) -> str:
        if listing := _listing_at(location):
            field = tuple(location[len(listing.path) + 1 :][:1])
            names = (column.label.name for column in listing.columns if column.path == field)
            return next(names, labels().sheet(listing.key).name)
        own = _setting_at(location)
        return labels().setting(own.key if own else ".".join(map(str, location))).name

    def doubts(self) -> list[Mistake]:
        return [Mistake(title, None, words("workbook.unread"), in_sheet=True) for title in self._unread()]

    def _find_sheets(self) -> dict[str, str]:
        titles = {heading_key(title): title for title in self._file.visible}
        return {
            key: titles[heading_key(name)]
            for key in (HEAD_FILE, *_MODELS, *(listing.key for listing in listings()))
            for name in (labels().sheet(key).among_prefectures, labels().sheet(key).name)
            if name and heading_key(name) in titles
        }

    def _unread(self) -> list[str]:
        ours = (GUIDE, CHOICES, *self._titles.values())
        shown = (title for title, visible in self._file.visible.items() if visible)
        return [title for title in shown if title not in ours and not is_remark(title)]

    def _renamed(self) -> Iterator[Mistake]:
        """Passing over 集結場所一覧 would lose every assembly place unnoticed."""
        for name in (label.name for key, label in labels().sheets.items() if key not in self._titles):
            for title in (title for title in self._unread() if name in title):
                yield Mistake(title, None, words("workbook.renamed", name=name), in_sheet=True)

    def _sheet(self, key: str, columns: Mapping[str, str]) -> Sheet:
        if key not in self._titles:
            raise PlanError([self.placed(Mistake(key, None, words("workbook.no_sheet")))])
        if key not in self._sheets:
            self._sheets[key] = Sheet(self._titles[key], self._file.grid(self._titles[key]), columns)
        return self._sheets[key]

    def _filled(
        self, key: str, fields: dict[str, Label], mistakes: list[Mistake]
    ) -> dict[int, dict[str, str]]:
        """Return the filled cells of a sheet that stands for a part of plan.toml."""
        columns = {heading_key(label.name): field for field, label in fields.items()}
        try:
            return filled_cells(key, self._sheet(key, columns).rows(), columns, mistakes)
        except PlanError as error:
            mistakes += error.mistakes
            return {}

    def _setting_rows(self, mistakes: list[Mistake]) -> Iterator[tuple[Setting, int]]:
        named = {heading_key(name): each for each in settings() for name in (each.key, each.label.name)}
        rows = self._filled(HEAD_FILE, labels().sheet(HEAD_FILE).columns, mistakes)
        if rows and not {"name", "value"} <= self._sheets[HEAD_FILE].columns.keys():
            names = [labels().sheet(HEAD_FILE).columns[field].name for field in ("name", "value")]
            mistakes.append(Mistake(HEAD_FILE, None, words("mistake.no_heading", names=names)))
            return
        for row, cells in rows.items():
            name, cause = cells.get("name", ""), ""
            if (setting := named.get(heading_key(name))) is None:
                if "value" in cells:
                    known = [each.label.name for each in settings()]
                    cause = unknown("setting", name, known) if name else words("workbook.no_setting")
            elif (first := self._rows.setdefault(setting.path, row)) != row:
                cause = words("mistake.already_in_row", name=setting.label.name, row=first)
            elif "value" in cells:
                yield setting, row
            if cause:
                mistakes.append(self._sheets[HEAD_FILE].mistake(row, cause, "name"))

    def _entries(
        self, listing: Listing, known: Vocabularies, mistakes: list[Mistake]
    ) -> Iterator[dict[str, Any]]:
        if listing.key not in self._titles:
            return
        rows = self._filled(listing.key, {each.key: each.label for each in listing.columns}, mistakes)
        for position, (row, cells) in enumerate(rows.items()):
            self._rows[*listing.path, position] = row
            yield {
                column.key: value
                for column in listing.columns
                if column.key in cells
                for value in self._value(self._sheets[listing.key], row, column.key, column, known, mistakes)
            }

    def _mapping(
        self, listing: Listing, entries: list[dict[str, Any]], mistakes: list[Mistake]
    ) -> dict[str, str]:
        sheet, mapping = self._sheets[listing.key], {}
        for position, entry in enumerate(entries):
            row = self._rows[*listing.path, position]
            if blank := next((each for each in listing.columns if sheet.value(row, each.key) is None), None):
                mistakes.append(
                    sheet.mistake(row, concerning(blank.label.name, words("mistake.required")), blank.key)
                )
            elif len(entry) == len(listing.columns):
                if (first := self._rows.setdefault((*listing.path, entry["key"]), row)) != row:
                    cause = words("mistake.already_in_row", name=entry["key"], row=first)
                    mistakes.append(sheet.mistake(row, cause, "key"))
                mapping[entry["key"]] = entry["value"]
        return mapping

    @staticmethod
    def _value(
        sheet: Sheet, row: int, field: str, setting: Setting, known: Vocabularies, mistakes: list[Mistake]
    ) -> list[Any]:
        """Return the cell's value, or nothing if it is a mistake."""
        cell = sheet.value(row, field)
        try:
            return [] if cell is None else [from_cell(setting, cell, known)]
        except ValueError as error:
            mistakes.append(sheet.refusal(row, field, setting.label.name, error))
            return []


def _without_keys(cause: str) -> str:
    """Japanese gives plan.toml's key in brackets after a setting's name, but a workbook shows no keys."""
    keys = {BATTALION, *(key for setting in settings() for key in setting.path)}
    return re.sub(r"（\[?([a-z_]+)\]?）", lambda found: "" if found[1] in keys else found[0], cause)


def _put(tables: dict[str, Any], path: tuple[str, ...], value: object) -> None:
    for key in path[:-1]:
        tables = tables.setdefault(key, {})
    tables[path[-1]] = value


def _listing_at(location: Location) -> Listing | None:
    return next((each for each in listings() if tuple(location[: len(each.path)]) == each.path), None)


def _setting_at(location: Location) -> Setting | None:
    return next((each for each in settings() if tuple(location[: len(each.path)]) == each.path), None)


def _is_setting(path: tuple[str | int, ...], within: tuple[str | int, ...]) -> bool:
    return path[: len(within)] == within and _listing_at(path) is None
