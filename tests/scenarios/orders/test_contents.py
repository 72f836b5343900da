"""What the call and the order carry beside the counts, and how long they are."""

import pytest

from tests.support.drill import everyone_reports

ORDER = "横浜> /report 消火3\n大磯> /report 消火1\n神奈川県> /order 静岡県 {}\n神奈川県> /yes"


def lines(message):
    return len(message.text.splitlines())


def test_the_remarks_of_the_call_reach_every_department(peacetime):
    calls = peacetime("神奈川県> /open 地震 静岡県 備考 浜岡原発に異常なし。重機2台が必要").of("request")
    assert len(calls.saying("備考：浜岡原発に異常なし。重機2台が必要")) == 23
    assert peacetime.total() == {}


def test_later_remarks_are_sent_to_all_without_a_second_call(kanagawa):
    heard = kanagawa("神奈川県> /open 備考 ボートが必要")
    assert (len(heard.of("notice").saying("ボートが必要")), heard.of("request")) == (23, [])
    kanagawa.refused("神奈川県> /open 備考 ボートが必要", "note_unchanged")


def test_a_drill_that_is_named_only_in_the_remarks_opens_nothing(peacetime):
    assert "訓練か実災害か" in peacetime.play("神奈川県> /open 地震 静岡県 備考 防災訓練中に発災").only.text
    peacetime.refused("神奈川県> /report 大磯 消火1", "no_incident")


def test_the_remarks_of_the_order_reach_all_who_go_and_change_no_term(kanagawa):
    heard = kanagawa(ORDER.format("備考 消火2隊は 山梨県 経由で 進出拠点 は追って指示"))
    assert heard.of("order").saying("備考：消火2隊は 山梨県 経由で").recipients == ["大磯", "横浜"]
    assert heard.shares == {"横浜": {"fire": 3}, "大磯": {"fire": 1}}
    assert heard.saying("【写し】").to("横浜").saying("備考：消火2隊は")
    assert heard.of("order").to("大磯").only.text.startswith("【出動の求め】静岡県へ")


def test_the_remarks_of_an_order_can_be_changed_and_taken_back(kanagawa):
    kanagawa(ORDER.format("備考 チェーン携行"))
    assert kanagawa("神奈川県> /order 備考 線量計を携行\n神奈川県> /yes").to("大磯").saying("線量計を携行")
    assert kanagawa("神奈川県> /order 備考 なし\n神奈川県> /yes").to("大磯").saying("備考を取り消しました")


def test_remarks_that_are_too_long_are_refused_whole(kanagawa):
    kanagawa.refused("神奈川県> /order 静岡県 備考 " + "長" * 301, "text_too_long")


@pytest.mark.parametrize(
    ("plan", "small", "representative", "channel"),
    [("kanagawa", "大磯", "横浜", "主運用波6"), ("tochigi", "鹿沼", "宇都宮", "主運用波1")],
)
def test_the_order_names_the_radio_channels(start_drill, plan, small, representative, channel):
    drill = start_drill(plan)
    top = drill.plan.name
    heard = drill(f"{top}> /open 地震 群馬県\n{small}> /report 消火1\n{top}> /order 群馬県\n{top}> /yes")
    assert f"無線：{channel}" in heard.of("order").only.text
    assert heard.to(representative).saying(f"各隊間 {channel}、本部間 統制波1")


def test_a_small_departments_messages_and_the_representatives_copy_stay_short(peacetime):
    assert lines(peacetime("神奈川県> /open 地震 静岡県").to("大磯").only) <= 6
    everyone_reports(peacetime, "消火2(1) 救急1")
    heard = peacetime("神奈川県> /order 静岡県 進出拠点 静岡IC\n神奈川県> /yes")
    assert lines(heard.to("大磯").only) <= 15
    assert lines(heard.to("横浜").saying("【写し】").only) <= 25
    assert lines(peacetime("大磯> /ack").reply) <= 11
