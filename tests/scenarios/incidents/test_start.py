import pytest


def test_opening_calls_every_department_with_the_deadline(peacetime):
    calls = peacetime("神奈川県> /open 地震 静岡県").of("request")
    assert len(set(calls.recipients)) == len(calls.saying("03:30まで")) == 23
    assert "取りまとめ担当：湘南地区" in calls.to("藤沢").only.text


def test_the_prefecture_hears_when_the_representative_opens(peacetime):
    assert peacetime("横浜> 発災　地震　静岡").to("神奈川県").saying("静岡県 地震")


@pytest.mark.parametrize(
    "words",
    [
        "地震 静岡県 訓練",
        "訓練 静岡県 地震",
        "地震訓練 静岡県",
        "地震 静岡県（訓練）",
        "quake Shizuoka drill",
    ],
)
def test_every_message_of_a_drill_is_marked(peacetime, words):
    heard = peacetime.play(f"""
        神奈川県> /open {words}
        神奈川県> /open {words}
        大磯> /report 消火1
        大磯> /report 消火
        大磯> /reprot 消火1
        大磯> /order 静岡県
        大磯> /help
        wait 31m
        神奈川県> /order 静岡県
        神奈川県> /yes
        横浜> /assemble 5:00
        神奈川県> /close
        神奈川県> /yes
    """)
    assert {m.kind for m in heard} == {
        "reply",
        "request",
        "reminder",
        "escalation",
        "summary",
        "order",
        "notice",
    }
    assert [m.text for m in heard if not m.text.startswith("【訓練】")] == []


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("", "open_usage"),
        ("地震", "open_usage"),
        ("静岡県", "open_usage"),
        ("地震 静岡県 訓連", "open_words"),
    ],
)
def test_an_unclear_opening_calls_nobody(peacetime, words, cause):
    peacetime.refused(f"神奈川県> /open {words}", cause)
    peacetime.refused("大磯> /report 消火1", "no_incident")


def test_the_same_disaster_is_not_opened_twice(kanagawa):
    kanagawa.refused("横浜> /open 地震 静岡県東部", "already_open")


def test_a_real_incident_suspends_the_drill_and_takes_nothing_from_it(peacetime):
    peacetime("神奈川県> /open 地震 静岡県 訓練\n大磯> /report 消火9")
    heard = peacetime("神奈川県> /open 地震 静岡県\n平塚> /report 救急1\nwait 31m")
    assert len(heard.of("request").saying("実災害です。訓練は中断")) == 23
    assert not heard.saying("【訓練】")
    assert peacetime.total() == {"ambulance": 1}
    peacetime.refused("大磯> /report #1 消火1", "drill_suspended")
    peacetime.refused("神奈川県> /open 地震 山梨県 訓練", "no_drill_now")

    assert "訓練 #1 は続いています" in peacetime("神奈川県> /close\n神奈川県> /yes").reply.text
    assert peacetime.total() == {"fire": 9}


def test_a_drills_preview_cannot_be_issued_into_a_real_incident(peacetime):
    peacetime("""
        神奈川県> /open 地震 静岡県 訓練
        大磯> /report 消火1
        神奈川県> /order 静岡県
        横浜> /open 地震 山梨県
    """)
    peacetime.refused("神奈川県> /yes", "drill_suspended")


def test_with_two_real_incidents_a_command_names_one(kanagawa):
    assert "/report #2" in kanagawa("神奈川県> /open 風水害 千葉県").to("大磯").only.text
    assert "#2 風水害 千葉県" in kanagawa.refused("大磯> /report 消火1", "which_incident").text
    assert "例：/ack #2\n" in kanagawa.refused("大磯> /ack", "which_incident").text + "\n"
    kanagawa.refused("大磯> /report #3 消火1", "no_such_incident")
    kanagawa("大磯> /report #1 消火1 備考 車両 #2\n大磯> /report 救急2 ＃２")
    assert (kanagawa.total("#1"), kanagawa.total("#2")) == ({"fire": 1}, {"ambulance": 2})
    assert kanagawa("神奈川県> /order #2 千葉県\n神奈川県> /yes").shares == {"大磯": {"ambulance": 2}}


def test_a_report_marked_as_a_drill_counts_in_a_drill_only(peacetime):
    peacetime(
        "神奈川県> /open 静岡県で地震 震度7 訓練です\n大磯> /report 【訓練】消火1\n平塚> /report 消火1 訓練"
    )
    assert peacetime.total() == {"fire": 2}
    peacetime("神奈川県> /open 地震 山梨県")
    peacetime.refused("大磯> /report 訓練 消火1", "drill_word")
