"""Suggests a destination for the units that have none. Only a person issues the suggestion."""

from collections import Counter
from datetime import datetime
from statistics import mean

from bot.plan.model import BATTALION
from bot.plan.network import Network
from bot.rules.counts import ByKind
from bot.rules.deployment.account import is_home
from bot.rules.deployment.record import CameHome
from bot.rules.dispatch.action_plans import held_until, usual_basis
from bot.rules.incident import Incident
from bot.rules.national.contingents import (
    battalion_unreported,
    finished,
    in_effect,
    national,
    of_contingent,
    start_of,
    unassigned,
)
from bot.rules.national.record import AIR, Assignment
from bot.rules.national.serving import serving
from bot.rules.rollup import roll_up
from bot.rules.routes.search import distances

_FAIRNESS = 3
"""How much more an even share of the need counts than a short drive."""
_NO_ROAD_KM = 2000
"""The distance used where there is no road.

It exceeds any drive, so that need alone decides across the sea.
"""


def wanting_help(incident: Incident) -> list[str]:
    return [name for name in incident.receiving if incident.nation.needs.get(name) != 0]


def road_km(network: Network, incident: Incident, sender: str, destination: str) -> int | None:
    start, end = (network.places[name].point for name in (start_of(incident, sender), destination))
    km = distances(network, end, incident.deployment.closures).get(start)
    return None if km is None else round(km)


def _free(incident: Incident, contingent: str, now: datetime) -> dict[str, int]:
    """Return how many of a contingent's units each sender has yet to be assigned.

    A prefecture that needs help or is held sends nothing. Nor does one that was called home or has come
    home, until it is home and has given a new count.
    """
    wanting = wanting_help(incident)
    free = {
        name: sum(of_contingent(incident.plan, unassigned(incident, name), contingent).values())
        for name in incident.plan.departments
        if name not in wanting and not _stays(incident, name, contingent)
        if not (held_until(incident, name, contingent, now) or _resting(incident, name, contingent))
    }
    return {name: units for name, units in free.items() if units}


def _stays(incident: Incident, sender: str, contingent: str) -> bool:
    """Return whether the action plan keeps the contingent home as a rule, even if no help is needed there.

    Of a priority prefecture's units, 第3章 sends those of the air, and the battalion after a hold.
    """
    if not incident.action_plan or sender not in incident.action_plan.receiving:
        return False
    return not (contingent.startswith(AIR) or (contingent == BATTALION and incident.nation.ever_held))


def _resting(incident: Incident, sender: str, contingent: str) -> bool:
    if contingent not in finished(incident, sender) and (sender, contingent) not in incident.nation.recalled:
        return False
    tier, tally = incident.parts.get(sender, incident), roll_up(incident, top=sender)
    home = [
        at
        for at, e in tier.deployment.routine
        if isinstance(e, CameHome) and e.node in tier.plan.walk(sender)
    ]
    counted = (each.filed.at for each in tally.walk() if each.filed)
    return not (home and is_home(incident, sender) and any(at > max(home) for at in counted))


def awaiting_destination(incident: Incident, now: datetime) -> dict[str, dict[str, int]]:
    """Return the number of units with no destination, by contingent in order of priority, then by sender."""
    rules = national(incident.plan)
    wanted = (contingent for contingent in rules.contingents if contingent not in rules.only_if_needed)
    return {contingent: free for contingent in wanted if (free := _free(incident, contingent, now))}


def proposal(network: Network, incident: Incident, now: datetime) -> list[Assignment]:
    waiting = awaiting_destination(incident, now).items()
    return [change for contingent, free in waiting for change in _placed(network, incident, contingent, free)]


def _placed(network: Network, incident: Incident, contingent: str, free: dict[str, int]) -> list[Assignment]:
    """Propose assignments for one contingent's free units.

    Each turn takes the sender and destination whose distance, weighted by the share of the need already met,
    is least. A stated need is served before an unknown one, and a need that is met gets no further battalion.
    The other contingents go unit by unit to the destinations with the fewest.
    """
    stated = incident.nation.needs
    usual = mean([units for units in stated.values() if units] or [sum(free.values())])
    need = {name: stated.get(name, usual) for name in wanting_help(incident)}
    load = Counter[str]()
    for sender in incident.nation.assignments:
        for each, share in serving(incident, sender).items():
            if each.contingent == contingent:
                load[each.destination] += sum((share or _to_come(incident, each)).values())
    km = {(s, d): road_km(network, incident, s, d) or _NO_ROAD_KM for s in free for d in need}

    def lot(sender: str) -> int:
        return free[sender] if contingent == BATTALION else 1

    def cost(pair: tuple[str, str]) -> float:
        return km[pair] * (1 + load[pair[1]] / need[pair[1]]) ** _FAIRNESS

    given: dict[str, Counter[str]] = {}
    while senders := [name for name in free if free[name]]:
        if contingent == BATTALION:
            short = [name for name in need if name not in stated or load[name] < need[name]]
        else:
            short = [name for name in need if load[name] == min(load[other] for other in need)]
        if not (open_to := [name for name in short if name in stated] or short):
            break
        sender, destination = min(((s, d) for s in senders for d in open_to), key=cost)
        given.setdefault(sender, Counter())[destination] += (units := lot(sender))
        load[destination] += units
        free[sender] -= units
    return [each for sender, to in given.items() for each in _assignments(incident, sender, contingent, to)]


def _to_come(incident: Incident, assignment: Assignment) -> ByKind:
    """Return the registered strength of an ordered battalion that has yet to report, or else nothing."""
    unreported = assignment.contingent == BATTALION and battalion_unreported(incident, assignment.sender)
    return incident.plan.by_name[assignment.sender].planned if unreported else {}


def _assignments(incident: Incident, sender: str, contingent: str, to: Counter[str]) -> list[Assignment]:
    """Return the assignments that send one sender's contingent to these destinations.

    A kind that is divided is assigned by number, so that each part stays as it is.
    """
    standing = in_effect(incident, sender)
    placed = {
        each.destination: each.units for each in standing if each.contingent == contingent and each.units
    }
    divided, basis = placed or len(to) > 1, usual_basis(incident)
    return [
        Assignment(sender, contingent, name, placed.get(name, 0) + units if divided else None, basis=basis)
        for name, units in to.items()
    ]
