"""When a shortfall is chased and referred, and who is told."""

from datetime import datetime

from bot.rules.aid import duties
from bot.rules.incident import Incident
from bot.rules.steps import Step


def shortfall_timetable(incident: Incident) -> list[tuple[datetime, Step, str]]:
    rules = duties.agreement(incident.plan)
    steps = {Step.SHORTFALL: rules.chase, Step.REFER: rules.refer}
    return [
        (time, step, str(want))
        for step, minutes in steps.items()
        for want, time in duties.short_for(incident, minutes).items()
    ]


def of_shortfalls(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Return who hears of a shortfall step now, and about which requests."""
    past = {subject for time, each, subject in shortfall_timetable(incident) if each is step and time <= now}
    readers: dict[str, list[str]] = {}
    for want, balance in incident.aid.balances().items():
        others = duties.awaited(incident, balance) if step is Step.SHORTFALL else [want.stricken]
        for reader in dict.fromkeys([*others, *incident.posts.headquarters]) if str(want) in past else ():
            readers.setdefault(reader, []).append(str(want))
    return readers
