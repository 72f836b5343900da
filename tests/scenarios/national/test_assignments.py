"""The Nankai Trough action plan, as the agency and the prefectures meet it."""

from collections import Counter

import pytest

from bot.forms.catalogue import forms_of
from bot.plan.load import load_plan

PLAN = load_plan("national")
PARTS = PLAN.criteria.edition.action_plan("nankai").parts
SENDERS = [name for name, part in PARTS.items() if part.role != "receiving"]
TEN = {"静岡県", "愛知県", "三重県", "和歌山県", "徳島県", "香川県", "愛媛県", "高知県", "大分県", "宮崎県"}


def issue(drill, command):
    drill(f"消防庁> {command}")
    return drill("消防庁> /yes")


def bound(drill):
    return {name: to["units"] for name, to in drill.status()["by_destination"].items() if to["from"]}


def test_each_prefecture_is_told_its_role(start_drill):
    calls = start_drill("national")("消防庁> /open 南海トラフ地震 訓練").of("request")
    roles = {call.to: call.data["role"] for call in calls if call.to in PARTS}
    assert Counter(roles.values()) == {"receiving": 10, "at_once": 18, "after_check": 19}
    assert {call.to for call in calls.saying("□ 消防応援活動調整本部を設置、県内の消防本部へ連絡")} == TEN
    assert "03:30までに：統括指揮支援隊・指揮支援隊・航空小隊" in calls.to("茨城県").only.text
    assert "統合機動部隊は編成しません" in calls.to("沖縄県").only.text
    assert len(calls) == 47 + 23 + 12
    assert all(call.text.startswith("【訓練】") for call in calls)


def test_the_registered_strength_totals_5100_and_the_shikoku_pattern_sends_574_to_kochi(nankai):
    nankai("\n".join(f"{name}> /report 登録どおり" for name in SENDERS))
    assert (nankai.status()["available"]["units"], nankai.status()["missing"]) == (5100, [])
    assert nankai("消防庁> /pattern 四国").of("order") == []
    heard = nankai("消防庁> /yes")
    orders = heard.of("order")
    assert len(orders) == 17
    niigata = orders.to("新潟県").only
    assert (niigata.data["destination"], niigata.data["wide_area_base"]) == ("高知県", "養老SA(上り)")
    assert (sum(niigata.data["by_kind"].values()), niigata.data["basis"]) == (160, "instruction")
    assert niigata.data["proposed_routes"][0]["roads"][-1] == "高知道"
    assert "東名" in orders.to("群馬県").only.data["proposed_routes"][0]["roads"]  # to pass 足柄SA
    assert heard.to("高知県").saying("【応援の通知】").only.data["incoming"]["units"] == 574
    nankai.restart()
    assert bound(nankai)["高知県"] == 574
    assert nankai.status()["unassigned"]["units"] == 5100 - sum(bound(nankai).values()) == 3383


@pytest.mark.parametrize("pattern", ["中部", "近畿", "四国", "九州"])
def test_each_pattern_orders_the_17_by_way_of_their_bases_before_any_count(nankai, pattern):
    orders = issue(nankai, f"/pattern {pattern}").of("order")
    assert {o.to: o.data["destination"] for o in orders} == {
        name: part.destinations[pattern] for name, part in PARTS.items() if part.destinations
    }
    assert len(orders.saying("出動可能な全隊です。隊数は")) == 17
    assert len(orders.saying("経路案")) == 16  # Tochigi's is in its own order
    nankai("青森県> /report 消火40 航空1")
    assert (bound(nankai)["静岡県"], nankai.status()["unassigned"]["by_kind"]) == (40, {"air": 1})


def test_departments_roll_all_the_way_up_and_a_prefectures_figure_stands_in_their_place(nankai):
    nankai("大磯> /report 消火1\n栃木> /report 救急2\n青森> /report 消火4\n消防庁> /report 二宮 救助1")
    assert nankai.total() == {"fire": 5, "ambulance": 2, "rescue": 1}
    assert nankai("wait 1m").to("消防庁").of("summary").only.data["available"]["units"] == 8
    assert "平塚市消防本部" in nankai.status()["missing"]
    nankai("神奈川県> /report 消火10 その他2")
    assert nankai.total() == {"fire": 14, "ambulance": 2, "other": 2}
    assert "平塚市消防本部" not in nankai.status()["missing"]
    nankai("神奈川県> /confirm\n消防庁> /confirm")
    assert (nankai.status()["confirmed"], nankai.total("神奈川県")) == (True, {"fire": 1, "rescue": 1})
    nankai("宇都宮> /report 消火1")
    assert not nankai.status()["confirmed"]


def test_a_refused_command_in_one_tier_leaves_the_others_whole(nankai):
    nankai("大磯> /report 消火1\n東京都> /report 航空2")
    issue(nankai, "/assign 東京 高知 航空")
    nankai.refused("消防庁> /retain 東京都 1", "helicopters_assigned")  # recorded, then rolled back
    nankai("大磯> /report 消火3")
    assert (nankai.total(), nankai.status()["retained"]) == ({"fire": 3, "air": 2}, {})


def test_the_silent_are_chased_by_their_own_tier_and_the_receiving_are_not(nankai):
    nankai("青森> /report 航空1\n宇都宮> /report 消火1")
    reminded = set(nankai("wait 10m").of("reminder").recipients)
    assert {"岩手県", "大磯"} <= reminded
    assert reminded.isdisjoint({*TEN, "青森県", "宇都宮", "神奈川県"})
    late = nankai("wait 20m").to("消防庁").of("escalation").only.data["missing"]
    assert set(late) == set(SENDERS) - {"青森県"}
    assert "大隊の報告待ち：青森県" in nankai("消防庁> /status").reply.text


def test_a_national_order_comes_down_through_the_prefectures_own_order_and_assembly(nankai):
    nankai("宇都宮> /report 消火3(1) 航空1\n足利> /report 救急2")
    heard = issue(nankai, "/pattern 近畿")
    assert heard.to("足利") == []
    assert heard.to("栃木県").saying("【命令案】").only.data["by_kind"] == {"fire": 3, "ambulance": 2}
    assert "県内の命令待ち" in nankai("和歌山県> /status").reply.text
    order = nankai("栃木県> /ack\n栃木県> /yes").to("足利").of("order").only.data
    assert (order["destination"], order["assembly"][0]["place"]) == ("和歌山県", "道の駅みかも")
    assert "栃木県" not in nankai.status()["unacknowledged"]
    assert nankai("宇都宮> /assemble 第一次 5:30").to("足利").saying("【集結の決定】")
    moved = nankai("宇都宮> /departed 統合").saying("【出発】栃木県 統合機動部隊")
    assert moved.recipients == ["和歌山県", "消防庁"]
    assert nankai.status("和歌山県")["incoming"]["from"][0]["arrival"]
    assert issue(nankai, "/assign 栃木 高知 航空").to("宇都宮").saying("航空小隊 1隊は高知県へ")

    issue(nankai, "/assign 栃木 愛知")
    assert nankai("栃木県> /yes").saying("【出動先の変更】統合機動部隊は愛知県へ")
    assert issue(nankai, "/assign 栃木 引揚げ").to("栃木県").saying("県内への命令は残っています")
    assert nankai("栃木県> /standdown\n栃木県> /yes").saying("【命令の取消】").recipients == [
        "宇都宮",
        "足利",
    ]
    nankai("足利> /ack\n足利> /report 救急1")


def test_the_proposal_follows_priority_need_and_distance_and_keeps_helicopters_behind(nankai):
    nankai("""
        東京都> /report 統括指揮支援1 指揮支援1 航空3 消火100 水上1
        熊本県> /report 消火50
        静岡県> /report 消火9
        静岡県> /need 100隊
        宮崎県> /need 50隊
        大分県> [応援は不要]
        消防庁> /retain 東京都 1
    """)
    assert list(nankai("wait 1m").saying("応援先の決定待ち").only.data["unassigned"]) == [
        *("chief_command_support", "air", "command_support", "battalion")
    ]
    orders = issue(nankai, "/assign").of("order")
    assert [(o.to, o.data["by_kind"], o.data["destination"]) for o in orders.to("東京都")] == [
        ("東京都", {"chief_command_support": 1}, "静岡県"),
        ("東京都", {"air": 1}, "静岡県"),
        ("東京都", {"air": 1}, "宮崎県"),
        ("東京都", {"command_support": 1}, "静岡県"),
        ("東京都", {"fire": 100}, "静岡県"),
    ]
    assert orders.to("熊本県").only.data["destination"] == "宮崎県"
    assert nankai.status()["unassigned"]["from"] == {"東京都": {"water": 1}, "静岡県": {"fire": 9}}
    nankai.refused("消防庁> /assign", "nothing_to_propose")
    nankai.refused("消防庁> /assign 東京 高知 航空3", "not_offered")


def test_a_battalion_whose_destination_needs_no_help_heads_for_its_wide_area_base(nankai):
    nankai("佐賀県> /report 消火5\n消防庁> /pattern 四国\n大分県> /need なし")
    nankai.refused("消防庁> /yes", "shown_again")
    nankai("消防庁> /pattern 四国")
    assert nankai("消防庁> /yes").to("佐賀県").only.data["destination"] == "別府湾SA(下り)"
    assert nankai.status()["unassigned"]["units"] == 5
    nankai("佐賀県> /departed\nwait 2h\n佐賀県> /atbase")
    assert "別府湾SA →" in issue(nankai, "/assign 佐賀 宮崎").saying("【出動先の変更】").only.text


def test_an_unacknowledged_assignment_is_repeated_and_then_raised(nankai):
    issue(nankai, "/order 茨城県 千葉県 静岡県 進出拠点 浜松SA")
    nankai("千葉県> [了解]")
    repeated = nankai("wait 5m").saying("【再送・了解待ち】").only
    assert (repeated.to, "進出拠点：浜松SA" in repeated.text) == ("茨城県", True)
    assert nankai("wait 5m").to("消防庁").saying("【要電話】").only.data["phone"] == ["茨城県"]


def test_the_button_for_one_contingent_keeps_those_that_have_left(nankai):
    nankai("東京都> /report 航空1 消火10")
    issue(nankai, "/assign 東京 静岡 全隊")
    nankai("東京都> /dispatched 航空1\n東京都> /ack\n東京都> [命令どおり10隊]")
    assert nankai.total(stage="dispatched") == {"air": 1, "fire": 10}
    assert nankai.convoys()["東京都大隊"]["dispatched"] == {"fire": 10}


def test_units_on_the_road_are_redirected_and_those_at_work_are_moved_or_called_home(nankai):
    nankai("埼玉県> /report 消火10\n青森県> /report 消火5")
    issue(nankai, "/pattern 中部")
    nankai("埼玉県> /departed\n青森県> /departed\nwait 4h\n埼玉県> /onscene\n青森県> /passed 郡山IC")
    heard = issue(nankai, "/assign 埼玉 青森 高知")
    assert "静岡IC →" in heard.saying("【部隊移動】埼玉県大隊は高知県へ").only.text
    assert "郡山IC(東北道) →" in heard.saying("【出動先の変更】青森県大隊").only.text
    assert heard.to("静岡県").saying("⚠埼玉県 大隊の応援はなくなりました")
    assert bound(nankai)["高知県"] == 15
    assert issue(nankai, "/assign 埼玉 引揚げ").to("埼玉県").of("order").only.data["by_kind"] == {}
    nankai.refused("消防庁> /assign", "nothing_to_propose")
    nankai("埼玉県> /ack\n埼玉県> /withdraw\n埼玉県> /home")
    assert nankai.status()["still_out"] == ["青森県"]


def test_a_battalion_that_needs_a_ferry_gets_its_route_and_arrival_from_the_port(nankai):
    order = issue(nankai, "/assign 北海道 愛知").to("北海道").only
    assert ("フェリーを確保したら" in order.text, order.data["proposed_routes"]) == (True, [])
    assert len(nankai.refused("北海道> /ferry 小樽", "which_ferry").data["buttons"]) == 2
    heard = nankai("北海道> /ferry 苫小牧 名古屋 19:00")
    assert (heard.reply.data["lands"], heard.of("notice").recipients) == (
        "2026-01-19T11:00:00+09:00",
        ["愛知県", "消防庁"],
    )
    nankai("北海道> /departed")
    assert nankai.convoys()["北海道大隊"]["expected"].startswith("2026-01-19T11:")


def test_the_hold_keeps_ground_units_home_until_the_full_hour_after_168_hours(nankai):
    nankai("宮崎県> /report 消火5 航空1\n宮崎県> /need なし\nwait 1h")
    heard = nankai("消防庁> /hold 2:55")
    assert (set(heard.of("notice").recipients), heard.reply.data["held_until"]) == (
        TEN,
        "2026-01-24T03:00:00+09:00",
    )
    nankai.refused("消防庁> /assign 宮崎 静岡", "held")
    assert issue(nankai, "/assign").of("order").shares == {"宮崎県": {"air": 1}}
    nankai.restart()
    assert nankai("wait 166h59m").saying("【待機の終了】") == []
    assert set(nankai("wait 1m").saying("【待機の終了】").recipients) == {*TEN, "消防庁"}
    assert issue(nankai, "/assign 宮崎 静岡").of("order").shares == {"宮崎県": {"fire": 5}}


def test_a_hold_can_be_lifted_early(nankai):
    assert len(nankai("消防庁> /hold\n消防庁> /hold 解除").of("reminder").saying("【待機の解除】")) == 10
    assert nankai("wait 8d").saying("【待機の終了】") == []


def test_ambulances_for_an_air_hub_are_asked_of_its_prefecture_and_kept_out_of_the_totals(nankai):
    nankai("岩手県> /report 救急9")
    nankai.refused("岩手県> /ambulance 花巻空港 3", "hub_not_asked")
    nankai.refused("消防庁> /ambulance 空港 3", "which_hub")
    assert issue(nankai, "/ambulance 花巻 5台").of("order").shares == {"岩手県": {"ambulance": 5}}
    assert nankai("岩手県> /ambulance 花巻空港 3").to("消防庁").saying("2隊 不足")
    assert (bound(nankai), nankai.status()["unassigned"]["units"], nankai.status()["ordered"]["units"]) == (
        {},
        9,
        0,
    )
    assert issue(nankai, "/ambulance 花巻 取消").saying("【取消・引揚げ】").recipients == ["岩手県"]


def test_a_closure_and_the_end_reach_every_tier(nankai):
    nankai("宇都宮> /report 消火1")
    issue(nankai, "/pattern 中部")
    nankai("栃木県> /yes")
    warned = nankai("消防庁> /closure 東名 厚木 大井松田").of("escalation").recipients
    assert {"青森県", "宇都宮"} <= set(warned)
    assert len(issue(nankai, "/standdown").saying("【解除】出動準備")) == 48 + 23 + 12
    assert len(issue(nankai, "/close").saying("【終了】この災害")) == 47 + 23 + 12
    nankai.refused("大磯> /report 消火1", "no_incident")


def test_without_an_action_plan_the_stricken_prefecture_receives_and_orders_are_requests(start_drill):
    drill = start_drill("national")
    assert drill("消防庁> /open 地震 石川県").saying("【受援準備】").recipients == ["石川県"]
    drill("富山県> /report 消火3")
    drill.refused("消防庁> /pattern 中部", "no_action_plan")
    order = issue(drill, "/assign").of("order").only.data
    assert (order["destination"], order["basis"], order["wide_area_base"]) == ("石川県", "request", None)


def test_applying_the_plan_to_a_running_quake_gives_the_roles_and_keeps_the_reports(start_drill):
    drill = start_drill("national")
    drill("消防庁> /open 地震 静岡県\n青森県> /report 消火3")
    assert drill("消防庁> /open 南海トラフ").to("高知県").saying("【受援準備】")
    assert drill.total() == {"fire": 3}
    drill.refused("消防庁> /open 南海トラフ", "already_open")
    drill.refused("消防庁> /open 地震 高知県", "already_open")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("消防庁> /assign 高知", "assign_usage"),
        ("消防庁> /assign 茨城 高地", "assign_usage"),
        ("消防庁> /assign 茨城 高知 消火5", "assign_usage"),
        ("消防庁> /assign 高知 高知", "sent_to_itself"),
        ("消防庁> /assign 北海道 広域進出拠点", "no_wide_area_base"),
        ("消防庁> /pattern 関東", "pattern_usage"),
        ("消防庁> /report 消火1", "whose_report"),
        ("消防庁> /assemble 5:00", "other_plan"),
        ("高知県> /need 救急30", "need_usage"),
        ("神奈川県> /standdown", "agency_stands_down"),
        ("大磯> /base 存在しない", "base_usage"),
    ],
)
def test_what_is_unclear_is_refused(nankai, line, cause):
    nankai.refused(line, cause)


def test_every_form_can_be_made_at_both_tiers(nankai):
    nankai("宇都宮> /report 消火1 備考 ボート\n青森県> /report 消火2 その他1")
    issue(nankai, "/pattern 中部")
    nankai("栃木県> /yes\n宇都宮> /dispatched 消火1\n青森県> /dispatched 消火2\n青森県> /onscene")
    nankai("青森県> /daily 本日 火災1件")
    causes = {
        (who, form.key): nankai.play(f"{who}> /form {form.key} xlsx").reply.data.get("cause")
        for who in ("消防庁", "青森県", "栃木県")
        for form in forms_of(nankai.plan.mounted[0])
    }
    assert "fault" not in causes.values()
    assert [causes[who, "2-2"] for who in ("消防庁", "青森県", "栃木県")] == [None] * 3
