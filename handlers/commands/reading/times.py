"""Reads times of day as they are typed in Japan."""

import re
from datetime import datetime, timedelta

from bot.clock import JAPAN
from bot.errors import Refusal

_DAY = (
    r"(?:(?P<tomorrow>明日|翌日|翌|tomorrow)|(?P<today>本日|今日|today)"
    r"|(?:(?P<month>\d{1,2})月)?(?P<day>\d{1,2})日)"
)
_CLOCK = (
    r"(?P<half>午前|午後)? ?(?<!\d)(?P<hour>\d{1,2})"
    r"(?::(?P<minute>\d\d)(?!\d|:\d)|時(?!間)(?:(?P<thirty>半)|(?P<minutes>\d{1,2})(?!\d)(?:分|(?= |$)))?)"
    r"(?: ?(?P<meridiem>[ap]m)\b)?"
)
_LATER = r"(?<!\d)(?=\d)(?:(?P<in_hours>\d{1,2})時間)?(?:(?P<in_minutes>\d{1,3})分)?後"
TIME = re.compile(rf"(?:(?:{_DAY}の? ?)?{_CLOCK}|{_LATER})", re.IGNORECASE)

# A time just gone is today's. One further back is tomorrow's: 00:30 typed at 23:50.
JUST_GONE = timedelta(hours=3)


def resolve(
    match: re.Match[str], now: datetime, look_back: timedelta = JUST_GONE, days: range = range(-1, 8)
) -> datetime:
    """Return the moment that a matched time means: the first such time after `now - look_back`.

    If a date is given, it must lie within `days` of today.
    """
    now = now.astimezone(JAPAN).replace(second=0, microsecond=0)
    if match["hour"] is None:
        return now + timedelta(hours=int(match["in_hours"] or 0), minutes=int(match["in_minutes"] or 0))
    time = now.replace(hour=0, minute=0) + _since_midnight(match)
    if match["today"]:
        return time
    if match["tomorrow"]:
        return time + timedelta(days=1)
    if match["day"]:
        return time + _days_to(match, now, days)
    earliest = now - look_back
    return earliest + (time - earliest) % timedelta(days=1)


def _since_midnight(match: re.Match[str]) -> timedelta:
    hour = int(match["hour"])
    minute = 30 if match["thirty"] else int(match["minute"] or match["minutes"] or 0)
    half = (match["half"] or match["meridiem"] or "").lower()
    # 午前12時 and 午後12時 are read both ways in Japan.
    unclear = (half in ("午前", "午後") and hour == 12) or (half in ("午前", "am") and hour > 12)
    if minute > 59 or (hour, minute) > (24, 0) or unclear:
        raise Refusal("bad_time", word=match[0])
    if half and hour <= 12:
        hour = hour % 12 + (12 if half in ("午後", "pm") else 0)
    return timedelta(hours=hour, minutes=minute)


def _days_to(match: re.Match[str], now: datetime, days: range) -> timedelta:
    for offset in map(timedelta, days):
        date = now + offset
        if date.day == int(match["day"]) and date.month == int(match["month"] or date.month):
            return offset
    raise Refusal("bad_time", word=match[0])
