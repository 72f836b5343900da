"""An officer who never enrolled. 夜勤@大磯 is such a person, speaking in 大磯's channel."""

import pytest

ORDER = "神奈川県> /order 静岡県\n神奈川県> /yes"


@pytest.mark.parametrize("said", ["/report 消火2 救急1", "消火2隊、救急1隊出動可能です", "消火2 救急1"])
@pytest.mark.parametrize("accepter", ["大磯", "藤沢"])
def test_a_count_is_kept_aside_until_a_member_or_the_lead_accepts_it(kanagawa, said, accepter):
    heard = kanagawa.play(f"夜勤@大磯> {said}")
    assert (heard.reply.ok, heard.reply.data["offer"]) == (False, {"fire": 2, "ambulance": 1})
    assert (heard.saying("未登録の夜勤さん").recipients, kanagawa.total()) == (["大磯", "藤沢"], {})
    kanagawa.restart()
    kanagawa(f"{accepter}> [大磯の回答として登録]")
    assert kanagawa.total() == {"fire": 2, "ambulance": 1}


def test_the_guest_cannot_accept_it_and_wakes_nobody_twice(kanagawa):
    kanagawa.play("夜勤@大磯> /report 消火2")
    for line in ("夜勤@大磯> [大磯の回答として登録]", "夜勤@大磯> /report 消火2"):
        kanagawa.refused(line, "kept_aside")
    assert kanagawa.total() == {}


def test_one_that_nobody_accepts_is_named_in_the_reminder_and_to_the_lead(kanagawa):
    kanagawa.play("夜勤@大磯> /report 消火2")
    heard = kanagawa("wait 25m")
    assert heard.of("reminder").to("大磯").saying("未登録の夜勤さんから")
    assert heard.of("escalation").to("藤沢").only.data["untapped"] == {"大磯町消防本部": {"fire": 2}}


def test_accepting_replaces_no_later_report(kanagawa):
    kanagawa.play("夜勤@大磯> /report 消火2")
    kanagawa("大磯> /report 消火1")
    kanagawa.refused("藤沢> [大磯の回答として登録]", "stale_tap")


def test_the_buttons_and_the_keypad_work_for_a_guest(kanagawa):
    assert kanagawa.play("夜勤@大磯> [出動なし]").reply.data["offer"] == {}
    kanagawa("夜勤@大磯> [隊数を入力]\n夜勤@大磯> [消火+1]")
    assert kanagawa.play("夜勤@大磯> [送信]").reply.data["offer"] == {"fire": 1}
    assert "大磯町消防本部" in kanagawa.status()["missing"]


@pytest.mark.parametrize("said", ["[了解]", "/ack", "了解しました"])
def test_an_acknowledgement_counts_once_it_is_accepted(kanagawa, said):
    kanagawa(f"大磯> /report 消火1\n{ORDER}")
    assert kanagawa.play(f"夜勤@大磯> {said}").saying("「了解」").of("notice").recipients == ["大磯", "藤沢"]
    kanagawa.refused(f"夜勤@大磯> {said}", "kept_aside")
    assert kanagawa.status()["unacknowledged"] == ["大磯町消防本部"]
    kanagawa("藤沢> [大磯の回答として登録]")
    assert kanagawa.status()["unacknowledged"] == []


def test_an_acknowledgement_that_was_kept_aside_does_not_answer_a_later_change(kanagawa):
    kanagawa(f"大磯> /report 消火2\n{ORDER}")
    kanagawa.play("夜勤@大磯> /ack")
    kanagawa("神奈川県> /order 大磯 消火1\n神奈川県> /yes")
    kanagawa.refused("藤沢> [大磯の回答として登録]", "tap_before_change")


def test_being_struck_is_kept_aside_too(kanagawa):
    assert kanagawa.cause("夜勤@藤沢> [被災]") == "kept_aside"
    assert kanagawa.status()["struck"] == []
    kanagawa("横浜> [藤沢の回答として登録]")
    assert kanagawa.status()["struck"] == ["藤沢市消防局"]


def test_a_guests_talk_is_left_alone_and_a_mistake_is_told(kanagawa):
    assert kanagawa("夜勤@大磯> おつかれさまです。3時から交替します") == []
    assert kanagawa.play("夜勤@大磯> /report 消火1〜2").only.data["cause"] != "stranger"


def test_in_a_room_a_guest_names_the_department(one_room):
    one_room("神奈川県@全体> /open 地震 静岡県")
    for line in ("夜勤@全体> 消火2隊出せます", "夜勤@全体> [出動なし]"):
        one_room.refused(line, "whose_guest")
    one_room.play("夜勤@全体> 大磯 消火2隊出せます")
    one_room.refused("平塚> [大磯の回答として登録]", "not_your_button")
    one_room("大磯> [大磯の回答として登録]")
    assert one_room.total() == {"fire": 2}


def test_a_department_may_trust_its_own_channel_for_its_own_answers(kanagawa):
    assert kanagawa("藤沢> /bind 信頼").saying("全員の回答").recipients == ["横浜"]
    kanagawa(f"藤沢> /bind en\n夜勤@藤沢> /report 消火2\n{ORDER}\n夜勤@藤沢> /ack")
    assert (kanagawa.total(), kanagawa.status()["unacknowledged"]) == ({"fire": 2}, [])
    for line in ("/report 大磯 消火9", "/report 湘南地区 消火9", "/confirm", "/invite", "/bind 信頼 解除"):
        kanagawa.refused(f"夜勤@藤沢> {line}", "stranger")
    kanagawa("藤沢> /bind 信頼 解除")
    assert kanagawa.cause("夜勤@藤沢> /report 消火3") == "kept_aside"


def test_only_a_department_sets_trust_and_only_in_its_own_channel(peacetime):
    peacetime("神奈川県@全体> /bind 全体")
    for line in ("大磯@全体", "藤沢@大磯", "神奈川県"):
        peacetime.refused(f"{line}> /bind 信頼", "trust_own_channel")


def test_a_revoked_person_is_not_trusted(kanagawa):
    kanagawa(f"夜勤> /join {kanagawa('藤沢> /invite 大磯').reply.data['code']}\n大磯> /bind 信頼")
    kanagawa("藤沢> /revoke 25")
    assert kanagawa.cause("夜勤@大磯> /report 消火3") == "kept_aside"


def test_an_answer_to_a_question_counts_once_it_is_accepted(kanagawa):
    def total():
        return kanagawa("神奈川県> /ask").reply.data["questions"][0]["total"]

    kanagawa("神奈川県> /ask ボートは何艇出せますか")
    assert kanagawa.cause("夜勤@大磯> /answer 2") == "kept_aside"
    assert total() == 0
    kanagawa("大磯> [大磯の回答として登録]")
    assert total() == 2
