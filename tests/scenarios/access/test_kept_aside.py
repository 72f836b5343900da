"""What becomes of an unenrolled person's answer while it waits, and once it is settled."""

import pytest

OISO = "大磯町消防本部"
ACCEPT = "藤沢> [大磯の回答として登録]"


@pytest.fixture
def reported(kanagawa):
    kanagawa("大磯> /report 消火3")
    return kanagawa


def warnings(drill):
    lines = ("神奈川県> /status", "藤沢> /status", "神奈川県> /order 静岡県")
    return ["・大磯「" in drill(line).reply.text for line in lines]


@pytest.mark.parametrize(
    "line", ["夜勤@大磯> /report 消火1", "夜勤@大磯> /struck", "夜勤@大磯> /report 取消", "大磯> 消火1"]
)
def test_the_preview_and_the_status_warn_of_what_waits_and_the_lead_is_told_to_phone(reported, line):
    reported.play(line)
    reported.restart()
    assert warnings(reported) == [True] * 3
    assert "・大磯「" not in reported("川崎> /status 第二ブロック").reply.text
    heard = reported("wait 10m")
    assert heard.of("reminder").to("大磯").saying("・大磯「")
    assert heard.of("escalation").to("藤沢").only.data["phone"] == [OISO]
    reported("大磯> [報告ではない]")
    assert (warnings(reported), reported.total()) == ([False] * 3, {"fire": 3})


def test_the_same_count_again_is_no_cause_for_a_warning(reported):
    reported.play("夜勤@大磯> /report 消火3")
    assert warnings(reported) == [False] * 3


def test_being_struck_is_named_in_the_list_of_the_silent_and_can_be_accepted_there(kanagawa):
    kanagawa.play("夜勤@大磯> /struck")
    assert kanagawa("wait 25m").to("藤沢").saying("未報告").saying("大磯「被災で対応不可")
    kanagawa(ACCEPT)
    assert kanagawa.status()["struck"] == [OISO]


@pytest.mark.parametrize("said", ["/struck", "/report 消火1"])
def test_it_lapses_and_can_then_be_sent_anew(reported, said):
    reported.play(f"夜勤@大磯> {said}\nwait 3h")
    reported.refused(ACCEPT, "answer_lapsed")
    assert (warnings(reported), reported.total()) == ([False] * 3, {"fire": 3})
    reported.play(f"夜勤@大磯> {said}\nwait 179m")
    reported(ACCEPT)
    assert reported.total() != {"fire": 3}


def test_the_button_in_the_leads_list_lapses_too(reported):
    reported.play("夜勤@大磯> /report 消火1\nwait 3h")
    reported.refused("藤沢> [大磯 電話で確認済み]", "answer_lapsed")


@pytest.mark.parametrize("chat", ["全体", "大磯"])
@pytest.mark.parametrize(
    "said",
    ["/report 大磯 消火1", "/report 大磯 追加 救急1", "/struck 大磯", "/ack 大磯", "/answer 大磯 2"],
)
def test_the_receipt_reaches_the_chat_where_it_was_written(reported, chat, said):
    reported("神奈川県@全体> /bind 全体\n神奈川県> /order 静岡県\n神奈川県> /yes")
    reported("神奈川県> /ask ボートは何艇出せますか" if "answer" in said else "wait 1s")
    reported.play(f"夜勤@{chat}> {said}")
    receipt = reported(ACCEPT).saying("受付 大磯 夜勤さん").only
    assert receipt.to.removeprefix("@") == chat


@pytest.mark.parametrize("line", ["藤沢> [報告ではない]", "藤沢> /report 大磯 消火2"])
def test_one_that_is_dropped_or_overtaken_gets_no_receipt_as_accepted(reported, line):
    reported.play("夜勤@大磯> /report 消火1")
    assert reported(line).to("大磯").saying("夜勤さん").only.data["accepted"] is False
