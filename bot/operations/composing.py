"""Writes a live letter."""

from collections.abc import Callable
from functools import partial

from bot.messages.message import Message, say
from bot.operations import calling, drafting, holding, live, offers, passing_down, reminding, summarising
from bot.operations.aid import reviewing
from bot.operations.work import Work
from bot.rules.chasing import Step
from bot.rules.incident import Incident, Phase
from bot.store import slots
from bot.store.outbox import Letter

Writer = Callable[[Work, Incident, str], Message | None]
"""For one organisation. None when there is nothing left to say."""

_CHASES: dict[Step, reminding.Wording] = {
    Step.REMIND: reminding.remind,
    Step.TELL_LEAD: reminding.tell_lead,
    Step.DEADLINE: reminding.deadline,
    Step.REMIND_OFFER: offers.remind,
    Step.RAISE_OFFER: offers.tell_lead,
    Step.REPEAT_ORDER: reminding.repeat_order,
    Step.RAISE_ORDER: reminding.raise_order,
    Step.CONVOY_OVERDUE: partial(reminding.convoy_overdue, "reminder.convoy_overdue"),
    Step.RAISE_CONVOY: partial(reminding.convoy_overdue, "escalation.convoy_overdue"),
    Step.DAILY_OWED: partial(reminding.daily_owed, "reminder.daily_owed"),
    Step.RAISE_DAILY: partial(reminding.daily_owed, "escalation.daily_owed"),
    Step.ROTATION: reminding.rotation,
    Step.SHORTFALL: reviewing.shortfall,
    Step.REFER: reviewing.refer,
    Step.HOLD_ENDS: holding.ended,
    Step.PASS_DOWN: passing_down.remind,
    Step.RAISE_PASS_DOWN: passing_down.raise_gap,
}
_WRITERS: dict[str, Writer] = {
    live.CALL.name: calling.call,
    live.SUMMARY.name: summarising.summary,
    live.TO_CONFIRM.name: summarising.to_confirm,
    live.TO_ASSIGN.name: summarising.to_assign,
    live.DRAFT.name: drafting.draft,
    **{live.CHASES[step].name: partial(reminding.write, step, word) for step, word in _CHASES.items()},
}


def write(work: Work, incident: Incident, letter: Letter) -> Message | None:
    editing = slots.handle(work.connection, letter)
    if incident.phase is Phase.CLOSED and not editing:
        return None
    message = _WRITERS[letter.topic](work, incident, letter.channel.organisation)
    return message or (say("notice.draft_over") if editing and letter.topic == live.DRAFT.name else None)
