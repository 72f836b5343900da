"""Holds a roster's total rows against the rows that they sum up."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from bot.plan.roster.remarks import Remarks

_TOTAL = re.compile(r"[(【]?(?:.{0,30}計|total)[)】]?(?:\(.*\)|\d+(?:消防)?本部)?", re.IGNORECASE)
_MOST_SUBTOTALS = 50


def is_total(cell: str) -> bool:
    return _TOTAL.fullmatch(cell.replace(" ", "")) is not None


@dataclass
class Totals:
    """Each row is given as its cells of units, by their column."""

    _running: Counter[int] = field(default_factory=Counter)
    _stated: list[tuple[int, dict[int, int], Counter[int]]] = field(default_factory=list)

    def add(self, cells: Mapping[int, str]) -> None:
        self._running.update(_numbers(cells))

    def state(self, row: int, cells: Mapping[int, str]) -> None:
        self._stated.append((row, _numbers(cells), self._running.copy()))

    def would_match(self, cells: Mapping[int, str]) -> bool:
        return self._matches(_numbers(cells), self._running, len(self._stated))

    def check(self, remarks: Remarks) -> None:
        for position, (row, numbers, reached) in enumerate(self._stated):
            if not self._matches(numbers, reached, position):
                remarks.note(row, "total_differs")

    def _matches(self, numbers: dict[int, int], reached: Counter[int], position: int) -> bool:
        """A total covers the rows back to, or on to, another total or an end of the table."""
        near = self._stated[max(position - _MOST_SUBTOTALS, 0) : position + _MOST_SUBTOTALS]
        return any(
            all(abs(reached[column] - end[column]) == number for column, number in numbers.items())
            for end in (Counter[int](), self._running, *(sums for _, _, sums in near))
        )


def _numbers(cells: Mapping[int, str]) -> dict[int, int]:
    """Only what is a number is compared: a total may be a formula saved without its result."""
    found = {column: re.match(r"\d{1,9}", cell.replace(",", "")) for column, cell in cells.items()}
    return {column: int(number[0]) for column, number in found.items() if number}
