"""A command that is marked as a drill never does a real thing."""

import pytest

from handlers.commands.reading.drills import is_marked
from handlers.commands.registry import COMMANDS

MARKS = """
    訓練 【訓練】 （訓練） [訓練] 「訓練」 ＜訓練＞ ※訓練 訓練です。 これは訓練です
    演習 ﾃｽﾄ 【試験】 くんれん Drill test
"""
CLOSURE = "東名 御殿場 沼津"


def closures(drill):
    return drill("神奈川県> /closure").reply.data["closures"]


def test_a_marked_closure_is_refused_with_no_incident_and_in_a_real_one(peacetime):
    for cause in ("no_drill_open", "drill_word"):
        for mark in MARKS.split():
            peacetime.refused(f"神奈川県> /closure {mark} {CLOSURE}", cause)
            peacetime.refused(f"神奈川県> /closure {CLOSURE} {mark}", cause)
        peacetime.refused(f"神奈川県> 【訓練】/closure {CLOSURE}", cause)
        assert closures(peacetime) == []
        peacetime.play("神奈川県> /open 地震 静岡県")


def test_a_marked_command_does_not_lift_a_real_closure(peacetime):
    peacetime(f"神奈川県> /closure {CLOSURE}")
    peacetime.refused(f"神奈川県> /closure 訓練 解除 {CLOSURE}", "no_drill_open")
    assert len(closures(peacetime)) == 1


def test_a_drill_takes_a_marked_closure_and_keeps_it_to_itself(peacetime):
    peacetime(f"神奈川県> /open 地震 静岡県 訓練\n神奈川県> /closure 訓練 訓練 [訓練] {CLOSURE}")
    assert len(closures(peacetime)) == 1
    peacetime("神奈川県> /open 地震 山梨県")
    assert closures(peacetime) == []


@pytest.mark.parametrize(
    ("plan", "line"),
    [
        ("kanagawa", "神奈川県> 【訓練】/open 地震 静岡県"),
        ("kanagawa", "神奈川県> /open 地震演習 静岡県"),
        ("kanagawa", "神奈川県> /open 地震 静岡県 ※訓練"),
        ("kanagawa", "神奈川県> 訓練 /assess 震央 静岡県東部 静岡7 開始"),
        ("chugoku-shikoku", "高知県> 【訓練】/open 地震 高知県"),
    ],
)
def test_a_mark_anywhere_opens_a_drill(start_drill, plan, line):
    drill = start_drill(plan)
    drill(line)
    with drill.desk.work() as work:
        assert [incident.disaster.drill for incident in work.open_incidents()] == [True]


def test_no_marked_command_is_carried_out_in_a_real_incident(kanagawa):
    served = {each.name for each in COMMANDS if kanagawa.plan.scheme in each.serves}
    replies = {name: kanagawa.say("神奈川県", f"【訓練】/{name}") for name in served - {"open", "assess"}}
    marked = ("drill_word", "never_a_drill")
    assert {name for name, reply in replies.items() if reply.data.get("cause") not in marked} == {
        "help",
        "base",
    }


@pytest.mark.parametrize(
    "text", ["/report 消火1 ※訓練", "消火1 【訓練】", "/report 消火1\n備考 これは訓練です"]
)
def test_a_marked_count_is_not_filed_in_a_real_incident(kanagawa, text):
    assert kanagawa.say("大磯", text).data["cause"] == "drill_word"
    assert kanagawa.total() == {}


@pytest.mark.parametrize(
    "text",
    [
        "5:00 横浜市消防訓練センター",
        "5:00 東富士演習場",
        "消火1 備考 救助隊は訓練のため不在",
        "消火1 備考 救助隊は県外(訓練)で不在",
        "消火1 警防課 訓練・救助係 test@example.jp",
    ],
)
def test_a_drill_that_is_only_spoken_of_is_no_mark(text):
    assert not is_marked(text)
