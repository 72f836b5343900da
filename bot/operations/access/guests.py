"""Keeps an unenrolled person's answer aside, and offers it to the department and its lead."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.message import Button, Message, refused, say
from bot.operations.core.work import Work
from bot.operations.counts import offers
from bot.rules.counts import Line, Stage
from bot.rules.events import Event, OfferDeclined, Offered, Prompted, Reported
from bot.rules.incident import Incident


@dataclass(frozen=True)
class Answer:
    """An answer as it was given, so that whoever accepts it can give it again."""

    command: str
    typed: str
    """The command's text, without the department's name."""


class _Tried(Exception):
    def __init__(self, events: list[Event]) -> None:
        self.events = events


def hold(work: Work, number: int, answer: Answer, run: Callable[[], Message]) -> Message:
    """Try the answer, and undo it if it would change the record. A keypad or a form changes nothing."""
    try:
        with work.attempt():
            before, reply = len(work.recorded), run()
            if events := work.recorded[before:]:
                raise _Tried(events)
            return reply
    except _Tried as tried:
        incident = work.incident(number)
        assert incident is not None
        return _offer(work, incident, answer, tried.events)


def _offer(work: Work, incident: Incident, answer: Answer, events: list[Event]) -> Message:
    if any(isinstance(event, OfferDeclined) for event in events):
        raise Refusal("stranger")
    name, guest = work.actor.organisation, work.actor.member.name
    lead = next((each for each in incident.posts.above(name) if each != name), None)
    offer = _count_in(events, guest)
    details = {"name": name, "lead": lead, "offer": offer, "command": answer.command, "typed": answer.typed}
    data = {"name": name, "guest": guest, "held": answer.command} | (
        {"offer": offer.count.by_kind} if offer else {}
    )
    command = f"{answer.command} {name} {answer.typed}".strip()
    accept = Button(
        "accept", buttons.file_offer(incident.plan, offer).command if offer else command, {"name": name}
    )
    if _is_new(work, incident, offer, command):
        if offer:
            offers.keep(work, incident, offer)
        notice = say("notice.guest_answer", guest=guest, **details).with_data(**data)
        notice = notice.with_buttons([accept], [buttons.decline_offer(offer.line)] if offer else [])
        work.post(incident).direct(filter(None, (name, lead)), notice)
    return refused(Refusal("kept_aside", **details)).with_data(**data)


def _count_in(events: list[Event], guest: str) -> Offered | None:
    for event in events:
        if isinstance(event, Offered):
            return replace(event, guest=guest)
        if isinstance(event, Reported) and event.relief is None:
            line = Line(event.node, event.stage, event.force)
            return Offered(line, event.count, event.time, event.note, guest=guest)
    return None


def _is_new(work: Work, incident: Incident, offer: Offered | None, command: str) -> bool:
    """Return whether the answer has yet to be offered, so that a second tap does not wake the lead again."""
    if offer:
        untapped = incident.counts.untapped.get(offer.line)
        return untapped is None or untapped.offer != offer
    name = work.actor.organisation
    latest = max(incident.order_book.asked_in.get(name, 0), *(incident.last_change(s, [name]) for s in Stage))
    if (mark := f"held {latest} {command}") in incident.prompted:
        return False
    work.record(incident, Prompted((mark,)))
    return True
