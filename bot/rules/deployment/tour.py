"""One line of the account of units."""

from dataclasses import dataclass, field
from functools import cached_property

from bot.rules.counts import ByKind, Count, add, excess, less


@dataclass(frozen=True)
class Tour:
    """What one node sent in one wave. Each unit of it is at work, returning or home."""

    relief: int
    force: str
    node: str
    sent: Count
    home: Count
    returning: ByKind = field(default_factory=dict)
    assumed: bool = False
    """Whether any of `sent` is only what was ordered, as it left with a convoy and was never counted."""

    @cached_property
    def out(self) -> Count:
        return less(self.sent, self.home)

    @property
    def done(self) -> ByKind:
        """The units that no longer serve their order."""
        return add([self.home.by_kind, self.returning])

    @property
    def serving(self) -> ByKind:
        return excess(self.out.by_kind, self.returning)
