"""Tells those concerned of a change under mutual aid."""

from collections.abc import Iterable

from bot.messages.aid import Relief, needs_data
from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.rules.aid import duties
from bot.rules.aid.chasing import shortfall_timetable
from bot.rules.aid.ledger import Balance
from bot.rules.incident import Incident
from bot.rules.steps import Step
from bot.store import timers


def announce(
    work: Work, incident: Incident, stricken: str, notice: Message, also: Iterable[str] = ()
) -> Message:
    """Send a notice to all who follow the stricken prefecture, and return the same words as the reply."""
    work.post(incident).direct(work.others([*duties.concerned(incident, stricken), *also]), notice)
    keep_up(work, incident, stricken)
    return notice.as_reply()


def send_request(work: Work, incident: Incident, name: str, message: Message) -> None:
    """Send a call or a request with the prefecture's prompts, which would otherwise be a second message."""
    work.post(incident).direct([name], message.with_prompts(work.prompts.pop(name, ())))


def keep_up(work: Work, incident: Incident, stricken: str) -> None:
    """Update the status messages about a stricken prefecture, and reschedule the chasing of shortfalls."""
    live.prompt(work, incident, duties.concerned(incident, stricken), live.SUMMARY)
    steps = (Step.SHORTFALL, Step.REFER)
    timers.reschedule(work.connection, incident.number, steps, shortfall_timetable(incident), work.now)


def share(work: Work, incident: Incident) -> None:
    """Update the short status message of the prefectures that have no duty."""
    live.prompt(work, incident, duties.onlookers(incident), live.SUMMARY)


def about(work: Work, incident: Incident, balance: Balance, key: str, **params: object) -> Message:
    """Build a message about one item's balance, with all needs as its data."""
    relief = Relief(incident, balance.want.stricken, work.now)
    message = say(key, balance=balance, relief=relief, **params)
    return message.with_data(needs=needs_data(Relief.every(incident, work.now)))
