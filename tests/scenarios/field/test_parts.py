"""Additions, cuts, partial returns and second tours."""

import pytest

from tests.support.forms import after, says, sheets

YES = "神奈川県> /yes"


def test_units_that_are_home_fill_no_order(noto):
    heard = noto(
        f"大和> /home\n大和> /report なし\n逗子> /report 消火1\n神奈川県> /order 富山県 消火1\n{YES}"
    )
    assert heard.shares == {"逗子": {"fire": 1}}
    assert "集結場所" in heard.to("神奈川県").saying("未発令").only.text
    assert noto.away() == (0, 2)


def test_units_that_are_home_may_go_again(noto):
    noto("横浜> /withdraw 全隊\n大和> /home\nwait 2d")
    assert noto(f"神奈川県> /order 富山県\n{YES}").shares == {"大和": {"fire": 1, "logistics": 1}}
    assert "訂正" not in noto("大和> /dispatched 命令どおり\n横浜> /departed 全隊")[0].text
    assert noto.away() == (2, 4)
    assert noto.status()["still_out"] == ["大和市消防本部"]
    assert "大和" in noto("神奈川県> /close").reply.text


def test_a_cut_names_the_units_that_come_home_and_tells_only_those_concerned(noto):
    noto(f"逗子> /report 消火2\n神奈川県> /order 追加 消火1\n{YES}\n逗子> /dispatched 命令どおり\nwait 9d")
    heard = noto(f"神奈川県> /order 大和 消火0\n{YES}")
    order = heard.of("order").only
    assert (order.to, order.data["to_come_home"]) == ("大和", {"fire": 1})
    assert ("引き揚げる隊：消火1" in order.text, "集結" in order.text) == (True, False)
    assert set(heard.recipients) == {"大和", "厚木", "相模原", "横浜", "神奈川県"}
    assert noto.status()["unacknowledged"] == ["大和市消防本部"]
    assert noto.away() == (3, 3)
    noto.refused("大和> /home", "who_is_home")
    noto("大和> [消火1だけ帰署]")
    assert noto.away() == (2, 3)


def test_an_addition_goes_on_top_and_leaves_the_other_shares(noto):
    heard = noto(f"逗子> /report 消火3\n神奈川県> /order 追加 消火2\n{YES}")
    assert heard.shares == {"逗子": {"fire": 2}}
    assert noto.total(stage="ordered") == {"fire": 3, "logistics": 1}


def test_a_new_basis_is_told_and_owes_no_acknowledgement(noto):
    heard = noto(f"逗子> /report 消火3\n神奈川県> /order 指示\n{YES}")
    assert (heard.shares, bool(heard.to("大和").saying("指示"))) == ({}, True)
    assert (noto.status()["unacknowledged"], noto.total(stage="ordered")) == ([], {"fire": 1, "logistics": 1})


def test_a_camp_is_kept_as_words(noto):
    assert noto(f"神奈川県> /order 宿営地 町民体育館\n{YES}").to("大和").saying("町民体育館")


def test_a_unit_on_its_way_home_is_turned_back_last_and_is_told_so(noto):
    noto("逗子> /report 消火1\n大和> /withdraw 消火1")
    assert noto(f"神奈川県> /order 追加 消火1\n{YES}").shares == {"逗子": {"fire": 1}}
    order = noto(f"神奈川県> /order 追加 消火1\n{YES}").of("order").only
    assert (order.to, "消火1の引揚げは取りやめです" in order.text) == ("大和", True)
    assert noto.away("大和") == (2, 2)


def test_a_part_comes_home_and_can_be_taken_back(noto):
    assert not noto("大和> /withdraw 消火1\n大和> /home 消火1").saying("全隊が帰署")
    assert noto.status()["out"] == {"units": 1, "people": 2, "by_kind": {"logistics": 1}}
    noto("大和> /home 取消")
    assert noto.away() == (2, 2)


@pytest.mark.parametrize("line", ["/home 消火2", "/home 救急1", "/withdraw 救助1", "/home 第2次"])
def test_units_that_are_not_out_cannot_come_home(noto, line):
    noto.refused(f"大和> {line}", "none_such_out")


def test_one_that_has_left_its_station_is_still_told_the_assembly(on_the_road):
    assert "集結場所" in on_the_road("大磯> /ack").reply.text
    assert "集結場所" not in on_the_road("横浜> /departed 大隊\n大磯> /ack").reply.text


def test_an_order_can_be_acknowledged_after_a_return(noto):
    assert noto(f"大和> /home 消火1\n神奈川県> /standdown\n{YES}\n大和> /ack").reply.ok


def test_no_form_gives_a_return_to_one_that_never_left(noto):
    noto("相模原> /report なし\n湯河原> /struck\nwait 1d\n相模原> /home 第三ブロック")
    (rows, *_) = sheets(noto, "神奈川県> /form summary")
    returns = {name: after(rows, name)[-1] for name in ("大和", "相模原", "湯河原")}
    assert [name for name, time in returns.items() if time] == ["大和"]


def test_a_figure_that_is_only_the_order_says_so(kanagawa):
    kanagawa(f"大和> /report 消火2\n神奈川県> /order 静岡県\n{YES}\n横浜> /departed 全隊")
    assert kanagawa.away() == (2, 2)
    assert "命令の数" in kanagawa("神奈川県> /status").reply.text
    assert says(sheets(kanagawa, "神奈川県> /form 5")[0], "命令")
