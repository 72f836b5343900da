"""Counts that come late, twice, in part or by mistake never give a wrong total or a false "all are home"."""

import pytest

YES = "神奈川県> /yes"


def test_units_in_a_later_convoy_are_out_until_a_count_says_otherwise(kanagawa):
    kanagawa(f"横浜> /report 消火6(2) 救急2\n神奈川県> /order 静岡県\n{YES}\n横浜> /dispatched 消火2")
    kanagawa("横浜> /departed 統合\nwait 2h\n横浜> /departed 大隊")
    kanagawa.restart()
    assert kanagawa.away() == (8, 8)
    assert not kanagawa("wait 2d\n横浜> /home 消火2").saying("全隊が帰署")
    kanagawa("横浜> /dispatched 消火5")
    assert kanagawa.away() == (3, 5)


def test_one_count_answers_for_convoys_that_leave_together(kanagawa):
    kanagawa(f"横浜> /report 消火6(2)\n神奈川県> /order 静岡県\n{YES}\n横浜> /dispatched 消火2")
    kanagawa("横浜> /departed 全隊")
    assert kanagawa.away() == (2, 2)


def test_a_members_count_is_a_part_of_its_groups_share(kanagawa):
    kanagawa(f"藤沢> /report 湘南地区 消火5\n神奈川県> /order 静岡県\n{YES}\n横浜> /departed 全隊")
    assert not kanagawa("平塚> /dispatched 消火3\nwait 2d\n平塚> /home").saying("全隊が帰署")
    assert kanagawa.away() == (2, 5)
    assert kanagawa("藤沢> /home 湘南地区").saying("全隊が帰署")


def test_one_that_says_it_sent_nothing_is_not_out(kanagawa):
    kanagawa(f"大和> /report 消火2\n厚木> /report 消火1\n神奈川県> /order 静岡県\n{YES}")
    kanagawa("大和> /struck\n大和> /dispatched なし\n厚木> /dispatched 命令どおり\n横浜> /departed 全隊")
    assert kanagawa.away() == (1, 1)


def test_a_convoys_withdrawal_does_not_bring_home_the_reinforcement(noto):
    noto(f"大和> /report 追加 救急1\n神奈川県> /order 追加 救急1\n{YES}\n大和> /dispatched 命令どおり")
    noto("横浜> /departed 増援隊1\n横浜> /withdraw 第三ブロック")
    noto.refused("大和> [帰署した]", "who_is_home")
    noto("大和> [消火1 後方支援1だけ帰署]")
    assert noto.status()["out"]["by_kind"] == {"ambulance": 1}


def test_a_share_that_has_yet_to_leave_outlasts_the_return_of_the_others(noto):
    noto(f"大和> /report 追加 救急1\n神奈川県> /order 追加 救急1\n{YES}")
    assert not noto("大和> /home").saying("全隊が帰署")
    assert "救急1" in noto("大和> /ack").reply.text


def test_a_mistaken_return_can_be_undone_after_a_later_order(noto):
    noto(
        f"逗子> /report 消火1\n神奈川県> /order 追加 消火1\n{YES}\n大和> /home\n神奈川県> /order 指示\n{YES}"
    )
    noto("大和> /home 取消")
    noto.restart()
    assert noto.status("大和")["out"] == noto.status("大和")["cumulative"]
    assert noto.away("大和") == (2, 2)
    noto.refused("大和> /home 取消", "nothing_to_withdraw")


def test_a_return_cannot_be_undone_once_the_units_have_gone_again(noto):
    noto(f"大和> /home\n神奈川県> /order 富山県\n{YES}\n大和> /dispatched 命令どおり")
    noto.refused("大和> /home 取消", "nothing_to_withdraw")


@pytest.mark.parametrize(("answer", "away"), [("もう一度出動した", (1, 3)), ("前の出動の訂正", (0, 1))])
def test_a_count_after_all_are_home_asks_whether_it_is_a_new_tour(noto, answer, away):
    noto("大和> /home\nwait 1d")
    noto.refused("大和> /dispatched 消火1", "again_or_correction")
    noto(f"大和> [{answer}]")
    assert noto.away() == away


def test_nobody_is_home_before_the_disaster(noto):
    noto.refused("大和> /home 1/16 10:00", "home_before_leaving")


def test_a_part_that_was_called_home_is_heard_in_words(noto):
    noto("大和> /withdraw 消火1\nwait 9h")
    assert noto.say("大和", "消火1隊帰署しました").data["buttons"]


def test_a_withdrawn_convoy_is_not_sent_on_without_a_warning(noto):
    assert "再び出動させます：大和" in noto("横浜> /withdraw 全隊\n神奈川県> /order 石川県 珠洲市").reply.text
