"""Mistakes in a plan, each with its file, row and cause."""

from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches

from pydantic_core import ErrorDetails

from bot.errors import SetupError


@dataclass(frozen=True)
class Mistake:
    file: str
    row: int | None
    cause: str

    def __str__(self) -> str:
        return (
            f"{self.file}: {self.cause}" if self.row is None else f"{self.file} row {self.row}: {self.cause}"
        )


class PlanError(SetupError):
    def __init__(self, mistakes: list[Mistake]) -> None:
        self.mistakes = sorted(mistakes, key=lambda mistake: (mistake.file, mistake.row or 0))
        super().__init__("\n".join([f"the plan has {len(mistakes)} mistake(s)", *map(str, self.mistakes)]))


def unknown(what: str, name: str, known: Collection[str]) -> str:
    near = [other for other in known if name and name in other] or get_close_matches(name, known, 1, 0.5)
    return f"unknown {what} 「{name}」" + (f"; did you mean 「{near[0]}」?" if near else "")


def explain(error: ErrorDetails) -> str:
    """pydantic's finding, in a plan officer's words."""
    if error["type"] == "missing":
        return "is required"
    if error["type"] == "extra_forbidden":
        return "is not a known setting"
    cause = error["msg"].removeprefix("Value error, ")
    return cause if isinstance(error["input"], dict) else f"{cause} (found 「{error['input']}」)"
