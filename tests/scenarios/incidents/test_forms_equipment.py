"""Form 2-2's boxes for boats and heavy machinery are summed from the reports' remarks."""

import pytest

from tests.support.forms import after, says, sheets

BOXES = ("高機能", "船外機", "手こぎ", "オートバイ", "バギー", "重機", "中型")
CHECK = "要確認"


def boxes(drill, stage="可能", sheet=0):
    values = after(sheets(drill, "神奈川県> /form 2-2")[sheet], stage)
    return {name: value for name, value in zip(BOXES, values, strict=True) if value is not None}


def test_boats_and_machines_are_summed_for_each_stage_and_force(kanagawa):
    kanagawa("""
        横浜> /report 救助2 特殊装備1 備考 高機能救命ボート1 重機2 バギー1
        川崎> /report 救助1 備考 救命ボート（船外機有）２艇、手こぎボート3艇、重機1台
        藤沢> /report 救助1 備考 水上バイク1台 中型水陸両用車1
        横浜> /dispatched 救助1 特殊装備1 備考 重機1
        厚木> /report 土砂 特殊装備1 備考 重機4
    """)
    assert boxes(kanagawa) == dict(zip(BOXES, (1, 2, 3, 1, 1, 3, 1), strict=True))
    assert (boxes(kanagawa, "出動"), boxes(kanagawa, sheet=1)) == ({"重機": 1}, {"重機": 4})
    rows = sheets(kanagawa, "神奈川県> /form 2-2")[0]
    assert after(rows, "特殊装備小隊")[-1].split() == ["重機", "可能3", "出動1", "中型水陸両用車", "可能1"]
    assert after(rows, "救助小隊")[-1].split() == ["水陸両用バギー", "可能1"]


def test_a_number_that_is_not_certain_marks_the_box_and_stays_as_words(kanagawa):
    kanagawa("横浜> /report 消火1 備考 重機1")
    for remark in (
        "重機1〜2",
        "重機あり",
        "重機1 後から",
        "重機1。ただし昼から",
        "重機搬送車1",
        "重機1 重機2",
        "重機3t",
        "重機1.5",
    ):
        kanagawa(f"大磯> /report 消火1 備考 {remark}")
        assert boxes(kanagawa) == {"重機": f"1＋{CHECK}"}, remark
    assert says(sheets(kanagawa, "神奈川県> /form 2-2")[0], "重機1.5")


@pytest.mark.parametrize(
    ("report", "expected"),
    [
        ("消火1 備考 ボート2", dict.fromkeys(BOXES[:3], CHECK)),
        ("消火1 備考 重機1 ドローン2機。隊長は後から合流", {"重機": 1}),
        ("消火1 備考 重機なし", {"重機": 0}),
        ("なし 備考 重機1", {"重機": CHECK}),
        ("消火1 備考 チェーン携行", {}),
    ],
)
def test_what_a_remark_puts_in_the_boxes(kanagawa, report, expected):
    kanagawa(f"大磯> /report {report}")
    assert boxes(kanagawa) == expected


def test_a_groups_single_figure_stands_in_place_of_its_members_equipment(kanagawa):
    kanagawa("大和> /report 消火1 備考 重機1\n厚木> /report 県央地区 消火4 備考 重機2")
    assert boxes(kanagawa) == {"重機": 2}


def test_an_addition_keeps_the_equipment_of_the_report_before_it(kanagawa):
    kanagawa("横浜> /report 救助1 備考 高機能救命ボート1\n横浜> /report 追加 特殊装備1 備考 重機1")
    assert boxes(kanagawa) == {"高機能": 1, "重機": 1}
