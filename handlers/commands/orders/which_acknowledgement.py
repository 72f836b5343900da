"""Decides whether 了解 is for a notice or for the order, and asks when it could be for either."""

from functools import partial
from typing import NoReturn

from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Button
from bot.messages.notices import ack_button
from bot.operations.notices import acknowledgements, notices
from bot.rules.incident import Incident
from bot.rules.notices.state import Notice
from handlers.commands.command import Intent, Request


def numbered(request: Request, number: int, name: str) -> Intent:
    """Return the intent to acknowledge the notice with this number."""
    request.about, notice = notices.find(request.about, request.organisation, number)
    return Intent(partial(acknowledgements.acknowledge, request.work, request.about, notice, name), name)


def unless_for_the_order(request: Request, name: str) -> Intent | None:
    """Return what a typed 了解 with no number does, or None if it can only be for the order."""
    incident, actor = request.incident, request.work.actor
    owed = [each for each in acknowledgements.owed(incident, name) if not actor.typed_before(each[1].at)]
    ordered = name in incident.order_book.unacknowledged
    if len(owed) == 1 and not ordered:
        request.about, notice = owed[0]
        return Intent(partial(acknowledgements.acknowledge, request.work, request.about, notice, name), name)
    if owed or (ordered and name == request.organisation and _was_told_more(incident, name)):
        return Intent(partial(_ask, [notice for _, notice in owed], name, ordered), name)
    return None


def choices(incident: Incident, name: str) -> list[Button]:
    """Return a button for each notice that is owed."""
    return [ack_button(notice, name) for _, notice in acknowledgements.owed(incident, name)[-MOST_ROWS:]]


def _was_told_more(incident: Incident, name: str) -> bool:
    return acknowledgements.heard_since(incident, name, incident.order_book.asked_in.get(name, 0))


def _ask(owed: list[Notice], name: str, ordered: bool) -> NoReturn:
    latest = owed[-MOST_ROWS:]
    buttons = [Button("ack_order", f"ack {name}")] * ordered + [ack_button(each, name) for each in latest]
    raise Refusal("which_acknowledgement", notices=latest, ordered=ordered, buttons=buttons)
