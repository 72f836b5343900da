"""The result of an assessment, and how two results compare. It is stored in events."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import StrEnum
from typing import get_args

from bot.plan.criteria import Grade, Table, Unit
from bot.plan.model import BATTALION, Plan
from bot.rules.dispatch.facts import Facts


class Action(StrEnum):
    NONE = "none"
    STAY = "stay"
    PREPARE = "prepare"
    HOLD = "hold"
    GO = "go"

    @property
    def strength(self) -> int:
        return {Action.PREPARE: 1, Action.HOLD: 2, Action.GO: 3}.get(self, 0)


@dataclass(frozen=True)
class Reason:
    """One step of the reasoning, worded under `reason`."""

    key: str
    params: dict[str, object] = field(default_factory=dict)


@dataclass(frozen=True)
class Decision:
    facts: Facts
    actions: dict[Unit, Action]
    grade: Grade | None = None
    table: Table | None = None
    stricken: tuple[str, ...] = ()
    action_plan: str | None = None
    destinations: tuple[str, ...] = ()
    """The stricken prefectures that this one has a duty to, the most pressing first."""
    unsure: bool = False
    """A person must check it."""
    starts_aid: bool = False

    @property
    def calls_out(self) -> bool:
        return self.starts_aid or any(action.strength for action in self.actions.values())

    @property
    def notable(self) -> bool:
        return bool(self.grade or self.action_plan or self.unsure or self.starts_aid)

    def units(self, *actions: str) -> list[Unit]:
        return [unit for unit, action in self.actions.items() if action in actions]

    @property
    def rapid(self) -> list[Unit]:
        """The ground units whose clocks run from the quake."""
        return [unit for unit in self.units(Action.GO, Action.HOLD) if unit in GROUND]

    @property
    def severity(self) -> tuple[bool, int, bool]:
        grades = get_args(Grade)
        rank = len(grades) - grades.index(self.grade) if self.grade else 0
        return self.action_plan is not None, rank, self.table == "A-2"

    @property
    def weight(self) -> tuple[object, ...]:
        """Of an incident's several events, the heaviest governs."""
        return self.action_plan is not None, [self.actions[unit].strength for unit in Unit], self.severity

    def exceeds(self, other: "Decision") -> bool:
        """In any respect, so each of two may exceed the other."""
        stronger = (self.actions[unit].strength > other.actions[unit].strength for unit in Unit)
        wider = self.starts_aid and not set(self.stricken) <= set(other.stricken)
        return self.severity > other.severity or any(stronger) or wider

    def differs(self, other: "Decision") -> bool:
        def outcome(each: Decision) -> object:
            return each.severity, each.action_plan, each.actions, each.stricken, each.destinations

        return outcome(self) != outcome(other)


GROUND = (Unit.TASK_FORCE, Unit.BATTALION)


def rapid_deadlines(plan: Plan, decision: Decision) -> dict[str, datetime]:
    """For each wave in a rapid dispatch that has a time limit."""
    origin = decision.facts.origin
    return {
        wave.name: origin + timedelta(minutes=wave.minutes)
        for wave in plan.waves
        if origin and wave.minutes and wave.force == BATTALION and not wave.optional
        if (Unit.TASK_FORCE if wave.task_force else Unit.BATTALION) in decision.rapid
    }
