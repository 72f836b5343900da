"""Finds room on the map for convoys' numbers and places' names, so that nothing hides them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from handlers.board.frame import HEIGHT, WIDTH, Spot

# Half sizes, with their outlines. They follow board.html and board.css.
_LETTER = 14
_LABEL_EDGE = 3
_MARKER = 22
_END = 11
_CROSS = 18
_DOT = 6

_MARKER_LEADER_GAPS = range(16, WIDTH // 2, 16)
_PUSHED_GAPS = range(4, 32, 4)
_NAME_LEADER_GAPS = range(32, 160, 8)
_SIDES = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1))


def marker_half_width(numbers: str) -> int:
    return 12 + 8 * len(numbers) + 6 * numbers.count("…")


@dataclass(frozen=True)
class Box:
    """Its centre, and half its width and height."""

    x: int
    y: int
    wide: int
    tall: int

    def meets(self, other: "Box") -> bool:
        return (
            abs(self.x - other.x) < self.wide + other.wide and abs(self.y - other.y) < self.tall + other.tall
        )

    @property
    def is_inside(self) -> bool:
        return self.wide <= self.x <= WIDTH - self.wide and self.tall <= self.y <= HEIGHT - self.tall

    def beside(self, other: "Box", gaps: Iterable[int]) -> Iterator["Box"]:
        """This box on each side and corner of the other, nearest first."""
        for gap in gaps:
            for across, down in _SIDES:
                x = other.x + across * (other.wide + self.wide + gap)
                y = other.y + down * (other.tall + self.tall + gap)
                yield Box(x, y, self.wide, self.tall)

    def nearest(self, spot: Spot) -> Spot:
        return (
            min(max(spot[0], self.x - self.wide), self.x + self.wide),
            min(max(spot[1], self.y - self.tall), self.y + self.tall),
        )


@dataclass
class Layout:
    """Squares and crosses never move. Markers give way to them, and names to everything before them."""

    markers: list[tuple[Spot, str]] = field(default_factory=list)
    labels: list[tuple[Spot, str]] = field(default_factory=list)
    leaders: list[tuple[Spot, Spot]] = field(default_factory=list)
    """From the true position to a marker that had to stand aside."""
    name_leaders: list[tuple[Spot, Spot]] = field(default_factory=list)
    _symbols: list[Box] = field(default_factory=list)
    _others: list[Box] = field(default_factory=list)

    def fix(self, ends: Iterable[Spot], crosses: Iterable[Spot], closed: Iterable[Spot]) -> None:
        self._symbols += [Box(*spot, _END, _END) for spot in ends]
        self._symbols += [Box(*spot, _CROSS, _CROSS) for spot in crosses]
        self._others += [Box(*spot, _DOT, _DOT) for spot in closed]

    def mark(self, markers: list[tuple[Spot, str]]) -> None:
        dots = [Box(*spot, _DOT, _DOT) for spot, _ in markers]
        for dot, (spot, numbers) in zip(dots, markers, strict=True):
            wanted = Box(*spot, marker_half_width(numbers) + 2, _MARKER)
            theirs = [other for other in dots if other is not dot]
            # A convoy is never left out, even from a map with no room.
            box = (
                self._free([wanted], theirs)
                or self._free(wanted.beside(dot, _MARKER_LEADER_GAPS), theirs)
                or wanted
            )
            self._symbols.append(box)
            self.markers.append(((box.x, box.y), numbers))
            if box != wanted:
                self._symbols.append(dot)
                self.leaders.append(self._line(spot, (box.x, box.y)))

    def label(self, spot: Spot, name: str, needed: bool) -> None:
        """It goes on or beside its place. Failing that, a needed one is led further off."""
        wanted, dot = Box(*spot, _LETTER * len(name) + _LABEL_EDGE, _LETTER + _LABEL_EDGE), Box(*spot, 1, 1)
        if not dot.is_inside:
            return
        choices = [wanted, *wanted.beside(dot, [0])]
        # Only a symbol may push a name away, and only straight: further off, it would seem the neighbour's.
        if any(map(Box(*spot, _LETTER, _LETTER).meets, self._symbols)):
            choices += [
                each for each in wanted.beside(dot, _PUSHED_GAPS) if each.x == dot.x or each.y == dot.y
            ]
        box = self._free(choices)
        if box is None and needed:
            box = self._free(wanted.beside(dot, _NAME_LEADER_GAPS))
            if box:
                self.name_leaders.append(self._line(spot, box.nearest(spot)))
        if box:
            self._others.append(box)
            self.labels.append(((box.x, box.y), name))

    def _free(self, choices: Iterable[Box], avoided: Iterable[Box] = ()) -> Box | None:
        taken = [*self._symbols, *self._others, *avoided]
        return next((box for box in choices if box.is_inside and not any(map(box.meets, taken))), None)

    def _line(self, start: Spot, end: Spot) -> tuple[Spot, Spot]:
        """What is placed later keeps off the line."""
        across, down = end[0] - start[0], end[1] - start[1]
        steps = max(abs(across), abs(down)) // (2 * _LETTER) + 1
        self._others += [
            Box(start[0] + across * n // steps, start[1] + down * n // steps, 1, 1) for n in range(1, steps)
        ]
        return start, end
