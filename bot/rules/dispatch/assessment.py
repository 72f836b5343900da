"""What the facts mean for one prefecture, with each step of the reasoning."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bot.plan.criteria import WARDS_PREFECTURE, Cell, Criteria, Duty, Unit
from bot.plan.model import Plan
from bot.rules.aid.assessment import by_agreement
from bot.rules.dispatch.decision import Action, Decision, Reason
from bot.rules.dispatch.facts import Facts
from bot.rules.dispatch.triggers import Trigger, action_plan, triggers


@dataclass(frozen=True)
class Assessment:
    decision: Decision
    reasons: list[Reason]


@dataclass(frozen=True)
class _Owed:
    duty: Duty
    cell: Cell
    on_land: bool
    unclear_at_sea: bool = False

    @property
    def unsure(self) -> bool:
        at_sea = self.unclear_at_sea and self.cell.does == "go" and not self.on_land
        return self.duty.unsure or self.cell.unsure or at_sea

    @property
    def action(self) -> Action:
        return Action.GO if self.cell.does == "go" and self.on_land and not self.unsure else Action.PREPARE


def assess(plan: Plan, facts: Facts) -> Assessment:
    edition = plan.criteria.edition
    if plan.aid:
        decision, reasons = by_agreement(plan, plan.aid, facts)
    elif applies := action_plan(edition, facts):
        applied, reason = applies
        destinations = (applied.destination,) if applied.destination not in ("", plan.name) else ()
        everyone = dict.fromkeys(Unit, Action.PREPARE)
        decision = Decision(facts, everyone, action_plan=applied.key, destinations=destinations)
        reasons = [reason]
    else:
        decision, reasons = _by_table(plan.criteria, facts)
        decision, excepted = _excepted(plan, decision)
        reasons += [*excepted, *_gaps(plan.criteria, decision)]
    opening = [Reason("drill")] if facts.drill else []
    advisory = [Reason("advisory", {"name": facts.advisory})] if facts.advisory else []
    return Assessment(decision, [*opening, *reasons, *advisory])


def _by_table(criteria: Criteria, facts: Facts) -> tuple[Decision, list[Reason]]:
    actions, found = dict.fromkeys(Unit, Action.NONE), list(triggers(criteria.edition, facts))
    if not found:
        return Decision(facts, actions), [Reason("no_trigger", {"facts": facts})]
    reasons, owed = [], []
    for trigger in found:
        duties = [duty for duty in criteria.duties if duty.prefecture in trigger.stricken]
        cells = [c for c in criteria.edition.cells if (c.table, c.grade) == (trigger.table, trigger.grade)]
        own = [
            _Owed(duty, cell, trigger.on_land, criteria.edition.unclear_at_sea)
            for duty in duties
            for cell in cells
            if cell.role is duty.role
        ]
        reasons += [*trigger.reasons, *_duty_reasons(criteria, trigger, duties, own)]
        owed += own
    if len(found) > 1:
        reasons.append(Reason("several", {"grade": found[0].grade}))
    owed.sort(key=lambda each: (-each.action.strength, list(Unit).index(each.cell.unit), each.unsure))
    strongest = {each.cell.unit: each for each in reversed(owed)}
    decision = Decision(
        facts=facts,
        actions=actions | {unit: each.action for unit, each in strongest.items()},
        grade=found[0].grade,
        table=found[0].table,
        stricken=tuple(found[0].stricken),
        destinations=tuple(dict.fromkeys(each.duty.prefecture for each in owed)),
        unsure=not criteria.duties or any(each.unsure for each in strongest.values()),
    )
    return decision, reasons


def _duty_reasons(
    criteria: Criteria, trigger: Trigger, duties: list[Duty], owed: list[_Owed]
) -> list[Reason]:
    if not duties:
        return [Reason("no_duty" if criteria.duties else "no_duties", {"names": trigger.stricken})]
    reasons = []
    for role, unsure in dict.fromkeys((duty.role, duty.unsure) for duty in duties):
        alike = [duty for duty in duties if (duty.role, duty.unsure) == (role, unsure)]
        params = {"role": role, "names": [duty.prefecture for duty in alike], "unsure": unsure}
        reasons.append(Reason("duty", params | {"owed": [each for each in owed if each.duty == alike[0]]}))
    return reasons


def _excepted(plan: Plan, decision: Decision) -> tuple[Decision, list[Reason]]:
    own, felt = plan.criteria.exceptions, decision.facts.felt(plan.name)
    if own.stay_from and felt >= own.stay_from:
        stays = replace(decision, actions=dict.fromkeys(Unit, Action.STAY), destinations=(), unsure=False)
        return stays, [Reason("stay", {"intensity": felt})]
    if own.hold_from and felt >= own.hold_from and (going := decision.units(Action.GO)):
        held = replace(decision, actions=decision.actions | dict.fromkeys(going, Action.HOLD))
        return held, [Reason("hold", {"intensity": felt})]
    return decision, [Reason("phone_first")] if own.phone_first and decision.units(Action.GO) else []


def _gaps(criteria: Criteria, decision: Decision) -> Iterator[Reason]:
    """What is not known yet, where it could raise the result."""
    facts, lowest = decision.facts, criteria.edition.classes.get("III-a")
    if lowest and lowest.cities and facts.cities is None and lowest.cities in facts.intensities.values():
        yield Reason("cities_unknown")
    if lowest and lowest.wards and facts.wards is None and facts.felt(WARDS_PREFECTURE) >= lowest.wards:
        yield Reason("wards_unknown")
    if facts.unreported:
        yield Reason("unreported", {"names": facts.unreported})
