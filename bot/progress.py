"""Whether a loop that should never stop is still getting its work done."""

from time import monotonic

STALLED_SECONDS = 15
HUNG_SECONDS = 45
_FAILURES_IN_A_ROW = 3


class Progress:
    """It goes by the monotonic clock, which nobody can set."""

    def __init__(self) -> None:
        self._done_at = self._tried_at = monotonic()
        self._failures = 0

    def made(self) -> None:
        self._done_at = self._tried_at = monotonic()
        self._failures = 0

    def failed(self) -> None:
        self._tried_at = monotonic()
        self._failures += 1

    def waited(self) -> None:
        """Note a round that found the database away, which is not this loop's fault."""
        self._tried_at = monotonic()

    @property
    def idle_seconds(self) -> float:
        return monotonic() - self._done_at

    @property
    def stalled(self) -> bool:
        return self._failures >= _FAILURES_IN_A_ROW or self.idle_seconds > STALLED_SECONDS

    @property
    def hung(self) -> bool:
        """Whether rounds have stopped ending at all, which a restart can mend."""
        return monotonic() - self._tried_at > HUNG_SECONDS
