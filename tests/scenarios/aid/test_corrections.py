"""Mutual aid: the same goods by two names, corrections, and what must be asked and not guessed."""

import pytest

from tests.scenarios.aid.test_pledges import needs


@pytest.fixture
def food(kochi):
    kochi("高知県> /need 食料 10万食")
    return kochi


def test_a_variety_that_is_shipped_draws_on_the_pledge_of_its_item(food):
    food("島根県> /offer 食料 5万食\n島根県> /ship アルファ化米 5万食\n高知県> /received おにぎり 3万食")
    assert needs(food) == [("食料", "食", 100_000, 50_000, 30_000, 50_000)]
    food("山口県> /offer 乾パン 1万食")
    food.refused("山口県> /ship パン 1万食", "which_variety")


@pytest.mark.parametrize(("first", "second"), [("食料", "乾パン"), ("乾パン", "食料")])
def test_an_item_and_its_variety_add_only_when_the_giver_says_so(food, first, second):
    food(f"山口県> /offer {first} 1万食")
    food.refused(f"山口県> /offer {second} 2万食", "same_goods")
    food("山口県> [別に追加する]")
    assert needs(food)[0][3] == 30_000
    food("山口県> /offer 食料 取消")
    assert needs(food)[0][3] == 0


def test_what_a_request_for_a_variety_leaves_over_still_counts_toward_its_item(food):
    food(
        "島根県> /offer アルファ化米 4万食\n高知県> /need アルファ化米 1万食\n"
        "高知県> /received アルファ化米 15000食"
    )
    assert needs(food) == [
        ("食料", "食", 100_000, 30_000, 5000, 70_000),
        ("アルファ化米", "食", 10_000, 10_000, 10_000, 0),
    ]


@pytest.mark.parametrize("line", ["高知県> /received 島根県", "島根県> /ship"])
@pytest.mark.parametrize("correction", ["計1000食", "取消"])
def test_a_corrected_slip_leaves_the_pledge_as_it_was(food, line, correction):
    food(f"島根県> /offer 食料 1000食\n{line} 食料 10000食\n{line} 食料 {correction}")
    assert needs(food)[0][3] == 1000


def test_a_shipment_reported_after_its_receipt_counts_once(food):
    food("島根県> /offer 食料 500食\n高知県> /received 食料 500食\n島根県> /ship 食料 500食")
    assert needs(food)[0][3:5] == (500, 500)


def test_a_giver_or_recipient_in_doubt_is_asked_for(food):
    food("島根県> /offer 食料 1000食\n山口県> /ship 食料 500食")
    food.refused("高知県> /received 食料 1000食", "which_giver")
    food("愛媛県> /struck\n島根県> /ship 食料")
    food.refused("広島県> /offer 食料 2000食", "which_stricken")


def test_any_further_disaster_joins_the_running_incident(food):
    food("愛媛県> /open 津波 愛媛県\n香川県> /open 大雨 香川県")
    status = food.status()
    assert (status["stricken"], status["supporters"]["愛媛県"]) == (
        ["香川県", "愛媛県", "高知県"],
        ["徳島県", "広島県"],
    )


def test_a_word_of_haste_or_a_short_name_does_not_make_a_second_request(kochi):
    for text in ("3000枚 場所 宿毛市", "2500枚 場所 宿毛市 至急", "2000枚お願いします 宿毛"):
        kochi(f"高知県> /need 毛布 {text}")
    assert needs(kochi)[0][2] == 2000


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("高知県> /need マスク 3000枚 不要", "goods_usage"),
        ("高知県> /need マスク あと3000枚", "goods_usage"),
        ("高知県> /need マスク 1.000枚", "bad_quantity"),
        ("高知県> /need カイロ 1000", "which_measure"),
        ("高知県> /received 毛布 10枚", "which_giver"),
        ("島根県> /offer 毛布 1000枚 無理です", "goods_usage"),
        ("島根県> /ship 毛布 300枚 明日発送予定", "not_yet_sent"),
        ("高知県> /need 要配慮者 3人 備考 架空太郎", "head_counts_only"),
        ("高知県> /need 避難者 300人 高知市 架空太郎", "head_counts_only"),
        ("高知県> /damage 高知市 負傷2 重傷3", "damage_usage"),
    ],
)
def test_refused(kochi, line, cause):
    kochi.refused(line, cause)


def test_one_that_was_asked_for_a_share_hears_of_the_withdrawal(food):
    assert (
        food("山口県> /split 食料 岡山県 1000\n高知県> /need 食料 取消").to("岡山県").saying("支援要請の取消")
    )
    food.refused("岡山県> [提供する]", "request_changed")


def test_a_line_for_another_date_or_place_says_what_it_replaces_and_can_keep_it(kochi):
    kochi("高知県> /need 保健師 10名 1/18から1/24まで")
    assert "⚠「1/18から1/24まで」" in kochi("高知県> /need 保健師 6名 1/25から1/31まで").reply.text
    kochi("高知県> [前の分も残す]")
    kochi.refused("高知県> [前の分も残す]", "request_changed")
    kochi(
        "島根県> /offer 保健師 4名 場所 高知市\n島根県> /offer 保健師 2名 場所 宿毛市\n島根県> [前の分も残す]"
    )
    assert needs(kochi) == [("保健師", "人", 16, 6, 0, 10)]


def test_a_pledge_by_another_name_is_pointed_to_the_request(food):
    assert "食料の要請には充てていません" in food("島根県> /offer ビスケット 100食").reply.text


def test_headquarters_gets_the_next_split_as_soon_as_all_have_answered(food):
    assert not food("島根県> /offer 食料 なし\n山口県> /offer 食料 なし").saying("回答後も不足")
    assert food("愛媛県> /offer 食料 なし").saying("回答後も不足").recipients == ["山口県", "愛媛県"]


def test_damage_is_read_as_municipalities_report_it(kochi):
    for text in (
        "宿毛 死者1名、重傷3名、軽傷10名",
        "須崎市 被害なし",
        "梼原町 負傷2",
        "幡多郡黒潮町 避難者 100世帯 250人",
    ):
        kochi(f"高知県> /damage {text}")
    total = {name: number for name, number in kochi.status()["damage"]["高知県"].items() if number}
    assert total == {"dead": 1, "injured": 15, "evacuees": 250, "evacuated_households": 100}
    assert kochi("高知県> /form 3 pdf").reply.data["files"]


def test_each_prefecture_invites_its_own_people(kochi):
    kochi("高知県> /invite\n愛媛県> /invite 高知県\n高知県> /closure 高知道 大豊 南国")
    kochi.refused("高知県> /invite 香川県", "not_allowed")


def test_shipments_of_an_item_whose_name_ends_like_a_total_add(kochi):
    kochi("高知県> /need 体温計 300本\n島根県> /ship 体温計 100本\n島根県> /ship 体温計 50本")
    assert needs(kochi) == [("体温計", "本", 300, 150, 0, 150)]
    kochi("島根県> /ship 体温計 計120本")
    assert needs(kochi)[0][3] == 120


def test_a_number_of_days_is_not_taken_for_a_date(kochi):
    kochi.refused("高知県> /need 食料 1日 3000食", "days_or_date")


@pytest.mark.parametrize(("answer", "needed"), [("置き換える", 2000), ("追加", 5000)])
def test_a_request_of_another_size_asks_before_it_replaces(kochi, answer, needed):
    kochi("高知県> /need 飲料水 500ml 3000本")
    reply = kochi.refused("高知県> /need 飲料水 2000本", "other_size")
    (label,) = (label for label in reply.data["buttons"] if answer in label)
    kochi(f"高知県> [{label}]")
    assert [need["needed"] for need in kochi.status()["needs"]] == [needed]


def test_two_spellings_are_one_item(kochi):
    kochi("高知県> /need ダンボールベッド 100台\n島根県> /offer 段ボールベッド 40台")
    assert [need["short"] for need in kochi.status()["needs"]] == [60]
