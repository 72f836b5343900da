"""Units and people by kind."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from bot.plan.model import BATTALION

MAX_UNITS = 999
MAX_PEOPLE = 9999

ByKind = dict[str, int]


class Stage(StrEnum):
    AVAILABLE = "available"
    DISPATCHED = "dispatched"


@dataclass(frozen=True)
class Line:
    """One line of one sheet."""

    node: str
    stage: Stage
    force: str = BATTALION


@dataclass(frozen=True)
class Count:
    """`by_kind` holds no zeros. The task force is a part of it, never on top."""

    by_kind: ByKind = field(default_factory=dict)
    people: int | None = 0
    """None when anyone left them unstated."""
    people_by_kind: ByKind = field(default_factory=dict)
    task_force: ByKind = field(default_factory=dict)
    task_force_people: ByKind = field(default_factory=dict)

    @property
    def units(self) -> int:
        return sum(self.by_kind.values())


def with_units(count: Count, kind: str, units: int) -> Count:
    """The people of a kind that has changed are no longer known, and its task force cannot exceed it."""
    if units == count.by_kind.get(kind, 0):
        return count
    by_kind = add([count.by_kind | {kind: units}])
    people = {other: n for other, n in count.people_by_kind.items() if other != kind}
    return Count(
        by_kind=by_kind,
        people=sum(people.values()) if people.keys() == by_kind.keys() else None,
        people_by_kind=people,
        task_force=add([count.task_force | {kind: min(units, count.task_force.get(kind, 0))}]),
        task_force_people={other: n for other, n in count.task_force_people.items() if other != kind},
    )


def with_task_force(count: Count, kind: str, units: int) -> Count:
    """It cannot exceed the kind's units."""
    units = min(units, count.by_kind.get(kind, 0))
    if units == count.task_force.get(kind, 0):
        return count
    people = {other: n for other, n in count.task_force_people.items() if other != kind}
    return replace(count, task_force=add([count.task_force | {kind: units}]), task_force_people=people)


def total(counts: Iterable[Count]) -> Count:
    parts = list(counts)
    people = [part.people for part in parts if part.people is not None]
    return Count(
        by_kind=add(part.by_kind for part in parts),
        people=sum(people) if len(people) == len(parts) else None,
        people_by_kind=_known_people([(part.by_kind, part.people_by_kind) for part in parts]),
        task_force=add(part.task_force for part in parts),
        task_force_people=_known_people([(part.task_force, part.task_force_people) for part in parts]),
    )


def add(parts: Iterable[Mapping[str, int]]) -> ByKind:
    summed: ByKind = {}
    for part in parts:
        for kind, number in part.items():
            if number:
                summed[kind] = summed.get(kind, 0) + number
    return summed


def excess(these: Mapping[str, int], over: Mapping[str, int]) -> ByKind:
    """By how much each kind in `these` is above `over`."""
    return {kind: n - over.get(kind, 0) for kind, n in these.items() if n > over.get(kind, 0)}


def within(these: Mapping[str, int], limit: Mapping[str, int]) -> ByKind:
    """As much of `these` as `limit` allows."""
    return excess(these, excess(these, limit))


def largest(*parts: Mapping[str, int]) -> ByKind:
    """The most that any of them has of each kind."""
    return {kind: max(part.get(kind, 0) for part in parts) for kind in add(parts)}


def part_of(count: Count, by_kind: ByKind) -> Count:
    """Some of a count's units. Their people are known only where a whole kind, or all, is taken."""
    if by_kind == count.by_kind:
        return count
    people = {k: n for k, n in count.people_by_kind.items() if by_kind.get(k) == count.by_kind[k]}
    return Count(by_kind, sum(people.values()) if people.keys() == by_kind.keys() else None, people)


def less(count: Count, part: Count) -> Count:
    """What is left of a count without a part of it."""
    rest = part_of(count, excess(count.by_kind, part.by_kind))
    if rest.people is None and count.people is not None and part.people is not None:
        rest = replace(rest, people=count.people - part.people if count.people > part.people else None)
    return replace(rest, task_force=within(count.task_force, rest.by_kind))


def _known_people(parts: list[tuple[ByKind, ByKind]]) -> ByKind:
    if not any(people for _, people in parts):
        return {}
    unknown = {kind for units, people in parts for kind in units if kind not in people}
    return {kind: n for kind, n in add(people for _, people in parts).items() if kind not in unknown}
