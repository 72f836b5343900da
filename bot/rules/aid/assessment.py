"""Decides whom an earthquake strikes under a mutual aid agreement, and which incident it joins."""

from bot.plan.criteria import Unit
from bot.plan.model import Plan
from bot.plan.schemes import Aid
from bot.rules.dispatch.decision import Action, Decision, Reason
from bot.rules.dispatch.facts import Facts
from bot.rules.incident import Incident, Phase


def by_agreement(plan: Plan, aid: Aid, facts: Facts) -> tuple[Decision, list[Reason]]:
    """Return which prefectures the facts strike under the agreement, with the reason."""
    stricken = tuple(n for n in plan.departments if facts.felt(n) >= aid.intensity or n in facts.tsunami)
    decision = Decision(facts, dict.fromkeys(Unit, Action.NONE), stricken=stricken, starts_aid=bool(stricken))
    return decision, [Reason("agreement", {"names": stricken, "intensity": aid.intensity})]


def joins(decision: Decision, incident: Incident, is_aftershock: bool) -> bool:
    """Return whether a decision belongs to an incident.

    Any running incident takes it, as a second incident would name stricken prefectures as supporters.
    """
    return incident.phase is Phase.ACTIVE or (is_aftershock and incident.struck >= set(decision.stricken))
