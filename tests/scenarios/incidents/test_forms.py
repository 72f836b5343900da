"""Each form is asked for in chat, and its files are read back."""

from datetime import UTC, date, datetime

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from bot.forms.dates import era_date
from tests.support.forms import after, files, says, sheets
from tests.support.marks import on_both_databases


@on_both_databases
def test_form_2_2_has_the_task_force_in_brackets_and_never_on_top(on_the_road):
    battalion, _ = sheets(on_the_road, "神奈川県> /form 2-2")
    assert after(battalion, "消火小隊") == [11, "(2)", 55, "(10)", 11, "(2)", 55, None, None]
    assert after(battalion, "合計")[:5] == [16, "(3)", 77, "(15)", 16]
    assert after(battalion, "（参考）大隊－統合機動部隊")[:5] == [13, None, 62, None, 13]
    assert after(battalion, "最も早く出動できる時間※1") == ["1月17日 4時00分", None]
    labels = [row[0] for row in battalion]
    assert labels[labels.index("指揮隊") :][:4] == ["指揮隊", "消火小隊", "救助小隊", "救急小隊"]
    assert says(battalion, "【速報・未報告20本部】可能隊数報告　令和8年1月17日 3時00分")


def test_every_unit_is_on_one_sheet_or_the_other_and_the_unknown_is_blank(kanagawa):
    kanagawa("横浜> /report 消火2 水上1 航空1隊6名\n川崎> /report NBC 特殊災害2\n神奈川県> /confirm")
    battalion, forces = sheets(kanagawa, "神奈川県> /form 2-2")
    assert (after(battalion, "水上小隊")[0], after(battalion, "合計")) == (1, [3, *[None] * 8])
    assert (after(forces, "航空小隊")[:4], after(forces, "特殊災害小隊")[:2]) == (
        [1, 6, None, None],
        [2, None],
    )
    assert says(battalion, "【確定")


def test_a_lead_gets_its_own_groups_sheet(on_the_road):
    assert after(sheets(on_the_road, "大磯> /form 2-2")[0], "合計")[0] == 2
    assert after(sheets(on_the_road, "横浜> /form 2-2 第二ブロック")[0], "合計")[0] == 4


def test_typed_text_never_becomes_a_formula(kanagawa):
    kanagawa("大磯> /report 消火1 備考 =HYPERLINK(A1)")
    page = load_workbook(files(kanagawa, "神奈川県> /form 2-2 xlsx")[".xlsx"]).worksheets[0]
    assert [c.data_type for row in page.iter_rows() for c in row if c.value == "=HYPERLINK(A1)"] == ["s"]


@pytest.mark.parametrize(
    "name", ["2-2", "集結連絡", "出動報告", "日報", "様式5", "証明書", "振り返り", "情報提供", "通行報告"]
)
def test_each_pdf_is_a4_with_its_own_font_and_each_page_of_a_drill_is_marked(peacetime, name):
    peacetime("神奈川県> /open 地震 静岡県 訓練\n大磯> /report 消火3 備考 " + "長い😀" * 60)
    peacetime("神奈川県> /order 静岡県\n神奈川県> /yes")
    both = files(peacetime, f"神奈川県> /form {name}")
    for page in PdfReader(both[".pdf"]).pages:
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        assert page.extract_text().startswith("【訓練】")
        assert "令和8年1月17日" in page.extract_text()
        for font in page["/Resources"]["/Font"].values():
            assert any(key.startswith("/FontFile") for key in font["/DescendantFonts"][0]["/FontDescriptor"])
    assert {(page["A1"].value, page.page_setup.paperSize) for page in load_workbook(both[".xlsx"])} == {
        ("【訓練】", 9)
    }


def test_the_pdf_holds_the_same_numbers(on_the_road):
    text = PdfReader(files(on_the_road, "神奈川県> /form 2-2 pdf")[".pdf"]).pages[0].extract_text()
    assert "合計 16 (3) 77 (15) 16 (3) 77" in " ".join(text.split())


def test_the_assembly_notice_marks_what_is_provisional(on_the_road):
    (rows,) = sheets(on_the_road, "横浜> /form 集結")
    assert after(rows, "統合機動部隊")[1].startswith("令和8年1月17日 4時00分【暫定】")
    assert after(rows, "県大隊")[1:3] == ["令和8年1月17日 5時00分\n横浜市消防訓練センター", "横浜"]


def test_the_departure_report_takes_the_dispatched_count_and_is_not_for_neighbours(on_the_road):
    on_the_road("大磯> /crew 隊長 消防司令○○ 到着 4:50\n大磯> /crew 車両 ポンプ1")
    (rows,) = sheets(on_the_road, "大磯> /form 出動報告")
    assert (after(rows, "総計")[:2], after(rows, "派遣車両等")) == ([2, 8], ["ポンプ1"])
    assert after(rows, "到着予定日時") == ["令和8年1月17日 4時50分"]
    on_the_road.refused("二宮> /form 出動報告 大磯", "not_allowed")


def test_form_5_sums_the_daily_reports_and_can_be_had_after_the_close(at_work):
    at_work("""
        横浜> /daily 救助9件9人
        横浜> /daily 火災1件 救助2件3人 救急4件3人 不搬送1件 重傷1 軽傷2 負傷 なし 損傷 ホース1本
        wait 1d
        横浜> /daily 救助1件1人 救急2件2人 不搬送0件
    """)
    (first,), (second,) = (sheets(at_work, f"横浜> /form 日報 {day}") for day in ("1/17", ""))
    assert (after(first, "件数"), after(second, "件数")) == ([1, 2, 4, 7], [None, 1, 2, None])
    assert after(first, "隊員の負傷") == ["無", "車両・資機材の損傷", "有"]
    assert says(sheets(at_work, "横浜> /form 5")[0], "【速報")
    at_work("横浜> /withdraw\n神奈川県> /home 神奈川県\n神奈川県> /close\n神奈川県> /yes")
    (rows,) = sheets(at_work, "横浜> /form 5")
    assert after(rows, "出動日時") == ["1月17日 3時30分", "1月17日 3時30分"]
    assert (after(rows, "計")[1], [row[1:] for row in rows if row[0] == "陸上"]) == (
        4,
        [[5, 1, 6], [0, 1, 0, 2, 2, 5]],
    )
    assert (says(rows, "ホース1本"), says(rows, "【速報")) == (True, False)


def test_toll_certificates_keep_their_numbers(on_the_road):
    def numbers(line):
        return [row[1] for row in sheets(on_the_road, line)[0] if row[0] == "発行番号"]

    assert numbers("大磯> /form 証明書") == ["第11号", "第12号"]
    on_the_road.restart()
    assert numbers("大磯> /form 証明書 追加1") == ["第11号", "第12号", "第17号"]
    assert sorted(numbers("神奈川県> /form 証明書")) == sorted(f"第{n}号" for n in range(1, 18))
    on_the_road.refused("二宮> /form 証明書", "no_certificates")


def test_the_after_action_summary(kanagawa):
    kanagawa("wait 4m\n大磯> /report 消火1\nwait 8m\n厚木> /report 県央地区 消火2\nwait 20m")
    kanagawa(
        "神奈川県> /order 静岡県\n神奈川県> /yes\nwait 2m\n大磯> /ack\nwait 23m\n大磯> /dispatched 消火1"
    )
    (rows,) = sheets(kanagawa, "神奈川県> /form 振り返り")
    assert (after(rows, "大磯")[1:4], after(rows, "大和")[1], after(rows, "二宮")[0]) == (
        [4, 2, 25],
        12,
        "未回答",
    )
    assert [
        after(rows, step)[1] for step in ("全本部の回答（集計完了）", "出動命令", "最初の出動（消防本部）")
    ] == [None, 32, 57]


def test_a_bare_or_unknown_name_lists_the_forms(kanagawa):
    assert "様式2-2" in kanagawa("大磯> /form").reply.data["buttons"]
    assert "2-2" in kanagawa.refused("大磯> /form 9", "unknown_form").text


@pytest.mark.parametrize(
    ("when", "written"),
    [
        (date(2019, 4, 30), "平成31年4月30日"),
        (date(2019, 5, 1), "令和元年5月1日"),
        (datetime(2025, 12, 31, 15, tzinfo=UTC), "令和8年1月1日"),
    ],
)
def test_era_dates(when, written):
    assert era_date(when) == written


def test_the_forms_say_what_is_missing_and_leave_out_those_who_are_home(at_work):
    at_work("大磯> /home\n川崎> /dispatched 取消\nwait 1d\n横浜> /daily 本日 救助1件1人")
    assert says(sheets(at_work, "横浜> /form 5")[0], "日報のない日（合計に含まない）：1月17日")
    assert says(sheets(at_work, "横浜> /form 2-2")[0], "含まれていない本部：川崎")
    assert after(sheets(at_work, "横浜> /form 日報")[0], "救急小隊")[0] == 0
