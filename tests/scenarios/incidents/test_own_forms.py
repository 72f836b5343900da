"""A plan's own workbook is filled in when its form is asked for."""

import logging
import re
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.workbook.defined_name import DefinedName
from typer.testing import CliRunner

from bot.errors import SetupError
from bot.forms.catalogue import COUNTS, FORMS, forms_of
from bot.forms.files import Attachment
from bot.forms.own.answers import facts_by_copy, fixed_names, listed_names
from bot.forms.own.choice import prepare
from bot.forms.own.placeholders import common, placeholders_of
from bot.forms.subject import Subject
from bot.operator_words import speaking
from bot.plan.load import load_plan
from handlers.cli.main import app
from handlers.cli.own_forms import check_own_forms
from tests.support.own_forms import EXAMPLE, plan_with, workbook

REPORTS = """
    横浜> /report 指揮1隊4名 消火6隊30名(統合2隊10名) 航空1隊6名
    大磯> /report 消火1隊5名 水上1隊3名
"""


@pytest.fixture
def opened(start_drill):
    def start(files, how=""):
        drill = start_drill(plan_with(files))
        drill(f"神奈川県> /open 地震 静岡県 {how}{REPORTS}")
        return drill

    return start


def ask(drill, words):
    """Return the reply, and the one file with the results that its formulas have stored."""
    drill.recorder.folder = Path("files")
    said = drill(f"神奈川県> /form {words}")
    (path,) = [message.data["path"] for message in said if "path" in message.data]
    return said.reply.text, load_workbook(path, data_only=True)


def test_the_example_has_a_row_for_each_kind_and_the_built_in_total(opened):
    reply, book = ask(opened({"様式2-2": EXAMPLE}), "2-2")
    rows = {row[0]: row[1:4] for row in book["隊数報告"].values}
    assert (rows["消火小隊"], rows["水上小隊"], rows["合計"]) == ((7, 2, 35), (1, 0, 3), (9, 2, 42))
    assert ("航空部隊", "航空小隊", 1, 6, None, None) in book["部隊用"].values
    assert "PDFは付けません" in reply and reply.count("⚠") == reply.count("⚠出動可能隊数は速報")


def test_a_counted_kind_with_no_box_is_named_in_the_reply(opened):
    own = workbook({"A1": "{{出動可能.指揮}}", "A2": "{{出動可能.消火}}", "A3": "{{出動可能.特殊災害}}"})
    drill = opened({"2-2": own})
    drill("川崎> /report NBC 特殊災害2")
    reply, book = ask(drill, "2-2")
    assert list(book.active.values) == [(1,), (7,), (0,)]
    assert "：出動可能.水上 1、出動可能.航空 1、出動可能.NBC.特殊災害 2。" in reply
    assert "載っていない注記：※指揮支援部隊・航空部隊の隊は" in reply


def test_a_sum_over_boxes_that_are_partly_unreported_is_named(opened):
    drill = opened({"2-2": workbook({"A1": "{{隊種.出動可能人数}}", "A2": "=B2+0", "B2": "=MAX(A1)"})})
    assert "報告!A2" not in ask(drill, "2-2")[0]
    drill("川崎> /report 救助1")
    assert "⚠報告!A2 の数式は" in ask(drill, "2-2")[0]


def test_each_certificate_has_a_sheet_and_a_drills_is_marked(opened):
    drill = opened({"証明書": workbook({"A1": "{{発行番号}} {{消防本部}}"})}, "訓練")
    drill("神奈川県> /order 静岡県\n神奈川県> /yes")
    reply, book = ask(drill, "証明書 横浜")
    assert [page["A1"].value for page in book] == [f"第{n}号 横浜市消防局" for n in range(1, 8)]
    assert {page.oddHeader.center.text for page in book} == {"【訓練・使用不可】"}
    assert "7件" in reply


def test_the_pdf_is_the_built_in_form_and_says_so(opened):
    said = opened({"2-2": EXAMPLE})("神奈川県> /form 2-2 pdf")
    assert "PDFは内蔵の様式です" in said.reply.text
    assert [Path(name).suffix for name in said.reply.data["files"]] == [".pdf"]


@pytest.mark.parametrize(
    "files", [{"2-2": None}, {"2-2": b"junk"}, {"2-2": workbook({"A1": "{{災害}}"})}, {"2-9": EXAMPLE}]
)
def test_a_broken_workbook_gives_way_to_the_built_in_form(opened, files):
    reply, book = ask(opened(files), "2-2 xlsx")
    assert "不備があるため、内蔵の様式" in reply
    assert book.active["A1"].value == "別記様式2-2"


def test_too_much_for_the_workbook_gives_way_to_the_built_in_form(opened, monkeypatch):
    monkeypatch.setattr("bot.forms.own.filling.MOST_FILLED_CELLS", 100)
    reply, book = ask(opened({"2-2": EXAMPLE}), "2-2 xlsx")
    assert ("記入できる量を超える" in reply, book.active["A1"].value) == (True, "別記様式2-2")


def checked(own, language):
    """Return what `plan check` says of this workbook for form 2-2."""
    with speaking(language):
        return "\n".join(check_own_forms(load_plan(plan_with({"2-2": own}))))


@pytest.mark.parametrize(
    ("box", "formula"),
    [
        ("{{出動可能.消火}}隊", "=SUM(A1:A2)"),
        ("{{出動可能.消火}}（{{統合可能.消火}}）", "=A1+A2"),
        ("{{隊種.出動可能人数}}名", "=SUM(隊数)"),
    ],
)
def test_a_sum_that_would_pass_over_a_count_is_a_mistake(opened, box, formula):
    name = DefinedName("隊数", attr_text="報告!$A$1:$A$2")
    own = workbook({"A1": box, "A3": formula}, lambda page: page.parent.defined_names.add(name))
    for language, cause in (("ja", "セルA1：.*合計に入りません"), ("en", "cell A1: .*not counted")):
        with pytest.raises(SetupError, match=cause):
            checked(own, language)
    reply, book = ask(opened({"2-2": own}), "2-2 xlsx")
    assert ("⚠独自様式" in reply, book.active["A1"].value) == (True, "別記様式2-2")


def test_a_heading_in_a_sum_and_a_count_outside_one_may_have_text():
    own = workbook({"A1": "{{訓練}}{{災害名}}の隊数", "B1": "=SUM(A:A)", "C1": "{{出動可能.消火}}隊"})
    assert "A1" not in checked(own, "en")


def test_a_total_with_silent_departments_is_called_provisional(opened):
    drill = opened({"2-2": workbook({"A1": "{{注記}}", "A2": "{{隊種.出動可能}}"})})
    silent = len(drill.plan.departments) - 2
    reply, book = ask(drill, "2-2")
    assert f"⚠出動可能隊数は速報です。未報告が{silent}本部" in reply
    assert f"速報・未報告{silent}本部（" in book.active["A1"].value
    assert "川崎" in book.active["A1"].value
    reply, book = ask(drill, "2-2 大磯")
    assert ("速報" in reply, book.active["A1"].value) == (False, None)
    assert f"provisional (速報), with {silent} yet" in in_english(drill, "2-2")


def in_english(drill, words):
    drill("神奈川県> /bind 神奈川県 en")
    return drill(f"神奈川県> /form {words}").reply.text


def test_the_destination_is_blank_until_there_is_an_order(opened):
    drill = opened({"2-2": workbook({"A1": "{{対象}}→{{出動先}}"})})
    assert ask(drill, "2-2")[1].active["A1"].value == "神奈川県→"
    drill("神奈川県> /order 山梨県\n神奈川県> /yes")
    assert ask(drill, "2-2")[1].active["A1"].value == "神奈川県→山梨県"


@pytest.mark.parametrize(
    ("language", "cause"), [("ja", "別の様式（集結連絡）"), ("en", "another form .集結連絡")]
)
def test_a_placeholder_of_another_form_is_said_to_be_one(language, cause):
    with pytest.raises(SetupError, match=cause):
        checked(workbook({"A1": "{{経路}}"}), language)


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_known_name_in_single_braces_is_warned_of(language):
    own = workbook({"A1": "{災害名}", "A2": "{{訓練}} ｛ 出動.消火 ｝", "A3": "{押印}", "A4": "{{宛先}}"})
    _, first, second = checked(own, language).splitlines()
    assert ("A1" in first, "{{災害名}}" in first, "{{出動.消火}}" in second) == (True, True, True)
    with pytest.raises(SetupError, match=re.escape("{{災害名}}")):
        checked(workbook({"A1": "{災害名}"}), language)


@pytest.mark.parametrize("words", ["2-2", "2-2 横浜", "証明書 横浜", "集結", "日報 1/17"])
def test_the_reply_gives_the_command_for_the_same_paper_as_a_pdf(opened, words):
    drill = opened({words.split()[0]: workbook({"A1": "{{対象}}"})})
    drill("神奈川県> /order 静岡県\n神奈川県> /yes\n横浜> /departed 大隊\n横浜> /daily 本日 救助1件1人")
    first = drill(f"神奈川県> /form {words}").reply
    (command,) = re.findall("PDFが必要なとき：(/form .*)", first.text)
    assert drill(f"神奈川県> {command}").reply.data["files"] == [first.data["files"][0][:-4] + "pdf"]
    assert ("1/17" in command) == ("1/17" in words)
    assert f"PDF: {command}" in in_english(drill, words)


def subject_of(drill, node=None):
    with drill.desk.work() as work:
        return Subject(work.incident(1), work.now, node or drill.plan.name)


def test_a_stored_form_whose_workbook_fails_is_still_sent(opened, caplog):
    (attachment,), _ = prepare(COUNTS, subject_of(opened({"2-2": EXAMPLE})), ("xlsx",))
    spoilt = replace(attachment, own=replace(attachment.own, workbook=""))
    Path("sent.xlsx").write_bytes(Attachment.from_json(spoilt.as_json()).content())
    assert "内蔵の様式で作成" in load_workbook("sent.xlsx").active["A1"].value
    assert [record.levelno for record in caplog.records].count(logging.ERROR) == 1
    caplog.clear()


def test_an_incident_keeps_its_workbook_and_export_needs_only_the_database(opened, database):
    drill = opened({"2-2": workbook({"A1": "{{出動可能.合計}}"})})
    drill.restart(load_plan(plan_with({"2-2": EXAMPLE})))
    shutil.rmtree("ours")
    assert ask(drill, "2-2")[1].active["A1"].value == 9
    done = CliRunner().invoke(app, ["export", "form", "2-2", "--db", database, "--out", "out.xlsx"])
    assert load_workbook("out.xlsx").active["A1"].value == 9
    assert "出動可能.消火 7" in done.stderr


def test_a_mutual_aid_form_lists_its_requests(start_drill):
    own = workbook({"A1": "{{被災県}}", "A2": "{{要請.内容}}", "B2": "{{要請.数量}}", "B3": "=SUM(B2:B2)"})
    drill = start_drill(plan_with({"物資": own}, "chugoku-shikoku"))
    drill("高知県> /open 地震 高知県\n高知県> /need 毛布 3000枚\n高知県> /need タオル 200枚")
    (attachment,), _ = prepare(forms_of(drill.plan)[2], subject_of(drill), ("xlsx",))
    Path("sent.xlsx").write_bytes(attachment.content())
    rows = list(load_workbook("sent.xlsx", data_only=True).active.values)
    assert rows == [("高知県", None), ("毛布", 3000), ("タオル", 200), (None, 3200)]


def never_given(drill, *nodes):
    """Return the placeholders that are listed for the plan's forms, and that no form's row names."""
    left = []
    for form in forms_of(drill.plan):
        papers = [form.fill(subject_of(drill, node)) for node in (None, *nodes)]
        facts = [fact for paper in papers for copy in facts_by_copy(paper) for fact in copy]
        given = {name for fact in facts for name in fixed_names(fact) | listed_names(fact)}
        listed = set(placeholders_of(form).names(drill.plan)) - common().keys()
        stated = [each for fact in facts for each in (fixed_names(fact) | listed_names(fact)).items()]
        assert listed & {name for name, value in stated if isinstance(value, int)} <= set(
            placeholders_of(form).numbers(drill.plan)
        )
        left += [f"{form.key} {name}" for name in sorted(listed - given)]
    return left


def test_every_placeholder_of_the_fire_forms_is_given_by_its_form(start_drill):
    folder = Path(plan_with({}))
    head = (folder / "plan.toml").read_text(encoding="utf-8")
    (folder / "plan.toml").write_text(head.replace('# toll_statement = ""', 'toll_statement = "文"'), "utf-8")
    drill = start_drill(str(folder))
    drill("""
        神奈川県> /open 地震 静岡県 備考 余震に注意
        横浜> /report 指揮1 消火6(2) 備考 重機1
        藤沢> /report 航空1
        川崎> /report NBC 特殊災害2 備考 重機1
        川崎> /report エネルギー 特殊災害1 備考 重機1
        神奈川県> /order 静岡県 進出拠点 静岡IC
        神奈川県> /yes
        横浜> [経路案を採用]
        横浜> /departed 統合
        横浜> /departed 大隊
        横浜> /onscene 大隊
        藤沢> /started 藤沢航空部隊
        横浜> /daily 本日 救助1件1人
        藤沢> /daily 藤沢航空部隊 本日 救助1件1人
    """)
    assert never_given(drill, "横浜市消防局") == []


def test_every_placeholder_of_the_aid_forms_is_given_by_its_form(agreement):
    agreement("""
        高知県> /open 地震 高知県 備考 余震に注意
        高知県> /damage 高知市 死者1 停電100 断水200
        高知県> /need 毛布 3000枚
        高知県> /need 保健師 5人
        高知県> /need 避難者受入れ 50人
        島根県> /offer 毛布 3000枚
        島根県> /offer 保健師 5人
        島根県> /offer 避難者受入れ 50人
        島根県> /shipped 毛布
        島根県> /shipped 保健師
        島根県> /shipped 避難者受入れ
        高知県> /closure 高知道 大豊 南国
    """)
    assert never_given(agreement) == []


def test_the_manual_lists_exactly_the_placeholders_there_are():
    def row(form, table, names):
        return f"| {form} | {table} | {' '.join(f'`{name}`' for name in names)} |"

    rows = [row("Every form", "", common())]
    for form in FORMS:
        own, label = placeholders_of(form), form.title + " (mutual aid)" * (form.serves[0] == "aid")
        rows.append(row(label, "", own.values))
        rows += [row("", f"`{table.name}`{' †' * bool(table.keys)}", table.columns) for table in own.tables]
    page = (Path(__file__).parents[3] / "docs" / "own-forms.md").read_text(encoding="utf-8")
    assert page.partition("| Form | List | Placeholders |\n|---|---|---|\n")[2].splitlines() == rows
