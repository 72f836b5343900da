"""The order that the bot drafts for the prefecture, kept up to date as the counts come in."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.work import Work
from bot.operations.orders import order_preview
from bot.operations.orders.previews import Proposal, answers
from bot.rules.dispatch.draft import drafted_terms
from bot.rules.events import Directed, Drafting, OrderTerms
from bot.rules.incident import Incident, Phase
from bot.store import outbox, previews, slots
from bot.store.previews import Preview


def offer(work: Work, incident: Incident) -> None:
    """Offer the prefecture the drafted order in a new message.

    An edit of the old one could change the destination just as someone taps it.
    """
    if incident.plan.national:
        return
    if not incident.order_book.drafting:
        work.record(incident, Drafting(on=True))
    if stale := previews.drafted(work.connection, incident.number):
        previews.discard(work.connection, stale)
    slots.forget(work.connection, incident.number, live.DRAFT.name)
    live.prompt(work, incident, [incident.plan.name], live.DRAFT)
    outbox.hasten(work.connection, work.now, (incident.number, live.DRAFT.name))  # one may be gathering


def direct(work: Work, incident: Incident, terms: OrderTerms | None) -> None:
    """Pass the agency's instruction down as the prefecture's drafted order, which a person still issues."""
    work.record(incident, Directed(terms))
    if terms:
        offer(work, incident)
    else:
        retire(work, incident)


def draft(work: Work, incident: Incident, _prefecture: str) -> Message | None:
    """Word the drafted order as it stands now, or return None if there is none to show."""
    if (terms := drafted_terms(incident)) is None or incident.phase is not Phase.ACTIVE:
        return None
    try:
        proposal = order_preview.propose(work, incident, terms)
    except Refusal as refusal:
        if refusal.cause != "nothing_to_order":
            return None
        proposal = None
    preview = Preview(
        incident.number, work.now, order_preview.ACTION, proposal.fingerprint if proposal else "", terms
    )
    if (
        shown := previews.drafted(work.connection, incident.number)
    ) and shown.fingerprint == preview.fingerprint:
        preview = shown  # each of the prefecture's channels shows the same one
    previews.keep(work.connection, preview)
    body = proposal.message if proposal else say("reply.order_preview")
    params = body.params | {"incident": incident, "terms": terms, "ready": proposal is not None}
    data = body.data | {"draft": True, "destination": terms.destination}
    return replace(body, key="notice.draft", params=params, data=data).with_buttons(answers(preview))


def propose(work: Work, incident: Incident) -> Proposal:
    """Return the drafted order as it would be if it were issued now."""
    if (terms := drafted_terms(incident)) is None:
        raise Refusal("preview_gone", orders=list(incident.order_book.orders.values()))
    return order_preview.propose(work, incident, terms)


def decline(work: Work, incident: Incident) -> Message:
    retire(work, incident)
    return say("reply.cancelled")


def retire(work: Work, incident: Incident) -> None:
    """Withdraw the drafted order.

    This is also done once a person drafts their own, as two buttons must not stand ready to issue different
    orders.
    """
    if incident.order_book.drafting:
        work.record(incident, Drafting(on=False))
        live.refresh(work, incident)
    if drafted := previews.drafted(work.connection, incident.number):
        previews.discard(work.connection, drafted)
