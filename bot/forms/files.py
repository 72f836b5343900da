"""A form in one file format."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import TypeAdapter

from bot.forms.paper import Paper

Format = Literal["pdf", "xlsx"]
FORMATS: tuple[Format, ...] = ("pdf", "xlsx")


@dataclass(frozen=True)
class Attachment:
    paper: Paper
    format: Format

    @property
    def name(self) -> str:
        return f"{self.paper.name}.{self.format}"

    def content(self) -> bytes:
        """The libraries are slow to import, and most runs make no form."""
        if self.format == "pdf":
            from bot.forms.pdf import as_pdf

            return as_pdf(self.paper)
        from bot.forms.xlsx import as_xlsx

        return as_xlsx(self.paper)

    def as_json(self) -> dict[str, Any]:
        return dict(TypeAdapter(Attachment).dump_python(self, mode="json", exclude_defaults=True))

    @staticmethod
    def from_json(stored: dict[str, Any]) -> "Attachment":
        return TypeAdapter(Attachment).validate_python(stored)
