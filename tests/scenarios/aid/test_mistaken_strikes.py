"""Mutual aid: taking back a mistaken strike brings back the pledges and areas that lapsed with it."""

import pytest

from tests.scenarios.aid.test_pledges import needs


@pytest.fixture
def pledged(kochi):
    kochi("""
        高知県> /need 毛布 3000枚
        広島県> /offer 毛布 3000枚
        広島県> /ship 毛布 500枚
        愛媛県> /area 宿毛市 広島県
    """)
    return kochi


def areas(drill):
    with drill.desk.work() as work:
        return work.incident(1).aid.areas


@pytest.mark.parametrize("mistake", ["鳥取県> /open 地震 広島県", "広島県> /struck"])
def test_pledges_and_areas_come_back_and_those_concerned_are_told(pledged, mistake):
    pledged(mistake)
    assert (needs(pledged), areas(pledged)) == ([("毛布", "枚", 3000, 500, 0, 2500)], {})
    pledged("高知県> /received 毛布 500枚")
    pledged.restart()
    told = pledged("広島県> /struck 取消").saying("【支援の再開】")
    assert needs(pledged) == [("毛布", "枚", 3000, 3000, 500, 0)]
    assert areas(pledged) == {("高知県", "宿毛市"): "広島県"}
    assert {"高知県", "広島県", "愛媛県", "島根県"} <= set(told.saying("3,000枚").saying("宿毛市").recipients)
    assert not pledged("wait 4h").saying("不足 2,500枚")


def test_what_others_took_on_meanwhile_stays_theirs(pledged):
    pledged("広島県> /struck\n愛媛県> /area 宿毛市 岡山県\n島根県> /offer 毛布 2500枚")
    told = pledged("広島県> /struck 取消").to("高知県").saying("【支援の再開】").only
    assert areas(pledged) == {("高知県", "宿毛市"): "岡山県"}
    assert "2,500枚上回って" in told.text
    assert "宿毛市" not in told.text


def test_a_pledge_that_was_withdrawn_does_not_come_back(kochi):
    kochi("""
        高知県> /need 毛布 3000枚
        広島県> /offer 毛布 3000枚
        広島県> /struck
        広島県> /struck 取消
        広島県> /offer 毛布 取消
        広島県> /struck
        広島県> /struck 取消
    """)
    assert needs(kochi) == [("毛布", "枚", 3000, 0, 0, 3000)]


def test_an_area_does_not_come_back_in_a_prefecture_that_is_no_longer_struck(pledged):
    pledged("広島県> /struck\n高知県> /struck 取消\n広島県> /struck 取消")
    assert areas(pledged) == {}
