"""What is said at each step of chasing."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from bot.messages import buttons
from bot.messages.briefing import briefings_for
from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.messages.status import Status
from bot.operations import calling, offers
from bot.operations.acknowledging import what_stands
from bot.operations.work import Work
from bot.rules.chasing import Step, chased
from bot.rules.counts import add
from bot.rules.deployment import due
from bot.rules.incident import Incident

Wording = Callable[[Work, Incident, list[str], str], Message]
"""Of those names, for that reader."""


def write(step: Step, word: Wording, work: Work, incident: Incident, organisation: str) -> Message | None:
    names = chased(incident, step, work.now).get(organisation)
    return word(work, incident, names, organisation) if names else None


def remind(work: Work, incident: Incident, silent: list[str], _reader: str) -> Message:
    minutes_left = round((incident.deadline - work.now) / timedelta(minutes=1))
    untapped = list(offers.of_the_silent(incident, silent).values())
    message = say(
        "reminder.silent", incident=incident, silent=silent, minutes_left=minutes_left, offers=untapped
    )
    message = message.with_data(
        missing=silent, **({"untapped": offers.as_data(untapped)} if untapped else {})
    )
    message = message.with_buttons(
        *([buttons.file_offer(incident.plan, each), buttons.decline_offer(each.line)] for each in untapped)
    )
    return calling.answerable(work, incident, silent[0], message)


def tell_lead(_work: Work, incident: Incident, silent: list[str], _reader: str) -> Message:
    return _to_report_for(incident, say("escalation.silent", incident=incident), silent)


def deadline(_work: Work, incident: Incident, silent: list[str], _reader: str) -> Message:
    top = Status.of(incident, incident.plan.name)
    return _to_report_for(incident, say("escalation.deadline", top=top), silent)


def repeat_order(work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    """It gives all that now stands, so one repeat serves for an order and its changes."""
    own = briefings_for(incident, name := names[0])
    message = say(
        "reminder.unacknowledged",
        name=name,
        since=incident.unacknowledged[name].since,
        **what_stands(work, incident, name),
    )
    shares = add(briefing.by_kind for briefing in own)
    return message.with_data(unacknowledged=names, by_kind=shares).with_buttons([buttons.ack(name)])


def raise_order(_work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    message = say(
        "escalation.unacknowledged",
        incident=incident,
        names=names,
        briefings={name: briefings_for(incident, name) for name in names},
    )
    heard = ([Button("ack_for", f"ack {name}", {"name": name})] for name in names[:MOST_ROWS])
    return message.with_data(unacknowledged=names, phone=names).with_buttons(*heard)


def convoy_overdue(key: str, _work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    views = ConvoyView.named(incident, names)
    return (
        say(key, views=views)
        .with_data(overdue=names)
        .with_buttons(*(v.next_buttons for v in views[:MOST_ROWS]))
    )


def daily_owed(key: str, work: Work, incident: Incident, units: list[str], _reader: str) -> Message:
    day = due.next_daily(incident, work.now) - timedelta(days=1)
    return say(key, units=units, day=day, by=due.at_work(incident)).with_data(overdue=units)


def rotation(_work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    times = due.rotations_due(incident)
    return say("reminder.rotation", times={name: times[name] for name in names}).with_data(rotation=names)


def _to_report_for(incident: Incident, message: Message, silent: list[str]) -> Message:
    untapped = offers.of_the_silent(incident, silent)
    # One button each, as LINE WORKS shows only ten. The reply to a count has a button to change it.
    rows = (
        [offers.file_for(incident, untapped[name])]
        if name in untapped
        else [Button("enter_for", buttons.enter_counts(name).command, {"name": name}, opens_form=True)]
        for name in silent[:MOST_ROWS]
    )
    message = replace(message, params=message.params | {"silent": silent, "offers": untapped})
    named = {"untapped": offers.as_data(list(untapped.values()))} if untapped else {}
    return message.with_data(missing=silent, **named).with_buttons(*rows)
