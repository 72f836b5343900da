"""Splits an order among the departments and groups that reported units."""

from collections.abc import Mapping
from datetime import datetime

from bot.plan.model import BATTALION, Plan
from bot.rules.counts import ByKind, Count, Stage, add, excess, within
from bot.rules.events import Ordered, OrderTerms
from bot.rules.incident import Incident
from bot.rules.national.contingents import all_ordered
from bot.rules.posts import Posts
from bot.rules.rollup import covering_figure, roll_up

Shares = dict[str, ByKind]


def apportion(units: int, weights: Mapping[str, int]) -> dict[str, int]:
    """Split `units` in proportion to the weights by largest remainder, giving none more than its weight.

    Ties go to the larger weight, then to the earlier name.
    """
    whole = sum(weights.values())
    if units >= whole:
        return dict(weights)
    shares = {name: units * weight // whole for name, weight in weights.items()}
    ranked = sorted(weights, key=lambda name: (-(units * weights[name] % whole), -weights[name]))
    for name in ranked[: units - sum(shares.values())]:
        shares[name] += 1
    return shares


def allocate(offers: Shares, wanted: ByKind | None, adjusted: Shares, *claims: Shares) -> Shares:
    """Split the wanted units, or all if None, among the offers, keeping the `adjusted` shares fixed.

    `claims` are served first, in turn: units that have left, then shares that may be about to leave.
    """
    shares: Shares = {name: {} for name in offers}
    for kind in add(offers.values()):
        offered = {name: offer.get(kind, 0) for name, offer in offers.items()}
        given = {n: min(adjusted[n][kind], offered[n]) for n in offers if kind in adjusted.get(n, {})}
        free = [name for name in offers if name not in given]
        goal = sum(offered.values()) if wanted is None else wanted.get(kind, 0)
        for claim in (*claims, offers):
            upto = {name: min(claim.get(name, {}).get(kind, 0), offered[name]) for name in free}
            given = add([given, apportion(max(goal - sum(given.values()), 0), excess(upto, given))])
        for name, units in given.items():
            shares[name][kind] = units
    return {name: share for name, share in shares.items() if share}


def dispatched_by(incident: Incident, force: str, top: str | None = None) -> Shares:
    return {
        t.name: t.count.by_kind
        for t in roll_up(incident, Stage.DISPATCHED, force, top).walk()
        if t.count.units
    }


def offers_for(incident: Incident, terms: OrderTerms, top: str | None = None) -> Shares:
    """Return the units that each node has on offer for an order on these terms.

    Units that have left stay on offer, or a report of "none left" would order others in their place.
    """
    reports = roll_up(incident, Stage.AVAILABLE, terms.force, top).offers()
    # Where nobody has said which units are the task force's, named units of it come out of all.
    bracketed = terms.task_force_only and (not terms.wanted or any(c.task_force for c in reports.values()))
    offers = {name: c.task_force if bracketed else c.by_kind for name, c in reports.items()}
    left, plan = dispatched_by(incident, terms.force, top), incident.plan
    unreported = {
        n for n in left if not plan.is_group(n) and not any(g in reports for g in plan.ancestors(n))
    }
    names = [name for name in plan.walk(top or plan.name) if name in offers or name in unreported]
    whole = {n: add([offers.get(n, {}), excess(left.get(n, {}), offers.get(n, {}))]) for n in names}
    return {name: terms.covered(own) for name, own in whole.items()}


def draft_order(incident: Incident, terms: OrderTerms, now: datetime) -> Ordered:
    """Return the order that `terms` would make if it were issued now."""
    standing = incident.order_book.orders.get(terms.force)
    claims = dispatched_by(incident, terms.force), standing.shares if standing else {}
    shares = allocate(offers_for(incident, terms), terms.wanted, terms.adjusted, *claims)
    reports = roll_up(incident, Stage.AVAILABLE, terms.force).offers()
    return Ordered(
        number=incident.order_book.orders_issued + 1,
        terms=terms,
        shares=shares,
        shortfall=excess(terms.wanted or {}, add(shares.values())),
        task_force=shares if terms.task_force_only else _task_force(shares, reports, standing),
        issued_at=now,
        clock_from=_clock_from(incident, terms, now),
    )


def _task_force(shares: Shares, reports: dict[str, Count], standing: Ordered | None) -> Shares:
    """Return the part of each share that was reported as the task force, or was already ordered as one."""
    ordered = standing.task_force if standing else {}
    parts = {
        name: within((reports[name].task_force if name in reports else {}) or ordered.get(name, {}), share)
        for name, share in shares.items()
    }
    return {name: part for name, part in parts.items() if part}


def _clock_from(incident: Incident, terms: OrderTerms, now: datetime) -> datetime:
    """Return the time from which the order's time limits run. In a rapid dispatch that is the quake."""
    standing, decision = incident.order_book.orders.get(terms.force), incident.decision
    if standing and (standing.terms.prefecture == terms.prefecture or terms.action_plan):
        return standing.clock_from
    if decision and decision.rapid and terms.force == BATTALION and terms.prefecture in decision.destinations:
        return decision.facts.origin or now
    return now


def recipient(posts: Posts, name: str) -> str:
    """Return the organisation that carries out a node's share.

    The prefecture has no units, so its own figure falls to the representative.
    """
    return posts.representative if name == posts.prefecture else posts.holder(name)


def order_to(incident: Incident, name: str, force: str) -> Ordered | None:
    """Return the order that holds a node's share, if the node has one."""
    assigned = force == BATTALION and name in incident.nation.assignments
    return all_ordered(incident, name) if assigned else incident.order_book.orders.get(force)


def ordered_within(incident: Incident, name: str, force: str) -> ByKind:
    if incident.plan.national and name == incident.plan.name:
        return add(ordered_within(incident, sender, force) for sender in incident.nation.assignments)
    order = order_to(incident, name, force)
    return add(shares_within(incident.plan, order, name).values()) if order else {}


def shares_within(plan: Plan, order: Ordered, name: str) -> Shares:
    return {node: order.shares[node] for node in plan.walk(name) if node in order.shares}


def as_ordered(incident: Incident, order: Ordered, name: str) -> Count:
    """Return a node's share as a count, together with any units that have left apart from the order.

    The number of people is known only if those units are exactly what the node reported as available.
    """
    sent = incident.sheet(Stage.DISPATCHED, order.terms.force).get(name)
    left = sent.report.count.by_kind if sent else {}
    share = order.shares[name] | order.terms.apart(left)
    filed = incident.sheet(Stage.AVAILABLE, order.terms.force).get(name)
    if filed and (offered := filed.report.count).by_kind == share:
        return Count(share, offered.people, offered.people_by_kind)
    return Count(share, people=None)


def covering_share(incident: Incident, order: Ordered, name: str) -> str | None:
    """Return the group above `name` that was given one share for all its members, if any."""
    return next((group for group in incident.plan.ancestors(name) if group in order.shares), None)


def unmet_shares(incident: Incident, among: list[str]) -> dict[tuple[str, str], ByKind]:
    """Return the ordered units that a node no longer reports and has not sent, by force and node."""
    unmet = {}
    for force, order in incident.order_book.orders.items():
        for name in (name for name in among if name in order.shares):
            offered, sent = (roll_up(incident, stage, force, name).count.by_kind for stage in Stage)
            if (short := excess(order.shares[name], offered)) and excess(order.shares[name], sent):
                unmet[force, name] = short
    return unmet


def left_out(incident: Incident, near: str) -> dict[tuple[str, str], ByKind]:
    """Return the further units that an order would take if it were split again, by force and node.

    Only an order for all available units, or one that fell short, can take more.
    """
    found = {}
    for force, order in incident.order_book.orders.items():
        if (terms := order.terms).wanted is None or order.shortfall:
            # In an order for all, each share depends on its own report alone.
            top = None if order.shortfall else covering_figure(incident, near, Stage.AVAILABLE, force) or near
            again = allocate(offers_for(incident, terms, top), terms.wanted, terms.adjusted, order.shares)
            for name, share in again.items():
                extra = excess(share, ordered_within(incident, name, force))
                extra = extra if terms.wanted is None else within(extra, order.shortfall)
                if extra and not covering_share(incident, order, name):
                    found[force, name] = extra
    return found
