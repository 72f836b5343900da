"""The board of the national plan: also who goes where, and what a receiving prefecture awaits."""

from collections.abc import Iterator
from functools import cached_property

from bot.messages.national import Destination, Picture
from bot.rules.counts import add
from bot.rules.rollup import unanswered
from handlers.board.fire import FireBoard
from handlers.board.parts import Figure, Panel, Rows


class NationalBoard(FireBoard):
    def figures(self) -> list[Figure]:
        coming = self._coming
        return (
            self._receiving(coming) if coming and not self.status.available.count.units else super().figures()
        )

    def panels(self) -> list[Panel]:
        return [*super().panels(), *self._national()]

    def silent(self) -> list[str]:
        """For the agency, a mounted prefecture is one."""
        return (
            unanswered(self.incident) if self.status.name == self.incident.top.plan.name else super().silent()
        )

    @cached_property
    def _picture(self) -> Picture:
        return Picture(self.incident.top)

    @cached_property
    def _coming(self) -> Destination | None:
        """Set for a prefecture that receives help."""
        top = self.incident.top
        own = self._picture.to(self.status.name)
        return own if own.movements or own.name in top.receiving else None

    def _receiving(self, coming: Destination) -> list[Figure]:
        word, unit, assigned = self.word, self.word("unit"), sum(coming.by_kind.values())
        short = max((coming.need or 0) - assigned, 0)
        arrival = min((each.arrival for each in coming.movements if each.arrival), default=None)
        need = f"{coming.need:,}" if coming.need else "―" if coming.need is None else word("no_help")
        uncounted = word("uncounted", names=coming.unreported) if coming.unreported else ""
        return [
            Figure(word("need"), need, unit if coming.need else ""),
            Figure(word("assigned"), f"{assigned:,}", unit, uncounted),
            Figure(
                word("short"),
                f"{short:,}" if coming.need else "―",
                unit if coming.need else "",
                "",
                short > 0,
            ),
            Figure(word("dispatched"), f"{coming.sent:,}", unit),
            Figure(word("next_arrival"), word("time", time=arrival) if arrival else "―", ""),
        ]

    def _national(self) -> Iterator[Panel]:
        top, word, picture = self.incident.top, self.word, self._picture
        if self.status.name != top.plan.name:
            coming = picture.to(self.status.name).movements
            rows: Rows = [
                [
                    word("movement", m=m),
                    "?" if m.unreported else sum(m.by_kind.values()),
                    word("progress", m=m),
                ]
                for m in coming
            ]
            yield Panel("incoming", [], rows)
            return
        rows = [
            [d.name, word("no_help") if d.need == 0 else d.need or "", sum(d.by_kind.values()), d.sent]
            for d in picture.destinations
        ]
        rows.append([word("unassigned"), "", sum(add(picture.unassigned.values()).values()), ""])
        yield Panel("out_of_step", [], [[gap.prefecture, word("gap", gap=gap)] for gap in picture.gaps])
        yield Panel("destinations", ["", *map(word, ("need", "assigned", "dispatched"))], rows)
