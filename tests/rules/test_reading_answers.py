import pytest

from bot.rules.notices.record import Expects
from bot.text import normalise
from handlers.commands.reading.answers import Said, expected_by, read_answer


def read(text, expects=Expects.NUMBER):
    return read_answer(normalise(text), expects, "艇")


@pytest.mark.parametrize(
    ("text", "value", "note"),
    [
        *((text, 2, "") for text in ("2", "２", "2艇", "二艇", "2隻です。", "2艇出せます", "はい、2艇です")),
        *((text, 0, "") for text in ("0", "なし", "いいえ", "ありません")),
        ("1,200", 1200, ""),
        ("2艇（船外機つき）", 2, "(船外機つき)"),
        ("2艇 10時以降", 2, "10時以降"),
        ("2 備考 うち1艇はゴム製", 2, "うち1艇はゴム製"),
        ("なし 修理中のため", 0, "修理中のため"),
    ],
)
def test_a_clear_answer_is_stored(text, value, note):
    assert read(text) == Said(value, note)


@pytest.mark.parametrize(
    "text",
    [
        "ボート2艇",
        "約2艇",
        "2艇くらい",
        "2艇 予備1艇",
        "2、3艇",
        "2 3",
        "5名",
        "2艇 かも",
        "2?",
        "なし 明日なら1艇",
        "2 万",
    ],
)
def test_a_likely_answer_is_only_offered(text):
    assert not read(text).sure


@pytest.mark.parametrize(
    "text",
    [
        "",
        "2〜3艇",
        "2艇か3艇",
        "二三艇",
        "1.5",
        "数艇",
        "はい",
        "確認中",
        "10時に回答",
        "一部可能",
        "十分あります",
        "10:30",
        "-1",
    ],
)
def test_anything_else_is_no_number(text):
    assert read(text) is None


def test_yes_and_no():
    said = [
        read(text, Expects.YES_NO) for text in ("はい", "可能です", "いいえ", "不可", "2艇", "可能性あり")
    ]
    assert said == [Said(1), Said(1), Said(0), Said(0), Said(1, "2艇", sure=False), None]


@pytest.mark.parametrize(
    ("expects", "texts"),
    [
        (Expects.NUMBER, ["ボートは何艇出せますか", "テントの数は?", "ボート保有数", "How many boats?"]),
        (Expects.YES_NO, ["宿営できますか。", "ドローンの有無", "何か不足はありますか", "Can you camp?"]),
        (Expects.TEXT, ["給油はどこでできますか", "何時に出られますか", "Where are you?"]),
        (
            Expects.TEXT,
            ["隊長の氏名と携帯番号を回答してください", "隊長の氏名は?", "装備を教えてもらえますか"],
        ),
        (Expects.NUMBER, ["テントの数を回答してください", "人員を教えてください"]),
        (Expects.YES_NO, ["宿営の可否を回答してください", "宿営場所はありますか"]),
    ],
)
def test_a_questions_words_decide_the_kind_of_answer(expects, texts):
    assert {expected_by(text) for text in texts} == {expects}
