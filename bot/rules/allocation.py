"""Splits an order among the departments and groups that reported units."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime

from bot.plan.model import BATTALION, Plan
from bot.plan.names import departments_serving
from bot.rules.counts import ByKind, Count, Stage, add, excess, largest, within
from bot.rules.deployment.account import present_tours, still_out
from bot.rules.deployment.returns import take
from bot.rules.events import Ordered, OrderTerms
from bot.rules.formation import task_force_parts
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
    """Return the units that each node, and each group, has out in the present wave."""
    plan, deployment = incident.plan, incident.deployment
    if not (deployment.gone or deployment.has_returns):
        tallies = roll_up(incident, Stage.DISPATCHED, force, top).walk()
        return {t.name: t.count.by_kind for t in tallies if t.count.units}
    return _summed_up(plan, {n: t.out.by_kind for n, t in present_tours(incident, force).items()})


def _summed_up(plan: Plan, shares: Shares) -> Shares:
    """Return the shares, with each group's sum of those within it."""
    sums: Shares = {}
    for node, share in shares.items():
        for name in (node, *plan.ancestors(node)) if share else ():
            sums[name] = add([sums.get(name, {}), share])
    return sums


def in_force(incident: Incident, order: Ordered) -> Shares:
    """Return the order's shares without the units that are home or on their way there."""
    if not incident.deployment.has_returns:
        return dict(order.shares)
    tours = present_tours(incident, order.terms.force).values()
    sent = _summed_up(incident.plan, {tour.node: tour.sent.by_kind for tour in tours})
    done = _summed_up(incident.plan, {tour.node: tour.done for tour in tours})
    recalled = _summed_up(incident.plan, order.recalled)

    def has_lapsed(name: str) -> bool:
        """One that sent fewer than its share, and has them all back, owes the rest no longer."""
        all_back = name in done and done[name] == sent[name] != recalled.get(name)
        return all_back and not _ordered_since_its_count(incident, name)

    left = {
        name: within(
            share, excess(largest(order.with_recalled(name), sent.get(name, {})), done.get(name, {}))
        )
        for name, share in order.shares.items()
        if not has_lapsed(name)
    }
    return {name: share for name, share in left.items() if share}


def _ordered_since_its_count(incident: Incident, name: str) -> bool:
    asked = incident.order_book.asked_in.get(recipient(incident.posts, name), 0)
    counted = incident.last_change(Stage.DISPATCHED, incident.plan.walk(name))
    return incident.relief.number == incident.deployment.relief and 0 < counted < asked


def as_it_stands(incident: Incident, order: Ordered) -> Ordered:
    """Return the order with only its shares in force. The units that are done with it count as recalled."""
    if (shares := in_force(incident, order)) == order.shares:
        return order
    done = {name: excess(order.with_recalled(name), shares.get(name, {})) for name in order.shares}
    return replace(order, shares=shares, recalled=order.recalled | {n: own for n, own in done.items() if own})


def offers_for(incident: Incident, terms: OrderTerms, top: str | None = None) -> Shares:
    """Return the units that each node has on offer for an order on these terms.

    Units that have left stay on offer, or a report of "none left" would order others in their place.
    """
    reports = roll_up(incident, Stage.AVAILABLE, terms.force, top).offers()
    offers = {name: count.by_kind for name, count in reports.items()}
    if terms.task_force_only:
        ahead = _task_force_offers(incident, terms)
        # Where nothing says which units are the task force's, named units of it come out of all.
        if ahead or not terms.wanted:
            behind = {n: excess(incident.plan.ground(own), ahead.get(n, {})) for n, own in offers.items()}
            offers = {name: excess(own, behind[name]) for name, own in offers.items()}
    left, plan = dispatched_by(incident, terms.force, top), incident.plan
    unreported = {
        n for n in left if not plan.is_group(n) and not any(g in reports for g in plan.ancestors(n))
    }
    names = [name for name in plan.walk(top or plan.name) if name in offers or name in unreported]
    whole = {n: add([offers.get(n, {}), excess(left.get(n, {}), offers.get(n, {}))]) for n in names}
    receiving = departments_serving(plan, terms.destination)
    receiving += incident.receiving if terms.prefecture == plan.name else []
    return {name: terms.covered(own) for name, own in whole.items() if name not in receiving}


def _task_force_offers(incident: Incident, terms: OrderTerms) -> Shares:
    reports = roll_up(incident, Stage.AVAILABLE, terms.force).offers()
    if terms.force == BATTALION:
        return task_force_parts(incident, terms.prefecture, reports)
    return {name: count.task_force for name, count in reports.items() if count.task_force}


def draft_shares(incident: Incident, terms: OrderTerms) -> Shares:
    """Split an order on these terms. Units on their way home are turned back only if no others are free."""
    standing, offers = incident.order_book.orders.get(terms.force), offers_for(incident, terms)
    kept = in_force(incident, standing) if standing else {}
    if terms.keeps_shares:
        return kept
    tours = present_tours(incident, terms.force)
    returning = _summed_up(incident.plan, {name: tour.returning for name, tour in tours.items()})
    serving, free = (
        {name: excess(own, returning.get(name, {})) for name, own in some.items()}
        for some in (dispatched_by(incident, terms.force), offers)
    )
    # Once units are back, or on their way, a share that stands comes before any sent beyond theirs.
    claims = (kept, serving) if any(tour.done for tour in tours.values()) else (serving, kept)
    return allocate(offers, terms.wanted, terms.adjusted, *claims, free)


def draft_order(incident: Incident, terms: OrderTerms, now: datetime) -> Ordered:
    """Return the order that `terms` would make if it were issued now."""
    standing, shares = incident.order_book.orders.get(terms.force), draft_shares(incident, terms)
    unused = dict(shares)
    out = {name: terms.covered(t.out.by_kind) for name, t in present_tours(incident, terms.force).items()}
    recalled = {name: excess(own, take(incident.plan, unused, name, own)) for name, own in out.items()}
    if terms.keeps_shares:
        recalled = {name: t.returning for name, t in present_tours(incident, terms.force).items()}
    ahead = shares if terms.task_force_only else _task_force_offers(incident, terms)
    return Ordered(
        number=incident.order_book.orders_issued + 1,
        terms=replace(terms, keeps_shares=False),
        shares=shares,
        shortfall=excess(terms.wanted or {}, add(shares.values())),
        task_force=_task_force(incident.plan, shares, ahead, standing),
        issued_at=now,
        clock_from=_clock_from(incident, terms, now),
        recalled={name: units for name, units in recalled.items() if units},
        relief=incident.relief.number,
        leaves_at=incident.relief.leaves_at,
        moves_all=bool(incident.earlier and incident.superior),
        quake_at=(standing and standing.quake_at) or _quake_at(incident),
    )


def _quake_at(incident: Incident) -> datetime:
    return (incident.decision and incident.decision.facts.origin) or incident.opened_at


def _task_force(plan: Plan, shares: Shares, ahead: Shares, standing: Ordered | None) -> Shares:
    """Return the part of each share that is on offer as the task force, or was already ordered as one."""
    ordered = standing.task_force if standing else {}
    parts = {
        name: within(ahead.get(name) or ordered.get(name, {}), plan.ground(share))
        for name, share in shares.items()
    }
    return {name: part for name, part in parts.items() if part}


def _clock_from(incident: Incident, terms: OrderTerms, now: datetime) -> datetime:
    """Return the time from which the order's time limits run. In a rapid dispatch that is the quake."""
    standing, decision = incident.order_book.orders.get(terms.force), incident.decision
    if incident.earlier or (standing and not in_force(incident, standing)):
        return now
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


def not_yet_sent(incident: Incident) -> list[str]:
    """Return the nodes with a share in force in the present wave of which nothing is known to be out."""
    out = still_out(incident)
    ordered = [
        name
        for force, order in incident.order_book.orders.items()
        for name in in_force(incident, order)
        if name not in incident.sheet(Stage.DISPATCHED, force) or _ordered_since_its_count(incident, name)
    ]
    ordered += [name for name in incident.nation.assignments if all_ordered(incident, name)]
    return [name for name in ordered if out.keys().isdisjoint(incident.plan.overlapping(name))]


def recalled_within(incident: Incident, name: str, force: str) -> ByKind:
    recalled = order.recalled if (order := incident.order_book.orders.get(force)) else {}
    return add(units for node, units in recalled.items() if incident.plan.contains(name, node))


def shares_within(plan: Plan, order: Ordered, name: str) -> Shares:
    return {node: order.shares[node] for node in plan.walk(name) if node in order.shares}


def as_ordered(incident: Incident, order: Ordered, name: str) -> Count:
    """Return a node's share as a count, together with any units that have left apart from the order.

    The number of people is known only if those units are exactly what the node reported as available.
    """
    sent = incident.sheet(Stage.DISPATCHED, order.terms.force).get(name)
    left = sent.report.count.by_kind if sent else {}
    share = order.with_recalled(name) | order.terms.apart(left)
    filed = incident.sheet(Stage.AVAILABLE, order.terms.force).get(name)
    if filed and (offered := filed.report.count).by_kind == share:
        return Count(share, offered.people, offered.people_by_kind)
    if sent and order.recalled and left == share:
        return sent.report.count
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
