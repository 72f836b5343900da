"""Divides the orders among convoys. Every unit is in exactly one."""

from dataclasses import replace
from itertools import count

from bot.plan.model import BATTALION, Plan, Wave
from bot.rules.allocation import Shares, recipient
from bot.rules.assembly import Meeting, by_wave
from bot.rules.counts import ByKind, Stage, add, excess, within
from bot.rules.deployment.record import Convoy, Milestone
from bot.rules.events import Ordered
from bot.rules.incident import Incident
from bot.rules.national.battalions import battalions
from bot.rules.national.contingents import battalion_order, beside_battalion
from bot.rules.rollup import roll_up

REINFORCEMENT = "増援隊"


def convoys(incident: Incident) -> list[Convoy]:
    """Return the convoys that have left, and then those still forming."""
    if incident.deployment.convoys is None:
        forming = [
            convoy for order in incident.order_book.orders.values() for convoy in _forming(incident, order)
        ]
        forming += battalions(incident)
        incident.deployment.convoys = [
            _led(incident, convoy) for convoy in (*incident.deployment.gone.values(), *forming)
        ]
    return incident.deployment.convoys


def order_of(incident: Incident, convoy: Convoy) -> Ordered | None:
    """Return the standing order that a convoy travels under."""
    if incident.plan.national:
        return battalion_order(incident, next(iter(convoy.parts)))
    return incident.order_book.orders.get(convoy.force)


def sent_with(incident: Incident, every: list[Convoy]) -> dict[str, ByKind]:
    """Return the units sent with each convoy, by dealing each dispatched count to its convoys in turn.

    Any units above a node's share go with its last convoy.
    """
    sent: dict[str, ByKind] = {convoy.name: {} for convoy in every}
    for force in {convoy.force for convoy in every}:
        own = [convoy for convoy in every if convoy.force == force]
        order = incident.order_book.orders.get(force)
        room = {convoy.name: dict(convoy.parts) for convoy in own}
        for node, reported in roll_up(incident, Stage.DISPATCHED, force).offers().items():
            rest = order.terms.covered(reported.by_kind) if order else reported.by_kind
            rest = excess(rest, beside_battalion(incident.plan, rest))
            joined = [c for c in own if not c.parts.keys().isdisjoint(incident.plan.overlapping(node))]
            for convoy in joined:
                taken = _take(incident.plan, room[convoy.name], node, rest)
                sent[convoy.name], rest = add([sent[convoy.name], taken]), excess(rest, taken)
            for last in joined[-1:]:
                sent[last.name] = add([sent[last.name], rest])
    return sent


def has_joined(incident: Incident, convoy: Convoy) -> bool:
    """Return whether the convoy is a task force that has joined its battalion on that one's arrival."""
    deployment = incident.deployment
    arrived = (
        deployment.of(other.name).has(Milestone.ON_SCENE)
        for other in deployment.gone.values()
        if other.force == convoy.force and not other.task_force
    )
    return convoy.task_force and convoy.name in deployment.gone and any(arrived)


def members(incident: Incident, convoy: Convoy) -> list[str]:
    return list(dict.fromkeys(recipient(incident.posts, name) for name in convoy.parts))


def _forming(incident: Incident, order: Ordered) -> list[Convoy]:
    plan, gone, force = incident.plan, incident.deployment.gone, order.terms.force
    left = dict(order.shares)
    for convoy in gone.values():
        for node, part in convoy.parts.items() if convoy.force == force else ():
            _take(plan, left, node, part)
    found: dict[str, Convoy] = {}
    waves: dict[str, int] = {}
    for node, share in left.items():
        meetings = by_wave(plan, incident.order_book.fixes, order, plan.departments_in(node)[0])
        task_force = (
            {} if any(w.task_force and w.name in gone for w in meetings) else order.task_force.get(node, {})
        )
        for wave, part in _by_wave(list(meetings), share, task_force).items():
            convoy = _convoy(incident, order, node, wave, meetings[wave])
            if convoy.name in gone:
                convoy = _reinforcement(incident, order, node, meetings, convoy)
            known = found.setdefault(convoy.name, convoy)
            deadline = max(filter(None, (known.deadline, convoy.deadline)), default=None)
            known.parts[node] = add([known.parts.get(node, {}), part])
            start = convoy.start if node == known.leader else known.start
            found[convoy.name] = replace(known, deadline=deadline, start=start)
            waves[convoy.name] = list(meetings).index(wave)
    return sorted(found.values(), key=lambda convoy: waves[convoy.name])


def _by_wave(waves: list[Wave], share: ByKind, task_force: ByKind) -> dict[Wave, ByKind]:
    parts, usual = {}, [wave for wave in waves if not wave.optional] or waves
    for wave in sorted(usual, key=lambda wave: not wave.task_force):
        if wave.task_force or wave.kinds:
            parts[wave] = (
                within(task_force, share)
                if wave.task_force
                else {k: n for k, n in share.items() if k in wave.kinds}
            )
            share = excess(share, parts[wave])
    main = next((wave for wave in usual if wave not in parts), usual[-1])
    parts[main] = add([parts.get(main, {}), share])
    return {wave: part for wave, part in parts.items() if part}


def _convoy(incident: Incident, order: Ordered, node: str, wave: Wave, meeting: Meeting) -> Convoy:
    plan, posts, force = incident.plan, incident.posts, order.terms.force
    name, leader = wave.name, wave.leader if wave.leader not in incident.struck else None
    block = [node, *plan.ancestors(node)][-2:][0]
    if not plan.force(force).assembles:
        name, leader = plan.by_name[node].short + name, recipient(posts, node)
    elif plan.convoys.by_block and force == BATTALION and not wave.task_force and block != plan.name:
        several = sum(w.force == force and not w.task_force for w in plan.waves) > 1
        name, leader = block + name * several, posts.holder(block)
    start = meeting.place.name if meeting.place else ""
    return Convoy(
        name, force, wave.name, leader or posts.representative, {}, start, meeting.time, wave.task_force
    )


def _reinforcement(
    incident: Incident, order: Ordered, node: str, meetings: dict[Wave, Meeting], missed: Convoy
) -> Convoy:
    """Return the convoy for units that were ordered after their own convoy left.

    They go with the optional wave if it was called, or else alone.
    """
    gone = incident.deployment.gone
    for wave, meeting in meetings.items():
        if wave.optional and (convoy := _convoy(incident, order, node, wave, meeting)).name not in gone:
            return convoy
    stem = REINFORCEMENT if missed.force == BATTALION else missed.name + REINFORCEMENT
    name = next(name for n in count(1) if (name := f"{stem}{n}") not in gone)
    leader = incident.posts.representative if missed.force == BATTALION else missed.leader
    deadline = missed.deadline if missed.deadline and missed.deadline > order.issued_at else None
    return replace(missed, name=name, wave=REINFORCEMENT, leader=leader, deadline=deadline, task_force=False)


def _take(plan: Plan, pool: Shares, node: str, wanted: ByKind) -> ByKind:
    """Remove `wanted` from the shares in `pool` that overlap the node, and return as much as they held."""
    taken: ByKind = {}
    for name in plan.overlapping(node):
        if held := pool.get(name):
            part = within(excess(wanted, taken), held)
            pool[name], taken = excess(held, part), add([taken, part])
    return taken


def _led(incident: Incident, convoy: Convoy) -> Convoy:
    named = incident.deployment.of(convoy.name).leader
    return replace(convoy, leader=named) if named else convoy
