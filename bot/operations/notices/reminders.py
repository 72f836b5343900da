"""The reminders of notices, questions and queries, and the lists of whom to phone about them."""

from collections.abc import Iterable
from typing import TypeVar

from bot.messages import notices as views
from bot.messages.message import MOST_ROWS, Message, say
from bot.messages.notices import QuestionView
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.notices.chasing import subject, to_phone
from bot.rules.notices.state import Sent

S = TypeVar("S", bound=Sent)

_MOST_AT_ONCE = MOST_ROWS // 2
"""A question has two buttons, and LINE WORKS shows only ten."""


def repeat_notice(_work: Work, incident: Incident, subjects: list[str], reader: str) -> Message:
    """Word the repeat of the latest notices that the reader has not acknowledged."""
    notices = _named(incident.notice_board.notices.values(), subjects)[-_MOST_AT_ONCE:]
    message = say("reminder.notice_repeated", notices=notices).with_data(owed=[n.number for n in notices])
    return message.with_buttons(*([views.ack_button(notice, reader)] for notice in notices))


def raise_notice(work: Work, incident: Incident, subjects: list[str], reader: str) -> Message:
    """Word the list of those to phone because they have not acknowledged a notice."""
    notices = _named(incident.notice_board.notices.values(), subjects)[-_MOST_AT_ONCE:]
    late = [(notice, to_phone(incident, notice, reader)) for notice in reversed(notices)]
    rows = [[views.ack_for_button(notice, name)] for notice, names in late for name in names]
    message = say("escalation.notice_unacknowledged", late_notices=late, book=phone_book(work, incident))
    return message.with_data(phone=_everyone(names for _, names in late)).with_buttons(*rows[:MOST_ROWS])


def remind_question(_work: Work, incident: Incident, subjects: list[str], reader: str) -> Message:
    """Word the reminder of the questions that the reader has not answered."""
    questions = _named(incident.notice_board.questions.values(), subjects)
    message = say("reminder.unanswered", listed=[QuestionView.of(incident, each) for each in questions])
    rows = (views.answer_buttons(question, reader) for question in questions[-_MOST_AT_ONCE:])
    return message.with_data(owed=[question.number for question in questions]).with_buttons(*rows)


def raise_question(work: Work, incident: Incident, subjects: list[str], reader: str) -> Message:
    """Word the list of those to phone because they have not answered. Whoever asked gets the totals too."""
    questions = _named(incident.notice_board.questions.values(), subjects)
    late = [(QuestionView.of(incident, q), to_phone(incident, q, reader)) for q in reversed(questions)]
    buttons = [views.answer_buttons(v.question, name, on_behalf=True) for v, names in late for name in names]
    rows = buttons[: MOST_ROWS // max([1, *map(len, buttons)])]
    message = say("escalation.unanswered", late_questions=late, to=reader, book=phone_book(work, incident))
    data = {"phone": _everyone(names for _, names in late), "questions": [view.data() for view, _ in late]}
    return message.with_data(**data).with_buttons(*rows)


def remind_query(_work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the reminder of the queries that nobody has replied to."""
    queries = _named(incident.notice_board.queries.values(), subjects)[-MOST_ROWS:]
    return say("reminder.query_waiting", queries=queries).with_data(owed=[each.number for each in queries])


def raise_query(work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the advice to phone, for a department whose query has had no reply."""
    queries = _named(incident.notice_board.queries.values(), subjects)
    names = _everyone(query.to for query in queries)
    message = say("escalation.query_waiting", queries=queries, names=names, book=phone_book(work, incident))
    return message.with_data(phone=names)


def _named(items: Iterable[S], subjects: list[str]) -> list[S]:
    return [item for item in items if subject(item) in subjects]


def _everyone(lists: Iterable[Iterable[str]]) -> list[str]:
    return list(dict.fromkeys(name for names in lists for name in names))
