"""Shows a likely reading of a message for one tap, and follows it up while nobody has tapped."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from bot.errors import Doubt, Refusal
from bot.messages import buttons
from bot.messages.message import MOST_ROWS, Button, Message, refused, say
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.operations.counts import reports
from bot.operations.counts.reports import Statement
from bot.rules.chasing import offer_minutes, offer_subject
from bot.rules.counts import Line, Stage, total
from bot.rules.events import OfferDeclined, Offered
from bot.rules.incident import Incident
from bot.store import timers


def offer(
    work: Work,
    incident: Incident,
    line: Line,
    statement: Statement,
    doubts: Sequence[Doubt],
    other_stage: Stage | None = None,
    may_be_struck: bool = False,
) -> Message:
    """Show a likely reading with buttons to file or edit it, changing no count.

    `other_stage` gets a button too, where the message may have meant that stage, and so does being struck.
    """
    filed = reports.standing(work, incident, line)
    event = Offered(line, statement.count, statement.time, statement.note, statement.adds, statement.standard)
    earlier = incident.counts.untapped[line].offer if line in incident.counts.untapped else None
    if (
        earlier
        and earlier.adds
        and event.adds
        and earlier.count.by_kind.keys().isdisjoint(event.count.by_kind)
    ):
        event = replace(event, count=total([earlier.count, event.count]))  # or the first would be forgotten
    keep(work, incident, event)

    # A form holds a whole count, so it starts from an addition's result.
    whole = (
        replace(event, count=total([filed.report.count, event.count]), adds=False)
        if filed and event.adds
        else event
    )
    rows = [
        *([Button("struck", f"struck {line.node}")] if may_be_struck else []),
        buttons.file_offer(incident.plan, event),
        buttons.edit_offer(incident.plan, replace(whole, adds=False)),
    ]
    if other_stage:
        rows.append(
            buttons.file_offer(
                incident.plan, replace(event, line=replace(line, stage=other_stage)), other=True
            )
        )
    if filed or line.stage is Stage.DISPATCHED or line.node != work.actor.organisation:
        rows.append(buttons.decline_offer(line))
    reply = refused(Refusal("offer", offer=event, doubts=doubts, filed=filed, buttons=rows))
    return reply.with_data(
        cause=doubts[0].cause,
        offer=event.count.by_kind,
        name=line.node,
        stage=line.stage.value,
        force=line.force,
        adds=event.adds,
    )


def keep(work: Work, incident: Incident, event: Offered) -> None:
    """Record an offer, and chase it until somebody taps."""
    subject = offer_subject(event.line)
    work.record(incident, event)
    timers.stop(work.connection, incident.number, [subject])
    for step, minutes in offer_minutes(incident).items():
        timers.start(work.connection, incident.number, step, [subject], work.now + timedelta(minutes=minutes))


def decline(work: Work, incident: Incident, line: Line) -> Message:
    """Drop an offer because the message was not a report, so that nobody is chased about it."""
    filed = reports.standing(work, incident, line)
    if line in incident.counts.untapped:
        work.record(incident, OfferDeclined(line))
    return say("reply.offer_declined", line=line, filed=filed)


def remind(_work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the reminder of offers that the reminders to the silent do not cover, such as corrections."""
    offers = _named(incident, subjects)
    rows = [
        [button]
        for event in offers[: MOST_ROWS // 2]
        for button in (buttons.file_offer(incident.plan, event), buttons.decline_offer(event.line))
    ]
    return say("reminder.untapped", offers=offers).with_data(untapped=as_data(offers)).with_buttons(*rows)


def tell_lead(work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the notice that tells a lead of offers that nobody has tapped."""
    offers = _named(incident, subjects)
    names = list(dict.fromkeys(event.line.node for event in offers))
    rows = ([file_for(incident, event)] for event in offers[:MOST_ROWS])
    message = say("escalation.untapped", offers=offers, book=phone_book(work, incident))
    return message.with_data(untapped=as_data(offers), phone=names).with_buttons(*rows)


def of_the_silent(incident: Incident, silent: list[str]) -> dict[str, Offered]:
    """Return the untapped answers to the call, by department."""
    found = (incident.tier_of(name).counts.untapped.get(Line(name, Stage.AVAILABLE)) for name in silent)
    return {each.offer.line.node: each.offer for each in found if each}


def file_for(incident: Incident, event: Offered) -> Button:
    """Return the button with which a lead files an offer, after hearing by phone that it is right."""
    return replace(buttons.file_offer(incident.plan, event), name="file_offer_for")


def as_data(offers: Sequence[Offered]) -> dict[str, dict[str, int]]:
    return {event.line.node: event.count.by_kind for event in offers}


def _named(incident: Incident, subjects: list[str]) -> list[Offered]:
    return [each.offer for line, each in incident.counts.untapped.items() if offer_subject(line) in subjects]
