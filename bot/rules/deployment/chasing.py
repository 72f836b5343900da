"""When convoys, daily reports and rotations are chased, and who is told."""

from datetime import datetime, timedelta

from bot.rules.allocation import recipient
from bot.rules.deployment import due
from bot.rules.deployment.convoys import at_home, convoys
from bot.rules.incident import Incident, Phase
from bot.rules.steps import Step

FIELD_STEPS = (Step.CONVOY_OVERDUE, Step.RAISE_CONVOY, Step.DAILY_OWED, Step.RAISE_DAILY, Step.ROTATION)
ROTATION_NOTICE = timedelta(days=1)
_DAILY_GRACE = timedelta(hours=1)


def field_timetable(incident: Incident, now: datetime) -> list[tuple[datetime, Step, str]]:
    """Return the time and subject of each field step, as things stand. Some times may be past."""
    if incident.phase is not Phase.ACTIVE:
        return []
    settings, steps = incident.plan.convoys, []
    home = at_home(incident, convoys(incident))
    for convoy in convoys(incident):
        if convoy.name not in home and (awaited := due.expected(incident, convoy)):
            overdue = awaited.chase_from + timedelta(minutes=settings.overdue)
            raised = overdue + timedelta(minutes=settings.raise_overdue)
            steps += [(overdue, Step.CONVOY_OVERDUE, convoy.name), (raised, Step.RAISE_CONVOY, convoy.name)]
    for unit in due.at_work(incident):
        steps.append((due.next_daily(incident, now), Step.DAILY_OWED, unit))
        steps.append((due.next_daily(incident, now - _DAILY_GRACE) + _DAILY_GRACE, Step.RAISE_DAILY, unit))
    rotations = due.rotations_due(incident).items()
    return steps + [(time - ROTATION_NOTICE, Step.ROTATION, node) for node, time in rotations]


def in_the_field(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Return who hears of a field step now, and about which convoys, units or departments."""
    past = {name for time, each, name in field_timetable(incident, now) if each is step and time <= now}
    if step in (Step.DAILY_OWED, Step.RAISE_DAILY):
        answerable = due.dailies_owed(incident, now)
    elif step is Step.ROTATION:
        answerable = {node: recipient(incident.posts, node) for node in incident.plan.by_name if node in past}
    else:
        answerable = {convoy.name: convoy.leader for convoy in convoys(incident) if convoy.name in past}
    raised = step in (Step.RAISE_CONVOY, Step.RAISE_DAILY)
    above = (
        incident.posts.headquarters if raised else [incident.posts.representative] * (step is Step.ROTATION)
    )
    readers: dict[str, list[str]] = {}
    for name, own in answerable.items():
        for reader in dict.fromkeys(above if raised else [own, *above]):
            readers.setdefault(reader, []).append(name)
    return readers
