"""Messages that are written when their turn comes, so that none is out of date or no longer needed."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

from bot.delivery.post import Recipients
from bot.messages.message import Kind, Message
from bot.operations import calling, reminding, summarising
from bot.operations.desk import Work
from bot.rules.chasing import Step
from bot.rules.incident import Incident, Phase
from bot.store import channels, slots
from bot.store.outbox import Letter


@dataclass(frozen=True)
class Topic:
    name: str
    kind: Kind
    write: Callable[[Work, Incident, str], Message | None]
    """For one organisation. None when there is nothing left to say."""
    gathers: bool = False
    """It waits a moment, so that a burst of reports makes one message."""


def _chase(step: Step, kind: Kind, word: reminding.Wording) -> tuple[Step, Topic]:
    return step, Topic(step.value, kind, partial(reminding.write, step, word))


CALL = Topic("call", Kind.REQUEST, calling.call)
SUMMARY = Topic("summary", Kind.SUMMARY, summarising.summary, gathers=True)
TO_CONFIRM = Topic("to_confirm", Kind.NOTICE, summarising.to_confirm, gathers=True)
CHASES = dict(
    [
        _chase(Step.REMIND, Kind.REMINDER, reminding.remind),
        _chase(Step.TELL_LEAD, Kind.ESCALATION, reminding.tell_lead),
        _chase(Step.DEADLINE, Kind.ESCALATION, reminding.deadline),
        _chase(Step.REPEAT_ORDER, Kind.REMINDER, reminding.repeat_order),
        _chase(Step.RAISE_ORDER, Kind.ESCALATION, reminding.raise_order),
    ]
)
_TOPICS = {topic.name: topic for topic in (CALL, SUMMARY, TO_CONFIRM, *CHASES.values())}


def prompt(work: Work, incident: Incident, to: Recipients, topic: Topic) -> None:
    delay = work.policy.summary_delay if topic.gathers else timedelta()
    work.post(incident).prompt(to, topic.name, topic.kind, delay)


def refresh(work: Work, incident: Incident) -> None:
    """Bring the status messages up to date where that takes only an edit."""
    if shown := slots.addresses(work.connection, incident.number, SUMMARY.name):
        prompt(work, incident, [c for c in channels.every(work.connection) if c.address in shown], SUMMARY)


def write(work: Work, incident: Incident, letter: Letter) -> Message | None:
    if incident.phase is Phase.CLOSED and not slots.handle(work.connection, letter):
        return None
    return _TOPICS[letter.topic].write(work, incident, letter.channel.organisation)
