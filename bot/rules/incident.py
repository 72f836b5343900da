"""The present state of an incident, worked out from its events and from nothing else."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from enum import StrEnum
from typing import TYPE_CHECKING

from bot.plan.criteria import ActionPlan
from bot.plan.model import BATTALION, Plan
from bot.rules import events
from bot.rules.aid.ledger import Ledger
from bot.rules.aid.record import AidEvent
from bot.rules.counts import Count, Line, Stage
from bot.rules.deployment.record import Convoy
from bot.rules.deployment.state import Deployment
from bot.rules.dispatch.decision import Decision
from bot.rules.events import Entry
from bot.rules.national.record import Assigned, Nation, NationalEvent, NeedStated
from bot.rules.posts import Posts
from bot.rules.routes.route import Way
from bot.rules.timeline import Timeline

if TYPE_CHECKING:
    from bot.rules.rollup import Tally


class Phase(StrEnum):
    ACTIVE = "active"
    STOOD_DOWN = "stood_down"
    CLOSED = "closed"


@dataclass(frozen=True)
class Disaster:
    kind: str
    area: str
    prefecture: str
    drill: bool


@dataclass(frozen=True)
class Filed:
    """A standing report, with who made it and when."""

    report: events.Reported
    by: str
    at: datetime
    replaced: events.Reported | None = None
    """What stood before it. Edits of one message count as one report."""


@dataclass(frozen=True)
class Untapped:
    """An offer that nobody has filed or declined, with who was shown it and when."""

    offer: events.Offered
    by: str
    at: datetime


@dataclass(frozen=True)
class Awaited:
    """What an organisation has yet to acknowledge."""

    since: datetime
    latest: datetime
    senders: frozenset[str]


@dataclass
class Incident:
    number: int
    disaster: Disaster
    opened_at: datetime
    plan: Plan

    last_entry: int = 0
    phase: Phase = Phase.ACTIVE
    reports: dict[tuple[Stage, str], dict[str, Filed]] = field(default_factory=dict)
    confirmed: set[tuple[Stage, str]] = field(default_factory=set)
    once_confirmed: set[tuple[Stage, str]] = field(default_factory=set)
    sent_up: dict[Stage, Count] = field(default_factory=dict)
    """The totals that the prefecture last took as its answer to 消防庁."""
    struck: frozenset[str] = frozenset()
    orders: dict[str, events.Ordered] = field(default_factory=dict)
    """The standing order of each force."""
    orders_issued: int = 0
    ordered_in: int = 0
    fixes: tuple[events.AssemblyFixed, ...] = ()
    routes: dict[str, dict[str, Way]] = field(default_factory=dict)
    """By force, and then by the assembly place that each leads from."""
    unacknowledged: dict[str, Awaited] = field(default_factory=dict)
    asked_in: dict[str, int] = field(default_factory=dict)
    """Organisation to the entry that last asked it to acknowledge."""
    settled_at: dict[tuple[str, str], datetime] = field(default_factory=dict)
    """When the last word on each matter was typed."""
    settled_in: dict[tuple[str, str], int] = field(default_factory=dict)
    """The entry that holds it."""
    origins: dict[str, events.Reported] = field(default_factory=dict)
    """The last report that each editable message made."""
    decisions: dict[str, Decision] = field(default_factory=dict)
    """By the event that each is about."""
    drafting: bool = False
    directed: events.OrderTerms | None = None
    directed_at: datetime | None = None
    nation: Nation = field(default_factory=Nation)
    aid: Ledger = field(default_factory=Ledger)
    mounts: list[events.Mounted] = field(default_factory=list)
    superior: "Incident | None" = field(default=None, compare=False, repr=False)
    parts: dict[str, "Incident"] = field(default_factory=dict, compare=False, repr=False)
    """The incidents that `mounts` names are set here by whoever holds them in memory."""
    deployment: Deployment = field(default_factory=Deployment)
    timeline: Timeline = field(default_factory=Timeline)
    tallies: dict[tuple[Stage, str], dict[str, "Tally"]] = field(default_factory=dict, compare=False)
    """What `roll_up` has worked out. A change drops only those that it reaches."""
    convoys: list[Convoy] | None = field(default=None, compare=False)
    """Likewise, as last worked out."""
    untapped: dict[Line, Untapped] = field(default_factory=dict)

    @property
    def decision(self) -> Decision | None:
        return max(self.decisions.values(), key=lambda decision: decision.weight, default=None)

    @property
    def action_plan(self) -> ActionPlan | None:
        return self.plan.criteria.edition.action_plan(self.decision.action_plan) if self.decision else None

    @property
    def top(self) -> "Incident":
        return self.superior or self

    @property
    def tiers(self) -> list["Incident"]:
        """All that make up the one response, the top first."""
        return [self.top, *self.top.parts.values()]

    def tier_of(self, name: str) -> "Incident":
        """The lowest that has this node."""
        return next((part for part in self.top.parts.values() if name in part.plan.by_name), self.top)

    @property
    def ordered(self) -> bool:
        return bool(self.orders or self.nation.assignments)

    @property
    def receiving(self) -> list[str]:
        """In the agency's tier, the prefectures that are not waited for, as they may need help themselves."""
        if not self.plan.national:
            return []
        named = self.action_plan.receiving if self.action_plan else [self.disaster.prefecture]
        return [n for n in self.plan.departments if n in named or self.nation.needs.get(n)]

    @property
    def posts(self) -> Posts:
        return Posts(self.plan, self.struck)

    @property
    def deadline(self) -> datetime:
        return self.opened_at + timedelta(minutes=self.plan.limits.deadline)

    @property
    def usual_force(self) -> str:
        """The one meant when a command names none: the battalion, unless just one other is ordered."""
        return next(iter(self.orders)) if len(self.orders) == 1 else BATTALION

    def sheet(self, stage: Stage, force: str = BATTALION) -> dict[str, Filed]:
        return self.reports.setdefault((stage, force), {})

    def is_overtaken(self, event: events.Event, typed_at: datetime) -> bool:
        """Whether something typed later has already been recorded. Platforms give whole seconds."""
        matters = [events.matter(event)]
        if isinstance(event, events.Confirmed):
            matters = [(event.stage, name) for name in self.plan.walk(event.node)]
        times = (self.settled_at[matter] for matter in matters if matter in self.settled_at)
        return any(typed_at < time.replace(microsecond=0) for time in times)

    def last_change(self, stage: Stage, names: Iterable[str]) -> int:
        """The entry in which the count of any of these was last given."""
        return max(
            part.last_change(stage, part.plan.by_name)
            if (part := self.parts.get(name))
            else self.settled_in.get((stage, name), 0)
            for name in names
        )

    def with_order(self, order: events.Ordered) -> "Incident":
        """How things would stand after an order, for reading only."""
        projected = replace(self, convoys=None)
        projected._order(order)
        return projected

    def apply(self, entry: Entry) -> None:
        self.last_entry = entry.number
        if matter := events.matter(entry.event):
            self.settled_at[matter], self.settled_in[matter] = entry.typed_at, entry.number
        self.timeline.apply(entry.event, entry.at)
        self._outdate(entry.event)
        match event := entry.event:
            case events.Reported():
                self._file(event, entry)
            case events.Withdrawn():
                del self.sheet(event.stage, event.force)[event.node]
                self._reopen(event.node, event.stage, event.force)
            case events.Offered():
                self.untapped[event.line] = Untapped(event, entry.by, entry.at)
            case events.OfferDeclined():
                self.untapped.pop(event.line, None)
            case events.Confirmed():
                self._confirm(event, entry.by)
            case events.Struck():
                self._strike(event.node)
            case events.Restored():
                self.struck -= {event.node}
                self._reopen(event.node, Stage.AVAILABLE, BATTALION)
            case events.Ordered():
                self._order(event)
                self.ordered_in = entry.number
                for name, share in event.shares.items():
                    self.deployment.certify(name, event.terms.force, sum(share.values()))
            case events.AssemblyFixed():
                self.fixes += (event,)
            case events.RouteSet():
                kept = self.routes.get(event.force, {}) if event.start else {}
                self.routes = self.routes | {
                    event.force: kept | {event.start: Way(event.route, event.traced)}
                }
            case events.AckAsked():
                self._ask(event, entry)
            case events.Acknowledged():
                self.unacknowledged.pop(event.node, None)
            case events.Assessed():
                self._assess(event)
            case events.Drafting():
                self.drafting = event.on
            case events.Directed():
                self.directed, self.directed_at = event.terms, entry.at
            case events.Mounted():
                self.mounts.append(event)
            case events.Reopened():
                self._reopen(event.node, event.stage, BATTALION)
            case events.StoodDown():
                self.orders, self.nation.assignments, self.unacknowledged = {}, {}, {}
                self.phase = self.phase if event.orders_only else Phase.STOOD_DOWN
            case events.Closed():
                self.phase = Phase.CLOSED
            case _ if isinstance(event, AidEvent):
                self.aid.apply(event, entry.at, entry.number)
            case _ if isinstance(event, NationalEvent):
                self._in_the_nation(event, entry)
            case _:
                self.deployment.apply(event, entry.at, entry.number)

    def _outdate(self, event: events.Event) -> None:
        if isinstance(event, events.CountEvent | events.Struck | events.Restored):
            for name in self.plan.overlapping(event.node):
                for known in self.tallies.values():
                    known.pop(name, None)
        if isinstance(event, events.Assessed | NeedStated):
            self.tallies.clear()  # who is waited for may have changed
        if self.plan.national or not isinstance(event, events.CountEvent | events.Acknowledged):
            self.convoys = None

    def _in_the_nation(self, event: NationalEvent, entry: Entry) -> None:
        before = self.nation.assignments
        self.nation.apply(event)
        if isinstance(event, Assigned):
            self.orders_issued, self.ordered_in = event.number, entry.number
            for sender, own in event.standing.items():
                if {a for a in own if a.contingent == BATTALION}.isdisjoint(before.get(sender, ())):
                    self.routes.get(BATTALION, {}).pop(sender, None)

    def _file(self, report: events.Reported, entry: Entry) -> None:
        sheet = self.sheet(report.stage, report.force)
        previous = sheet.get(report.node)
        # The offer may have been for the other stage, with a button for this one.
        self.untapped = {
            line: each
            for line, each in self.untapped.items()
            if (line.node, line.force) != (report.node, report.force)
            or (line.stage != report.stage and each.offer.count != report.count)
        }
        replaced = previous.report if previous else None
        if report.origin:
            if previous and previous.report.origin == report.origin:
                replaced = previous.replaced
            self.origins[report.origin] = report
        sheet[report.node] = Filed(report, entry.by, entry.at, replaced)
        if previous is None or previous.report.count != report.count:
            self._reopen(report.node, report.stage, report.force)
        if report.stage is Stage.DISPATCHED:
            self.deployment.certify(report.node, report.force, report.count.units)
            if report.count.units > (previous.report.count.units if previous else 0):
                for name in (report.node, *self.plan.ancestors(report.node)):
                    self.deployment.home.pop(name, None)
        if report.node == entry.by == self.plan.name and report.force == BATTALION:
            self.sent_up[report.stage] = report.count

    def _confirm(self, event: events.Confirmed, by: str) -> None:
        for force in event.released:
            figure = self.sheet(event.stage, force).pop(event.node)
            if force != BATTALION or figure.report.count != event.count:
                self._reopen(event.node, event.stage, force)
        self.confirmed.add((event.stage, event.node))
        self.once_confirmed.add((event.stage, event.node))
        if event.node == by == self.plan.name and not self.plan.national:
            self.sent_up[event.stage] = event.count

    def _ask(self, event: events.AckAsked, entry: Entry) -> None:
        for organisation in event.excused:
            self.unacknowledged.pop(organisation, None)
        for organisation in event.organisations:
            earlier = self.unacknowledged.get(organisation) or Awaited(entry.at, entry.at, frozenset())
            senders = earlier.senders | {event.sender or entry.by}
            self.unacknowledged[organisation] = Awaited(earlier.since, entry.at, senders)
            self.asked_in[organisation] = entry.number

    def _assess(self, event: events.Assessed) -> None:
        self.decisions.pop(event.replaces or "", None)
        self.decisions[event.source] = event.decision
        if event.place:
            self.disaster = replace(self.disaster, area=event.place[0], prefecture=event.place[1])

    def _strike(self, department: str) -> None:
        self.struck |= {department}
        self.untapped = {line: each for line, each in self.untapped.items() if line.node != department}
        # Units already dispatched are still out, so only the offer lapses.
        for force in self.plan.forces:
            if self.sheet(Stage.AVAILABLE, force.key).pop(department, None) or force.key == BATTALION:
                self._reopen(department, Stage.AVAILABLE, force.key)

    def _order(self, order: events.Ordered) -> None:
        force = order.terms.force
        if force in self.orders and self.orders[force].terms.prefecture != order.terms.prefecture:
            # The way to one prefecture says nothing about the way to another. An action plan's
            # assembly is the same for all.
            self.fixes = tuple(fix for fix in self.fixes if fix.force != force or order.terms.action_plan)
            self.routes = {other: route for other, route in self.routes.items() if other != force}
        self.orders = self.orders | {force: order}
        self.orders_issued = order.number
        self.drafting = self.drafting and force != BATTALION

    def _reopen(self, changed: str, stage: Stage, force: str) -> None:
        """Undo the confirmations that a change reaches. It goes no higher than a single figure."""
        self.confirmed.discard((stage, changed))
        for group in self.plan.ancestors(changed):
            self.confirmed.discard((stage, group))
            if group in self.sheet(stage, force):
                return
