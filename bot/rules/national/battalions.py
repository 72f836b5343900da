"""The battalions as the agency's convoys, and the units that go apart from them."""

from bot.plan.model import BATTALION
from bot.rules.counts import ByKind, add, excess
from bot.rules.deployment.account import done_within
from bot.rules.deployment.record import REINFORCEMENT, Convoy
from bot.rules.incident import Incident
from bot.rules.national.contingents import battalion_order, start_of


def sent_apart(incident: Incident, by_kind: ByKind) -> ByKind:
    """Return the part of a mounted prefecture's units that goes under the agency's own separate orders."""
    assigned = incident.superior.nation.assignments.get(incident.plan.name, ()) if incident.superior else ()
    return {kind: n for kind, n in by_kind.items() if any(each.contingent == kind for each in assigned)}


def battalions(incident: Incident) -> list[Convoy]:
    """Return a convoy for each prefecture's units that have yet to leave, in the agency's tier.

    A mounted prefecture is left out, as it has convoys of its own.
    """
    forming = (_forming(incident, name) for name in incident.nation.assignments if name not in incident.parts)
    return [convoy for convoy in forming if convoy]


def _forming(incident: Incident, sender: str) -> Convoy | None:
    """Return the battalion or, once that has left, a reinforcement of the units added since."""
    if (order := battalion_order(incident, sender)) is None:
        return None
    deployment, word, start = (
        incident.deployment,
        incident.plan.force(BATTALION).ja,
        start_of(incident, sender),
    )
    if not (gone := [convoy for convoy in deployment.gone.values() if sender in convoy.parts]):
        return Convoy(sender + word, BATTALION, word, sender, order.shares, start)
    if any(not convoy.by_kind and convoy.name not in deployment.unloaded for convoy in gone):
        return None  # it left before giving a count, so the count is its own
    carried = add(part for convoy in gone for part in deployment.carried(convoy).values())
    more = excess(order.shares[sender], excess(carried, done_within(incident, sender, BATTALION)))
    if more and not carried:  # the whole battalion goes again
        return Convoy(f"{sender}{word}{len(gone) + 1}", BATTALION, word, sender, {sender: more}, start)
    name = f"{sender}{REINFORCEMENT}{len(gone)}"
    return Convoy(name, BATTALION, REINFORCEMENT, sender, {sender: more}, start) if more else None
