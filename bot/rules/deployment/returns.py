"""The state of the way home, folded from the events: which units were sent home, and which are there."""

from dataclasses import dataclass, field, replace
from datetime import datetime

from bot.plan.model import Plan
from bot.rules.counts import ByKind, Count, add, excess, less, part_of, total, within
from bot.rules.deployment.record import CalledHome, CameHome, Part

Shares = dict[str, ByKind]
Sheet = tuple[int, str]
"""The number of a wave, and a force."""


@dataclass
class Returns:
    arrivals: list[CameHome] = field(default_factory=list)
    """The standing reports of coming home, less the units whose tour has since been closed."""
    wholly: set[str] = field(default_factory=set)
    """The nodes that came home in a record which does not say with what, and so with all they had."""
    called_home: dict[Sheet, Shares] = field(default_factory=dict)
    """The units that are done with their order, whether they are home yet or not."""
    closed: list[Part] = field(default_factory=list)
    """The tours that are over and off their wave's sheet, which frees the units to go again."""
    remarks: list[tuple[datetime, CalledHome]] = field(default_factory=list)
    """The withdrawals that told of injuries or damage, each with when it was reported."""

    def home(self, sheet: Sheet) -> dict[str, Count]:
        found: dict[str, Count] = {}
        for part in (part for arrival in self.arrivals for part in arrival.parts):
            if (part.relief, part.force) == sheet:
                found[part.node] = total([found.get(part.node, Count()), part.count])
        return found

    def arrive(self, event: CameHome) -> None:
        if event.time and event.parts:
            self.arrivals.append(event)
        elif event.time and not event.corrects:
            self.wholly.add(event.node)
        elif (last := self.last_arrival(event.node, event.relief)) is None:
            if not event.time:
                self.wholly.discard(event.node)
        elif event.time:
            self.arrivals[last] = replace(self.arrivals[last], time=event.time)
        else:
            del self.arrivals[last]

    def last_arrival(self, node: str, relief: int | None = None) -> int | None:
        """Return the index of the node's latest report whose tours are open, in any wave or in one."""
        own = (n for n, each in enumerate(self.arrivals) if each.node == node and each.is_of(relief))
        return max(own, default=None)

    def reopen(self, parts: tuple[Part, ...]) -> None:
        for part in parts:
            last = max(n for n, each in enumerate(self.closed) if replace(each, count=part.count) == part)
            rest = less(self.closed[last].count, part.count)
            self.closed[last : last + 1] = [replace(part, count=rest)] if rest.units else []

    def close(self, ended: tuple[Part, ...], plan: Plan) -> None:
        self.closed += ended
        for part in ended:
            self.arrivals = [replace(each, parts=_without(each.parts, part, plan)) for each in self.arrivals]
            take(plan, self.called_home.get((part.relief, part.force), {}), part.node, part.count.by_kind)
            self.wholly -= {part.node, *plan.ancestors(part.node)}


def take(plan: Plan, pool: Shares, node: str, wanted: ByKind) -> ByKind:
    """Remove `wanted` from the shares in `pool` that overlap the node, and return as much as they held."""
    taken: ByKind = {}
    for name in plan.overlapping(node) if pool else ():
        if held := pool.get(name):
            part = within(excess(wanted, taken), held)
            pool[name], taken = excess(held, part), add([taken, part])
    return taken


def _without(parts: tuple[Part, ...], ended: Part, plan: Plan) -> tuple[Part, ...]:
    """Return the parts without the kinds of a closed tour, of which all that were home are closed."""
    kept = []
    for part in parts:
        count = part.count
        if (part.relief, part.force) == (ended.relief, ended.force) and plan.overlaps(part.node, ended.node):
            count = part_of(count, {k: n for k, n in count.by_kind.items() if k not in ended.count.by_kind})
        kept += [replace(part, count=count)] if count.units else []
    return tuple(kept)
