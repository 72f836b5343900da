"""Hears 「回答 2艇」 with no slash, and offers a bare 「2艇」 or 「はい」, while a question is open."""

import re
from dataclasses import replace

from bot.operations.core.work import Work
from bot.operations.notices import answers
from bot.operations.orders.previews import pending
from bot.rules.incident import Incident
from bot.rules.notices.record import Expects
from bot.text import normalise
from handlers.commands.command import Intent, Request
from handlers.commands.notices.answers import ANSWER, is_for_no_question, read_answer_to
from handlers.commands.reading.answers import begins_with_answer, is_bare_answer
from handlers.commands.reading.references import QUESTION, take_reference
from handlers.commands.reading.report.shapes import has, only
from handlers.commands.reading.report.talk import reads_as_answer
from handlers.commands.reading.tokens import Tag
from handlers.commands.speech import Answer, Speech

_OPENING = re.compile(r"【?ご?回答(?:します|いたします|致します|です)?】?[\s:、,。]*")
_FIGURE_WITH_COUNTER = re.compile("[0-9一二三四五六七八九十][0-9,]* ?[^0-9\\s]")


def _after_opening(text: str) -> str | None:
    """Return what follows 回答, or the whole if it begins with a question's number."""
    if found := _OPENING.match(text):
        return text[found.end() :]
    number, rest = take_reference(text, QUESTION)
    return None if number is None else f"照会{number} {_OPENING.sub('', rest, count=1)}"


def _says_answer(speech: Speech) -> bool:
    """Return whether an answer or a count follows the word. 「回答 遅れます」 is talk."""
    if (rest := _after_opening(speech.text)) is None:
        return False
    rest = take_reference(normalise(rest), QUESTION)[1]
    for name in only(speech.words, Tag.NAME)[:1]:
        rest = rest.removeprefix(name.text).lstrip(" :、,")
    counted = any(word.number is not None for word in only(speech.words, Tag.UNITS))
    doubting = has(speech.words, Tag.QUESTION, Tag.PENDING, Tag.TALK)
    return begins_with_answer(rest) or reads_as_answer(speech.words) or (counted and not doubting)


def _awaits_answer(work: Work, incident: Incident | None, speech: Speech) -> bool:
    return incident is not None and not is_for_no_question(work, speech.text)


def _read_said(request: Request) -> Intent:
    request.text = _after_opening(request.text) or ""
    return read_answer_to(request)


def _says_bare_answer(speech: Speech) -> bool:
    """In a group, はい is said to colleagues all the time, so only a figure with its counter is heard."""
    if speech.text.isascii() and speech.text.isalpha():
        return False  # /yes and /no are commands
    return is_bare_answer(speech.text) and (speech.direct or bool(_FIGURE_WITH_COUNTER.match(speech.text)))


def _owes_answer(work: Work, incident: Incident | None, _speech: Speech) -> bool:
    own = work.actor.organisation
    asked = [question for _, question in answers.open_to(incident, own)] if incident else []
    owed = (each for each in asked if own in each.audience.names and own not in each.answers)
    return any(each.expects is not Expects.TEXT for each in owed) and pending(work) is None


def _read_bare(request: Request) -> Intent:
    return read_answer_to(request, offer=True)


ANSWERED = Answer(replace(ANSWER, read=_read_said), _says_answer, _awaits_answer)
BARE_ANSWER = Answer(replace(ANSWER, read=_read_bare), _says_bare_answer, _owes_answer)
