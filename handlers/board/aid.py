"""The board of mutual aid: who helps, the damage, and what is short."""

from collections.abc import Iterator
from functools import cached_property

from bot.messages.aid import Relief, Team
from bot.plan.roads import roads_of
from bot.rules.aid import duties
from bot.rules.aid.record import FIGURES
from handlers.board.chart import Chart, draw
from handlers.board.parts import BoardView, Branch, Figure, Panel, Rows


class AidBoard(BoardView):
    @cached_property
    def _reliefs(self) -> list[Relief]:
        return Relief.every(self.incident, self.now)

    @property
    def _teams(self) -> list[Team]:
        return [team for relief in self._reliefs for team in relief.teams]

    def figures(self) -> list[Figure]:
        incident, word = self.incident, self.word
        balances, referred = incident.aid.balances().values(), len(duties.referred(incident, self.now))
        short, arrived = (
            sum(bool(each.short) for each in balances),
            sum(bool(t.sent.arrived) for t in self._teams),
        )
        return [
            Figure(word("stricken"), str(len(incident.struck)), ""),
            Figure(word("requests"), str(sum(bool(each.needed) for each in balances)), word("items")),
            Figure(word("short"), str(short), word("items"), alarm=bool(short)),
            Figure(word("referred"), str(referred), word("items"), alarm=bool(referred)),
            Figure(word("teams_arrived"), f"{arrived}/{len(self._teams)}", ""),
            self.acknowledgements(len(incident.order_book.asked_in), len(incident.order_book.unacknowledged)),
        ]

    def tree(self) -> list[Branch]:
        plan = self.incident.plan
        return [branch for block in plan.children(plan.name) for branch in self._block(block)]

    def panels(self) -> list[Panel]:
        damaged = [relief for relief in self._reliefs if relief.damage]
        rows: Rows = [
            [self.word("figure", name=name), *(relief.damage.get(name, "") for relief in damaged)]
            for name in FIGURES
            if any(name in relief.damage for relief in damaged)
        ]
        return [Panel("damage", ["", *(relief.name for relief in damaged)], rows)]

    def field_panels(self) -> list[Panel]:
        needs: Rows = [
            [
                self.word("item", b=b, referred=relief.is_referred(b)),
                b.needed,
                b.pledged,
                b.delivered,
                b.short,
            ]
            for relief in self._reliefs
            for b in relief.balances
        ]
        teams: Rows = [
            [f"{number}. {team.sent.sender}→{team.sent.stricken}", self.word("team", t=team)]
            for number, team in enumerate(self._teams, start=1)
        ]
        heads = ["", *map(self.word, ("requests", "pledged", "delivered", "short"))]
        return [Panel("needs", heads, needs), Panel("teams", [], teams), self.closures()]

    def chart(self) -> Chart:
        ways = {
            n: (team, team.way.route)
            for n, team in enumerate(self._teams, start=1)
            if team.way and team.way.route
        }
        positions = {
            n: route.steps[-1 if team.sent.arrived else 0].point for n, (team, route) in ways.items()
        }
        routes = [(route, team.sent.departs <= self.now) for team, route in ways.values()]
        return draw(
            routes,
            positions,
            self.incident.deployment.closures,
            self.incident.plan.departments,
            roads_of(self.incident.plan),
        )

    def _block(self, block: str) -> Iterator[Branch]:
        incident = self.incident
        yield Branch(block, 0, True, "", "", "", None, False)
        for name in incident.plan.departments_in(block):
            helped = duties.helped_by(incident, name)
            leads = name in incident.posts.headquarters
            words = self.word("duties", leads=leads, helped=helped) if leads or helped else ""
            state, mark, words = (
                ("struck", "▼", self.word("struck")) if name in incident.struck else ("", "", words)
            )
            yield Branch(name, 1, False, state, mark, words, None, name in incident.order_book.unacknowledged)
