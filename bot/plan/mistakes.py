"""Mistakes in a plan, each with its file, row and cause."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches
from errno import errorcode

from pydantic_core import ErrorDetails

from bot.errors import SetupError
from bot.operator_words import words
from bot.plan.names import spoken_names

_ENDING = re.compile("(?<=..)(?:ブロック|地区|[府県市町村]|IC|JCT)$")
_BOUNDS = ("gt", "ge", "lt", "le", "min_length", "max_length", "expected")


@dataclass(frozen=True)
class Mistake:
    file: str
    """In a workbook, the sheet."""
    row: int | None
    cause: str
    column: int | None = None
    """From 1. It is shown only for a sheet."""
    in_sheet: bool = False

    @property
    def where(self) -> str:
        if not self.in_sheet:
            return words("mistake.in_file", file=self.file, row=self.row)
        from openpyxl.utils import get_column_letter  # slow to import, and a folder needs none of it

        column = self.column and get_column_letter(self.column)
        return words("mistake.in_sheet", file=self.file, row=self.row, column=column)

    def __str__(self) -> str:
        return concerning(self.where, self.cause)


class PlanError(SetupError):
    def __init__(self, mistakes: list[Mistake]) -> None:
        self.mistakes = sorted(mistakes, key=lambda mistake: (mistake.file, mistake.row or 0))
        super().__init__("\n".join([words("mistake.heading", count=len(mistakes)), *map(str, self.mistakes)]))


def concerning(where: str, cause: str) -> str:
    return words("mistake.at", where=where, cause=cause)


def unknown(what: str, name: str, known: Collection[str]) -> str:
    """`what` is an English noun, which the Japanese wording translates."""
    parts = listed_in(name)
    if len(parts) > 1 and any(part in known for part in parts):  # suggesting one would drop the rest
        return words("mistake.only_one", name=name)
    near = [other for other in known if name and name in other] or _alike(name, known)
    return words("mistake.unknown", what=what, name=name, near=near[0] if near else "")


def listed_in(cell: str) -> list[str]:
    return re.findall("[^ 、,・;/]+", cell)


def _alike(name: str, known: Collection[str]) -> list[str]:
    """An ending that many names share is no likeness. One wrong letter after the first is: 大礒 for 大磯."""
    stems = {_stem(other): other for other in known}
    has_ending = any(stem != other for stem, other in stems.items())
    close = get_close_matches(_stem(name), stems, 1, 0.6 if has_ending else 0.5)
    miswritten = [other for other in known if (other[:1], other[2:]) == (name[:1], name[2:]) and name[2:]]
    return [stems[stem] for stem in close] or miswritten


def _stem(name: str) -> str:
    if "消防" in name or "組合" in name:
        return spoken_names(re.sub("消防.*", "消防本部", name))[0]
    return _ENDING.sub("", name)


def unreadable(error: OSError) -> str:
    return words("mistake.unreadable", reason=error.strerror, code=errorcode.get(error.errno or 0, ""))


def explain(error: ErrorDetails) -> str:
    """pydantic's finding, in a plan officer's words."""
    fault = error["type"]
    if fault == "missing":
        return words("mistake.required")
    if fault == "extra_forbidden":
        return words("mistake.not_a_setting")
    if isinstance(error["input"], dict):
        return why_invalid(error)
    return words("mistake.found", cause=why_invalid(error), value=str(error["input"]))


def why_invalid(error: ErrorDetails) -> str:
    """Return the rule that a value broke, without the value."""
    if (fault := error["type"]) == "value_error":  # a validator has worded it
        return error["msg"].removeprefix("Value error, ")
    bounds = [str(value) for name, value in error.get("ctx", {}).items() if name in _BOUNDS]
    limit = re.sub(", | or ", "、", "".join(bounds)).replace("'", "")
    family = fault.partition("_")[0]
    return words("mistake.invalid", message=error["msg"], fault=fault, family=family, limit=limit)
