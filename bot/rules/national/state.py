"""The state of the agency's tier and of a mounted prefecture's, folded from the events."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import assert_never

from bot.plan.criteria import ActionPlan
from bot.plan.model import BATTALION, Plan
from bot.rules.events import Directed, Entry, Mounted, OrderTerms, StoodDown
from bot.rules.national.record import (
    Assigned,
    Assignment,
    Crossing,
    CrossingDropped,
    Held,
    HubStaffed,
    NationalEvent,
    NeedStated,
    Retained,
)


@dataclass
class Nation:
    assignments: dict[str, tuple[Assignment, ...]] = field(default_factory=dict)
    """The standing assignments, by sender."""
    recalled: set[tuple[str, str]] = field(default_factory=set)
    """Each sender and contingent whose assignment was taken back."""
    pattern: str = ""
    needs: dict[str, int] = field(default_factory=dict)
    retained: dict[str, int] = field(default_factory=dict)
    held_until: datetime | None = None
    crossings: dict[str, Crossing] = field(default_factory=dict)
    staffed: dict[tuple[str, str], int] = field(default_factory=dict)
    mounts: list[Mounted] = field(default_factory=list)
    """The links between the agency's incident and those of the mounted prefectures."""
    directed: OrderTerms | None = None
    """The agency's instruction for the battalion, in a mounted prefecture's tier."""
    directed_at: datetime | None = None
    ever_held: bool = False

    def receiving(self, plan: Plan, applied: ActionPlan | None, stricken: str) -> list[str]:
        """Return the prefectures that the agency does not wait for, as they may need help themselves."""
        if not plan.national:
            return []
        named = applied.receiving if applied else [stricken]
        return [name for name in plan.departments if name in named or self.needs.get(name)]

    def sent_elsewhere(self, event: Assigned) -> list[str]:
        """Return the senders whose battalion, after this event, keeps none of its present assignments."""
        return [
            sender
            for sender, own in event.standing.items()
            if {a for a in own if a.contingent == BATTALION}.isdisjoint(self.assignments.get(sender, ()))
        ]

    def fold(self, entry: Entry) -> None:
        """Fold one entry of the record into the state, if it bears on the nation."""
        match event := entry.event:
            case Mounted():
                self.mounts.append(event)
            case Directed():
                self.directed, self.directed_at = event.terms, entry.at
            case StoodDown():
                self.assignments = {}
            case _ if isinstance(event, NationalEvent):
                self.apply(event)

    def apply(self, event: NationalEvent) -> None:
        match event:
            case Assigned():
                before = self._sent() | self.recalled
                self.assignments = {n: own for n, own in (self.assignments | event.standing).items() if own}
                self.recalled = before - self._sent()
                self.pattern = event.pattern or self.pattern
            case NeedStated(prefecture, None):
                self.needs.pop(prefecture, None)
            case NeedStated(prefecture, units):
                self.needs[prefecture] = units or 0
            case Retained():
                self.retained[event.prefecture] = event.helicopters
            case Held():
                self.held_until, self.ever_held = event.until, True
            case Crossing():
                self.crossings[event.sender] = event
            case CrossingDropped():
                self.crossings.pop(event.sender, None)
            case HubStaffed():
                self.staffed[event.prefecture, event.hub] = event.ambulances
            case _:
                assert_never(event)

    def _sent(self) -> set[tuple[str, str]]:
        return {(each.sender, each.contingent) for own in self.assignments.values() for each in own}
