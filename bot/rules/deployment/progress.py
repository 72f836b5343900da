"""How far one convoy has come: its milestones, its way, where it last was, and the pauses in its work."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.rules.deployment import record
from bot.rules.deployment.record import Milestone, Reached
from bot.rules.routes.route import Way


@dataclass(frozen=True)
class Pause:
    since: datetime
    note: str = ""
    until: datetime | None = None


@dataclass
class Progress:
    marks: dict[Milestone, Reached] = field(default_factory=dict)
    earlier: list[Reached] = field(default_factory=list)
    """The milestones reached at a destination that the convoy has since been sent on from."""
    way: Way | None = None
    way_home: Way | None = None
    position: record.Passed | None = None
    leader: str | None = None
    heard_at: datetime | None = None
    stop: record.Passed | None = None
    """The latest report of where it is, if that named no point of the road table or was a shared location."""
    pauses: list[Pause] = field(default_factory=list)

    @property
    def suspended(self) -> Pause | None:
        """The pause in its work that has yet to end."""
        paused = self.pauses and self.pauses[-1].until is None and not self.has(Milestone.ENDED)
        return self.pauses[-1] if paused else None

    @property
    def latest(self) -> Reached | None:
        return max(self.marks.values(), key=lambda mark: mark.milestone.rank, default=None)

    def has(self, milestone: Milestone) -> bool:
        """Return whether the convoy has reached this milestone or a later one."""
        return any(reached.rank >= milestone.rank for reached in self.marks)

    def remains(self, milestone: Milestone) -> bool:
        """Return whether the convoy has reached this milestone, and has not begun to withdraw."""
        return self.has(milestone) and not self.has(Milestone.WITHDRAWING)

    @property
    def left(self) -> bool:
        return self.has(Milestone.DEPARTED)

    def suspend(self, since: datetime | None, note: str) -> None:
        """Begin a pause, or correct the open one. With no time, take it back."""
        self.pauses = [pause for pause in self.pauses if pause.until]
        self.pauses += [Pause(since, note)] if since else []

    def resume(self, time: datetime | None) -> None:
        """End the last pause. Work that was reported as ended turns out to have paused."""
        ended = self.marks.pop(Milestone.ENDED, None)
        if ended and all(pause.until for pause in self.pauses):
            self.pauses.append(Pause(ended.time))
        self.pauses[-1] = replace(self.pauses[-1], until=time)

    def stopped_at(self) -> datetime | None:
        """Return when work last stopped, if it has not begun again and the convoy is still there."""
        if self.has(Milestone.WITHDRAWING):
            return None
        ended = self.marks.get(Milestone.ENDED)
        return ended.time if ended else self.suspended.since if self.suspended else None
