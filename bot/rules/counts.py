"""Units and people by kind."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum

MAX_UNITS = 999
MAX_PEOPLE = 9999

ByKind = dict[str, int]


class Stage(StrEnum):
    AVAILABLE = "available"
    DISPATCHED = "dispatched"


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


def _known_people(parts: list[tuple[ByKind, ByKind]]) -> ByKind:
    unknown = {kind for units, people in parts for kind in units if kind not in people}
    return {kind: n for kind, n in add(people for _, people in parts).items() if kind not in unknown}
