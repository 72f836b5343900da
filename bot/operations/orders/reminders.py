"""The repeat of an unacknowledged order, and the list of whom to phone about it."""

from bot.messages import buttons
from bot.messages.briefing import briefings_for
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.operations.orders.acknowledgements import what_stands
from bot.rules.counts import add
from bot.rules.incident import Incident


def repeat_order(work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    """Word the repeat of an order. It gives all that now stands, so it serves for the order's changes too."""
    own = briefings_for(incident, name := names[0])
    message = say(
        "reminder.unacknowledged",
        name=name,
        since=incident.order_book.unacknowledged[name].since,
        **what_stands(work, incident, name),
    )
    shares = add(briefing.by_kind for briefing in own if not briefing.earlier)
    return message.with_data(unacknowledged=names, by_kind=shares).with_buttons([buttons.ack(name)])


def raise_order(_work: Work, incident: Incident, names: list[str], _reader: str) -> Message:
    """Word the list of organisations to phone because they have not acknowledged."""
    message = say(
        "escalation.unacknowledged",
        incident=incident,
        names=names,
        book=phone_book(_work, incident),
        briefings={name: briefings_for(incident, name) for name in names},
    )
    heard = ([Button("ack_for", f"ack {name}", {"name": name})] for name in names[:MOST_ROWS])
    return message.with_data(unacknowledged=names, phone=names).with_buttons(*heard)
