"""The battalions as the agency's convoys, and the units that go apart from them."""

from bot.plan.model import BATTALION
from bot.rules.counts import ByKind
from bot.rules.deployment.record import Convoy
from bot.rules.incident import Incident
from bot.rules.national.contingents import battalion_order, start_of


def sent_apart(incident: Incident, by_kind: ByKind) -> ByKind:
    """Those of a mounted prefecture's units that go by an order of the agency's own."""
    assigned = incident.superior.nation.assignments.get(incident.plan.name, ()) if incident.superior else ()
    return {kind: n for kind, n in by_kind.items() if any(each.contingent == kind for each in assigned)}


def battalions(incident: Incident) -> list[Convoy]:
    """In the agency's tier each prefecture's is one convoy. A mounted prefecture has its own."""
    word = incident.plan.force(BATTALION).ja
    return [
        Convoy(sender + word, BATTALION, word, sender, order.shares, start_of(incident, sender))
        for sender in incident.nation.assignments
        if sender not in incident.parts and sender + word not in incident.deployment.gone
        if (order := battalion_order(incident, sender))
    ]
