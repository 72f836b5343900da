"""How a convoy stands: one view for the wording and for JSON."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bot.messages.briefing import iso
from bot.messages.message import Button
from bot.messages.ways import still_ahead, way_data, way_of, waypoint
from bot.plan.network import Place
from bot.rules.assembly import meetings
from bot.rules.counts import ByKind
from bot.rules.deployment.convoys import assembles, at_home, convoys, has_joined, order_of, sent_with
from bot.rules.deployment.due import Expected, expected
from bot.rules.deployment.progress import Progress
from bot.rules.deployment.record import Convoy, Delayed, Milestone
from bot.rules.formation import standard_wave
from bot.rules.incident import Incident
from bot.rules.routes.route import Closure, Route, Way


@dataclass(frozen=True)
class ConvoyView:
    incident: Incident
    convoy: Convoy
    sent: ByKind

    @classmethod
    def every(cls, incident: Incident) -> list["ConvoyView"]:
        found = [convoy for convoy in convoys(incident) if convoy.relief <= incident.relief.number]
        sent = sent_with(incident, found)
        return [cls(incident, convoy, sent[convoy.name]) for convoy in found]

    @classmethod
    def named(cls, incident: Incident, names: list[str]) -> list["ConvoyView"]:
        return [view for view in cls.every(incident) if view.name in names]

    @property
    def name(self) -> str:
        return self.convoy.name

    @property
    def progress(self) -> Progress:
        return self.incident.deployment.of(self.name)

    @property
    def joined(self) -> bool:
        return has_joined(self.incident, self.convoy)

    @cached_property
    def home(self) -> bool:
        return self.name in at_home(self.incident, convoys(self.incident))

    @property
    def expected(self) -> Expected | None:
        return None if self.home else expected(self.incident, self.convoy)

    @property
    def delays(self) -> list[Delayed]:
        """Its own, and until it has assembled its members'."""
        names = [self.name, *(() if self.progress.marks else self.convoy.parts)]
        return [delay for name in names if (delay := self.incident.deployment.delays.get(name))]

    @property
    def places(self) -> dict[str, list[str]]:
        """Each place that its members are ordered to assemble at, with those members, until it leaves."""
        plan, convoy, order = self.incident.plan, self.convoy, order_of(self.incident, self.convoy)
        if order is None or self.progress.left or not convoy.start or not assembles(plan, convoy):
            return {}
        found: dict[str, list[str]] = {}
        fixes = self.incident.wave(convoy.relief).order_book.fixes
        for node in convoy.parts:
            for name, own in meetings(plan, fixes, order, node).items():
                place = next((each.place for each in own if each.wave in (None, convoy.wave)), None)
                found.setdefault(place.name if place else convoy.start, []).append(name)
        return found

    @property
    def struck(self) -> list[str]:
        """The members that were struck before it left, and still hold a share in it."""
        return [] if self.progress.left else [n for n in self.convoy.parts if n in self.incident.struck]

    @property
    def standard(self) -> ByKind:
        return standard_wave(self.incident, self.convoy) if self.name == self.convoy.wave else {}

    @cached_property
    def way(self) -> Way | None:
        return way_of(self.incident, self.convoy)

    @property
    def travelling(self) -> bool:
        """It has road ahead of it, out or back."""
        progress = self.progress
        return not (self.home or self.joined) and (
            not progress.has(Milestone.AT_BASE) or progress.has(Milestone.WITHDRAWING)
        )

    @property
    def ahead(self) -> Route | None:
        position = self.progress.position
        return (
            self.way.route.after(position.point if position else None)
            if self.travelling and self.way and self.way.route
            else None
        )

    @property
    def base_ahead(self) -> Place | None:
        """The wide-area base, while that is still to come before the destination."""
        order, ahead = order_of(self.incident, self.convoy), self.ahead
        if not (order and ahead and self.progress.left) or self.progress.has(Milestone.AT_BASE):
            return None
        return still_ahead(waypoint(self.incident.plan, order.terms), ahead, None)

    @property
    def blocked_by(self) -> list[Closure]:
        closures = self.incident.deployment.closures
        return [closure for closure in closures if (ahead := self.ahead) and ahead.crosses(closure)]

    @property
    def next_buttons(self) -> list[Button]:
        latest = self.progress.latest
        first = Milestone.ASSEMBLED if assembles(self.incident.plan, self.convoy) else Milestone.DEPARTED
        coming = list(Milestone)[latest.milestone.rank + 1 if latest else first.rank :]
        coming = [each for each in coming if not (self.convoy.apart and each is Milestone.AT_BASE)]
        if self.joined or self.home or (self.progress.left and not order_of(self.incident, self.convoy)):
            coming = [] if self.joined or self.home else coming[-1:]
        if self.progress.suspended and not self.home:
            return [
                Button("resume", f"started {self.name}", {"name": self.name, "milestone": Milestone.STARTED})
            ]
        if base := self.base_ahead:
            return [Button("wide_area_base", f"passed {self.name} {base.point}", {"name": self.name})]
        return [milestone_button(self.name, milestone) for milestone in coming[:1]]

    def data(self) -> dict[str, Any]:
        convoy, latest, awaited = self.convoy, self.progress.latest, self.expected
        stop = self.progress.stop
        return {
            "name": convoy.name,
            "force": convoy.force,
            "relief": convoy.relief,
            "apart": convoy.apart or None,
            "leader": convoy.leader,
            "members": convoy.parts,
            "assembly_places": self.places,
            "by_kind": convoy.by_kind,
            "dispatched": self.sent,
            "deadline": iso(convoy.deadline),
            "state": "home"
            if self.home
            else "joined"
            if self.joined
            else "suspended"
            if self.progress.suspended
            else latest.milestone.value
            if latest
            else "forming",
            "milestones": {
                milestone.value: iso(mark.time) for milestone, mark in self.progress.marks.items()
            },
            "position": (stop and stop.words) or (self.progress.position and self.progress.position.point),
            "position_checked": not (stop and stop.words),
            "location": {"lat": stop.spot[0], "lon": stop.spot[1]} if stop and stop.spot else None,
            "pauses": [
                {"since": iso(each.since), "until": iso(each.until), "note": each.note or None}
                for each in self.progress.pauses
            ],
            "expected": iso(awaited.time) if awaited else None,
            **way_data(self.way, self.incident.plan),
        }


def milestone_button(convoy: str, milestone: Milestone) -> Button:
    return Button("milestone", f"{milestone.value} {convoy}", {"name": convoy, "milestone": milestone})
