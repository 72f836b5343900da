"""Records what departments and commanders report: who went, daily work, rotations and coming home."""

from dataclasses import replace
from datetime import date, datetime

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.convoys import ConvoyView
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.operations.field.convoys import report_back, reschedule
from bot.rules.allocation import recipient
from bot.rules.counts import Count, add, excess, total
from bot.rules.deployment import due
from bot.rules.deployment.daily import completed, summed
from bot.rules.deployment.record import CameHome, CrewStated, DailyReported, Milestone, Rotated
from bot.rules.deployment.returning import deployed, is_home, still_out
from bot.rules.incident import Incident


def state_crew(work: Work, incident: Incident, event: CrewStated) -> Message:
    """Record a department's departure report.

    Its units are those of the dispatched count, so nobody types them again.
    """
    require_unsuspended(work, incident)
    work.record(incident, event)
    plan = incident.plan
    counts = [
        c for f in plan.forces for n, c in deployed(incident, f.key).items() if plan.contains(event.node, n)
    ]
    notice = say("notice.crew", crew=incident.deployment.crews[event.node], count=total(counts)).with_data(
        name=event.node
    )
    leaders = [
        v.convoy.leader
        for v in ConvoyView.every(incident)
        if any(plan.overlaps(event.node, n) for n in v.convoy.parts)
    ]
    report_back(work, incident, [*incident.posts.above(event.node), *leaders], notice)
    return notice.as_reply().with_buttons([Button("form_departure", f"form 出動報告 {event.node}")])


def report_day(
    work: Work, incident: Incident, unit: str, day: date, figures: dict[str, int], details: dict[str, str]
) -> Message:
    """Record a unit's daily report, or correct the one for that day."""
    require_unsuspended(work, incident)
    old = incident.deployment.dailies.get((unit, day))
    strength = _strength(incident, unit)
    event = DailyReported(
        unit, day, figures, details, strength.by_kind, strength.people_by_kind, strength.people
    )
    if old:  # a correction on a later day must not take that day's strength
        event = replace(
            old[1], figures=(figures := figures or old[1].figures), details=old[1].details | details
        )
    work.record(incident, event)
    so_far = summed(report for _, report in incident.deployment.dailies.values() if report.unit == unit)
    notice = say(
        "notice.daily", report=event, figures=completed(figures), so_far=so_far, before=old and old[1]
    )
    notice = notice.with_data(unit=unit, day=day.isoformat(), figures=completed(figures), total=so_far)
    report_back(work, incident, [], notice)
    return notice.as_reply().with_buttons([Button("form_daily", f"form 日報 {day.month}/{day.day}")])


def rotate(work: Work, incident: Incident, event: Rotated) -> Message:
    """Record a rotation of crews. The units stay the same, so no count changes."""
    require_unsuspended(work, incident)
    if event.node not in still_out(incident):
        raise Refusal("nobody_out", name=event.node, out=list(still_out(incident)))
    work.record(incident, event)
    reschedule(work, incident)
    number, next_due = (
        len(incident.deployment.rotations[event.node]),
        due.rotations_due(incident).get(event.node),
    )
    notice = say("notice.rotated", event=event, number=number, next_due=next_due)
    notice = notice.with_data(name=event.node, rotation=number, next=iso(next_due))
    report_back(work, incident, [], notice)
    return notice.as_reply()


def come_home(work: Work, incident: Incident, node: str, time: datetime | None) -> Message:
    """Record that all of a node's units are home. With no time, take that report back."""
    require_unsuspended(work, incident)
    plan, marked = incident.plan, node in incident.deployment.home
    if time is None and not marked:
        raise Refusal("nothing_to_withdraw", name=node)
    if time and marked and work.actor.tap:
        raise Refusal("already_home", name=node)
    out = still_out(incident)
    if time and not marked and not any(plan.contains(node, name) for name in out):
        raise Refusal("already_home" if is_home(incident, node) else "nobody_out", name=node, out=list(out))
    work.record(incident, CameHome(node, time))
    reschedule(work, incident)
    out = still_out(incident)
    notice = say(
        "notice.home",
        name=node,
        time=time,
        out=out,
        last=max(incident.deployment.home.values(), default=None),
    )
    notice = notice.with_data(name=node, still_out=list(out))
    report_back(work, incident, [recipient(incident.posts, node)], notice)
    return notice.as_reply()


def _strength(incident: Incident, unit: str) -> Count:
    """Return the strength of a unit: all that is out, less what is still on its way.

    The number of people is known only once nothing is on its way.
    """
    views = [view for view in ConvoyView.every(incident) if due.unit_of(incident, view.convoy) == unit]
    force = incident.plan.force(views[0].convoy.force)
    away = still_out(incident, force.key)
    out = total(count for node, count in away.items() if force.assembles or node in views[0].convoy.parts)
    coming = [
        view for view in views if not (view.progress.has(Milestone.ON_SCENE) or view.joined or view.home)
    ]
    on_the_way = add(view.sent or (view.convoy.by_kind if view.progress.left else {}) for view in coming)
    return Count(excess(out.by_kind, on_the_way), people=None) if on_the_way and coming != views else out
