"""What each assignment still gives its destination."""

from bot.plan.model import BATTALION
from bot.rules.counts import ByKind, add, excess, within
from bot.rules.deployment.convoys import withdrawing
from bot.rules.incident import Incident
from bot.rules.national.contingents import battalion_tours, shares
from bot.rules.national.record import Assignment


def serving(incident: Incident, sender: str) -> dict[Assignment, ByKind]:
    """Return a sender's shares without the units whose convoy has withdrawn, which meet no need."""
    tier, own = incident.parts.get(sender, incident), shares(incident, sender)
    if not (own and tier.deployment.gone):
        return own
    sent = battalion_tours(incident, sender)
    leaving = add(within(excess(withdrawing(tier, t), t.returning), t.serving) for t in sent)
    return {
        each: excess(share, leaving) if each.contingent == BATTALION else share for each, share in own.items()
    }


def out_serving(incident: Incident, sender: str) -> ByKind:
    """Return a sender's units that are out and not done, with those that left in a convoy uncounted."""
    return add(tour.serving for tour in battalion_tours(incident, sender))
