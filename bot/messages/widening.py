"""How an order for all available units goes beyond the narrower one before it, for its preview."""

from dataclasses import dataclass

from bot.rules.allocation import draft_shares
from bot.rules.counts import ByKind, add, excess
from bot.rules.events import Ordered, OrderTerms
from bot.rules.incident import Incident


@dataclass(frozen=True)
class Widening:
    was: OrderTerms
    before: ByKind
    more: ByKind
    in_place: bool
    """Whether the narrower order stands and has this destination, so that its heading alone can change."""


def widening(
    incident: Incident, order: Ordered, was: OrderTerms | None, standing: Ordered | None
) -> Widening | None:
    """Return what the order adds by lifting a limit of the terms before it, or None if it lifts none."""
    terms = order.terms
    if was is None or was.force != terms.force or terms.wanted is not None:
        return None
    lifts_task_force = was.task_force_only and not terms.task_force_only
    if not (lifts_task_force or was.wanted is not None or set(was.without) - set(terms.without)):
        return None
    before = add((standing.shares if standing else draft_shares(incident, was)).values())
    more = excess(add(order.shares.values()), before)
    in_place = standing is not None and was.destination == terms.destination
    return Widening(was, before, more, in_place) if before and (more or lifts_task_force) else None
