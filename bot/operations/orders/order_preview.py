"""Drafts an order for the prefecture to look over."""

from dataclasses import replace
from functools import partial

from bot.errors import Refusal
from bot.messages.briefing import Briefing
from bot.messages.message import say
from bot.operations.core.incident_choice import others_running, require_active
from bot.operations.core.work import Work
from bot.operations.orders import previews
from bot.operations.orders.issue import issue, order_data
from bot.operations.orders.previews import Proposal
from bot.rules.allocation import dispatched_by, draft_order, offers_for, recipient
from bot.rules.counts import ByKind, Count, Stage, add, excess
from bot.rules.dispatch.action_plans import held_until
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident
from bot.rules.rollup import covering_figure, roll_up

ACTION = "order"


def propose(work: Work, incident: Incident, terms: OrderTerms) -> Proposal:
    """Split an order on these terms and return its preview, without issuing it."""
    require_active(work, incident)
    offers, earlier = offers_for(incident, terms), terms_in_hand(work, incident, terms.force)
    order, standing = draft_order(incident, terms, work.now), incident.order_book.orders.get(terms.force)
    if not order.shares:
        raise Refusal("nothing_to_order", available=add(offers.values()))
    if standing and standing.shares == order.shares and standing.terms.heading == terms.heading:
        raise Refusal("order_unchanged", order=standing, shortfall=order.shortfall)

    briefing = Briefing.of(incident.with_order(order), order, incident.plan.name)
    leads = {name: recipient(incident.posts, name) for name in order.shares}
    missing = roll_up(incident).missing
    reports = roll_up(incident, Stage.AVAILABLE, terms.force).offers()
    left = {name: terms.covered(sent) for name, sent in dispatched_by(incident, terms.force).items()}
    recalled = {name: left[name] for name in offers if excess(left.get(name, {}), order.shares.get(name, {}))}
    message = say(
        "reply.order_preview",
        incident=incident,
        briefing=briefing,
        standing=standing,
        leads=leads,
        offers=offers,
        recalled=recalled,
        unbracketed=[
            name for name, offer in offers.items() if not offer and reports.get(name, Count()).units
        ],
        unadjusted=[name for name in (earlier.adjusted if earlier else {}) if name not in terms.adjusted],
        missing=missing,
        elsewhere={
            other.number: other.order_book.orders[terms.force].terms.destination
            for other in others_running(work, incident)
            if terms.force in other.order_book.orders
        },
        apart=terms.apart(add(count.by_kind for count in reports.values())),
        held=held_until(incident, incident.plan.name, terms.force, work.now),
        unreachable=work.post(incident).unreachable(leads.values()),
    )
    grounds = (
        order.number,
        order.shares,
        offers,
        recalled,
        missing,
        leads,
        incident.order_book.fixes,
        incident.order_book.routes,
    )
    message = message.with_data(**order_data(briefing), missing=missing, preview=True)
    return Proposal(ACTION, message, grounds, partial(issue, work, incident, order), terms)


def terms_in_hand(work: Work, incident: Incident, force: str | None) -> OrderTerms | None:
    """Return the terms of the order that this person is previewing, or else of the standing order."""
    preview = previews.pending(work, incident.number)
    drafted = preview.terms if preview and preview.incident_id == incident.number else None
    if isinstance(drafted, OrderTerms) and force in (None, drafted.force):
        return drafted
    order = incident.order_book.orders.get(force or incident.usual_force)
    return order.terms if order else None


def adjusted(incident: Incident, terms: OrderTerms, name: str, share: ByKind | None) -> OrderTerms:
    """Return the terms with the named kinds of one share fixed, or with that share taken out if None.

    The rest of the order is then split anew.
    """
    offers = offers_for(incident, terms)
    if name not in offers:
        figure = covering_figure(incident, name, Stage.AVAILABLE, terms.force)
        raise Refusal("no_offer", name=name, figure=figure)
    if share is None:
        share = {kind.key: 0 for kind in incident.plan.kinds}
    if excess(share, offers[name]):
        raise Refusal("above_report", name=name, offer=offers[name])
    pins = terms.adjusted | {name: terms.adjusted.get(name, {}) | share}
    pinned = add(pin for node, pin in pins.items() if node in offers)
    if terms.wanted is not None and excess(pinned, terms.wanted):
        raise Refusal("above_order", wanted=terms.wanted)
    return replace(terms, adjusted=pins)
