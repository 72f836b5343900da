"""Decides when missing counts, acknowledgements and other overdue things are chased, and who is told."""

from datetime import datetime, timedelta

from bot.rules.aid.chasing import of_shortfalls
from bot.rules.counts import Line, Stage
from bot.rules.deployment.chasing import in_the_field
from bot.rules.incident import Incident, Phase
from bot.rules.kept_aside import subject_of
from bot.rules.national.chasing import in_the_nation
from bot.rules.notices.chasing import NOTICE_STEPS, on_the_board
from bot.rules.rollup import unanswered
from bot.rules.steps import Step

_GRACE = timedelta(minutes=5)
"""The least time that anyone has to answer a call before being chased."""


def timetable(incident: Incident) -> list[tuple[datetime, Step]]:
    """Return when each step of chasing the silent departments falls due."""
    limits = incident.plan.limits
    steps = [(minutes, Step.REMIND) for minutes in limits.remind]
    steps += [(limits.tell_lead, Step.TELL_LEAD), (limits.deadline, Step.DEADLINE)]
    times = [(incident.deadline - timedelta(minutes=limits.deadline - m), step) for m, step in steps]
    if incident.from_quake is None or incident.relief.counts_due:
        return times
    return _with_grace(times, incident.from_quake.called_at + min(_GRACE, timedelta(minutes=steps[0][0])))


def _with_grace(times: list[tuple[datetime, Step]], earliest: datetime) -> list[tuple[datetime, Step]]:
    """Drop the reminders that come too early. If the last one does, put it and all that follows off."""
    last_reminder = max((time for time, step in times if step is Step.REMIND), default=times[0][0])
    delay = max(earliest - last_reminder, timedelta())
    return [(time + delay, step) for time, step in times if time + delay >= earliest]


def chased(incident: Incident, step: Step, now: datetime) -> dict[str, list[str]]:
    """Return who hears of this step now, and about which departments, convoys or units."""
    if step in NOTICE_STEPS:
        return on_the_board(incident, step, now)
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
            return of_shortfalls(incident, step, now)
        case Step.PASS_DOWN | Step.RAISE_PASS_DOWN | Step.HOLD_ENDS:
            return in_the_nation(incident, step, now)
        case _:
            return in_the_field(incident, step, now) if incident.phase is Phase.ACTIVE else {}


def offer_minutes(incident: Incident) -> dict[Step, int]:
    """Return the minutes after which an untapped offer is chased, the same as for an unacknowledged order."""
    limits = incident.plan.limits
    return {Step.REMIND_OFFER: limits.repeat_order, Step.RAISE_OFFER: limits.raise_order}


def offer_subject(line: Line) -> str:
    """Return the name under which the timers of an offer are stored."""
    return subject_of(line)


def _of_offers(incident: Incident, step: Step, silent: list[str], now: datetime) -> dict[str, list[str]]:
    waiting = [(kept.line, kept.answer.node, kept.at) for kept in incident.shelf.current(now) if kept.line]
    for line, untapped in incident.counts.untapped.items():
        # Until the deadline, the chasing of the silent names their offers.
        covered = (
            line.node in silent
            and line == Line(line.node, Stage.AVAILABLE)
            and untapped.at < incident.deadline
        )
        if not covered:
            waiting.append((line, untapped.by, untapped.at))
    readers: dict[str, list[str]] = {}
    for line, by, at in waiting:
        if at + timedelta(minutes=offer_minutes(incident)[step]) > now:
            continue
        above = [name for name in incident.posts.above(by) if name != by]
        for reader in [by] if step is Step.REMIND_OFFER else above[:1]:
            readers.setdefault(reader, []).append(offer_subject(line))
    return readers


def _unacknowledged(incident: Incident, asked_by: datetime) -> list[str]:
    awaited = {} if incident.phase is Phase.CLOSED else incident.order_book.unacknowledged
    return [n for n in incident.plan.organisations if n in awaited and awaited[n].since <= asked_by]


def _to_phone(incident: Incident, asked_by: datetime) -> dict[str, list[str]]:
    late = _unacknowledged(incident, asked_by)
    by_lead = _by_lead(incident, late)
    lists = {
        reader: [
            name
            for name in late
            if name in by_lead.get(reader, ())
            or reader in incident.order_book.unacknowledged[name].senders - {name}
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
