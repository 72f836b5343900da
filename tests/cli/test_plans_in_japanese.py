"""All that is said of a plan can be said in Japanese."""

import ast
import re
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bot.errors import SetupError
from bot.plan.load import shipped_plans
from bot.resources import DATA
from handlers.cli.main import app
from tests.support.marks import ROOT
from tests.support.workbooks import editing, setting, workbook

_NAMES = re.compile(r"「[^」]*」|kinentai plan \w+|\S+\.(?:toml|csv|xlsx)|CSV UTF-8")
_ENGLISH = re.compile(r"[A-Za-z]{2,}[:,]? [a-z]{2,}|^[A-Z][a-z]+\b|\brow\b", re.MULTILINE)


def said(*arguments):
    try:
        return CliRunner().invoke(app, ["plan", *arguments, "--lang", "ja"], catch_exceptions=False).stdout
    except SetupError as error:
        return str(error)


def english(text):
    return _ENGLISH.findall(_NAMES.sub("名", text))


@pytest.mark.parametrize("name", shipped_plans())
def test_a_sound_plan(name):
    text = said("copy", name, "ours")
    Path("ours/contacts.csv").write_text(
        "機関,昼間\n" + {"c": "鳥取", "n": "全国"}.get(name[0], "県") + ",000-000-0001", "utf-8"
    )
    text += said("export", "ours", "a.xlsx") + said("check", "a.xlsx")
    assert (english(text), "誤りはありません" in text, "昼間 000-000-0001" in text) == ([], True, True)


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        ("plan.toml", "deadline = 30", "deadline = 0", "0 より大きい数"),
        ("plan.toml", "deadline = 30", "deadline = 99999", "10080 以下"),
        ("plan.toml", "deadline = 30", 'deadline = "x"', "整数で"),
        ("plan.toml", "deadline = 30", "deadline = 15", "この順に"),
        ("plan.toml", "deadline = 30", "deadline =", "TOML として"),
        ("plan.toml", "deadline = 30", "dead = 1", "この設定項目はありません"),
        ("plan.toml", "remind = [10, 20]", "remind = 1", "並びで"),
        ("plan.toml", "phone_first = true", "phone_first = 5", "true か false"),
        ("plan.toml", "phone_first = true", 'stay_from = "9"', "5弱、5強、6弱、6強、7"),
        ("plan.toml", '"III-a"', '"V"', "III-b、IV"),
        ("plan.toml", 'name = "栃木県"', "name = 1\ncontacts = 1", "項目と値の組"),
        ("plan.toml", "rotation_days = 3", 'daily_report = "夕方"', "時刻で"),
        ("plan.toml", '"別紙第2"', '"別紙第3"', "様式番号か題名が同じ"),
        ("plan.toml", '"nbc"', '"navy"', "という部隊はありません"),
        ("departments.csv", "小山,", "宇都宮,", "departments.csv 2行目 の「宇都宮市消防局」"),
        ("departments.csv", "中央ブロック", "", "記入が必要です"),
        ("departments.csv", "小山市", '"小山市', "CSV として"),
        ("departments.csv", "所属", "ブロック", "という列はありません"),
        ("departments.csv", "", None, "ファイルがありません"),
        ("groups.csv", "中央ブロック,栃木県", "中央ブロック,中央ブロック", "循環"),
        ("assembly.csv", "真岡IC", "真岡", "「真岡IC」のことですか"),
        ("formations.csv", ",1,3,4,3,4", ",1,多,4,3,4", "0〜999"),
        ("formations.csv", ",1,3,4,3,4", ",1,1,4,3,4", "注意：formations.csv 2行目"),
        ("prompts.csv", "第10", "十" * 61, "60文字以内"),
        ("prompts.csv", "発災,県", "発災,隊長", "関わりません"),
    ],
)
def test_a_broken_plan(file, old, new, expected):
    path = shutil.copytree(DATA / "plans" / "tochigi", Path("ours")) / file
    if new is None:
        path.unlink()
    else:
        path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    text = said("check", "ours")
    assert (english(text), expected in text) == ([], True), text


def test_a_broken_workbook():
    with editing(workbook()) as book:
        setting(book, "報告期限（分）").value = 0
    assert said("check", "tochigi.xlsx").splitlines() == [
        "計画に誤りが 1件あります",
        "シート「設定」セル C13：報告期限（分）：0 より大きい数にしてください（記入内容「0」）",
    ]


@pytest.mark.parametrize(
    "line",
    ["check x", "check x.xlsx", "copy x y", "copy tochigi .", "export tochigi", "export tochigi a.xls"],
)
def test_a_refusal(line):
    assert english(text := said(*line.split())) == [] and not text.isascii()


def test_no_cause_is_written_into_the_code():
    calls = (
        (path.name, node)
        for path in (ROOT / "bot" / "plan").rglob("*.py")
        if "roster" not in path.parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("ValueError", "SetupError", "Mistake")
    )
    assert [
        (name, call.lineno)
        for name, call in calls
        if isinstance(cause := call.args[-1], ast.Constant | ast.JoinedStr) and english(ast.unparse(cause))
    ] == []
