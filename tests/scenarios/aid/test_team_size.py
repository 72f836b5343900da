"""Mutual aid: the size of a liaison team."""

import shutil

import pytest

from bot.resources import DATA

SHIKOKU = "徳島県 香川県 愛媛県 高知県"


def test_the_call_asks_for_a_team_of_two_to_four(agreement):
    assert "連絡員（2〜4名）" in agreement("高知県> /open 地震 高知県").to("島根県").only.text
    assert "2〜4名とされています" in agreement("島根県> /liaison 5名").reply.text
    assert "とされています" not in agreement("島根県> /liaison 2名").reply.text


def test_with_a_whole_block_struck_the_call_asks_for_four_or_more(agreement):
    call = agreement(f"高知県> /open 地震 {SHIKOKU}").to("島根県").only.text
    assert ("連絡員（4名以上）" in call, "/liaison 4名" in call) == (True, True)
    assert "4名以上とされています" in agreement("島根県> /liaison 3名").reply.text
    assert "とされています" not in agreement("島根県> /liaison 6名").reply.text


def test_a_supporter_that_was_called_earlier_hears_that_the_team_must_be_larger(kochi):
    assert not kochi("徳島県> /open 地震 徳島県 香川県").saying("4名以上")
    assert "高知県への連絡員は4名以上" in kochi("愛媛県> /struck").to("島根県").only.text


@pytest.mark.parametrize(("setting", "size"), [("liaison_whole_block = 6", "6名以上"), ("", "4名以上")])
def test_the_larger_size_is_the_plans(start_drill, tmp_path, setting, size):
    head = shutil.copytree(DATA / "plans" / "chugoku-shikoku", tmp_path / "ours") / "plan.toml"
    text = head.read_text(encoding="utf-8").replace("liaison_whole_block = 4", setting)
    head.write_text(text, encoding="utf-8")
    assert size in start_drill(str(head.parent))(f"高知県> /open 地震 {SHIKOKU}").to("島根県").only.text
