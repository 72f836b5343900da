"""The reminders of an overdue convoy, a daily report that is owed, and a rotation."""

from datetime import timedelta

from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Message, say
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.rules.deployment import due
from bot.rules.incident import Incident


def convoy_overdue(key: str, _work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    views = ConvoyView.named(incident, names)
    return (
        say(key, views=views, book=phone_book(_work, incident))
        .with_data(overdue=names)
        .with_buttons(*(v.next_buttons for v in views[:MOST_ROWS]))
    )


def daily_owed(key: str, work: Work, incident: Incident, units: list[str], _reader: str) -> Message:
    day = due.next_daily(incident, work.now) - timedelta(days=1)
    message = say(key, units=units, day=day, by=due.at_work(incident), book=phone_book(work, incident))
    return message.with_data(overdue=units)


def rotation(_work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    times = due.rotations_due(incident)
    return say("reminder.rotation", times={name: times[name] for name in names}).with_data(rotation=names)
