"""What sending a notice, a question and a query have in common: the audience, the number and the timers."""

from collections.abc import Iterable
from dataclasses import dataclass

from bot.errors import Refusal
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import RETYPE_WINDOW, Work
from bot.rules.incident import Incident
from bot.rules.notices import chasing
from bot.rules.notices.audience import audience_of, below, only_those_out, widest
from bot.rules.notices.record import Audience
from bot.rules.notices.state import Sent
from bot.rules.posts import Posts
from bot.store import timers

MOST_OF_EACH = 500
"""Of notices, of questions and of queries, in one incident."""


@dataclass(frozen=True)
class Wanted:
    """The audience as the sender gave it. With no names it is everyone below the sender."""

    names: tuple[str, ...] = ()
    only_out: bool = False


def find_audience(work: Work, incident: Incident | None, wanted: Wanted) -> Audience:
    """Return who is reached, or refuse if nobody is."""
    posts, sender = incident.posts if incident else Posts(work.plan), work.actor.organisation
    audience = audience_of(posts, sender, widest(posts, wanted.names) or below(posts, sender))
    if wanted.only_out and incident:
        audience = only_those_out(incident, audience)
    if wanted.only_out and not (incident and audience.names):
        raise Refusal("no_units_out")
    if not audience.names:
        raise Refusal("nobody_below")
    return audience


def require_incident(work: Work, incident: Incident | None) -> Incident:
    """Return the incident in which something is to be chased, or refuse if there is none to hold it."""
    if incident is None:
        raise Refusal("nothing_to_chase_in")
    require_unsuspended(work, incident)
    return incident


def next_number(numbers: Iterable[int]) -> int:
    if (number := max(numbers, default=0) + 1) > MOST_OF_EACH:
        raise Refusal("too_many_sent", limit=MOST_OF_EACH)
    return number


def refuse_repeat(work: Work, text: str, alike: Iterable[Sent]) -> None:
    """Refuse what the sender has only just sent, as after a lost reply or a second tap."""
    for item in alike:
        if (item.by, item.text) == (work.actor.organisation, text) and work.now - item.at < RETYPE_WINDOW:
            raise Refusal("sent_already", sent_at=item.at)


def reschedule(work: Work, incident: Incident) -> None:
    """Set the timers of all that is still awaited."""
    timetable = chasing.timetable(incident)
    timers.reschedule(work.connection, incident.number, chasing.NOTICE_STEPS, timetable, work.now)
