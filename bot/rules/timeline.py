"""When things first happened, for the after-action summary."""

from dataclasses import dataclass, field
from datetime import datetime

from bot.plan.model import BATTALION
from bot.rules import events
from bot.rules.counts import Stage
from bot.rules.national.record import Assigned


@dataclass
class Timeline:
    answered: dict[str, datetime] = field(default_factory=dict)
    acknowledged: dict[str, datetime] = field(default_factory=dict)
    dispatched: dict[str, datetime] = field(default_factory=dict)
    confirmed: dict[str, datetime] = field(default_factory=dict)
    ordered: datetime | None = None
    first_share: dict[str, datetime] = field(default_factory=dict)
    last_order: dict[str, events.Ordered] = field(default_factory=dict)
    """Of each force, even after a stand-down."""
    last_in_wave: dict[tuple[str, int], events.Ordered] = field(default_factory=dict)
    """The same, by force and wave."""

    def order_for(self, force: str, relief: int) -> events.Ordered | None:
        """Return the force's last order in one wave, or in any if that wave has had none."""
        return self.last_in_wave.get((force, relief)) or self.last_order.get(force)

    def apply(self, event: events.Event, at: datetime, first_wave: bool = True) -> None:
        match event:
            case events.Reported(stage=Stage.AVAILABLE) | events.Withdrawn() | events.Confirmed() if (
                not first_wave
            ):
                pass  # only the first call is timed
            case events.Reported(stage=Stage.AVAILABLE) | events.Withdrawn(stage=Stage.AVAILABLE) if (
                event.force != BATTALION
            ):
                pass  # the call is for the battalion's count
            case events.Reported(stage=Stage.AVAILABLE) | events.Struck():
                self.answered.setdefault(event.node, at)
            case events.Withdrawn():
                (self.answered if event.stage is Stage.AVAILABLE else self.dispatched).pop(event.node, None)
            case events.Reported() if event.count.units:
                self.dispatched[event.node] = min(
                    event.time or at, self.dispatched.get(event.node, event.time or at)
                )
            case events.Confirmed(stage=Stage.AVAILABLE):
                self.confirmed.setdefault(event.node, at)
            case events.Acknowledged():
                self.acknowledged.setdefault(event.node, at)
            case Assigned():
                self.ordered = self.ordered or at
                self.first_share = dict.fromkeys(event.standing, at) | self.first_share
            case events.Ordered():
                self.ordered, self.last_order[event.terms.force] = self.ordered or at, event
                self.last_in_wave[event.terms.force, event.relief] = event
                self.first_share = dict.fromkeys(event.shares, at) | self.first_share
