"""Form 5 and the daily report: when the commander left, whose figures are whose, and the air units."""

import pytest

from tests.support.forms import after, says, sheets

ORDER = "神奈川県> /order 静岡県\n神奈川県> /yes"
ONLY_DEPARTURE = "\n（集結場所の出発時刻）"


def left(drill):
    """The battalion's and the task force's time, which forms 5 and 2-2 must agree on."""
    times = after(sheets(drill, "神奈川県> /form 5")[0], "出動日時")
    assert after(sheets(drill, "神奈川県> /form 2-2")[0], "出動時間※1") == times
    return times


def test_form_5_gives_the_time_at_which_the_commander_left_home(kanagawa):
    kanagawa(f"""
        横浜> /report 消火6(2) 航空1
        大磯> /report 消火1
        {ORDER}
        wait 5m
        大磯> /dispatched 消火1
        横浜> /dispatched 航空1
        wait 15m
        横浜> /dispatched 追加 消火2 3:15
        wait 20m
        横浜> /departed 統合
        横浜> /dispatched 追加 消火4
        wait 1h
        横浜> /departed 大隊
    """)
    assert left(kanagawa) == ["1月17日 3時40分", "1月17日 3時15分"]
    kanagawa("横浜> /dispatched 消火6 航空1 3:45")
    assert left(kanagawa)[0] == "1月17日 3時45分"


def test_a_time_that_is_only_the_departure_from_the_assembly_place_says_so(kanagawa):
    kanagawa(f"横浜> /report 消火2\n{ORDER}\nwait 1h\n横浜> /departed 大隊")
    assert left(kanagawa) == ["1月17日 4時00分" + ONLY_DEPARTURE, None]
    kanagawa("wait 1h\n横浜> /dispatched 消火2")
    assert left(kanagawa)[0] == "1月17日 4時00分" + ONLY_DEPARTURE
    kanagawa("横浜> /dispatched 消火2 3:20")
    assert left(kanagawa)[0] == "1月17日 3時20分"
    kanagawa("横浜> /dispatched 取消")
    assert left(kanagawa)[0] == "1月17日 4時00分" + ONLY_DEPARTURE


def test_the_times_are_the_deputys_when_the_representative_sends_nothing(kanagawa):
    def earliest():
        return after(sheets(kanagawa, "神奈川県> /form 2-2")[0], "最も早く出動できる時間※1")[0]

    kanagawa("横浜> /report なし\n川崎> /report 消火2 3:45\n大磯> /report 消火3 3:10")
    assert earliest() == "1月17日 3時45分"
    kanagawa(f"{ORDER}\nwait 10m\n大磯> /dispatched 消火3\nwait 40m\n川崎> /dispatched 消火2")
    assert (earliest(), left(kanagawa)[0]) == ("1月17日 3時45分", "1月17日 3時50分")


def test_form_2_2_of_a_later_wave_has_that_waves_time(at_work):
    at_work(f"wait 2d\n神奈川県> /relief\n横浜> /report 消火1\n{ORDER}\n横浜> /dispatched 消火1")
    assert after(sheets(at_work, "神奈川県> /form 2-2")[0], "出動時間※1") == ["1月19日 8時00分", None]
    assert after(sheets(at_work, "神奈川県> /form 5")[0], "出動日時")[0] == "1月17日 3時30分"


def test_a_departments_own_form_5_has_none_of_the_battalions_figures(at_work):
    at_work("""
        大磯> /dispatched 消火1隊5名 救急1隊3名 3:20
        横浜> /daily 救助2件3人 救急4件4人 負傷 打撲1名
        wait 1h
        大磯> /home
        wait 1h
        横浜> /withdraw 全隊 損傷 ホース1本
    """)
    (own,) = sheets(at_work, "大磯> /form 5")
    assert [after(own, box)[0] for box in ("消防本部", "出動日時", "活動開始日時", "被災地引揚げ日時")] == [
        "大磯町消防本部",
        "1月17日 3時20分",
        "1月17日 8時00分",
        None,
    ]
    assert after(own, "延べ") == [2, 8, "消火1 救急1", 0]
    assert {cell for row in own if row[0] in ("計", "陸上") for cell in row[1:]} == {None}
    assert [says(own, words) for words in ("打撲", "ホース", "【速報", "各本部で記入")] == [False] * 3 + [
        True
    ]
    assert sheets(at_work, "神奈川県> /form 5 大磯") == [own]
    assert after(sheets(at_work, "川崎> /form 5")[0], "消防本部") == ["川崎市消防局"]
    for headquarters in ("神奈川県", "横浜"):
        (whole,) = sheets(at_work, f"{headquarters}> /form 5")
        assert (after(whole, "計")[1], after(whole, "延べ")[0], says(whole, "打撲")) == (3, 16, True)


def test_a_department_under_a_single_figure_is_not_given_that_figure(kanagawa):
    kanagawa(f"厚木> /report 県央地区 消火5\n{ORDER}\n厚木> /dispatched 県央地区 消火5\nwait 10m")
    kanagawa("大和> /dispatched 消火1\n神奈川県> /departed 第三ブロック")
    (went,), (stayed,) = (sheets(kanagawa, f"{name}> /form 5") for name in ("大和", "座間"))
    assert (after(went, "出動日時")[0], says(went, "延べ"), says(went, "一括報告")) == (
        "1月17日 3時10分",
        False,
        True,
    )
    assert after(stayed, "出動日時") == [None, None]


def test_a_force_of_one_department_has_its_daily_figures_on_that_departments_form(kanagawa):
    kanagawa("""
        川崎> /report NBC 特殊災害2
        神奈川県> /order 静岡県 NBC
        神奈川県> /yes
        川崎> /departed
        wait 4h
        川崎> /onscene
        川崎> /daily 救助1件2人
    """)
    (rows,) = sheets(kanagawa, "川崎> /form 5")
    assert (after(rows, "出動日時")[0], after(rows, "計")[1]) == ("1月17日 3時00分", 2)


def test_air_units_are_in_section_2_and_not_in_section_1(kanagawa):
    kanagawa(f"""
        横浜> /report 消火2 航空1 指揮支援1
        {ORDER}
        wait 10m
        横浜> /departed 横浜航空部隊
        wait 1h
        横浜> /started 横浜航空部隊
        横浜> /dispatched 命令どおり
        wait 3h
        横浜> /daily 横浜航空部隊 救助1件2人
    """)
    battalion, support = sheets(kanagawa, "神奈川県> /form 5")

    def column(label):
        return [row[1] for row in battalion if row[0] == label]

    assert column("航空隊名") == ["横浜航空部隊（航空1）"]
    assert column("出動日時") == ["1月17日 4時10分", "1月17日 3時10分"]
    assert column("活動開始日時") == [None, "1月17日 4時10分"]
    assert [row[2] for row in battalion if row[0] == "計"] == [None, 2]
    assert (after(battalion, "延べ")[2], after(support, "延べ")[2]) == ("消火2 航空1", "指揮支援1")


def test_the_daily_report_has_its_camp_its_reporter_and_tomorrows_plan(at_work):
    heard = at_work(
        "横浜> /daily 活動種別 救助 内容 検索(警察と合同) 宿営 草薙 所在地 駿河区 翌日 検索 翌日時間 7:00から"
        " 翌日場所 興津 翌日隊数12 翌日隊員数 50名 救助2件3人 報告者 消防司令○○ 連絡先 内線12"
    )
    assert "報告者：消防司令○○" in heard.reply.text
    (rows,) = sheets(at_work, "横浜> /form 日報")
    assert after(rows, "宿営場所") == ["名称", "草薙", "所在地", "駿河区"]
    assert after(rows, "報告者") == ["消防本部", "横浜市消防局", "氏名", "消防司令○○"]
    assert [None, "TEL", "内線12"] in rows
    assert after(rows, "活動時間") == ["7:00から", "活動場所", "興津"]
    assert after(rows, "活動規模") == ["隊数", 12, "隊員数", 50]
    assert (after(rows, "救助")[2], after(rows, "件数")[1]) == ("検索(警察と合同)", 2)


def test_a_day_that_names_no_camp_shows_the_last_one_with_its_date(at_work):
    at_work("横浜> /daily 活動なし\nwait 1d\n横浜> /daily 本日 活動なし 宿営 草薙")
    at_work("wait 1d\n横浜> /daily 本日 活動なし")
    camps = [after(sheets(at_work, f"横浜> /form 日報 1/{day}")[0], "宿営場所")[1] for day in (17, 19)]
    assert camps == [None, "草薙（1月18日の報告）"]


@pytest.mark.parametrize("words", ["翌日隊員数 救助10名", "翌日隊数 5〜6", "翌日隊数 5 程度"])
def test_tomorrows_strength_is_a_plain_number(at_work, words):
    at_work.refused(f"横浜> /daily 火災1件 {words}", "daily_usage")
