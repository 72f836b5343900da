"""What `plan check` says of prompts and formations, and how their cells are read."""

import codecs
import re
from pathlib import Path

import pytest

from bot.plan.load import doubts_in, load_plan, shipped_plans
from bot.plan.mistakes import PlanError
from handlers.cli import plans


def with_table(file, *lines, plan="tochigi"):
    plans.copy(plan, Path("ours"))
    Path("ours", file).write_text("\n".join(lines), encoding="utf-8")
    return "ours"


@pytest.mark.parametrize("name", shipped_plans())
def test_the_included_plans_have_no_doubts_and_are_copied_for_excel(name):
    plans.copy(name, Path("ours"))
    assert all(each.read_bytes().startswith(codecs.BOM_UTF8) for each in Path("ours").glob("*.csv"))
    assert (doubts_in("ours"), load_plan("ours").nodes) == ([], load_plan(name).nodes)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("発災,出動本部,確認,", "「出動本部」 has no part in 「発災」"),
        ("発災,隊長,確認,", "「隊長」 has no part"),
        ("発災,小山,確認,", "「小山市消防本部」 has no part"),
        ("発令,被災県,確認,", "「被災県」 has no part in 「発令」"),
        ("隊数報告,県,確認,", "this kind of plan has no moment 「隊数報告」"),
        ("発令,県,確認,物資", "the condition 「物資」 never holds"),
        ("発令,県,確認,航空・水上", "「航空、水上」 never all hold at once"),
    ],
)
def test_a_prompt_that_can_never_be_said_is_warned_of(row, cause):
    checked = plans.check(with_table("prompts.csv", "時機,担当,内容,条件", row))
    assert f"Warning: prompts.csv row 2: is never said: {cause}" in checked


def test_a_prompt_keeps_its_punctuation_and_may_use_a_short_name(start_drill):
    text = "確認：車両／資機材（予備も）…"
    folder = with_table("prompts.csv", "時機,担当,内容", f"発令,小山,{text}\x1b\u202e")
    drill = start_drill(folder)
    heard = drill("栃木県> /open 地震 福島県\n小山> /report 消火1\n栃木県> /order 福島県\n栃木県> /yes")
    assert heard.to("小山").prompts == f"☐ {text}"


def test_a_mistyped_disaster_and_members_above_their_total_are_warned_of():
    folder = with_table(
        "formations.csv",
        "災害,隊,構成本部,消火,救助",
        "地しん,第一次編成陸上隊,,1,-",
        ",統合機動部隊,,3隊,－",
        ",統合機動部隊,小山 足利,２,",
    )
    typo, above = map(str, doubts_in(folder))
    assert typo.startswith("formations.csv row 2: 「地しん」 is none of 地震")
    assert above == "formations.csv row 3: the total is 消火3, but its members have 4 (rows 4)"


def test_a_second_row_for_one_case_names_the_first():
    with pytest.raises(PlanError, match=r"row 3: 「統合機動部隊」 already has a row \(row 2\)"):
        load_plan(with_table("formations.csv", "隊,消火", "統合機動部隊,1", "統合機動部隊,2"))


@pytest.mark.parametrize(
    ("rows", "warned"),
    [
        (
            ["甲,栃木県,", "乙,南東ブロック,"],
            ["row 3: 「乙」 is never the provisional place, as the wider row 2"],
        ),
        (["甲,栃木県,", "乙,,福島県"], ["row 3: 「乙」 is never"]),
        (["乙,南東ブロック,", "甲,栃木県,", "予備,栃木県,", "丙,,アクションプラン", "丁,,"], []),
        (["甲,,福島県", "乙,南東ブロック,", "丙,栃木県,"], []),
    ],
)
def test_a_place_below_a_wider_one_is_warned_of(rows, warned):
    doubts = doubts_in(with_table("assembly.csv", "集結場所,対象,出動先", *rows))
    assert all(text in str(doubt) for text, doubt in zip(warned, doubts, strict=True))


def test_a_block_without_a_place_is_warned_of_where_others_have_one():
    plan = load_plan("tochigi")
    rows = [f"甲,{name}" for name in plan.children(plan.name) if name != "南東ブロック"]
    (doubt,) = doubts_in(with_table("assembly.csv", "集結場所,対象", *rows))
    assert doubt.cause == "there is no assembly place for 南東ブロック, though others have one"


@pytest.mark.parametrize(
    ("rows", "near"),
    [
        (["北浜市消防本部"], []),
        (["大山市消防本部"], []),
        (["白峰地区消防組合消防本部"], []),
        (["宇都宮市消防本都"], ["宇都宮市消防局"]),
        (["宇津宮市消防局"], ["宇都宮市消防局"]),
        (["宇津宮市消防局", "宇都宮市消防局"], []),
    ],
)
def test_a_stray_contact_is_not_sent_to_another_department(rows, near):
    with pytest.raises(PlanError, match="delete this row") as raised:
        load_plan(with_table("contacts.csv", "機関,昼間", *(f"{name},000-000-0001" for name in rows)))
    assert re.findall("did you mean 「(.*?)」", str(raised.value)) == near
