"""The land in the map's view, as one SVG path."""

import json
from functools import cache, lru_cache
from itertools import pairwise
from math import dist

from bot.resources import DATA
from handlers.board.frame import HEIGHT, WIDTH, Frame

_BEYOND = 10
"""The land is cut outside the picture, so that the cut is not drawn as a coast."""
_FINEST = 3
"""A step shorter than this is about a pixel."""

Ring = list[tuple[float, float]]


@lru_cache(maxsize=64)  # every screen asks for the same view every few seconds
def outline(frame: Frame) -> str:
    paths = []
    for shore in _shores():
        ring = [frame.place(lat, lon) for lat, lon in shore]
        for axis, size in enumerate((WIDTH, HEIGHT)):
            ring = _cut(_cut(ring, axis, -_BEYOND, 1), axis, size + _BEYOND, -1)
        spots = [(round(x), round(y)) for x, y in _thinned(ring)]
        if len(set(spots)) > 2:
            steps = " ".join(f"{x - a} {y - b}" for (a, b), (x, y) in pairwise(spots))
            paths.append(f"M{spots[0][0]} {spots[0][1]}l{steps}z".replace(" -", "-"))
    return "".join(paths)


@cache
def _shores() -> list[Ring]:
    polygons = json.loads((DATA / "land.geojson").read_text(encoding="utf-8"))["coordinates"]
    return [[(lat, lon) for lon, lat in shore] for shore, *_ in polygons]


def _cut(ring: Ring, axis: int, limit: float, side: int) -> Ring:
    """Keep what is on one side of a line (Sutherland and Hodgman's method)."""
    kept: Ring = []
    for start, end in pairwise(ring[-1:] + ring):
        before, after = side * (start[axis] - limit), side * (end[axis] - limit)
        if (before < 0) != (after < 0):
            part = before / (before - after)
            kept.append((start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])))
        if after >= 0:
            kept.append(end)
    return kept


def _thinned(ring: Ring) -> Ring:
    """A small island keeps its shape, since a convoy may be on it."""
    kept = ring[:1]
    for spot in ring[1:]:
        if dist(spot, kept[-1]) >= _FINEST:
            kept.append(spot)
    return kept if len(kept) > 2 else ring
