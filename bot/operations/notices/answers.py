"""Records, corrects and withdraws a department's answer (回答) to a question."""

from datetime import timedelta

from bot.errors import Refusal
from bot.messages.message import Button, Message, say
from bot.messages.notices import QuestionView, answer_command, details_button
from bot.operations.core import live
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.notices.audience import tiers_for
from bot.rules.notices.record import AnswerWithdrawn, QuestionAnswered
from bot.rules.notices.state import Question
from bot.rules.notices.totals import may_answer, unanswered


def open_to(incident: Incident, name: str) -> list[tuple[Incident, Question]]:
    """Return the open questions that a department may answer, each with its tier."""
    return [
        (tier, question)
        for tier in tiers_for(incident, name)
        for question in tier.notice_board.questions.values()
        if question.is_open and may_answer(tier, question, name)
    ]


def just_closed(work: Work, incident: Incident, name: str) -> Question | None:
    """Return a question that closed so lately that the department may not know, if there is one."""
    since = work.now - timedelta(minutes=incident.plan.limits.deadline)
    asked = (each for tier in tiers_for(incident, name) for each in tier.notice_board.questions.values())
    late = [
        each for each in asked if each.closed_at and each.closed_at > since and name in each.audience.names
    ]
    return late[-1] if late else None


def answer(
    work: Work, incident: Incident, question: Question, name: str, value: int | None, note: str
) -> Message:
    """Record an answer in place of the department's last. A button never replaces a later answer."""
    _require_answerable(work, incident, question, name)
    before = question.answers.get(name)
    if before and work.actor.tapped_before(question.changed_in[name]):
        again = Button("answer_instead", answer_command(question, name, value, note))
        buttons = [again] if value != before.value or note not in ("", before.note) else []
        raise Refusal("answered_since", name=name, question=question, given=before, buttons=buttons)
    _record(work, incident, question, QuestionAnswered(question.number, name, value, note))
    given = question.answers[name]
    reply = say("reply.answered", name=name, question=question, given=given, was=before)
    if name != work.actor.organisation:
        told = say("notice.answered_for", name=name, question=question, given=given)
        work.post(incident).tell([name], told)
    return reply.with_data(question=question.number, name=name, value=value, note=note or None)


def withdraw(work: Work, incident: Incident, question: Question, name: str) -> Message:
    """Take an answer back, which leaves the department among the missing."""
    _require_answerable(work, incident, question, name)
    if name not in question.answers:
        raise Refusal("no_answer_to_withdraw", name=name, question=question)
    _record(work, incident, question, AnswerWithdrawn(question.number, name))
    reply = say("reply.answer_withdrawn", name=name, question=question)
    return reply.with_data(question=question.number, name=name)


def _require_answerable(work: Work, incident: Incident, question: Question, name: str) -> None:
    require_unsuspended(work, incident)
    if not question.is_open:
        raise Refusal("question_closed", question=question)
    if not may_answer(incident, question, name):
        raise Refusal("not_asked", name=name, question=question)


def _record(
    work: Work, incident: Incident, question: Question, event: QuestionAnswered | AnswerWithdrawn
) -> None:
    """Record the event. Whoever asked is notified once all have answered, and of any change after that."""
    was_complete, before = not unanswered(incident, question), question.answers.get(event.node)
    work.record(incident, event)
    live.prompt(work, incident, [question.by], live.ANSWERS)
    view, given = QuestionView.of(incident, question), question.answers.get(event.node)
    if was_complete and before and given and (before.value, before.note) == (given.value, given.note):
        return
    if was_complete:
        news = say("notice.answer_changed", asked=view, name=event.node, was=before, given=given)
    elif not view.whole.missing:
        news = say("notice.question_complete", asked=view)
    else:
        return
    closing = Button("close_question", f"ask close ask{question.number}", {"number": question.number})
    news = news.with_data(questions=[view.data()]).with_buttons([details_button(question)], [closing])
    work.post(incident).tell(work.others([question.by]), news)
