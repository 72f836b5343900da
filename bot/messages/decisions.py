"""A decision as JSON, and as the command that would make it again."""

from typing import Any

from bot.clock import JAPAN
from bot.messages.briefing import iso
from bot.messages.message import Button, Message
from bot.plan.criteria import WARDS, Intensity
from bot.plan.model import Plan
from bot.plan.prompts import Moment
from bot.rules.dispatch.assessment import Assessment
from bot.rules.dispatch.decision import Action, Decision, rapid_deadlines
from bot.rules.dispatch.facts import Facts


def decision_data(plan: Plan, decision: Decision) -> dict[str, Any]:
    return {
        "drill": decision.facts.drill,
        "class": decision.grade,
        "table": decision.table,
        "stricken": list(decision.stricken),
        "action_plan": decision.action_plan,
        **{unit.value: action.value for unit, action in decision.actions.items()},
        "check": decision.unsure,
        "origin": iso(decision.facts.origin),
        "depart_by": {wave: iso(time) for wave, time in rapid_deadlines(plan, decision).items()},
    }


def about(key: str, plan: Plan, assessment: Assessment, **params: object) -> Message:
    decision = assessment.decision
    message = Message(
        key, {"d": decision, "reasons": assessment.reasons, **params}, decision_data(plan, decision)
    )
    if key == "notice.reassessed" or not decision.units(Action.STAY, Action.HOLD):
        return message
    # A prefecture that stays home opens no incident, so these prompts go with the decision itself.
    every = (*(plan.prompts or ()), *plan.criteria.edition.prompts)
    return message.with_prompts(each for each in every if each.moment is Moment.CANNOT_GO)


def call_out(facts: Facts, joins: bool = False) -> Button:
    return Button(
        "apply" if joins else "call_out", f"assess {facts_as_typed(facts)} 開始", {"drill": facts.drill}
    )


def facts_as_typed(facts: Facts) -> str:
    """Text that gives the same decision."""
    readings = [*facts.intensities.items(), *((city.name, city.intensity) for city in facts.cities or ())]
    words = [
        facts.origin and f"{facts.origin.astimezone(JAPAN):%Y-%m-%dT%H:%M}",
        facts.epicentre and f"震央 {facts.epicentre.name}",
        "M8超" if facts.giant else facts.magnitude is not None and f"M{facts.magnitude}",
        *(f"{name}{read.value}" for name, read in readings if read >= Intensity.LOWER_FIVE),
        facts.wards and f"{WARDS}{facts.wards.value}",
        facts.tsunami and f"大津波警報 {' '.join(facts.tsunami)}",
        facts.eruption and f"噴火警報 {' '.join(facts.eruption)}",
        facts.drill and "訓練",
    ]
    return " ".join(word for word in words if isinstance(word, str))
