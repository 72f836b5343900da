"""Reads labelled free text, such as 「負傷 なし 損傷 ホース1本」, and the time that a report may carry."""

import re
from collections.abc import Mapping
from datetime import datetime, timedelta

from bot.errors import Refusal
from handlers.commands.reading.times import TIME, resolve
from handlers.commands.reading.words import limited

MAX_FIELD = 500
_SLASH_DATE = re.compile(r"(?<![\d/])(\d{1,2})/(\d{1,2}) (?=\d)")
_LOOK_BACK = timedelta(hours=20)
_SLACK = timedelta(minutes=5)

Labels = Mapping[str, str]
"""The pattern for each field's labels, by the field's name."""


def read_fields(text: str, labels: Labels) -> tuple[str, dict[str, str]]:
    """Return the text before the first label, and each field. A label used again is part of the text."""
    choice = "|".join(f"(?P<{name}>{pattern})" for name, pattern in labels.items())
    marks: dict[str, re.Match[str]] = {}
    for mark in re.finditer(
        rf"(?<![^ 、,。])(?:{choice})(?: ?: ?| |$|(?=なし|無し|あり|有り|\d))", text, re.IGNORECASE
    ):
        marks.setdefault(str(mark.lastgroup), mark)
    ends = [*(mark.start() for mark in marks.values()), len(text)]
    fields = {
        name: text[mark.end() : end].strip(" 、,")
        for (name, mark), end in zip(marks.items(), ends[1:], strict=True)
    }
    if empty := [marks[name][name] for name, value in fields.items() if not value]:
        raise Refusal("empty_field", word=empty[0])
    return text[: ends[0]].strip(" 、,"), {name: limited(value, MAX_FIELD) for name, value in fields.items()}


def with_dates(text: str) -> str:
    """Rewrite a date such as 1/17 5:00 as 1月17日 5:00, which the time reader takes."""
    return _SLASH_DATE.sub(r"\1月\2日 ", text)


def take_time(text: str, now: datetime, past: bool | None) -> tuple[datetime | None, str]:
    """Take a time out of the text, and return it with the rest.

    With `past` true the time cannot be ahead, and with `past` false it cannot be long gone. None allows
    either.
    """
    found = list(TIME.finditer(text := with_dates(text)))
    if len(found) > 1:
        raise Refusal("two_times")
    if not found:
        return None, text
    time = resolve(found[0], now, _LOOK_BACK, days=range(0, -15, -1)) if past else resolve(found[0], now)
    if past is not None and (time > now + _SLACK if past else time < now - _SLACK):
        raise Refusal("time_ahead" if past else "time_passed", time=time)
    rest = re.sub("^(?:頃|ごろ)?に?", "", text[found[0].end() :])
    return time, f"{text[: found[0].start()].strip()} {rest.strip()}".strip()
