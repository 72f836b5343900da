"""The total of one node of the reporting line, with the reports that make it up."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from functools import cached_property

from bot.rules import events
from bot.rules.counts import Count, excess, total


@dataclass(frozen=True)
class Filed:
    """A standing report, with who made it and when."""

    report: events.Reported
    by: str
    at: datetime
    replaced: events.Reported | None = None
    """The report that stood before this one. Edits of one message count as one report."""


class Standing(StrEnum):
    SILENT = "silent"
    REPORTED = "reported"
    STRUCK = "struck"
    COVERED = "covered"
    """The department is silent, but a lead has answered for the whole group."""
    RECEIVING = "receiving"
    """The prefecture is silent, but is not waited for as it may need help itself."""
    FIGURE = "figure"
    SUM = "sum"


@dataclass(frozen=True)
class Tally:
    name: str
    standing: Standing
    filed: Filed | None
    children: tuple["Tally", ...] = ()
    mounted: bool = False
    """Whether this node is the top of another tier."""
    excused: bool = False
    """Whether the silent members below this node are no concern of this tier."""

    @cached_property
    def members(self) -> Count:
        return total(child.count for child in self.children)

    @property
    def count(self) -> Count:
        """The node's own report or single figure, or else the sum of its members."""
        return self.filed.report.count if self.filed else self.members

    @cached_property
    def missing(self) -> list[str]:
        if self.standing is Standing.SILENT:
            return [self.name]
        return [] if self.excused else [name for child in self.children for name in child.missing]

    @cached_property
    def has_missing(self) -> bool:
        below = not self.excused and any(child.has_missing for child in self.children)
        return self.standing is Standing.SILENT or below

    @cached_property
    def answered(self) -> bool:
        return self.filed is not None or self.members_answered

    @property
    def members_answered(self) -> bool:
        return any(child.answered for child in self.children)

    @cached_property
    def members_complete(self) -> bool:
        """Whether the members' sum leaves nobody out."""
        return bool(self.children) and all(
            child.filed or child.standing in (Standing.STRUCK, Standing.RECEIVING) or child.members_complete
            for child in self.children
        )

    @property
    def figure_contradicted(self) -> bool:
        """Whether the members' reports differ from the single figure by more than late replies explain."""
        if self.standing is not Standing.FIGURE:
            return False
        if self.members_complete:
            return self.members.by_kind != self.count.by_kind
        return bool(excess(self.members.by_kind, self.count.by_kind))

    def walk(self) -> Iterator["Tally"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def offers(self) -> dict[str, Count]:
        """Return the reports that make up this total, by node. No two of them overlap."""
        if self.filed or (self.mounted and self.answered):
            return {self.name: self.count}
        return {name: offer for child in self.children for name, offer in child.offers().items()}
