"""An order as it concerns one department or group."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import Any

from bot.clock import JAPAN
from bot.messages.assigned import assigned_details
from bot.messages.ways import way_data, way_from
from bot.plan.model import Plan
from bot.rules.allocation import as_it_stands, as_ordered, covering_share, recipient, shares_within
from bot.rules.assembly import Meeting, meetings
from bot.rules.counts import ByKind, Count, Stage, add, excess, within
from bot.rules.deployment.account import present_tours
from bot.rules.deployment.convoys import convoys
from bot.rules.events import AssemblyFixed, Ordered
from bot.rules.incident import Incident
from bot.rules.national.contingents import orders_to
from bot.rules.national.record import Crossing
from bot.rules.routes.route import Closure, Way

_LISTED_SHARES = 4


@dataclass(frozen=True)
class Briefing:
    """A copy of how things stood when it was made, so it can say later what a change replaces."""

    name: str
    order: Ordered
    shares: dict[str, ByKind]
    """Those within `name`."""
    covered_by: str | None
    dispatched: ByKind
    in_full: Count | None
    """Its own share, with its people."""
    lead: str
    """Who carries out the share, or the covering group's."""
    assembles: bool
    adopted: dict[str, Way]
    closures: tuple[Closure, ...]
    plan: Plan
    fixes: tuple[AssemblyFixed, ...]
    start: str | None = None
    """For one of the agency's assignments, where its road begins, or empty if it has none."""
    crossing: Crossing | None = None
    mounted: bool = False
    left: bool = False
    at_work: bool = False
    sent: ByKind = field(default_factory=dict)
    """The units within `name` that are out in this wave, as reported or with a convoy."""
    forming: bool = True
    """Whether any of its units are in a convoy that has yet to leave."""
    earlier: bool = False
    """Whether a later wave has been called since."""
    flies: bool = False
    escorts: dict[str, ByKind] = field(default_factory=dict)
    """For an assigned battalion, the other forces that go with it."""

    @classmethod
    def of(cls, incident: Incident, order: Ordered, name: str) -> "Briefing":
        plan, force = incident.plan, order.terms.force
        covered_by = covering_share(incident, order, name)
        briefing = cls(
            name=name,
            order=order,
            shares=shares_within(plan, order, name),
            covered_by=covered_by,
            dispatched=order.terms.covered(sent.report.count.by_kind)
            if (sent := incident.sheet(Stage.DISPATCHED, force).get(name))
            else {},
            in_full=as_ordered(incident, order, name) if name in order.shares else None,
            lead=recipient(incident.posts, covered_by or name),
            assembles=plan.force(force).assembles,
            adopted=incident.order_book.routes.get(force, {}),
            closures=incident.deployment.closures,
            plan=plan,
            fixes=incident.order_book.fixes,
        )
        if plan.national:
            return replace(briefing, **assigned_details(incident, order, name))
        tours = present_tours(incident, force)
        return replace(
            briefing,
            sent=add(tours[each].serving for each in plan.walk(covered_by or name) if each in tours),
            forming=bool(tours)
            and any(
                (convoy.relief, convoy.force) == (order.relief, force)
                and convoy.name not in incident.deployment.gone
                and any(plan.overlaps(name, node) for node in convoy.parts)
                for convoy in convoys(incident)
            ),
        )

    @property
    def has_left(self) -> bool:
        """Whether all its units are long on their way, so that no assembly concerns it."""
        if not self.sent or excess(self.by_kind, self.sent):
            return False
        return not self.forming or all(meeting.stale for part in self.meetings.values() for meeting in part)

    @property
    def recalled(self) -> ByKind:
        """The units within `name` that this order sends home."""
        return add(own for node, own in self.order.recalled.items() if self.plan.contains(self.name, node))

    def turned_back(self, before: "Briefing") -> ByKind:
        """Return the units that were on their way home, and that this order keeps after all."""
        return within(excess(self.sent, before.by_kind), before.recalled)

    @cached_property
    def meetings(self) -> dict[str, list[Meeting]]:
        """Parts of a group that send nothing are left out."""
        if self.all_apart:
            return {}
        parts = meetings(self.plan, self.fixes, self.order, self.name)
        by_road = {name for name, share in self.shares.items() if self.plan.ground(share)}
        going = {p: met for p, met in parts.items() if not by_road.isdisjoint(self.plan.overlapping(p))}
        return going or parts

    @cached_property
    def ways(self) -> dict[str, Way]:
        """By the assembly place that each leads from, which is left empty if all are one."""
        starts = [m.place.name if m.place else "" for part in self.meetings.values() for m in part]
        if self.start is not None:
            starts = [self.start] if self.start else []
        found = {
            s: way_from(self.plan, self.order.terms, self.adopted, self.closures, s)
            for s in dict.fromkeys(starts)
        }
        if len(set(found.values())) == 1:
            found = {"": next(iter(found.values()))}
        return {start: way for start, way in found.items() if way}

    @property
    def blocked_by(self) -> list[Closure]:
        routes = [way.route for way in self.ways.values() if way.route] if self.closures else []
        return [closure for closure in self.closures if any(route.crosses(closure) for route in routes)]

    @property
    def route(self) -> str:
        """What the commander has set."""
        return " / ".join(way.text for way in self.ways.values() if not way.proposed) if self.adopted else ""

    @property
    def differs_only_in_place(self) -> bool:
        """Whether each part meets in one place, and all at the same times."""
        parts = self.meetings.values()
        times = {tuple((m.wave, m.time, m.fixed) for m in part) for part in parts}
        return len(times) == 1 and all(len({m.place for m in part}) == 1 for part in parts)

    @property
    def parts_in_brief(self) -> dict[str, tuple[list[Meeting], Way]]:
        """Each part's meetings and route, if the parts differ only in these and so fit a line each."""
        places = {name: met[0].place for name, met in self.meetings.items()}
        ways = {name: self.ways.get(place.name) if place else None for name, place in places.items()}
        found = {name: (self.meetings[name], way) for name, way in ways.items() if way}
        return found if len(found) == len(places) > 1 and self.differs_only_in_place else {}

    def meetings_not_in(self, other: "Briefing") -> list[Meeting]:
        """Those that some department has here and does not have in `other`."""
        found = (
            meeting
            for part, own in self.meetings.items()
            for other_part, theirs in other.meetings.items()
            if self.plan.overlaps(part, other_part)
            for meeting in own
            if meeting not in theirs
        )
        return list(dict.fromkeys(found))

    @property
    def by_kind(self) -> ByKind:
        return add(self.shares.values())

    @property
    def apart(self) -> ByKind:
        """The units within `name` that go by themselves."""
        return excess(self.by_kind, self.plan.ground(self.by_kind))

    @property
    def all_apart(self) -> bool:
        return bool(self.apart) and self.apart == self.by_kind

    @property
    def by_group(self) -> dict[str, dict[str, ByKind]]:
        """The shares under each of the groups next below `name`, if that makes a shorter list."""
        groups = {
            group: shares_within(self.plan, self.order, group) for group in self.plan.children(self.name)
        }
        groups = {group: shares for group, shares in groups.items() if shares}
        return groups if groups and len(groups) + 1 < len(self.shares) > _LISTED_SHARES else {}

    def same_duty(self, other: "Briefing | None") -> bool:
        """Return whether it is to do just what `other` said."""
        if other is None or (other.shares, other.covered_by) != (self.shares, self.covered_by):
            return False
        return other.order.terms.errand == self.order.terms.errand

    def data(self) -> dict[str, Any]:
        terms = self.order.terms
        return {
            "name": self.name,
            "order": self.order.number,
            "basis": terms.basis,
            "force": terms.force,
            "destination": terms.destination,
            "staging_base": terms.staging_base or None,
            "wide_area_base": terms.via or None,
            "contingent": terms.contingent or None,
            "camp": terms.camp or None,
            "note": terms.note or None,
            "radio": self.plan.radio.model_dump(),
            "apart": self.apart,
            "relief": self.order.relief,
            "to_come_home": self.recalled,
            "assembly": [
                {
                    "for": name,
                    "wave": meeting.wave,
                    "time": iso(meeting.time),
                    "place": meeting.place and meeting.place.name,
                    "provisional": not meeting.fixed,
                }
                for name, part in self.meetings.items()
                for meeting in part
            ],
            "route": self.route or None,
            "proposed_routes": [way_data(way, self.plan) for way in self.ways.values() if way.proposed],
        }


Briefings = dict[str, list[Briefing]]


def briefings(incident: Incident, force: str, among: Iterable[str] | None = None) -> Briefings:
    """Organisation to what concerns it: its shares in force, or that of a group ordered as one."""
    concerned: Briefings = {}
    if (order := incident.order_book.orders.get(force)) is None:
        return concerned
    order = as_it_stands(incident, order)
    for name in order.shares if among is None else filter(order.shares.__contains__, among):
        lead = recipient(incident.posts, name)
        concerned.setdefault(lead, []).append(Briefing.of(incident, order, name))
        for member in incident.plan.departments_in(name):
            if member != lead and member not in incident.struck:
                concerned.setdefault(member, []).append(Briefing.of(incident, order, member))
    return concerned


def briefings_for(incident: Incident, organisation: str) -> list[Briefing]:
    held = dict.fromkeys(
        [*incident.plan.ancestors(organisation), organisation, *incident.posts.groups_led(organisation)]
    )
    own = [
        replace(each, earlier=wave is not incident)
        for wave in incident.waves
        for force in wave.order_book.orders
        for each in briefings(wave, force, held).get(organisation, [])
    ]
    return own + [Briefing.of(incident, order, organisation) for order in orders_to(incident, organisation)]


def iso(time: datetime | None) -> str | None:
    return None if time is None else time.astimezone(JAPAN).isoformat(timespec="seconds")
