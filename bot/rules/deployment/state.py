"""The state of a deployment, folded from its events: convoys, crews, daily reports and closures."""

from collections import Counter
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from typing import assert_never

from bot.plan.model import Plan
from bot.rules import events
from bot.rules.count_sheets import CountSheets
from bot.rules.counts import Stage
from bot.rules.deployment import record
from bot.rules.deployment.record import Convoy, Milestone, Reached
from bot.rules.routes.route import Closure, Way

SAME_ROTATION = timedelta(hours=12)
"""The time within which a second rotation report corrects the first, so that retyping counts nobody twice."""


@dataclass(frozen=True)
class Certificates:
    node: str
    number: int
    force: str | None = None
    """The force that the certificates are for, or None for extra ones, as for the way back."""


@dataclass
class Progress:
    marks: dict[Milestone, Reached] = field(default_factory=dict)
    earlier: list[Reached] = field(default_factory=list)
    """The milestones reached at a destination that the convoy has since been sent on from."""
    way: Way | None = None
    way_home: Way | None = None
    position: record.Passed | None = None
    leader: str | None = None
    heard_at: datetime | None = None

    @property
    def latest(self) -> Reached | None:
        return max(self.marks.values(), key=lambda mark: mark.milestone.rank, default=None)

    def has(self, milestone: Milestone) -> bool:
        """Return whether the convoy has reached this milestone or a later one."""
        return any(reached.rank >= milestone.rank for reached in self.marks)

    @property
    def left(self) -> bool:
        return self.has(Milestone.DEPARTED)


@dataclass
class Deployment:
    progress: dict[str, Progress] = field(default_factory=dict)
    gone: dict[str, Convoy] = field(default_factory=dict)
    """The convoys that have left, in the order in which they left."""
    delays: dict[str, record.Delayed] = field(default_factory=dict)
    notes: list[tuple[datetime, record.FieldNoted]] = field(default_factory=list)
    crews: dict[str, record.CrewStated] = field(default_factory=dict)
    dailies: dict[tuple[str, date], tuple[datetime, record.DailyReported]] = field(default_factory=dict)
    rotations: dict[str, list[record.Rotated]] = field(default_factory=dict)
    home: dict[str, datetime] = field(default_factory=dict)
    closures: tuple[Closure, ...] = ()
    closures_in: int = 0
    """The number of the entry that last changed the closures."""
    certificates: list[Certificates] = field(default_factory=list)
    """The toll certificates, in the order of their numbers."""
    _owed: Counter[tuple[str, str]] = field(default_factory=Counter)
    convoys: list[Convoy] | None = field(default=None, compare=False)
    """The convoys as `convoys.convoys` last worked them out, or None once an event may have changed them."""

    def fold(self, entry: events.Entry, plan: Plan, counts: CountSheets) -> None:
        """Fold one entry of the record into the state. `counts` is as it stood before that entry."""
        event = entry.event
        # An assignment takes all that is available, so in the agency's tier a count changes a convoy too.
        if plan.national or not isinstance(event, events.CountEvent | events.Acknowledged):
            self.convoys = None
        match event:
            case events.Ordered():
                for name, share in event.shares.items():
                    self.certify(name, event.terms.force, sum(share.values()))
            case events.Reported(stage=Stage.DISPATCHED):
                self.certify(event.node, event.force, event.count.units)
                previous = counts.sheet(event.stage, event.force).get(event.node)
                if event.count.units > (previous.report.count.units if previous else 0):
                    for name in (event.node, *plan.ancestors(event.node)):
                        self.home.pop(name, None)
            case _ if isinstance(event, record.FieldEvent):
                self.apply(event, entry.at, entry.number)

    def of(self, convoy: str) -> Progress:
        return self.progress.get(convoy) or Progress()

    def certify(self, node: str, force: str, units: int) -> None:
        """Issue toll certificates until the node has one for each unit ever ordered or sent.

        A number, once given, is never given again.
        """
        if (more := units - self._owed[node, force]) > 0:
            self._owed[node, force] = units
            self.certificates.append(Certificates(node, more, force))

    def apply(self, event: record.FieldEvent, at: datetime, entry: int) -> None:
        match event:
            case record.Reached():
                self._reach(event, at)
            case record.Unreached():
                del (progress := self._heard(event.convoy, at)).marks[event.milestone]
                if not progress.left:
                    self.gone.pop(event.convoy, None)
            case record.Passed():
                self._heard(event.convoy, at).position = event
            case record.Delayed():
                self.delays[event.name] = event
            case record.Rerouted():
                self._reroute(event, at)
            case record.LeaderNamed():
                self._heard(event.convoy, at).leader = event.leader
            case record.FieldNoted():
                self.notes.append((at, event))
            case record.CrewStated():
                old = self.crews.get(event.node, event)
                self.crews[event.node] = replace(
                    event, details=old.details | event.details, arrival=event.arrival or old.arrival
                )
            case record.DailyReported():
                self.dailies[event.unit, event.day] = at, event
            case record.Rotated():
                others = [
                    r for r in self.rotations.get(event.node, []) if abs(r.time - event.time) > SAME_ROTATION
                ]
                self.rotations[event.node] = sorted([*others, event], key=lambda rotation: rotation.time)
            case record.CameHome():
                self.home.pop(event.node, None)
                self.home |= {event.node: event.time} if event.time else {}
            case record.RoadsClosed():
                self.closures, self.closures_in = event.closures, entry
            case record.CertificatesAdded():
                self.certificates.append(Certificates(event.node, event.number))
            case _:
                assert_never(event)

    def _heard(self, convoy: str, at: datetime) -> Progress:
        progress = self.progress.setdefault(convoy, Progress())
        progress.heard_at = at
        return progress

    def _reach(self, event: Reached, at: datetime) -> None:
        progress, name = self._heard(event.convoy.name, at), event.convoy.name
        if not progress.has(event.milestone):
            progress.position = None
            if event.milestone is not Milestone.ASSEMBLED:
                self.delays.pop(name, None)
        progress.marks[event.milestone] = event
        if progress.left and name not in self.gone:
            self.gone[name], progress.way = event.convoy, event.way

    def _reroute(self, event: record.Rerouted, at: datetime) -> None:
        progress = self._heard(event.convoy, at)
        if event.from_point is not None:
            departure = progress.marks.get(Milestone.DEPARTED) or min(
                progress.marks.values(), key=lambda m: m.time
            )
            progress.earlier += [
                m for m in progress.marks.values() if m.milestone.rank > Milestone.DEPARTED.rank
            ]
            progress.marks = {k: m for k, m in progress.marks.items() if k is Milestone.ASSEMBLED}
            progress.marks[Milestone.DEPARTED] = replace(departure, milestone=Milestone.DEPARTED)
            if not (progress.position and progress.position.point == event.from_point):
                progress.position = (
                    record.Passed(event.convoy, event.from_point, at, sent_on=True)
                    if event.from_point
                    else None
                )
            self.delays.pop(event.convoy, None)
        if Milestone.WITHDRAWING in progress.marks:
            progress.way_home = event.way
        else:
            progress.way = event.way
