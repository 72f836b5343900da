"""Which incident a decision belongs to, and what a new one is called."""

from datetime import datetime, timedelta

from bot.plan.criteria import Intensity
from bot.plan.model import Plan
from bot.rules.aid.assessment import joins
from bot.rules.dispatch.decision import Decision
from bot.rules.incident import Disaster, Incident, Phase

SAME_QUAKE = timedelta(hours=3)
"""An incident opened this soon after a quake, in a prefecture that it shook, is taken to be for it."""
AFTERSHOCKS = timedelta(hours=72)
_SLACK = timedelta(minutes=5)
_QUAKE_WORDS, _ERUPTION_WORDS = (
    ("地震", "震災", "津波", "quake", "tsunami"),
    ("噴火", "火山", "erupt", "volcan"),
)


def disaster_of(plan: Plan, decision: Decision) -> Disaster:
    applied = plan.criteria.edition.action_plan(decision.action_plan)
    kind = {"III-b": "地震・津波", "IV": "噴火"}.get(decision.grade or "", "地震")
    names = list(dict.fromkeys([*decision.destinations[:1], *decision.stricken]))
    area = applied.area if applied else "・".join(names[:3]) + ("ほか" if names[3:] else "")
    return Disaster(kind, area, next(iter(names), ""), decision.facts.drill)


def belongs(decision: Decision, incident: Incident, now: datetime) -> bool:
    words = _ERUPTION_WORDS if decision.grade == "IV" else _QUAKE_WORDS
    disaster, earlier = incident.disaster, incident.decision
    plan, alike = incident.plan, any(word in disaster.kind.lower() for word in words)
    if disaster.drill != decision.facts.drill or not (alike or plan.aid):
        return False
    if plan.aid:
        return joins(decision, incident, alike and now - incident.opened_at <= AFTERSHOCKS)
    since = incident.opened_at - (decision.facts.origin or now)
    if -_SLACK <= since <= SAME_QUAKE and disaster.prefecture in _affected(
        plan, decision, Intensity.LOWER_FIVE
    ):
        return True
    active = incident.phase is Phase.ACTIVE
    if active and disaster.prefecture in {*decision.stricken, *decision.destinations}:
        return True
    if (
        active
        and decision.facts.declared
        and disaster.prefecture in _affected(plan, decision, Intensity.SEVEN)
    ):
        return True
    if earlier is None or not (active or now - incident.opened_at <= AFTERSHOCKS):
        return False
    if decision.action_plan:
        return active and decision.action_plan == earlier.action_plan
    weaker = not decision.exceeds(earlier) and (active or earlier.exceeds(decision))
    return weaker and not _affected(plan, earlier, Intensity.LOWER_SIX).isdisjoint(decision.stricken)


def same_kind(one: Disaster, other: Disaster) -> bool:
    return one.kind in other.kind or other.kind in one.kind


def covers(incident: Incident, prefecture: str) -> bool:
    """Whether opening the same kind of incident for this prefecture would double it."""
    if (decision := incident.decision) and decision.action_plan:
        return prefecture in _affected(incident.plan, decision, Intensity.LOWER_SIX)
    return prefecture in (incident.disaster.prefecture, *(decision.stricken if decision else ()))


def _affected(plan: Plan, decision: Decision, least: Intensity) -> set[str]:
    facts, applied = decision.facts, plan.criteria.edition.action_plan(decision.action_plan)
    shaken = [name for name, intensity in facts.intensities.items() if intensity >= least]
    return {
        *shaken,
        *(applied.receiving if applied else ()),
        *facts.tsunami,
        *decision.stricken,
        *decision.destinations,
    }
