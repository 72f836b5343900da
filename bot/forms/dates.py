"""Dates as the forms write them. An unknown one is blank."""

from datetime import date, datetime

from bot.clock import JAPAN

_ERAS = (("令和", date(2019, 5, 1)), ("平成", date(1989, 1, 8)))


def era_date(when: date | None) -> str:
    if when is None:
        return ""
    day = when.astimezone(JAPAN).date() if isinstance(when, datetime) else when
    era, began = next((era, began) for era, began in _ERAS if day >= began)
    return f"{era}{day.year - began.year + 1 if day.year > began.year else '元'}年{day.month}月{day.day}日"


def era_time(time: datetime | None) -> str:
    return f"{era_date(time)} {clock(time)}" if time else ""


def day_time(time: datetime | None) -> str:
    return f"{month_day(time.astimezone(JAPAN))} {clock(time)}" if time else ""


def month_day(day: date) -> str:
    return f"{day.month}月{day.day}日"


def clock(time: datetime | None) -> str:
    return f"{time.astimezone(JAPAN).hour}時{time.astimezone(JAPAN):%M}分" if time else ""
