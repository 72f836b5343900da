"""The state of a deployment, folded from its events: convoys, crews, daily reports and closures."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from typing import assert_never

from bot.plan.model import Plan
from bot.rules import events
from bot.rules.count_sheets import CountSheets
from bot.rules.counts import Stage, add, excess
from bot.rules.deployment import record
from bot.rules.deployment.progress import Progress
from bot.rules.deployment.record import Convoy, Milestone, Reached
from bot.rules.deployment.returns import Returns, Shares, take
from bot.rules.deployment.tour import Tour
from bot.rules.routes.route import Closure

SAME_ROTATION = timedelta(hours=12)
"""The time within which a second rotation report corrects the first, so that retyping counts nobody twice."""

Routine = record.CrewStated | record.Rotated | record.CameHome | record.RelievedCameHome


@dataclass(frozen=True)
class Certificates:
    node: str
    number: int
    force: str | None = None
    """The force that the certificates are for, or None for extra ones, as for the way back."""
    relief: int = 1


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
    """When units of each node last came home."""
    closures: tuple[Closure, ...] = ()
    closures_in: int = 0
    """The number of the entry that last changed the closures."""
    certificates: list[Certificates] = field(default_factory=list)
    """The toll certificates, in the order of their numbers."""
    _owed: Counter[tuple[str, str, int]] = field(default_factory=Counter)
    relieved: set[str] = field(default_factory=set)
    """The nodes whose crew before the last rotation has not been reported home."""
    returns: Returns = field(default_factory=Returns)
    unloaded: dict[str, Shares] = field(default_factory=dict)
    """For each convoy, the units whose tour with it is closed."""
    uncounted: set[tuple[str, str]] = field(default_factory=set)
    """Each convoy and node whose units left after the node's last count, which held none for them."""
    routine: list[tuple[datetime, Routine]] = field(default_factory=list)
    """The reports that the headquarters get in a digest, each with when it was made."""
    relief: int = 1
    """The number of the present wave."""
    convoys: list[Convoy] | None = field(default=None, compare=False)
    """The convoys as `convoys.convoys` last worked them out, or None once an event may have changed them."""
    tours: dict[int, list[Tour]] = field(default_factory=dict, compare=False)
    """The tours of each wave as `account.tours` last worked them out."""

    def fold(self, entry: events.Entry, plan: Plan, counts: CountSheets) -> None:
        """Fold one entry of the record into the state. `counts` is as it stood before that entry."""
        event = entry.event
        # An assignment takes all that is available, so in the agency's tier a count changes a convoy too.
        if plan.national or not isinstance(event, events.CountEvent | events.Acknowledged):
            self.convoys = None
        if getattr(event, "stage", None) is not Stage.AVAILABLE and not isinstance(
            event, events.Acknowledged
        ):
            self.tours.clear()
        self._note_uncounted(entry, counts)
        match event:
            case events.Ordered():
                for name in event.shares:
                    self.certify(name, event.terms.force, plan.on_wheels(event.with_recalled(name)))
                self.returns.called_home[event.relief, event.terms.force] = dict(event.recalled)
            case record.ToursClosed():
                self._close(event, plan)
            case events.Reported(stage=Stage.DISPATCHED, relief=None):
                self.certify(event.node, event.force, plan.on_wheels(event.count.by_kind))
                previous = counts.sheet(event.stage, event.force).get(event.node)
                if event.count.units > (previous.report.count.units if previous else 0):
                    self.returns.wholly -= {event.node, *plan.ancestors(event.node)}
            case _ if isinstance(event, record.FieldEvent):
                self.apply(event, entry.at, entry.number)

    def of(self, convoy: str) -> Progress:
        return self.progress.get(convoy) or Progress()

    @property
    def has_returns(self) -> bool:
        returns = self.returns
        return bool(returns.arrivals or returns.wholly or returns.closed or any(returns.called_home.values()))

    def carried(self, convoy: Convoy) -> Shares:
        """Return the convoy's units, without those whose tour is closed."""
        unloaded = self.unloaded.get(convoy.name, {})
        return {n: rest for n, own in convoy.parts.items() if (rest := excess(own, unloaded.get(n, {})))}

    def first_home(self, convoys: Iterable[Convoy]) -> list[Convoy]:
        """Sort convoys by how likely it is that units which come home were theirs."""
        return sorted(convoys, key=lambda convoy: not self.of(convoy.name).has(Milestone.WITHDRAWING))

    def certify(self, node: str, force: str, units: int) -> None:
        """Issue toll certificates until the node has one for each unit ever ordered or sent.

        A number, once given, is never given again.
        """
        if (more := units - self._owed[node, force, self.relief]) > 0:
            self._owed[node, force, self.relief] = units
            self.certificates.append(Certificates(node, more, force, self.relief))

    def apply(self, event: record.FieldEvent, at: datetime, entry: int) -> None:
        if isinstance(event, Routine):
            self.routine.append((at, event))
        match event:
            case record.Reached():
                self._reach(event, at)
            case record.Unreached():
                del (progress := self._heard(event.convoy, at)).marks[event.milestone]
                if not progress.left:
                    self.gone.pop(event.convoy, None)
            case record.Passed():
                progress = self._heard(event.convoy, at)
                progress.position = event if event.point else progress.position
                progress.stop = event if event.words or event.spot else None
            case record.Suspended() | record.Resumed():
                self._pause(event, at)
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
                self._rotate(event)
            case record.RelievedCameHome():
                self.relieved.discard(event.node)
            case record.CameHome():
                self._come_home(event)
            case record.CalledHome():
                for part in event.parts:
                    sheet = self.returns.called_home.setdefault((part.relief, part.force), {})
                    sheet[part.node] = part.count.by_kind
                self.returns.remarks += [(at, event)] if event.details else []
            case record.ToursClosed():
                pass  # `fold` takes it, as it needs the plan
            case record.ToursReopened():
                self.returns.reopen(event.parts)
            case record.RoadsClosed():
                self.closures, self.closures_in = event.closures, entry
            case record.CertificatesAdded():
                self.certificates.append(Certificates(event.node, event.number))
            case _:
                assert_never(event)

    def _note_uncounted(self, entry: events.Entry, counts: CountSheets) -> None:
        event = entry.event
        if isinstance(event, events.Reported) and event.stage is Stage.DISPATCHED and self.uncounted:
            answered = self.gone_in(event.relief or self.relief, event.force)
            self.uncounted -= {(convoy.name, event.node) for convoy in answered}
        elif isinstance(event, Reached) and (convoy := event.convoy).name not in self.gone:
            # A task force that leaves together with the rest is one departure, which one count answers for.
            ahead = [
                self.carried(other)
                for other in self.gone_in(convoy.relief, convoy.force)
                if not (
                    other.task_force and any(m.time == event.time for m in self.of(other.name).marks.values())
                )
            ]
            sheet = counts.sheet(Stage.DISPATCHED, convoy.force) if convoy.relief == self.relief else {}
            for node in convoy.parts:
                counted = sheet[node].report.count.by_kind if node in sheet else {}
                self.uncounted.discard((convoy.name, node))
                if counted and not excess(counted, add(each.get(node, {}) for each in ahead)):
                    self.uncounted.add((convoy.name, node))

    def gone_in(self, relief: int, force: str) -> list[Convoy]:
        return [convoy for convoy in self.gone.values() if (convoy.relief, convoy.force) == (relief, force)]

    def _rotate(self, event: record.Rotated) -> None:
        known = self.rotations.pop(event.node, [])
        if event.undone:
            self.rotations |= {event.node: known[:-1]} if known[1:] else {}
            self.relieved.discard(event.node)
            return
        others = [each for each in known if abs(each.time - event.time) > SAME_ROTATION]
        self.rotations[event.node] = sorted([*others, event], key=lambda rotation: rotation.time)
        self.relieved.add(event.node)

    def _heard(self, convoy: str, at: datetime) -> Progress:
        progress = self.progress.setdefault(convoy, Progress())
        progress.heard_at = at
        return progress

    def _reach(self, event: Reached, at: datetime) -> None:
        progress, name = self._heard(event.convoy.name, at), event.convoy.name
        if not progress.has(event.milestone):
            progress.position = progress.stop = None
            if event.milestone is not Milestone.ASSEMBLED:
                self.delays.pop(name, None)
        progress.marks[event.milestone] = event
        if progress.left and name not in self.gone:
            self.gone[name], progress.way = event.convoy, event.way

    def _pause(self, event: record.Suspended | record.Resumed, at: datetime) -> None:
        progress = self._heard(event.convoy, at)
        if isinstance(event, record.Suspended):
            progress.suspend(event.time, event.note)
        else:
            progress.resume(event.time)

    def _come_home(self, event: record.CameHome) -> None:
        self.returns.arrive(event)
        self.home.pop(event.node, None)
        earlier = [each.time for each in self.returns.arrivals if each.node == event.node and each.time]
        if time := event.time or max(earlier, default=None):
            self.home[event.node] = time

    def _close(self, event: record.ToursClosed, plan: Plan) -> None:
        self.returns.close(event.parts, plan)
        self.relieved -= set(event.emptied)
        for part in event.parts:
            self._owed[part.node, part.force, part.relief] -= part.count.units
            rest = part.count.by_kind
            for convoy in self.first_home(self.gone_in(part.relief, part.force)):
                carried = self.carried(convoy)
                rest = excess(rest, take(plan, carried, part.node, rest))
                if part.node in event.emptied:
                    carried = {n: own for n, own in carried.items() if not plan.contains(part.node, n)}
                self.unloaded[convoy.name] = {
                    node: excess(own, carried.get(node, {})) for node, own in convoy.parts.items()
                }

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
            progress.way_home = progress.stop = None
        if Milestone.WITHDRAWING in progress.marks:
            progress.way_home = event.way
        else:
            progress.way = event.way
