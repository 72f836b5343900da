"""The ways of saying no, or not yet."""

from dataclasses import dataclass
from typing import Any


class Refusal(Exception):
    """A chat command that cannot be carried out. `cause` names its wording under `refused`.

    Among the details, `buttons` are offered with the reply.
    """

    def __init__(self, cause: str, /, **details: Any) -> None:
        super().__init__(cause)
        self.cause = cause
        self.details = details


@dataclass(frozen=True)
class Doubt:
    """Why a reading is offered for a tap, and not stored at once. `cause` names its wording under `doubt`."""

    cause: str
    word: str = ""
    kind: str = ""


class SetupError(Exception):
    """Something the operator must put right. Shown without a traceback."""
