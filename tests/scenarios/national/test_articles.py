"""The duties of the Nankai Trough action plan that no other scenario shows, most of them prompts."""

import pytest

from tests.support.telegrams import quake, saved, tsunami


def issue(drill, words):
    return drill(f"消防庁> /assign {words}\n消防庁> /yes")


def prompts(heard, to):
    return "\n".join(line for each in heard.to(to) for line in each.text.splitlines() if line.startswith("☐"))


@pytest.mark.parametrize(
    ("facts", "applies"),
    [
        ("震央 駿河湾 静岡6弱 M8.0", True),
        ("震央 駿河湾 静岡7 M7.9", False),
        ("震央 駿河湾 静岡6強 和歌山6強 高知6強 M7.9", True),
        ("震央 駿河湾 静岡6強 和歌山6強 高知6弱 M7.9", False),
        ("震央 三陸沖 宮城7 M9.0", False),
    ],
)
def test_the_action_plan_applies_by_the_epicentre_and_the_magnitude_or_the_three_regions(
    start_drill, facts, applies
):
    data = start_drill("national")(f"消防庁> /assess {facts}").reply.data
    assert (data["action_plan"] == "nankai") is applies


def test_a_prefecture_starts_on_the_telegram_without_waiting_for_the_agency(start_drill):
    calls = start_drill("kanagawa")(f"jma {saved(quake('駿河湾', '静岡県=7', 8.3))}").of("request")
    call = calls.to("大磯").only.data
    assert (call["role"], call["deadline"]) == ("after_check", "2026-01-17T03:27:00+09:00")


@pytest.mark.parametrize("before", ["", "消防庁> /open 地震 静岡県\n"])
def test_the_agency_is_prompted_to_look_beyond_the_ten_and_at_the_roads(start_drill, before):
    heard = start_drill("national")(f"{before}消防庁> /open 南海トラフ")
    assert "重点受援県のほかに応援の要る県" in prompts(heard, "消防庁")
    assert "緊急輸送ルートの通行可否" in prompts(heard, "消防庁")
    assert heard.saying("☐").recipients == ["消防庁"]


def test_any_prefecture_that_states_a_need_receives(nankai):
    nankai("消防庁> /need 兵庫県 50隊\n岡山> /report 消火9")
    assert "兵庫県" not in nankai.status()["missing"]
    assert nankai("消防庁> /assign\n消防庁> /yes").of("order").only.data["destination"] == "兵庫県"


def test_a_prefecture_is_prompted_once_on_how_to_form_its_units(nankai):
    said = prompts(nankai("千葉> /report 航空1"), "千葉県")
    for words in ("倒壊・津波浸水", "エネルギー・産業基盤", "救助・救急・輸送のどれも"):
        assert words in said
    assert "航行" not in said
    assert nankai("千葉> /report 追加 消火9").saying("☐") == []
    assert nankai("茨城> /report なし").saying("☐") == []


def test_the_agency_is_prompted_once_on_which_helicopters_to_pick(nankai):
    said = prompts(nankai("東京> /report 統括指揮支援1 航空2"), "消防庁")
    assert ("同じ所属か同じ県のヘリ" in said, "映像伝送" in said, "バケット" in said) == (True, True, True)
    assert prompts(nankai("埼玉> /report 指揮支援1 航空1"), "消防庁") == ""


def test_both_sides_are_prompted_to_settle_whether_boats_can_sail(nankai):
    heard = nankai("横浜> /report 水上1")
    assert "航行できるかを確認" in prompts(heard, "消防庁")
    assert "航行の可否を消防庁へ回答" in prompts(heard, "神奈川県")
    assert prompts(heard, "横浜") == ""
    nankai.refused("消防庁> /assign", "nothing_to_propose")
    heard = issue(nankai, "神奈川 静岡 水上")
    assert "臨時変更の手続き" in prompts(heard, "消防庁")
    assert heard.shares == {"神奈川県": {"water": 1}}


def test_air_command_support_and_air_logistics_go_where_the_agency_says(nankai):
    nankai("埼玉> /report 航空指揮支援1 航空後方支援1")
    proposed = nankai("消防庁> /assign").reply.data["assignments"]
    assert [each["contingent"] for each in proposed] == ["air_command_support"]
    orders = issue(nankai, "埼玉 静岡 航空指揮支援 航空後方支援 進出拠点 静岡空港").of("order")
    assert [each.data["contingent"] for each in orders.saying("進出先：静岡空港").saying("経路案")] == [
        "air_command_support",
        "air_logistics",
    ]


def test_the_agency_is_prompted_for_a_base_or_landing_site_that_it_has_not_named(nankai):
    nankai("東京> /report 統括指揮支援1 航空1")
    named = prompts(issue(nankai, "東京 高知 全隊 進出拠点 南国SA 離着陸場 近森病院"), "消防庁")
    assert "決めて連絡" not in named
    assert "進出拠点を決めて連絡" in prompts(issue(nankai, "茨城 高知"), "消防庁")
    assert "離着陸場・活動拠点を決めて連絡" in prompts(issue(nankai, "東京 愛媛 統括指揮支援"), "消防庁")


def test_the_agency_and_the_receiver_are_prompted_on_places_that_roads_do_not_reach(nankai):
    heard = issue(nankai, "岡山 高知")
    assert "航空機・フェリー・艦艇を確保" in prompts(heard, "消防庁")
    assert "☐ 孤立地域へは" in heard.to("高知県").only.text
    assert prompts(heard, "岡山県") == ""
    assert issue(nankai, "広島 高知").saying("☐") == []
    assert nankai("消防庁> /ferry 岡山 宇野 高松").of("notice").recipients == ["岡山県", "高知県"]


def test_a_prefecture_is_prompted_to_instruct_its_mayors(nankai):
    nankai("青森> /report 消火9")
    issue(nankai, "青森 静岡")
    assert "市町村長へ、直ちに出動を指示" in prompts(nankai("青森> /ack"), "青森県")


def test_the_dispatched_count_reaches_the_agency_and_the_receiver(nankai):
    nankai("青森> /report 消火9")
    issue(nankai, "青森 静岡")
    heard = nankai("wait 1m\n青森> /dispatched 消火8\nwait 1m").of("summary")
    assert heard.to("静岡県")[-1].data["incoming"]["dispatched"] == 8
    assert heard.to("消防庁")[-1].data["dispatched"]["units"] == 8


def test_a_battalion_is_prompted_on_whom_to_report_to_on_scene(nankai):
    issue(nankai, "青森 静岡")
    assert "指揮者と指揮支援本部長へ" in prompts(nankai("青森> /departed\n青森> /onscene"), "青森県")


@pytest.mark.parametrize("end", ["消防庁> /hold 解除", "wait 169h"])
def test_of_a_priority_prefecture_only_air_units_are_proposed_and_the_battalion_after_a_hold(nankai, end):
    def proposed():
        return {each["contingent"] for each in nankai("消防庁> /assign").reply.data["assignments"]}

    nankai("宮崎> /report 消火5 指揮支援1 航空1")
    nankai.refused("消防庁> /assign", "nothing_to_propose")
    nankai("宮崎> /need なし")
    assert proposed() == {"air"}
    nankai("消防庁> /hold")
    assert proposed() == {"air"}
    nankai(end)
    nankai.restart()
    assert proposed() == {"air", "battalion"}
    assert issue(nankai, "宮崎 高知 指揮支援").shares == {"宮崎県": {"command_support": 1}}


def test_a_major_tsunami_warning_counts_for_a_region_as_the_intensity_does(start_drill):
    drill = start_drill("national")
    assert drill(f"jma {saved(quake('四国沖', '静岡県=6+ 高知県=6+'))}").of("request") == []
    calls = drill(f"jma {saved(tsunami('四国沖', [530]))}").of("request")
    assert calls.to("青森県").saying("南海トラフ地震アクションプランを適用")


def test_the_telegram_gives_a_receiving_prefecture_its_checklist(start_drill):
    call = start_drill("national")(f"jma {saved(quake('駿河湾', '静岡県=7', 8.3))}").to("高知県").only
    for words in (
        "アクションプランを適用",
        "調整本部を設置",
        "県内の消防本部へ連絡",
        "離着陸場を確保",
        "職員を派遣",
    ):
        assert words in call.text


def test_the_agency_hears_at_once_that_a_prefecture_needs_no_help(nankai):
    assert nankai("大分> [応援は不要]").to("消防庁").saying("【応援不要】大分県")


def test_the_task_force_is_sent_ahead_except_from_hokkaido_and_okinawa(nankai):
    orders = issue(nankai, "北海道 青森 沖縄 愛知").of("order")
    assert orders.saying("統合機動部隊を先に出動").recipients == ["青森県"]
    assert set(orders.saying("難しければ消防庁へ調整を要請").recipients) == {"北海道", "沖縄県"}


def test_the_agency_is_warned_until_a_helicopter_is_kept_behind(nankai):
    nankai("東京> /report 航空3")
    assert "残留ヘリコプターが未指定" in nankai("消防庁> /assign 東京 高知 航空").reply.text
    nankai("消防庁> /retain 東京都 1")
    assert "残留ヘリコプターが未指定" not in nankai("消防庁> /assign 東京 高知 航空").reply.text
    assert nankai("消防庁> /yes").shares == {"東京都": {"air": 2}}


def test_a_request_for_ambulances_has_the_prefecture_settle_it_with_its_departments(nankai):
    order = nankai("消防庁> /ambulance 花巻 5\n消防庁> /yes").of("order").only
    assert (order.to, "県内の消防本部と調整" in order.text) == ("岩手県", True)
