"""Gathers the departments' routine reports into one message for the headquarters."""

from datetime import datetime

from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.national.upward import keep_informed
from bot.rules.deployment.account import still_out
from bot.rules.deployment.record import CameHome, CrewStated, RelievedCameHome, Rotated
from bot.rules.incident import Incident
from bot.store import outbox


def report_routine(work: Work, incident: Incident, others: list[str], notice: Message) -> None:
    """Send a routine report to `others` now, and to the headquarters in their next digest."""
    work.post(incident).direct(work.others(others), notice)
    if readers := work.others(name for name in incident.posts.headquarters if name not in others):
        live.prompt(work, incident, readers, live.DIGEST)
    for sender in [incident.plan.name] if incident.superior else [work.actor.organisation, *others]:
        keep_informed(work, incident.top, sender)


def send_now(work: Work, incident: Incident) -> None:
    outbox.hasten(work.connection, work.now, (incident.number, live.DIGEST.name))


def digest(incident: Incident, since: datetime) -> Message | None:
    """Word the routine reports made since then, or return None if all have been taken back."""
    deployment = incident.deployment
    events = [event for at, event in deployment.routine if at >= since]
    crews = {e.node: deployment.crews.get(e.node, e) for e in events if isinstance(e, CrewStated)}
    rotated = {event.node: event for event in events if isinstance(event, Rotated)}
    rotated = {node: event for node, event in rotated.items() if not event.undone}
    relieved = {event.node: event for event in events if isinstance(event, RelievedCameHome)}
    home: list[CameHome] = []
    for event in (event for event in events if isinstance(event, CameHome)):
        if event.corrects or not event.time:
            last = max((n for n, each in enumerate(home) if _amends(event, each)), default=None)
            home = [each for n, each in enumerate(home) if n != last]
        home += [event] if event.time else []
    if not (crews or rotated or relieved or home):
        return None
    out = list(still_out(incident))
    notice = say(
        "notice.digest",
        crews=list(crews.values()),
        rotated=list(rotated.values()),
        relieved=list(relieved.values()),
        home=home,
        out=out,
        waves=bool(incident.earlier),
    )
    names = {
        "crews": [*crews],
        "rotated": [*rotated],
        "relieved": [*relieved],
        "home": [e.node for e in home],
    }
    return notice.with_data(digest=names, still_out=out)


def _amends(event: CameHome, earlier: CameHome) -> bool:
    return earlier.node == event.node and (earlier.corrects or earlier.is_of(event.relief))
