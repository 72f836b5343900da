"""The reminders to departments that have not reported, and the lists of whom to phone."""

from dataclasses import replace
from datetime import timedelta

from bot.messages import buttons
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.messages.status import Status
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.operations.counts import call, offers
from bot.rules.incident import Incident


def remind(work: Work, incident: Incident, silent: list[str], _reader: str) -> Message:
    """Word the reminder to a silent department, with buttons to answer."""
    minutes_left = round((incident.deadline - work.now) / timedelta(minutes=1))
    untapped = list(offers.of_the_silent(incident, silent).values())
    message = say(
        "reminder.silent", incident=incident, silent=silent, minutes_left=minutes_left, offers=untapped
    )
    message = message.with_data(
        missing=silent, **({"untapped": offers.as_data(untapped)} if untapped else {})
    )
    message = message.with_buttons(*(offers.choices(incident, each) for each in untapped))
    return call.answerable(work, incident, silent[0], message)


def tell_lead(_work: Work, incident: Incident, silent: list[str], _reader: str) -> Message:
    """Word the notice that tells a lead which of its departments are silent."""
    return _to_report_for(
        _work, incident, say("escalation.silent", incident=incident, book=phone_book(_work, incident)), silent
    )


def deadline(_work: Work, incident: Incident, silent: list[str], _reader: str) -> Message:
    """Word the notice that tells the headquarters who is still silent at the deadline."""
    top = Status.of(incident, incident.plan.name)
    return _to_report_for(
        _work, incident, say("escalation.deadline", top=top, book=phone_book(_work, incident)), silent
    )


def _to_report_for(work: Work, incident: Incident, message: Message, silent: list[str]) -> Message:
    untapped = offers.of_the_silent(incident, silent)
    # One button each, as LINE WORKS shows only ten. The reply to a count has a button to change it.
    rows = (
        [offers.file_for(incident, untapped[name])]
        if name in untapped
        else [Button("enter_for", buttons.enter_counts(name).command, {"name": name}, opens_form=True)]
        for name in silent[:MOST_ROWS]
    )
    kept = [each for each in incident.shelf.current(work.now) if each.line and each.answer.node in silent]
    message = replace(message, params=message.params | {"silent": silent, "offers": untapped, "kept": kept})
    named = {"untapped": offers.as_data(list(untapped.values()))} if untapped else {}
    return message.with_data(missing=silent, **named).with_buttons(*rows)
