"""What can be wrong with a plan's own workbook."""

from typing import Self


class Flaw(Exception):
    """`cause` names its wording under `own_forms`."""

    def __init__(self, cause: str, /, **details: object) -> None:
        super().__init__(cause)
        self.cause, self.details = cause, details
        self.sheet = self.cell = ""

    def at(self, sheet: str, cell: str = "") -> Self:
        self.sheet, self.cell = sheet, cell
        return self
