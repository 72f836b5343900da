"""Changing the town, base, camp or remarks of an assignment, and what goes apart from a battalion."""

import pytest


@pytest.fixture
def nation(start_drill):
    drill = start_drill("national")
    drill("消防庁> /open 地震 高知県\n茨城県> /report 消火10 航空1\n千葉県> /report 消火5")
    return drill


@pytest.fixture
def assigned(nation):
    nation("消防庁> /assign 茨城 高知 宿毛市 指示 宿営地 総合公園 進出拠点 南国SA 備考 甲\n消防庁> /yes")
    return nation


@pytest.mark.parametrize("words", ["茨城 高知 備考 乙", "茨城 備考 乙"])
def test_new_remarks_leave_the_rest_of_an_assignment(assigned, words):
    assert "消える内容：備考「甲」\n" in assigned(f"消防庁> /assign {words}").reply.text
    order = assigned("消防庁> /yes").of("order").only.text
    assert all(each in order for each in ("出動の指示", "宿毛市", "総合公園", "南国SA", "備考：乙"))


def test_a_new_camp_leaves_the_remarks_and_none_removes_them(assigned):
    order = assigned("消防庁> /assign 茨城 宿営地 体育館\n消防庁> /yes").of("order").only.text
    assert all(each in order for each in ("体育館", "南国SA", "備考：甲"))
    assert "備考：" not in assigned("消防庁> /assign 茨城 備考 なし\n消防庁> /yes").of("order").only.text


def test_the_bare_destination_takes_the_details_away_and_lists_them(assigned):
    text = assigned("消防庁> /assign 茨城 高知").reply.text
    assert "消える内容：高知県宿毛市、進出拠点 南国SA、宿営地 総合公園、備考「甲」" in text


def test_remarks_alone_assign_nobody_anew(assigned):
    assert "/assign 茨城県 備考 乙" in assigned.refused("消防庁> /order 備考 乙", "note_for_whom").text
    assigned.refused("消防庁> /assign 千葉 備考 乙", "assign_usage")
    heard = assigned("消防庁> /assign 千葉 高知\n消防庁> /order 備考 乙\n消防庁> /yes")
    assert heard.of("order").saying("備考：乙").recipients == heard.of("order").recipients == ["千葉県"]


def test_a_base_far_from_the_destination_is_warned_of(nation):
    assert "足柄SAは高知県から約" in nation("消防庁> /assign 茨城 高知 進出拠点 足柄SA").reply.text
    assert "離れて" not in nation("消防庁> /assign 茨城 高知 宿毛市 進出拠点 南国SA").reply.text


def test_a_mounted_departments_helicopter_is_reported_by_its_count(nation):
    nation("横浜> /report 航空1 消火6\n消防庁> /assign 神奈川 高知 全隊")
    draft = nation("消防庁> /yes").saying("【命令案】").only.text
    assert ("航空1は消防庁から求め・指示済み" in draft, "別の求め" in draft) == (True, False)
    nation("神奈川県> /order\n神奈川県> /yes")
    assert "/dispatched 追加 航空1" in nation.refused("横浜> /departed 航空", "branch_not_followed").text
    nation.refused("横浜> /onscene 航空", "branch_not_followed")
    nation("横浜> /dispatched 追加 航空1\nwait 5h\n横浜> /home 航空1")


def test_only_a_prefecture_with_no_helicopter_is_asked_about_a_grounded_one(start_drill):
    drill = start_drill("national")
    drill("消防庁> /open 南海トラフ")
    assert "運休" not in drill("東京都> /report 航空4").prompts
    assert "運休" in drill("茨城県> /report 消火10").prompts
