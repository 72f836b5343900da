import csv
import shutil
from math import cos, hypot, radians

import pytest

from bot.plan.bases import bases, ferries
from bot.plan.load import load_plan
from bot.plan.mistakes import PlanError
from bot.plan.roads import network
from bot.resources import DATA
from bot.rules.routes.places import the_place
from tests.support.marks import SHARED, needs_shared

PLAN = load_plan("national")


def rows(path):
    with (SHARED / path).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_every_base_and_port_that_a_route_needs_is_on_the_network():
    parts = [part for plan in PLAN.criteria.edition.action_plans for part in plan.parts.values()]
    named = {name for part in parts for name in (part.wide_area_base, part.staging_base) if name}
    assert {
        name for name in named | {f.entrance for f in ferries()} if not the_place(network(), PLAN, name)
    } == set()
    assert named - {"蓮田SA(下り)"} == {base.name for base in bases() if base.kind == "wide_area"}


@needs_shared
def test_the_battalions_are_those_of_the_reference():
    parts = PLAN.criteria.edition.action_plan("nankai").parts
    for row in rows("tables/nankai-battalions.csv"):
        name = row["prefecture"]
        assert sum(PLAN.by_name[name].planned.values()) == int(row["total"])
        assert list(parts[name].destinations.values()) == [
            v for k, v in row.items() if k.startswith("if_") and v
        ]


@needs_shared
def test_every_coordinate_given_lies_near_its_towns_office():
    offices = {
        (r["pref"], r["city"]): (float(r["lat"]), float(r["lng"]))
        for r in rows("roads/municipal-offices.csv")
    }

    def km(base):
        lat, lon = offices[base.prefecture, base.town]
        return 111 * hypot(base.lat - lat, (base.lon - lon) * cos(radians(lat)))

    assert max(km(base) for base in bases() if base.lat) < 20


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(DATA / "plans" / "national", tmp_path / "ours")
    shutil.copytree(DATA / "plans" / "kanagawa", tmp_path / "ours" / "shiga")
    return tmp_path / "ours"


def edit(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


@pytest.mark.parametrize(("right", "wrong"), [('"energy"', "enrgy"), ('"北海道"', "札幌")])
def test_a_slip_in_how_units_travel_is_a_mistake(folder, right, wrong):
    edit(folder / "plan.toml", right, f'"{wrong}"')
    with pytest.raises(PlanError, match=f"unknown .*{wrong}"):
        load_plan(folder)


def test_a_plan_beside_the_national_one_is_mounted_even_if_its_groups_share_names(folder):
    edit(folder / "departments.csv", "滋賀 Shiga,", "滋賀 Shiga,shiga")
    with pytest.raises(PlanError, match="row 26: shiga is the plan of 神奈川県, not 滋賀県"):
        load_plan(folder)
    for file in ("plan.toml", "groups.csv"):
        edit(folder / "shiga" / file, "神奈川県", "滋賀県")
    with pytest.raises(PlanError, match="is in two of the mounted plans"):
        load_plan(folder)
    for file in (folder / "shiga").iterdir():
        edit(file, "消防本部,", "消防組合,")
        edit(file, "消防組合,所属", "消防本部,所属")
        edit(file, "市消防局", "市消防部")
        edit(file, "市消防本部", "市消防組合")
    plan = load_plan(folder)
    assert plan.ancestors("大磯町消防組合") == ["滋賀県湘南地区", "滋賀県第一ブロック", "滋賀県", "消防庁"]
    assert (len(plan.organisations), len(plan.own_tier.organisations)) == (48 + 23 + 23 + 12, 48)


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("departments.csv", "青森県,", "青盛県,", "row 3: unknown prefecture"),
        ("departments.csv", ",kanagawa,", ",nowhere,", "row 15: nowhere: no plan"),
        ("plan.toml", '["battalion"],', "", "must name the battalion"),
        ("plan.toml", '"air"]', '"airr"]', "unknown unit kind 「airr」"),
    ],
)
def test_a_mistake_in_a_national_plan_is_named(folder, file, old, new, cause):
    edit(folder / file, old, new)
    with pytest.raises(PlanError, match=cause):
        load_plan(folder)
