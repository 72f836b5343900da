"""Filling in a workbook keeps its layout and its sums right, and `plan check` names what could not be."""

import io
import re
from base64 import b64encode
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.table import Table
from typer.testing import CliRunner

from bot.errors import SetupError
from bot.forms.own.answers import Answers, Copy
from bot.forms.own.filling import filled
from bot.operator_words import speaking
from bot.plan.load import load_plan
from bot.plan.own_forms import read_own_forms
from handlers.cli.main import app
from handlers.cli.own_forms import check_own_forms
from tests.support.own_forms import EXAMPLE, parts, patched, plan_with, workbook

SHEET, UNITS = "xl/worksheets/sheet1.xml", "{{隊種.出動}}"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def units(*numbers, **values):
    return Copy(values, {"隊種": [{"隊種.出動": number} for number in numbers]})


def fill(content, *copies):
    return filled(Answers(b64encode(content).decode(), {"隊種.出動": "隊種"}, copies or (units(1, 2, 4),)))


def read(content, **options):
    return load_workbook(io.BytesIO(content), **options)


@pytest.mark.parametrize(
    ("cell", "formula", "moved_to", "becomes", "result"),
    [
        ("A3", "=SUM(A2:A2)", "A5", "=SUM(A2:A4)", 7),
        ("A3", "=SUM(A2)", "A5", "=SUM(A2:A4)", 7),
        ("B1", "=SUM(A1:A2)-A4", "B1", "=SUM(A1:A4)-A6", -83),
        ("B1", "=$A$4-(A1-SUM($A$2,1))", "B1", "=$A$6-(A1-SUM($A$2:$A$4,1))", 98),
        ("B3", "=SUM(A:A)", "B5", "=SUM(A:A)", 117),
        ("B2", "=A2+A$4", "B4", "=A4+A$6", 104),
        ("B2", "=SUM(A$2:A2)", "B3", "=SUM(A$2:A3)", 3),
        ("B3", '=IF(A4>0,"A4",LOG10(A4))', "B5", '=IF(A6>0,"A4",LOG10(A6))', None),
        ("B3", "=B3+1", "B5", "=B5+1", None),
    ],
)
def test_formulas_follow_the_rows(cell, formula, moved_to, becomes, result):
    done = fill(workbook({"A1": 10, "A2": UNITS, "A4": 100, cell: formula}))
    assert read(done).active[moved_to].value == becomes
    assert read(done, data_only=True).active[moved_to].value == result


def test_excels_shared_formulas_are_moved_and_their_old_results_go():
    own = patched(
        workbook({"A1": UNITS, "B1": UNITS, "A2": "=MAX(A1)", "B2": "=0"}),
        (SHEET, "<f>MAX(A1)</f>", '<f t="shared" ref="A2:B2" si="0">MAX(A1)</f><v>0</v>'),
        (SHEET, "<f>0</f>", '<f t="shared" si="0"/><v>0</v>'),
    )
    assert [cell.value for cell in read(fill(own)).active[4]] == ["=MAX(A1:A3)", "=MAX(B1:B3)"]
    assert [cell.value for cell in read(fill(own), data_only=True).active[4]] == [None, None]
    assert b"<v>0</v>" not in parts(fill(own))[SHEET]


def test_what_lies_below_moves_down():
    def arrange(page):
        for cells in ("A1:A2", "B2:C2", "B4:C4"):
            page.merge_cells(cells)
        page.row_dimensions[2].height, page["B2"].number_format = 33, '0"隊"'
        page.print_area, page.print_title_rows, page["B4"].comment = "A1:C4", "1:1", Comment("注", "")
        page.row_breaks.append(Break(id=3))
        page.add_data_validation(DataValidation("list", formula1="$E$4:$E$5", sqref="D2 D4"))
        page.conditional_formatting.add("B2", FormulaRule(["B2>$B$4"]))

    done = fill(workbook({"B2": UNITS, "B4": "下"}, arrange))
    page = read(done).active
    assert sorted(map(str, page.merged_cells)) == ["A1:A4", "B2:C2", "B3:C3", "B4:C4", "B6:C6"]
    assert (page.row_dimensions[4].height, page["B4"].number_format, page["B4"].value) == (33, '0"隊"', 4)
    assert (page.print_area, page.print_title_rows) == ("'報告'!$A$1:$C$6", "$1:$1")
    assert (page.row_breaks.brk[0].id, page["B6"].value, page["B6"].comment.text) == (5, "下", "注")
    (rule,), (shading,) = page.data_validations.dataValidation, page.conditional_formatting
    assert (str(rule.sqref), rule.formula1) == ("D2:D4 D6", "$E$6:$E$7")
    assert (str(shading.sqref), shading.rules[0].formula) == ("B2:B4", ["B2>$B$6"])
    assert any(b":Row>5<" in part for name, part in parts(done).items() if name.endswith(".vml"))


def test_rows_that_are_merged_repeat_together_and_an_empty_list_leaves_them_blank():
    own = workbook({"A1": UNITS, "A3": "=SUM(A1:A2)"}, lambda page: page.merge_cells("A1:A2"))
    for copy, column in ((units(1, 2), [1, None, 2, None, 3]), (units(), [None, None, 0])):
        assert [cell.value for cell in read(fill(own, copy), data_only=True).active["A"]] == column


def with_shape(content, text="印"):
    corners = "".join(
        f"<xdr:{end}><xdr:row>{row}</xdr:row></xdr:{end}>" for end, row in (("from", 2), ("to", 3))
    )
    link = f'<Relationship Id="d" Type="{OFFICE}/drawing" Target="../drawings/drawing1.xml"/>'
    return patched(
        content,
        (
            "xl/drawings/drawing1.xml",
            "",
            f'<xdr:wsDr xmlns:xdr="x" xmlns:a="a">{corners}<a:p>{text}</a:p></xdr:wsDr>',
        ),
        ("xl/worksheets/_rels/sheet1.xml.rels", "", f"<Relationships>{link}</Relationships>"),
        ("xl/printerSettings/printerSettings1.bin", "", "printer"),
    )


def test_shapes_move_with_their_rows_and_other_parts_are_untouched():
    own = with_shape(workbook({"A1": UNITS}))
    before, after = parts(own), parts(fill(own, units(1, 2, 4), units(1, 2)))
    for name, rows in (("drawing1", [b"4", b"5"]), ("drawing1_copy2", [b"3", b"4"])):
        assert re.findall(rb"<xdr:row>(\d)", after[f"xl/drawings/{name}.xml"]) == rows
    for name in ("xl/styles.xml", "xl/printerSettings/printerSettings1.bin"):
        assert after[name] == before[name]


def test_each_copy_of_a_form_sums_its_own_sheets():
    def arrange(page):
        page.print_area, page.sheet_view.tabSelected = "A1:A2", True
        page.parent.defined_names["隊数"] = DefinedName("隊数", attr_text="報告!$A$1")
        page.parent.create_sheet("表 紙")["A1"] = "=報告!A2"
        page.parent.create_sheet("説明")["A1"] = "記入例"

    own = workbook({"A1": UNITS, "A2": "=SUM(A1)"}, arrange)
    book = read(fill(own, units(1, 2), units(10, 20, 30)), data_only=True)
    assert book.sheetnames == ["報告", "表 紙", "説明", "報告 (2)", "表 紙 (2)"]
    assert (book["表 紙"]["A1"].value, book["表 紙 (2)"]["A1"].value) == (3, 60)
    assert book["報告 (2)"].print_area == "'報告 (2)'!$A$1:$A$4"
    assert book["表 紙 (2)"].defined_names["隊数"].attr_text == "'報告 (2)'!$A$1:$A$3"
    assert [page.sheet_view.tabSelected for page in book].count(True) == 1


@pytest.mark.parametrize("typed", ["=HYPERLINK(A1)", "{{対象}}", "123", "<b>&amp;", " a\nb "])
def test_typed_text_stays_as_it_was_typed(typed):
    own = workbook({"A1": "{{備考}}", "A2": "{{備考}}・{{対象}}"})
    page = read(fill(own, units(備考=typed + "\x01", 対象="県"))).active
    assert [(cell.value, cell.data_type) for cell in page["A"]] == [(typed, "s"), (f"{typed}・県", "s")]


def test_a_placeholder_may_be_full_width_split_between_fonts_or_have_a_reading():
    rich = CellRichText("災害：｛｛災", TextBlock(InlineFont(b=True), "害名　｝｝です"))
    own = patched(
        workbook({"A1": rich, "A2": "{{対象}}"}),
        (
            next(p for p, text in parts(workbook({"A2": "{{対象}}"})).items() if b"{{" in text),
            "{{対象}}</t>",
            '{{対象}}</t><rPh sb="2" eb="4"><t>タイショウ</t></rPh>',
        ),
    )
    page = read(fill(own, units(災害名="地震", 対象=5)), rich_text=True).active
    first, second = page["A1"].value
    assert (str(first), second.text, second.font.b, page["A2"].value) == ("災害：地震", "です", True, 5)


def merged(*ranges):
    return lambda page: [page.merged_cells.add(each) for each in ranges]


UNKNOWN = "own0.xlsx, sheet 報告, cell B3: unknown placeholder 「出動可能.消化」; "
UNKNOWN += "did you mean 「出動可能.消火」?"
MISTAKES = {
    UNKNOWN: workbook({"B3": "{{出動可能.消化}}"}),
    "cell A1: the double braces": workbook({"A1": "{{災害名}"}),
    "no cell has a placeholder": workbook({"A1": "災害名"}),
    "cell B1: one row cannot repeat for both": workbook({"A1": UNITS, "B1": "{{部隊.出動}}"}),
    "cell A2: A1 would not take in": workbook({"A1": UNITS, "A2": "=A1+1"}),
    "cell A2: A1 would not take in every": workbook({"A1": UNITS, "A2": "=SUM(A1*2)"}),
    "use SUM over rows 1-2": workbook({"A1": UNITS, "A2": "{{隊種.出動人数}}", "A3": "=SUM(A1:A1)"}),
    "cell B2: B1 points out": workbook({"A2": UNITS, "B2": "=B1+A2"}),
    "INDIRECT cannot be kept right": workbook({"A1": UNITS, "A3": '=INDIRECT("A2")'}),
    "cell B2: this merged cell": workbook({"A1": UNITS, "A2": UNITS}, merged("B2:B3")),
    "hidden under a merged cell": patched(
        workbook({"B1": UNITS}),
        (SHEET, "</sheetData>", '</sheetData><mergeCells><mergeCell ref="A1:B1"/></mergeCells>'),
    ),
    "an Excel table": workbook(
        {"A1": "隊", "A2": UNITS}, lambda p: p.add_table(Table(displayName="t", ref="A1:A2"))
    ),
    "{{災害名}} is in a formula, a shape": with_shape(workbook({"A1": UNITS}), "{{災害名}}"),
    "cell A2: {{対象}} is in a formula": workbook({"A1": UNITS, "A2": '="{{対象}}"'}),
    "depends on its own result": workbook({"A1": UNITS, "A2": "=A3", "A3": "=A2"}),
    "no such file": None,
    "cannot be read as xlsx": EXAMPLE[:-200],
    "cannot be read as xlsx.": patched(EXAMPLE, (SHEET, "<worksheet", "<!DOCTYPE x><worksheet")),
    "and no macros": patched(
        EXAMPLE, ("[Content_Types].xml", "spreadsheetml.sheet.main", "macroEnabled.main")
    ),
    "too large": bytes(1_000_001),
    "too large.": patched(EXAMPLE, ("filler", "", " " * 10_000_001)),
    "1,000 formulas": workbook({f"A{row}": "=1" for row in range(1, 1002)}),
}


@pytest.mark.parametrize("cause", MISTAKES)
def test_plan_check_names_each_mistake(cause):
    plan = load_plan(plan_with({"2-2": MISTAKES[cause]}))
    with pytest.raises(SetupError, match=re.escape(cause)):
        check_own_forms(plan)
    with speaking("ja"), pytest.raises(SetupError, match="1件の不備"):
        check_own_forms(plan)


def test_a_form_is_named_once_and_its_file_lies_inside_the_plan():
    with pytest.raises(SetupError, match="2-2 and 隊数報告 are the same form"):
        check_own_forms(load_plan(plan_with({"2-2": EXAMPLE, "隊数報告": EXAMPLE})))
    files = {"a": "../ours/own0.xlsx", "b": str(Path("ours/own0.xlsx").resolve()), "c": ".\\own0.xlsx"}
    assert [own.fault for own in read_own_forms(Path("ours"), files)] == ["outside", "outside", ""]


def test_plan_check_warns_of_what_may_mislead():
    own = workbook({"A1": "{{出動.消火}}", "B1": "{対象}", "A2": "=SUM(A1)", "A3": "=A2*2"})
    said = CliRunner().invoke(app, ["plan", "check", plan_with({"2-2": own})]).output
    for warning in ("cell B1: 「対象」 is in single", "cell A3: 1 formula(s)", "no placeholder 訓練"):
        assert warning in said
    assert check_own_forms(load_plan(plan_with({"2-2": EXAMPLE})))[1:] == []


@pytest.mark.parametrize(("language", "meaning"), [("ja", "報告する者"), ("en", "Sender")])
def test_the_placeholders_are_listed_with_their_meanings(language, meaning):
    said = CliRunner().invoke(app, ["plan", "placeholders", "２－２", "--lang", language]).output
    assert f"{{{{発信者}}}}  {meaning}" in said and "{{出動可能.NBC.指揮}}" in said
