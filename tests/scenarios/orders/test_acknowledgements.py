import pytest

from tests.support.drill import everyone_reports


@pytest.fixture
def ordered(kanagawa):
    everyone_reports(kanagawa, "なし", but=["大磯", "二宮"])
    kanagawa("大磯> /report 消火2\n二宮> /report 救急1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    return kanagawa


def test_an_order_is_repeated_once_and_then_raised_with_the_lead_and_the_sender(ordered):
    assert not ordered("二宮> [了解]\nwait 299s").of("reminder")
    ordered.restart()
    repeat = ordered("wait 1s").only
    assert (repeat.to, repeat.kind, repeat.data["by_kind"]) == ("大磯", "reminder", {"fire": 2})
    raised = ordered("wait 5m")
    assert raised.recipients == ["神奈川県", "藤沢"]
    assert [each.data["phone"] for each in raised] == [["大磯町消防本部"]] * 2
    assert ordered("wait 3h") == []


@pytest.mark.parametrize("answer", ["大磯> [了解]", "藤沢> /ack 大磯", "大磯> /dispatched 消火2"])
def test_an_answer_ends_the_chase(ordered, answer):
    assert not ordered(f"二宮> /ack\nwait 6m\n{answer}\nwait 1h").of("escalation")


def test_closing_ends_the_chase(ordered):
    heard = ordered("神奈川県> /close\n神奈川県> /yes\nwait 1h")
    assert heard.of("reminder") + heard.of("escalation") == []


def test_a_change_is_chased_afresh_and_raised_with_whoever_made_it(ordered):
    ordered("大磯> /ack\n二宮> /ack\nwait 20m\n横浜> /route 東名\n二宮> /ack")
    assert "経路：東名" in ordered("wait 5m").of("reminder").to("大磯").only.text
    raised = ordered("wait 5m").of("escalation").saying("大磯町消防本部")
    assert raised.recipients == ["横浜", "藤沢"]


def test_further_changes_do_not_put_the_chase_off(ordered):
    assert ordered("wait 4m\n横浜> /route 東名\nwait 1m").of("reminder").to("大磯")


def test_a_cancelled_order_is_chased_too(ordered):
    ordered("大磯> /ack\n二宮> /ack\n神奈川県> /standdown\n神奈川県> [解除する]\n二宮> [了解]")
    assert "命令は取り消されました" in ordered("wait 5m").of("reminder").only.text


def test_a_button_does_not_acknowledge_a_change_that_came_after_it(ordered):
    ack = ordered.recorder.keys["大磯町消防本部"]["了解"]
    ordered("神奈川県> /order 静岡県 消火1\n神奈川県> /yes")
    refusal = ordered.tap("大磯町消防本部", ack).only
    assert (refusal.data["cause"], "1隊（消火1）" in refusal.text) == ("tap_before_change", True)
    ordered("大磯> [了解]")
    ordered.refused("大磯> [了解]", "already_acknowledged")


def test_a_button_does_not_report_a_share_that_has_since_changed(ordered):
    ordered("大磯> [了解]\n神奈川県> /order 静岡県 消火1\n神奈川県> /yes")
    ordered.refused("大磯> [命令どおり2隊]", "tap_before_change")
    assert ordered.total(stage="dispatched") == {}


WITHDRAWN = """
    大磯> /report 消火1
    平塚> /report 消火1
    神奈川県> /order 静岡県
    神奈川県> /yes
    大磯> /ack
    神奈川県> /order 大磯 なし
    神奈川県> /yes
"""
STAND_DOWN = "神奈川県> /standdown\n神奈川県> /yes"


@pytest.mark.parametrize("in_a_room", [False, True])
def test_a_withdrawal_that_is_not_acknowledged_is_still_chased_after_a_stand_down(kanagawa, in_a_room):
    kanagawa("神奈川県@全体> /bind 全体" * in_a_room + WITHDRAWN)
    assert kanagawa(STAND_DOWN).saying("⚠大磯：先の命令も取消済み").only.to == (
        "@全体" if in_a_room else "大磯"
    )
    kanagawa.restart()
    heard = kanagawa("平塚> /ack\nwait 30m")
    assert heard.of("escalation").to("神奈川県").only.data["phone"] == ["大磯町消防本部"]
    assert "了解待ち：大磯" in kanagawa("神奈川県> /close").reply.text
    kanagawa("大磯> [了解]")
    assert kanagawa.status()["unacknowledged"] == []


def test_one_that_has_acknowledged_its_withdrawal_is_not_asked_again(kanagawa):
    kanagawa(f"{WITHDRAWN}大磯> /ack\n{STAND_DOWN}")
    assert kanagawa.status()["unacknowledged"] == ["平塚市消防本部"]


@pytest.mark.parametrize("cancelling", ["/order 大磯 なし", "/standdown"])
def test_units_that_leave_after_their_order_was_cancelled_are_raised(kanagawa, cancelling):
    kanagawa("大磯> /report 消火2\n平塚> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    assert not kanagawa("平塚> /dispatched 消火1").of("escalation")
    told = kanagawa(f"神奈川県> {cancelling}\n神奈川県> /yes").to("大磯")
    assert "取消" in told[0].text.splitlines()[0]
    assert kanagawa("大磯> /dispatched 消火2").saying("割当のない大磯").recipients == ["横浜", "神奈川県"]
    assert not kanagawa("大磯> /dispatched 消火1").of("escalation")
