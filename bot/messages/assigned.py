"""The parts of a briefing that differ when its order is one of the agency's assignments."""

from dataclasses import replace
from typing import Any

from bot.plan.model import BATTALION
from bot.rules.allocation import as_ordered, shares_within
from bot.rules.counts import add, excess
from bot.rules.deployment.record import Milestone
from bot.rules.events import Ordered
from bot.rules.incident import Incident
from bot.rules.national.contingents import all_ordered, escorts, of_contingent, sent_by, start_of
from bot.rules.national.travel import drives, flies


def assigned_details(incident: Incident, order: Ordered, name: str) -> dict[str, Any]:
    """Return the fields of a `Briefing` that differ for an assignment.

    A dispatched count covers all contingents, so `in_full` keeps the others that have already left.
    """
    contingent, sent, whole = order.terms.contingent, sent_by(incident, name), all_ordered(incident, name)
    own = of_contingent(incident.plan, whole.shares[name], contingent) if whole else {}
    by_itself, deployment = name not in incident.parts, incident.deployment
    gone = [c for c in deployment.gone.values() if contingent == BATTALION and name in c.parts]
    gone = [c for c in gone if deployment.carried(c) or c.name not in deployment.unloaded]
    share = add(shares_within(incident.plan, order, name).values())
    with_the_rest = replace(order, shares={name: sent | own})
    sails = contingent == BATTALION and not order.terms.by_air
    return {
        "dispatched": share if own and not excess(own, sent) else {},
        "in_full": as_ordered(incident, with_the_rest, name) if by_itself and own else None,
        "start": start_of(incident, name)
        if by_itself and not gone and drives(incident, name, contingent)
        else "",
        "crossing": incident.nation.crossings.get(name) if sails else None,
        "flies": flies(incident, name, contingent),
        "escorts": escorts(incident, name) if contingent == BATTALION else {},
        "mounted": not by_itself,
        "left": bool(gone),
        "at_work": any(deployment.of(c.name).has(Milestone.ON_SCENE) for c in gone),
    }
