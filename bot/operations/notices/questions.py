"""Asks a question with totals (照会), shows the totals and closes it."""

from bot.delivery.post import Directive
from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.messages.notices import QuestionView, answer_buttons, details_button
from bot.operations.core import live
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.operations.notices import sending
from bot.rules.incident import Incident
from bot.rules.notices.audience import below, concerns, tiers_for
from bot.rules.notices.record import Expects, QuestionAsked, QuestionClosed
from bot.rules.notices.state import Question
from bot.rules.notices.totals import may_answer
from bot.store import slots

MOST_OPEN = 8
"""In one tier. A department can then be asked which it is answering with a button for each."""
_CLOSED_LISTED = 2


def ask(
    work: Work, about: Incident | None, wanted: sending.Wanted, text: str, expects: Expects, counter: str
) -> Message:
    incident = sending.require_incident(work, about)
    audience, sender = sending.find_audience(work, incident, wanted), work.actor.organisation
    running = [each for each in incident.notice_board.questions.values() if each.is_open]
    sending.refuse_repeat(work, text, (q for q in running if (q.audience, q.expects) == (audience, expects)))
    if len(running) >= MOST_OPEN:
        raise Refusal("too_many_open", questions=running)
    number = sending.next_number(n for tier in incident.tiers for n in tier.notice_board.questions)
    work.record(incident, QuestionAsked(number, text, audience, expects, counter))
    sending.reschedule(work, incident)
    slots.forget(work.connection, incident.number, live.ANSWERS.name)  # the old one is far up the channel

    question, post = incident.notice_board.questions[number], work.post(incident)
    view = QuestionView.of(incident, question)
    data = {"question": number, "expects": expects.value}
    message = say("notice.asked", asked=view).with_data(**data, text=text)
    post.direct_each(Directive(n, message.with_buttons(answer_buttons(question, n))) for n in audience.names)
    reply = say(
        "reply.asked",
        asked=view,
        narrowed=audience.scope != below(incident.posts, sender),
        own_too=may_answer(incident, question, sender),
        unreachable=post.unreachable(audience.names),
        book=phone_book(work, incident),
    )
    return reply.with_data(**data, to=list(audience.names), questions=[view.data()])


def close(work: Work, incident: Incident, question: Question) -> Message:
    """Close a question. Only those who still owe an answer, and whoever asked it, need to hear."""
    require_unsuspended(work, incident)
    if not question.is_open:
        raise Refusal("question_closed", question=question)
    work.record(incident, QuestionClosed(question.number))
    view, post = QuestionView.of(incident, question), work.post(incident)
    post.tell(work.others(view.whole.missing), say("notice.answer_not_needed", question=question))
    result = say("notice.question_closed", asked=view).with_data(questions=[view.data()])
    post.tell(work.others([question.by]), result)
    if question.answers:
        live.prompt(work, incident, [question.by], live.ANSWERS)
    return result.as_reply()


def visible(incident: Incident | None, name: str) -> list[tuple[Incident, Question]]:
    """Return the questions that concern an organisation, each with its tier, the earliest first."""
    tiers = tiers_for(incident, name) if incident else []
    found = [
        (t, each) for t in tiers for each in t.notice_board.questions.values() if concerns(t, each, name)
    ]
    return sorted(found, key=lambda each: each[1].number)


def find(incident: Incident | None, name: str, number: int) -> tuple[Incident, Question]:
    for tier, question in visible(incident, name):
        if question.number == number:
            return tier, question
    raise Refusal("no_such_question", number=number)


def show_all(work: Work, incident: Incident | None) -> Message:
    views = [QuestionView.of(*each) for each in visible(incident, work.actor.organisation)]
    listed = _listed(views)
    reply = say("reply.questions", listed=listed).with_data(questions=[view.data() for view in views])
    return reply.with_buttons(*([details_button(view.question)] for view in listed[-MOST_OPEN:]))


def show(work: Work, incident: Incident | None, number: int) -> Message:
    view = QuestionView.of(*find(incident, work.actor.organisation, number))
    return say("reply.question_shown", asked=view).with_data(questions=[view.data()])


def summary(_work: Work, incident: Incident, organisation: str) -> Message | None:
    """Word the running totals of the questions that an organisation has asked."""
    own = [
        QuestionView.of(incident, q) for q in incident.notice_board.questions.values() if q.by == organisation
    ]
    if not (listed := _listed(own)):
        return None
    return say("summary.answers", listed=listed).with_data(questions=[view.data() for view in listed])


def _listed(views: list[QuestionView]) -> list[QuestionView]:
    """Return the open questions and the latest closed ones."""
    recent = [view.question.number for view in views if not view.question.is_open][-_CLOSED_LISTED:]
    return [view for view in views if view.question.is_open or view.question.number in recent]
