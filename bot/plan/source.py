"""Where a plan is written: a folder of files, or anything else that can give the same settings and tables."""

import re
import tomllib
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

from bot.operator_words import words
from bot.plan.mistakes import Mistake, PlanError
from bot.plan.table import NumberedRow, from_heading_on, read_table, read_text

HEAD_FILE = "plan.toml"

Location = Sequence[str | int]
"""The keys that lead to a setting, such as ("waves", 0, "name")."""


class Source(Protocol):
    """A table is asked for by the name that its file has in a folder."""

    folder: Path
    """The plan's own paths are relative to this."""
    head_text: str
    """The text of plan.toml, if there is one and it has been read."""

    def settings(self) -> dict[str, Any]:
        """Return what plan.toml holds, unchecked."""

    def has(self, file: str) -> bool: ...

    def table(
        self, file: str, columns: Mapping[str, str], mistakes: list[Mistake], prose: Collection[str]
    ) -> dict[int, dict[str, str]]:
        """Return the table's `filled_cells`."""

    def written(self, file: str, columns: Mapping[str, str]) -> list[NumberedRow]:
        """Return the table from its heading row on, as it is written and with any remarks."""

    def placed(self, mistake: Mistake, field: str = "") -> Mistake:
        """Return a mistake in a file's row, as it is to be found here."""

    def at_setting(self, location: Location, cause: str) -> Mistake: ...

    def label(self, location: Location) -> str:
        """Return what a setting is called here."""

    def doubts(self) -> list[Mistake]:
        """Return what was left unread, and may not have been meant to be."""


class Folder:
    def __init__(self, folder: Path) -> None:
        self.folder, self.head_text = folder, ""

    def settings(self) -> dict[str, Any]:
        self.head_text = read_text(self.folder / HEAD_FILE)
        try:
            return tomllib.loads(self.head_text)
        except tomllib.TOMLDecodeError as error:
            line = re.search(r"line (\d+)", str(error))
            cause = words("mistake.not_toml", reason=str(error))
            raise PlanError([Mistake(HEAD_FILE, int(line[1]) if line else None, cause)]) from None

    def has(self, file: str) -> bool:
        return (self.folder / file).exists()

    def table(
        self, file: str, columns: Mapping[str, str], mistakes: list[Mistake], prose: Collection[str]
    ) -> dict[int, dict[str, str]]:
        return read_table(self.folder / file, columns, mistakes, prose)

    def written(self, file: str, columns: Mapping[str, str]) -> list[NumberedRow]:
        return from_heading_on(self.folder / file, columns)

    def placed(self, mistake: Mistake, field: str = "") -> Mistake:
        return mistake

    def at_setting(self, location: Location, cause: str) -> Mistake:
        return Mistake(HEAD_FILE, row_of_setting(self.head_text, location), cause)

    def label(self, location: Location) -> str:
        return ".".join(map(str, location))

    def doubts(self) -> list[Mistake]:
        return []


def row_of_setting(toml: str, location: Sequence[str | int]) -> int | None:
    """The line of plan.toml that holds a setting, or else its table. tomllib keeps no positions."""
    lines = list(enumerate(toml.splitlines(), start=1))
    found = 0
    for part, following in zip(location, [*location[1:], None], strict=True):
        if isinstance(part, str):
            key = re.compile(rf"\s*\[*{re.escape(part)}\s*[=\]]")
            rows = [number for number, line in lines if number > found and key.match(line)]
            nth = following if isinstance(following, int) and following < len(rows) else 0
            found = rows[nth] if rows else found
    return found or None
