"""The board of a fire service: counts, orders and convoys."""

from collections.abc import Iterator
from datetime import timedelta
from functools import cached_property

from bot.messages.convoys import ConvoyView
from bot.messages.national import Picture
from bot.messages.render import Words
from bot.messages.status import Status
from bot.plan.roads import roads_of
from bot.rules.deployment.convoys import order_of
from bot.rules.deployment.record import Milestone
from bot.rules.incident import Phase
from bot.rules.tally import Standing
from handlers.board.chart import Chart, draw
from handlers.board.parts import BoardView, Branch, Figure, Panel, Rows

_MARKS = {
    "silent": "✕",
    "provisional": "△",
    "confirmed": "◎",
    "struck": "▼",
    "covered": "△",
    "receiving": "―",
}
_DEEPEST = 4


class FireBoard(BoardView):
    @cached_property
    def status(self) -> Status:
        return Status.of(self.incident, self.scope)

    def remarks(self) -> list[str]:
        until = self.incident.top.nation.held_until
        held = [self.word("held", until=until)] if until and until > self.now else []
        wave = [self.word("present_wave", number=self.incident.relief.number)] * bool(self.incident.earlier)
        return [self.word("stood_down")] * (self.incident.phase is Phase.STOOD_DOWN) + held + wave

    def figures(self) -> list[Figure]:
        status, word, unit = self.status, self.word, self.word("unit")
        missing = self.silent()
        few = word("few", names=missing) if self.incident.plan.national and 0 < len(missing) < 4 else ""
        state = self._state(status, self._confirmed_above)
        uncounted = [name for name, view in self._gone if not view.sent]
        minutes = (self.incident.deadline - self.now) // timedelta(minutes=1)
        left = word("left", missing=missing, minutes=minutes)
        asked = [t.name for t in status.available.walk() if t.name in self.incident.order_book.asked_in]
        late, totals = status.unacknowledged, status.totals
        return [
            Figure(
                word("available"), f"{status.available.count.units:,}", unit, f"{_MARKS[state]} {word(state)}"
            ),
            Figure(word("silent"), str(len(missing)), word("members"), few, bool(missing)),
            Figure(
                word("deadline"), Words.clock(self.incident.deadline), "", left, bool(missing) and minutes < 0
            ),
            Figure(word("ordered"), f"{sum(status.ordered.values()):,}", unit),
            self.acknowledgements(len(asked), len(late)),
            Figure(word("out"), f"{totals.out.units:,}", unit, word("in_all", totals=totals))
            if self._has_history
            else Figure(
                word("dispatched"),
                f"{status.dispatched.count.units:,}",
                unit,
                word("uncounted", names=uncounted) if uncounted else "",
            ),
        ]

    def silent(self) -> list[str]:
        return self.status.available.missing

    def tree(self) -> list[Branch]:
        # A mounted prefecture's long list would bury the others.
        shown = sorted(
            self.status.children or [self.status], key=lambda each: each.name in self.incident.parts
        )
        confirmed = self._confirmed_above or self.status.confirmed
        return [branch for status in shown for branch in self._branches(status, 0, confirmed)]

    def panels(self) -> list[Panel]:
        totals = self.status.totals
        waves = {
            self.word("wave", number=n): each for n, each in totals.by_wave.items() if self.incident.earlier
        }
        rows: Rows = [[name, each.cumulative.units, each.out.units] for name, each in waves.items()]
        return [self._kinds(), Panel("waves", ["", self.word("dispatched"), self.word("out")], rows)]

    @property
    def _has_history(self) -> bool:
        """Whether what is out has come to differ from what the present wave sent."""
        totals = self.status.totals
        return bool(self.incident.earlier) or totals.out.units != totals.cumulative.units

    def field_panels(self) -> list[Panel]:
        convoys: Rows = [
            [
                f"{number}. {name}",
                self.word("whereabouts", v=view, order=order_of(view.incident, view.convoy)),
            ]
            for number, (name, view) in enumerate(self._gone, start=1)
        ]
        waiting = [name for name, view in self._convoys if not view.progress.left]
        forming: Rows = [[self.word("names", names=waiting)]] if waiting else []
        return [self.closures(), Panel("convoys", [], convoys), Panel("forming", [], forming)]

    def chart(self) -> Chart:
        routes = [(v.way.route, v.progress.left) for _, v in self._convoys if v.way and v.way.route]
        positions = {
            n: point for n, (_, view) in enumerate(self._gone, start=1) if (point := _position(view))
        }
        home = (
            []
            if self.incident.plan.national
            else [self.incident.plan.name, self.incident.disaster.prefecture]
        )
        return draw(routes, positions, self.incident.deployment.closures, home, roads_of(self.incident.plan))

    @property
    def _gone(self) -> list[tuple[str, ConvoyView]]:
        return [(name, view) for name, view in self._convoys if view.progress.left]

    @cached_property
    def _convoys(self) -> list[tuple[str, ConvoyView]]:
        """Those with units of this group, and those that are coming to it."""
        incident, name = self.incident, self.status.name
        near = set(incident.plan.overlapping(name))
        own = [view for view in ConvoyView.every(incident) if not near.isdisjoint(view.convoy.parts)]
        if name == incident.plan.name:
            own += [view for part in incident.parts.values() for view in ConvoyView.every(part)]
        elif incident.plan.national:
            own += [view for each in Picture(incident).to(name).movements for view in each.convoys]
        return [
            (view.name if view.incident is incident else f"{view.incident.plan.name} {view.name}", view)
            for view in own
            if not (view.joined or view.home)
        ]

    @property
    def _confirmed_above(self) -> bool:
        return any(
            Status.of(self.incident, name).confirmed
            for name in self.incident.plan.ancestors(self.status.name)
        )

    def _state(self, status: Status, confirmed_above: bool) -> str:
        tally = status.available
        if tally.standing.value in _MARKS:
            return tally.standing.value
        if not tally.answered and tally.has_missing:
            return Standing.SILENT.value
        return "confirmed" if status.confirmed or confirmed_above else "provisional"

    def _branches(self, status: Status, depth: int, confirmed_above: bool) -> Iterator[Branch]:
        tally, state = status.available, self._state(status, confirmed_above)
        yield Branch(
            name=status.incident.plan.by_name[status.name].short,
            depth=min(depth, _DEEPEST),
            is_group=bool(tally.children),
            state=state,
            mark=_MARKS[state],
            words=self.word(state),
            units=tally.count.units if tally.answered else None,
            awaited=status.name in status.incident.order_book.unacknowledged
            or status.name in self.incident.order_book.unacknowledged,
        )
        # A confirmed single figure says nothing of the members' own reports.
        confirmed = (confirmed_above or status.confirmed) and not tally.filed
        for child in status.children:
            yield from self._branches(child, depth + 1, confirmed)

    def _kinds(self) -> Panel:
        status, words = self.status, Words(self.incident.plan, self.language)
        columns = (status.available.count.by_kind, status.ordered, status.dispatched.count.by_kind)
        rows: Rows = [
            [words.kind(kind), *(column.get(kind, 0) for column in columns)] for kind in words.kinds(*columns)
        ]
        for other in status.forces:
            units = (other.available.count.units, sum(other.ordered.values()), other.dispatched.count.units)
            rows.append([self.word("forces", force=other.force), *units])
        return Panel("kinds", ["", *map(self.word, ("available", "ordered", "dispatched"))], rows)


def _position(view: ConvoyView) -> str | tuple[float, float] | None:
    """Where it last said it was. Nothing is estimated."""
    progress, route = view.progress, view.way.route if view.way else None
    if progress.stop and progress.stop.spot:
        return progress.stop.spot
    if progress.position:
        return progress.position.point
    arrived = progress.remains(Milestone.AT_BASE)
    if not arrived and view.convoy.leader in view.incident.nation.crossings:
        return None  # it may still be at sea
    return route.steps[-1 if arrived else 0].point if route else None
