"""Works out which departments have sent units, and which are still out."""

from bot.rules.counts import Count, Stage, add, total
from bot.rules.incident import Incident
from bot.rules.rollup import roll_up


def deployed(incident: Incident, force: str) -> dict[str, Count]:
    """Return what each node reported as sent.

    A node that never reported, but left with a convoy, is taken to have sent what was ordered.
    """
    plan, reported = incident.plan, roll_up(incident, Stage.DISPATCHED, force).offers()
    assumed: dict[str, Count] = {}
    for convoy in incident.deployment.gone.values():
        for node, part in convoy.parts.items():
            if convoy.force == force and reported.keys().isdisjoint(plan.overlapping(node)):
                assumed[node] = Count(add([assumed.get(node, Count()).by_kind, part]), people=None)
    return {node: count for node, count in (reported | assumed).items() if count.units}


def still_out(incident: Incident, force: str | None = None) -> dict[str, Count]:
    out: dict[str, Count] = {}
    for key in [force] if force else [each.key for each in incident.plan.forces]:
        for node, count in deployed(incident, key).items():
            if node not in incident.parts and not is_home(incident, node):
                out[node] = total([out.get(node, Count()), count])
    below = {name: still_out(part, force) for name, part in incident.parts.items()}
    return out | {name: total(own.values()) for name, own in below.items() if own}


def is_home(incident: Incident, node: str) -> bool:
    return any(name in incident.deployment.home for name in (node, *incident.plan.ancestors(node)))
