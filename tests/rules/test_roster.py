import csv
import io
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

from bot.errors import SetupError
from bot.plan.roster.importing import import_roster
from bot.plan.roster.remarks import RosterError
from handlers.cli import plans

CLEAN = """ブロック,地区,消防本部,役割,消火,救急
北部,甲地区,甲市消防局,代表消防機関・ブロック長・幹事,4(1),3
北部,甲地区,乙町消防本部,幹事代行,1,1
北部,丙地区,丙市消防本部,幹事,2,
南部,丁地区,丁市消防局,代表消防機関代行・ブロック長・幹事,12,2
南部,丁地区,戊町消防本部,,,1
"""
BLANKED = CLEAN.replace("北部,甲地区,乙", ",,乙").replace("北部,丙", ",丙").replace("南部,丁地区,戊", ",,戊")


@pytest.fixture
def imported(tmp_path_factory):
    def read(content, sheet=None):
        folder = tmp_path_factory.mktemp("roster")
        (folder / "roster").write_bytes(content.encode() if isinstance(content, str) else content)
        return import_roster(folder / "roster", "滋賀", folder / "plan", sheet)[0]

    return read


def workbook(text, merge=(), sheets=1):
    book = Workbook()
    for sheet in [book.active, *(book.create_sheet() for _ in range(sheets - 1))]:
        for row in csv.reader(io.StringIO(text)):
            sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
        for cells in merge:
            sheet.merge_cells(cells)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def test_what_is_understood(imported):
    plan = imported(CLEAN)
    assert (plan.name, plan.representatives) == ("滋賀県", ("甲市消防局", "丁市消防局"))
    assert plan.ancestors("乙町消防本部") == ["甲地区", "北部", "滋賀県"]
    assert plan.by_name["甲地区"].holders == ("甲市消防局", "乙町消防本部")
    first = plan.by_name["甲市消防局"]
    assert (first.planned, first.planned_task_force) == ({"fire": 4, "ambulance": 3}, {"fire": 1})


SAVED_AS = {
    "shift_jis": CLEAN.replace("\n", "\r\n").encode("cp932"),
    "bom": CLEAN.encode("utf-8-sig"),
    "unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "title": "緊急消防援助隊 名簿,,,\n,,,,,令和8年4月1日現在\n\n" + CLEAN + "\n,,,,,\n",
    "footnote marks": CLEAN.replace("乙町消防本部", "＊乙町消防本部").replace(
        "丙市消防本部", "丙市消防本部※1"
    ),
    "counters under the heading": CLEAN.replace("救急\n", "救急\n,,,,隊,隊\n"),
    "blank repeats": BLANKED,
    "dittos": CLEAN.replace("北部,甲地区,乙", "〃,〃,乙"),
    "total": CLEAN + "合計,,,,19,7\n",
    "subtotal": CLEAN.replace("南部,丁地区,丁", ",,小計,,7,4\n南部,丁地区,丁"),
    "full width": CLEAN.translate(str.maketrans("0123456789()", "０１２３４５６７８９（）")),
    "other columns": "".join(
        f"{row},{'電話' if '役割' in row else '000-0000'}\n" for row in CLEAN.splitlines()
    ),
    "xlsx": workbook(CLEAN),
    "merged": workbook(
        "名簿\n" + BLANKED + "計,,,,=SUM(E3:E7),7", ["A1:F1", "A3:A5", "A6:A7", "B3:B4", "B6:B7"]
    ),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_roster_as_people_save_it_reads_like_the_clean_one(imported, form):
    assert imported(SAVED_AS[form]) == imported(CLEAN)


def test_names_alone_make_a_plan(imported):
    assert imported("消防本部\n甲市消防局\n乙町消防本部\n").children("滋賀県") == [
        "甲市消防局",
        "乙町消防本部",
    ]


@pytest.mark.parametrize(
    ("old", "new", "row", "cause"),
    [
        ("乙町消防本部", "甲市消防局", 3, "department_twice"),
        ("乙町消防本部", "", 3, "no_department"),
        ("乙町消防本部", "=1+1", 3, "bad_name"),
        *(
            ("乙町消防本部", name, 3, "not_a_department")
            for name in ("（うち統合機動部隊）", "県大隊", "2消防本部", "【南部ブロック】", "担当：防災課")
        ),
        ("幹事代行", "幹事", 3, "two_leads"),
        ("幹事代行", "世話役", 3, "unknown_role"),
        ("幹事代行,1", "幹事代行,1〜2", 3, "bad_count"),
        ("幹事代行,1", "幹事代行,-1", 3, "bad_count"),
        ("南部,丁地区,戊", "南部,甲地区,戊", 6, "two_parents"),
        ("北部,丙地区", ",丙地区", 4, "ambiguous_blank"),
        ("救急", "救", 1, "unknown_column"),
        ("救急", "消火隊", 1, "column_twice"),
    ],
)
def test_anything_ambiguous_names_its_row_and_nothing_is_written(old, new, row, cause):
    Path("roster.csv").write_text(CLEAN.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(RosterError) as caught:
        import_roster(Path("roster.csv"), "滋賀県", Path("plan"), None)
    assert [(fault.row, fault.cause) for fault in caught.value.faults] == [(row, cause)]
    for language, place in (("ja", f"{row}行目"), ("en", f"ow {row}")):
        with pytest.raises(SetupError, match=place):
            plans.import_roster(Path("roster.csv"), "滋賀県", Path("plan"), None, language)
    assert not Path("plan").exists()


def packed(size, filler=b"0"):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", filler * size)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "no_heading"),
        (lambda: "消防本部\n", "empty"),
        (lambda: b"\xd0\xcf\x11\xe0", "old_workbook"),
        (lambda: workbook(CLEAN)[:-40], "broken_workbook"),
        (lambda: workbook(CLEAN, sheets=2), "which_sheet"),
        (lambda: workbook(CLEAN, ["F2:F3"]), "merged_count"),
        (lambda: packed(30_000_000), "too_large"),
        (lambda: packed(500_000, b"<c/>"), "too_large"),
        (lambda: "消防本部\n" + "甲\n" * 5001, "too_large"),
    ],
)
def test_a_file_that_cannot_be_used_says_why(imported, content, cause):
    with pytest.raises(RosterError, match=cause):
        imported(content())


def test_the_officer_is_shown_the_tree_and_what_is_left_and_no_plan_is_overwritten():
    Path("roster.csv").write_text(CLEAN + "合計,,,,20,7\n", encoding="utf-8")
    shown = plans.import_roster(Path("roster.csv"), "滋賀県", Path("plan"), None, "ja")
    assert "    甲地区  幹事: 甲市 → 乙町\n      甲市消防局 (甲市) 消火4(1) 救急3\n" in shown
    assert "7行目" in shown and "集結場所" in shown
    with pytest.raises(RosterError, match="out_not_empty"):
        import_roster(Path("roster.csv"), "滋賀県", Path("plan"), None)
