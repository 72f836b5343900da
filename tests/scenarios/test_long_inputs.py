"""The outcome of inputs that once held the database thread. tests/bench/slow_inputs.py times their kinds."""

UNDER_MUTUAL_AID = [
    ("/split 毛布 島根県 " + "1" * 800 + "x", "text_too_long"),
    ("/split 毛布 島根県 " + "1" * 30, "too_many"),
    ("/need 毛布 " + "一" * 1900 + "x", "text_too_long"),
    ("/need 毛布 " + "一" * 40 + "枚", "too_many"),
    ("/need 毛布 1枚 期限 " + "12/16 " * 80, "text_too_long"),
    ("/damage 高知市 死者" + "1" * 1900 + "-", "damage_usage"),
    ("/status " + "ﷺ" * 1900, "text_too_long"),
    ("/assess 大津波 " + "三重" * 900, "assess_usage"),
    ("/closure 東名 " + "İ" * 490, "text_too_long"),
]


def test_long_input_under_mutual_aid_is_refused(kochi):
    kochi("高知県> /need 毛布 3000枚")
    for text, cause in UNDER_MUTUAL_AID:
        kochi.refused(f"{'愛媛県' if 'split' in text else '高知県'}> {text}", cause)


def test_long_input_in_a_prefecture_is_refused(kanagawa):
    kanagawa.refused("大磯> /report 消火1" + "()" * 990, "too_many_words")
    kanagawa.refused("神奈川県> /order 静岡県 消火1" + "()" * 990, "too_many_words")
    kanagawa.refused("神奈川県> /revoke " + "1" * 1990, "no_such_person")


def test_a_look_up_takes_a_repeated_word_once(peacetime):
    once = peacetime("横浜> /base 静岡県 公園").reply.data["bases"]
    assert once
    assert peacetime("横浜> /base 静岡県" + " 公園" * 600).reply.data["bases"] == once


def test_a_road_that_is_named_again_and_again_is_named_once(peacetime):
    reply = peacetime("横浜> /route 厚木IC 静岡IC" + " 道央道" * 400).reply
    assert reply.text.count("道央") == 1
