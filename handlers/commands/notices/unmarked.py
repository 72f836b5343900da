"""Hears a sentence with no 回答 in it, such as 「ボートは出せません」, from one that owes an answer."""

import re
from dataclasses import replace
from functools import partial

from bot.errors import Refusal
from bot.operations.core.work import Work
from bot.operations.notices import answers
from bot.rules.incident import Incident
from bot.rules.notices.record import Expects
from bot.rules.notices.state import Question
from bot.text import normalise
from handlers.commands.command import Intent, Request
from handlers.commands.notices.answers import ANSWER, likely, reading_for, which
from handlers.commands.notices.sending import refuse
from handlers.commands.reading.answers import is_about, is_bare_answer, may_hold_answer
from handlers.commands.reading.report.shapes import has, only
from handlers.commands.reading.report.talk import says_hit
from handlers.commands.reading.tokens import Tag
from handlers.commands.speech import Answer, Speech
from handlers.commands.talk import names_units

_LONGEST = 60
_AFTER_NAME = re.compile(r"^(?:です|は|から|より)?[\s:、,。]*")


def may_answer_too(work: Work, incident: Incident | None, speech: Speech) -> bool:
    """Return whether words that read as a count could as well answer a question that is owed."""
    if incident is None or work.actor.origin in incident.counts.origins:  # an edit of a report stays one
        return False
    reports = any("報告" in word.text for word in only(speech.words, Tag.REPORTING))
    if reports or has(speech.words, Tag.WENT, Tag.KEYWORD) or says_hit(speech.text, speech.words):
        return False
    return bool(_beside_a_count(work, incident, speech))


def _beside_a_count(work: Work, incident: Incident, speech: Speech) -> list[Question]:
    """Return the unanswered questions that the words of a count could be meant for."""
    name, text = _whose(work, speech)
    only_no = has(speech.words, Tag.NONE, Tag.CANNOT) and not has(speech.words, Tag.KIND)
    return [
        question
        for question in _owed(work, incident, name)
        if only_no
        or question.expects is Expects.TEXT
        or question.counter == "隊"
        or names_units(question.text, incident.plan)
        or _is_readable(question, normalise(text))
    ]


def _is_readable(question: Question, text: str) -> bool:
    try:
        return reading_for(question, text) is not None
    except Refusal:  # too long or too large for an answer
        return False


def _owed(work: Work, incident: Incident, name: str) -> list[Question]:
    asked = (question for _, question in answers.open_to(incident, name))
    return [
        each
        for each in asked
        if name in each.audience.names and name not in each.answers and not work.actor.typed_before(each.at)
    ]


def _whose(work: Work, speech: Speech) -> tuple[str, str]:
    """Return the department that the message begins with, or else the sender, and the rest of the text."""
    first = speech.words[0] if speech.words else None
    named = first and first.tag is Tag.NAME and not has(speech.words[1:2], Tag.HONORIFIC)
    if first and named and first.kind in work.plan.organisations:
        return first.kind, _AFTER_NAME.sub("", speech.text[first.end :].lstrip())
    return work.actor.organisation, speech.text


def _read_either(request: Request) -> Intent:
    speech = Speech.of(request)
    name, text = _whose(request.work, speech)
    found = _beside_a_count(request.work, request.incident, speech)
    return Intent(partial(refuse, which(request, found, name, text, may_be_count=True)), name)


def _says_sentence(speech: Speech) -> bool:
    talk = has(speech.words, Tag.QUESTION, Tag.PENDING, Tag.HONORIFIC, Tag.CONDITION)
    return len(speech.text) <= _LONGEST and not talk and may_hold_answer(speech.text)


def _answered_by(work: Work, incident: Incident, speech: Speech) -> list[Question]:
    """Return the sender's own unanswered questions that the sentence speaks to."""
    name, text = _whose(work, speech)
    text = normalise(text)
    return [
        question
        for question in (_owed(work, incident, name) if name == work.actor.organisation else ())
        if question.expects is not Expects.TEXT
        and (speech.direct or is_bare_answer(text) or is_about(text, question.text, question.counter))
        and _is_readable(question, text)
    ]


def _awaits_sentence(work: Work, incident: Incident | None, speech: Speech) -> bool:
    return incident is not None and bool(_answered_by(work, incident, speech))


def _read_sentence(request: Request) -> Intent:
    speech = Speech.of(request)
    name, text = _whose(request.work, speech)
    found = _answered_by(request.work, request.incident, speech)
    said = reading_for(found[0], normalise(text)) if len(found) == 1 else None
    refusal = likely(found[0], name, said) if said else which(request, found, name, text, may_be_count=False)
    return Intent(partial(refuse, refusal), name)


ANSWER_OR_COUNT = replace(ANSWER, read=_read_either)
SENTENCE = Answer(replace(ANSWER, read=_read_sentence), _says_sentence, _awaits_sentence)
