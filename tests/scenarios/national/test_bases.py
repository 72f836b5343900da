"""Routes lead to the base that the agency names."""

import pytest

from bot.messages.ways import goal
from bot.plan.bases import bases
from bot.plan.load import load_plan
from bot.plan.towns import town_at_start
from bot.rules.events import OrderTerms

PLAN = load_plan("national")


def send(drill, words):
    preview = drill(f"消防庁> /assign 埼玉 {words}").reply
    return preview, drill("消防庁> /yes").of("order").only


@pytest.mark.parametrize("with_direction", [True, False])
def test_every_base_of_the_annexes_is_placed_by_itself_or_by_its_town(with_direction):
    listed = [base for base in bases() if base.kind in ("staging", "wide_area")]
    assert len(listed) == 55 + 17
    for base in listed:
        plain = base.name.partition("(")[0]
        typed = base.name if with_direction else plain
        end = goal(PLAN, OrderTerms(base.prefecture, base.prefecture, staging_base=typed))
        assert end.name in (plain, town_at_start(base.prefecture, base.town).name), base.name


@pytest.mark.parametrize(
    ("words", "end"), [("高知 進出拠点 南国SA", "南国SA"), ("愛媛 進出拠点 道の駅伯方SCパーク", "伯方島IC")]
)
def test_a_route_leads_straight_to_the_named_base(nankai, words, end):
    preview, order = send(nankai, words)
    assert order.data["proposed_routes"][0]["route"].endswith(end)
    assert "足柄SA(下り)（立ち寄らず直行）" in order.text
    assert "庁舎" not in preview.text + order.text


@pytest.mark.parametrize("base", ["新城PA", "新城パーキングエリア下り", "新城総合公園"])
def test_a_base_off_the_network_is_reached_by_its_town_and_both_sides_are_told(nankai, base):
    preview, order = send(nankai, f"愛知 進出拠点 {base}")
    assert order.data["proposed_routes"][0]["route"].endswith("新城IC")
    assert "所在の市町村だけが分かっています。経路は新城市の" in preview.text
    assert "（位置は未登録。経路は新城市まで）" in order.text


@pytest.mark.parametrize("base", ["新庄PA", "公園"])
def test_the_preview_warns_of_a_base_that_nothing_places(nankai, base):
    preview, order = send(nankai, f"愛知 進出拠点 {base}")
    assert f"⚠「{base}」は別表にも道路網にもありません" in preview.text
    assert "経路は愛知県まで" in order.text
