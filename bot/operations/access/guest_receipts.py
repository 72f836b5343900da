"""Tells an unenrolled person, in the chat where they wrote, what became of their answer."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from bot.messages.message import say
from bot.operations.core.work import Guest, Work
from bot.rules.events import KeptAside, Offered
from bot.rules.incident import Incident
from bot.rules.kept_aside import settles
from bot.store import channels
from bot.store.channels import Address


@contextmanager
def sending_receipts(work: Work, incident: Incident | None) -> Iterator[None]:
    """Send a receipt for each kept answer that the wrapped command accepts, declines or overtakes."""
    tiers = incident.tiers if incident and not work.unattended and work.actor.guest is not Guest.HELD else []
    waiting = [
        (tier, kept.answer, _offer_in(tier, kept.answer))
        for tier in tiers
        for kept in tier.shelf.current(work.now)
    ]
    start = len(work.recorded)
    yield
    for tier, answer, offer in waiting:
        if answer.subject in tier.shelf.by_subject:
            continue
        accepted = (answer.subject, answer.outcome) in map(settles, work.recorded[start:])
        where = channels.find(work.connection, Address(answer.platform, answer.chat))
        if where and not (accepted and where.address == work.actor.channel.address):  # the reply is there
            receipt = say(
                "notice.guest_receipt",
                answer=answer,
                offer=offer,
                accepted=accepted,
                by=work.actor.organisation,
            )
            receipt = receipt.with_data(name=answer.node, guest=answer.guest, accepted=accepted)
            work.post(tier).tell([replace(where, organisation=answer.node)], receipt)


def _offer_in(incident: Incident, answer: KeptAside) -> Offered | None:
    offers = (each.offer for each in incident.counts.untapped.values())
    return next((each for each in offers if settles(each) == (answer.subject, answer.outcome)), None)
