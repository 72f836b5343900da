"""Battalions that come home, go again, or are reinforced."""

import pytest

YES = "消防庁> /yes"


@pytest.fixture
def sent(start_drill):
    drill = start_drill("national")
    drill(f"""
        消防庁> /open 地震 石川県
        石川> /need 15隊
        岐阜> /report 消火15
        消防庁> /assign 岐阜 石川
        {YES}
        岐阜> /dispatched 命令どおり
    """)
    return drill


def test_a_battalion_that_is_home_meets_no_need(sent):
    sent("岐阜> /withdraw\n岐阜> /home\n愛知> /report 消火15")
    assert [each["name"] for each in sent("消防庁> /assign").reply.data["assignments"]] == ["愛知県"]
    assert sent.away() == (0, 15)


def test_a_battalion_may_go_again(sent):
    sent(f"岐阜> /departed\nwait 3d\n岐阜> /withdraw\n岐阜> /home\n消防庁> /assign 岐阜 石川\n{YES}")
    sent("岐阜> /dispatched 命令どおり\n岐阜> /departed")
    assert sent.away() == (15, 30)


def test_a_reinforcement_is_on_the_road_and_the_receiver_is_told(sent):
    sent("岐阜> /departed\nwait 5h\n岐阜> /onscene\n岐阜> /report 追加 消火7\n岐阜> /dispatched 追加 消火7")
    assert sent("岐阜> /departed").to("石川県").saying("7隊")
    assert {c["state"]: c["dispatched"] for c in sent.convoys().values()} == {
        "onscene": {"fire": 15},
        "departed": {"fire": 7},
    }
    assert sent.away() == (22, 22)


def test_a_struck_prefecture_has_nothing_unassigned(sent):
    assert "未割当" not in sent(f"岐阜> /struck\n消防庁> /assign 岐阜 取消\n{YES}").reply.text
    assert "県は消防庁へ" not in sent("岐阜> /home").to("消防庁").saying("【全隊帰署】").only.text
    assert not sent.status()["unassigned"]["units"]


def help_for(drill, name):
    return drill.status()["by_destination"].get(name, {"units": 0})["units"]


def test_as_ordered_after_a_partial_return_changes_nothing(sent):
    sent("岐阜> /departed\n岐阜> /home 消火4\n岐阜> /dispatched 命令どおり")
    assert (sent.away(), help_for(sent, "石川県")) == ((11, 15), 11)


def test_a_battalion_that_has_withdrawn_meets_no_need(sent):
    sent("岐阜> /departed\n岐阜> /withdraw\n愛知> /report 消火15")
    assert help_for(sent, "石川県") == 0
    assert [each["name"] for each in sent("消防庁> /assign").reply.data["assignments"]] == ["愛知県"]


def test_the_receiver_is_told_of_a_partial_withdrawal(sent):
    assert sent("岐阜> /departed\n岐阜> /withdraw 消火3").to("石川県").saying("残る隊：消火12")


def test_the_receiver_is_told_when_units_that_left_without_a_count_withdraw(sent):
    sent(f"富山> /report 消火8\n消防庁> /assign 富山 石川\n{YES}\n富山> /departed")
    told = sent("富山> /withdraw 消火3").saying("【応援の縮小】富山県 消火3").only
    assert (told.to, "残る隊：消火5" in told.text) == ("石川県", True)


def test_a_battalions_return_leaves_its_helicopter_out(sent):
    sent(f"岐阜> /report 追加 航空2\n消防庁> /assign 岐阜 石川 航空1\n{YES}\n岐阜> /dispatched 追加 航空1")
    sent("岐阜> /departed\n岐阜> /withdraw 岐阜県大隊")
    sent.refused("岐阜> /home", "who_is_home")
    sent("岐阜> [消火15だけ帰署]")
    assert sent.status()["out"]["by_kind"] == {"air": 1}


def test_a_recalled_battalion_is_free_once_it_is_home_and_has_reported(sent):
    sent(f"岐阜> /departed\n消防庁> /assign 岐阜 引揚げ\n{YES}")
    assert not sent.status()["unassigned"]["units"]
    sent("岐阜> /home\nwait 1d")
    sent.refused("消防庁> /assign", "nothing_to_propose")
    sent(f"岐阜> /report 消火6\n消防庁> /assign\n{YES}")
    assert (help_for(sent, "石川県"), "岐阜県大隊2" in sent.convoys()) == (6, True)


def test_all_are_not_home_while_an_assignment_has_yet_to_leave(sent):
    heard = sent(f"愛知> /report 消火5\n消防庁> /assign 愛知 石川\n{YES}\n岐阜> /home")
    assert not heard.saying("全隊が帰署")


@pytest.mark.parametrize("place", ["輪島市", "石川県 輪島市"])
def test_a_battalion_can_be_sent_to_a_town_with_a_camp(sent, place):
    order = (
        sent(f"富山> /report 消火5\n消防庁> /assign 富山 {place} 宿営地 町民体育館\n{YES}").of("order").only
    )
    assert (order.data["destination"], order.data["camp"]) == ("石川県輪島市", "町民体育館")
    assert "宿営地：町民体育館" in order.text
    assert ("輪島市の庁舎まで" in order.text, help_for(sent, "石川県")) == (True, 20)


@pytest.fixture
def mounted(nankai):
    nankai(f"""
        横浜> /report 消火6
        消防庁> /assign 神奈川 静岡
        {YES}
        神奈川県> /order
        神奈川県> /yes
        横浜> /dispatched 命令どおり
        横浜> /departed
    """)
    return nankai


def test_a_mounted_prefectures_cut_and_return_are_told_above(mounted):
    heard = mounted("神奈川県> /order 横浜 消火1\n神奈川県> /yes")
    assert heard.saying("【応援の縮小】").recipients == ["消防庁", "静岡県"]
    assert mounted("横浜> /home 全隊").to("消防庁").saying("すべて帰署")


def test_every_wave_follows_the_agencys_new_destination(mounted):
    mounted(f"神奈川県> /relief\n大和> /report 消火2\n消防庁> /assign 神奈川 愛知\n{YES}")
    orders = mounted("神奈川県> /order\n神奈川県> /yes").of("order")
    assert {order.to: order.data["destination"] for order in orders} == {"横浜": "愛知県", "大和": "愛知県"}


def test_a_relief_after_the_first_wave_is_home_counts_for_the_receiver(mounted):
    mounted("横浜> /home\n神奈川県> /relief\n大和> /report 消火2\n神奈川県> /order\n神奈川県> /yes")
    assert (help_for(mounted, "静岡県"), mounted.status()["unassigned"]["units"]) == (2, 0)


def test_a_battalion_that_is_turned_round_does_not_go_back_by_its_wide_area_base(nankai):
    nankai(f"岡山> /report 消火8\n消防庁> /assign 岡山 高知\n{YES}\n岡山> /departed")
    nankai("岡山> /onscene\n岡山> /withdraw")
    nankai(f"消防庁> /assign 岡山 徳島\n{YES}")
    assert "早島" not in nankai.convoys()["岡山県大隊"]["route"]
