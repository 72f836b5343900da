"""A form in one file format."""

import logging
from dataclasses import dataclass, replace
from typing import Any, Literal

from pydantic import TypeAdapter

from bot.forms.own.answers import Answers
from bot.forms.paper import Paper, note

log = logging.getLogger(__name__)

Format = Literal["pdf", "xlsx"]
FORMATS: tuple[Format, ...] = ("pdf", "xlsx")
_INSTEAD = note("※独自様式に記入できなかったため、内蔵の様式で作成。")


@dataclass(frozen=True)
class Attachment:
    paper: Paper
    format: Format
    own: Answers | None = None
    """The plan's own workbook and what goes in it. The paper then serves only if that fails."""

    @property
    def name(self) -> str:
        return f"{self.paper.name}.{self.format}"

    def content(self) -> bytes:
        """The libraries are slow to import, and most runs make no form."""
        if self.format == "pdf":
            from bot.forms.pdf import as_pdf

            return as_pdf(self.paper)
        from bot.forms.xlsx import as_xlsx

        if self.own is None:
            return as_xlsx(self.paper)
        from bot.forms.own.filling import filled

        try:
            return filled(self.own)
        except Exception:
            log.exception("the plan's own workbook for %s could not be filled in", self.name)
            sheets = tuple(replace(sheet, rows=(_INSTEAD, *sheet.rows)) for sheet in self.paper.sheets)
            return as_xlsx(replace(self.paper, sheets=sheets))

    def as_json(self) -> dict[str, Any]:
        return dict(TypeAdapter(Attachment).dump_python(self, mode="json", exclude_defaults=True))

    @staticmethod
    def from_json(stored: dict[str, Any]) -> "Attachment":
        return TypeAdapter(Attachment).validate_python(stored)
