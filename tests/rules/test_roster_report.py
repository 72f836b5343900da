"""What an import asks and tells, the names that it gives, and that its plan runs."""

import csv
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from bot.errors import SetupError
from bot.plan.load import load_plan
from bot.plan.names import node_names
from bot.plan.roster.importing import import_roster
from bot.text import name_key
from handlers.cli import plans
from handlers.cli.main import app
from tests.support.marks import SHARED, needs_shared
from tests.support.rosters import as_csv, summary

MARKED = "ブロック,消防本部\n北部,◎青波市消防局\n北部,○白峰町消防本部\n北部,○緑野市消防本部\n"
CASES = SHARED / "cases"


def report(text, *answers, language="en"):
    Path("roster.csv").write_bytes(as_csv(text))
    return plans.import_roster(Path("roster.csv"), "滋賀県", Path("plan"), None, language, answers)


def plan_of(text, *answers):
    report(text, *answers)
    return load_plan(Path("plan"))


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_script_is_stopped_with_the_cell_and_the_flags(language):
    with pytest.raises(SetupError, match=r"(?s)B2.*--answer ◎=幹事\n.*--answer ○=幹事代行\n"):
        report(MARKED, language=language)
    assert not Path("plan").exists()


def test_the_flags_answer_and_one_for_a_cell_outweighs_one_for_a_mark():
    Path("roster.csv").write_text(MARKED, encoding="utf-8")
    command = "plan import roster.csv --prefecture 滋賀県 --out plan --lang en"
    flags = " --answer ◎=幹事 --answer 〇＝幹事代行 --answer b4=ignore --answer Z9=幹事"
    assert "--answer Z9 answers no question" in CliRunner().invoke(app, command + flags).output
    assert load_plan(Path("plan")).by_name["北部"].holders == ("青波市消防局", "白峰町消防本部")


@pytest.mark.parametrize(
    ("flag", "said"), [("◎=世話役", "「世話役」 is not one of"), ("◎", "is not understood")]
)
def test_an_answer_that_will_not_do_is_refused(flag, said):
    with pytest.raises(SetupError, match=said):
        report(MARKED, flag, "○=無視")


def test_an_answer_overrules_the_legend():
    plan = plan_of(MARKED + "◎幹事 ○幹事代行\n", "◎=代表消防機関・幹事")
    assert plan.representatives == ("青波市消防局",)


@pytest.fixture
def typing(monkeypatch):
    def type_in(*lines):
        left = iter(lines)
        monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
        monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
        monkeypatch.setattr("builtins.input", lambda _prompt: next(left))

    return type_in


def test_a_terminal_is_asked_until_it_answers_and_is_given_the_flags(typing, capsys):
    typing("99", "５", "幹事代行")
    shown = report(MARKED)
    assert "幹事: 青波 → 白峰 → 緑野" in shown and shown.endswith("--answer ◎=幹事 --answer ○=幹事代行")
    assert "「99」 is not one of" in capsys.readouterr().out


def test_stopping_at_a_terminal_keeps_the_answers_so_far(typing):
    typing("5", "")
    with pytest.raises(SetupError, match=r"these answers: --answer ◎=幹事$"):
        report(MARKED)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            "消防本部\n青波市消防局（代表消防機関）※",
            "「※」「(代表消防機関)」 was taken off the name 「青波市消防局」",
        ),
        ("消防本部\n青 波 市消防局", "「青 波 市消防局」 was joined into 「青波市消防局」"),
        ("消防本部\n青波市消防局\n（警防課）", "「(警防課)」 was taken off"),
        ("消防本部\n青波地区広域\n消防組合\n消防本部", "was joined into 「青波地区広域消防組合消防本部」"),
        ("消防本部\n青波市消防局、白峰町消防本部", "A2 was split into 2 departments"),
        ("ブロック,消防本部\n北 部,青波市消防局", "「北 部」 was joined into 「北部」"),
        ("ブロック,消防本部\n青波,青波市消防局", "「青波」 is named 「青波ブロック」"),
        ("ブロック,消防本部\n北部,青波市消防局\n南部,", "the row of 「南部」 has no department"),
        ("消防本部,電話\n青波市消防局,1234567890", "「1234567890」 in B2 is not a phone number"),
        ("消防本部,電話\n青波市消防局,000-000-0001¶000-000-0002", "「000-000-0002」 is left out"),
        ("消防本部,所在地\n青波市消防局,某所", "the column 「所在地」 is not imported"),
        ("消防本部,登録隊数\n青波市消防局,12", "「登録隊数」 gives no kinds"),
        (
            "消防本部,消火,救助,合計（重複除く）\n青波市消防局,2,1,2",
            "it has 2 units without those registered twice",
        ),
    ],
)
def test_the_report_says_what_was_changed_or_left_out(text, said):
    assert said in report(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("消防本部,その他\n青波市消防局,白峰町消防本部", "--answer B2=無視"),
        ("消防本部,消火\n青波市消防局、白峰町消防本部,3", "B2 stands beside several departments"),
        ("編成,消防本部,消火\n統合機動部隊,青波市消防局,1\n第一次編成,,5", "row 3: it names no department"),
        ("ブロック,消防本部,備考\n北部,青波市消防局,来年度から幹事", "--answer C2=幹事"),
        ("ブロック,消防本部,幹事\n北部,青波市消防局,◎\n北部,白峰町消防本部,○", "--answer C3=幹事代行"),
        ("消防本部\n青波市消防局※1\n※1 この本部は代表消防機関代行", "--answer ※1=代表消防機関代行"),
        ("消防本部\n青波市消防局\n※下線は幹事消防本部", "by underlining or colour"),
        ("ブロック,幹事,構成消防本部,消火\n北部,青波市消防局,白峰町消防本部,5", "D2 stands beside several"),
        ("消防本部,消火\n湖北地区,5\n青波市消防局,4\n白峰町消防本部,1", "--answer A2=無視"),
    ],
)
def test_what_could_be_misread_stops_the_import(text, said):
    with pytest.raises(SetupError, match=said):
        report(text)


def test_each_department_answers_to_what_people_say_and_to_its_longer_names():
    expected = {
        "青波地方広域市町村圏組合消防本部": "青波 青波地方 青波消防本部 青波地方広域市町村圏組合",
        "白峰郡市広域行政組合消防本部": "白峰 白峰郡市",
        "十色町地域消防本部": "十色町",
        "赤松市黒川町消防組合消防本部": "赤松黒川 赤松市黒川町",
        "ひがし・緑野広域事務組合消防本部": "ひがし・緑野 ひがし 緑野",
        "滋賀県広域消防組合消防本部": "滋賀県広域",
        "浜市消防本部": "浜市 浜",
        "紫原市消防本部": "紫原市",
        "紫原地方消防組合消防本部": "紫原地方",
    }
    plan = plan_of("\n".join(["消防本部", *expected]))
    for name, words in expected.items():
        assert plan.by_name[name].short == words.split()[0]
        assert {node_names(plan).get(name_key(word)) for word in words.split()} == {name}
    assert "紫原" not in node_names(plan)


def test_a_folder_without_short_names_keeps_those_that_it_had():
    report("ブロック,消防本部\n白峰地区,青波地方広域組合消防本部\n白峰地区,白峰広域消防本部")
    rows = "消防本部,所属\n青波地方広域組合消防本部,白峰地区\n白峰広域消防本部,白峰地区\n"
    Path("plan/departments.csv").write_text(rows, encoding="utf-8")
    plan = load_plan(Path("plan"))
    assert plan.by_name["青波地方広域組合消防本部"].short == "青波地方広域組合"
    assert (node_names(plan)["青波"], node_names(plan)["白峰"]) == ("青波地方広域組合消防本部", "白峰地区")


@pytest.mark.parametrize(
    "text",
    [
        "消防本部,消火,電話\n青波地方消防組合消防本部,4,000-000-0001\n\n統合機動部隊\n消防本部,消火\n青波,1",
        "編成,消防本部,消火\n統合機動部隊,青波地方消防組合消防本部,1\n第一次編成,青波地方消防組合消防本部,3",
    ],
)
def test_an_imported_plan_runs_with_its_whole_planned_count(start_drill, text):
    drill = start_drill(plan_of(text))
    drill("滋賀県> /open 地震 福井県")
    assert "もしかして：青波" in drill.refused("滋賀県> /status 青破", "unknown_name").text
    assert "受付 青波 出動可能 4隊" in drill("青波> [計画どおり]").reply.text


@needs_shared
def test_the_shared_rosters_and_real_names_are_read():
    for number, path in enumerate(sorted((CASES / "rosters").glob("*.[cx]*"))):
        answers = {"D3": "幹事代行"} if path.stem == "posts-as-columns" else {}
        plan, _ = import_roster(path, "滋賀県", Path(str(number)), None, answers)
        assert not set("◎○△※") & set(summary(plan)), path.name
    _, *rows = csv.reader((CASES / "department-names.csv").read_text(encoding="utf-8-sig").splitlines())
    for prefecture in {prefecture for prefecture, _ in rows}:
        Path("names.csv").write_text(
            "\n".join(["消防本部", *(n for p, n in rows if p == prefecture)]), "utf-8"
        )
        plan, notes = import_roster(Path("names.csv"), prefecture, Path(prefecture), None)
        shorts = "、".join(plan.by_name[name].short for name in plan.departments)
        assert not notes and not any(word in shorts for word in ("地方", "地区", "広域", "組合", "消防"))


def test_a_number_with_a_country_code_is_not_written_as_a_formula():
    plan = plan_of("消防本部,電話\n青波市消防局,+81-77-000-0001\n白峰町消防本部,077-000-0002\n")
    assert plan.contacts["青波市消防局"].day == "+81-77-000-0001"
    assert ",+" not in Path("plan/contacts.csv").read_text(encoding="utf-8-sig")
