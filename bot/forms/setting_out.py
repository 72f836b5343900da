"""When a unit set out. Forms 2-2 and 5 ask when its commander left the home department."""

from dataclasses import dataclass
from datetime import datetime

from bot.forms import dates
from bot.messages.convoys import ConvoyView
from bot.rules.counts import ByKind, add, excess, within
from bot.rules.deployment.convoys import assembles, convoys
from bot.rules.deployment.record import Milestone
from bot.rules.incident import Incident
from bot.rules.tally import Filed


@dataclass(frozen=True)
class SetOut:
    time: datetime
    from_assembly: bool = False
    """Whether only the departure from the assembly place is known."""


def worded(when: SetOut | None) -> str:
    return dates.day_time(when.time) + "\n（集結場所の出発時刻）" * when.from_assembly if when else ""


def set_out(department: str, views: list[ConvoyView]) -> SetOut | None:
    """Return when a department's units in the earliest wave of these convoys left their station.

    A count may be sent long after leaving, so the time is never later than their convoy's departure.
    """
    first = min((view.convoy.relief for view in views), default=None)
    views = [view for view in views if view.convoy.relief == first]
    own = [v for v in views if any(v.incident.plan.overlaps(department, node) for node in v.convoy.parts)]
    known = [SetOut(time) for view in own or views if (time := _counted(department, view))]
    for view in own or views:
        if mark := view.progress.marks.get(Milestone.DEPARTED):
            known.append(SetOut(mark.time, assembles(view.incident.plan, view.convoy)))
    return min(known, key=lambda each: (each.time, each.from_assembly), default=None)


def first_counted(incident: Incident, force: str, department: str) -> datetime | None:
    """Return when a department first sent units of a force by road in the present wave."""
    reports = incident.counts.dispatches.get((force, department), [])
    return _since(reports, [incident.plan.ground(filed.report.count.by_kind) for filed in reports])


def _counted(department: str, view: ConvoyView) -> datetime | None:
    """Return the time of the department's first dispatched count that held units for this convoy."""
    incident, convoy = view.incident, view.convoy
    wave = incident.wave(convoy.relief)
    reports = wave.counts.dispatches.get((convoy.force, department), [])
    own = (c for c in convoys(incident) if (c.relief, c.force) == (convoy.relief, convoy.force))
    ahead = add(other.parts.get(department, {}) for other in own if other.task_force)

    def units(filed: Filed) -> ByKind:
        count = filed.report.count
        if convoy.apart:
            return within(count.by_kind, convoy.by_kind)
        by_road = incident.plan.ground(count.by_kind)
        if convoy.task_force:
            return count.task_force or within(by_road, convoy.parts.get(department, by_road))
        return excess(by_road, count.task_force or ahead)

    return _since(reports, list(map(units, reports)))


def _since(reports: list[Filed], units: list[ByKind]) -> datetime | None:
    """Return the time since which the reports have held units. The same count with a new time corrects it."""
    time, left_with, before = None, None, None
    for filed, held in zip(reports, units, strict=True):
        report = filed.report
        inherited = report.added and before and report.time == before.time  # an addition keeps the earliest
        if not held:
            time = None
        elif time is None:
            time, left_with = (None if inherited else report.time) or filed.at, report.count.by_kind
        elif report.time and not inherited:
            time = report.time if report.count.by_kind == left_with else min(time, report.time)
        before = report
    return time
