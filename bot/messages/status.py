"""How a part of the reporting line stands: one view for the wording and for JSON."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bot.plan.model import BATTALION
from bot.rules.allocation import covering_share, ordered_within
from bot.rules.counts import ByKind, Count, Stage, add, excess, total
from bot.rules.deployment.account import whole_account
from bot.rules.deployment.tour import Tour
from bot.rules.incident import Incident
from bot.rules.rollup import outdated_upward, roll_up
from bot.rules.tally import Filed, Standing, Tally


@dataclass(frozen=True)
class Totals:
    """What is away now, and what has been sent in all (延べ)."""

    tours: list[Tour]

    @property
    def out(self) -> Count:
        return total(tour.out for tour in self.tours)

    @property
    def cumulative(self) -> Count:
        return total(tour.sent for tour in self.tours)

    @property
    def returning(self) -> ByKind:
        return add(tour.returning for tour in self.tours)

    @property
    def assumed(self) -> list[str]:
        """Those who are counted by their order, as they left with a convoy and gave no count."""
        return list(dict.fromkeys(tour.node for tour in self.tours if tour.assumed))

    @property
    def by_wave(self) -> dict[int, "Totals"]:
        numbers = sorted({tour.relief for tour in self.tours})
        return {n: Totals([tour for tour in self.tours if tour.relief == n]) for n in numbers}

    def data(self) -> dict[str, Any]:
        return {"out": count_data(self.out), "cumulative": count_data(self.cumulative)}


@dataclass(frozen=True)
class Status:
    incident: Incident
    available: Tally
    dispatched: Tally
    force: str = BATTALION
    among: list[Tour] | None = field(default=None, compare=False, repr=False)
    """The tours of the group above, so that a long line is not searched whole for each member."""

    @classmethod
    def of(cls, incident: Incident, name: str, force: str = BATTALION) -> "Status":
        available, dispatched = (roll_up(incident, stage, force, top=name) for stage in Stage)
        return cls(incident.parts.get(name, incident), available, dispatched, force)

    @property
    def name(self) -> str:
        return self.available.name

    @cached_property
    def children(self) -> list["Status"]:
        pairs = zip(self.available.children, self.dispatched.children, strict=True)
        parts = self.incident.parts
        return [
            Status(parts[own.name], own, sent, self.force)
            if own.name in parts
            else Status(self.incident, own, sent, self.force, self.account)
            for own, sent in pairs
        ]

    @cached_property
    def account(self) -> list[Tour]:
        """Its tours in every wave and force."""
        if self.among is None:
            return whole_account(self.incident, self.name)
        return [tour for tour in self.among if self.incident.plan.contains(self.name, tour.node)]

    @property
    def totals(self) -> "Totals":
        return Totals(self.account)

    @cached_property
    def ordered(self) -> ByKind:
        return ordered_within(self.incident, self.name, self.force)

    @property
    def ordered_as(self) -> str | None:
        order = self.incident.order_book.orders.get(self.force)
        return covering_share(self.incident, order, self.name) if order else None

    @property
    def confirmed(self) -> bool:
        return (Stage.AVAILABLE, self.name) in self.incident.counts.confirmed

    @property
    def reopened(self) -> bool:
        return (Stage.AVAILABLE, self.name) in self.incident.counts.once_confirmed and not self.confirmed

    @property
    def dispatch_confirmed(self) -> bool:
        return (Stage.DISPATCHED, self.name) in self.incident.counts.confirmed

    @property
    def outdated(self) -> list[Stage]:
        is_top = self.name == self.incident.plan.name
        return [stage for stage in Stage if is_top and outdated_upward(self.incident, stage)]

    @property
    def struck(self) -> list[str]:
        return [tally.name for tally in self.available.walk() if tally.standing is Standing.STRUCK]

    @property
    def unacknowledged(self) -> list[str]:
        return [
            tally.name
            for tally in self.available.walk()
            if tally.name in self.incident.order_book.unacknowledged
        ]

    @property
    def undispatched(self) -> list[str]:
        """Those with a share who have not said what they sent. A group waits for all its members."""
        order = self.incident.order_book.orders.get(self.force)
        return [
            tally.name
            for tally in self.dispatched.walk()
            if order
            and excess(order.shares.get(tally.name, {}), tally.count.by_kind)
            and not (tally.filed or tally.members_complete or tally.standing is Standing.COVERED)
        ]

    @property
    def remarks(self) -> list[Filed]:
        """The reports below that carry a time or a note."""
        tallies = [*self.available.walk(), *self.dispatched.walk()]
        return [t.filed for t in tallies if t.filed and (t.filed.report.note or t.filed.report.time)]

    @cached_property
    def forces(self) -> list["Status"]:
        """The separately counted forces that anyone here has reported."""
        tiers = (self.incident, *self.incident.parts.values())
        used = {force for tier in tiers for (_, force), sheet in tier.counts.reports.items() if sheet} - {
            self.force
        }
        views = [
            Status.of(self.incident, self.name, f.key) for f in self.incident.plan.forces if f.key in used
        ]
        return [view for view in views if view.available.answered or view.dispatched.answered]

    def data(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "state": self.available.standing.value,
            "confirmed": self.confirmed,
            "missing": self.available.missing,
            "struck": self.struck,
            "unacknowledged": self.unacknowledged,
            **self._counts(),
            **self.totals.data(),
            "forces": {view.force: view._counts() for view in self.forces},
            "children": [child.data() for child in self.children],
        }

    def _counts(self) -> dict[str, Any]:
        return {
            "available": _tally_data(self.available),
            "ordered": {"units": sum(self.ordered.values()), "by_kind": self.ordered},
            "dispatched": _tally_data(self.dispatched),
        }


def count_data(count: Count) -> dict[str, Any]:
    return {"units": count.units, "people": count.people, "by_kind": count.by_kind}


def _tally_data(tally: Tally) -> dict[str, Any]:
    data = count_data(tally.count)
    if not tally.answered:
        data["people"] = None
    if tally.count.task_force:
        data["task_force"] = tally.count.task_force
    if tally.standing is Standing.FIGURE:
        data["members"] = count_data(tally.members)
    return data
