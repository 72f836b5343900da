"""The words before a notice or a question, however they are punctuated."""

import pytest

SHONAN = ["二宮", "大磯", "平塚", "茅ヶ崎", "藤沢"]


@pytest.mark.parametrize(
    ("heading", "readers"),
    [
        ("/notice 大磯宛：", ["大磯"]),
        ("/notice 大磯宛、", ["大磯"]),
        ("/notice 大磯あて。", ["大磯"]),
        ("/notice 【大磯宛】", ["大磯"]),
        ("/notice 【要了解】大磯宛：", ["大磯"]),
        ("/notice 大磯 二宮宛 ", ["二宮", "大磯"]),
        ("/notice 大磯・二宮宛：", ["二宮", "大磯"]),
        ("/ask 湘南地区宛：", SHONAN),
    ],
)
def test_it_goes_only_to_those_marked_as_its_audience(kanagawa, heading, readers):
    heard = kanagawa(f"神奈川県> {heading}待機できますか").of("notice")
    assert heard.recipients == readers
    assert heard.saying("待機できますか") and not heard.saying("宛")


@pytest.mark.parametrize(
    ("heading", "label", "readers"),
    [
        *((f"大磯{mark}", "大磯", ["大磯"]) for mark in ("へ ", "へ、", "：", "、", "さん、", "宛", "宛に")),
        ("大磯 二宮 ", "大磯、二宮", ["二宮", "大磯"]),
        ("大磯と二宮へ ", "大磯、二宮", ["二宮", "大磯"]),
        ("大磯 要了解 二宮宛 ", "大磯、二宮", ["二宮", "大磯"]),
        ("湘南地区 川崎 ", "湘南地区、川崎", sorted([*SHONAN, "川崎"])),
    ],
)
def test_names_that_may_be_the_audience_are_asked_about_and_the_button_names_them_all(
    kanagawa, heading, label, readers
):
    kanagawa.refused(f"神奈川県> /notice {heading}待機してください", "which_audience")
    assert kanagawa(f"神奈川県> [{label}だけに送る]").of("notice").recipients == readers


def test_a_name_that_is_text_stays_in_the_text(kanagawa):
    kanagawa.refused("神奈川県> /notice 大磯宛の荷物を預かっています", "which_audience")
    assert len(kanagawa("神奈川県> [全員に送る]").of("notice").saying("大磯宛の荷物")) == 23
    for text in ("箱根、湯河原で通行止め", "箱根へ向かう道は通行止め", "報告は県宛、至急", "各本部 待機"):
        assert len(kanagawa(f"神奈川県> /notice {text}").of("notice").saying(text)) == 23


def test_a_misspelt_audience_is_not_sent_to_everyone(kanagawa):
    kanagawa.refused("神奈川県> /notice 大礒宛：待機してください", "unknown_name")


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        *((f"{mark}給油所は足柄SA", True) for mark in ("【要了解】", "要了解：", "（要了解）", "要了解、")),
        ("【重要・要了解】給油所は足柄SA", True),
        ("給油所は足柄SAです。要了解", True),
        ("先ほどの要了解の件は給油所のことです", False),
        ("了解、給油所は調べます", False),
    ],
)
def test_an_acknowledgement_is_asked_for_however_the_mark_is_set_off(kanagawa, text, asked):
    notice = kanagawa(f"神奈川県> /notice {text}").to("大磯").only
    assert ("了解（連絡1）" in notice.text, "給油所" in notice.text) == (asked, True)
