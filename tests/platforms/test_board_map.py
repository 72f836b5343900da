"""The map's land and layout, without a browser."""

import re
from itertools import accumulate, combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.plan.network import Point
from handlers.board.chart import HEIGHT, WIDTH, draw
from handlers.board.frame import Frame
from handlers.board.land import outline

KANAGAWA = Frame.around([Point((), 34.9, 138.4), Point((), 35.6, 139.9)])
JAPAN = Frame.around([Point((), 26.2, 127.7), Point((), 44.1, 144.4)])


def rings(frame):
    for path in outline(frame).split("z")[:-1]:
        numbers = list(map(int, re.findall(r"-?\d+", path)))
        yield list(zip(accumulate(numbers[::2]), accumulate(numbers[1::2]), strict=True))


def is_land(frame, lat, lon):
    x, y = frame.place(lat, lon)
    edges = (edge for ring in rings(frame) for edge in pairwise(ring + ring[:1]))
    crossed = sum((b > y) != (d > y) and x < a + (y - b) * (c - a) / (d - b) for (a, b), (c, d) in edges)
    return crossed % 2 == 1


@pytest.mark.parametrize("frame", [KANAGAWA, JAPAN])
def test_land_and_sea_are_where_they_belong_and_only_the_view_is_sent(frame):
    fuji, izu, kofu = (35.36, 138.73), (34.85, 138.92), (35.66, 138.57)
    sagami_bay, suruga_bay = (35.1, 139.4), (34.85, 138.58)
    found = [is_land(frame, *spot) for spot in (fuji, izu, kofu, sagami_bay, suruga_bay)]
    assert found == [True, True, True, False, False]
    assert all(-10 <= x <= WIDTH + 10 and -10 <= y <= HEIGHT + 10 for ring in rings(frame) for x, y in ring)
    assert len(outline(frame)) < 12_000


def test_a_view_with_no_coast_is_all_land_or_all_sea():
    assert is_land(Frame(36.2, 138.0, 5000), 36.2, 138.0)
    assert outline(Frame(30.0, 150.0, 700)) == ""


anywhere = st.tuples(st.floats(20, 46), st.floats(122, 154))
in_kanto = st.tuples(st.floats(35, 36.5), st.floats(138.5, 140.5))


@given(st.lists(anywhere | in_kanto | st.just("静岡IC"), max_size=60))
def test_wherever_convoys_are_no_number_or_name_is_hidden_or_cut_off(positions):
    chart = draw([], dict(enumerate(positions, start=1)), [], ["神奈川県"])
    boxes = [(x, y, 12 + 8 * len(numbers), 20) for (x, y), numbers in chart.markers]
    boxes += [(x, y, 14 * len(name), 14) for (x, y), name in chart.labels]
    assert bool(chart.markers) == bool(positions)
    assert all(wide <= x <= WIDTH - wide and tall <= y <= HEIGHT - tall for x, y, wide, tall in boxes)
    for one, other in combinations(boxes, 2):
        assert any(abs(one[axis] - other[axis]) >= one[axis + 2] + other[axis + 2] for axis in (0, 1))
