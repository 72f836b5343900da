"""Divides the orders among convoys. Every unit is in exactly one."""

from dataclasses import replace
from itertools import count

from bot.plan.model import BATTALION, Plan, Wave
from bot.rules.allocation import recipient
from bot.rules.assembly import Meeting, by_wave, relief_name
from bot.rules.counts import ByKind, Stage, add, excess, within
from bot.rules.deployment.account import present_tours
from bot.rules.deployment.leaders import commander, leader_among, leader_of
from bot.rules.deployment.record import REINFORCEMENT, Convoy, Milestone
from bot.rules.deployment.returns import take
from bot.rules.deployment.tour import Tour
from bot.rules.events import Ordered
from bot.rules.formation import optional_part
from bot.rules.incident import Incident
from bot.rules.national.battalions import battalions
from bot.rules.national.contingents import battalion_order, beside_battalion
from bot.rules.rollup import roll_up


def convoys(incident: Incident) -> list[Convoy]:
    """Return the convoys that have left, and then those still forming."""
    deployment = incident.deployment
    if deployment.convoys is not None:
        return deployment.convoys
    forming = [
        convoy
        for wave in incident.waves
        for order in wave.order_book.orders.values()
        for convoy in _forming(wave, order)
    ]
    found = [_led(incident, each) for each in (*deployment.gone.values(), *forming, *battalions(incident))]
    if incident.relief.number == deployment.relief:  # an earlier wave does not see the later ones
        deployment.convoys = found
    return found


def order_of(incident: Incident, convoy: Convoy) -> Ordered | None:
    """Return the standing order that a convoy travels under."""
    if incident.plan.national:
        return battalion_order(incident, next(iter(convoy.parts)))
    return incident.wave(convoy.relief).order_book.orders.get(convoy.force)


def sent_with(incident: Incident, every: list[Convoy]) -> dict[str, ByKind]:
    """Return the units sent with each convoy, by dealing each dispatched count to its convoys in turn.

    Any units above a node's share go with its last convoy.
    """
    deployment = incident.deployment
    sent: dict[str, ByKind] = {convoy.name: {} for convoy in every}
    for relief, force in {(convoy.relief, convoy.force) for convoy in every}:
        wave, own = incident.wave(relief), [c for c in every if (c.relief, c.force) == (relief, force)]
        order = wave.order_book.orders.get(force)
        room = {convoy.name: deployment.carried(convoy) for convoy in own}
        for node, reported in roll_up(wave, Stage.DISPATCHED, force).offers().items():
            rest = order.terms.covered(reported.by_kind) if order else reported.by_kind
            rest = excess(rest, beside_battalion(incident.plan, rest))
            near = incident.plan.overlapping(node)
            joined = [c for c in own if not (room[c.name] or c.parts).keys().isdisjoint(near)]
            for convoy in joined:
                taken = take(incident.plan, room[convoy.name], node, rest)
                sent[convoy.name], rest = add([sent[convoy.name], taken]), excess(rest, taken)
            for last in ([c for c in joined if not c.apart] or joined)[-1:]:
                sent[last.name] = add([sent[last.name], rest])
    return sent


def at_home(incident: Incident, every: list[Convoy]) -> set[str]:
    """Return the names of the convoys that have nothing out, by dealing the units that are home to them."""
    plan, deployment, found = incident.plan, incident.deployment, set[str]()
    sheets = {(convoy.relief, convoy.force) for convoy in every} if deployment.has_returns else ()
    for relief, force in sheets:
        tours = present_tours(incident.wave(relief), force)
        home = {node: tour.home.by_kind for node, tour in tours.items()}
        for convoy in deployment.first_home(c for c in every if (c.relief, c.force) == (relief, force)):
            carried = deployment.carried(convoy)
            dealt = {node: take(plan, home, node, part) for node, part in carried.items()}
            own = [
                t for t in tours.values() if any(plan.overlaps(t.node, n) for n in carried or convoy.parts)
            ]
            # One that has left is home too if its members sent fewer than ordered, and those are.
            emptied = bool(own) and convoy.name in deployment.gone and not any(t.out.units for t in own)
            if emptied or (dealt == carried and bool(carried or convoy.name in deployment.unloaded)):
                found.add(convoy.name)
    return found


def has_joined(incident: Incident, convoy: Convoy) -> bool:
    """Return whether the convoy is a task force that has joined its battalion on that one's arrival."""
    deployment = incident.deployment
    arrived = (
        deployment.of(other.name).has(Milestone.ON_SCENE)
        for other in deployment.gone.values()
        if other.force == convoy.force and not (other.task_force or other.apart)
    )
    return convoy.task_force and convoy.name in deployment.gone and any(arrived)


def withdrawing(incident: Incident, tour: Tour) -> ByKind:
    """Return the units of a tour that are on their way home because their convoy has withdrawn."""
    plan, deployment, staying, any_left = incident.plan, incident.deployment, list[ByKind](), False
    own = deployment.gone_in(tour.relief, tour.force)
    left = {convoy.name for convoy in own if deployment.of(convoy.name).has(Milestone.WITHDRAWING)}
    home = at_home(incident, own) if left else set()
    for convoy in own if left else ():
        if any(plan.overlaps(tour.node, node) for node in convoy.parts) and convoy.name not in home:
            if convoy.name in left or has_joined(incident, convoy):
                any_left = True
            else:
                staying += [p for n, p in deployment.carried(convoy).items() if plan.overlaps(tour.node, n)]
    out = tour.out.by_kind
    return excess(out, add([*staying, beside_battalion(plan, out)])) if any_left else {}


def assembles(plan: Plan, convoy: Convoy) -> bool:
    return plan.force(convoy.force).assembles and not convoy.apart


def members(incident: Incident, convoy: Convoy) -> list[str]:
    return list(dict.fromkeys(recipient(incident.posts, name) for name in convoy.parts))


def leaders_of(incident: Incident, node: str) -> list[str]:
    """Return the leaders of the convoys that the node's units are in."""
    own = (c for c in convoys(incident) if any(incident.plan.overlaps(node, part) for part in c.parts))
    return list(dict.fromkeys(convoy.leader for convoy in own))


def _forming(incident: Incident, order: Ordered) -> list[Convoy]:
    plan, gone, force = incident.plan, incident.deployment.gone, order.terms.force
    left = {node: order.with_recalled(node) for node in order.shares}
    for convoy in incident.deployment.gone_in(order.relief, force):
        for node, part in incident.deployment.carried(convoy).items():
            take(plan, left, node, part)
    left = {node: within(rest, order.shares[node]) for node, rest in left.items()}
    found: dict[str, Convoy] = {}
    waves: dict[str, int] = {}
    starts: dict[tuple[str, str], str] = {}
    posts: dict[str, tuple[str, tuple[str, ...]]] = {}
    for node, share in left.items():
        meetings = by_wave(plan, incident.order_book.fixes, order, plan.departments_in(node)[0])
        task_force = (
            {} if any(w.task_force and w.name in gone for w in meetings) else order.task_force.get(node, {})
        )
        later = {
            wave: optional_part(incident, order.terms.prefecture, node, wave.name, order.shares[node])
            for wave in meetings
            if wave.optional and wave.name not in gone
        }
        for wave, part in _by_wave(list(meetings), plan.ground(share), task_force, later).items():
            convoy = _convoy(incident, order, node, wave, meetings[wave])
            if convoy.name in gone:
                convoy = _reinforcement(incident, order, node, meetings, convoy)
            elif (
                convoy.leader != wave.leader
            ):  # one that the plan names leads it, with or without units in it
                posts[convoy.name] = _post(plan, order, node, wave)[1:]
            starts[convoy.name, node] = convoy.start
            known = found.setdefault(convoy.name, convoy)
            deadline = max(filter(None, (known.deadline, convoy.deadline)), default=None)
            known.parts[node] = add([known.parts.get(node, {}), part])
            found[convoy.name] = replace(known, deadline=deadline)
            waves[convoy.name] = list(meetings).index(wave)
    for name, convoy in found.items():
        leader = leader_among(incident, force, convoy.parts, *posts[name]) if name in posts else convoy.leader
        found[name] = replace(convoy, leader=leader, start=starts.get((name, leader), convoy.start))
    apart = [
        _apart(incident, order, node, branch, part)
        for node, share in left.items()
        for branch, part in plan.by_branch(share).items()
    ]
    return [*sorted(found.values(), key=lambda convoy: waves[convoy.name]), *apart]


def _apart(incident: Incident, order: Ordered, node: str, branch: str, part: ByKind) -> Convoy:
    """Return the convoy of one node's command support, aircraft or boats. It has no assembly and no time."""
    plan, force = incident.plan, order.terms.force
    stem = "".join(
        [
            plan.force(force).ja * (force != BATTALION),
            relief_name(order.relief) * (order.relief > 1),
            plan.by_name[node].short + plan.branch(branch).ja,
        ]
    )
    names = (stem + f"{REINFORCEMENT}{n}" * bool(n) for n in count())
    name = next(name for name in names if name not in incident.deployment.gone)
    leader = recipient(incident.posts, node)
    return Convoy(
        name, force, plan.branch(branch).ja, leader, {node: part}, relief=order.relief, apart=branch
    )


def _by_wave(
    waves: list[Wave], share: ByKind, task_force: ByKind, later: dict[Wave, ByKind]
) -> dict[Wave, ByKind]:
    parts, usual = {}, [wave for wave in waves if not wave.optional] or waves
    for wave, part in later.items():
        parts[wave] = within(part, share)
        share = excess(share, part)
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


def _post(plan: Plan, order: Ordered, node: str, wave: Wave) -> tuple[str, str, tuple[str, ...]]:
    """Return the name of a node's convoy in one wave, the group that forms it, and who leads it by rank."""
    force = order.terms.force
    name, group, holders = wave.name, plan.name, (*filter(None, [wave.leader]), *plan.representatives)
    block = [node, *plan.ancestors(node)][-2:][0]
    by_block = plan.convoys.by_block and force == BATTALION and order.relief == 1
    if not plan.force(force).assembles:
        name, group, holders = plan.by_name[node].short + name, node, ()
    elif by_block and not wave.task_force and block != plan.name:
        several = sum(w.force == force and not (w.task_force or w.optional) for w in plan.waves) > 1
        name, group, holders = block + name * (several or wave.optional), block, plan.by_name[block].holders
    return name, group, holders


def _convoy(incident: Incident, order: Ordered, node: str, wave: Wave, meeting: Meeting) -> Convoy:
    force, (name, group, holders) = order.terms.force, _post(incident.plan, order, node, wave)
    start = meeting.place.name if meeting.place else ""
    leader = leader_of(incident, order, group, holders)
    return Convoy(name, force, wave.name, leader, {}, start, meeting.time, wave.task_force, order.relief)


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
    stem = REINFORCEMENT if (missed.force, missed.relief) == (BATTALION, 1) else missed.name + REINFORCEMENT
    name = next(name for n in count(1) if (name := f"{stem}{n}") not in gone)
    leader = commander(incident, BATTALION) if missed.force == BATTALION else missed.leader
    deadline = missed.deadline if missed.deadline and missed.deadline > order.issued_at else None
    return replace(missed, name=name, wave=REINFORCEMENT, leader=leader, deadline=deadline, task_force=False)


def _led(incident: Incident, convoy: Convoy) -> Convoy:
    named = incident.deployment.of(convoy.name).leader
    return replace(convoy, leader=named) if named else convoy
