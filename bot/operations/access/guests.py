"""Keeps an unenrolled person's answer aside, and offers it to the department and its lead."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.message import Button, Message, refused, say
from bot.operations.core.work import Work
from bot.operations.counts import offers
from bot.rules.counts import Line
from bot.rules.events import Event, KeptAside, OfferDeclined, Offered, Reported
from bot.rules.incident import Incident
from bot.rules.kept_aside import settles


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
    event = _to_keep(work, answer, [offer] if offer else events)
    if _is_new(work, incident, offer, event):
        work.record(incident, event)
        kept = incident.shelf.by_subject[event.subject]
        if offer:
            offers.keep(work, incident, offer)
        elif kept.line:
            offers.chase(work, incident, kept.line)
        accept = offers.file_button(incident, offer) if offer else offers.accept_button(kept)
        line = offer.line if offer else kept.line
        notice = say("notice.guest_answer", guest=guest, **details).with_data(**data)
        notice = notice.with_buttons(
            [Button("accept", accept.command, {"name": name})], [buttons.decline_offer(line)] if line else []
        )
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


def _to_keep(work: Work, answer: Answer, events: list[Event]) -> KeptAside:
    name, where = work.actor.organisation, work.actor.channel.address
    unsettled = (f"{name} {answer.command}", answer.typed)
    subject, outcome = next(filter(None, map(settles, events)), unsettled)
    guest = work.actor.member.name
    return KeptAside(name, subject, outcome, answer.command, answer.typed, guest, where.platform, where.chat)


def _is_new(work: Work, incident: Incident, offer: Offered | None, event: KeptAside) -> bool:
    """Return whether the answer has yet to be offered, so that a second tap does not wake the lead again."""
    waiting = {(kept.answer.subject, kept.answer.outcome) for kept in incident.shelf.current(work.now)}
    untapped = incident.counts.untapped.get(offer.line) if offer else None
    return (event.subject, event.outcome) not in waiting or offer != (untapped and untapped.offer)
