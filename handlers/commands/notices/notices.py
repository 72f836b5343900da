"""/notice: sends a notice down the line, or shows who has acknowledged one."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.core.work import Work
from bot.operations.notices import notices
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.notices.sending import if_any, leads, may_be_a_report, to_audience
from handlers.commands.reading import references
from handlers.commands.reading.audiences import as_written, read_heading
from handlers.commands.reading.words import limited

MAX_NOTICE = 1000
_OPTIONS = dict.fromkeys(("要了解", "要了解、", "要了解。", "了解要", "了解", "ack"), "ack")
_ACK_AT_THE_END = re.compile(r"(?:\s要了解|\s?[(【]要了解[)】])$")
_ACK_WITHIN = re.compile("(?<![必不重概主])要了解(?!の|では|じゃ|は|連絡)")


def _read_notice(request: Request) -> Intent:
    work, incident = request.work, request.about
    if not request.text:
        return Intent(partial(notices.show_all, work, incident))
    if (number := references.read_reference(request.text, references.NOTICE)) is not None:
        return Intent(partial(notices.show, work, incident, number))
    heading = read_heading(request.text, request.plan, _OPTIONS)
    text, at_the_end = _ACK_AT_THE_END.subn("", as_written(heading.text))
    if not limited(text, MAX_NOTICE):
        raise Refusal("notice_usage")
    needs_ack = bool(heading.options or at_the_end or _ACK_WITHIN.search(text))
    send = partial(notices.send, work, incident, text=text, needs_ack=needs_ack)
    return to_audience(request, NOTICE, heading, send)


def _is_timely(work: Work, incident: Incident | None) -> bool:
    return leads(work, incident) or bool(notices.visible(incident, work.actor.organisation))


NOTICE = Command(
    "notice",
    ("連絡",),
    Right.MEMBER,
    _read_notice,
    if_any,
    perishable=True,
    serves=EVERY_SCHEME,
    timely=_is_timely,
    prose=True,
    common_word=True,
    gives_way=may_be_a_report,
)
