"""Decides when notices, questions and queries are chased, and who is told.

A notice is chased at the plan's times for an order, and a question at its times for the counts.
"""

from collections.abc import Iterator
from datetime import datetime, timedelta

from bot.plan.model import Limits
from bot.rules.incident import Incident, Phase
from bot.rules.notices.state import Notice, Query, Question, Sent
from bot.rules.notices.totals import unacknowledged, unanswered
from bot.rules.steps import Step

_OF_NOTICES = (Step.REPEAT_NOTICE, Step.RAISE_NOTICE)
_OF_QUESTIONS = (Step.REMIND_QUESTION, Step.RAISE_QUESTION, Step.QUESTION_DEADLINE)
NOTICE_STEPS = (*_OF_NOTICES, *_OF_QUESTIONS, Step.REMIND_QUERY, Step.RAISE_QUERY)


def minutes(limits: Limits, step: Step) -> tuple[int, ...]:
    """Return the minutes from the sending until each time that a step is taken."""
    return {
        Step.REPEAT_NOTICE: (limits.repeat_order,),
        Step.RAISE_NOTICE: (limits.raise_order,),
        Step.REMIND_QUESTION: limits.remind,
        Step.RAISE_QUESTION: (limits.tell_lead,),
        Step.QUESTION_DEADLINE: (limits.deadline,),
        Step.REMIND_QUERY: (limits.raise_order,),
        Step.RAISE_QUERY: (max(limits.deadline, limits.raise_order),),
    }[step]


def deadline(incident: Incident, question: Question) -> datetime:
    return question.at + timedelta(minutes=incident.plan.limits.deadline)


def subject(item: Sent) -> str:
    """Return the name under which the timers of a notice, question or query are stored."""
    return f"{type(item).__name__.lower()}{item.number}"


def timetable(incident: Incident) -> list[tuple[datetime, Step, str]]:
    """Return every step of all that may still need chasing."""
    return [
        (item.at + timedelta(minutes=after), step, subject(item))
        for step in NOTICE_STEPS
        for item in _unsettled(incident, step)
        for after in minutes(incident.plan.limits, step)
    ]


def on_the_board(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Return who hears of this step now, and about which notices, questions or queries."""
    readers: dict[str, list[str]] = {}
    after = minutes(incident.plan.limits, step)
    for item in _unsettled(incident, step) if after and incident.phase is not Phase.CLOSED else ():
        if item.at + timedelta(minutes=after[0]) <= now:
            for reader in dict.fromkeys(_readers(incident, step, item)):
                readers.setdefault(reader, []).append(subject(item))
    return readers


def owing(incident: Incident, item: Notice | Question) -> list[str]:
    """Return those who owe an acknowledgement or an answer."""
    return unacknowledged(incident, item) if isinstance(item, Notice) else unanswered(incident, item)


def to_phone(incident: Incident, item: Notice | Question, reader: str) -> list[str]:
    """Return whom the reader is to phone: all who owe, for the sender, and for a lead its own."""
    late = owing(incident, item)
    return late if reader == item.by else [n for n in late if reader in _leads(incident, item, n, late)]


def _unsettled(incident: Incident, step: Step) -> list[Notice | Question | Query]:
    board = incident.notice_board
    if step in _OF_NOTICES:
        return [each for each in board.notices.values() if any(map(each.awaits, each.audience.names))]
    if step in _OF_QUESTIONS:
        return [each for each in board.questions.values() if each.is_open]
    return [each for each in board.queries.values() if not each.replied_by]


def _readers(incident: Incident, step: Step, item: Notice | Question | Query) -> list[str]:
    if isinstance(item, Query):
        return list(item.to) if step is Step.REMIND_QUERY else [item.by]
    late = owing(incident, item)
    if not late or step in (Step.REPEAT_NOTICE, Step.REMIND_QUESTION):
        return late
    leads = [lead for name in late for lead in _leads(incident, item, name, late)]
    return {Step.RAISE_QUESTION: leads, Step.QUESTION_DEADLINE: [item.by]}.get(step, [*leads, item.by])


def _leads(incident: Incident, item: Notice | Question, name: str, late: list[str]) -> Iterator[str]:
    """Yield the leads between a department and the sender, as far as the first that is not late itself."""
    for lead in incident.posts.above(name)[:-1]:
        if lead == item.by:
            return
        if lead != name and lead in item.audience.names:  # one that never got it could not pass it on
            yield lead
            if lead not in late:
                return
