"""Splits an order among those who reported."""

from collections.abc import Mapping
from datetime import datetime

from bot.rules.counts import ByKind, Stage, add, excess
from bot.rules.events import Ordered, OrderTerms
from bot.rules.incident import Incident
from bot.rules.posts import Posts
from bot.rules.rollup import roll_up

Shares = dict[str, ByKind]


def apportion(units: int, weights: Mapping[str, int]) -> dict[str, int]:
    """Split by largest remainder, never above a weight. Ties go to the larger weight, then the earlier."""
    whole = sum(weights.values())
    if units >= whole:
        return dict(weights)
    shares = {name: units * weight // whole for name, weight in weights.items()}
    ranked = sorted(weights, key=lambda name: (-(units * weights[name] % whole), -weights[name]))
    for name in ranked[: units - sum(shares.values())]:
        shares[name] += 1
    return shares


def allocate(offers: Shares, wanted: ByKind | None, adjusted: Shares, standing: Shares) -> Shares:
    """Shares already ordered (`standing`) move as little as they can: those crews may be on the road."""
    shares: Shares = {name: {} for name in offers}
    for kind in add(offers.values()):
        offered = {name: offer.get(kind, 0) for name, offer in offers.items()}
        pinned = {n: min(adjusted[n][kind], offered[n]) for n in offers if kind in adjusted.get(n, {})}
        free = {name: units for name, units in offered.items() if name not in pinned}
        if wanted is not None:
            rest = max(wanted.get(kind, 0) - sum(pinned.values()), 0)
            kept = apportion(rest, {n: min(standing.get(n, {}).get(kind, 0), free[n]) for n in free})
            more = apportion(rest - sum(kept.values()), {name: free[name] - kept[name] for name in free})
            free = {name: kept[name] + more[name] for name in free}
        for name, units in (pinned | free).items():
            if units:
                shares[name][kind] = units
    return {name: share for name, share in shares.items() if share}


def draft_order(incident: Incident, terms: OrderTerms, now: datetime) -> Ordered:
    """The order that `terms` would make if it were issued now."""
    standing = incident.orders.get(terms.force)
    offers = roll_up(incident, Stage.AVAILABLE, terms.force).offers()
    shares = allocate(offers, terms.wanted, terms.adjusted, standing.shares if standing else {})
    return Ordered(
        number=incident.orders_issued + 1,
        terms=terms,
        shares=shares,
        shortfall=excess(terms.wanted or {}, add(shares.values())),
        clock_from=standing.clock_from if standing and standing.terms.prefecture == terms.prefecture else now,
    )


def recipient(posts: Posts, name: str) -> str:
    """Who carries out a share. The prefecture has no units, so its own figure falls to the representative."""
    return posts.representative if name == posts.prefecture else posts.holder(name)


def ordered_within(incident: Incident, name: str, force: str) -> ByKind:
    order = incident.orders.get(force)
    shares = order.shares if order else {}
    return add(share for node, share in shares.items() if incident.plan.contains(name, node))


def covering_share(incident: Incident, order: Ordered, name: str) -> str | None:
    """The group above `name` that was ordered as one."""
    return next((group for group in incident.plan.ancestors(name) if group in order.shares), None)


def unmet_shares(incident: Incident) -> dict[tuple[str, str], ByKind]:
    """Force and node to the units ordered that it no longer reports and has not sent."""
    unmet = {}
    for force, order in incident.orders.items():
        available, dispatched = (roll_up(incident, stage, force) for stage in Stage)
        offered = {tally.name: tally.count.by_kind for tally in available.walk()}
        sent = {tally.name: tally.count.by_kind for tally in dispatched.walk()}
        for name, share in order.shares.items():
            if (short := excess(share, offered[name])) and excess(share, sent[name]):
                unmet[force, name] = short
    return unmet
