import csv
from itertools import pairwise

import networkx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.plan.load import load_plan
from bot.plan.network import RoadKind
from bot.plan.roads import network
from bot.rules.routes.places import places_named, road_named, the_place
from bot.rules.routes.search import between, find_route
from bot.text import normalise
from tests.support.marks import SHARED, needs_shared

PLAN = load_plan("kanagawa")
PREFECTURES = [name for name, place in network().places.items() if place.off_km is not None]
MAINLAND = [name for name in PREFECTURES if name not in ("北海道", "沖縄県")]


def route(*names, closed=()):
    return find_route(network(), tuple(the_place(network(), PLAN, name) for name in names), closed)


@pytest.mark.parametrize(
    ("start", "end", "km", "roads"),
    [  # the shortest way in 国土数値情報 N06-23
        ("厚木IC", "静岡IC", 126.3, ["東名"]),
        ("川口JCT", "青森IC", 680.0, ["東北道"]),
        ("高井戸IC", "小牧JCT", 344.3, ["中央道"]),
        ("練馬IC", "長岡JCT", 246.3, ["関越道"]),
        ("米原JCT", "新潟中央JCT", 477.5, ["北陸道"]),
        ("海老名JCT", "久喜白岡JCT", 95.0, ["圏央道"]),
        ("吹田JCT", "下関IC", 516.1, ["中国道", "山陽道", "中国道"]),
        ("早島IC", "高知IC", 140.1, ["瀬戸中央道", "高松道", "高知道"]),
        ("神戸西IC", "鳴門IC", 89.2, ["神戸淡路鳴門道"]),
        ("門司IC", "鹿児島IC", 346.3, ["九州道"]),
    ],
)
def test_main_lines(start, end, km, roads):
    assert (route(start, end).km, route(start, end).roads) == (pytest.approx(km, rel=0.03), roads)


@needs_shared
def test_each_trunk_road_is_as_long_as_in_the_reference_graph():
    with (SHARED / "roads" / "nodes.csv").open(encoding="utf-8") as file:
        nodes = {(f"{float(n['lat']):.4f}", f"{float(n['lon']):.4f}"): n["id"] for n in csv.DictReader(file)}
    with (SHARED / "roads" / "edges.csv").open(encoding="utf-8") as file:
        reference = networkx.Graph((e["a"], e["b"], {"weight": float(e["km"])}) for e in csv.DictReader(file))
    at = {name: nodes.get((f"{p.lat:.4f}", f"{p.lon:.4f}")) for name, p in network().points.items()}
    compared = 0
    for road in (road for road in network().roads.values() if road.kind is not RoadKind.GAP):
        for stretch in road.stretches:
            known = [(at[point], km) for point, km in stretch if at[point] in reference]
            if known and (own := known[-1][1] - known[0][1]) > 30:
                theirs = sum(
                    networkx.dijkstra_path_length(reference, a, b) for (a, _), (b, _) in pairwise(known)
                )
                assert own == pytest.approx(theirs, rel=0.03), road.name
                compared += 1
    assert compared > 40


def test_every_mainland_prefecture_and_assembly_place_is_reached():
    assert len(MAINLAND) == 45
    assert all(route("青森県", name) for name in MAINLAND)
    assert route("青森県", "北海道") is None
    for plan in map(load_plan, ("kanagawa", "tochigi")):
        ends = [
            (the_place(network(), plan, place.name), network().places["鹿児島県"]) for place in plan.places
        ]
        assert all(find_route(network(), each) for each in ends)


@needs_shared
def test_every_wide_area_base_is_one_known_place():
    with (SHARED / "tables" / "nankai-battalions.csv").open(encoding="utf-8-sig") as file:
        bases = {row["wide_area_base"] for row in csv.DictReader(file)} - {""}
    assert bases
    assert all(route("東京都", base) for base in bases)


def test_a_ring_road_is_preferred_to_the_city():
    assert route("宇都宮IC", "静岡IC").roads == ["東北道", "圏央道", "東名"]


@pytest.mark.parametrize("typed", ["足柄SA", "足柄ＳＡ", "足柄サービスエリア", "足柄sa下り"])
def test_a_place_as_people_write_it(typed):
    assert [place.name for place in places_named(network(), PLAN, normalise(typed))] == ["足柄SA"]


@settings(max_examples=40)
@given(st.sampled_from(MAINLAND), st.sampled_from(MAINLAND), st.integers(0, 500))
def test_a_route_adds_up_and_its_detour_avoids_the_closure(start, end, position):
    found = route(start, end)
    assert sum(leg.km for leg in found.legs) == pytest.approx(found.km, abs=0.01)
    assert found.backwards().km == found.km
    if links := list(pairwise(found.steps)):
        one, other = links[position % len(links)]
        closure = between(road_named(network(), other.road), [one.point, other.point])
        detour = route(start, end, closed=(closure,))
        assert found.crosses(closure)
        assert detour is None or not detour.crosses(closure)
