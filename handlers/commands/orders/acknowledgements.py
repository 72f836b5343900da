"""/ack: acknowledges an order or a change."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.access import contact_test
from bot.operations.core.incident_choice import choose_by_business
from bot.operations.core.work import Work
from bot.operations.orders import acknowledgements
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.allocation import recipient
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import (
    read_node,
)

_COURTESY = re.compile("(?:^| )(?:了解)?(?:しました|いたしました|致しました|です)?[。!.]*$")


def _to_acknowledge(work: Work, number: int | None) -> Incident | None:
    """Return the incident that the acknowledgement is for, or None if it answers the contact test."""
    own = work.actor.organisation
    ordered = any(
        own in tier.order_book.unacknowledged for incident in work.open_incidents() for tier in incident.tiers
    )
    if number is None and not ordered and contact_test.awaits(work, own):
        return None
    return choose_by_business(_owes, work, number)


def _owes(work: Work, incident: Incident) -> bool:
    """Return whether the sender owes an acknowledgement here or, owing none anywhere, may pass one on."""
    own = work.actor.organisation
    if any(own in tier.order_book.unacknowledged for each in work.open_incidents() for tier in each.tiers):
        return any(own in tier.order_book.unacknowledged for tier in incident.tiers)
    return any(incident.posts.speaks_for(own, name) for name in incident.order_book.unacknowledged)


def _read_ack(request: Request) -> Intent:
    name = read_node(_COURTESY.sub("", request.text), request.plan)
    if request.about is None:
        return Intent(partial(contact_test.answer, request.work, None, name or request.organisation))
    if (name or request.organisation) == request.plan.name and request.incident.superior:
        request.about = request.incident.superior  # what a mounted prefecture acknowledges is the agency's
    organisation = recipient(request.incident.posts, name) if name else request.organisation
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
            own in incident.top.order_book.unacknowledged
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
    serves=EVERY_SCHEME,
    harmless_alone=True,  # it then answers the contact test, which is itself an exercise
    own_answer=True,
)
