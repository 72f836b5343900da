"""Which part of the earth the map shows, and where a position falls in the picture."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import cos, radians

from bot.plan.network import Point

WIDTH, HEIGHT = 1000, 1000
_LEAST_DEGREES = 1.2
_MARGIN = 1.15

Spot = tuple[int, int]


@dataclass(frozen=True)
class Frame:
    lat: float
    lon: float
    scale: float
    """The picture's units to a degree of latitude."""

    @classmethod
    def around(cls, points: Sequence[Point]) -> "Frame":
        (south, north), (west, east) = (
            (min(values), max(values)) for values in zip(*((p.lat, p.lon) for p in points), strict=True)
        )
        lat, lon = (south + north) / 2, (west + east) / 2
        tall, wide = north - south, (east - west) * cos(radians(lat))
        scale = min(HEIGHT / max(tall, _LEAST_DEGREES), WIDTH / max(wide, _LEAST_DEGREES))
        return cls(lat, lon, scale / _MARGIN)

    def place(self, lat: float, lon: float) -> tuple[float, float]:
        x, y = (lon - self.lon) * cos(radians(self.lat)), self.lat - lat
        return WIDTH / 2 + x * self.scale, HEIGHT / 2 + y * self.scale
