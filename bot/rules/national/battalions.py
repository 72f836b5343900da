"""The battalions as the agency's convoys, and the units that go apart from them."""

from bot.plan.model import BATTALION
from bot.rules.counts import ByKind
from bot.rules.deployment.record import Convoy
from bot.rules.incident import Incident
from bot.rules.national.contingents import battalion_order, start_of


def sent_apart(incident: Incident, by_kind: ByKind) -> ByKind:
    """Return the part of a mounted prefecture's units that goes under the agency's own separate orders."""
    assigned = incident.superior.nation.assignments.get(incident.plan.name, ()) if incident.superior else ()
    return {kind: n for kind, n in by_kind.items() if any(each.contingent == kind for each in assigned)}


def battalions(incident: Incident) -> list[Convoy]:
    """Return one convoy for each prefecture's battalion that has yet to leave, in the agency's tier.

    A mounted prefecture is left out, as it has convoys of its own.
    """
    word = incident.plan.force(BATTALION).ja
    return [
        Convoy(sender + word, BATTALION, word, sender, order.shares, start_of(incident, sender))
        for sender in incident.nation.assignments
        if sender not in incident.parts and sender + word not in incident.deployment.gone
        if (order := battalion_order(incident, sender))
    ]
