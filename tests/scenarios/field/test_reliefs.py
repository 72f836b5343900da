"""Numbered waves that overlap, and crews that change while their vehicles stay."""

import pytest

from tests.support.forms import after, says, sheets

ORDER = "神奈川県> /order\n神奈川県> /yes"


@pytest.fixture
def two_waves(noto):
    noto(f"""
        wait 2d
        神奈川県> /relief 第2次 1/20 6:00
        大和> /report 救急1隊3名
        逗子> /report 消火2隊10名
        {ORDER}
        wait 27h
        大和> /dispatched 命令どおり
        逗子> /dispatched 命令どおり
        横浜> /departed 第2次
    """)
    return noto


def test_a_relief_is_called_with_the_last_wave_on_the_button_and_is_chased(noto):
    calls = noto("wait 2d\n横浜> /次隊 第2次 1/20 6:00").of("request")
    assert len(calls) == 23
    assert noto.total() == {}
    noto("大和> [前回どおり]")
    assert noto.total() == {"fire": 1, "logistics": 1}
    reminded = noto("wait 10m").of("reminder").recipients
    assert ("逗子" in reminded, "大和" in reminded) == (True, False)
    (order,) = noto(ORDER).of("order")
    assert (order.data["relief"], order.data["destination"]) == (2, "石川県")
    assert [meeting["time"] for meeting in order.data["assembly"]] == ["2026-01-20T06:00:00+09:00"]
    assert noto.away() == (2, 2)


def test_the_earlier_wave_stays_out_until_it_is_home(two_waves):
    both = {"units": 5, "people": 20, "by_kind": {"fire": 3, "logistics": 1, "ambulance": 1}}
    assert (two_waves.status()["out"], two_waves.status()["cumulative"]) == (both, both)
    assert two_waves("大和> /home 第1次").to("神奈川県").saying("【第1次派遣隊 帰署完了】")
    two_waves.restart()
    assert two_waves.status()["out"] == {"units": 3, "people": 13, "by_kind": {"fire": 2, "ambulance": 1}}
    assert two_waves.status()["cumulative"] == both


def test_a_bare_home_asks_only_one_that_has_two_waves_out(two_waves):
    two_waves("逗子> /home")
    two_waves.refused("大和> /home", "which_wave")
    assert not two_waves("大和> [第2次]").saying("全隊が帰署")
    assert two_waves.status()["out"]["by_kind"] == {"fire": 1, "logistics": 1}
    assert two_waves("大和> /home").to("神奈川県").saying("【全隊帰署】")


def test_a_late_count_for_the_earlier_wave_is_not_added_to_the_present_one(noto):
    noto("神奈川県> /relief")
    noto.refused("大和> /dispatched 消火1", "which_wave")
    noto("大和> [第1次]")
    assert (noto.away(), noto.total(stage="dispatched")) == ((1, 1), {})


def test_a_call_can_be_taken_back_until_it_is_ordered(noto):
    noto("神奈川県> /relief\n逗子> /report 消火1\n神奈川県> /relief 取消")
    assert noto.total() == {"fire": 1, "logistics": 1}
    noto.refused("神奈川県> /relief 第3次", "relief_skips")
    noto(f"神奈川県> /relief\n逗子> /report 消火1\n{ORDER}")
    noto.refused("神奈川県> /relief 取消", "no_relief_to_drop")
    noto.refused("神奈川県> /relief 第2次", "relief_ordered")


def test_there_is_no_relief_before_an_order(kanagawa):
    kanagawa.refused("神奈川県> /relief 第2次", "relief_before_order")


def test_after_a_rotation_home_asks_which_crew(noto):
    noto("wait 3d\n大和> /rotate 7名\nwait 1d")
    noto.refused("大和> /home", "who_is_home")
    assert not noto("大和> [交替前の隊員だけ帰署]").saying("全隊が帰署")
    assert noto.away() == (2, 2)
    assert noto("wait 2d\n大和> /home").to("神奈川県").saying("【全隊帰署】")


def test_the_daily_report_and_form_5_follow_the_account(two_waves):
    two_waves("wait 10h\n横浜> /onscene 全隊\n大和> /home 第1次\n横浜> /daily 本日 活動なし")
    (daily,) = sheets(two_waves, "神奈川県> /form 日報")
    assert says(daily, "活動なし")
    assert [row[-3:] for row in daily if "合計" in row[3:4] and row[0] != "災害種別"] == [["合計", 3, 13]]
    final = sheets(two_waves, "神奈川県> /form 5")[0]
    assert [after(final, row)[:2] for row in ("第1次派遣隊", "第2次派遣隊", "延べ")] == [
        [2, 7],
        [3, 13],
        [5, 20],
    ]
