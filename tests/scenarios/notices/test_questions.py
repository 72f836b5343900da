"""Questions go down the line, and answers come up it."""

import pytest

from tests.support.plans import with_contacts

OISO = "大磯町消防本部"


@pytest.fixture
def boats(kanagawa):
    kanagawa("神奈川県> /ask 湘南地区宛 ボートは何艇出せますか")
    return kanagawa


def question(drill, number=1, reader="神奈川県"):
    return next(q for q in drill(f"{reader}> /ask").reply.data["questions"] if q["number"] == number)


def test_answers_are_added_up_corrected_and_withdrawn(boats):
    boats("大磯> /answer 2\n藤沢> /回答 平塚 3艇 船外機つき\n二宮> [なし（照会1）]\n茅ヶ崎> 回答 1")
    assert "2艇→4艇" in boats("大磯> /answer 4").reply.text
    boats("茅ヶ崎> /answer 取消")
    shown = question(boats)
    assert (shown["total"], shown["missing"]) == (7, ["藤沢市消防局", "茅ヶ崎市消防本部"])
    assert shown["answers"] == {"平塚市消防本部": 3, OISO: 4, "二宮町消防本部": 0}
    assert "平塚：3艇（船外機つき） ※藤沢が代理" in boats("神奈川県> /ask 1").reply.text
    assert boats("wait 10s").to("神奈川県").of("summary").only.data["questions"][0]["total"] == 7
    assert boats.total() == {}


@pytest.mark.parametrize(("said", "cause"), [("2〜3艇", "answer_unclear"), ("ボート2艇", "likely_answer")])
def test_no_number_is_guessed(boats, said, cause):
    boats.refused(f"大磯> /answer {said}", cause)
    assert question(boats)["answers"] == {}


def test_a_bare_figure_is_offered(boats):
    boats.refused("大磯> 2艇", "likely_answer")
    assert boats("大磯> [この内容で回答]").reply.data["value"] == 2
    assert boats.play("大磯> 3艇") == []


def test_yes_and_no_and_an_old_button(kanagawa):
    kanagawa("藤沢> /ask 宿営できますか\n大磯> [はい]\n二宮> [いいえ]\n藤沢> /answer はい")
    kanagawa.refused("大磯> [いいえ]", "answered_since")
    assert (question(kanagawa)["total"], len(question(kanagawa)["missing"])) == (2, 2)
    kanagawa("大磯> [この回答に置き換える]")
    assert question(kanagawa)["total"] == 1


def test_an_answer_in_words_may_begin_with_a_place(kanagawa):
    kanagawa("神奈川県> /ask 給油はどこでできますか\n大磯> /answer 平塚の給油所")
    assert (question(kanagawa)["answers"], question(kanagawa)["total"]) == ({OISO: "平塚の給油所"}, None)


def test_with_several_open_it_asks_which(boats):
    boats("藤沢> /ask テントは何張ありますか")
    boats.refused("大磯> /answer 2", "which_question")
    boats("大磯> [照会2]\n大磯> /answer 照会1 5\n二宮> 照会2 1張")
    assert (question(boats)["total"], question(boats, 2)["total"]) == (5, 3)


def test_who_cannot_answer(boats):
    boats.refused("川崎> /answer 2", "no_question")
    boats.refused("神奈川県> /answer 照会1 川崎 2", "not_asked")
    boats.refused("藤沢> /answer 湘南地区 2", "answer_for_group")
    boats.refused("大磯> /answer 照会9 2", "no_such_question")


def test_it_is_chased_as_the_counts_are(start_drill, tmp_path):
    drill = start_drill(with_contacts(tmp_path, "機関,夜間\n大磯,000-000-0002"))
    drill("神奈川県> /open 地震 静岡県\nwait 1h\n神奈川県> /ask 湘南地区宛 ボートは何艇出せますか")
    drill("\n".join(f"{name}> /answer 1" for name in ("藤沢", "平塚", "茅ヶ崎", "二宮")) + "\nwait 1m")
    assert drill("wait 19m").recipients == ["大磯", "大磯"]
    assert "000-000-0002" in drill("wait 5m").to("藤沢").only.text
    assert "現在 計 4艇" in drill("wait 5m").to("神奈川県").only.text
    assert drill("藤沢> [大磯 なし]").to("神奈川県").saying("【回答完了】照会1 計 4艇")
    assert drill("大磯> /answer 2").to("神奈川県").saying("大磯 0艇→2艇")


def test_a_closed_question_takes_no_answers_and_is_not_chased(boats):
    heard = boats("大磯> /answer 2\n神奈川県> /ask 締切")
    assert len(heard.saying("回答は不要")) == 4
    boats.refused("二宮> [なし（照会1）]", "question_closed")
    assert not boats("wait 1h").saying("【未回答】")
    assert (question(boats)["open"], question(boats)["total"]) == (False, 2)


@pytest.mark.parametrize("said", ["回答 消火2", "/回答 消火2", "連絡 消火2", "/連絡 消火2", "/照会 消火2"])
@pytest.mark.parametrize("name", ["大磯", "藤沢"])
def test_with_no_question_open_it_is_still_a_report(kanagawa, name, said):
    kanagawa("神奈川県> /ask 県西地区宛 ボートは何艇出せますか")
    assert not kanagawa(f"{name}> {said}").of("notice")
    assert kanagawa.total() == {"fire": 2}


@pytest.mark.parametrize("said", ["回答 消火2", "/回答 消火2", "/answer 消火2", "回答します。消火2隊"])
def test_with_one_open_a_count_is_filed_neither_way(boats, said):
    boats.refused(f"大磯> {said}", "which_question")
    assert (boats.total(), question(boats)["answers"]) == ({}, {})
    boats("大磯> [出動可能隊数の報告]")
    assert (boats.total(), question(boats)["answers"]) == ({"fire": 2}, {})


def test_none_never_wipes_out_a_count(boats):
    boats("大磯> /report 消火2\n大磯> 回答 なし\n大磯> /回答 なし\n神奈川県> /ask 締切")
    boats.refused("大磯> 回答 なし", "question_closed")
    assert boats.total() == {"fire": 2}
    assert boats("大磯> 回答 消火3").reply.text.startswith("訂正 大磯 出動可能 3隊")
    boats("wait 31m\n大磯> 回答 なし")
    assert boats.total() == {}


def test_limits(boats):
    boats.refused("神奈川県> /ask " + "あ" * 201, "text_too_long")
    boats.refused("神奈川県> /ask 湘南地区宛 ボートは何艇出せますか", "sent_already")
    boats("\n".join(f"神奈川県> /ask 大磯宛 資機材{n}は何台" for n in range(7)))
    boats.refused("神奈川県> /ask テントは何張", "too_many_open")
    boats.refused("神奈川県> /ask 締切", "which_to_close")
    boats("神奈川県> [照会1を締め切る]\n神奈川県> /ask テントは何張")


def test_a_mounted_prefecture_answers_above_and_asks_below(nankai):
    nankai("消防庁> /ask ボートは何艇出せますか\n神奈川県> /ask ボートは何艇出せますか")
    nankai("大磯> /answer 2\n神奈川県> /answer 二宮 1\n神奈川県> /answer 30\n消防庁> /answer 青森 4")
    assert (question(nankai, 1, "消防庁")["total"], question(nankai, 2)["total"]) == (34, 3)


def test_under_mutual_aid_the_stricken_are_asked_too(kochi):
    kochi("愛媛県> /ask 給水車は何台ありますか\n島根県> /answer 3台")
    shown = question(kochi, 1, "山口県")
    assert (shown["total"], "高知県" in shown["missing"]) == (3, True)
