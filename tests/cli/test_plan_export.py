"""Writing a plan as one workbook, and back."""

import shutil
import subprocess
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook
from typer.testing import CliRunner

from bot.errors import SetupError
from bot.plan.base import Frozen
from bot.plan.export import export_plan
from bot.plan.files import TABLES
from bot.plan.load import doubts_in, load_plan, shipped_plans
from bot.plan.workbook.choices import drop_downs
from bot.plan.workbook.layout import labels, listings, parts_of, settings
from bot.resources import DATA
from handlers.cli.main import app
from tests.support.marks import ROOT
from tests.support.workbooks import cell, editing, setting, whole, workbook

AWKWARD = """
name = "例示県"
aliases = ["a、b", "なし", "甲 乙", 'say "x"', ">"]
source = "=1+1"
[limits]
remind = []
[convoys]
daily_report = "06:05:30"
[contacts]
day_from = "09:00"
weekends_are_night = false
[forms]
toll_statement = "　本車両は（緊急）の\\n車両である。"
toll = { number = "2-2", title = "なし" }
[[kinds]]
key = "drone"
ja = "UAV"
en = "drone"
[[waves]]
name = "#N/A"
kinds = ["drone", "fire"]
"""


def run(*arguments):
    return CliRunner().invoke(app, ["plan", *map(str, arguments)], catch_exceptions=False).stdout


def folder_of(name, **files):
    (folder := Path(name)).mkdir()
    for file, text in files.items():
        (folder / ("plan.toml" if file == "plan" else f"{file}.csv")).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture
def awkward():
    return folder_of(
        "awkward",
        plan=AWKWARD,
        departments="name,parent,備考,救急,drone,fire,備考\n甲市消防本部,例示県,=A1,007,2,4(1),二つ目\n乙町消防本部,例示県",
        contacts="機関,昼間,夜間,メール\n甲市,0000000001,同左,a@example.jp\n乙町,,,\n例示県,+81-00-000-0002,,",
        prompts="時機,担当,内容",
    )


@pytest.mark.parametrize("name", shipped_plans())
def test_an_included_plan_is_the_same_as_a_workbook_and_as_a_folder_again(name):
    export_plan(workbook(name), Path("back"))
    assert whole(f"{name}.xlsx") == whole("back") == whole(name)
    assert doubts_in(f"{name}.xlsx") == []


def test_awkward_text_stays_as_it_is_and_never_becomes_a_formula(awkward):
    export_plan(awkward, Path("a.xlsx"))
    export_plan("a.xlsx", Path("back"))
    assert whole("a.xlsx") == whole("back") == whole(awkward)
    assert (len(load_plan("a.xlsx").contacts), load_plan("a.xlsx").prompts) == (3, ())
    shown = (sheet for sheet in load_workbook("a.xlsx") if sheet.sheet_state == "visible")
    cells = [each for sheet in shown for row in sheet.iter_rows() for each in row]
    assert {each.data_type for each in cells} == {"s", "n"}
    assert {"=A1", "二つ目"} <= {each.value for each in cells}
    assert ", =A1," in Path("back/departments.csv").read_text(encoding="utf-8")


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_nothing_changes_when_libreoffice_saves_it(awkward, tmp_path):
    books = {name: workbook(name) for name in shipped_plans()} | {awkward: Path("a.xlsx")}
    export_plan(awkward, books[awkward])
    with editing(books["tochigi"]) as book:
        setting(book, "報告期限（分）").value = "=15*2"
        setting(book, "報告期限（分）").number_format = "General"
        cell(book["消防本部"], 3, "消火").value = '=IF(1>2,1,"")'
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", *books.values()]
    subprocess.run(command, check=True, capture_output=True, timeout=200)
    assert [name for name, path in books.items() if whole("saved" / path) != whole(name)] == []
    offered = {
        value for row in load_workbook("saved/tochigi.xlsx", data_only=True)["選択肢"].values for value in row
    }
    assert {"南東ブロック", "小山市消防本部", "第一次編成陸上隊"} <= offered


def test_every_field_has_a_label_and_a_note_and_every_label_a_field():
    own = {each.key: each.label for each in settings()}
    sections = {each.section for each in settings()}
    assert labels().settings.keys() == own.keys() | sections
    assert len({label.name for label in own.values()}) == len(own)
    columns = {model.file: set(model.model_fields) for model in TABLES}
    columns |= {listing.key: {each.key for each in listing.columns} for listing in listings()}
    assert {
        key: set(sheet.columns) for key, sheet in labels().sheets.items() if key != "plan.toml"
    } == columns
    every = [
        *own.values(),
        *(label for sheet in labels().sheets.values() for label in sheet.columns.values()),
    ]
    assert all(label.note and not (label.name.isascii() and label.name) for label in every)
    assert {label.choices for label in every} <= {"", *drop_downs(load_plan("tochigi"))}


def test_a_new_field_gets_a_cell_or_is_refused():
    class Later(Frozen):
        rest: tuple[int, ...] = (5,)
        odd: dict[str, int]

    parts = parts_of(Later)
    assert [(each.key, each.kind, each.depth, each.default) for each in [next(parts)]] == [
        ("rest", int, 1, [5])
    ]
    with pytest.raises(TypeError, match="odd"):
        next(parts)


def test_headings_have_notes_and_columns_have_lists():
    book = load_workbook(workbook())
    assert all(each.comment.text for sheet in book.worksheets[1:-1] for each in sheet[2])

    def offered(at):
        (name,) = (
            each.formula1 for each in at.parent.data_validations.dataValidation if at.coordinate in each
        )
        column = book.defined_names[name].attr_text.split("$")[1]
        return " ".join(str(each.value) for each in book["選択肢"][column])

    assert "ブロック" in offered(cell(book["消防本部"], 100, "所属"))
    assert "消防本部" in offered(cell(book["ブロック"], 3, "担当"))
    assert "出動隊" in offered(cell(book["標準編成"], 3, "隊"))
    assert "沖縄県" in offered(cell(book["出動任務"], 3, "対象"))
    assert "いいえ" in offered(setting(book, "幹事に命令の写しを送る"))


def test_an_imported_roster_is_a_workbook_that_marks_what_it_lacks_and_runs(start_drill):
    said = run("import", ROOT / "docs/roster-example.csv", "--prefecture", "滋賀県", "--out", "shiga.xlsx")
    assert "KINENTAI_PLAN=shiga.xlsx" in said and "シート「集結場所」" in said
    assert ".csv" not in said and ".toml" not in said
    assert [path.name for path in Path().iterdir()] == ["shiga.xlsx"]
    heard = start_drill("shiga.xlsx")("滋賀県> /open 地震 福井県\n甲市> [計画どおり]")
    assert heard.to("甲市").saying("11隊")
    with editing("shiga.xlsx") as book:
        guide = " ".join(str(value) for row in book.worksheets[0].values for value in row)
        assert "集結場所がありません" in guide and "既定値のままです" in guide
        marked = [book["集結場所"]["A3"], book["出動任務"]["A3"], setting(book, "報告期限（分）")]
        assert [each.fill.fill_type for each in (*marked, setting(book, "計画の名称"))] == [
            *["solid"] * 3,
            None,
        ]
        book["集結場所"]["A3"] = "河川敷"
    checked = run("check", "shiga.xlsx")
    assert "on sheet 「出動任務」" in checked and "「集結場所」" not in checked and "OK: 滋賀県" in checked


@pytest.mark.parametrize(
    "arguments",
    [
        "tochigi --out a.xlsx",
        "tochigi a.xlsx",
        "--plan tochigi a.xlsx",
        "--plan tochigi --out a.xlsx",
        "--out a.xlsx",
    ],
)
def test_each_way_of_asking_writes_once(arguments, monkeypatch):
    monkeypatch.setenv("KINENTAI_PLAN", "tochigi" if arguments.startswith("--out") else "kanagawa")
    run("export", *arguments.split())
    assert load_plan("a.xlsx").name == "栃木県"
    Path("a.xlsx").write_bytes(b"edited")
    with pytest.raises(SetupError, match="already exists"):
        run("export", *arguments.split())
    assert Path("a.xlsx").read_bytes() == b"edited"


def test_a_mounted_plan_of_ones_own_goes_with_the_workbook():
    nation = shutil.copytree(DATA / "plans" / "national", Path("nation"))
    shutil.copytree(DATA / "plans" / "tochigi", nation / "own")
    table = nation / "departments.csv"
    table.write_text(table.read_text(encoding="utf-8").replace("tochigi", "own"), encoding="utf-8")
    assert export_plan(nation, Path("out/n.xlsx")) == [Path("out/n.xlsx"), Path("out/n-栃木県/栃木県.xlsx")]
    shutil.rmtree(nation)
    export_plan("out/n.xlsx", Path("back"))
    assert whole("out/n.xlsx") == whole("back") == whole("national")


def test_own_forms_are_copied_beside_the_workbook_but_over_nothing():
    plan = shutil.copytree(DATA / "plans" / "tochigi", Path("ours"))
    with (plan / "plan.toml").open("a", encoding="utf-8") as head:
        head.write('[forms.files]\n"2-2" = "forms\\\\２-2.xlsx"\n')
    (plan / "forms").mkdir()
    (form := Workbook()).active["A1"] = "{{都道府県}}"
    form.save(plan / "forms/２-2.xlsx")
    export_plan(plan, Path("a.xlsx"))
    assert load_plan("a.xlsx") == load_plan(plan)
    assert Path("forms/２-2.xlsx").read_bytes() == (plan / "forms/２-2.xlsx").read_bytes()
    assert export_plan("a.xlsx", Path("b.xlsx")) == [Path("b.xlsx")]
    Path("forms/２-2.xlsx").write_bytes(b"edited")
    with pytest.raises(SetupError, match=r"２-2\.xlsx already exists"):
        export_plan(plan, Path("c.xlsx"))
    assert (Path("forms/２-2.xlsx").read_bytes(), Path("c.xlsx").exists()) == (b"edited", False)


@pytest.mark.parametrize(("path", "cause"), [("../a.xlsx", "outside"), ("none.xlsx", "cannot be read")])
def test_a_form_that_cannot_be_copied_is_named(path, cause):
    head = f'name = "例示県"\nforms.files.toll = "{path}"'
    with pytest.raises(SetupError, match=cause):
        export_plan(folder_of("ours", plan=head, departments="name,parent\n甲,例示県"), Path("out/a.xlsx"))
    assert not Path("out").exists()


def test_a_plan_that_would_read_back_differently_is_not_written():
    plan = folder_of(
        "ours", plan='name = "例示県"\nsource = "a\\u0001b"', departments="name,parent\n甲,例示県"
    )
    with pytest.raises(SetupError, match="would not read back the same"):
        export_plan(plan, Path("a.xlsx"))
    assert not Path("a.xlsx").exists()


def test_an_import_makes_no_folder_that_is_named_like_a_spreadsheet():
    roster = str(ROOT / "docs" / "roster-example.csv")
    done = CliRunner().invoke(app, ["plan", "import", roster, "--prefecture", "滋賀県", "--out", "ours.xls"])
    assert (isinstance(done.exception, SetupError), Path("ours.xls").exists()) == (True, False)
