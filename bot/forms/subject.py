"""What a form is made from, and the words that several forms share."""

from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from bot.messages.convoys import ConvoyView
from bot.plan.model import Plan
from bot.rules.assembly import relief_name
from bot.rules.incident import Incident


@dataclass(frozen=True)
class Subject:
    incident: Incident
    now: datetime
    node: str
    """The department, group or prefecture that it is for."""
    day: date | None = None

    @property
    def plan(self) -> Plan:
        return self.incident.plan

    @property
    def disaster(self) -> str:
        return f"{self.incident.disaster.area} {self.incident.disaster.kind}"

    @property
    def disaster_and_wave(self) -> str:
        """For the forms that each wave has its own of."""
        return self.disaster + f"（{relief_name(self.incident.relief.number)}）" * bool(self.incident.earlier)

    @cached_property
    def convoys(self) -> list[ConvoyView]:
        return ConvoyView.every(self.incident)

    def short(self, name: str) -> str:
        return self.incident.tier_of(name).plan.by_name[name].short

    def in_full(self, unit: str) -> str:
        """In the agency's tier a unit's name already says whose it is."""
        return unit if self.plan.national else self.plan.name + unit

    def convoys_of(self, node: str) -> list[ConvoyView]:
        """Those of the present wave."""
        present = (view for view in self.convoys if view.convoy.relief == self.incident.relief.number)
        return [v for v in present if any(self.plan.overlaps(node, part) for part in v.convoy.parts)]

    def kinds(self, printed: tuple[str, ...], *counted: dict[str, int]) -> list[str]:
        """Those that the official form prints, and then any other that was counted, so that none is lost."""
        others = (kind.key for kind in self.plan.kinds if any(kind.key in count for count in counted))
        return list(dict.fromkeys([*printed, *others]))

    def kind(self, key: str) -> str:
        name = next(kind.ja for kind in self.plan.kinds if kind.key == key)
        return name if name.endswith("隊") else name + ("隊" if "指揮" in name else "小隊")
