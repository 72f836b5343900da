"""Messages that are written when their turn comes, so that none is out of date or no longer needed."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

from bot.delivery.post import Recipients
from bot.messages.briefing import iso
from bot.messages.message import Kind, Message, say
from bot.messages.status import Status
from bot.operations.choosing import running
from bot.operations.desk import Work
from bot.rules.chasing import Step, chased
from bot.rules.incident import Incident, Phase
from bot.rules.rollup import total_is_shared


@dataclass(frozen=True)
class Topic:
    name: str
    kind: Kind
    write: Callable[[Work, Incident, str], Message | None]
    """For one organisation. None when there is nothing left to say."""


def _call(work: Work, incident: Incident, organisation: str) -> Message | None:
    if incident.phase is not Phase.ACTIVE:
        return None
    message = say(
        "request.call",
        incident=incident,
        to=organisation,
        groups=incident.posts.compiled_by(organisation),
        drills=[] if incident.disaster.drill else running(work, drill=True),
        several=len(running(work, drill=incident.disaster.drill)) > 1,
    )
    return message.with_data(deadline=iso(incident.deadline))


def _chase(step: Step, key: str, work: Work, incident: Incident, organisation: str) -> Message | None:
    if not (silent := chased(incident, step).get(organisation)):
        return None
    minutes_left = round((incident.deadline - work.now) / timedelta(minutes=1))
    top = Status.of(incident, incident.plan.name)
    return say(key, incident=incident, silent=silent, minutes_left=minutes_left, top=top).with_data(
        missing=silent
    )


def _summary(_work: Work, incident: Incident, organisation: str) -> Message | None:
    posts = incident.posts
    at_the_top = organisation in posts.headquarters
    names = [posts.prefecture] if at_the_top else []
    sections = [Status.of(incident, name) for name in names + posts.compiled_by(organisation)]
    shared = Status.of(incident, posts.prefecture) if not at_the_top and total_is_shared(incident) else None
    first = sections[0] if sections else shared
    if first is None or incident.phase is Phase.CLOSED:
        return None
    return say("summary.totals", sections=sections, shared=shared, to=organisation).with_data(**first.data())


CALL = Topic("call", Kind.REQUEST, _call)
SUMMARY = Topic("summary", Kind.SUMMARY, _summary)
CHASES = {
    Step.REMIND: Topic("remind", Kind.REMINDER, partial(_chase, Step.REMIND, "reminder.silent")),
    Step.TELL_LEAD: Topic("tell_lead", Kind.ESCALATION, partial(_chase, Step.TELL_LEAD, "escalation.silent")),
    Step.DEADLINE: Topic("deadline", Kind.ESCALATION, partial(_chase, Step.DEADLINE, "escalation.deadline")),
}
TOPICS = {topic.name: topic for topic in (CALL, SUMMARY, *CHASES.values())}


def prompt(work: Work, incident: Incident, to: Recipients, topic: Topic) -> None:
    """A summary waits a moment, so that a burst of reports makes one."""
    delay = work.policy.summary_delay if topic is SUMMARY else timedelta()
    work.post(incident).prompt(to, topic.name, topic.kind, delay)
