"""What a board is made of, as plain text. The page escapes it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from datetime import datetime

from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.rules.incident import Incident
from handlers.board.chart import Chart

Rows = list[list[str | int]]


@dataclass(frozen=True)
class Figure:
    label: str
    value: str
    unit: str
    note: str = ""
    alarm: bool = False


@dataclass(frozen=True)
class Branch:
    name: str
    depth: int
    is_group: bool
    state: str
    mark: str
    words: str
    units: int | None
    awaited: bool


@dataclass(frozen=True)
class Panel:
    key: str
    heads: list[str]
    rows: Rows


@dataclass(frozen=True)
class BoardView(ABC):
    incident: Incident
    scope: str
    language: str
    now: datetime

    @abstractmethod
    def figures(self) -> list[Figure]: ...

    @abstractmethod
    def tree(self) -> list[Branch]: ...

    @abstractmethod
    def panels(self) -> list[Panel]:
        """Beside the tree."""

    @abstractmethod
    def field_panels(self) -> list[Panel]:
        """Below it."""

    @abstractmethod
    def chart(self) -> Chart: ...

    def remarks(self) -> list[str]:
        return []

    def word(self, key: str, **params: object) -> str:
        return for_terminal(say(f"board.{key}", **params), self.language, self.incident.plan)

    def acknowledgements(self, asked: int, late: int) -> Figure:
        note = f"{self.word('unacknowledged')} {late}" if late else ""
        return Figure(self.word("asked"), f"{asked - late}/{asked}" if asked else "―", "", note, bool(late))

    def closures(self) -> Panel:
        return Panel("closures", [], [[self.word("stretch", c=c)] for c in self.incident.deployment.closures])
