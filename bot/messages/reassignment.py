"""What an order of the agency's would change, for its preview."""

from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import Any

from bot.messages.convoys import ConvoyView
from bot.messages.ways import base_far_off, goal, onward_way, staging_place, way_from
from bot.plan.bases import Airlift, airlifts_from
from bot.plan.model import BATTALION
from bot.plan.network import Place
from bot.plan.roads import roads_of
from bot.rules.counts import ByKind, add
from bot.rules.incident import Incident
from bot.rules.national import contingents, proposing
from bot.rules.national.contingents import Assignments
from bot.rules.national.record import HUB, Assignment
from bot.rules.national.travel import drives

_DETOUR_KM = 50


@dataclass(frozen=True)
class Change:
    """One line of the preview."""

    incident: Incident
    assignment: Assignment
    by_kind: ByKind
    replaces: list[Assignment]
    elsewhere: dict[int, Assignment]
    """Where other incidents send the same contingent."""

    @property
    def reported(self) -> bool:
        return not contingents.battalion_unreported(self.incident, self.assignment.sender)

    @property
    def escorts(self) -> dict[str, ByKind]:
        each = self.assignment
        return contingents.escorts(self.incident, each.sender) if each.contingent == BATTALION else {}

    @property
    def airlifts(self) -> tuple[Airlift, ...]:
        """The annex's candidates, for a battalion that is to be flown."""
        return airlifts_from(self.assignment.sender) if self.assignment.by_air else ()

    @cached_property
    def convoy(self) -> ConvoyView | None:
        """The battalion, if it is out already."""
        sender, tier = self.assignment.sender, self.incident.tier_of(self.assignment.sender)
        views = ConvoyView.every(tier) if self.assignment.contingent == BATTALION else []
        own = (view for view in views if tier.superior or sender in view.convoy.parts)
        return next((view for view in own if view.progress.left and not (view.home or view.joined)), None)

    @cached_property
    def km(self) -> int | None:
        """Of the route that it would be sent by."""
        incident, each = self.incident, self.assignment
        if each.contingent != BATTALION:
            return self._direct_km
        terms, start = contingents.terms_of(incident, each), contingents.start_of(incident, each.sender)
        if self.convoy:
            way = onward_way(self.convoy.incident, self.convoy.convoy, terms)
        else:
            way = way_from(incident.plan, terms, {}, incident.deployment.closures, start)
        return round(way.route.km) if way and way.route else None

    @cached_property
    def stand_in(self) -> Place | None:
        """The town or prefecture that the route leads to, where the staging base itself has no position."""
        terms = contingents.terms_of(self.incident, self.assignment)
        end = (
            goal(self.incident.plan, terms) if terms.staging_base and terms.contingent == BATTALION else None
        )
        return end if self.km and end and end.off_km is not None else None

    @property
    def base_unknown(self) -> bool:
        """Whether the staging base is in no annex and on no road, as when its name is mistyped."""
        terms = contingents.terms_of(self.incident, self.assignment)
        return bool(self.stand_in) and staging_place(self.incident.plan, terms) is None

    @property
    def far_km(self) -> int | None:
        """How far a battalion's staging base is from its destination, where that suggests a mistake."""
        terms = contingents.terms_of(self.incident, self.assignment)
        return base_far_off(self.incident.plan, terms) if terms.contingent == BATTALION else None

    @property
    def dropped(self) -> list[Assignment]:
        """The replaced assignments, each with only the details that are lost.

        The places in another destination go without saying.
        """
        new, found = self.assignment, []
        for old in self.replaces:
            same = old.destination == new.destination
            lost = replace(
                old,
                town=old.town * (same and not new.town),
                staging_base=old.staging_base * (same and not new.staging_base),
                camp=old.camp * (same and not new.camp),
                note=old.note * (old.note not in new.note),
                by_air=old.by_air and not new.by_air,
            )
            found += [lost] * any((lost.town, lost.staging_base, lost.camp, lost.note, lost.by_air))
        return found

    @property
    def shortcut_km(self) -> int | None:
        """Where the wide-area base lies well off the way."""
        if self.convoy or self.assignment.staging_base or not (self.km and (direct := self._direct_km)):
            return None
        return direct if self.km - direct > _DETOUR_KM else None

    @property
    def _direct_km(self) -> int | None:
        each = self.assignment
        by_road = each.destination and drives(self.incident, each.sender, each.contingent)
        return (
            proposing.road_km(roads_of(self.incident.plan), self.incident, each.sender, each.destination)
            if by_road
            else None
        )

    def data(self) -> dict[str, Any]:
        return {
            "name": self.assignment.sender,
            "contingent": self.assignment.contingent,
            "destination": self.assignment.destination or None,
            "by_kind": self.by_kind,
            "km": self.km,
        }


@dataclass(frozen=True)
class Reassignment:
    incident: Incident
    standing: dict[str, Assignments]
    """All that would stand for each sender whom it concerns."""
    others: list[Incident]

    @cached_property
    def lines(self) -> list[Change]:
        """In the plan's order of priority."""
        found = [
            Change(self.incident, each, share, self._replaced_by(each), self._elsewhere(each))
            for each, share in self._shares.items()
            if each not in self._before.get(each.sender, ())
        ]
        return sorted(found, key=lambda line: self._rank(line.assignment.contingent))

    @property
    def recalled(self) -> list[Assignment]:
        return [each for each in self._gone if not any(each in line.replaces for line in self.lines)]

    @property
    def needs(self) -> dict[str, int | None]:
        """Of each destination in it, in the plan's order."""
        named = [line.assignment.destination for line in self.lines]
        places = [name for name in (*self.incident.plan.departments, *named) if name in named]
        return {name: self.incident.nation.needs.get(name) for name in places}

    def total(self, destination: str) -> ByKind:
        return add(share for each, share in self._shares.items() if each.destination == destination)

    def passed_over(self, now: datetime) -> dict[str, list[str]]:
        """The unassigned of a higher priority than any in it."""
        sent = (line.assignment.contingent for line in self.lines)
        first = min((self._rank(contingent) for contingent in sent if contingent != HUB), default=0)
        waiting = proposing.awaiting_destination(self.incident, now).items()
        return {contingent: list(free) for contingent, free in waiting if self._rank(contingent) < first}

    @cached_property
    def _before(self) -> dict[str, Assignments]:
        return contingents.all_in_effect(self.incident)

    @cached_property
    def _shares(self) -> dict[Assignment, ByKind]:
        incident, after = self.incident, self._before | self.standing
        dealt = (
            contingents.deal(incident.plan, contingents.offered(incident, sender), after[sender])
            for sender in incident.plan.departments
            if sender in after
        )
        return {each: share for own in dealt for each, share in own.items()}

    @cached_property
    def _gone(self) -> list[Assignment]:
        before = self._before
        return [old for name, own in self.standing.items() for old in before.get(name, ()) if old not in own]

    def _replaced_by(self, new: Assignment) -> list[Assignment]:
        return [old for old in self._gone if (old.sender, old.contingent) == (new.sender, new.contingent)]

    def _elsewhere(self, new: Assignment) -> dict[int, Assignment]:
        return {
            other.number: each
            for other in self.others
            for each in contingents.in_effect(other, new.sender)
            if each.contingent == new.contingent != HUB
        }

    def _rank(self, contingent: str) -> int:
        return contingents.national(self.incident.plan).rank(contingent)
