from datetime import datetime

import pytest

from bot.clock import JAPAN
from bot.errors import Refusal
from handlers.commands.reading.times import TIME, resolve

LATE = datetime(2026, 1, 31, 23, 50, tzinfo=JAPAN)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("00:30", "02-01 00:30"),
        ("23:55", "01-31 23:55"),
        ("23:00", "01-31 23:00"),
        ("24:00", "02-01 00:00"),
        ("翌23:00", "02-01 23:00"),
        ("本日9時", "01-31 09:00"),
        ("2日6時半", "02-02 06:30"),
        ("2月1日 6時5分", "02-01 06:05"),
        ("午後1時", "02-01 13:00"),
        ("12:15 am", "02-01 00:15"),
        ("1時間30分後", "02-01 01:20"),
    ],
)
def test_times_near_midnight(text, expected):
    assert f"{resolve(TIME.fullmatch(text), LATE):%m-%d %H:%M}" == expected


@pytest.mark.parametrize("text", ["24:01", "9:60", "午前12時", "午前13時", "20日9時", "3月1日9時"])
def test_unclear_times_are_refused(text):
    with pytest.raises(Refusal, match="bad_time"):
        resolve(TIME.fullmatch(text), LATE)
