"""The order that a decision suggests. Only a person issues it."""

from dataclasses import replace

from bot.plan.criteria import Unit
from bot.plan.model import BATTALION
from bot.rules.counts import ByKind, add
from bot.rules.dispatch.action_plans import under_action_plan, usual_basis
from bot.rules.dispatch.decision import GROUND, Action
from bot.rules.events import OrderTerms
from bot.rules.formation import standard_formation, task_force_parts
from bot.rules.incident import Incident
from bot.rules.rollup import roll_up


def drafted_terms(incident: Incident) -> OrderTerms | None:
    if incident.order_book.drafting and incident.nation.directed:
        return incident.nation.directed
    decision = incident.decision
    if not (incident.order_book.drafting and decision and decision.destinations):
        return None
    prefecture, standing = decision.destinations[0], incident.order_book.orders.get(BATTALION)
    terms = OrderTerms(prefecture, prefecture, usual_basis(incident))
    terms = under_action_plan(incident.action_plan, incident.plan.name, terms)
    units = set(decision.units(Action.GO, Action.HOLD) or decision.units(Action.PREPARE))
    ordered: ByKind = {}
    if standing and standing.terms.prefecture == prefecture:
        # A raised decision adds to the standing order, and takes back nothing that a person has ordered.
        terms, ordered = replace(standing.terms, adjusted={}), add(standing.shares.values())
        if incident.plan.ground(ordered):
            units.add(Unit.TASK_FORCE if terms.task_force_only else Unit.BATTALION)
    terms = replace(terms, wanted=None, task_force_only=False, without=())
    return terms if decision.action_plan else _for_units(incident, terms, units, ordered)


def _for_units(incident: Incident, terms: OrderTerms, units: set[Unit], ordered: ByKind) -> OrderTerms:
    """Narrow the terms to these units. One that goes by itself is the kind of the same name."""
    kinds = [kind.key for kind in incident.plan.kinds]
    ground = [] if units.isdisjoint(GROUND) else incident.plan.ground(dict.fromkeys(kinds, 1))
    terms = replace(terms, without=tuple(k for k in kinds if k not in {*ground, *units, *ordered}))
    if Unit.BATTALION in units or Unit.TASK_FORCE not in units:
        return terms
    reports = roll_up(incident).offers()
    usual = incident.plan.criteria.edition.advance_party
    if not (usual or task_force_parts(incident, terms.prefecture, reports)):
        formation = standard_formation(incident.plan, incident.disaster)
        usual = formation.task_force if formation else {}
    available = terms.covered(add(count.by_kind for count in reports.values()))
    wanted = add([usual, *incident.plan.by_branch(available).values()]) if usual else None
    return replace(terms, task_force_only=True, wanted=wanted)
