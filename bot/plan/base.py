"""What the plan's models are made of."""

from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from bot.operator_words import words
from bot.text import normalise


def _checked_name(text: str) -> str:
    if not 0 < len(name := normalise(text)) <= 60:
        raise ValueError(words("mistake.name_length"))
    return name


Name = Annotated[str, AfterValidator(_checked_name)]
Minutes = Annotated[int, Field(strict=True, gt=0, le=7 * 24 * 60)]


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")
