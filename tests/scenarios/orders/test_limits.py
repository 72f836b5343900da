"""Changing an order that was limited to the task force, to some kinds or to a number."""

import pytest

from tests.support.drill import Transcript


@pytest.fixture
def previewed(kanagawa):
    kanagawa("""
        横浜> /report 消火6(2) 航空1
        川崎> /report 消火3(1)
        神奈川県> /order 静岡県 統合機動部隊
    """)
    return kanagawa


@pytest.fixture
def limited(previewed):
    previewed("神奈川県> /yes")
    return previewed


def fire(heard: Transcript):
    return {name[:2]: share["fire"] for name, share in heard.reply.data["shares"].items()}


def way_back(heard: Transcript):
    return next(line for line in heard.reply.text.splitlines() if "限定を保つ" in line).partition("：")[2]


def test_an_addition_lifts_the_limit_to_the_task_force_for_just_those_units(limited):
    heard = limited("神奈川県> /order 追加 消火2")
    assert fire(heard) == {"横浜": 3, "川崎": 2}
    assert "統合機動部隊のみの限定を外します" in heard.reply.text
    limited("神奈川県> /yes")
    assert {name: each["by_kind"] for name, each in limited.convoys().items()} == {
        "統合機動部隊": {"fire": 3},
        "第一ブロック": {"fire": 1},
        "第二ブロック": {"fire": 1},
    }


@pytest.mark.parametrize("issued", [False, True])
@pytest.mark.parametrize("words", ["横浜 消火4", "追加 横浜 消火2"])
def test_one_share_may_go_beyond_the_task_force(previewed, issued, words):
    heard = previewed("神奈川県> /yes\n" * issued + f"神奈川県> /order {words}")
    assert fire(heard) == {"横浜": 4, "川崎": 1}


def test_a_department_with_no_part_in_the_task_force_can_be_added(limited):
    heard = limited("大磯> /report 消火1\n神奈川県> /order 大磯 消火1")
    assert fire(heard) == {"横浜": 2, "大磯": 1, "川崎": 1}


def test_a_share_above_the_report_is_refused_with_the_whole_report(limited):
    assert "消火6 航空1" in limited.refused("神奈川県> /order 横浜 消火7", "above_report").text


def test_the_limit_stays_while_it_has_room(limited):
    heard = limited("神奈川県> /order 追加 航空1")
    assert "統合機動部隊のみ・" in heard.reply.text
    assert "前回は対象外の 航空1を加えます" in heard.reply.text


def test_units_can_be_added_to_a_drafted_rapid_dispatch(peacetime):
    peacetime("""
        神奈川県> /assess 震央 静岡県中部 静岡6強 開始
        横浜> /report 消火6(2)
        wait 1m
        神奈川県> [発令する]
    """)
    assert fire(peacetime("神奈川県> /order 追加 消火2")) == {"横浜": 4}


@pytest.mark.parametrize(
    "words",
    [
        "静岡県 進出拠点 足柄SA",
        "静岡県 備考 チェーン携行",
        "静岡県 指示",
        "静岡県 沼津市",
        "山梨県 宿営地 小瀬",
    ],
)
def test_naming_the_destination_warns_that_all_would_go_and_says_how_to_keep_the_limit(limited, words):
    heard = limited(f"神奈川県> /order {words}")
    assert "⚠統合機動部隊のみの限定が外れ、全隊の命令になります（消火6 航空1 増）" in heard.reply.text
    kept = limited(f"神奈川県> {way_back(heard)}")
    assert fire(kept) == {"横浜": 2, "川崎": 1}
    assert words.split()[-1] in kept.reply.text
    assert "統合機動部隊のみ" in kept.reply.text


def test_a_limit_to_a_number_is_warned_of_too(limited):
    heard = limited("神奈川県> /order 静岡県 消火4\n神奈川県> /yes\n神奈川県> /order 山梨県")
    assert way_back(heard) == "/order 山梨県 消火4"
    assert way_back(limited("神奈川県> /order 静岡県")) == "/no"


def test_new_remarks_show_that_the_old_ones_are_dropped(limited):
    limited("神奈川県> /order 備考 チェーン携行\n神奈川県> /yes")
    assert "消えます" not in limited("神奈川県> /order 追加 航空1").reply.text
    heard = limited("神奈川県> /order 追加 航空1 備考 沼津港へ")
    assert "⚠前回の備考「チェーン携行」は消えます" in heard.reply.text


def test_a_staging_base_far_from_the_destination_is_warned_of(limited):
    assert "離れています" in limited("神奈川県> /order 進出拠点 高知IC").reply.text
    assert "離れています" not in limited("神奈川県> /order 進出拠点 足柄SA").reply.text


def test_tochigis_special_wave_is_timed_from_the_quake(start_drill):
    drill = start_drill("tochigi")
    heard = drill("""
        栃木県> /assess 震央 和歌山県南方沖 M8.5 高知7 開始
        宇都宮> /report 消火5
        wait 5h
        栃木県> /pattern 四国
        栃木県> /order
    """)
    assert "特別編成陸上隊 1/18 03:00" in heard.reply.text
    assert "第一次編成陸上隊 1/17 10:00" in heard.reply.text
    drill("栃木県> /yes\n宇都宮> /departed\n小山> /report 消火3")
    refusal = drill.refused("栃木県> /order 追加 特別編成陸上隊 消火3", "order_names_wave")
    assert "/order 追加 消火3" in refusal.text
    drill("栃木県> /order 追加 消火3\n栃木県> /yes")
    assert drill.convoys()["特別編成陸上隊"]["by_kind"] == {"fire": 3}


def test_a_raised_assessment_with_no_time_keeps_the_time_of_the_quake(peacetime):
    peacetime("神奈川県> /assess 震央 静岡県中部 静岡6強 開始\nwait 1m")
    heard = peacetime("神奈川県> /assess 震央 静岡県中部 静岡7 開始")
    assert heard.saying("出動期限 1/17 04:00")
    assert not heard.saying("04:01")
    assert peacetime("神奈川県> /assess 震央 静岡県中部 静岡7 2:50").saying("出動期限 1/17 03:50")
