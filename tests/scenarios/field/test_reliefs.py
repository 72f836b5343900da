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


def test_a_return_is_undone_or_corrected_in_the_wave_that_is_named(two_waves):
    two_waves("大和> /home 第1次\n大和> /home 第2次\n大和> /home 第1次 取消")
    assert two_waves.status("大和")["out"]["by_kind"] == {"fire": 1, "logistics": 1}


def test_a_corrected_time_does_not_bring_the_next_wave_home(two_waves):
    two_waves("wait 1h\n大和> /home 第1次")
    two_waves.refused("大和> /home 6:30", "which_wave")
    assert "訂正" in two_waves("大和> [第1次]").reply.text
    assert two_waves.away("大和") == (1, 3)


def test_a_count_that_fits_only_the_earlier_waves_share_asks(kanagawa):
    kanagawa("大和> /report 消火2\n神奈川県> /order 静岡県\n神奈川県> /yes\n横浜> /departed 全隊")
    kanagawa(f"神奈川県> /relief\n大和> /report 消火1\n{ORDER}")
    kanagawa.refused("大和> /dispatched 消火2", "which_wave")
    kanagawa("大和> /dispatched 消火1")
    assert kanagawa.away() == (3, 3)


def test_a_wave_that_is_ordered_and_has_not_left_can_be_cancelled(noto):
    noto(f"神奈川県> /relief\n逗子> /report 消火1\n{ORDER}")
    assert noto("神奈川県> /order 逗子 なし\n神奈川県> /yes").shares == {"逗子": {}}
    noto("神奈川県> /relief 取消")
    assert (noto.away(), noto.total(stage="ordered")) == ((2, 2), {"fire": 1, "logistics": 1})
    noto.refused("大和> [出動なし]", "relief_was_dropped")


def test_before_its_order_a_wave_has_none_to_change(noto):
    noto("神奈川県> /relief")
    assert "/withdraw 第1次" in noto.refused("神奈川県> /order 大和 消火0", "wave_unordered").text


def test_a_new_basis_reaches_every_wave_that_is_out(noto):
    heard = noto("神奈川県> /relief\n逗子> /report 消火1\n神奈川県> /order 指示\n神奈川県> /yes")
    assert heard.saying("出動中の第1次派遣隊も").recipients == ["神奈川県"]
    assert heard.to("大和").saying("【出動の指示に変更】")
    assert [order["basis"] for order in noto.status()["orders"]] == ["instruction"] * 2


def test_a_forming_wave_is_in_the_status_after_a_restart(noto):
    noto(f"神奈川県> /relief\n逗子> /report 消火1\n{ORDER}")
    noto.restart()
    assert list(noto.convoys()) == ["第三ブロック", "第2次派遣隊"]


def test_a_rotation_can_be_taken_back(noto):
    noto("大和> /rotate\n大和> /rotate 取消")
    noto.refused("大和> /rotate 取消", "nothing_to_withdraw")
    assert noto("大和> /home").saying("全隊が帰署")


def test_form_5_misses_no_daily_report_for_days_when_nobody_was_there(noto):
    noto("横浜> /onscene 全隊\n横浜> /daily 本日 本日は降雪のため活動なし")
    noto("横浜> /withdraw\n大和> /home\nwait 3d")
    noto(f"神奈川県> /relief\n大和> /report 消火1\n{ORDER}\n横浜> /onscene 第2次\nwait 1d")
    form = sheets(noto, "神奈川県> /form 5")[0]
    assert (says(form, "含まない）：1月20日"), says(form, "1月19日")) == (True, False)
