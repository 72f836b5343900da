"""The two ways of saying no."""

from typing import Any


class Refusal(Exception):
    """A chat command that cannot be carried out. `cause` names its wording under `refused`.

    Among the details, `buttons` are offered with the reply.
    """

    def __init__(self, cause: str, /, **details: Any) -> None:
        super().__init__(cause)
        self.cause = cause
        self.details = details


class SetupError(Exception):
    """Something the operator must put right. Shown without a traceback."""
