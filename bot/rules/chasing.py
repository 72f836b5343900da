"""When the silent, the unacknowledged and the overdue are chased, and by whom."""

from datetime import datetime, timedelta
from enum import StrEnum

from bot.rules.aid import duties
from bot.rules.allocation import recipient
from bot.rules.counts import Line, Stage
from bot.rules.deployment import due
from bot.rules.deployment.convoys import convoys
from bot.rules.incident import Incident, Phase
from bot.rules.national.passing_down import not_passed_down
from bot.rules.rollup import unanswered


class Step(StrEnum):
    REMIND = "remind"
    TELL_LEAD = "tell_lead"
    DEADLINE = "deadline"
    REPEAT_ORDER = "repeat_order"
    RAISE_ORDER = "raise_order"
    CONVOY_OVERDUE = "convoy_overdue"
    RAISE_CONVOY = "raise_convoy"
    DAILY_OWED = "daily_owed"
    RAISE_DAILY = "raise_daily"
    ROTATION = "rotation"
    HOLD_ENDS = "hold_ends"
    PASS_DOWN = "pass_down"
    RAISE_PASS_DOWN = "raise_pass_down"
    SHORTFALL = "shortfall"
    REFER = "refer"
    REMIND_OFFER = "remind_offer"
    RAISE_OFFER = "raise_offer"


FIELD_STEPS = (Step.CONVOY_OVERDUE, Step.RAISE_CONVOY, Step.DAILY_OWED, Step.RAISE_DAILY, Step.ROTATION)
ROTATION_NOTICE = timedelta(days=1)
_DAILY_GRACE = timedelta(hours=1)


def timetable(incident: Incident) -> list[tuple[datetime, Step]]:
    limits = incident.plan.limits
    steps = [(minutes, Step.REMIND) for minutes in limits.remind]
    steps += [(limits.tell_lead, Step.TELL_LEAD), (limits.deadline, Step.DEADLINE)]
    return [(incident.opened_at + timedelta(minutes=minutes), step) for minutes, step in steps]


def field_timetable(incident: Incident, now: datetime) -> list[tuple[datetime, Step, str]]:
    """As things stand, each step with its subject. Some may be past."""
    if incident.phase is not Phase.ACTIVE:
        return []
    settings, steps = incident.plan.convoys, []
    for convoy in convoys(incident):
        if awaited := due.expected(incident, convoy):
            overdue = awaited.chase_from + timedelta(minutes=settings.overdue)
            raised = overdue + timedelta(minutes=settings.raise_overdue)
            steps += [(overdue, Step.CONVOY_OVERDUE, convoy.name), (raised, Step.RAISE_CONVOY, convoy.name)]
    for unit in due.at_work(incident):
        steps.append((due.next_daily(incident, now), Step.DAILY_OWED, unit))
        steps.append((due.next_daily(incident, now - _DAILY_GRACE) + _DAILY_GRACE, Step.RAISE_DAILY, unit))
    rotations = due.rotations_due(incident).items()
    return steps + [(time - ROTATION_NOTICE, Step.ROTATION, node) for node, time in rotations]


def chased(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Who hears of this step now, and about which departments, convoys or units."""
    silent = unanswered(incident) if incident.phase is Phase.ACTIVE else []
    match step:
        case Step.REMIND:
            return {department: [department] for department in silent if department not in incident.parts}
        case Step.TELL_LEAD:
            return _by_lead(incident, silent)
        case Step.DEADLINE:
            return dict.fromkeys(incident.posts.headquarters, silent) if silent else {}
        case Step.REMIND_OFFER | Step.RAISE_OFFER:
            return _of_offers(incident, step, silent, now) if incident.phase is Phase.ACTIVE else {}
        case Step.REPEAT_ORDER:
            return {name: [name] for name in _unacknowledged(incident, now)}
        case Step.RAISE_ORDER:
            return _to_phone(incident, now - timedelta(minutes=incident.plan.limits.raise_order))
        case Step.SHORTFALL | Step.REFER:
            return _of_shortfalls(incident, step, now)
        case Step.PASS_DOWN | Step.RAISE_PASS_DOWN:
            late = not_passed_down(incident, now - timedelta(minutes=passing_down_minutes(incident)[step]))
            if step is Step.PASS_DOWN:
                return {name: [name] for name in late}
            return {incident.plan.name: late} if late else {}
        case Step.HOLD_ENDS:
            until = incident.nation.held_until
            return {name: [name] for name in hold_concerns(incident)} if until and until <= now else {}
        case _:
            return _in_the_field(incident, step, now) if incident.phase is Phase.ACTIVE else {}


def offer_minutes(incident: Incident) -> dict[Step, int]:
    """An untapped offer is chased at the pace of an unacknowledged order."""
    limits = incident.plan.limits
    return {Step.REMIND_OFFER: limits.repeat_order, Step.RAISE_OFFER: limits.raise_order}


def offer_subject(line: Line) -> str:
    return f"{line.node} {line.stage} {line.force}"


def _of_offers(incident: Incident, step: Step, silent: list[str], now: datetime) -> dict[str, list[str]]:
    readers: dict[str, list[str]] = {}
    for line, untapped in incident.untapped.items():
        # Until the deadline, the chasing of the silent names their offers.
        covered = (
            line.node in silent
            and line == Line(line.node, Stage.AVAILABLE)
            and untapped.at < incident.deadline
        )
        if covered or untapped.at + timedelta(minutes=offer_minutes(incident)[step]) > now:
            continue
        above = [name for name in incident.posts.above(untapped.by) if name != untapped.by]
        for reader in [untapped.by] if step is Step.REMIND_OFFER else above[:1]:
            readers.setdefault(reader, []).append(offer_subject(line))
    return readers


def passing_down_minutes(top: Incident) -> dict[Step, int]:
    """It follows the chasing for an acknowledgement."""
    limits = top.plan.limits
    return {
        Step.PASS_DOWN: limits.raise_order,
        Step.RAISE_PASS_DOWN: limits.raise_order + limits.repeat_order,
    }


def shortfall_timetable(incident: Incident) -> list[tuple[datetime, Step, str]]:
    rules = duties.agreement(incident.plan)
    steps = {Step.SHORTFALL: rules.chase, Step.REFER: rules.refer}
    return [
        (time, step, str(want))
        for step, minutes in steps.items()
        for want, time in duties.short_for(incident, minutes).items()
    ]


def _of_shortfalls(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    past = {subject for time, each, subject in shortfall_timetable(incident) if each is step and time <= now}
    readers: dict[str, list[str]] = {}
    for want, balance in incident.aid.balances().items():
        others = duties.awaited(incident, balance) if step is Step.SHORTFALL else [want.stricken]
        for reader in dict.fromkeys([*others, *incident.posts.headquarters]) if str(want) in past else ():
            readers.setdefault(reader, []).append(str(want))
    return readers


def hold_concerns(incident: Incident) -> list[str]:
    receiving = incident.action_plan.receiving if incident.action_plan and incident.plan.national else []
    return [*incident.posts.headquarters, *(name for name in receiving if name in incident.plan.by_name)]


def _in_the_field(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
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
