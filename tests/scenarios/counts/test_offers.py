"""A likely reading counts for nothing until it is tapped, and is never forgotten."""

import pytest


def test_one_tap_files_the_reading_with_its_people_time_and_remark(kanagawa):
    offer = kanagawa.say("大和", "/報告 支援車1台2名 4:30 救急は調整中")
    assert (offer.ok, offer.data["offer"]) == (False, {"logistics": 1})
    assert offer.data["buttons"] == ["この内容で登録（1隊）", "数を直す"]
    assert "「支援車」は後方支援と読みました" in offer.text
    assert kanagawa.total() == {}
    kanagawa.restart()
    filed = kanagawa("大和> [この内容で登録]").reply.data
    assert [filed[key] for key in ("by_kind", "people", "earliest", "note")] == [
        {"logistics": 1},
        2,
        "04:30",
        "救急は調整中",
    ]
    kanagawa.refused("大和> [この内容で登録]", "stale_tap")
    assert not kanagawa("wait 30m").saying("確認のボタン")


def test_the_other_button_opens_the_form_filled_in(kanagawa):
    kanagawa.say("大和", "消火2 救急1 4:30")
    assert kanagawa("大和> [数を直す]").reply.data["draft"] == {"fire": 2, "ambulance": 1}
    filed = kanagawa("大和> [救助＋1]\n大和> [送信]").reply.data
    assert (filed["by_kind"], filed["earliest"]) == ({"fire": 2, "rescue": 1, "ambulance": 1}, "04:30")


def test_an_untapped_offer_is_named_in_the_reminder_and_to_the_lead(kanagawa):
    kanagawa.say("大和", "消火1 救急1")
    reminder = kanagawa("wait 10m").to("大和").only
    assert "「消火1 救急1」" in reminder.text and reminder.data["buttons"][0] == "この内容で登録（2隊）"
    to_phone = kanagawa("wait 15m").of("escalation").to("厚木").only
    assert "・大和市消防本部（「消火1 救急1」が未確認）" in to_phone.text
    assert to_phone.data["untapped"] == {"大和市消防本部": {"fire": 1, "ambulance": 1}}
    kanagawa("厚木> [大和 電話で確認済み]")
    assert kanagawa.total() == {"fire": 1, "ambulance": 1}


@pytest.mark.parametrize("before", ["大和> /report 消火2", "wait 1h"])
def test_one_that_no_reminder_would_cover_is_chased_by_itself(kanagawa, before):
    kanagawa(before)
    assert kanagawa.say("大和", "消火1").data["offer"] == {"fire": 1}
    assert "「消火1」" in kanagawa("wait 5m").of("reminder").to("大和").only.text
    assert kanagawa("wait 5m").of("escalation").to("厚木").only.data["phone"] == ["大和市消防本部"]


def test_a_correction_with_no_command_is_never_filed_unasked_and_can_be_declined(kanagawa):
    kanagawa("大和> /report 消火2")
    assert "報告済みの2隊（消火2）と置き換えます" in kanagawa.say("大和", "消火1隊出せます").text
    kanagawa("大和> [報告ではない]")
    assert not kanagawa("wait 12m").saying("確認のボタン")
    assert kanagawa.total() == {"fire": 2}


@pytest.mark.parametrize(
    ("text", "offer"),
    [
        ("消火2→1", {"fire": 1, "ambulance": 1}),
        ("救急は出せません", {"fire": 2}),
        ("救急は取り消します", {"fire": 2}),
        ("/報告 消火を3に訂正します", {"fire": 3, "ambulance": 1}),
        ("/報告 消火2ではなく救助2", {"rescue": 2, "ambulance": 1}),
    ],
)
def test_a_change_to_one_kind_keeps_the_others(kanagawa, text, offer):
    kanagawa("大和> /report 消火2 救急1")
    assert kanagawa.say("大和", text).data["offer"] == offer


def test_an_offered_addition_is_added_once(kanagawa):
    kanagawa("大和> /report 消火2")
    assert kanagawa.say("大和", "救急をもう1隊出せます").data["adds"]
    assert kanagawa.say("大和", "/報告 救助1隊も出せます").data["offer"] == {"ambulance": 1, "rescue": 1}
    kanagawa("大和> [追加で登録]")
    assert kanagawa.refused("大和> [追加で登録]", "stale_tap").data["buttons"] == ["さらに追加する"]
    assert kanagawa.total() == {"fire": 2, "rescue": 1, "ambulance": 1}


def test_an_offer_cannot_replace_a_later_report(kanagawa):
    kanagawa.say("大和", "消火1")
    kanagawa("大和> /report 消火3")
    kanagawa.refused("大和> [この内容で登録]", "stale_tap")
    assert not kanagawa("wait 30m").saying("確認のボタン")


def test_units_that_left_before_any_order_have_a_button_too(kanagawa):
    kanagawa.say("大和", "出動 消火1")
    kanagawa("大和> [出動済みとして登録]")
    assert (kanagawa.total(), kanagawa.total(stage="dispatched")) == ({}, {"fire": 1})


def test_a_silent_department_can_take_its_offer_back(kanagawa):
    kanagawa.say("大和", "支援車1")
    kanagawa("大和> /report 取消")
    assert not kanagawa("wait 30m").saying("後方支援1")


@pytest.mark.parametrize(
    "asked",
    [
        "消火1隊出せますか",
        "消火1隊出せませんか",
        "救急1隊出動できますか。",
        "消火1隊行けますかね",
        "消火1隊出せるか",
    ],
)
def test_a_question_to_a_colleague_is_no_count(kanagawa, asked):
    kanagawa("神奈川県@全体> /bind 全体")
    assert kanagawa(f"大磯@全体> 二宮さん、{asked}\n大磯@全体> {asked}") == []


def test_a_word_that_only_begins_like_a_question_is_still_offered(kanagawa):
    assert kanagawa.play("大磯> 消火1隊出せるかも").reply.data["offer"] == {"fire": 1}


@pytest.mark.parametrize(
    "said",
    [
        "庁舎が被災し対応できません",
        "箱根です。庁舎被災のため出動できません",
        "/report 被災のため出動できません",
        "庁舎が浸水して対応不可です",
    ],
)
def test_one_that_says_it_is_hit_is_offered_the_button_for_that(kanagawa, said):
    assert "被災で対応不可" in kanagawa.play(f"箱根> {said}").reply.data["buttons"]
    assert kanagawa.status()["struck"] == []
    kanagawa("箱根> [被災で対応不可]")
    assert kanagawa.status()["struck"] == ["箱根町消防本部"]


@pytest.mark.parametrize(
    "said", ["被災地には連絡できません", "小田原が被災し対応できません", "被災はありませんが出動できません"]
)
def test_other_talk_of_damage_is_not_offered_as_being_struck(kanagawa, said):
    assert not any(
        "被災で対応不可" in each.data.get("buttons", ()) for each in kanagawa.play(f"箱根> {said}")
    )
