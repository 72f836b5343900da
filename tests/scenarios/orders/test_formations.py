"""The plans' standard formations, and who belongs to each force and wave."""

import pytest

from tests.support.drill import everyone_reports


def standard(drill, opening):
    drill(f"栃木県> /open {opening}\n栃木県> /report 標準")
    return drill.status()["available"]["units"]


@pytest.mark.parametrize(
    ("opening", "units"),
    [
        ("地震 福島県", 50),
        ("地震 群馬県", 50),
        ("土砂・風水害 茨城県", 50),
        ("台風 長野県", 50),
        ("豪雨 宮城県", 51),
    ],
)
def test_tochigi_has_a_formation_for_quakes_and_for_floods(start_drill, opening, units):
    assert standard(start_drill("tochigi"), opening) == units


def test_the_northern_flood_sheet_says_that_it_does_not_add_up(start_drill):
    drill = start_drill("tochigi")
    assert "25隊" in drill("栃木県> /open 豪雨 宮城県\n栃木県> /report 標準").reply.text


def test_under_an_action_plan_tochigis_special_wave_follows_within_a_day_under_the_deputy(start_drill):
    drill = start_drill("tochigi")
    assert standard(drill, "首都直下") == 65
    order = drill("栃木県> /order 東京都\n栃木県> /yes").of("order").only
    assert "特別編成陸上隊 1/18 03:00" in order.text
    special = drill.convoys()["特別編成陸上隊"]
    assert (sum(special["by_kind"].values()), special["leader"]) == (15, "小山市消防本部")


def test_kanagawas_special_wave_is_formed_only_when_it_is_named(kanagawa):
    order = kanagawa("大磯> /report 消火2\n神奈川県> /order 静岡県\n神奈川県> /yes").of("order").only
    assert "特別編成" not in order.text
    assert kanagawa("横浜> /assemble 特別 1/18 6:00").to("大磯").saying("特別編成陸上隊").saying("1/18 06:00")


@pytest.mark.parametrize(
    ("destination", "members"),
    [
        ("福島", {"宇都宮", "那須", "塩谷", "南那須", "日光", "鹿沼"}),
        ("茨城", {"宇都宮", "芳賀", "南那須", "小山", "栃木市", "石橋"}),
        ("群馬", {"宇都宮", "足利", "佐野", "栃木市", "鹿沼", "小山", "石橋"}),
    ],
)
def test_the_task_force_is_drawn_from_its_members_for_that_destination(start_drill, destination, members):
    drill = start_drill("tochigi")
    drill(f"栃木県> /assess 震央 {destination}県 {destination}6強 開始")
    everyone_reports(drill, "指揮1 消火3 救助3 救急3 後方支援5")
    shares = drill("wait 1m\n栃木県> /yes").shares
    assert (set(shares), sum(sum(share.values()) for share in shares.values())) == (members, 15)


def test_a_departments_own_brackets_stand_before_the_plan(start_drill):
    drill = start_drill("tochigi")
    drill("栃木県> /assess 震央 福島県 福島6強 開始\n小山> /report 消火2(1)\n塩谷> /report 消火1(1) 救助1")
    assert drill("wait 1m\n栃木県> /yes").shares == {"小山": {"fire": 1}, "塩谷": {"fire": 1}}


def test_the_call_gives_a_department_its_planned_units_on_a_button(start_drill):
    drill = start_drill("tochigi")
    call = drill("栃木県> /open 地震 福島県").of("request").to("塩谷").only
    assert "計画の隊数：4隊 消火1 救助1(1) 救急1 後方支援1" in call.text
    drill("塩谷> [計画どおり]")
    assert drill.total() == {"fire": 1, "rescue": 1, "ambulance": 1, "logistics": 1}


@pytest.mark.parametrize(
    ("plan", "opening", "force", "members"),
    [
        ("kanagawa", "コンビナート火災 千葉県", "エネルギー", "横浜"),
        ("kanagawa", "NBC 東京都", "NBC", "横浜 川崎 相模原"),
        ("kanagawa", "豪雨 静岡県", "土砂", "横浜 川崎 相模原 横須賀 平塚 藤沢 厚木"),
        ("tochigi", "NBC 東京都", "NBC", "宇都宮"),
        ("tochigi", "豪雨 福島県", "土砂", "宇都宮 石橋 南那須 塩谷"),
        ("tochigi", "豪雨 群馬県", "土砂", "宇都宮 石橋 南那須 足利"),
    ],
)
def test_only_a_special_forces_members_are_asked_for_it(start_drill, plan, opening, force, members):
    drill = start_drill(plan)
    calls = drill(f"{drill.plan.name}> /open {opening}").of("request")
    assert calls.saying(f"/report {force}").recipients == sorted(members.split())


@pytest.mark.parametrize(("commands", "warned"), [(1, True), (2, False)])
def test_tochigis_battalion_wants_two_command_units(tochigi, commands, warned):
    preview = tochigi(f"宇都宮> /report 指揮{commands} 消火3\n栃木県> /order 福島県").reply
    assert ("指揮隊が2隊以上必要" in preview.text) == warned


def test_the_kinds_of_2025_are_counted_and_ordered(kanagawa):
    kanagawa("横浜> /report 情報統括支援隊1 安全管理部隊2 救急特別編成部隊5 救急3")
    units = {"ambulance": 3, "information_support": 1, "safety": 2, "special_ambulance": 5}
    assert kanagawa("神奈川県> /order 静岡県\n神奈川県> /yes").shares == {"横浜": units}
