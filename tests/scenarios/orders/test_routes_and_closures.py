import pytest

from tests.support.forms import says, sheets
from tests.support.marks import on_both_databases
from tests.support.plans import edited

CLOSE = "横浜> /closure 東名 御殿場 沼津"


def test_anyone_can_look_up_a_route_with_no_incident(peacetime):
    reply = peacetime("大磯> /route 厚木IC 足柄SA").only
    assert (reply.data["roads"], reply.data["km"], reply.data["minutes"]) == (
        ["東名"],
        pytest.approx(45, abs=1),
        45,
    )
    assert reply.data["arrival"] == "2026-01-17T03:45:00+09:00"
    assert reply.data["map"] in reply.text


def test_an_ambiguous_name_gets_choices_and_the_stretch_off_the_network_is_named(peacetime):
    assert set(peacetime.refused("大磯> /route 厚木 高知県", "which_spot").data["buttons"]) == {
        "厚木IC",
        "厚木PA",
    }
    reply = peacetime("大磯> [厚木IC]").only
    assert (reply.data["off_network"], reply.data["roads"][-1]) == (["高知県"], "高知道")
    assert "道路網の外" in reply.text


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("route 厚木IC 沖縄県", "no_route"),
        ("route 厚木IC", "route_usage"),
        ("route 厚木IC 足利SA", "unknown_spot"),
        ("route " + "厚木IC 足柄SA " * 6, "too_many_places"),
        ("closure 御殿場IC 沼津IC", "closure_usage"),
        ("closure 東名 御殿場 宇都宮IC", "not_one_stretch"),
        ("closure 解除 東名 御殿場 沼津", "not_closed"),
    ],
)
def test_what_cannot_be_answered_says_why(peacetime, typed, cause):
    peacetime.refused(f"横浜> /{typed}", cause)


def test_an_order_carries_a_proposal_until_the_commander_adopts_it(kanagawa):
    heard = kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県 進出拠点 足柄SA\n神奈川県> /yes")
    order = heard.of("order").only
    assert (order.data["route"], order.data["proposed_routes"][0]["roads"]) == (None, ["東名"])
    assert "経路案" in order.text
    kanagawa.refused("平塚> /route 採用", "not_allowed")
    adopted = kanagawa("横浜> [経路案を採用]").to("大磯").only
    assert (adopted.data["route"], "案" in adopted.text) == ("横浜町田IC →東名→ 足柄SA", False)
    kanagawa.refused("横浜> [経路案を採用]", "nothing_to_adopt")


@pytest.mark.parametrize(("language", "label"), [("ja", "・その他の隊："), ("en", "- Other units: ")])
def test_the_route_of_a_group_with_no_assembly_place_has_its_own_line(start_drill, tmp_path, language, label):
    row = "川崎市消防訓練センター,第二ブロック,,川崎市宮前区,川崎市消防局,東名川崎IC,\n"
    drill = start_drill(edited(tmp_path, "kanagawa", row, "", "assembly.csv"))
    drill(f"神奈川県> /bind 神奈川県 {language}")
    drill("神奈川県> /open 地震 静岡県\n横浜> /report 消火1\n川崎> /report 消火1")
    lines = drill("神奈川県> /order 静岡県").reply.text.splitlines()
    first, second = (line for line in lines if "→ 静岡IC" in line)
    assert ("横浜市消防訓練センター" in first, second.startswith(label)) == (True, True)
    drill("神奈川県> /yes")
    assert says(sheets(drill, "神奈川県> /form 集結")[0], "\nその他の隊は ")


def test_a_proposal_that_changed_under_the_button_is_shown_again(kanagawa):
    kanagawa(f"大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes\n{CLOSE}")
    stale = kanagawa.recorder.keys["横浜市消防局"]["経路案を採用"]
    assert kanagawa.tap("横浜市消防局", stale).only.data["cause"] == "proposal_changed"


@on_both_databases
def test_a_closure_reaches_only_convoys_with_it_still_ahead_and_offers_a_detour(on_the_road):
    on_the_road("wait 90m\n横浜> /passed 富士IC")
    alarms = on_the_road(CLOSE).of("escalation")
    assert {alarm.data["name"]: alarm.to for alarm in alarms} == {
        "第一ブロック": "横浜",
        "第二ブロック": "川崎",
    }
    on_the_road.restart()
    assert "御殿場IC〜沼津IC" in on_the_road("神奈川県> /status").reply.text
    on_the_road("川崎> /route 採用")
    convoys = on_the_road.convoys()
    assert (convoys["第一ブロック"]["roads"], "新東名" in convoys["第二ブロック"]["roads"]) == (
        ["東名"],
        True,
    )


def test_a_detour_starts_where_the_convoy_last_was(on_the_road):
    on_the_road(f"横浜> /passed 厚木IC\n{CLOSE}\n横浜> [経路案を採用 統合機動部隊]")
    assert on_the_road.convoys()["統合機動部隊"]["route"].startswith("厚木IC →")


def test_a_route_that_cannot_be_traced_is_told_of_every_closure(on_the_road):
    on_the_road("横浜> /route 統合 国道246号で")
    alarm = on_the_road("横浜> /closure 東北道 宇都宮 矢板").of("escalation").only
    assert (alarm.data["name"], "判定できません" in alarm.text) == ("統合機動部隊", True)


def test_a_closure_holds_until_lifted_and_may_be_lifted_in_part(peacetime):
    peacetime.refused("大磯> /closure 東名 厚木 沼津", "not_allowed")
    peacetime("横浜> /closure 東名 厚木 沼津\n神奈川県> /open 地震 静岡県")
    peacetime.refused(CLOSE, "already_closed")
    left = peacetime("横浜> /closure 解除 東名 厚木 御殿場").reply.data["closures"]
    assert left == [{"road": "東名", "from": "御殿場IC", "to": "沼津IC", "checked": True}]
    assert "避けた経路" in peacetime("大磯> /route 厚木IC 静岡IC").reply.text
    peacetime("横浜> /closure\n横浜> [解除]")
    assert peacetime("大磯> /route 厚木IC 静岡IC").reply.data["roads"] == ["東名"]


def test_a_drills_closure_does_not_reach_a_real_incident(peacetime):
    peacetime(f"神奈川県> /open 地震 静岡県 訓練\n{CLOSE}\n神奈川県> /open 地震 静岡県")
    assert peacetime("大磯> /closure").reply.data["closures"] == []


def test_an_order_says_when_its_route_is_closed_and_a_route_when_it_falls_short(on_the_road):
    assert "経路上に通行止" in on_the_road(f"{CLOSE}\n大磯> /ack").reply.text
    assert "までの経路ではありません" in on_the_road("横浜> /route 厚木IC 足柄SA").reply.text
