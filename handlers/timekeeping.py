"""Keeps the bot's clock steady, and says what is wrong with the host's."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bot.messages.message import say
from bot.operations.background import clock_put_right
from bot.operations.core import alerts
from bot.operations.core.work import Work
from bot.steady_clock import SteadyClock
from bot.store import audit, outbox, pulses
from handlers.commands.platform_time import PlatformTime

_NAMED_FROM = timedelta(seconds=3)
_UNHEALTHY_FROM = timedelta(seconds=60)
_STEP_NAMED_FOR = timedelta(hours=1)
_SLEWED_UP_TO = timedelta(minutes=1)
_ALARM_AGAIN = timedelta(days=1)
_PEERS_MAY_DIFFER = timedelta(seconds=1)


@dataclass
class Timekeeper:
    clock: SteadyClock
    times: dict[str, PlatformTime] = field(default_factory=dict)

    def steady(self, work: Work, running: bool, peers: int = 0, peers_at: datetime | None = None) -> None:
        """Stay ahead of the record of what is running, and go back to the wall clock when that is safe."""
        far_ahead = self.clock.lead > _SLEWED_UP_TO and outbox.next_due(work.connection) is None
        if not running:
            if far_ahead:
                self.clock.drop_lead()
        elif far_ahead and not peers and self._was_put_right(work):
            self.clock.drop_lead()
            work.now = self.clock()
            clock_put_right.chase_afresh(work)
        else:
            seen = [audit.last_written(work.connection), peers_at and peers_at - _PEERS_MAY_DIFFER]
            if latest := max(filter(None, seen), default=None):
                self.clock.keep_up(latest)

    def _was_put_right(self, work: Work) -> bool:
        """Return whether the platforms agree with the wall clock, and the record is no later than it."""
        agreed = self._skews and all(abs(skew) < _NAMED_FROM for skew in self._skews)
        return bool(agreed) and clock_put_right.nothing_recorded_after(work, self.clock.wall())

    def raise_alarm(self, work: Work) -> None:
        """Tell the headquarters, once a day, if the times that they read are wrong."""
        if abs(error := self._error) >= _UNHEALTHY_FROM:
            last = pulses.last(work.connection, "clock alarm")
            if last is None or abs(work.now - last) >= _ALARM_AGAIN:
                pulses.beat(work.connection, "clock alarm", work.now)
                alerts.alert(work, say("escalation.clock_wrong", by=abs(error), ahead=error > timedelta()))

    def state(self) -> dict[str, object]:
        """Return the clock's part of the health check."""
        problems = [
            f"{_seconds(time.skew, 'ahead of', 'behind')} {name}"
            for name, time in self.times.items()
            if abs(time.skew) >= _NAMED_FROM
        ]
        if (step := self.clock.last_step) and abs(self.clock.wall() - step[1]) < _STEP_NAMED_FOR:
            problems.append(f"set {_seconds(step[0], 'forward', 'back')}")
        if self.clock.lead >= _NAMED_FROM:
            problems.append(f"{_seconds(-self.clock.lead, 'ahead of', 'behind')} the time that the bot keeps")
        return {
            "ok": max(self.clock.lead, *map(abs, self._skews), abs(self._error)) < _UNHEALTHY_FROM,
            "problem": f"the host's clock is {', and '.join(problems)}" if problems else None,
            "skew_seconds": {name: round(time.skew.total_seconds()) for name, time in self.times.items()},
        }

    @property
    def _skews(self) -> list[timedelta]:
        """How far the wall clock is ahead of each platform that has been measured since it last jumped."""
        return [time.skew for time in self.times.values() if time.measured_at > self.clock.stepped_at]

    @property
    def _error(self) -> timedelta:
        """How far ahead of the platforms the times in messages are, as far as is known."""
        return max((skew + self.clock.lead for skew in self._skews), key=abs, default=timedelta())


def _seconds(span: timedelta, if_more: str, if_less: str) -> str:
    return f"{abs(span.total_seconds()):.0f} s {if_more if span > timedelta() else if_less}"
