"""When the contact test (疎通確認) comes round."""

from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import count

from bot.clock import JAPAN

LAST_DAY_OF_EVERY_MONTH = 28


@dataclass(frozen=True)
class Schedule:
    """In Japan time. Daily, unless it has a weekday (0 is Monday) or a day of the month."""

    at: time
    weekday: int | None = None
    day: int | None = None

    def next_after(self, now: datetime) -> datetime:
        today = datetime.combine(now.astimezone(JAPAN).date(), self.at, JAPAN)
        times = (today + timedelta(days=days) for days in count())
        return next(
            t for t in times if t > now and self.weekday in (None, t.weekday()) and self.day in (None, t.day)
        )
