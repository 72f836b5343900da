"""The state of the orders, folded from the events: shares, assembly, routes and acknowledgements."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.plan.model import BATTALION, Plan
from bot.rules import events
from bot.rules.counts import excess
from bot.rules.deployment.record import ToursClosed
from bot.rules.deployment.returns import take
from bot.rules.events import Entry
from bot.rules.national.record import Assigned
from bot.rules.national.state import Nation
from bot.rules.routes.route import Way


@dataclass(frozen=True)
class Awaited:
    """An acknowledgement that an organisation owes: when it was first and last asked for, and by whom."""

    since: datetime
    latest: datetime
    senders: frozenset[str]


@dataclass
class OrderBook:
    orders: dict[str, events.Ordered] = field(default_factory=dict)
    """The standing order of each force."""
    orders_issued: int = 0
    ordered_in: int = 0
    """The number of the entry that holds the latest order."""
    drafting: bool = False
    """Whether the prefecture is being offered an order that the bot has drafted."""
    fixes: tuple[events.AssemblyFixed, ...] = ()
    routes: dict[str, dict[str, Way]] = field(default_factory=dict)
    """The routes that were set, by force and then by the assembly place that each leads from."""
    unacknowledged: dict[str, Awaited] = field(default_factory=dict)
    asked_in: dict[str, int] = field(default_factory=dict)
    """For each organisation, the number of the entry that last asked it to acknowledge."""

    def fold(self, entry: Entry, nation: Nation) -> None:
        """Fold one entry of the record into the state. `nation` is as it stood before that entry."""
        match event := entry.event:
            case events.Ordered():
                self.issue(event)
                self.ordered_in = entry.number
            case Assigned():
                self.orders_issued, self.ordered_in = event.number, entry.number
                for sender in nation.sent_elsewhere(event):
                    self.routes.get(BATTALION, {}).pop(sender, None)
            case events.AssemblyFixed():
                self.fixes += (event,)
            case events.RouteSet():
                kept = self.routes.get(event.force, {}) if event.start else {}
                self.routes = self.routes | {
                    event.force: kept | {event.start: Way(event.route, event.traced, by=event.by)}
                }
            case events.AckAsked():
                self._ask(event, entry)
            case events.Acknowledged():
                self.unacknowledged.pop(event.node, None)
            case events.Drafting():
                self.drafting = event.on
            case events.StoodDown():
                self.orders, self.unacknowledged = {}, {}

    def take_over(self, other: "OrderBook") -> None:
        """Take what runs on from one wave to another: the orders' numbers, and the acknowledgements owed."""
        self.orders_issued, self.ordered_in = other.orders_issued, other.ordered_in
        self.unacknowledged, self.asked_in = other.unacknowledged, other.asked_in

    def release(self, event: ToursClosed, plan: Plan) -> None:
        """Take the units whose tour is closed out of the standing orders."""
        for part in event.parts:
            if order := self.orders.get(part.force):
                shares, recalled = dict(order.shares), dict(order.recalled)
                rest = excess(part.count.by_kind, take(plan, recalled, part.node, part.count.by_kind))
                take(plan, shares, part.node, rest)
                shares = {
                    n: own for n, own in shares.items() if own and not (n == part.node in event.emptied)
                }
                recalled = {name: own for name, own in recalled.items() if own}
                self.orders = self.orders | {part.force: replace(order, shares=shares, recalled=recalled)}

    def issue(self, order: events.Ordered) -> None:
        """Make an order the standing one for its force.

        No container is changed in place, so this is safe to call on a shallow copy.
        """
        force = order.terms.force
        if force in self.orders and self.orders[force].terms.prefecture != order.terms.prefecture:
            # The way to one prefecture says nothing about the way to another. An action plan's
            # assembly is the same for all.
            self.fixes = tuple(fix for fix in self.fixes if fix.force != force or order.terms.action_plan)
            self.routes = {other: route for other, route in self.routes.items() if other != force}
        self.orders = self.orders | {force: order}
        self.orders_issued = order.number
        self.drafting = self.drafting and force != BATTALION

    def _ask(self, event: events.AckAsked, entry: Entry) -> None:
        for organisation in event.excused:
            self.unacknowledged.pop(organisation, None)
        for organisation in event.organisations:
            earlier = self.unacknowledged.get(organisation) or Awaited(entry.at, entry.at, frozenset())
            senders = earlier.senders | {event.sender or entry.by}
            self.unacknowledged[organisation] = Awaited(earlier.since, entry.at, senders)
            self.asked_in[organisation] = entry.number
