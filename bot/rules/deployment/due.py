"""What is expected of the convoys and departments in the field, and by when."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta

from bot.clock import JAPAN
from bot.plan.model import BATTALION
from bot.rules.counts import Stage
from bot.rules.deployment.account import tours
from bot.rules.deployment.convoys import assembles, at_home, convoys, has_joined, order_of
from bot.rules.deployment.leaders import commander
from bot.rules.deployment.progress import Progress
from bot.rules.deployment.record import Convoy, Milestone
from bot.rules.incident import Incident


@dataclass(frozen=True)
class Expected:
    milestone: Milestone
    time: datetime
    chase_from: datetime
    """When chasing starts. A time that had passed when it became known is chased from that moment."""


def expected(incident: Incident, convoy: Convoy) -> Expected | None:
    """Return the convoy's next milestone, if that has a time."""
    progress, order = incident.deployment.of(convoy.name), order_of(incident, convoy)
    if order is None or progress.has(Milestone.AT_BASE) or has_joined(incident, convoy):
        return None
    if progress.left:
        milestone, time = Milestone.AT_BASE, _arrival(incident, convoy)
    else:
        assembling = assembles(incident.plan, convoy) and not progress.marks
        milestone, time = Milestone.ASSEMBLED if assembling else Milestone.DEPARTED, convoy.deadline
    if delay := incident.deployment.delays.get(convoy.name):
        time = delay.until
    known = progress.heard_at or order.clock_from
    return Expected(milestone, time, max(time, known, incident.timeline.ordered or known)) if time else None


def unit_of(incident: Incident, convoy: Convoy) -> str:
    """Return the name of the unit that makes one daily report for this convoy.

    That is the whole force, or each department's convoy if that does not assemble.
    """
    force = incident.plan.force(convoy.force)
    if incident.plan.national:
        return next(iter(convoy.parts)) + force.ja
    return force.ja if assembles(incident.plan, convoy) else convoy.name


def commander_of(incident: Incident, convoy: Convoy) -> str:
    """Return the commander of the unit that a convoy belongs to.

    A prefecture's battalion has one commander, however many convoys it came in.
    """
    as_one = convoy.force == BATTALION and not (incident.plan.national or convoy.apart)
    return commander(incident, BATTALION, convoy.relief) if as_one else convoy.leader


def at_work(incident: Incident) -> dict[str, str]:
    """Return each unit that is on scene, with its commander. Those that go apart report by other lines."""
    units, home = dict[str, str](), at_home(incident, convoys(incident))
    for convoy in convoys(incident):
        progress = incident.deployment.of(convoy.name)
        there = progress.remains(Milestone.ON_SCENE)
        if there and not (convoy.apart or has_joined(incident, convoy)) and convoy.name not in home:
            units.setdefault(unit_of(incident, convoy), commander_of(incident, convoy))
    return units


def next_daily(incident: Incident, now: datetime) -> datetime:
    today = datetime.combine(now.astimezone(JAPAN), incident.plan.convoys.daily_report, JAPAN)
    return today if today > now else today + timedelta(days=1)


def dailies_owed(incident: Incident, now: datetime) -> dict[str, str]:
    """Return the units that owe the daily report that last fell due, with their commanders."""
    day = (next_daily(incident, now) - timedelta(days=1)).date()
    return {
        unit: by for unit, by in at_work(incident).items() if (unit, day) not in incident.deployment.dailies
    }


def unreported_days(incident: Incident, unit: str, now: datetime) -> list[date]:
    """Return the days on which a unit was on scene and made no daily report, up to the last that fell due."""
    deployment = incident.deployment
    own = [
        deployment.of(convoy.name) for convoy in deployment.gone.values() if unit_of(incident, convoy) == unit
    ]
    if not (days := [day for each in own for day in _days_on_scene(each)]):
        return []
    last = (next_daily(incident, now) - timedelta(days=1)).date() if unit in at_work(incident) else max(days)
    every = (min(days) + timedelta(days=n) for n in range((last - min(days)).days + 1))
    return [
        day for day in every if (unit, day) not in deployment.dailies and any(_there(p, day) for p in own)
    ]


def _days_on_scene(progress: Progress) -> list[date]:
    """Return the day of each milestone from a convoy's arrival on scene onwards."""
    marks = (*progress.earlier, *progress.marks.values())
    return [m.time.astimezone(JAPAN).date() for m in marks if m.milestone.rank >= Milestone.ON_SCENE.rank]


def _there(progress: Progress, day: date) -> bool:
    """Return whether a convoy was on scene at some time of the day."""
    days = _days_on_scene(progress)
    return bool(days) and min(days) <= day and not (progress.has(Milestone.WITHDRAWING) and max(days) < day)


def rotations_due(incident: Incident) -> dict[str, datetime]:
    """Return when each crew that is out is next due to rotate, while any unit has yet to withdraw."""
    days, deployment = incident.plan.convoys.rotation_days, incident.deployment
    gone = [convoy for convoy in deployment.gone.values() if not has_joined(incident, convoy)]
    if not days or (gone and all(deployment.of(c.name).has(Milestone.WITHDRAWING) for c in gone)):
        return {}
    due = {}
    for tour in (tour for tour in tours(incident) if tour.serving):
        node, first = tour.node, tour.relief == 1 and not deployment.returns.closed
        filed = incident.wave(tour.relief).sheet(Stage.DISPATCHED, tour.force).get(node)
        order = incident.wave(tour.relief).order_book.orders.get(tour.force)
        left = (filed.report.time or filed.at) if filed else order.issued_at if order else None
        left = incident.timeline.dispatched.get(node, incident.timeline.ordered) if first else left
        rotated = [rotation.time for rotation in deployment.rotations.get(node, [])]
        if since := max(filter(None, [left, *rotated]), default=None):
            due[node] = since + timedelta(days=days)  # a later wave has relieved an earlier one
    return due


def _arrival(incident: Incident, convoy: Convoy) -> datetime | None:
    progress = incident.deployment.of(convoy.name)
    if not (progress.way and progress.way.route and progress.latest):
        return None
    route, position = progress.way.route, progress.position
    on_it = position is not None and any(step.point == position.point for step in route.steps)
    if position and not on_it:
        return None
    since = position.time if position else progress.latest.time
    if not position and (crossing := incident.nation.crossings.get(convoy.leader)):
        since = max(since, crossing.lands_at or since + timedelta(minutes=crossing.minutes))
    return since + route.after(position.point if position else None).duration(
        incident.plan.convoys.km_an_hour
    )
