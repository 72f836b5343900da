"""The forms that a prefecture's own plan prescribes, and what its `[forms]` table changes on them."""

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from bot.plan.mistakes import PlanError
from tests.support.forms import after, files, says, sheets
from tests.support.plans import edited

STATEMENT = "（計画から写した証明文）"


@pytest.fixture
def northward(tochigi):
    """The task force has left at 03:40 by the adopted route, and the first wave an hour later."""
    tochigi("""
        宇都宮> /report 指揮2 消火3(1)
        小山> /report 消火1
        栃木県> /order 福島県 進出拠点 福島西IC
        栃木県> /yes
        宇都宮> [経路案を採用]
        wait 40m
        宇都宮> /departed 統合
        wait 1h
        宇都宮> /departed 第一次
    """)
    return tochigi


def test_the_toll_certificate_has_the_plans_sentence_or_a_marked_space(on_the_road, tmp_path):
    (rows,) = sheets(on_the_road, "大磯> /form 証明書")
    assert (says(rows, "【証明文 未設定】"), says(rows, "証明し"), says(rows, "証明する")) == (
        True,
        False,
        False,
    )
    assert "証明文が未設定" in on_the_road("大磯> /form 証明書 xlsx").reply.text
    on_the_road.restart(
        edited(tmp_path, "kanagawa", '# toll_statement = ""', f'toll_statement = "{STATEMENT}"')
    )
    (rows,) = sheets(on_the_road, "大磯> /form 証明書")
    assert (rows.count([STATEMENT]), says(rows, "未設定")) == (2, False)
    assert "未設定" not in on_the_road("大磯> /form 証明書 xlsx").reply.text


@pytest.mark.parametrize(("length", "to_a_page"), [(0, [2]), (150, [2]), (300, [1, 1])])
def test_no_certificate_is_cut_by_the_end_of_a_page(on_the_road, tmp_path, length, to_a_page):
    setting = f'toll_statement = "{"文" * length}"'
    on_the_road.restart(edited(tmp_path, "kanagawa", '# toll_statement = ""', setting))
    pages = [
        page.extract_text() for page in PdfReader(files(on_the_road, "大磯> /form toll pdf")[".pdf"]).pages
    ]
    assert [page.count("発行番号") for page in pages] == [page.count("発行者") for page in pages] == to_a_page


def test_tochigis_forms_carry_its_own_numbers_and_answer_to_them(northward):
    for number, title in {
        "別記様式1": "栃木県緊急消防援助隊集結連絡",
        "別記様式2": "被災地被害状況等の報告",
        "別記様式3": "栃木県緊急消防援助隊の出動報告",
        "別紙第2": "公務従事車両証明書",
        "別紙第3": "緊急消防援助隊の出動に伴う高速自動車国道等の通行に係る報告",
    }.items():
        assert sheets(northward, f"小山> /form {number}")[0][:2] == [[number], [title]]
    words = ("1", "様式3", "別紙 3", "別記様式 ２", "被災地被害状況等の報告", "2-2", "別記様式2-2", "5")
    asked = [northward(f"小山> /form {word} xlsx").reply.data["form"] for word in words]
    assert asked == ["assembly", "departure", "passage", "taskforce", "taskforce", "2-2", "2-2", "5"]
    assert "別紙第3 通行報告" in northward("小山> /form").reply.text


def test_a_plans_number_never_takes_the_place_of_a_usual_name(on_the_road, tmp_path):
    plan = edited(tmp_path, "kanagawa", '"別紙第3"', '"別記様式5"')
    on_the_road("神奈川県> /close\n神奈川県> /yes")
    on_the_road.restart(plan)
    on_the_road("神奈川県> /open 地震 山梨県")
    assert on_the_road("大磯> /form 5 xlsx").reply.data["form"] == "5"


@pytest.mark.parametrize(
    ("old", "new", "mistake"),
    [
        ("passage =", "pasage =", r"plan.toml row \d+: forms.pasage: is not a known setting"),
        ("toll = { number", "toll = { numbr", "forms.toll.numbr: is not a known setting"),
        ('"別紙第2" }', '"別紙3" }', "toll and passage have the same number or title"),
    ],
)
def test_a_mistake_in_the_forms_table_is_named(tmp_path, old, new, mistake):
    with pytest.raises(PlanError, match=mistake):
        edited(tmp_path, "tochigi", old, new)


def test_kanagawas_unit_sheet_is_also_for_the_host_of_the_assembly_place(kanagawa):
    kanagawa("大磯> /report 消火1\n小田原> /report 消火2\n神奈川県> /order 静岡県\n神奈川県> /yes")
    kanagawa("小田原> /dispatched 消火2\n小田原> /crew 隊長 消防司令○○")
    for name in ("小田原", "第三ブロック"):
        (rows,) = sheets(kanagawa, f"厚木> /form 別紙第3 {name}")
        assert rows[:2] == [["別紙第3"], ["緊急消防援助隊出動部隊連絡票"]]
        assert (says(rows, "消防司令○○"), says(rows, "集結場所を管轄する消防本部")) == (True, True)
    for other in ("別紙第3 大磯", "別紙第3 箱根", "別紙第3 神奈川県", "別紙第4 小田原"):
        kanagawa.refused(f"厚木> /form {other}", "not_allowed")
    kanagawa.refused("大和> /form 別紙第3 小田原", "not_allowed")
    assert sheets(kanagawa, "小田原> /form 別紙第4")[0][0] == ["別紙第4"]


def test_a_host_gets_no_departure_report_where_the_plan_hands_it_none(northward):
    northward.refused("那須> /form 出動報告 小山", "not_allowed")


def test_the_task_forces_report_is_filled_from_its_notes(northward):
    stated = {
        "被災状況": "災害の種別・状況",
        "人的被害": "人的被害",
        "物的被害": "物的被害",
        "活動場所": "活動場所",
        "任務": "任務",
        "必要隊": "必要隊",
        "被災地本部": "本部名",
        "指揮本部": "指揮本部・連絡先",
        "現場指揮者": "現場指揮者・連絡先",
        "通信": "通信手段",
        "初期活動": "初期消火、救助及び\n救急活動",
        "航空支援": "航空消防活動の支援",
        "宿営": "施設名",
        "宿営担当": "担当消防本部・\n責任者・連絡先",
        "給油": "給油可能施設\n（名称、住所、TEL）",
    }
    northward("宇都宮> /info 統合 道路 段差あり\nwait 1h\n宇都宮> /onscene 統合")
    heard = northward("宇都宮> /info " + " ".join(f"{label} 第{n}報" for n, label in enumerate(stated)))
    told = heard.to("栃木県").saying("【現地情報】統合機動部隊から").only
    assert all(f"：第{n}報" in told.text for n in range(len(stated)))
    northward("宇都宮> /info 第一次 道路 渋滞")
    (rows,) = sheets(northward, "栃木県> /form 情報提供")
    for n, box in enumerate(stated.values()):
        assert after(rows, box) == [f"第{n}報（1月17日 5時40分）"]
    assert after(rows, "道路状況") + after(rows, "〃") == [
        "段差あり（1月17日 4時40分）",
        "渋滞（1月17日 5時40分 第一次編成陸上隊）",
    ]
    assert after(rows, "進出ルート") == ["那須高原SA →東北道→ 福島西IC"]


def test_the_passage_report_gives_each_certificates_roads_and_guesses_no_day(northward):
    def column():
        (rows,) = sheets(northward, "小山> /form 通行報告")
        return [row[1] for row in rows if len(row) == 4 and row[1]]

    (certificate,) = (row[1] for row in sheets(northward, "小山> /form 証明書")[0] if row[0] == "発行番号")
    known = ["小山市消防本部", certificate, "東北道", "那須高原SA〜福島西IC"]
    assert column() == [*known, "往路"]
    northward("wait 1h\n宇都宮> /atbase 第一次\nwait 1d\n宇都宮> /withdraw 第一次")
    assert column() == [*known, "1月17日", "往路"]
    northward("宇都宮> /route 第一次 福島西IC 宇都宮IC")
    assert column()[-3:] == ["東北道", "福島西IC〜宇都宮IC", "復路"]
    northward.refused("足利> /form 通行報告 小山", "not_allowed")


def test_remarks_and_radio_channels_are_on_the_forms_and_never_a_formula(peacetime):
    peacetime("""
        神奈川県> /open 地震 静岡県 備考 =1+1 原子力施設あり
        大磯> /report 消火1
        神奈川県> /order 静岡県 備考 チェーン携行
        神奈川県> /yes
    """)
    for name in ("2-2", "集結連絡", "出動報告", "5"):
        rows = sheets(peacetime, f"大磯> /form {name}")[0]
        assert after(rows, "備考（災害）") + after(rows, "備考（命令）") == [
            "=1+1 原子力施設あり",
            "チェーン携行",
        ]
    assert after(sheets(peacetime, "横浜> /form 集結")[0], "無線") == ["各隊間：主運用波6\n本部間：統制波1"]
    page = load_workbook(files(peacetime, "大磯> /form 5 xlsx")[".xlsx"]).worksheets[0]
    assert {cell.data_type for row in page.iter_rows() for cell in row if "=1" in str(cell.value)} == {"s"}
