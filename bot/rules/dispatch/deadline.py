"""The deadline for counts that an action plan sets, which runs from the quake and not from the call."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.plan.criteria import ActionPlan
from bot.plan.model import Plan
from bot.rules.dispatch.decision import Decision


@dataclass(frozen=True)
class QuakeDeadline:
    due: datetime
    called_at: datetime
    """When the action plan was applied, which is when people first heard of this deadline."""


def quake_deadline(
    plan: Plan, applied: ActionPlan | None, decisions: Iterable[Decision], now: datetime
) -> QuakeDeadline | None:
    """Return the deadline of an action plan applied now, or None if it sets none or the quake is untimed."""
    if applied is None or applied.report_minutes is None or plan.name in applied.receiving:
        return None
    timed = max((each for each in decisions if each.facts.origin), key=lambda d: d.weight, default=None)
    if timed is None or timed.facts.origin is None:
        return None
    due = timed.facts.origin + timedelta(minutes=applied.report_minutes)
    return QuakeDeadline(min(due, now + timedelta(minutes=plan.limits.deadline)), now)
