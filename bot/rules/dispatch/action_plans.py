"""What an action plan means for one prefecture's order."""

from dataclasses import replace
from datetime import datetime, timedelta

from bot.plan.criteria import ActionPlan
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident
from bot.rules.national.record import AIR, ASSEMBLY_PLACE, Basis


def under_action_plan(applied: ActionPlan | None, prefecture: str, terms: OrderTerms) -> OrderTerms:
    """With the bases that the plan gives this prefecture. With no destination it leads to the first."""
    if applied is None:
        return terms
    terms = replace(terms, action_plan=applied.key)
    if (part := applied.parts.get(prefecture)) is None or terms.destination == ASSEMBLY_PLACE:
        return terms
    as_planned = part.staging_base if terms.prefecture == applied.destination else ""
    return replace(
        terms,
        destination=terms.destination or part.wide_area_base,
        via="" if terms.by_air else part.wide_area_base,
        staging_base=terms.staging_base or as_planned,
    )


def usual_basis(incident: Incident) -> Basis:
    return "instruction" if incident.action_plan else "request"


def hold_ends(applied: ActionPlan, quake: datetime) -> datetime:
    """The first full hour once the time has passed."""
    end = quake + timedelta(hours=applied.hold_hours or 0)
    hour = end.replace(minute=0, second=0, microsecond=0)
    return hour if hour == end else hour + timedelta(hours=1)


def latest_quake(incident: Incident, advised_at: datetime | None = None) -> datetime:
    """Of those that meet the plan. Where none is known, the opening or an earlier advisory stands in."""
    origins = (d.facts.origin for d in incident.decisions.values() if d.action_plan and d.facts.origin)
    return max(origins, default=min(incident.opened_at, advised_at or incident.opened_at))


def held_until(incident: Incident, prefecture: str, contingent: str, now: datetime) -> datetime | None:
    """The air units of a receiving prefecture may go."""
    until, applied = incident.top.nation.held_until, incident.action_plan
    applies = applied and prefecture in applied.receiving and not contingent.startswith(AIR)
    return until if applies and until and now < until else None
