"""The state of mutual aid, folded from its events: requests, pledges, liaison teams and damage."""

from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import assert_never

from bot.rules.aid import record
from bot.rules.aid.record import FIGURES, Category, DamageReported, Needed, Supplied, Want


@dataclass(frozen=True)
class Balance:
    """The requests for one item, set against what has been pledged, shipped and received."""

    want: Want
    requests: tuple[Needed, ...] = ()
    supplies: tuple[Supplied, ...] = ()

    @property
    def label(self) -> str:
        """The item's name as the request gave it."""
        return self.requests[0].label if self.requests else self.want.item

    @property
    def category(self) -> Category:
        lines = self.requests or self.supplies
        return lines[0].category if lines else "goods"

    @property
    def needed(self) -> int:
        return sum(each.quantity for each in self.requests)

    @property
    def pledged(self) -> int:
        return sum(each.pledged for each in self.supplies)

    @property
    def shipped(self) -> int:
        return sum(each.shipped for each in self.supplies)

    @property
    def delivered(self) -> int:
        return sum(each.received for each in self.supplies)

    @property
    def short(self) -> int:
        return max(self.needed - self.pledged, 0)

    @property
    def over(self) -> int:
        return max(self.pledged - self.needed, 0)

    def pledged_by(self, giver: str) -> int:
        return sum(each.pledged for each in self.supplies if each.giver == giver)


@dataclass
class Ledger:
    requests: dict[tuple[Want, str], Needed] = field(default_factory=dict)
    """The standing requests, by what is wanted and by place."""
    requested_at: dict[tuple[Want, str], datetime] = field(default_factory=dict)
    supplies: dict[tuple[str, Want], Supplied] = field(default_factory=dict)
    replaced: dict[tuple[str, str], Needed | Supplied | None] = field(default_factory=dict)
    """The event that the latest request or pledge on each matter replaced."""
    asked: dict[Want, dict[str, int]] = field(default_factory=dict)
    """The shares that headquarters asked for and that have yet to be answered."""
    short_since: dict[Want, datetime] = field(default_factory=dict)
    requested_in: dict[Want, int] = field(default_factory=dict)
    changed_in: dict[Want, int] = field(default_factory=dict)
    areas: dict[tuple[str, str], str] = field(default_factory=dict)
    """The supporter of each area, by stricken prefecture and area."""
    teams: dict[tuple[str, str], record.LiaisonSent] = field(default_factory=dict)
    meeting_places: dict[str, str] = field(default_factory=dict)
    damage: dict[tuple[str, str], tuple[datetime, DamageReported]] = field(default_factory=dict)
    lapsed_areas: dict[tuple[str, str], str] = field(default_factory=dict)
    """The struck supporter of each area that has not been given to another since."""
    depots_moved: dict[tuple[str, str], str] = field(default_factory=dict)
    """Where each depot was last moved to, by stricken prefecture and former place."""

    def counts_toward(self, supply: Supplied) -> Want:
        return _toward(supply, {want for want, _ in self.requests})

    def balance(self, want: Want) -> Balance:
        return self.balances().get(want, Balance(want))

    def balances(self) -> dict[Want, Balance]:
        found: dict[Want, Balance] = {}
        for (want, _), request in self.requests.items():
            found[want] = Balance(want, (*found.get(want, Balance(want)).requests, request))
        wanted = {want for want, _ in self.requests}
        for supply in self.supplies.values():
            want = _toward(supply, wanted)
            parts = {want: supply}
            if (
                want != supply.family
                and {want, supply.family} <= wanted
                and supply.pledged > found[want].short
            ):
                own, spare = supply.divided(found[want].short)  # it is still 食料
                parts = ({want: own} if own.pledged else {}) | {supply.family: spare}
            for each, part in parts.items():
                if part.pledged or each in found:
                    old = found.get(each, Balance(each))
                    found[each] = replace(old, supplies=(*old.supplies, part))
        return found

    def kin(self, supply: Supplied) -> list[Supplied]:
        """Return the same giver's other pledges of the same standard item."""
        own = (each for each in self.supplies.values() if each.giver == supply.giver and each.pledged)
        return [each for each in own if each.family == supply.family and each.want != supply.want]

    def damage_in(self, prefecture: str) -> list[DamageReported]:
        return [report for (name, _), (_, report) in self.damage.items() if name == prefecture]

    def damage_total(self, prefecture: str) -> dict[str, int]:
        """Return a prefecture's damage figures, summed over its municipalities.

        A figure that no municipality has given is left out, not shown as 0.
        """
        stated = [report.figures for report in self.damage_in(prefecture)]
        return {
            name: sum(each.get(name, 0) for each in stated)
            for name in FIGURES
            if any(name in e for e in stated)
        }

    def apply(self, event: record.AidEvent, at: datetime, entry: int) -> None:
        match event:
            case record.Needed():
                self.replaced[record.aid_matter(event)] = self.requests.get((event.want, event.place))
                self.requests[event.want, event.place], self.requested_at[event.want, event.place] = event, at
                self.requests = {key: each for key, each in self.requests.items() if each.quantity}
                self.requested_in[event.want] = entry
                self._rebalance(event.want, at, entry)
            case record.Supplied():
                want, old = (
                    self.counts_toward(event),
                    self.supplies.get((event.giver, event.want)),
                )
                self.supplies[event.giver, event.want], self.replaced[record.aid_matter(event)] = event, old
                if old is None or (old.sent, old.received) == (event.sent, event.received):
                    self.asked.get(want, {}).pop(event.giver, None)
                self._rebalance(want, at, entry)
            case record.SharesAsked():
                self.asked[event.want], self.changed_in[event.want] = dict(event.shares), entry
            case record.AreaAssigned():
                self.areas[event.stricken, event.area] = event.supporter
                self.areas = {key: name for key, name in self.areas.items() if name}
                self.lapsed_areas[event.stricken, event.area] = event.lapsed
                self.lapsed_areas = {key: name for key, name in self.lapsed_areas.items() if name}
            case record.LiaisonSent():
                self.teams[event.sender, event.stricken] = event
                self.teams = {key: team for key, team in self.teams.items() if team.people}
            case record.MeetingMoved():
                self.meeting_places[event.stricken] = event.place
            case record.DepotMoved():
                self._move_depot(event)
            case record.DamageReported():
                self.damage[event.prefecture, event.municipality] = at, event
                self.damage = {
                    key: (t, each) for key, (t, each) in self.damage.items() if each.figures or each.note
                }
            case _:
                assert_never(event)

    def _move_depot(self, move: record.DepotMoved) -> None:
        """Give the new place to the requests for goods, and to the pledges that have not all arrived."""
        self.depots_moved[move.stricken, move.old] = move.new
        for (want, place), request in list(self.requests.items()):
            if (want.stricken, request.category, place) == (move.stricken, "goods", move.old):
                del self.requests[want, place]
                there = self.requests.get((want, move.new), replace(request, quantity=0))
                self.requests[want, move.new] = replace(
                    request,
                    place=move.new,
                    quantity=request.quantity + there.quantity,
                    when=_due(there, request),
                    note=record.joined(there.note, request.note),
                )
                self.requested_at[want, move.new] = self.requested_at[want, place]
        for key, supply in self.supplies.items():
            bound = (supply.want.stricken, supply.category) == (move.stricken, "goods")
            if bound and supply.place and supply.pledged > supply.received:
                places = (move.new if each == move.old else each for each in supply.place.split("、"))
                self.supplies[key] = replace(supply, place=record.joined("", "、".join(places)))

    def _rebalance(self, changed: Want, at: datetime, entry: int) -> None:
        """Update the open shortfalls after a change. A shortfall keeps its age until it is met."""
        self.changed_in[changed] = entry
        short = [want for want, balance in self.balances().items() if balance.short]
        self.short_since = {want: self.short_since.get(want, at) for want in short}
        self.asked = {want: shares for want, shares in self.asked.items() if want in short}


def _due(there: Needed, moved: Needed) -> str:
    """Return when two merged requests are due, with the amount for each date if they differ."""
    if not there.quantity or there.when == moved.when:
        return moved.when
    # Typed text has no full-width bracket, so one that ends in it has its amounts from an earlier merger.
    return "、".join(
        each.when
        if each.when.endswith("）")
        else f"{each.when or '未指定'}（{each.quantity:,}{each.want.unit}）"
        for each in (there, moved)
    )


def _toward(supply: Supplied, wanted: set[Want]) -> Want:
    """Return the request that a supply counts toward: 乾パン meets 食料, unless 乾パン was asked for."""
    return supply.family if supply.want not in wanted and supply.family in wanted else supply.want
