"""Notices reach those below, and are acknowledged apart from orders."""

import pytest

from bot.store import buttons

SHONAN = sorted(["藤沢", "平塚", "茅ヶ崎", "大磯", "二宮"])
ORDERED = "大磯> /report 消火1\n神奈川県> /order 静岡県\n神奈川県> /yes"
OISO = "大磯町消防本部"


def reached(heard):
    return heard.of("notice").recipients


def owed(drill):
    """Whether 大磯 owes 了解 for the order, and the notices for which it does."""
    notices = drill("神奈川県> /notice").reply.data["notices"]
    return OISO in drill.status()["unacknowledged"], [n["number"] for n in notices if OISO in n["missing"]]


@pytest.mark.parametrize(("sender", "number"), [("神奈川県", 23), ("横浜", 22), ("川崎", 4), ("藤沢", 4)])
def test_a_notice_reaches_everyone_below_and_nobody_else(kanagawa, sender, number):
    heard = kanagawa(f"{sender}> /連絡 余震に注意")
    assert len(reached(heard)) == len(heard.reply.data["to"]) == number
    assert f"（{number}本部）" in heard.reply.text


@pytest.mark.parametrize("heading", ["湘南地区", "湘南地区宛", "湘南 宛て", "宛先：湘南地区", "to:湘南地区"])
def test_a_named_group(kanagawa, heading):
    heard = kanagawa(f"神奈川県> /notice {heading} 津波に注意")
    assert reached(heard) == SHONAN
    assert heard.to("大磯").only.data["text"] == "津波に注意"
    assert "だけです：藤沢、平塚、茅ヶ崎、大磯、二宮" in heard.reply.text


@pytest.mark.parametrize("text", ["箱根で通行止め", "湘南地区の海岸は通れません", "出動中の隊は無線を確認"])
def test_a_text_that_begins_with_a_place_goes_to_everyone_whole(kanagawa, text):
    heard = kanagawa(f"神奈川県> /notice {text}")
    assert len(reached(heard)) == 23
    assert heard.to("大磯").only.data["text"] == text


@pytest.mark.parametrize("text", ["箱根 通行止め", "湘南地区 で停電"])
def test_a_first_word_that_may_be_either_is_asked_about(kanagawa, text):
    kanagawa.refused(f"神奈川県> /notice 要了解 {text}", "which_audience")
    heard = kanagawa("神奈川県> [全員に送る]")
    assert len(reached(heard)) == 23
    assert (heard.to("大磯").only.data["text"], heard.reply.data["needs_ack"]) == (text, True)
    kanagawa.refused("神奈川県> [全員に送る]", "sent_already")
    assert len(reached(kanagawa(f"神奈川県> [{text.split()[0]}だけ]"))) < 6


def test_only_those_who_are_out(on_the_road):
    assert reached(on_the_road("神奈川県> /notice 出動中 給油は足柄SAで")) == sorted(["横浜", "大磯", "川崎"])
    assert reached(on_the_road("神奈川県> /notice 出動中 湘南地区宛 給油は足柄SAで")) == ["大磯"]
    on_the_road.refused("小田原> /notice 出動中 給油は足柄SAで", "no_units_out")


def test_what_cannot_be_sent(kanagawa):
    kanagawa.refused("神奈川県> /notice 湘北地区宛 注意", "unknown_name")
    kanagawa.refused("神奈川県> /notice 湘南地区宛 要了解", "notice_usage")
    kanagawa.refused("神奈川県> /notice " + "あ" * 1001, "text_too_long")
    kanagawa.refused("神奈川県> /連絡ありがとう", "space_after_name")
    kanagawa.refused("藤沢> /notice 藤沢宛 注意", "nobody_below")


def test_lines_are_kept_and_a_command_in_the_text_is_only_text(kanagawa):
    heard = kanagawa("神奈川県> notice 隊数は /report で\u2028消火2隊まで")
    assert heard.to("大磯").only.data["text"] == "隊数は /report で\n消火2隊まで"
    assert len(reached(kanagawa("藤沢> /連絡 消火隊2隊は資機材を携行"))) == 4


@pytest.mark.parametrize(
    "text",
    [
        "連絡 ありがとうございます",
        "照会 の件は後ほど",
        "質問 があります",
        "回答 遅れます",
        "さっきの /notice を見て",
    ],
)
def test_talk_stays_talk(kanagawa, text):
    kanagawa("神奈川県> /ask ボートは何艇出せますか")
    assert kanagawa.play(f"藤沢> {text}") == []


def test_everyone_gets_the_same_words_and_a_button_that_names_them(kanagawa):
    heard = kanagawa("神奈川県> /notice 要了解 余震に注意\n神奈川県> /ask 宿営できますか\nwait 10m")
    for words in ("【連絡1", "【照会1】", "【再送・了解待ち】", "【未回答】"):
        copies = heard.saying(words)
        assert len(copies) == 23
        assert len({(each.text.rpartition("\n")[0], *each.data["buttons"]) for each in copies}) == 1
    with kanagawa.desk.work() as work:
        keys = [key for label, key in kanagawa.recorder.keys[OISO].items() if "1" in label]
        assert [OISO in buttons.find(work.connection, key.token).command for key in keys] == [True] * 3


def test_it_is_chased_like_an_order(kanagawa):
    kanagawa("神奈川県> /notice 湘南地区宛 要了解 津波に注意\n藤沢> 了解\n平塚> [了解]\n茅ヶ崎> 了解しました")
    kanagawa.restart()
    assert kanagawa("wait 5m").recipients == ["二宮", "大磯"]
    lists = kanagawa("二宮> /ack\nwait 5m").of("escalation")
    assert (lists.recipients, lists[0].data["phone"]) == (["神奈川県", "藤沢"], [OISO])
    assert kanagawa("藤沢> [大磯 連絡1]").to("神奈川県").saying("【了解完了】")
    assert len(kanagawa("神奈川県> /notice 1").reply.data["notices"][0]["acknowledged"]) == 5


def test_a_plain_notice_and_the_struck_are_not_chased(kanagawa):
    kanagawa("大磯> /struck\n神奈川県> /notice 余震に注意\n神奈川県> /notice 大磯宛 要了解 応援は必要か")
    assert not kanagawa("wait 15m").saying("連絡")


def test_chasing_outlives_a_stand_down_but_not_the_close(kanagawa):
    kanagawa("神奈川県> /notice 大磯宛 要了解 余震に注意\n神奈川県> /standdown\n神奈川県> /yes")
    assert kanagawa("wait 5m").recipients == ["大磯"]
    assert not kanagawa("神奈川県> /close\n神奈川県> /yes\nwait 10m").of("escalation")


@pytest.mark.parametrize("said", ["/ack", "了解", "了解しました"])
def test_with_both_owed_a_typed_acknowledgement_is_asked_about(kanagawa, said):
    kanagawa(f"{ORDERED}\n神奈川県> /notice 要了解 余震に注意")
    kanagawa.refused(f"大磯> {said}", "which_acknowledgement")
    assert owed(kanagawa) == (True, [1])
    assert "命令への了解はまだです" in kanagawa("大磯> [了解（連絡1）]").reply.text
    assert owed(kanagawa) == (True, [])
    kanagawa(f"大磯> {said}")
    assert owed(kanagawa) == (False, [])


@pytest.mark.parametrize("said", ["[了解]", "/ack 命令", "命令、了解しました", "/dispatched 命令どおり"])
def test_the_orders_acknowledgement_leaves_the_notice_owed(kanagawa, said):
    kanagawa(f"{ORDERED}\n神奈川県> /notice 要了解 余震に注意\n大磯> {said}")
    assert owed(kanagawa) == (False, [1])


@pytest.mark.parametrize("since", ["/notice 余震に注意", "/ask ボートは何艇出せますか"])
def test_an_answer_to_something_later_does_not_acknowledge_the_order(kanagawa, since):
    kanagawa(f"{ORDERED}\n神奈川県> {since}")
    kanagawa.refused("大磯> 了解です", "which_acknowledgement")
    kanagawa("大磯> [命令に了解]")
    assert owed(kanagawa) == (False, [])


def test_several_notices(kanagawa):
    kanagawa("神奈川県> /notice 要了解 余震に注意\n藤沢> /notice 津波に注意 要了解")
    kanagawa.refused("大磯> /ack", "which_acknowledgement")
    kanagawa("大磯> 連絡2 了解しました")
    assert owed(kanagawa) == (False, [1])
    kanagawa.refused("大磯> /ack 連絡2", "notice_not_awaited")
    kanagawa.refused("川崎> /notice 2", "no_such_notice")


def test_with_no_incident_only_a_plain_notice_is_sent(peacetime):
    assert len(reached(peacetime("神奈川県> /notice 会議は延期します"))) == 23
    for line in (
        "神奈川県> /notice 要了解 延期",
        "神奈川県> /ask 何艇ありますか",
        "大磯> /question いつですか",
    ):
        assert "訓練" in peacetime.refused(line, "nothing_to_chase_in").text
    assert peacetime("神奈川県> /ask").reply.data["questions"] == []


def test_a_drill_is_marked_and_gives_way(peacetime):
    peacetime("神奈川県> /open 地震 静岡県 訓練")
    heard = peacetime("神奈川県> /notice 要了解 余震に注意\n神奈川県> /ask 何艇ありますか\nwait 5m")
    assert all(each.text.startswith("【訓練】") for each in heard)
    assert not peacetime("神奈川県> /open 地震 山梨県\nwait 30m").saying("照会1")
    peacetime.refused("大磯> [了解（連絡1）]", "drill_suspended")


def test_the_agency_reaches_prefectures_and_a_prefecture_its_departments(nankai):
    assert len(reached(nankai("消防庁> /notice 要了解 後発地震に注意"))) == 47
    assert nankai("神奈川県> 了解").reply.data["notice"] == 1
    heard = nankai("神奈川県> /notice 要了解 後発地震に注意")
    assert (len(reached(heard)), nankai("大磯> /ack").reply.data["notice"]) == (23, 2)
    assert len(nankai("wait 10m").to("消防庁").saying("連絡1に").only.data["phone"]) == 46


def test_the_agency_reaches_only_prefectures_in_peacetime_too(start_drill):
    assert len(reached(start_drill("national")("消防庁> /notice 会議は延期します"))) == 47


def test_under_mutual_aid(kochi):
    assert len(reached(kochi("愛媛県> /notice 四国ブロック宛 要了解 会議は9時"))) == 3
    assert kochi("高知県> [了解（連絡1）]").reply.data["notice"] == 1
    kochi.refused("愛媛県> /notice 出動中 会議は9時", "no_units_out")
