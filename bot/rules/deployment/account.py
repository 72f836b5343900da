"""The account of units: which node sent what in which wave, and how much is out, returning or home.

Orders, convoys, the status and the forms all take these figures from here.
"""

from collections.abc import Container, Iterable
from dataclasses import replace

from bot.rules.counts import ByKind, Count, Stage, add, excess, part_of, total
from bot.rules.deployment.record import Part, ToursClosed
from bot.rules.deployment.returns import take
from bot.rules.deployment.tour import Tour
from bot.rules.incident import Incident
from bot.rules.rollup import roll_up


def deployed(incident: Incident, force: str) -> dict[str, Count]:
    """Return what each node sent in the incident's present wave: its count, and any `_taken_as_ordered`."""
    sent = roll_up(incident, Stage.DISPATCHED, force).offers()
    for node, units in _taken_as_ordered(incident, force).items():
        sent[node] = total([sent.get(node, Count()), Count(units, people=None)])
    return {node: count for node, count in sent.items() if count.units}


def _taken_as_ordered(incident: Incident, force: str) -> dict[str, ByKind]:
    """Return the units that left with a convoy and that no count covers."""
    plan, deployment = incident.plan, incident.deployment
    answered, found = incident.sheet(Stage.DISPATCHED, force), dict[str, ByKind]()
    for convoy in deployment.gone_in(incident.relief.number, force):
        for node, part in deployment.carried(convoy).items():
            unanswered = answered.keys().isdisjoint([node, *plan.ancestors(node)])
            if unanswered or (convoy.name, node) in deployment.uncounted:
                found[node] = add([found.get(node, {}), part])
    for group in filter(plan.is_group, list(found)):  # its members' own counts are a part of its share
        tally = roll_up(incident, Stage.DISPATCHED, force, group)
        complete = tally.members_complete or (Stage.DISPATCHED, group) in incident.counts.confirmed
        if not tally.filed:
            found[group] = {} if complete else excess(found[group], tally.count.by_kind)
    return {node: units for node, units in found.items() if units}


def tours(incident: Incident) -> list[Tour]:
    """Return the open tours of this tier's own nodes, the earliest wave first."""
    deployment, number = incident.deployment, incident.relief.number
    for wave in incident.waves:
        if wave.relief.number not in deployment.tours:
            found = [tour for force in wave.plan.forces for tour in _tours(wave, force.key)]
            deployment.tours[wave.relief.number] = found
    return [tour for relief, own in sorted(deployment.tours.items()) if relief <= number for tour in own]


def present_tours(incident: Incident, force: str) -> dict[str, Tour]:
    """Return each node's tour in the incident's present wave."""
    return {t.node: t for t in tours(incident) if (t.relief, t.force) == (incident.relief.number, force)}


def whole_account(incident: Incident, within: str | None = None) -> list[Tour]:
    """Return every tour, open or closed, of one node or of all. A mounted prefecture's go under its name."""
    returns = incident.deployment.returns
    own = [*(Tour(p.relief, p.force, p.node, p.count, p.count) for p in returns.closed), *tours(incident)]
    own += [replace(t, node=name) for name, part in incident.parts.items() for t in whole_account(part)]
    return [tour for tour in own if within is None or incident.plan.contains(within, tour.node)]


def still_out(incident: Incident, force: str | None = None) -> dict[str, Count]:
    """Return what each node has away now, over all waves."""
    return by_node(t for t in whole_account(incident) if force in (None, t.force))


def by_node(some: Iterable[Tour]) -> dict[str, Count]:
    out: dict[str, Count] = {}
    for tour in some:
        if tour.out.units:
            out[tour.node] = total([out.get(tour.node, Count()), tour.out])
    return out


def is_home(incident: Incident, node: str) -> bool:
    """Return whether the node, or the group that it went with, has sent units and has none out."""
    own = [tour for tour in whole_account(incident) if incident.plan.overlaps(node, tour.node)]
    return bool(own) and not any(tour.out.units for tour in own)


def done_within(incident: Incident, name: str, force: str) -> ByKind:
    """Return the units of a node's present wave that are home or on their way there."""
    if not incident.deployment.has_returns:
        return {}
    own = present_tours(incident, force).values()
    return add(tour.done for tour in own if incident.plan.contains(name, tour.node))


def closing(ended: Iterable[Tour], kinds: Container[str] | None = None) -> ToursClosed | None:
    """Return the event that closes the tours of these units that are home, or None if none is."""
    parts, out = [], set()
    for tour in ended:
        home = {kind: n for kind, n in tour.home.by_kind.items() if kinds is None or kind in kinds}
        parts += [Part(tour.relief, tour.force, tour.node, part_of(tour.home, home))] if home else []
        out |= {tour.node} if home != tour.sent.by_kind else set()
    emptied = tuple(dict.fromkeys(part.node for part in parts if part.node not in out))
    return ToursClosed(tuple(parts), emptied) if parts else None


def _tours(wave: Incident, force: str) -> list[Tour]:
    plan, returns, sheet = wave.plan, wave.deployment.returns, (wave.relief.number, force)
    assumed, arrived = _taken_as_ordered(wave, force), returns.home(sheet)
    home = {node: count.by_kind for node, count in arrived.items()}
    called_home = dict(returns.called_home.get(sheet, {}))
    found = []
    for node, sent in deployed(wave, force).items():
        if node in wave.parts:
            continue
        back = take(plan, home, node, sent.by_kind)
        if sheet[0] == 1 and not returns.wholly.isdisjoint([node, *plan.ancestors(node)]):
            back = sent.by_kind
        stated = arrived.get(node)
        count = stated if stated and sent.by_kind != back == stated.by_kind else part_of(sent, back)
        returning = excess(take(plan, called_home, node, sent.by_kind), back)
        found.append(Tour(*sheet, node, sent, count, returning, assumed=node in assumed))
    return found
