"""Queues live messages, which are written when their turn comes so that none is stale or needless."""

from dataclasses import dataclass
from datetime import timedelta

from bot.delivery.post import Recipients
from bot.messages.message import Audience, Kind
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.steps import Step
from bot.store import channels, slots


@dataclass(frozen=True)
class Topic:
    """The subject of a live message. `background/live_letters.py` has a writer for each."""

    name: str
    kind: Kind
    gathers: bool = False
    """Whether the message waits a moment, so that a burst of reports makes one message."""
    in_place: bool = False
    audience: Audience = Audience.OWN


CALL = Topic("call", Kind.REQUEST, audience=Audience.ALL)
SUMMARY = Topic("summary", Kind.SUMMARY, gathers=True, in_place=True)
TO_CONFIRM = Topic("to_confirm", Kind.NOTICE, gathers=True)
DRAFT = Topic("draft", Kind.NOTICE, gathers=True, in_place=True, audience=Audience.PRIVATE)
TO_ASSIGN = Topic("to_assign", Kind.NOTICE, gathers=True)
DIGEST = Topic("digest", Kind.NOTICE)
ANSWERS = Topic("answers", Kind.SUMMARY, gathers=True, in_place=True)
_REMINDERS = (
    Step.REMIND,
    Step.REMIND_OFFER,
    Step.REPEAT_ORDER,
    Step.CONVOY_OVERDUE,
    Step.DAILY_OWED,
    Step.ROTATION,
    Step.HOLD_ENDS,
    Step.PASS_DOWN,
    Step.SHORTFALL,
    Step.REPEAT_NOTICE,
    Step.REMIND_QUESTION,
    Step.REMIND_QUERY,
)
_FOR_ALL = (Step.REMIND, Step.REPEAT_ORDER, Step.REPEAT_NOTICE, Step.REMIND_QUESTION)
CHASES = {
    step: Topic(
        step.value,
        Kind.REMINDER if step in _REMINDERS else Kind.ESCALATION,
        audience=Audience.ALL if step in _FOR_ALL else Audience.OWN,
    )
    for step in Step
}


def prompt(work: Work, incident: Incident, to: Recipients, topic: Topic) -> None:
    """Queue a live message on this topic for the recipients."""
    delay = work.policy.summary_delay if topic.gathers else timedelta()
    delay = timedelta(minutes=incident.plan.convoys.digest) if topic is DIGEST else delay
    routine = topic.in_place or topic is DIGEST
    work.post(incident).prompt(to, topic.name, topic.kind, delay, topic.in_place, topic.audience, routine)


def refresh(work: Work, incident: Incident, among: list[str] | None = None) -> None:
    """Update the status messages and the drafted order in the channels where that takes only an edit."""
    for topic in (SUMMARY, DRAFT) if incident.decisions or incident.nation.directed else (SUMMARY,):
        if shown := slots.addresses(work.connection, incident.number, topic.name):
            bound = (
                channels.every(work.connection)
                if among is None
                else channels.with_rooms(work.connection, among)
            )
            if topic is DRAFT:
                bound = work.post().reach([incident.plan.name]).channels(incident.plan.name, topic.audience)
            prompt(work, incident, [channel for channel in bound if channel.address in shown], topic)
