"""/ack: acknowledges an order, a change or a notice."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.access import contact_test
from bot.operations.core.incident_choice import choose_by_business
from bot.operations.core.work import Work
from bot.operations.notices.acknowledgements import owed
from bot.operations.orders import acknowledgements
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.allocation import recipient
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.orders import which_acknowledgement
from handlers.commands.reading.references import NOTICE, find_reference
from handlers.commands.reading.words import (
    read_node,
    take_keyword,
)

_COURTESY = re.compile("(?:^| )(?:了解)?(?:しました|いたしました|致しました|です)?[。!.]*$")
_THE_ORDER = re.compile("命令|出動命令|order", re.IGNORECASE)


def is_owed(incident: Incident, name: str) -> bool:
    """Return whether the organisation has an order or a notice to acknowledge, in any tier."""
    return any(name in tier.order_book.unacknowledged for tier in incident.tiers) or bool(
        owed(incident, name)
    )


def _to_acknowledge(work: Work, number: int | None) -> Incident | None:
    """Return the incident that the acknowledgement is for, or None if it answers the contact test."""
    own = work.actor.organisation
    ordered = any(is_owed(incident, own) for incident in work.open_incidents())
    if number is None and not ordered and contact_test.awaits(work, own):
        return None
    return choose_by_business(_owes, work, number)


def _owes(work: Work, incident: Incident) -> bool:
    """Return whether the sender owes an acknowledgement here or, owing none anywhere, may pass one on."""
    own = work.actor.organisation
    if any(is_owed(each, own) for each in work.open_incidents()):
        return is_owed(incident, own)
    return any(incident.posts.speaks_for(own, name) for name in incident.order_book.unacknowledged)


def _read_ack(request: Request) -> Intent:
    number, text = find_reference(request.text, NOTICE)
    for_the_order, text = take_keyword(text, _THE_ORDER)
    name = read_node(_COURTESY.sub("", text), request.plan)
    if number is not None:
        return which_acknowledgement.numbered(request, number, name or request.organisation)
    if request.about is None:
        return Intent(partial(contact_test.answer, request.work, None, name or request.organisation))
    if (name or request.organisation) == request.plan.name and request.incident.superior:
        request.about = request.incident.superior  # what a mounted prefecture acknowledges is the agency's
    organisation = recipient(request.incident.posts, name) if name else request.organisation
    # A button says what it is for: one for a notice has that notice's number.
    said_which = for_the_order or request.work.actor.tap
    if not said_which and (other := which_acknowledgement.unless_for_the_order(request, organisation)):
        return other
    if request.incoming.overheard and organisation not in request.incident.order_book.unacknowledged:
        raise Refusal("already_acknowledged", name=organisation)  # 了解 is also what colleagues say
    return Intent(
        partial(acknowledgements.acknowledge, request.work, request.incident, organisation), organisation
    )


def _ack_is_awaited(work: Work, incident: Incident | None) -> bool:
    own = work.actor.organisation
    return contact_test.awaits(work, own) or (
        incident is not None
        and (
            is_owed(incident, own)
            or any(incident.posts.speaks_for(own, name) for name in incident.order_book.unacknowledged)
        )
    )


ACK = Command(
    "ack",
    ("了解",),
    Right.SPEAK,
    _read_ack,
    _to_acknowledge,
    spoken=True,
    timely=_ack_is_awaited,
    everyday=True,
    own_answer=True,
    serves=EVERY_SCHEME,
    harmless_alone=True,  # it then answers the contact test, which is itself an exercise
)
