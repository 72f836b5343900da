"""The Chugoku–Shikoku manual's duties outside the bot: each is said once, to the one who must act."""

import shutil

import pytest

from bot.resources import DATA
from tests.support.forms import after, sheets

SUPPORTERS = ["山口県", "島根県", "愛媛県"]
SHIKOKU, CHUGOKU = "徳島県 香川県 愛媛県 高知県", "鳥取県 島根県 岡山県 広島県 山口県"


def prompted(heard, words):
    """Return who was shown a prompt with these words, once for each time."""
    return sorted(
        each.to for each in heard for line in each.text.splitlines() if line.startswith("☐") and words in line
    )


def test_the_stricken_prefecture_is_prompted_to_tell_name_an_officer_and_check_its_roads(agreement):
    heard = agreement("広島県> /open 地震 高知県")
    for words in ("災害対策本部を設けたら", "受援調整担当者", "道路管理者"):
        assert prompted(heard, words) == ["高知県"]
    assert prompted(agreement("徳島県> /struck"), "受援調整担当者") == ["徳島県"]


def test_supporters_are_prompted_in_the_call_to_equip_a_team_and_check_the_way(agreement):
    heard = agreement("高知県> /open 地震 高知県")
    for words in ("管理職級を入れる", "約1週間分", "参集場所と道路", "県警へ"):
        assert prompted(heard.of("request"), words) == SUPPORTERS
    assert heard.recipients == [*SUPPORTERS, "高知県"]


def test_the_stricken_blocks_headquarters_is_prompted_to_open_the_field_office(agreement):
    assert prompted(agreement("高知県> /open 地震 高知県"), "現地連絡室") == ["愛媛県"]
    assert prompted(agreement("愛媛県> /struck"), "現地連絡室") == ["徳島県"]


def test_a_prefecture_whose_strike_is_taken_back_is_prompted_for_the_duties_it_gains(agreement):
    agreement("高知県> /open 地震 高知県 愛媛県")
    assert prompted(agreement("山口県> /struck 愛媛県 取消"), "現地連絡室") == ["愛媛県"]


def test_one_headquarters_is_prompted_to_ask_for_the_other_and_that_for_coordinators(agreement):
    opened = agreement("高知県> /open 地震 高知県")
    assert prompted(opened, "設置の要請が来たら") == prompted(opened, "連絡調整員") == ["山口県"]
    asked = agreement("高知県> /need 毛布 10枚\n高知県> /need 保健師 2名")
    assert prompted(asked, "足りるか相談") == prompted(asked, "支援要請書") == ["愛媛県"]


@pytest.mark.parametrize(
    ("struck", "chair", "supporters"), [(SHIKOKU, "愛媛県", CHUGOKU), (CHUGOKU, "山口県", SHIKOKU)]
)
def test_with_a_whole_block_struck_its_chair_asks_and_the_teams_open_the_field_office(
    agreement, struck, chair, supporters
):
    heard = agreement(f"高知県> /open 地震 {struck}")
    assert prompted(heard, "両ブロック分の本部設置") == [chair]
    assert prompted(heard, "現地連絡室") == prompted(heard, "すぐ現地連絡室") == sorted(supporters.split())


def test_a_team_that_leaves_prompts_its_sender_its_host_and_headquarters(kochi):
    heard = kochi("島根県> /liaison 3名\n島根県> /liaison 到着")
    assert prompted(heard, "被害、ニーズ、拠点と道路") == ["島根県"]
    assert prompted(heard, "作業場所と地図") == prompted(heard, "連絡調整会議") == ["高知県"]
    assert prompted(heard, "増員") == ["山口県", "愛媛県"]


def test_a_request_for_goods_prompts_for_a_depot_and_a_list_of_what_can_be_given(kochi):
    heard = kochi("高知県> /need 毛布 10枚\n高知県> /need マスク 10枚")
    for words in ("受入拠点を開き", "県外の臨時拠点", "県職員を出す"):
        assert prompted(heard, words) == ["高知県"]
    assert prompted(heard.of("request"), "出せる物資の一覧") == SUPPORTERS
    assert prompted(heard, "避難を望む人") == prompted(heard, "庁内の人員") == []


def test_a_pledge_of_goods_prompts_for_labels_transport_and_fuel(kochi):
    assert prompted(kochi("広島県> /offer 毛布 なし"), "") == []
    heard = kochi("岡山県> /offer 毛布 10枚\n岡山県> /offer マスク 10枚")
    for words in ("箱ごとに", "輸送の担当者", "道路・車両・燃料", "本部へ（自衛隊"):
        assert prompted(heard, words) == ["岡山県"]
    assert prompted(heard, "県内の輸送路・車両・燃料") == ["高知県"]


def test_a_shipment_prompts_for_the_slip_and_for_the_depot_to_be_ready(kochi):
    heard = kochi("岡山県> /ship 毛布 10枚")
    assert prompted(heard, "伝票") == prompted(heard, "運転手") == ["岡山県"]
    for words in ("誘導員", "物流業者", "連絡員と詰める"):
        assert prompted(heard, words) == ["高知県"]


def test_staff_prompt_for_lodging_a_workplace_and_the_sharing_of_tasks(kochi):
    assert prompted(kochi("高知県> /need 保健師 5名"), "県内の市町村にも応援") == ["高知県"]
    pledged = kochi("岡山県> /offer 保健師 5名")
    assert prompted(pledged, "宿・移動手段") == prompted(pledged, "1週間ほど") == ["岡山県"]
    sent = kochi("岡山県> /派遣 保健師")
    assert (prompted(sent, "執務場所"), prompted(sent, "割り振る")) == (["高知県"], SUPPORTERS)


def test_evacuees_prompt_for_shelters_transport_a_list_and_the_national_register(kochi):
    asked = kochi("高知県> /need 避難者 500人")
    assert (prompted(asked, "介助の要否"), prompted(asked, "福祉避難所")) == (["高知県"], SUPPORTERS)
    assert prompted(asked, "総務省") == ["愛媛県"]
    pledged = kochi("岡山県> /offer 避難者 500人")
    assert (prompted(pledged, "同じエリア"), prompted(pledged, "障がいや体調")) == (["岡山県"], ["高知県"])
    taken = kochi("岡山県> /ship 避難者")
    assert prompted(taken, "避難者リスト") == prompted(taken, "公営住宅") == ["岡山県"]
    assert prompted(kochi("高知県> /received 避難者"), "居場所") == ["高知県"]


def test_a_lasting_shortfall_prompts_for_kansai_the_governors_and_the_staff_scheme(kochi):
    assert prompted(kochi("高知県> /need 毛布 10枚\nwait 179m"), "関西広域連合") == []
    goods = kochi("wait 1m")
    assert prompted(goods, "関西広域連合") == prompted(goods, "全国知事会") == ["愛媛県"]
    assert prompted(goods, "確保システム") == []
    kochi.restart()
    staff = kochi("高知県> /need 保健師 5名\nwait 3h")
    assert (prompted(staff, "確保システム"), prompted(staff, "関西広域連合")) == (["高知県"], [])


def test_with_a_whole_block_struck_the_other_headquarters_makes_the_national_requests(agreement):
    heard = agreement(f"高知県> /open 地震 {SHIKOKU}\n高知県> /need 避難者 500人\nwait 3h")
    assert prompted(heard, "総務省") == prompted(heard, "関西広域連合") == ["山口県"]


def test_the_close_asks_for_agreement_and_prompts_for_the_reports_and_the_press(kochi):
    kochi("岡山県> /ship 毛布 10枚\n広島県> /offer 毛布 10枚")
    assert "被災県・支援担当県・相手の本部と協議" in kochi("愛媛県> /close").reply.text
    heard = kochi("愛媛県> /yes")
    assert (prompted(heard, "/form 4"), prompted(heard, "報道発表")) == (["岡山県"], ["山口県"])
    assert kochi("岡山県> /form 4 xlsx").reply.data["files"]


def test_form_1_holds_the_damage_and_its_reporter_is_prompted_for_the_rest(kochi):
    heard = kochi("高知県> /damage 高知市 死者2 停電500戸\n高知県> /damage 宿毛市 死者1")
    assert prompted(heard, "災害体制・鉄道") == ["高知県"]
    kochi("高知県> /closure 高知道 大豊 南国")
    form = sheets(kochi, "鳥取県> /form 1")[0]
    assert after(form, "被災県合計")[1] == 3
    assert "通行止" in after(form, "高知道")[0]


def test_the_standard_items_have_the_units_of_annex_3(kochi):
    items = {"食": "食料", "本": "飲料水", "セット": "下着", "着": "防寒着", "台": "簡易トイレ"}
    units = {item: unit for unit, item in items.items()}
    units |= dict.fromkeys(
        ("大人用おむつ", "マスク", "小児用おむつ", "おしりふき", "毛布", "タオル", "敷物"), "枚"
    )
    kochi("\n".join(f"高知県> /need {item} 10" for item in units) + "\n高知県> /need カイロ 10個")
    assert {each["item"]: each["unit"] for each in kochi.status()["needs"]} == units | {"カイロ": "個"}


def test_a_plans_own_prompt_for_the_opening_is_said_only_then(start_drill, tmp_path):
    folder = shutil.copytree(DATA / "plans" / "chugoku-shikoku", tmp_path / "ours")
    (folder / "prompts.csv").write_text(
        "時機,担当,内容,回数\n発災,被災県,知事に報告,毎回\n", encoding="utf-8"
    )
    heard = start_drill(str(folder))("高知県> /open 地震 高知県\n徳島県> /struck")
    assert prompted(heard, "") == ["高知県"]


def test_supporters_are_told_in_the_call_when_a_team_leaves(agreement):
    heard = agreement("高知県> /open 地震 高知県").of("request")
    assert heard.saying("派遣に備えてください").recipients == SUPPORTERS
    assert prompted(heard, "求めるか了承したとき") == prompted(heard, "連絡が取れず") == SUPPORTERS


def test_supporters_are_prompted_to_draw_goods_and_staff_from_their_municipalities(kochi):
    goods, staff = kochi("高知県> /need 毛布 10枚"), kochi("高知県> /need 保健師 5名")
    assert (prompted(goods, "協定先の事業者"), prompted(goods, "市町村とも連携")) == (SUPPORTERS, [])
    assert (prompted(staff, "協定先の事業者"), prompted(staff, "市町村とも連携")) == ([], SUPPORTERS)
