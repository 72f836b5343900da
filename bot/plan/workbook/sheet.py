"""One sheet of a plan's workbook, read as a table."""

import re
from collections.abc import Mapping

from bot.operator_words import words
from bot.plan.files import ContactRow, PromptRow, Row
from bot.plan.mistakes import Mistake, PlanError, concerning
from bot.plan.table import NumberedRow, heading_key, is_heading_row, no_heading
from bot.plan.workbook.cells import Grid, Value, as_text, check_value
from bot.plan.workbook.layout import NONE
from bot.text import normalise

_TOTALS = ("計", "小計", "合計", "総計", "total")
_WITHOUT_ITS_ZERO = re.compile("[1-9][0-9]{8}|(?:[2-9]0)[0-9]{8}")


class Sheet:
    def __init__(self, title: str, grid: Grid, columns: Mapping[str, str]) -> None:
        """`columns` maps each accepted heading to its field."""
        self.title, self._grid = title, grid
        found = (n for n in sorted(grid.rows) if is_heading_row(map(as_text, grid.rows[n].values()), columns))
        if (heading_row := next(found, None)) is None:
            raise PlanError([self.mistake(None, no_heading(columns))])
        self.heading_row = heading_row
        self._below = sorted(number for number in grid.rows if number > heading_row)
        headings = {heading_key(as_text(cell)): at for at, cell in grid.rows[heading_row].items()}
        self.columns = {columns[key]: at for key, at in headings.items() if key in columns}
        """Where each field is, from 1."""

    @property
    def is_empty(self) -> bool:
        return not self._below

    def mistake(self, row: int | None, cause: str, field: str = "") -> Mistake:
        return Mistake(self.title, row, cause, self.columns.get(field) if row else None, in_sheet=True)

    def value(self, row: int, field: str) -> Value | None:
        return self._values(row).get(self.columns.get(field, 0))

    def rows(self) -> list[NumberedRow]:
        """Return the rows as text, from the heading row on."""
        numbers = (self.heading_row, *self._below)
        width = max(max(self._grid.rows[number]) for number in numbers)
        return [
            (number, [as_text(values.get(at, "")) for at in range(1, width + 1)])
            for number in numbers
            for values in [self._values(number)]
        ]

    def rows_of(self, model: type[Row], mistakes: list[Mistake]) -> list[NumberedRow]:
        """Return the rows as the model's CSV file would have them. One with a mistake is left out."""
        heading, *rows = self.rows()
        kept = [heading]
        for number, cells in rows:
            filled = {field: text for field, at in self.columns.items() if (text := normalise(cells[at - 1]))}
            if _says_nothing(model, filled):
                continue
            faults = [fault for field in self.columns if (fault := self._fault(model, number, field))]
            mistakes += faults
            if model is ContactRow:
                self._restore_zeros(number, cells)
            if not faults:
                kept.append((number, cells))
        return kept

    def _values(self, row: int) -> dict[int, Value]:
        """A merged cell holds for each of its rows, and for the first of its columns."""
        rows, merged = self._grid.rows, self._grid.merged
        covering = (
            first for at in self.columns.values() if (first := merged.get((row, at))) and first[1] == at
        )
        return rows[row] | {at: rows[top][at] for top, at in covering if top > self.heading_row}

    def _fault(self, model: type[Row], row: int, field: str) -> Mistake | None:
        is_count = field not in model.headings().values()
        first = self._grid.merged.get((row, self.columns[field]))
        if is_count and first and first[0] > self.heading_row:  # it may be for each, or for all together
            return self.mistake(row, concerning(field, words("workbook.merged_count")), field)
        value = self.value(row, field) or ""
        try:
            check_value(value)
        except ValueError as error:
            return self.refusal(row, field, field, error)
        return None

    def refusal(self, row: int, field: str, name: str, error: ValueError) -> Mistake:
        """Return the mistake of a cell whose value cannot be what `name` takes."""
        value = self.value(row, field)
        cause = words("mistake.found", cause=str(error), value="" if value is None else as_text(value))
        return self.mistake(row, concerning(name, cause), field)

    def _restore_zeros(self, row: int, cells: list[str]) -> None:
        """Every Japanese phone number begins with the 0 that a cell of numbers drops."""
        for field in (ContactRow.headings()[name] for name in ("day", "night")):
            value = self.value(row, field)
            if isinstance(value, int | float) and _WITHOUT_ITS_ZERO.fullmatch(as_text(value)):
                cells[self.columns[field] - 1] = "0" + as_text(value)


def _says_nothing(model: type[Row], filled: dict[str, str]) -> bool:
    """Whether the row is a footnote, a total, a contact with only a name, or the word for no prompts."""
    named = {field: text for field, text in filled.items() if field in model.headings().values()}
    if len(named) != 1:
        return False
    ((field, text),) = named.items()
    if model.counts_units() and heading_key(text) in _TOTALS:
        return True
    return len(filled) == 1 and (
        text.startswith("※")
        or (model is ContactRow and field == model.headings()["name"])
        or (model is PromptRow and text == NONE)
    )
