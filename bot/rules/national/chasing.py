"""Who is chased when an order stops at a mounted prefecture, and who is told that a hold has ended."""

from datetime import datetime, timedelta

from bot.rules.incident import Incident
from bot.rules.national.passing_down import not_passed_down
from bot.rules.steps import Step


def passing_down_minutes(top: Incident) -> dict[Step, int]:
    """Return the minutes after which an order that was not passed down is chased.

    These steps follow on from the chasing for an acknowledgement.
    """
    limits = top.plan.limits
    return {
        Step.PASS_DOWN: limits.raise_order,
        Step.RAISE_PASS_DOWN: limits.raise_order + limits.repeat_order,
    }


def hold_concerns(incident: Incident) -> list[str]:
    """Return the organisations that are told when a hold begins or ends."""
    receiving = incident.action_plan.receiving if incident.action_plan and incident.plan.national else []
    return [*incident.posts.headquarters, *(name for name in receiving if name in incident.plan.by_name)]


def in_the_nation(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Return who hears of a national step now, and about which prefectures."""
    if step is Step.HOLD_ENDS:
        until = incident.nation.held_until
        return {name: [name] for name in hold_concerns(incident)} if until and until <= now else {}
    late = not_passed_down(incident, now - timedelta(minutes=passing_down_minutes(incident)[step]))
    if step is Step.PASS_DOWN:
        return {name: [name] for name in late}
    return {incident.plan.name: late} if late else {}
