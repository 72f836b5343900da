"""Writes the text of a live letter when its turn comes, using the writer for its topic."""

from collections.abc import Callable
from functools import partial

from bot.messages import room_orders
from bot.messages.message import Message, say
from bot.messages.rooms import Merged, Room, Said, merge
from bot.operations.aid import status
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.counts import call, offers, reminders, summary
from bot.operations.field.digest import digest
from bot.operations.field.reminders import convoy_overdue, daily_owed, rotation
from bot.operations.national import hold, mounted_orders
from bot.operations.national.status import to_assign
from bot.operations.notices import questions
from bot.operations.notices import reminders as notices
from bot.operations.orders import draft
from bot.operations.orders.reminders import raise_order, repeat_order
from bot.rules.chasing import chased
from bot.rules.incident import Incident, Phase
from bot.rules.steps import Step
from bot.store import slots
from bot.store.outbox import Letter

Writer = Callable[[Work, Incident, str], Message | None]
"""A function that writes a message for one organisation, or returns None if nothing is left to say."""

Wording = Callable[[Work, Incident, list[str], str], Message]
"""A function that words a reminder, given the names it is about and the organisation that will read it."""


def write_reminder(
    step: Step, word: Wording, work: Work, incident: Incident, organisation: str
) -> Message | None:
    """Return the organisation's reminder for this step, or None if nobody is left to chase."""
    names = chased(incident, step, work.now).get(organisation)
    return word(work, incident, names, organisation) if names else None


_CHASES: dict[Step, Wording] = {
    Step.REMIND: reminders.remind,
    Step.TELL_LEAD: reminders.tell_lead,
    Step.DEADLINE: reminders.deadline,
    Step.REMIND_OFFER: offers.remind,
    Step.RAISE_OFFER: offers.tell_lead,
    Step.REPEAT_ORDER: repeat_order,
    Step.RAISE_ORDER: raise_order,
    Step.CONVOY_OVERDUE: partial(convoy_overdue, "reminder.convoy_overdue"),
    Step.RAISE_CONVOY: partial(convoy_overdue, "escalation.convoy_overdue"),
    Step.DAILY_OWED: partial(daily_owed, "reminder.daily_owed"),
    Step.RAISE_DAILY: partial(daily_owed, "escalation.daily_owed"),
    Step.ROTATION: rotation,
    Step.SHORTFALL: status.shortfall,
    Step.REFER: status.refer,
    Step.HOLD_ENDS: hold.ended,
    Step.PASS_DOWN: mounted_orders.remind,
    Step.RAISE_PASS_DOWN: mounted_orders.raise_gap,
    Step.REPEAT_NOTICE: notices.repeat_notice,
    Step.RAISE_NOTICE: notices.raise_notice,
    Step.REMIND_QUESTION: notices.remind_question,
    Step.RAISE_QUESTION: notices.raise_question,
    Step.QUESTION_DEADLINE: notices.raise_question,
    Step.REMIND_QUERY: notices.remind_query,
    Step.RAISE_QUERY: notices.raise_query,
}
_WRITERS: dict[str, Writer] = {
    live.CALL.name: call.call,
    live.SUMMARY.name: summary.summary,
    live.TO_CONFIRM.name: summary.to_confirm,
    live.TO_ASSIGN.name: to_assign,
    live.DRAFT.name: draft.draft,
    live.ANSWERS.name: questions.summary,
    **{live.CHASES[step].name: partial(write_reminder, step, word) for step, word in _CHASES.items()},
}


def write(work: Work, incident: Incident, letter: Letter) -> Message | None:
    """Return the message that a live letter should carry now, or None if it is no longer needed."""
    editing = slots.handle(work.connection, letter)
    if incident.phase is Phase.CLOSED and not editing:
        return None
    if letter.topic == live.DIGEST.name:
        return digest(incident, letter.created_at)
    message = _WRITERS[letter.topic](work, incident, letter.channel.organisation)
    return message or (say("notice.draft_over") if editing and letter.topic == live.DRAFT.name else None)


def write_for_room(work: Work, incident: Incident, letter: Letter) -> Merged | None:
    """Return the one message that stands for what each of the letter's readers would be sent."""
    room = Room(incident.plan, incident, letter.channel.organisation, letter.channel.language)
    if letter.topic == live.SUMMARY.name:
        ended = incident.phase is Phase.CLOSED and not slots.handle(work.connection, letter)
        written = {room.group: None if ended else summary.of_group(work, incident, room.group)}
    else:
        written = {each.channel.organisation: write(work, incident, each) for each in letter.for_each_reader}
    said = [Said(name, message) for name, message in written.items() if message]
    return merge(room, room_orders.gathered(room, said)) if said else None
