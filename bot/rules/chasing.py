"""When the silent and the unacknowledged are chased, and by whom."""

from datetime import datetime, timedelta
from enum import StrEnum

from bot.rules.incident import Incident, Phase
from bot.rules.rollup import roll_up


class Step(StrEnum):
    REMIND = "remind"
    TELL_LEAD = "tell_lead"
    DEADLINE = "deadline"
    REPEAT_ORDER = "repeat_order"
    RAISE_ORDER = "raise_order"


def timetable(incident: Incident) -> list[tuple[datetime, Step]]:
    limits = incident.plan.limits
    steps = [(minutes, Step.REMIND) for minutes in limits.remind]
    steps += [(limits.tell_lead, Step.TELL_LEAD), (limits.deadline, Step.DEADLINE)]
    return [(incident.opened_at + timedelta(minutes=minutes), step) for minutes, step in steps]


def chased(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Who hears of this step now, and about which departments."""
    silent = roll_up(incident).missing if incident.phase is Phase.ACTIVE else []
    match step:
        case Step.REMIND:
            return {department: [department] for department in silent}
        case Step.TELL_LEAD:
            return _by_lead(incident, silent)
        case Step.DEADLINE:
            return dict.fromkeys(incident.posts.headquarters, silent) if silent else {}
        case Step.REPEAT_ORDER:
            return {name: [name] for name in _unacknowledged(incident, now)}
        case Step.RAISE_ORDER:
            return _to_phone(incident, now - timedelta(minutes=incident.plan.limits.raise_order))


def _unacknowledged(incident: Incident, asked_by: datetime) -> list[str]:
    awaited = {} if incident.phase is Phase.CLOSED else incident.unacknowledged
    return [n for n in incident.plan.organisations if n in awaited and awaited[n].since <= asked_by]


def _to_phone(incident: Incident, asked_by: datetime) -> dict[str, list[str]]:
    late = _unacknowledged(incident, asked_by)
    by_lead = _by_lead(incident, late)
    lists = {
        reader: [
            name
            for name in late
            if name in by_lead.get(reader, ()) or reader in incident.unacknowledged[name].senders - {name}
        ]
        for reader in incident.plan.organisations
    }
    return {reader: names for reader, names in lists.items() if names}


def _by_lead(incident: Incident, silent: list[str]) -> dict[str, list[str]]:
    posts, asleep = incident.posts, set(silent)
    leads: dict[str, list[str]] = {}
    for department in silent:
        for lead in posts.above(department)[:-1]:
            if lead != department:
                leads.setdefault(lead, []).append(department)
            # A lead that is silent itself may not be reading, so the next one up hears too.
            if lead not in asleep:
                break
    return leads
