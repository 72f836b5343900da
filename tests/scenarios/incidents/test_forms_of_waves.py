"""The forms of a wave stay as they were once another has followed it."""

import pytest

from tests.support.forms import after, says, sheets


@pytest.fixture
def first_wave(start_drill):
    drill = start_drill("tochigi")
    drill("""
        栃木県> /open 地震 福島県
        小山> /report 消火2 備考 重機1
        足利> /report 救急1
        栃木県> /order 福島県
        栃木県> /yes
        小山> /route 採用
        小山> /dispatched 命令どおり
        足利> /dispatched 命令どおり
        小山> /departed 全隊
        wait 4h
        小山> /onscene 全隊
        wait 10h
        小山> /daily 救助1件 宿営 あづま総合運動公園
    """)
    return drill


def relieve(drill):
    drill("""
        wait 24h
        栃木県> /relief
        宇都宮> /report 消火4
        栃木県> /order
        栃木県> /yes
        宇都宮> /dispatched 命令どおり
        宇都宮> /departed
        wait 4h
        宇都宮> /onscene
    """)


def test_the_first_waves_roads_and_reporter_outlast_a_relief(first_wave):
    passage = sheets(first_wave, "栃木県> /form passage 小山")
    assert says(passage[0], "東北道")
    relieve(first_wave)
    assert sheets(first_wave, "栃木県> /form passage 小山") == passage
    assert after(sheets(first_wave, "栃木県> /form daily 1/17")[0], "報告者")[1] == "小山市消防本部"
    first_wave("栃木県> /standdown\n栃木県> /yes")
    assert after(sheets(first_wave, "栃木県> /form daily 1/17")[0], "報告者")[1] == "小山市消防本部"


def test_form_2_2_can_be_had_for_an_earlier_wave(first_wave):
    total = after(sheets(first_wave, "栃木県> /form 2-2")[0], "合計")
    relieve(first_wave)
    form = sheets(first_wave, "栃木県> /form 2-2 第1次")[0]
    assert (after(form, "合計"), says(form, "第1次派遣隊")) == (total, True)
    assert after(sheets(first_wave, "栃木県> /form 2-2")[0], "合計")[0] == 4
    first_wave.refused("栃木県> /form 2-2 第3次", "no_form_of_wave")


def test_equipment_goes_with_all_the_units_that_were_reported_with_it(first_wave):
    assert says(sheets(first_wave, "栃木県> /form 2-2")[0], "可能1 出動1")
    first_wave("小山> /dispatched 消火1")
    assert not says(sheets(first_wave, "栃木県> /form 2-2")[0], "可能1 出動1")


def test_a_departments_own_final_report_has_its_convoys_camp(first_wave):
    assert "あづま総合運動公園" in after(sheets(first_wave, "足利> /form 5")[0], "宿営場所")


def test_a_day_with_no_daily_report_is_marked_in_the_title(first_wave):
    first_wave("wait 48h")
    assert says(sheets(first_wave, "栃木県> /form 5")[0], "【日報未提出日あり】")
