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
