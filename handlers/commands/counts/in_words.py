"""Hears a count, 出動しました or 被災しました in a message with no command."""

from dataclasses import replace
from functools import partial

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.message import Button
from bot.operations.core.work import Work
from bot.rules.incident import Incident, Phase
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.counts import reports, statements
from handlers.commands.reading.report import talk
from handlers.commands.reading.report.phrases import UNITS
from handlers.commands.reading.report.shapes import has, only
from handlers.commands.reading.tokens import Tag
from handlers.commands.speech import Answer, Speech


def _says_count(speech: Speech) -> bool:
    gone = talk.is_courtesy(speech.words, Tag.ANSWER, Tag.TIME, Tag.TOTAL) and _has_gone(speech)
    return gone or (talk.mentions_count if speech.direct else talk.reads_as_answer)(speech.words)


def _has_gone(speech: Speech) -> bool:
    return talk.says_gone(speech.words) or "departed" in speech.says


def _awaits_count(work: Work, incident: Incident | None, speech: Speech) -> bool:
    if (
        incident is None
        or incident.phase is not Phase.ACTIVE
        or incident.plan.scheme not in reports.REPORT.serves
    ):
        return False
    own, plan = work.actor.organisation, incident.plan
    names = [word.kind for word in only(speech.words, Tag.NAME) if word.kind in plan.departments]
    if _has_gone(speech) and not has(speech.words, Tag.ABLE, Tag.CANNOT):  # most such talk is of daily calls
        counted = speech.direct and has(speech.words, *UNITS)
        return counted or any(statements.owes_dispatched(incident, name) for name in (own, *names))
    outright = has(speech.words, Tag.ABLE, Tag.CANNOT, Tag.REPORTING)
    return (own in plan.departments and own not in incident.receiving) or bool(names) or outright


def _says_struck(speech: Speech) -> bool:
    hit = talk.says_hit(speech.text, speech.words) and has(speech.words, Tag.CANNOT)
    return "struck" in speech.says or (hit and not has(speech.words, Tag.TALK))


def _could_be_struck(work: Work, incident: Incident | None, speech: Speech) -> bool:
    own = work.actor.organisation
    return (
        _awaits_count(work, incident, speech)
        and speech.whose(own) == own
        and not (incident and own in incident.struck)
    )


def _read_struck(request: Request) -> Intent:
    own = request.organisation
    raise Refusal(
        "likely_struck", name=own, buttons=[Button("struck", f"struck {own}"), buttons.enter_counts(own)]
    )


COUNT = Answer(replace(reports.REPORT, read=partial(reports.read_counts, None)), _says_count, _awaits_count)
STRUCK = Answer(
    Command("struck", (), Right.SPEAK, _read_struck, own_answer=True),
    _says_struck,
    _could_be_struck,
)
