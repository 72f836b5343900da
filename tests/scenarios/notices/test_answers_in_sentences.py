"""Answers with no 回答 in them, which may also be counts or talk, and negative questions."""

import pytest

NINOMIYA = "二宮町消防本部"
BOATS = "神奈川県> /ask ボートは何艇出せますか"


def answers(drill):
    return drill("神奈川県> /ask").reply.data["questions"][0]["answers"]


@pytest.mark.parametrize(
    ("said", "count"),
    [
        *((said, {}) for said in ("なし", "出せません", "できません", "二宮です。出動できません")),
        ("お疲れ様です。二宮 回答 なし", {}),
        ("救急1隊出せます", {"ambulance": 1}),
        ("@kinentai 救急1隊出せます", {"ambulance": 1}),
    ],
)
def test_words_that_may_be_an_answer_or_a_count_are_stored_as_neither(kanagawa, said, count):
    kanagawa(BOATS)
    assert len(kanagawa.refused(f"二宮> {said}", "which_question").data["buttons"]) == 2
    assert (NINOMIYA in kanagawa.status()["missing"], answers(kanagawa)) == (True, {})
    kanagawa("二宮> [出動可能隊数の報告]")
    assert (NINOMIYA in kanagawa.status()["missing"], kanagawa.total(), answers(kanagawa)) == (
        False,
        count,
        {},
    )


def test_the_other_button_answers_the_question_and_a_count_is_then_a_count(kanagawa):
    kanagawa.play(f"{BOATS}\n二宮> 出せません")
    kanagawa("二宮> [照会1]")
    assert (answers(kanagawa), NINOMIYA in kanagawa.status()["missing"]) == ({NINOMIYA: 0}, True)
    kanagawa("二宮> 救急1隊出せます")
    assert kanagawa.total() == {"ambulance": 1}


def test_what_can_only_be_a_count_needs_no_tap(kanagawa):
    kanagawa(f"{BOATS}\n二宮> 消火1隊、救急1隊出せます\n大磯> 報告します。消火1隊\n逗子> /report なし")
    assert kanagawa.total() == {"fire": 2, "ambulance": 1}
    kanagawa("神奈川県> /ask 葉山宛 追加で何隊出せますか")
    kanagawa.refused("葉山> 消火1隊、救急1隊出せます", "which_question")


@pytest.mark.parametrize(
    ("asked", "said", "value"),
    [
        ("ボートは何艇出せますか", "ボート3艇出せます", 3),
        ("ボートは何艇出せますか", "ボートは出せません", 0),
        ("ボートは何艇出せますか", "二宮 1艇です", 1),
        ("宿営できますか", "可能です", 1),
        ("宿営できますか", "宿営は可能です", 1),
        ("燃料の不足はありませんか", "不足はありません", 0),
    ],
)
def test_a_sentence_that_answers_is_offered_for_one_tap(kanagawa, asked, said, value):
    kanagawa(f"神奈川県> /ask {asked}")
    kanagawa.refused(f"二宮> {said}", "likely_answer")
    assert answers(kanagawa) == {}
    kanagawa("二宮> [この内容で回答]")
    assert answers(kanagawa) == {NINOMIYA: value}


def test_other_talk_is_left_alone(kanagawa):
    kanagawa(f"{BOATS}\n神奈川県> /ask 宿営できますか")
    for said in (
        "弁当3個あります",
        "大磯 1艇です",
        "ボート3艇出せますか",
        "その鍵はありません",
        "宿営は問題ありません",
    ):
        assert kanagawa(f"二宮> {said}") == []


@pytest.mark.parametrize(
    ("asked", "one", "zero"),
    [("燃料の不足はありませんか", "あり", "なし"), ("ボートを出せませんか", "できる", "できない")],
)
def test_a_negative_question_is_not_answered_with_yes_or_no(kanagawa, asked, one, zero):
    kanagawa(f"神奈川県> /ask {asked}\n大磯> [{one}（照会1）]\n平塚> [{zero}（照会1）]\n逗子> /answer {one}")
    for said in ("はい", "いいえ"):
        kanagawa.refused(f"二宮> /answer {said}", "answer_unclear")
    kanagawa(f"二宮> /answer はい、{zero}")
    assert f"{one} 2・{zero} 2" in kanagawa("神奈川県> /ask").reply.text
