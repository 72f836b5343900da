"""The two ways of saying no."""


class Refusal(Exception):
    """A chat command that cannot be carried out. `cause` names its wording under `refused`."""

    def __init__(self, cause: str, /, **details: object) -> None:
        super().__init__(cause)
        self.cause = cause
        self.details = details


class SetupError(Exception):
    """Something the operator must put right. Shown without a traceback."""
