"""A plan's workbook as an officer edits it and as Excel stores it."""

import re
from datetime import datetime, time, timedelta
from pathlib import Path

import pytest
from openpyxl import Workbook

from bot.operator_words import speaking
from bot.plan.load import doubts_in, load_plan
from bot.plan.workbook.choices import vocabularies
from bot.plan.workbook.layout import settings
from bot.plan.workbook.values import from_cell
from tests.support.workbooks import cell, editing, mistakes, rewrite, setting, whole, workbook

SETTINGS = {each.key: each for each in settings()}
KNOWN = vocabularies(load_plan("tochigi").kinds)


@pytest.mark.parametrize(
    ("key", "stored", "read"),
    [
        *(("limits.deadline", each, 45) for each in (45, 45.0, 44.99999999999999 + 1e-14, "４５", " 45分 ")),
        ("limits.deadline", "1,440", 1440),
        ("limits.deadline", "２時間", 120),
        *(("limits.deadline", each, 90) for each in ("1時間30分", "1時間半", "1.5時間")),
        *(("contacts.day_until", each, "17:30:00") for each in ("午後5時30分", "午後 5:30", "17時半")),
        ("contacts.day_from", "午前8時", "08:00:00"),
        *(("limits.remind", each, [5, 15]) for each in ("5、15", "5, 15", "5分 15分", "5\n15", "５，１５")),
        ("limits.remind", 5.0, [5]),
        ("limits.remind", "なし", []),
        *(("paths.share_total", each, True) for each in (True, 1, "はい", "○", "TRUE")),
        *(("paths.share_total", each, False) for each in (False, 0, "いいえ", "×")),
        *(
            ("convoys.daily_report", each, "08:30:00")
            for each in (
                time(8, 30),
                8.5 / 24,
                timedelta(hours=8.5),
                "8:30",
                "８時３０分",
                datetime(1900, 1, 1, 8, 30),  # noqa: DTZ001
            )
        ),
        ("dispatch.edition", 2025.0, "2025"),
        ("dispatch.stay_from", "なし", None),
        ("representatives", "甲市消防局　戊・己消防本部→丙", ["甲市消防局", "戊・己消防本部", "丙"]),
        ("aliases", "task force, 県", ["task force", "県"]),
        ("national.priority", "航空、water＞大隊", [["air", "water"], ["battalion"]]),
    ],
)
def test_a_setting_is_read_however_it_is_stored(key, stored, read):
    assert from_cell(SETTINGS[key], stored, KNOWN) == read


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("報告期限（分）", 0, "cell C13: 報告期限（分）: Input should be greater than 0"),
        ("報告期限（分）", 30.5, "cell C13: 報告期限（分）: Input should be a valid integer"),
        ("報告期限（分）", True, "cell C13: 報告期限（分）: must be a number"),
        ("報告期限（分）", time(1, 30), "cell C13: 報告期限（分）: has been turned into a date or a time"),
        ("報告期限（分）", "=15*2", "cell C13: 報告期限（分）: is a formula with an error or with no saved"),
        ("報告期限（分）", 15, "row 11: 時間: remind, tell_lead and deadline must come"),
        ("交代までの日数", "2時間", "cell C22: 交代までの日数: must be a number"),
        ("日報の時刻", "午前12時", "cell C20: 日報の時刻: must be a time of day"),
        ("日報の時刻", 18, "cell C20: 日報の時刻: must be a time of day"),
        ("幹事に命令の写しを送る", "たぶん", "cell C8: 幹事に命令の写しを送る: must be one of はい、いいえ"),
        ("計画の名称", None, "cell C3: 計画の名称: is required"),
        ("代表消防機関と代行", "宇都宮", "cell C6: unknown department 「宇都宮」"),
    ],
)
def test_a_mistake_in_a_setting_names_its_cell(name, value, expected):
    with editing(path := workbook()) as book:
        setting(book, name).value = value
    (found,) = mistakes(path)
    assert found.startswith(f"sheet 「設定」 {expected}")


@pytest.mark.parametrize(
    ("sheet", "changes", "expected"),
    [
        ("消防本部", {"B4": "南東"}, "row 4: unknown group 「南東」"),
        ("消防本部", {"F4": 1.5}, "cell F4: 消火: must be a number of units"),
        ("消防本部", {"F4": "#REF!"}, "cell F4: 消火: is a formula with an error"),
        ("消防本部", {"F4": "=1+1"}, "cell F4: 消火: is a formula with an error or with no saved result"),
        (
            "消防本部",
            {"C4": "宇都宮"},
            "row 4: the name 「宇都宮」 is already used by 「宇都宮市消防局」 in sheet",
        ),
        ("消防本部", {"Z4": "余り"}, "cell Z4: 「余り」 stands under no column heading"),
        ("消防本部", {"B4": "南東ブロック、県北"}, "row 4: 「南東ブロック、県北」 is several names"),
        (
            "集結場所",
            {"B3": "南東ブロック、栃木県"},
            "row 3: 「南東ブロック、栃木県」 is several names, where only one can stand; give the place",
        ),
        ("ブロック", {"E2": "代理"}, "cell E2: unknown column 「代理」"),
        ("確認事項", {"E3": datetime(2026, 1, 5)}, "cell E3: 根拠: has been turned into a date"),  # noqa: DTZ001
        ("連絡先", {"B3": "100000001"}, "cell B3: 昼間: has lost its leading 0"),
        ("出動隊", {"H4": "小山"}, "cell H4: unknown department 「小山」"),
        ("出動隊", {"G4": "消防"}, "cell G4: 隊の種別: must be one of 指揮、消火"),
        ("出動隊", {"A4": None}, "cell A4: 名称: is required"),
        ("設定", {"B13": "期限"}, "cell B13: unknown setting 「期限」; did you mean 「報告期限（分）」"),
        ("設定", {"B13": None}, "cell B13: this row has a value, but names no setting"),
        ("設定", {"B60": "報告期限(分)", "C60": 40}, "cell B60: 「報告期限（分）」 is already in row 13"),
        ("様式ファイル", {"A3": "2-2"}, "cell B3: ファイル: is required"),
        ("様式ファイル", {"A3": "5", "B3": "a", "A4": 5, "B4": "b"}, "cell A4: 「5」 is already in row 3"),
    ],
)
def test_a_mistake_in_a_sheet_names_its_row_or_cell(sheet, changes, expected):
    with editing(path := workbook()) as book:
        for at, value in changes.items():
            book[sheet][at] = value
    assert any(each.startswith(f"sheet 「{sheet}」 {expected}") for each in mistakes(path)), mistakes(path)


def test_a_workbook_as_people_keep_it_reads_like_a_clean_one():
    with editing(path := workbook()) as book:
        departments = book["消防本部"]
        departments.merge_cells("B4:B6")
        departments["A30"], departments["F30"], departments["A31"] = (
            "合 計",
            "=SUM(F3:F29)",
            "※令和8年4月現在",
        )
        cell(departments, 3, "備考").value = datetime(2026, 4, 1)  # noqa: DTZ001
        departments.row_dimensions[5].hidden = departments.column_dimensions["C"].hidden = True
        book["標準編成"].move_range("E2:E99", cols=20)
        book["集結場所"].sheet_state = "hidden"
        book["出動任務"].title = " 出動任務　"
        for name in ("設定", "ブロック", "出動隊"):
            book[name].insert_rows(2, 3)
            book[name].insert_cols(2)
            book[name]["A3"] = "令和8年度"
        for name in ("備考1", "作業用", "控え"):
            book.create_sheet(name, 0)["A1"] = "=1/0"
        book["控え"].sheet_state = "hidden"
    assert whole(path) == whole("tochigi")
    assert [(doubt.file, doubt.cause[:11]) for doubt in doubts_in(path)] == [("作業用", "is not read")]


def test_a_phone_number_stored_as_a_number_gets_its_zero_back():
    with editing(path := workbook()) as book:
        book["連絡先"]["B3"], book["連絡先"]["C3"] = 100000001, 9000000001.0
    assert [(each.day, each.night) for each in load_plan(path).contacts.values()] == [
        ("0100000001", "09000000001")
    ]


def test_disasters_are_parted_like_any_other_names():
    with editing(path := workbook()) as book:
        book["標準編成"]["A3"] = "地震、土砂・風水害"
    assert load_plan(path) == load_plan("tochigi")


def test_a_merged_count_is_not_guessed_at():
    with editing(path := workbook()) as book:
        book["消防本部"]["F4"] = 3
        book["消防本部"].merge_cells("F4:F5")
    assert mistakes(path) == [
        "sheet 「消防本部」 cell F5: 消火: is merged with another cell; give each its own count"
    ]


def test_no_sheet_is_lost_by_being_renamed():
    with editing(path := workbook()) as book:
        book["集結場所"].title = "集結場所一覧"
    assert mistakes(path)[0].startswith("sheet 「集結場所一覧」: name it 「集結場所」")
    with editing(path := workbook()) as book:
        del book["消防本部"]
    assert mistakes(path) == ["sheet 「消防本部」: is missing"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "cannot be read as a workbook"),
        (b"\xd0\xcf\x11\xe0", "has a password"),
        (b"x" * 2_000_001, "limit"),
    ],
    ids=["empty", "xls", "large"],
)
def test_a_file_that_is_no_workbook_is_refused(content, cause):
    Path("a.xlsx").write_bytes(content)
    assert cause in mistakes("a.xlsx")[0]


def test_a_roster_is_told_from_a_plan():
    Workbook().save("a.xlsx")
    assert "kinentai plan import" in mistakes("a.xlsx")[0]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"<sheetData>", b"<sheetData>" + b" " * 11_000_000),
        (b'ref="A1:', b'ref="A1:XFD1048576"/><mergeCell ref="A1:'),
        (b"</sheetData>", b'<row r="900"><c r="XFD900"><v>1</v></c></row></sheetData>'),
        (b"</sheetData>", b"<row><c><v>1</v></c></row>" * 5001 + b"</sheetData>"),
        (b"</sheetData>", (b"<row>" + b"<c/>" * 1000 + b"</row>") * 101 + b"</sheetData>"),
        (b"</sheetData>", b"<row/>" * 400_000 + b"</sheetData>"),
        (b"</cellXfs>", b"<xf/>" * 50_000 + b"</cellXfs>"),
    ],
    ids=["unpacked", "merged", "columns", "rows", "cells", "tags", "styles"],
)
def test_what_is_too_large_is_refused(old, new):
    def grow(name, content):
        if name.endswith("styles.xml"):
            return content.replace(old, new, 1)
        head, mark, rest = content.partition(b"<sheetViews>")
        return head + mark + rest.replace(old, new, 1) if name.endswith("sheet3.xml") else content

    rewrite(path := workbook(), grow)
    assert mistakes(path)[0].startswith("tochigi.xlsx: is too large")


@pytest.mark.parametrize(
    ("name", "value", "said"),
    [
        ("報告期限（分）", 15, "報告期限 15分です"),
        ("命令の再送（分）", 60, "命令の再送より後"),
        ("昼間の終わり", "5時15分", "昼間の始まりより後"),
    ],
)
def test_a_mistake_in_japanese_shows_no_key(name, value, said):
    with editing(path := workbook()) as book:
        setting(book, name).value = value
    with speaking("ja"):
        (found,) = mistakes(path)
    assert said in found
    assert not re.search(r"[a-z\[]", found)
