"""Records what departments and commanders report: who went, daily work and rotations."""

from dataclasses import replace
from datetime import date

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.convoys import ConvoyView
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.operations.field.convoys import report_back, reschedule
from bot.operations.field.digest import report_routine
from bot.plan.prompts import Moment
from bot.rules.counts import Count, add, excess, part_of, total
from bot.rules.deployment import due
from bot.rules.deployment.account import still_out, tours, whole_account
from bot.rules.deployment.convoys import assembles, convoys, leaders_of
from bot.rules.deployment.daily import completed, summed
from bot.rules.deployment.record import CrewStated, DailyReported, Milestone, Rotated
from bot.rules.incident import Incident
from bot.rules.prompts import of_convoy


def state_crew(work: Work, incident: Incident, event: CrewStated) -> Message:
    """Record a department's departure report.

    Its units are those of the dispatched count, so nobody types them again.
    """
    require_unsuspended(work, incident)
    work.record(incident, event)
    own = [t for t in whole_account(incident, event.node) if t.relief == incident.relief.number]
    counts = [tour.sent for tour in own if tour.out.units and not tour.assumed]
    notice = say("notice.crew", crew=incident.deployment.crews[event.node], count=total(counts)).with_data(
        name=event.node
    )
    leads = [name for name in incident.posts.above(event.node) if name not in incident.posts.headquarters]
    report_routine(work, incident, [*leads, *leaders_of(incident, event.node)], notice)
    return notice.as_reply().with_buttons([Button("form_departure", f"form 出動報告 {event.node}")])


def report_day(
    work: Work, incident: Incident, unit: str, day: date, figures: dict[str, int], details: dict[str, str]
) -> Message:
    """Record a unit's daily report, or correct the one for that day."""
    require_unsuspended(work, incident)
    old = incident.deployment.dailies.get((unit, day))
    strength, assumed = _strength(incident, unit, day)
    event = DailyReported(
        unit, day, figures, details, strength.by_kind, strength.people_by_kind, strength.people, assumed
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
    own = [convoy for convoy in convoys(incident) if due.unit_of(incident, convoy) == unit]
    occasions = [of_convoy(incident, c, Moment.DAILY, due.commander_of(incident, c)) for c in own[-1:]]
    with prompting(work, incident, *(() if old else occasions)):
        report_back(work, incident, [], notice)
    return notice.as_reply().with_buttons([Button("form_daily", f"form 日報 {day.month}/{day.day}")])


def rotate(work: Work, incident: Incident, event: Rotated) -> Message:
    """Record a rotation of crews. The units stay the same, so no count changes."""
    require_unsuspended(work, incident)
    if event.node not in still_out(incident):
        raise Refusal("nobody_out", name=event.node, out=list(still_out(incident)))
    if event.undone and event.node not in incident.deployment.rotations:
        raise Refusal("nothing_to_withdraw", name=event.node)
    work.record(incident, event)
    reschedule(work, incident)
    if event.undone:
        report_back(work, incident, [], notice := say("notice.unrotated", name=event.node))
        return notice.as_reply()
    number, next_due = (
        len(incident.deployment.rotations[event.node]),
        due.rotations_due(incident).get(event.node),
    )
    notice = say(
        "notice.rotated", event=event, number=number, next_due=next_due, waves=bool(incident.earlier)
    )
    notice = notice.with_data(name=event.node, rotation=number, next=iso(next_due))
    report_routine(work, incident, [], notice)
    return notice.as_reply()


def _strength(incident: Incident, unit: str, day: date) -> tuple[Count, bool]:
    """Return a unit's strength on a day, and whether any of it is known only from the order.

    It is all that is out, less what is still on its way there or was sent home before that day.
    """
    views = [view for view in ConvoyView.every(incident) if due.unit_of(incident, view.convoy) == unit]
    views = [view for view in views if not view.home] or views
    plan, force = incident.plan, incident.plan.force(views[0].convoy.force)

    def is_there(view: ConvoyView) -> bool:
        leaving = view.progress.marks.get(Milestone.WITHDRAWING)
        gone = leaving is not None and leaving.time.astimezone(JAPAN).date() < day
        return (view.progress.has(Milestone.ON_SCENE) or view.joined) and not gone

    there = [view for view in views if is_there(view)] or [v for v in views if v.progress.left] or views
    waves, nodes = {v.convoy.relief for v in there}, {node for v in there for node in v.convoy.parts}
    whole = assembles(plan, views[0].convoy) and not plan.national
    own = [
        t
        for t in tours(incident)
        if t.force == force.key and t.relief in waves and (whole or t.node in nodes)
    ]
    absent = [view for view in views if view not in there and view.convoy.relief in waves]
    elsewhere = add(view.sent or (view.convoy.by_kind if view.progress.left else {}) for view in absent)
    branch = views[0].convoy.apart
    serving = (plan.by_branch(t.serving).get(branch, {}) if branch else plan.ground(t.serving) for t in own)
    out = total(part_of(tour.out, units) for tour, units in zip(own, serving, strict=True))
    strength = Count(excess(out.by_kind, elsewhere), people=None) if elsewhere else out
    return strength, any(tour.assumed and tour.serving for tour in own)
