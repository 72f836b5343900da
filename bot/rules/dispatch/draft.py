"""The order that a decision suggests. Only a person issues it."""

from dataclasses import replace

from bot.plan.criteria import Unit
from bot.plan.model import BATTALION
from bot.rules.counts import ByKind
from bot.rules.dispatch.action_plans import under_action_plan, usual_basis
from bot.rules.dispatch.decision import GROUND, Action
from bot.rules.events import OrderTerms
from bot.rules.formation import standard_formation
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
    if standing and standing.terms.prefecture == prefecture:
        terms = replace(standing.terms, wanted=None, adjusted={}, task_force_only=False)
    called, available = decision.units(Action.GO, Action.HOLD, Action.PREPARE), roll_up(incident).count
    ground = decision.rapid or [unit for unit in called if unit in GROUND]
    if not ground:
        kinds = {kind: n for kind, n in available.by_kind.items() if any(unit in kind for unit in called)}
        return replace(terms, wanted=kinds)
    if Unit.BATTALION in ground:
        return terms
    if available.task_force:
        return replace(terms, task_force_only=True)
    usual = _usual_task_force(incident)
    return replace(terms, wanted=usual, task_force_only=usual is not None)


def _usual_task_force(incident: Incident) -> ByKind | None:
    formation = standard_formation(incident.plan, incident.disaster)
    return incident.plan.criteria.edition.advance_party or (formation and formation.task_force) or None
