"""The present state of an incident, worked out from its events and from nothing else."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from enum import StrEnum

from bot.plan.criteria import ActionPlan
from bot.plan.model import BATTALION, Plan
from bot.plan.names import departments_serving
from bot.rules import events
from bot.rules.aid.ledger import Ledger
from bot.rules.aid.record import AidEvent
from bot.rules.count_sheets import CountSheets
from bot.rules.counts import Stage
from bot.rules.deployment.record import ToursClosed
from bot.rules.deployment.state import Deployment
from bot.rules.dispatch.deadline import QuakeDeadline, quake_deadline
from bot.rules.dispatch.decision import Decision
from bot.rules.events import Entry
from bot.rules.kept_aside import Shelf
from bot.rules.national.state import Nation
from bot.rules.notices.state import NoticeBoard
from bot.rules.order_book import OrderBook
from bot.rules.posts import Posts
from bot.rules.relief import Earlier, Relief
from bot.rules.tally import Filed
from bot.rules.timeline import Timeline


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
class Unread:
    """An entry of the record that could not be read. Entry 0 stands for the stored plan or road table."""

    entry: int
    by: str
    event_type: str = ""


@dataclass
class Incident:
    """One disaster or drill, at one tier. Each feature keeps its own state and folds events into it."""

    number: int
    disaster: Disaster
    opened_at: datetime
    plan: Plan

    last_entry: int = 0
    phase: Phase = Phase.ACTIVE
    struck: frozenset[str] = frozenset()
    settled_at: dict[tuple[str, str], datetime] = field(default_factory=dict)
    """When the latest event on each matter was typed. `events.matter` defines what a matter is."""
    settled_in: dict[tuple[str, str], int] = field(default_factory=dict)
    """The number of the entry that holds the latest event on each matter."""
    decisions: dict[str, Decision] = field(default_factory=dict)
    """The dispatch decision on each quake, tsunami or eruption that belongs to the incident."""
    superior: "Incident | None" = field(default=None, compare=False, repr=False)
    """The agency's incident, if this one is a mounted prefecture's. `Memory` links the two."""
    parts: dict[str, "Incident"] = field(default_factory=dict, compare=False, repr=False)
    """The incident of each mounted prefecture, if this one is the agency's."""

    counts: CountSheets = field(default_factory=CountSheets)
    order_book: OrderBook = field(default_factory=OrderBook)
    relief: Relief = field(default_factory=Relief)
    """The present wave, which `counts` and `order_book` belong to."""
    earlier: list[Earlier] = field(default_factory=list)
    deployment: Deployment = field(default_factory=Deployment)
    nation: Nation = field(default_factory=Nation)
    aid: Ledger = field(default_factory=Ledger)
    notice_board: NoticeBoard = field(default_factory=NoticeBoard)
    timeline: Timeline = field(default_factory=Timeline)
    unread: list[Unread] = field(default_factory=list)
    note: str = ""
    """The remarks (備考) on the disaster."""
    prompted: frozenset[str] = frozenset()
    """The marks of the prompts that have been said."""
    from_quake: QuakeDeadline | None = None
    """The action plan's deadline. It is fixed when the plan is applied, so no later fact moves it unseen."""
    shelf: Shelf = field(default_factory=Shelf)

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
        """The incidents of all tiers that make up this response, the top first."""
        return [self.top, *self.top.parts.values()]

    def tier_of(self, name: str) -> "Incident":
        """Return the lowest tier whose plan has this node, or else the top tier."""
        return next((part for part in self.top.parts.values() if name in part.plan.by_name), self.top)

    @property
    def waves(self) -> list["Incident"]:
        """The incident as each wave sees it, the earliest first. All but the last are only for reading."""
        return [
            *(
                replace(
                    self, relief=w.relief, counts=w.counts, order_book=w.order_book, earlier=self.earlier[:n]
                )
                for n, w in enumerate(self.earlier)
            ),
            self,
        ]

    def wave(self, number: int) -> "Incident":
        if number == self.relief.number:
            return self
        return next(wave for wave in self.waves if wave.relief.number == number)

    def latest_order(self, force: str) -> events.Ordered | None:
        """Return the force's standing order in the latest wave that has one."""
        books = (self.order_book, *(wave.order_book for wave in reversed(self.earlier)))
        return next((book.orders[force] for book in books if force in book.orders), None)

    @property
    def ordered(self) -> bool:
        return bool(self.order_book.orders or self.nation.assignments)

    @property
    def receiving(self) -> list[str]:
        """Those who are not waited for, as they may need help themselves.

        They are prefectures in the agency's tier, and in a prefecture the department of a stricken town.
        """
        if not self.plan.national:
            return departments_serving(self.plan, self.disaster.area)
        return self.nation.receiving(self.plan, self.action_plan, self.disaster.prefecture)

    @property
    def posts(self) -> Posts:
        return Posts(self.plan, self.struck)

    @property
    def deadline(self) -> datetime:
        usual = self.opened_at + timedelta(minutes=self.plan.limits.deadline)
        return self.relief.counts_due or (self.from_quake.due if self.from_quake else usual)

    @property
    def called_late(self) -> bool:
        """Whether the deadline had passed before the counts were called for."""
        return self.from_quake is not None and self.deadline <= self.from_quake.called_at

    @property
    def usual_force(self) -> str:
        """The force meant when a command names none: the battalion, unless just one other is ordered."""
        orders = self.order_book.orders
        return next(iter(orders)) if len(orders) == 1 else BATTALION

    def sheet(self, stage: Stage, force: str = BATTALION) -> dict[str, Filed]:
        """Return the standing reports of one stage and force, by node."""
        return self.counts.sheet(stage, force)

    def is_overtaken(self, event: events.Event, typed_at: datetime, until: datetime | None = None) -> bool:
        """Return whether something typed later on the same matter has already been recorded.

        Times are compared in whole seconds, because platforms give no more. Any after `until` are ignored.
        """
        matters = [events.matter(event)]
        if isinstance(event, events.Confirmed):
            matters = [(event.stage, name) for name in self.plan.walk(event.node)]
        times = (self.settled_at[matter] for matter in matters if matter in self.settled_at)
        return any(typed_at < time.replace(microsecond=0) for time in times if not until or time <= until)

    def last_change(self, stage: Stage, names: Iterable[str]) -> int:
        """Return the number of the latest entry that gave the count of any of these nodes."""
        return max(
            part.last_change(stage, part.plan.by_name)
            if (part := self.parts.get(name))
            else self.settled_in.get((stage, name), 0)
            for name in names
        )

    def with_order(self, order: events.Ordered) -> "Incident":
        """Return how things would stand after an order. The copy shares state, so it is only for reading."""
        projected = replace(
            self, order_book=replace(self.order_book), deployment=replace(self.deployment, convoys=None)
        )
        projected.order_book.issue(order)
        return projected

    def apply(self, entry: Entry) -> None:
        """Fold one more entry of the record into the state."""
        event, self.last_entry = entry.event, entry.number
        if matter := events.matter(event):
            self.settled_at[matter], self.settled_in[matter] = entry.typed_at, entry.number
        # Each of these two compares the event with a state that has yet to take it in.
        self.deployment.fold(entry, self.plan, self.counts)
        self.order_book.fold(entry, self.nation)
        late = event.relief if isinstance(event, events.Reported) else None
        self.wave(late or self.relief.number).counts.fold(entry, self.plan)
        self.nation.fold(entry)
        self.notice_board.fold(entry)
        self.shelf.fold(entry)
        self.timeline.apply(event, entry.at, first_wave=(late or self.relief.number) == 1)
        if isinstance(event, AidEvent):
            self.aid.apply(event, entry.at, entry.number)
        match event:
            case events.Struck():
                self.struck |= {event.node}
            case events.Restored():
                self.struck -= {event.node}
            case events.Noted():
                self.note = event.text
            case events.Prompted():
                self.prompted |= set(event.marks)
            case events.Assessed():
                self._assess(event, entry.at)
            case events.Ordered():
                for book in (earlier.order_book for earlier in self.earlier):
                    if old := book.orders.get(event.terms.force):
                        book.orders = book.orders | {old.terms.force: event.for_earlier(old)}
            case events.ReliefCalled():
                self._call(event, entry)
            case events.ReliefDropped():
                self._turn_to(self.earlier.pop())
            case ToursClosed():
                for wave in self.waves:
                    own = replace(
                        event, parts=tuple(p for p in event.parts if p.relief == wave.relief.number)
                    )
                    wave.counts.release(own, self.plan)
                    wave.order_book.release(own, self.plan)
            case events.StoodDown():
                for earlier in self.earlier:
                    earlier.order_book.orders = {}
                self.phase = self.phase if event.orders_only else Phase.STOOD_DOWN
            case events.Closed():
                self.phase = Phase.CLOSED

    def _call(self, event: events.ReliefCalled, entry: Entry) -> None:
        if event.number == self.relief.number:
            self.relief = replace(self.relief, leaves_at=event.leaves_at, counts_due=event.counts_due)
            return
        self.earlier.append(Earlier(self.relief, self.counts, self.order_book, self.deployment.crews))
        relief = Relief(event.number, event.leaves_at, event.counts_due, entry.at, entry.number)
        self._turn_to(Earlier(relief, CountSheets(), OrderBook()))

    def _turn_to(self, wave: Earlier) -> None:
        wave.order_book.take_over(self.order_book)
        self.relief, self.counts, self.order_book = wave.relief, wave.counts, wave.order_book
        self.deployment.relief, self.deployment.crews = wave.relief.number, wave.crews

    def _assess(self, event: events.Assessed, at: datetime) -> None:
        before = self.action_plan
        self.decisions.pop(event.replaces or "", None)
        self.decisions[event.source] = event.decision
        if not self.from_quake and self.action_plan is not before:
            self.from_quake = quake_deadline(self.plan, self.action_plan, self.decisions.values(), at)
        if event.place:
            self.disaster = replace(self.disaster, area=event.place[0], prefecture=event.place[1])
