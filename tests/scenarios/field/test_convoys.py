import pytest

from tests.support.marks import on_both_databases

DAILY = "横浜> /daily 火災1件 救助2件3人 救急4件3人 重傷1"


def test_each_convoy_has_its_leader_members_deadline_and_counts(on_the_road):
    convoys = on_the_road.convoys()
    assert {name: (c["leader"], c["by_kind"], c["deadline"][11:16]) for name, c in convoys.items()} == {
        "統合機動部隊": ("横浜市消防局", {"fire": 2, "rescue": 1}, "04:00"),
        "第一ブロック": ("横浜市消防局", {"command": 1, "fire": 5, "rescue": 2, "ambulance": 1}, "05:00"),
        "第二ブロック": ("川崎市消防局", {"fire": 4}, "05:00"),
    }
    assert list(convoys["第一ブロック"]["members"]) == ["横浜市消防局", "大磯町消防本部"]


def test_tochigis_waves_and_nbc_force(tochigi):
    heard = tochigi("""
        宇都宮> /report 消火3(1) 後方支援2
        小山> /report NBC 特殊災害1
        栃木県> /order 福島県
        栃木県> /yes
        栃木県> /order 福島県 NBC
        栃木県> /yes
    """)
    assert {name: (c["by_kind"], c["deadline"][11:16]) for name, c in tochigi.convoys().items()} == {
        "統合機動部隊": ({"fire": 1}, "04:00"),
        "第一次編成陸上隊": ({"fire": 2}, "05:00"),
        "第二次編成陸上隊": ({"logistics": 2}, "06:00"),
        "小山NBC災害即応部隊": ({"hazmat": 1}, "03:30"),
    }
    assert "計画の標準編成" in heard.to("宇都宮").saying("【部隊の編成】")[0].text
    assert tochigi("小山> [出発]").reply.data["convoys"][0]["state"] == "departed"


def test_a_milestone_is_one_tap_and_reaches_headquarters_and_members(on_the_road):
    assert on_the_road("川崎> [集結完了]").of("notice").recipients == ["横浜", "神奈川県"]
    on_the_road.refused("川崎> [集結完了]", "already_reached")
    heard = on_the_road("横浜> /departed 第一 3:20")
    assert heard.of("notice").recipients == ["大磯", "神奈川県"]
    assert on_the_road.convoys()["第一ブロック"]["milestones"] == {"departed": "2026-01-17T03:20:00+09:00"}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("大磯> /departed 第一", "not_allowed"),
        ("川崎> /atbase 統合", "not_allowed"),
        ("横浜> /atbase 統合 3:10", "out_of_sequence"),
        ("横浜> /atbase 統合 4:30", "time_ahead"),
        ("横浜> /assembled 統合", "milestone_needs_time"),
        ("横浜> /departed 第九ブロック", "unknown_convoy"),
        ("神奈川県> /assembled", "which_convoy"),
        ("川崎> /passed 厚木IC", "not_departed"),
        ("川崎> /departed 取消", "not_reached"),
        ("横浜> /passed 厚木IC 足柄SA", "passed_usage"),
        ("大磯> /late", "late_usage"),
        ("二宮> /late 20分", "not_assembling"),
        ("横浜> /info", "info_usage"),
        ("横浜> /info 道路", "empty_field"),
        ("大磯> /crew", "crew_usage"),
        ("二宮> /home", "nobody_out"),
        ("神奈川県> /home", "name_the_department"),
        ("横浜> /daily 火災1件", "which_day"),
    ],
)
def test_an_unclear_or_unentitled_report_records_nothing(on_the_road, line, cause):
    on_the_road.refused(line, cause)


def test_a_wrong_milestone_is_taken_back(on_the_road):
    assert on_the_road("横浜> /departed 統合 取消").to("神奈川県").saying("取り消しました")
    assert on_the_road.convoys()["統合機動部隊"]["state"] == "forming"


@on_both_databases
def test_an_overdue_convoy_is_chased_and_then_raised_across_a_restart(on_the_road):
    on_the_road("横浜> /assembled 第一\n横浜> /departed 第一")
    on_the_road.restart()
    assert not on_the_road("wait 104m").saying("【報告待ち】")
    assert on_the_road("wait 1m").of("reminder").recipients == ["川崎"]
    assert on_the_road("wait 10m").of("escalation").recipients == ["横浜", "神奈川県"]


def test_saying_it_is_late_moves_the_chase(on_the_road):
    assert on_the_road("横浜> /late 統合 8:00 渋滞").to("神奈川県").saying("渋滞")
    assert on_the_road.convoys()["統合機動部隊"]["expected"] == "2026-01-17T08:00:00+09:00"
    assert not on_the_road("wait 4h 44m").of("reminder").saying("統合機動部隊")
    assert on_the_road("wait 1m").of("reminder").saying("統合機動部隊")


def test_a_late_department_is_told_to_its_convoys_leader(on_the_road):
    assert "05:20" in on_the_road("大磯> /late 20分").to("横浜").only.text
    assert "大磯 遅延" in on_the_road("横浜> /convoy").reply.text


def test_the_task_forces_notes_reach_those_who_follow(on_the_road):
    heard = on_the_road("横浜> /info 道路 段差あり 給油 足柄SA可")
    assert heard.to("川崎").only.data["fuel"] == "足柄SA可"


def test_another_department_can_be_made_leader(on_the_road):
    assert on_the_road("横浜> /convoy 第一 隊長 大磯").to("大磯").saying("【部隊の編成】")
    assert on_the_road("大磯> /assembled").reply.data["convoys"][0]["name"] == "第一ブロック"


def test_a_new_destination_sends_a_convoy_on_from_where_it_is(on_the_road):
    heard = on_the_road("横浜> /passed 足柄SA\n神奈川県> /order 山梨県\n神奈川県> /yes")
    assert heard.saying("【出動先の変更】").only.data["name"] == "統合機動部隊"
    task_force = on_the_road.convoys()["統合機動部隊"]
    assert (task_force["state"], task_force["route"][:4], task_force["proposed"]) == (
        "departed",
        "足柄SA",
        True,
    )


def test_the_task_force_joins_when_the_battalion_arrives(at_work):
    assert [convoy["state"] for convoy in at_work.convoys().values()] == ["joined", "started", "started"]


def test_reinforcement_and_rotation_count_no_unit_twice(at_work):
    at_work("二宮> /report 救急2\n神奈川県> /order 静岡県\n神奈川県> /yes\n二宮> /dispatched 救急2")
    at_work("大磯> /rotate 8名")
    assert at_work("大磯> /rotate 9名").reply.data["rotation"] == 1
    convoys = at_work.convoys()
    assert convoys["増援隊1"]["by_kind"] == {"ambulance": 2}
    assert sum(n for c in convoys.values() for n in c["dispatched"].values()) == 18
    assert at_work.status()["dispatched"]["units"] == 18


def test_tochigis_crews_are_reminded_a_day_before_their_third(tochigi):
    tochigi("小山> /report 消火1\n栃木県> /order 福島県\n栃木県> /yes\n小山> /dispatched 消火1")
    assert not tochigi("wait 47h").saying("【交替の準備】")
    assert tochigi("wait 1h").saying("【交替の準備】").recipients == ["宇都宮", "小山"]
    assert tochigi("wait 1d\n小山> /rotate").reply.data["next"] == "2026-01-23T03:00:00+09:00"


def test_the_daily_report_is_asked_for_each_day_and_raised_if_missing(at_work):
    assert at_work("wait 10h").saying("【日報】").only.to == "横浜"
    assert at_work("wait 1h").saying("日報が届いていません").recipients == ["横浜", "神奈川県"]
    assert not at_work(f"wait 22h\n{DAILY} 本日\nwait 3h").of("reminder")


def test_a_daily_report_replaces_that_days_and_adds_to_the_others(at_work):
    at_work(f"{DAILY}\nwait 1d\n{DAILY}")
    total = at_work("横浜> /daily 昨日 救助1件1人").reply.data["total"]
    assert total == {
        "fires": 1,
        "rescues": 3,
        "rescued": 4,
        "calls": 4,
        "carried": 3,
        "serious": 1,
        "other": 2,
    }


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("救助2", "daily_usage"),
        ("火災1件 火災2件", "figure_twice"),
        ("救急1件 不搬送2件", "more_than_calls"),
        ("救急2件1人 軽傷2", "more_than_carried"),
        ("1/16 火災1件", "bad_day"),
    ],
)
def test_a_daily_figure_is_never_guessed(at_work, typed, cause):
    at_work.refused(f"横浜> /daily {typed}", cause)


def test_from_withdrawal_to_the_last_department_home(at_work):
    assert "ホース1本" in at_work("横浜> /withdraw 負傷 なし 損傷 ホース1本").to("神奈川県").only.text
    at_work("大磯> [帰署した]")
    at_work.refused("大磯> [帰署した]", "already_home")
    warning = at_work("神奈川県> /close").reply
    assert (warning.data["still_out"], "14隊が出動したまま" in warning.text) == (
        ["横浜市消防局", "川崎市消防局"],
        True,
    )
    assert not at_work("横浜> /home").saying("全隊が帰署")
    assert at_work("川崎> /home").to("神奈川県").saying("全隊が帰署しました")
    assert {convoy["state"] for convoy in at_work.convoys().values()} == {"home"}
    assert not at_work("wait 2d").of("reminder")
    assert at_work("川崎> /home 取消").reply.data["still_out"] == ["川崎市消防局"]


def test_a_late_daily_report_is_not_taken_for_the_next_days(at_work):
    at_work("wait 1d")
    at_work.refused(DAILY, "which_day")
    at_work(f"{DAILY} 昨日")
    assert at_work(DAILY).reply.data["total"]["rescued"] == 6


def test_a_line_added_to_a_daily_report_keeps_its_figures(at_work):
    assert at_work(f"{DAILY}\n横浜> /daily 宿営 運動公園").reply.data["total"]["rescued"] == 3
    assert at_work("横浜> /daily なし").reply.data["total"]["rescued"] == 0


def test_units_sent_without_an_order_are_put_in_nobodys_convoy(on_the_road):
    before = on_the_road.convoys()
    on_the_road("藤沢> /dispatched 消火2")
    assert on_the_road.convoys() == before


def test_as_ordered_keeps_the_people_reported_for_exactly_those_units(kanagawa):
    kanagawa("大磯> /report 消火2(1)隊10名\n二宮> /report 救急2隊6名")
    kanagawa("神奈川県> /order 静岡県 消火2 救急1\n神奈川県> /yes")
    assert kanagawa("大磯> [了解]\n大磯> [命令どおり]").reply.data["people"] == 10
    assert kanagawa("二宮> /dispatched 命令どおり").reply.data["people"] is None


def test_off_its_route_a_convoy_has_no_arrival_time(on_the_road):
    assert on_the_road("横浜> /passed 談合坂SA").reply.data["convoys"][0]["expected"] is None
