"""Divides what each prefecture reports among its assignments. Every unit is in at most one."""

from dataclasses import replace

from bot.plan.model import BATTALION, Plan
from bot.plan.schemes import National
from bot.rules.counts import ByKind, Stage, add, excess, largest, within
from bot.rules.deployment.account import done_within, tours, whole_account
from bot.rules.deployment.tour import Tour
from bot.rules.dispatch.action_plans import under_action_plan
from bot.rules.events import Ordered, OrderTerms
from bot.rules.incident import Incident
from bot.rules.national.record import AIR, AMBULANCE, ASSEMBLY_PLACE, HUB, Assignment
from bot.rules.rollup import roll_up

Assignments = tuple[Assignment, ...]


def national(plan: Plan) -> National:
    assert plan.national is not None
    return plan.national


def of_contingent(plan: Plan, by_kind: ByKind, contingent: str) -> ByKind:
    return {kind: n for kind, n in by_kind.items() if national(plan).contingent_of(kind) == contingent}


def beside_battalion(plan: Plan, by_kind: ByKind) -> ByKind:
    return excess(by_kind, of_contingent(plan, by_kind, BATTALION)) if plan.national else {}


def assigned_apart(tier: Incident, by_kind: ByKind) -> ByKind:
    """Return those of a mounted prefecture's units that the agency has sent apart from its battalion."""
    if (top := tier.superior) is None:
        return {}
    sent = (share for each, share in shares(top, tier.plan.name).items() if each.contingent != HUB)
    return within(by_kind, beside_battalion(top.plan, add(sent)))


def escorts(incident: Incident, sender: str) -> dict[str, ByKind]:
    """Return the units that a sender has reported of each force that goes with its battalion."""
    forces = national(incident.plan).with_battalion
    reported = {force: roll_up(incident, force=force, top=sender).count.by_kind for force in forces}
    return {force: by_kind for force, by_kind in reported.items() if by_kind}


def retained(incident: Incident, sender: str) -> int:
    return incident.nation.retained.get(sender, incident.plan.by_name[sender].retained)


def sent_by(incident: Incident, sender: str) -> ByKind:
    """Return the units that a prefecture has reported as sent, in any wave, and that are not done."""
    tier = incident.parts.get(sender, incident)
    waves = [roll_up(wave, Stage.DISPATCHED, top=sender).count.by_kind for wave in tier.waves]
    return excess(add(waves), add(done_within(wave, sender, BATTALION) for wave in tier.waves))


def battalion_tours(incident: Incident, sender: str) -> list[Tour]:
    tier = incident.parts.get(sender, incident)
    return [t for t in tours(tier) if t.force == BATTALION and tier.plan.contains(sender, t.node)]


def finished(incident: Incident, sender: str) -> set[str]:
    """Return the sender's contingents that went and are now all home or returning, with no relief to come."""
    tier = incident.parts.get(sender, incident)
    if not tier.deployment.has_returns:
        return set()
    own = battalion_tours(incident, sender)
    went, serving = (
        {national(incident.plan).contingent_of(kind) for kind in add(units)}
        for units in ((t.sent.by_kind for t in own), (t.serving for t in own))
    )
    relieving = tier.earlier and all(tour.relief != tier.relief.number for tour in own)
    return went - serving - ({BATTALION} if relieving else set())


def in_effect(incident: Incident, sender: str) -> Assignments:
    """Return the sender's assignments, without those whose units have finished."""
    own = incident.nation.assignments.get(sender, ())
    over = finished(incident, sender) if own else set()
    return tuple(each for each in own if each.contingent not in over)


def all_in_effect(incident: Incident) -> dict[str, Assignments]:
    return {sender: own for sender in incident.nation.assignments if (own := in_effect(incident, sender))}


def battalion_unreported(incident: Incident, sender: str) -> bool:
    """Return whether the sender is silent, or has reported only the units that the deadline asks for."""
    own = roll_up(incident, top=sender)
    by_kind = own.count.by_kind
    return (
        not of_contingent(incident.plan, by_kind, BATTALION)
        if by_kind
        else own.has_missing or not own.answered
    )


def offered(incident: Incident, sender: str) -> ByKind:
    """Return the units that a prefecture can send, less the helicopters that stay behind.

    Units that are out count, whatever has been reported since. Those that come home ahead of the rest of
    their contingent are left out, or its assignment would send them again.
    """
    free = excess(roll_up(incident, top=sender).count.by_kind, {AIR: retained(incident, sender)})
    tier, over = incident.parts.get(sender, incident), finished(incident, sender)
    done = done_within(tier, sender, BATTALION)
    early = {k: n for k, n in done.items() if national(incident.plan).contingent_of(k) not in over}
    return largest(excess(free, early), sent_by(incident, sender))


def deal(plan: Plan, pool: ByKind, assignments: Assignments) -> dict[Assignment, ByKind]:
    """Divide the pool of units among the assignments.

    Assignments for a stated number of units are served first, in the order given.
    """
    dealt = {}
    for each in sorted(assignments, key=lambda each: each.units is None):
        own = of_contingent(plan, pool, each.contingent)
        dealt[each] = own if each.units is None else within({each.contingent: each.units}, own)
        pool = excess(pool, dealt[each])
    return {each: dealt[each] for each in assignments}


def shares(incident: Incident, sender: str) -> dict[Assignment, ByKind]:
    assignments = in_effect(incident, sender)
    return deal(incident.plan, offered(incident, sender), assignments) if assignments else {}


def unassigned(incident: Incident, sender: str) -> ByKind:
    """Return the sender's units that have no destination.

    These include a battalion that is only heading for its wide-area base. A struck sender has none,
    and units that were recalled are not free until they are home.
    """
    if sender in incident.struck:
        return {}
    placed = add(share for each, share in shares(incident, sender).items() if each.destination)
    recalled = (contingent for name, contingent in incident.nation.recalled if name == sender)
    out = (
        add(tour.out.by_kind for tour in whole_account(incident, sender)) if incident.nation.recalled else {}
    )
    homeward = add(of_contingent(incident.plan, out, contingent) for contingent in recalled)
    return excess(offered(incident, sender), largest(placed, homeward))


def changed(plan: Plan, standing: Assignments, change: Assignment) -> Assignments:
    """Return a sender's assignments after one change, in the plan's order of priority."""

    def stays(old: Assignment) -> bool:
        one_place = change.units is not None and (change.destination or change.units)
        return old.contingent != change.contingent or bool(
            one_place and old.destination != change.destination
        )

    kept = [*filter(stays, standing), *([change] if change.units != 0 else [])]
    return tuple(sorted(kept, key=lambda each: national(plan).rank(each.contingent)))


def terms_of(incident: Incident, assignment: Assignment) -> OrderTerms:
    contingent, destination = assignment.contingent, assignment.destination
    terms = OrderTerms(
        prefecture=assignment.sender if contingent == HUB else destination,
        destination=ASSEMBLY_PLACE if assignment.to_assembly else assignment.town or destination,
        camp=assignment.camp,
        note=assignment.note,
        by_air=assignment.by_air,
        basis=assignment.basis,
        staging_base=assignment.staging_base,
        wanted={AMBULANCE if contingent == HUB else contingent: assignment.units}
        if assignment.units
        else None,
    )
    if contingent == BATTALION:
        terms = under_action_plan(incident.action_plan, assignment.sender, terms)
    return replace(terms, contingent=contingent)


def as_order(incident: Incident, assignment: Assignment, share: ByKind) -> Ordered:
    terms, at = terms_of(incident, assignment), assignment.issued_at or incident.opened_at
    share = terms.wanted or {} if assignment.contingent == HUB else share
    return Ordered(
        assignment.number, terms, {assignment.sender: share}, excess(terms.wanted or {}, share), {}, at, at
    )


def orders_to(incident: Incident, sender: str) -> list[Ordered]:
    """Return each of a sender's assignments as the order that it now amounts to.

    The code that handles orders can then handle assignments too.
    """
    return [as_order(incident, each, share) for each, share in shares(incident, sender).items()]


def all_ordered(incident: Incident, sender: str) -> Ordered | None:
    """Return a sender's assignments merged into one order, to compare with what it reports as sent."""
    orders = [order for order in orders_to(incident, sender) if order.terms.contingent != HUB]
    latest = max(orders, key=lambda order: order.number, default=None)
    if latest is None:
        return None
    done = {} if sender in incident.parts else done_within(incident, sender, BATTALION)
    shares = {sender: add(order.shares[sender] for order in orders)}
    return replace(latest, shares=shares, recalled={sender: done} if done else {})


def battalion_order(incident: Incident, sender: str) -> Ordered | None:
    return next((order for order in orders_to(incident, sender) if order.terms.contingent == BATTALION), None)


def start_of(incident: Incident, sender: str) -> str:
    """Return where a sender's road begins: its own prefecture, or the entrance after its ferry crossing."""
    crossing = incident.nation.crossings.get(sender)
    return crossing.entrance if crossing else sender
