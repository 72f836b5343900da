"""Recognises answers given in words, with no command, such as a count, 了解しました or 到着しました.

Each is heard only while the bot is waiting for just that from the sender. At any other time it is talk.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from bot.operations.core.incident_choice import foreground, winding_down
from bot.operations.core.work import Work
from bot.plan.model import Plan
from bot.rules.incident import Incident
from handlers.commands.addressing import Addressed
from handlers.commands.aid.in_words import TEAM_ARRIVED
from handlers.commands.command import Command
from handlers.commands.counts.in_words import COUNT, STRUCK
from handlers.commands.field.in_words import HOME, MILESTONE, POSITION
from handlers.commands.notices.in_words import ANSWERED, BARE_ANSWER
from handlers.commands.notices.unmarked import ANSWER_OR_COUNT, SENTENCE, may_answer_too
from handlers.commands.orders.in_words import ACKNOWLEDGED
from handlers.commands.reading.report.phrases import UNITS
from handlers.commands.reading.report.reader import words_of
from handlers.commands.reading.report.shapes import has
from handlers.commands.speech import Answer, Speech


def _awaits_either(work: Work, incident: Incident | None, speech: Speech) -> bool:
    return may_answer_too(work, incident, speech) and COUNT.awaited(work, incident, speech)


_EITHER = Answer(ANSWER_OR_COUNT, COUNT.said, _awaits_either)
ANSWERS = (
    ANSWERED,
    BARE_ANSWER,
    POSITION,
    ACKNOWLEDGED,
    MILESTONE,
    HOME,
    TEAM_ARRIVED,
    _EITHER,
    COUNT,
    STRUCK,
    SENTENCE,
)
"""Every kind of answer in words. If a message could be several, the first that is awaited is taken."""


def answers_in(addressed: Addressed, plan: Plan) -> list[tuple[Answer, Speech]]:
    """Return the answers that a message may be, the likeliest first."""
    if addressed.command and (gives_way := addressed.command.gives_way):
        said = _said(addressed.whole, addressed.direct, plan)
        return [(_only_if(gives_way, answer), speech) for answer, speech in said]
    if addressed.command and not addressed.yields:
        return []
    said = _said(addressed.whole, addressed.direct, plan)
    # 「了解 大磯」 is the command itself. 「了解 消火2」 is an answer in words.
    return [
        (a, s)
        for a, s in said
        if not addressed.command or a.command.name != addressed.command.name or has(s.words, *UNITS)
    ]


def _only_if(test: Callable[[Work, str], bool], answer: Answer) -> Answer:
    """Return the answer, awaited only while the message also passes the test."""

    def awaited(work: Work, incident: Incident | None, speech: Speech) -> bool:
        return test(work, speech.text) and answer.awaited(work, incident, speech)

    return replace(answer, awaited=awaited)


@lru_cache(maxsize=16)
def _said(text: str, direct: bool, plan: Plan) -> tuple[tuple[Answer, Speech], ...]:
    """Return the answers that the text could be, judged without the database.

    Cached, as the pipeline asks twice: before the transaction, to pass over talk, and again inside it.
    """
    speech = Speech(text, words_of(text, plan), direct)
    return tuple((answer, speech) for answer in ANSWERS if answer.said(speech))


def awaited_answer(work: Work, answers: list[tuple[Answer, Speech]]) -> Command | None:
    """Return the command for the first of the answers that the bot is waiting for from the sender."""
    incidents: list[Incident | None] = [*foreground(work), *winding_down(work)] or [None] if answers else []
    waited = (a.command for a, speech in answers if any(a.awaited(work, i, speech) for i in incidents))
    return next(waited, None)
