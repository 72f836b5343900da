"""What is going where, across the country: one view for the wording, the board and JSON."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from bot.messages.briefing import Briefing, iso
from bot.messages.convoys import ConvoyView
from bot.plan.model import BATTALION
from bot.rules.counts import ByKind, add, within
from bot.rules.deployment.convoys import order_of
from bot.rules.deployment.record import Milestone
from bot.rules.incident import Incident
from bot.rules.national import contingents
from bot.rules.national.passing_down import Gap, gaps
from bot.rules.national.record import HUB, Assignment
from bot.rules.national.serving import serving
from bot.rules.rollup import roll_up
from bot.rules.routes.route import Route


@dataclass(frozen=True)
class Movement:
    incident: Incident
    assignment: Assignment
    by_kind: ByKind
    sent: ByKind

    @property
    def sender(self) -> str:
        return self.assignment.sender

    @property
    def unreported(self) -> bool:
        """It is ordered, and nobody has said how many it is."""
        battalion = self.assignment.contingent == BATTALION
        return battalion and not self.by_kind and contingents.battalion_unreported(self.incident, self.sender)

    @property
    def escorts(self) -> dict[str, ByKind]:
        battalion = self.assignment.contingent == BATTALION
        return contingents.escorts(self.incident, self.sender) if battalion else {}

    @cached_property
    def briefing(self) -> Briefing:
        return Briefing.of(
            self.incident, contingents.as_order(self.incident, self.assignment, self.by_kind), self.sender
        )

    @cached_property
    def convoys(self) -> list[ConvoyView]:
        """A mounted prefecture's count once its own order has sent them the same way."""
        if self.assignment.contingent != BATTALION:
            return []
        tier = self.incident.parts.get(self.sender, self.incident)
        own = (v for v in ConvoyView.every(tier) if tier.superior or self.sender in v.convoy.parts)
        return [
            view
            for view in own
            if view.convoy.force == BATTALION
            and not (view.joined or view.home)
            and (order := order_of(tier, view.convoy))
            if order.terms.prefecture == self.assignment.destination
        ]

    @property
    def ordered_elsewhere(self) -> str:
        return _ordered_elsewhere(self.incident, self.assignment)

    @property
    def awaits_prefecture(self) -> bool:
        return (
            self.sender in self.incident.parts
            and self.assignment.contingent == BATTALION
            and not self.convoys
        )

    @property
    def first(self) -> ConvoyView | None:
        """The convoy that has come furthest."""
        return max(
            self.convoys,
            key=lambda v: v.progress.latest.milestone.rank if v.progress.latest else -1,
            default=None,
        )

    @property
    def arrival(self) -> datetime | None:
        awaited = (view.expected for view in self.convoys)
        return min(
            (each.time for each in awaited if each and each.milestone is Milestone.AT_BASE), default=None
        )

    @property
    def route(self) -> Route | None:
        way = self.first.way if self.first else next(iter(self.briefing.ways.values()), None)
        return way.route if way else None

    def data(self) -> dict[str, Any]:
        return {
            "name": self.sender,
            "contingent": self.assignment.contingent,
            "order": self.assignment.number,
            **_units(self.by_kind),
            "dispatched": sum(self.sent.values()),
            "arrival": iso(self.arrival),
            "with": self.escorts,
        }


@dataclass(frozen=True)
class Destination:
    name: str
    need: int | None
    movements: list[Movement]

    @property
    def by_kind(self) -> ByKind:
        return add(each.by_kind for each in self.movements)

    @property
    def sent(self) -> int:
        return sum(sum(each.sent.values()) for each in self.movements)

    @property
    def senders(self) -> list[str]:
        return list(dict.fromkeys(each.sender for each in self.movements))

    @property
    def unreported(self) -> list[str]:
        return list(dict.fromkeys(each.sender for each in self.movements if each.unreported))

    def data(self) -> dict[str, Any]:
        senders = [each.data() for each in self.movements]
        return {**_units(self.by_kind), "dispatched": self.sent, "need": self.need, "from": senders}


@dataclass(frozen=True)
class Picture:
    """The destinations, the unassigned and the retained add up to all that is available or has left."""

    incident: Incident

    @cached_property
    def movements(self) -> list[Movement]:
        return [each for sender in self.incident.plan.departments for each in self.of(sender)]

    def of(self, sender: str) -> list[Movement]:
        shares = serving(self.incident, sender)
        left = contingents.sent_by(self.incident, sender) if shares else {}
        sent = contingents.deal(self.incident.plan, left, tuple(shares))
        sent = {each: {} if _ordered_elsewhere(self.incident, each) else own for each, own in sent.items()}
        return [
            Movement(self.incident, each, share, within(sent[each], share)) for each, share in shares.items()
        ]

    def to(self, name: str) -> Destination:
        own = [
            m for m in self.movements if m.assignment.destination == name and m.assignment.contingent != HUB
        ]
        return Destination(name, self.incident.nation.needs.get(name), own)

    @property
    def destinations(self) -> list[Destination]:
        every, receiving = map(self.to, self.incident.plan.departments), self.incident.receiving
        return [each for each in every if each.movements or each.name in receiving]

    @property
    def hubs(self) -> list[tuple[Assignment, int | None]]:
        """Each request, with the ambulances sent."""
        asked = (m.assignment for m in self.movements if m.assignment.contingent == HUB)
        return [(each, self.incident.nation.staffed.get((each.sender, each.destination))) for each in asked]

    @cached_property
    def unassigned(self) -> dict[str, ByKind]:
        every = {name: contingents.unassigned(self.incident, name) for name in self.incident.plan.departments}
        return {name: by_kind for name, by_kind in every.items() if by_kind}

    @property
    def gaps(self) -> list[Gap]:
        return list(gaps(self.incident).values())

    @property
    def retained(self) -> dict[str, int]:
        every = {name: contingents.retained(self.incident, name) for name in self.incident.plan.departments}
        return {name: number for name, number in every.items() if number}

    @property
    def battalion_unreported(self) -> list[str]:
        """Those that have given only what the deadline asks for."""
        partial = (each.name for each in roll_up(self.incident).children if each.count.units)
        return [
            n
            for n in partial
            if n not in self.incident.receiving and contingents.battalion_unreported(self.incident, n)
        ]

    def data(self) -> dict[str, Any]:
        nation = self.incident.nation
        return {
            "pattern": nation.pattern or None,
            "by_destination": {each.name: each.data() for each in self.destinations},
            "unassigned": {**_units(add(self.unassigned.values())), "from": self.unassigned},
            "retained": self.retained,
            "out_of_step": [gap.prefecture for gap in self.gaps],
            "held_until": iso(nation.held_until),
            "hubs": [
                {"name": each.destination, "prefecture": each.sender, "asked": each.units, "sent": sent}
                for each, sent in self.hubs
            ],
        }


def _ordered_elsewhere(incident: Incident, assignment: Assignment) -> str:
    """Where a mounted prefecture's own order sends its battalion, if not where the agency does."""
    gap = gaps(incident).get(assignment.sender) if assignment.contingent == BATTALION else None
    return gap.own.destination if gap and gap.own and gap.own.prefecture != assignment.destination else ""


def _units(by_kind: ByKind) -> dict[str, Any]:
    return {"units": sum(by_kind.values()), "by_kind": by_kind}
