"""Shows a likely reading of a message for one tap, and follows it up while nobody has tapped."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from bot.errors import Doubt, Refusal
from bot.messages import buttons
from bot.messages.message import MOST_ROWS, Button, Message, refused, say
from bot.operations.core import live
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.operations.counts import reports
from bot.operations.counts.reports import Statement
from bot.rules.chasing import offer_minutes, offer_subject
from bot.rules.counts import Line, Stage, total
from bot.rules.events import OfferDeclined, Offered
from bot.rules.incident import Incident
from bot.rules.kept_aside import LIFE, Kept
from bot.rules.unfiled import Unfiled
from bot.store import timers
from bot.store.buttons import lapsing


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
    work.record(incident, event)
    chase(work, incident, event.line)


def chase(work: Work, incident: Incident, line: Line) -> None:
    """Start the timers for what waits on a line, and have a drafted order warn of it."""
    subject = offer_subject(line)
    if incident.order_book.drafting:
        live.refresh(work, incident, [])
    timers.stop(work.connection, incident.number, [subject])
    for step, minutes in offer_minutes(incident).items():
        timers.start(work.connection, incident.number, step, [subject], work.now + timedelta(minutes=minutes))


def decline(work: Work, incident: Incident, line: Line) -> Message:
    """Drop an offer because the message was not a report, so that nobody is chased about it."""
    filed = reports.standing(work, incident, line)
    if line in incident.counts.untapped or offer_subject(line) in incident.shelf.by_subject:
        work.record(incident, OfferDeclined(line))
    return say("reply.offer_declined", line=line, filed=filed)


def remind(work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the reminder of offers that the reminders to the silent do not cover, such as corrections."""
    offers, kept = _named(incident, subjects), _kept(work, incident, subjects)
    pairs = [
        *(choices(incident, event, several=len(offers) + len(kept) > 1) for event in offers),
        *([accept_button(each), _declining(each.line, several=bool(offers))] for each in kept if each.line),
    ]
    rows = ([button] for pair in pairs[: MOST_ROWS // 2] for button in pair)
    message = say("reminder.untapped", offers=offers, kept=kept)
    return message.with_data(untapped=as_data(offers)).with_buttons(*rows)


def tell_lead(work: Work, incident: Incident, subjects: list[str], _reader: str) -> Message:
    """Word the notice that tells a lead of offers that nobody has tapped."""
    offers, kept = _named(incident, subjects), _kept(work, incident, subjects)
    filing = [*(file_for(incident, event) for event in offers), *map(accept_button, kept)]
    message = say("escalation.untapped", offers=offers, kept=kept, book=phone_book(work, incident))
    message = message.with_data(untapped=as_data(offers), phone=Unfiled(offers, kept).names)
    return message.with_buttons(*([button] for button in filing[:MOST_ROWS]))


def choices(incident: Incident, event: Offered, several: bool = False) -> list[Button]:
    """Return a reminder's buttons to file an offer and to drop it. Among others they say whose it is."""
    params = {"offer": event, "several": several}
    return [
        Button("file_offer_of", file_button(incident, event).command, params),
        _declining(event.line, several),
    ]


def _declining(line: Line, several: bool) -> Button:
    return Button("decline_offer_of", buttons.decline_offer(line).command, {"line": line, "several": several})


def file_button(incident: Incident, event: Offered) -> Button:
    """Return the button that files an untapped offer. For an unenrolled person's count it lapses."""
    button = buttons.file_offer(incident.plan, event)
    if event.guest is None:
        return button
    waiting = (tier.counts.untapped.get(event.line) for tier in incident.tiers)
    made_at = next(each.at for each in waiting if each and each.offer == event)
    return replace(button, command=lapsing(button.command, made_at + LIFE))


def accept_button(kept: Kept) -> Button:
    """Return the button that gives an unenrolled person's answer again, as the department's own."""
    answer = kept.answer
    command = f"{answer.command} {answer.node} {answer.typed}".strip()
    return Button("accept", lapsing(command, kept.lapses_at), {"name": answer.node})


def of_the_silent(incident: Incident, silent: list[str]) -> dict[str, Offered]:
    """Return the untapped answers to the call, by department."""
    found = (incident.tier_of(name).counts.untapped.get(Line(name, Stage.AVAILABLE)) for name in silent)
    return {each.offer.line.node: each.offer for each in found if each}


def file_for(incident: Incident, event: Offered) -> Button:
    """Return the button with which a lead files an offer, after hearing by phone that it is right."""
    return replace(file_button(incident, event), name="file_offer_for")


def as_data(offers: Sequence[Offered]) -> dict[str, dict[str, int]]:
    return {event.line.node: event.count.by_kind for event in offers}


def _named(incident: Incident, subjects: list[str]) -> list[Offered]:
    return [each.offer for line, each in incident.counts.untapped.items() if offer_subject(line) in subjects]


def _kept(work: Work, incident: Incident, subjects: list[str]) -> list[Kept]:
    return [
        each for each in incident.shelf.current(work.now) if each.line and each.answer.subject in subjects
    ]
