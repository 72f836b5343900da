"""The state of the counts, folded from the events: reports, confirmations and untapped offers."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.plan.model import BATTALION, Plan
from bot.rules import events
from bot.rules.counts import Count, Line, Stage, less
from bot.rules.deployment.record import ToursClosed
from bot.rules.events import Entry
from bot.rules.national.record import NeedStated
from bot.rules.tally import Filed, Tally


@dataclass(frozen=True)
class Untapped:
    """An offer that nobody has filed or declined, with who was shown it and when."""

    offer: events.Offered
    by: str
    at: datetime


@dataclass
class CountSheets:
    reports: dict[tuple[Stage, str], dict[str, Filed]] = field(default_factory=dict)
    """A sheet for each stage and force, which holds the standing report of each node."""
    confirmed: set[tuple[Stage, str]] = field(default_factory=set)
    once_confirmed: set[tuple[Stage, str]] = field(default_factory=set)
    sent_up: dict[Stage, Count] = field(default_factory=dict)
    """The totals that the prefecture last took as its answer to 消防庁."""
    origins: dict[str, events.Reported] = field(default_factory=dict)
    """The last report that each editable message made."""
    untapped: dict[Line, Untapped] = field(default_factory=dict)
    tallies: dict[tuple[Stage, str], dict[str, Tally]] = field(default_factory=dict, compare=False)
    """The totals that `roll_up` has worked out. A change drops only those that it reaches."""
    dispatches: dict[tuple[str, str], list[Filed]] = field(default_factory=dict)
    """Every dispatched count of each force and node, in order, which tells when each part of it left."""

    def sheet(self, stage: Stage, force: str = BATTALION) -> dict[str, Filed]:
        return self.reports.setdefault((stage, force), {})

    def fold(self, entry: Entry, plan: Plan) -> None:
        """Fold one entry of the record into the state, if it bears on the counts."""
        self._drop_tallies(entry.event, plan)
        match event := entry.event:
            case events.Reported():
                self._file(event, entry, plan)
            case events.Withdrawn():
                del self.sheet(event.stage, event.force)[event.node]
                if event.stage is Stage.DISPATCHED:
                    self.dispatches.pop((event.force, event.node), None)
                self._reopen(plan, Line(event.node, event.stage, event.force))
            case events.Offered():
                self.untapped[event.line] = Untapped(event, entry.by, entry.at)
            case events.OfferDeclined():
                self.untapped.pop(event.line, None)
            case events.Confirmed():
                self._confirm(event, entry.by, plan)
            case events.Struck():
                self._strike(event.node, plan)
            case events.Restored():
                self._reopen(plan, Line(event.node, Stage.AVAILABLE))
            case events.Reopened():
                self._reopen(plan, Line(event.node, event.stage))

    def release(self, event: ToursClosed, plan: Plan) -> None:
        """Take the units whose tour is closed off the dispatched sheet."""
        self.tallies.clear()
        for part in event.parts:
            sheet = self.sheet(Stage.DISPATCHED, part.force)
            if part.node in event.emptied:
                for name in plan.walk(part.node):  # with the reports that a single figure stood for
                    sheet.pop(name, None)
            elif filed := sheet.get(part.node):
                rest = replace(
                    filed.report, count=less(filed.report.count, part.count), added=None, origin=""
                )
                sheet[part.node] = Filed(rest, filed.by, filed.at)
            self._reopen(plan, Line(part.node, Stage.DISPATCHED, part.force))

    def _drop_tallies(self, event: events.Event, plan: Plan) -> None:
        if isinstance(event, events.CountEvent | events.Struck | events.Restored):
            for name in plan.overlapping(event.node):
                for known in self.tallies.values():
                    known.pop(name, None)
        if isinstance(event, events.Assessed | NeedStated):
            self.tallies.clear()  # who is waited for may have changed

    def _file(self, report: events.Reported, entry: Entry, plan: Plan) -> None:
        sheet = self.sheet(report.stage, report.force)
        previous = sheet.get(report.node)
        replaced = previous.report if previous else None
        if report.origin:
            if previous and previous.report.origin == report.origin:
                replaced = previous.replaced
            self.origins[report.origin] = report
        sheet[report.node] = Filed(report, entry.by, entry.at, replaced)
        if report.stage is Stage.DISPATCHED:
            self.dispatches.setdefault((report.force, report.node), []).append(sheet[report.node])
        if previous is None or previous.report.count != report.count:
            self._reopen(plan, Line(report.node, report.stage, report.force))
        if report.node == entry.by == plan.name and report.force == BATTALION:
            self.sent_up[report.stage] = report.count
        # An offer for the other stage is settled too, if its second button filed this count.
        for line in (Line(report.node, stage, report.force) for stage in Stage if self.untapped):
            if line in self.untapped and (
                line.stage == report.stage or self.untapped[line].offer.count == report.count
            ):
                del self.untapped[line]

    def _confirm(self, event: events.Confirmed, by: str, plan: Plan) -> None:
        for force in event.released:
            figure = self.sheet(event.stage, force).pop(event.node)
            if force != BATTALION or figure.report.count != event.count:
                self._reopen(plan, Line(event.node, event.stage, force))
        self.confirmed.add((event.stage, event.node))
        self.once_confirmed.add((event.stage, event.node))
        if event.node == by == plan.name and plan.reports_upward:
            self.sent_up[event.stage] = event.count

    def _strike(self, department: str, plan: Plan) -> None:
        self.untapped = {line: each for line, each in self.untapped.items() if line.node != department}
        # Units already dispatched are still out, so only the available count lapses.
        for force in plan.forces:
            if self.sheet(Stage.AVAILABLE, force.key).pop(department, None) or force.key == BATTALION:
                self._reopen(plan, Line(department, Stage.AVAILABLE, force.key))

    def _reopen(self, plan: Plan, changed: Line) -> None:
        """Undo the confirmations that a change reaches, going no higher than the first single figure."""
        self.confirmed.discard((changed.stage, changed.node))
        for group in plan.ancestors(changed.node):
            self.confirmed.discard((changed.stage, group))
            if group in self.sheet(changed.stage, changed.force):
                return
