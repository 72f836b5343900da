from datetime import timedelta

from tests.support.drill import everyone_reports
from tests.support.marks import on_both_databases


@on_both_databases
def test_reports_reach_every_tier_at_once(kanagawa):
    kanagawa("大磯> /report 消火1 救急1\n川崎> /報告消火2")
    top = kanagawa.status()
    assert top["available"] == {"units": 4, "people": None, "by_kind": {"fire": 3, "ambulance": 1}}
    assert [block["available"]["units"] for block in top["children"]] == [2, 2, 0]
    assert kanagawa.status("湘南地区")["missing"] == [
        "藤沢市消防局",
        "平塚市消防本部",
        "茅ヶ崎市消防本部",
        "二宮町消防本部",
    ]


def test_a_correction_replaces_and_shows_first_what_dropped_out(kanagawa):
    reply = kanagawa("大磯> /report 消火1 救急1\n大磯> /report 消火2").reply
    assert reply.text.index("救急 1→0") < reply.text.index("消火 1→2")
    assert kanagawa.total() == {"fire": 2}


def test_an_addition_adds_to_units_people_and_the_task_force(kanagawa):
    kanagawa("大磯> /report 消火2(1)/10\n藤沢> /report 追加 大磯 消火1(1)/5")
    assert kanagawa.status()["available"] == {
        "units": 3,
        "people": 15,
        "by_kind": {"fire": 3},
        "task_force": {"fire": 2},
    }
    kanagawa.refused("大磯> /report 追加 消火999", "too_many")
    kanagawa.refused("藤沢> /report 湘南地区 追加 消火1", "no_figure_to_add_to")


def test_a_refused_report_leaves_the_last_one_standing(kanagawa):
    kanagawa("大磯> /report 消火1")
    kanagawa.refused("大磯> /report 消火2 ロボット1", "unknown_word")
    kanagawa.refused("大磯> /report 消火2 " + "、" * 2000, "text_too_long")
    assert kanagawa.total() == {"fire": 1}


def test_silent_zero_and_struck_are_three_states(kanagawa):
    kanagawa("平塚> /report なし\n大磯> /struck")
    states = {child["name"]: child["state"] for child in kanagawa.status("湘南地区")["children"]}
    assert [states[name] for name in ("二宮町消防本部", "平塚市消防本部", "大磯町消防本部")] == [
        "silent",
        "reported",
        "struck",
    ]


def test_people_left_unstated_make_the_total_unknown(kanagawa):
    kanagawa("大磯> /report 消火1/5\n平塚> /report なし")
    assert kanagawa.status()["available"]["people"] == 5
    kanagawa("二宮> /report 消火1")
    assert kanagawa.status()["available"]["people"] is None


def test_a_report_for_another_is_one_report_and_names_both(kanagawa):
    assert kanagawa("藤沢> /report 大磯町 消火1").to("大磯").saying("藤沢が大磯町消防本部の")
    assert "藤沢が代理報告" in kanagawa("大磯> /status 大磯").reply.text
    kanagawa("大磯> /report 消火2")
    assert kanagawa.total() == {"fire": 2}


def test_a_report_under_the_wrong_name_can_be_withdrawn(kanagawa):
    assert kanagawa("藤沢> /report 大磯 消火1\n藤沢> /report 大磯 取消").to("大磯").saying("報告の取消")
    assert (kanagawa.total(), len(kanagawa.status()["missing"])) == ({}, 23)
    kanagawa.refused("大磯> /report 取消", "nothing_to_withdraw")


def test_the_prefecture_must_say_whose_count_it_gives(kanagawa):
    kanagawa.refused("神奈川県> /report 消火1", "whose_report")


def test_a_kind_that_begins_like_the_prefecture_is_not_its_figure(tochigi):
    assert tochigi("宇都宮> /report 県大隊指揮1").reply.data["name"] == "宇都宮市消防局"


def test_special_forces_are_counted_on_a_sheet_of_their_own(kanagawa):
    kanagawa("横浜> /report 消火2\n横浜> /report NBC 指揮1 特殊災害3\n川崎> /report 土砂 救助1")
    top = kanagawa.status()
    assert top["available"]["by_kind"] == {"fire": 2}
    assert {force: sheet["available"]["units"] for force, sheet in top["forces"].items()} == {
        "nbc": 4,
        "flood": 1,
    }
    assert "川崎市消防局" in top["missing"]


def test_times_and_notes_reach_the_prefecture(kanagawa):
    kanagawa("大磯> /report 消火1 4:30出動可 備考 ボートあり")
    assert "大磯 1/17 04:30出動可 備考：ボートあり" in kanagawa("神奈川県> /status").reply.text


def test_a_burst_makes_one_summary_for_each_tier(kanagawa):
    assert not kanagawa("大磯> /report 消火1\n平塚> /report 消火2\n茅ヶ崎> /report 消火3").of("summary")
    summaries = kanagawa("wait 1m")
    assert summaries.recipients == sorted(["藤沢", "横浜", "神奈川県"])
    district = summaries.to("藤沢").only
    assert (district.data["name"], district.data["available"]["units"]) == ("湘南地区", 6)
    assert "未報告 2本部：藤沢、二宮" in district.text
    assert summaries.to("横浜").saying("神奈川県 出動可能 6隊").saying("第一ブロック 出動可能 6隊")


def test_kanagawa_shares_the_complete_total_with_every_department(kanagawa):
    everyone_reports(kanagawa, but=["箱根"])
    assert not kanagawa("wait 1m").to("大磯")
    assert len(kanagawa("箱根> /report 消火1\nwait 1m").of("summary").saying("神奈川県 出動可能 23隊")) == 24


def test_tochigi_does_not(tochigi):
    everyone_reports(tochigi)
    assert tochigi("wait 1m").of("summary").recipients == sorted(
        ["栃木県", "宇都宮", "小山", "那須", "足利", "日光"]
    )


def test_one_name_leads_a_report(kanagawa):
    kanagawa("藤沢> /report お疲れ様です。大磯分 消火1")
    kanagawa.refused("藤沢> /report 大磯 消火3 平塚 消火2", "one_name")
    assert "「ロボット」" in kanagawa.refused("大磯> /report ロボット1", "unknown_word").text
    assert "人員：救助15名" in kanagawa("平塚> /report 消火2隊救助1隊15名").reply.text
    assert kanagawa.total("大磯") == {"fire": 1}


def test_a_replica_whose_clock_is_behind_refuses_no_fresh_command(kanagawa):
    kanagawa("大磯> /report 消火1")
    kanagawa.clock.advance(timedelta(seconds=-30))
    kanagawa("大磯> /report 消火2")
    assert kanagawa.total() == {"fire": 2}


def test_a_boat_is_counted_in_its_own_counter(kanagawa):
    kanagawa("横浜> /report 消防艇1隻")
    assert kanagawa.total() == {"water": 1}


def test_a_kind_that_is_named_like_a_force_says_how_it_is_counted(kanagawa):
    refusal = kanagawa.refused("横浜> /report 救急特別編成部隊 救急5", "no_number")
    assert "隊の種類として数えます" in refusal.text
