"""What a form is made from, and the words that several forms share."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

from bot.forms.paper import NEW_COPY, Row, field, note, title
from bot.messages.convoys import ConvoyView
from bot.plan.model import Plan
from bot.rules.assembly import relief_name
from bot.rules.events import Ordered
from bot.rules.incident import Incident


@dataclass(frozen=True)
class Subject:
    incident: Incident
    now: datetime
    node: str
    """The department, group or prefecture that it is for."""
    day: date | None = None
    running: Plan | None = None
    """The plan as it is now, which may have been edited since the incident was opened."""

    @property
    def plan(self) -> Plan:
        return self.incident.plan

    @property
    def disaster(self) -> str:
        return f"{self.incident.disaster.area} {self.incident.disaster.kind}"

    @property
    def has_waves(self) -> bool:
        return bool(self.incident.earlier) or self.incident.deployment.relief > 1

    @property
    def disaster_and_wave(self) -> str:
        """For the forms that each wave has its own of."""
        return self.disaster + f"（{relief_name(self.incident.relief.number)}）" * self.has_waves

    @property
    def toll_statement(self) -> str:
        """The plan's certifying sentence. One that is set during an incident counts at once."""
        plans = (self.running, *self.running.mounted) if self.running else ()
        stated = (
            plan.forms.toll_statement.strip() for plan in (*plans, self.plan) if plan.name == self.plan.name
        )
        return next(filter(None, stated), "")

    def heading(self, key: str, usual: str, mark: str = "") -> list[Row]:
        """Return the plan's own number for a form, if it has one, and the form's title."""
        own = self.plan.forms.heading(key)
        return [
            *([note(own.number)] if own.number else []),
            title((own.title or usual) + mark).giving(NEW_COPY),
        ]

    def remarks(self, orders: Iterable[Ordered | None], span: int = 6) -> list[Row]:
        """Return the remarks on the disaster and those of these orders, if there are any."""
        stated = [("備考（災害）", self.incident.note or self.incident.top.note)]
        stated += [("備考（命令）", order.terms.note) for order in orders if order]
        return [field(label, text, span=span, name="備考") for label, text in dict.fromkeys(stated) if text]

    @cached_property
    def convoys(self) -> list[ConvoyView]:
        return ConvoyView.every(self.incident)

    def short(self, name: str) -> str:
        return self.incident.tier_of(name).plan.by_name[name].short

    def in_full(self, unit: str) -> str:
        """In the agency's tier a unit's name already says whose it is."""
        return unit if self.plan.national else self.plan.name + unit

    def convoys_of(self, node: str, relief: int | None = None) -> list[ConvoyView]:
        """Those of one wave, by default the present one."""
        own = (view for view in self.convoys if view.convoy.relief == (relief or self.incident.relief.number))
        return [v for v in own if any(self.plan.overlaps(node, part) for part in v.convoy.parts)]

    def kinds(self, printed: tuple[str, ...], *counted: dict[str, int]) -> list[str]:
        """Those that the official form prints, and then any other that was counted, so that none is lost."""
        others = (kind.key for kind in self.plan.kinds if any(kind.key in count for count in counted))
        return list(dict.fromkeys([*printed, *others]))

    def listed_kinds(self, by_kind: dict[str, int]) -> str:
        return " ".join(f"{kind.ja}{by_kind[kind.key]}" for kind in self.plan.kinds if kind.key in by_kind)

    def kind_word(self, key: str) -> str:
        return next(kind.ja for kind in self.plan.kinds if kind.key == key)

    def unprinted(self, printed: Iterable[str]) -> list[str]:
        """Return the kinds that have no row, for which a plan's own workbook may still have a box."""
        return [kind.key for kind in self.plan.kinds if kind.key not in printed]

    def kind(self, key: str) -> str:
        name = self.kind_word(key)
        return name if name.endswith("隊") else name + ("隊" if "指揮" in name else "小隊")
