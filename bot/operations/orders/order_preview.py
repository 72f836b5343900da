"""Drafts an order for the prefecture to look over."""

from functools import partial

from bot.errors import Refusal
from bot.messages.briefing import Briefing
from bot.messages.message import say
from bot.messages.ways import base_far_off
from bot.messages.widening import widening
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import others_running, require_active
from bot.operations.core.work import Work
from bot.operations.orders import previews
from bot.operations.orders.issue import issue, order_data
from bot.operations.orders.previews import Proposal
from bot.plan.model import BATTALION
from bot.plan.towns import towns_in
from bot.rules.allocation import as_it_stands, draft_order, in_force, offers_for, recipient
from bot.rules.amendments import (
    beyond_task_force,
    reported_for,
    share_in_force,
    taking_in,
    terms_in_force,
    with_share,
)
from bot.rules.counts import ByKind, Count, Stage, add, excess
from bot.rules.deployment.account import present_tours
from bot.rules.deployment.convoys import withdrawing
from bot.rules.dispatch.action_plans import held_until
from bot.rules.dispatch.draft import drafted_terms
from bot.rules.events import Ordered, OrderTerms
from bot.rules.formation import force_members, task_force_members
from bot.rules.incident import Incident
from bot.rules.national.contingents import assigned_apart
from bot.rules.rollup import covering_figure, roll_up
from bot.rules.unfiled import unfiled

ACTION = "order"


def propose(work: Work, incident: Incident, terms: OrderTerms) -> Proposal:
    """Split an order on these terms and return its preview, without issuing it."""
    require_active(work, incident)
    offers, earlier = offers_for(incident, terms), terms_in_hand(work, incident, terms.force)
    order, standing = draft_order(incident, terms, work.now), incident.order_book.orders.get(terms.force)
    standing = standing and as_it_stands(incident, standing)
    members = force_members(incident, terms.force, terms.prefecture)
    ends_it = standing and standing.shares and terms.adjusted and (order.recalled or incident.earlier)
    if not (order.shares or ends_it):
        raise Refusal("nothing_to_order", available=add(offers.values()), members=members, terms=terms)
    if standing and not standing.shares:
        standing = None  # all its units are done, so there is nothing to replace
    elif standing and standing.shares == order.shares and standing.terms.heading == terms.heading:
        raise Refusal("order_unchanged", order=standing, shortfall=order.shortfall)

    briefing = Briefing.of(incident.with_order(order), order, incident.plan.name)
    leads = {name: recipient(incident.posts, name) for name in order.shares}
    missing = roll_up(incident).missing
    reports = roll_up(incident, Stage.AVAILABLE, terms.force).offers()
    tours = present_tours(incident, terms.force)
    recalled = {name: excess(own, tours[name].returning) for name, own in order.recalled.items()}
    recalled = {name: own for name, own in recalled.items() if own}
    kept = standing.shares if standing else {}
    again = [name for name, t in tours.items() if t.done and excess(order.shares.get(name, {}), t.serving)]
    again = [name for name in again if excess(order.shares[name], kept.get(name, {}))]
    if standing and standing.terms.destination != terms.destination:
        again += [
            n for n, t in tours.items() if n in order.shares and n not in again and withdrawing(incident, t)
        ]
    earlier_orders = (wave.order_book.orders.get(terms.force) for wave in incident.waves[:-1])
    following = [
        order.for_earlier(old)
        for old in earlier_orders
        if old and order.for_earlier(old) != old and in_force(incident.wave(old.relief), old)
    ]
    limited = standing.terms if standing else earlier or drafted_terms(incident)
    apart = terms.apart(add(count.by_kind for count in reports.values()))
    assigned = assigned_apart(incident, apart)
    message = say(
        "reply.order_preview",
        incident=incident,
        briefing=briefing,
        standing=standing,
        leads=leads,
        offers=offers,
        recalled=recalled,
        again=again,
        following=following,
        towns=[] if towns_in(terms.destination) or standing else towns_in(incident.disaster.area),
        receiving=[name for name in reports if name not in offers and reports[name].units],
        unbracketed=_unbracketed(incident, terms, offers, reports),
        absent=[name for name in members if name not in reports and name not in incident.struck],
        commands=_commands_lacking(incident, order),
        unadjusted=[name for name in (earlier.adjusted if earlier else {}) if name not in terms.adjusted],
        missing=missing,
        waiting=unfiled(incident, incident.plan.name, work.now),
        elsewhere={
            other.number: theirs.terms.destination
            for other in others_running(work, incident)
            if (theirs := other.latest_order(terms.force))
        },
        apart=apart,
        assigned=assigned,
        unassigned=excess(apart, assigned),
        widened=widening(incident, order, limited, standing),
        far_km=base_far_off(incident.plan, terms),
        held=held_until(incident, incident.plan.name, terms.force, work.now),
        unreachable=work.post(incident).unreachable(leads.values()),
        book=phone_book(work, incident),
    )
    grounds = (
        order.number,
        order.relief,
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


def _unbracketed(
    incident: Incident, terms: OrderTerms, offers: dict[str, ByKind], reports: dict[str, Count]
) -> list[str]:
    """Return those who get no place in a task force and may only have left out the brackets."""
    if not terms.task_force_only:
        return []
    plan, planned = incident.plan, task_force_members(incident, terms.prefecture)
    reported = (name for name in offers if name in reports and plan.ground(reports[name].by_kind))
    return [n for n in reported if not plan.ground(offers[n]) and (not planned or n in planned)]


def _commands_lacking(incident: Incident, order: Ordered) -> int:
    """Return how many command units the plan wants, if the order has fewer."""
    least, ground = incident.plan.convoys.command_units, incident.plan.ground(add(order.shares.values()))
    if order.terms.task_force_only or order.terms.force != BATTALION:
        least = min(least, 1)
    return least if ground and ground.get("command", 0) < least else 0


def terms_in_hand(work: Work, incident: Incident, force: str | None) -> OrderTerms | None:
    """Return the terms of the order that this person is previewing, or else of the standing order."""
    preview = previews.pending(work, incident.number)
    drafted = preview.terms if preview and preview.incident_id == incident.number else None
    if isinstance(drafted, OrderTerms) and force in (None, drafted.force):
        return drafted
    order = incident.order_book.orders.get(force or incident.usual_force)
    return terms_in_force(incident, order) if order else None


def adjusted(
    incident: Incident, terms: OrderTerms, name: str, share: ByKind | None, adds: bool = False
) -> OrderTerms:
    """Return the terms with the named kinds of one share fixed, or with that share taken out if None.

    With `adds`, the units come on top of the share in force and of the whole order.
    """
    on_top = adds or bool(terms.apart(add([share or {}])))
    terms = taking_in(incident, terms, share or {})
    offers = offers_for(incident, terms)
    if name not in offers:
        figure = covering_figure(incident, name, Stage.AVAILABLE, terms.force)
        receives = name in roll_up(incident, Stage.AVAILABLE, terms.force).offers()
        raise Refusal("no_offer", name=name, figure=figure, receives=receives)
    if share is None:
        share = {kind.key: 0 for kind in incident.plan.kinds}
    if adds:
        held = share_in_force(incident, terms, name)
        share = {kind: units + held.get(kind, 0) for kind, units in share.items()}
    if excess(share, reported := reported_for(incident, terms)[name]):
        raise Refusal("above_report", name=name, offer=reported)
    if excess(share, offers[name]):
        terms, on_top = beyond_task_force(incident, terms), True
    changed = with_share(incident, terms, name, share, alone=on_top)
    pinned = add(pin for node, pin in changed.adjusted.items() if node in offers)
    if changed.wanted is not None and excess(pinned, changed.wanted):
        raise Refusal("above_order", wanted=changed.wanted)
    return changed
