"""How mutual aid stands: one view for the wording, the forms, the board and JSON."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from bot.messages.briefing import iso
from bot.messages.ways import origin, propose, way_data
from bot.plan.model import AssemblyPlace
from bot.rules.aid import duties
from bot.rules.aid.ledger import Balance
from bot.rules.aid.record import LiaisonSent, Want
from bot.rules.incident import Incident
from bot.rules.routes.route import Way


def way_to_meet(incident: Incident, sender: str, stricken: str) -> Way | None:
    """A place that is not in the plan is taken to be near the prefectural office."""
    plan, place = incident.plan, duties.meeting_place(incident, stricken)
    end = (origin(plan, place.name) if place else None) or origin(plan, stricken)
    return propose(origin(plan, sender), end, incident.deployment.closures)


@dataclass(frozen=True)
class Team:
    incident: Incident
    sent: LiaisonSent

    @property
    def place(self) -> AssemblyPlace | None:
        return duties.meeting_place(self.incident, self.sent.stricken)

    @cached_property
    def way(self) -> Way | None:
        return way_to_meet(self.incident, self.sent.sender, self.sent.stricken)

    @property
    def due(self) -> datetime | None:
        route, speed = self.way.route if self.way else None, self.incident.plan.convoys.km_an_hour
        return self.sent.departs + route.duration(speed) if route and not self.sent.arrived else None

    def data(self) -> dict[str, Any]:
        sent = self.sent
        return {
            "name": sent.sender,
            "stricken": sent.stricken,
            "people": sent.people,
            "place": self.place and self.place.name,
            "arrival": iso(sent.arrived or self.due),
            "arrived": sent.arrived is not None,
            **way_data(self.way, self.incident.plan),
        }


@dataclass(frozen=True)
class Relief:
    """The help to one stricken prefecture."""

    incident: Incident
    name: str
    now: datetime

    @classmethod
    def every(cls, incident: Incident, now: datetime, within: str | None = None) -> list["Relief"]:
        """One whose strike was taken back stays while anything stands for it."""
        ledger, plan = incident.aid, incident.plan
        named = {
            *incident.struck,
            *(want.stricken for want in ledger.balances()),
            *(n for n, _ in ledger.damage),
        }
        return [
            cls(incident, name, now)
            for name in plan.departments
            if name in named and plan.contains(within or plan.name, name)
        ]

    @property
    def supporters(self) -> list[str]:
        return self.incident.posts.supporters(self.name)

    @property
    def unsupported(self) -> list[str]:
        """The blocks that have no supporter left for it."""
        plan = self.incident.plan
        return [
            b for b in plan.children(plan.name) if not any(plan.contains(b, name) for name in self.supporters)
        ]

    @property
    def areas(self) -> dict[str, str]:
        return {area: to for (name, area), to in self.incident.aid.areas.items() if name == self.name}

    @property
    def place(self) -> AssemblyPlace | None:
        return duties.meeting_place(self.incident, self.name)

    @property
    def ranked_places(self) -> list[AssemblyPlace]:
        return duties.meeting_places(self.incident.plan, self.name)

    @property
    def team_size(self) -> tuple[int, int | None]:
        return duties.team_size(self.incident, self.name)

    @property
    def whole_block_struck(self) -> bool:
        return duties.whole_block_struck(self.incident, self.name)

    @property
    def teams(self) -> list[Team]:
        return [
            Team(self.incident, sent)
            for sent in self.incident.aid.teams.values()
            if sent.stricken == self.name
        ]

    @property
    def damage(self) -> dict[str, int]:
        return self.incident.aid.damage_total(self.name)

    @property
    def municipalities(self) -> int:
        return len(self.incident.aid.damage_in(self.name))

    @cached_property
    def balances(self) -> list[Balance]:
        """What is short comes first."""
        own = (each for want, each in self.incident.aid.balances().items() if want.stricken == self.name)
        return sorted(own, key=lambda each: not each.short)

    def is_referred(self, balance: Balance) -> bool:
        return balance.want in self._referred

    @cached_property
    def _referred(self) -> set[Want]:
        return set(duties.referred(self.incident, self.now))

    def way_from(self, sender: str) -> Way | None:
        return way_to_meet(self.incident, sender, self.name)

    def balance_data(self, balance: Balance) -> dict[str, Any]:
        return {
            "item": balance.label,
            "unit": balance.want.unit,
            "needed": balance.needed,
            "pledged": balance.pledged,
            "delivered": balance.delivered,
            "short": balance.short,
            "shipped": balance.shipped,
            "over": balance.over,
            "prefecture": self.name,
            "category": balance.category,
            "referred": self.is_referred(balance),
        }


def needs_data(reliefs: list[Relief]) -> list[dict[str, Any]]:
    return [relief.balance_data(balance) for relief in reliefs for balance in relief.balances]


def posts_data(incident: Incident) -> dict[str, Any]:
    plan, posts, stricken = incident.plan, incident.posts, duties.stricken(incident)
    return {
        "stricken": stricken,
        "supporters": {name: posts.supporters(name) for name in stricken},
        "headquarters": {block: posts.holder(block) for block in plan.children(plan.name)},
        "note": incident.note or None,
    }


def duties_of(incident: Incident, organisation: str, now: datetime) -> dict[str, Any]:
    """What a message needs to say all that an organisation is to do."""
    plan, posts = incident.plan, incident.posts
    helped = duties.helped_by(incident, organisation)
    return {
        "to": organisation,
        "helped": [Relief(incident, name, now) for name in helped],
        "blocks": [block for block in plan.children(plan.name) if posts.holder(block) == organisation],
    }
