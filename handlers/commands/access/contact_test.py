"""/contact: starts, schedules, answers and shows the contact test."""

import re
from datetime import time
from functools import partial

from bot.errors import Refusal
from bot.operations.access import contact_test
from bot.operations.core.work import Work
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.contact import LAST_DAY_OF_EVERY_MONTH, Schedule
from bot.rules.incident import Incident, Phase
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO

_WEEKDAYS = ("月", "火", "水", "木", "金", "土", "日", "mon", "tue", "wed", "thu", "fri", "sat", "sun")
_SCHEDULE = re.compile(
    r"(?:毎日|daily"
    r"|(?:毎月|monthly) ?(?P<day>\d{1,2})日?"
    rf"|(?:毎週|weekly)? ?(?P<weekday>{'|'.join(_WEEKDAYS)})(?:曜日?|[a-z]*day)?)"
    r" ?(?<!\d)(?P<hour>[01]?\d|2[0-3])(?::(?P<minute>[0-5]\d)|時(?:(?P<minutes>[0-5]?\d)分)?)"
)
_ANSWER = re.compile(r"(?:ok|受信|了解)(?: (\d{1,9}) (.+))?", re.IGNORECASE)
_START = re.compile("実施|開始|now|start", re.IGNORECASE)
_SHOW = re.compile("|結果|状況|result", re.IGNORECASE)


def _read_contact(request: Request) -> Intent:
    work, text = request.work, request.text
    if answer := _ANSWER.fullmatch(text):
        number = int(answer[1]) if answer[1] else None
        return Intent(partial(contact_test.answer, work, number, answer[2] or request.organisation))
    if _SHOW.fullmatch(text):
        return Intent(partial(contact_test.show, work), right=Right.LEAD)
    if _START.fullmatch(text):
        return Intent(partial(contact_test.start, work), right=Right.HEADQUARTERS)
    rule = None if UNDO.fullmatch(text) else read_schedule(text)
    return Intent(partial(contact_test.set_schedule, work, rule), right=Right.HEADQUARTERS)


def read_schedule(text: str) -> Schedule:
    read = _SCHEDULE.fullmatch(text.lower())
    if read is None or not 1 <= int(read["day"] or 1) <= LAST_DAY_OF_EVERY_MONTH:
        raise Refusal("contact_usage", last_day=LAST_DAY_OF_EVERY_MONTH)
    return Schedule(
        at=time(int(read["hour"]), int(read["minute"] or read["minutes"] or 0)),
        weekday=_WEEKDAYS.index(read["weekday"]) % 7 if read["weekday"] else None,
        day=int(read["day"]) if read["day"] else None,
    )


def _in_peacetime(work: Work, incident: Incident | None) -> bool:
    posts = Posts(work.plan)
    return (incident is None or incident.phase is not Phase.ACTIVE) and allows(
        posts, work.actor.organisation, Right.LEAD
    )


CONTACT = Command(
    "contact",
    ("疎通確認", "疎通"),
    Right.MEMBER,
    _read_contact,
    locate=None,
    perishable=True,
    timely=_in_peacetime,
    serves=EVERY_SCHEME,
    by_link=True,
)
