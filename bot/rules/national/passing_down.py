"""Checks whether a mounted prefecture's own order says what the agency's order does."""

from dataclasses import dataclass
from datetime import datetime

from bot.plan.model import BATTALION
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident, Phase


@dataclass(frozen=True)
class Gap:
    """A mismatch between the agency's order and a mounted prefecture's own. Either may be absent."""

    prefecture: str
    directed: OrderTerms | None
    own: OrderTerms | None


def gap_in(tier: Incident) -> Gap | None:
    """Return how a mounted prefecture's order differs from the agency's, or None if they agree.

    The prefecture may add a staging base where the agency named none.
    """
    directed, own = (
        tier.nation.directed,
        order.terms if (order := tier.latest_order(BATTALION)) else None,
    )
    if directed and own:
        same = _course(directed) == _course(own) and directed.staging_base in ("", own.staging_base)
    else:
        same = directed is own
    running = tier.superior is not None and tier.phase is Phase.ACTIVE
    return Gap(tier.plan.name, directed, own) if running and not same else None


def _course(terms: OrderTerms) -> tuple[str, bool]:
    return terms.prefecture or terms.destination, terms.by_air


def gaps(top: Incident) -> dict[str, Gap]:
    return {name: gap for name, part in top.parts.items() if (gap := gap_in(part))}


def not_passed_down(top: Incident, directed_by: datetime) -> list[str]:
    """Return the mounted prefectures still out of step with an order given by `directed_by`."""
    return [name for name in gaps(top) if (at := top.parts[name].nation.directed_at) and at <= directed_by]
