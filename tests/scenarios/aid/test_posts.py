"""Mutual aid: who is called, and what is reported from the spot."""

import csv

import pytest

from bot.plan.load import load_plan
from tests.support.marks import SHARED, needs_shared
from tests.support.telegrams import quake, saved, tsunami

SHIKOKU = "徳島県 香川県 愛媛県 高知県"


@pytest.mark.parametrize(
    ("struck", "supporters", "headquarters"),
    [
        ("高知県", {"高知県": "愛媛県 島根県 山口県"}, "山口県 愛媛県"),
        ("鳥取県", {"鳥取県": "岡山県 徳島県"}, "山口県 愛媛県"),
        ("山口県 島根県", {"島根県": "鳥取県 高知県", "山口県": "広島県 高知県"}, "鳥取県 愛媛県"),
        ("広島県 愛媛県", {"広島県": "山口県", "愛媛県": "高知県"}, "山口県 徳島県"),
        (
            SHIKOKU,
            {"徳島県": "鳥取県", "香川県": "岡山県", "愛媛県": "広島県", "高知県": "島根県 山口県"},
            "山口県 山口県",
        ),
    ],
)
def test_supporters_skip_the_struck_and_headquarters_pass_by_succession(
    agreement, struck, supporters, headquarters
):
    heard = agreement(f"{struck[:3]}> /open 地震 {struck}")
    assert {name: " ".join(own) for name, own in heard.reply.data["supporters"].items()} == supporters
    assert list(heard.reply.data["headquarters"].values()) == headquarters.split()
    assert set(heard.of("request").recipients) == {
        *" ".join(supporters.values()).split(),
        *headquarters.split(),
    }


@needs_shared
def test_the_rankings_are_those_of_the_reference():
    nodes = load_plan("chugoku-shikoku").by_name
    with (SHARED / "tables" / "counterparts.csv").open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            node = nodes[row["stricken"]]
            assert (" ".join(node.supporters), " ".join(node.counterparts)) == (
                row["own_block_in_order"],
                row["other_block"],
            )


def test_a_prefecture_struck_later_hands_its_duties_on_and_its_unshipped_pledges_lapse(kochi):
    kochi("高知県> /need 毛布 3000枚\n愛媛県> /offer 毛布 3000枚\n愛媛県> /ship 毛布 1000枚")
    heard = kochi("愛媛県> /struck")
    assert heard.of("request").recipients == ["広島県", "徳島県", "香川県"]
    assert "四国ブロックの広域支援本部を担当" in heard.to("徳島県").only.text
    assert "毛布：不足 2,000枚" in heard.to("徳島県").only.text
    assert "愛媛県" not in kochi.status()["unacknowledged"]
    kochi.refused("愛媛県> /area 宿毛市 香川県", "not_allowed")
    assert kochi("愛媛県> /struck 取消").reply.data["headquarters"]["四国ブロック"] == "愛媛県"
    assert "徳島県" not in kochi.status()["unacknowledged"]


def test_opening_for_a_further_prefecture_joins_the_running_incident(kochi):
    assert kochi("徳島県> /open 地震 徳島県").reply.data["stricken"] == ["徳島県", "高知県"]
    kochi.refused("山口県> /open 地震 高知県", "already_open")
    kochi.refused("山口県> /open 地震 静岡県", "outside_agreement")
    kochi.refused("山口県> /report 消火1", "other_plan")


def test_a_telegram_calls_the_supporters_once_and_only_a_person_takes_it_back(agreement):
    def jma(xml):
        return agreement(f"jma {saved(xml)}")

    assert jma(quake("土佐湾", "高知県=5+ 静岡県=7", event="E0")) == []
    first = quake("土佐湾", "高知県=6- 愛媛県=5+")
    assert jma(first).of("request").recipients == ["山口県", "島根県", "愛媛県"]
    assert jma(first) == []
    assert jma(tsunami("土佐湾", [580], minute=1)).of("request").recipients == ["香川県", "鳥取県"]
    lowered = jma(quake("土佐湾", "高知県=5+", minute=5))
    assert lowered.saying("【要判断】高知県").recipients == ["山口県", "愛媛県"]
    assert agreement.status()["stricken"] == ["徳島県", "高知県"]


def test_typed_facts_give_the_same_decision(agreement):
    assert agreement("香川県> /assess 震央 海域 高知6弱 訓練").only.data["stricken"] == ["高知県"]
    assert agreement("香川県> [支援担当県に連絡する]").of("request").recipients == [
        "山口県",
        "島根県",
        "愛媛県",
    ]


def test_a_supporter_that_does_not_acknowledge_is_reminded_and_then_raised(kochi):
    assert "高知県の支援担当県" in kochi("愛媛県> [了解]\n山口県> /ack").reply.text
    assert "参集場所" in kochi("wait 5m").of("reminder").to("島根県").only.text
    assert kochi("wait 5m").of("escalation").recipients == ["山口県", "高知県"]


def test_headquarters_assigns_an_area_which_lapses_if_its_supporter_is_struck(kochi):
    assert "宿毛市の応援を担当" in kochi("山口県> /area 宿毛市 岡山").to("岡山県").only.text
    assert kochi("高知県> /need 毛布 10枚").to("岡山県")
    assert "宿毛市（岡山県）は割り当て直して" in kochi("岡山県> /struck").reply.text
    kochi.refused("山口県> /area 高知県 宿毛市 岡山県", "supporter_struck")


def test_a_liaison_team_gets_the_ranked_place_and_a_route_and_hears_of_changes(kochi):
    heard = kochi("島根県> /liaison 3名 4:00")
    assert (heard.reply.data["place"], heard.reply.data["roads"][-1]) == ("高知県庁本庁舎", "高知道")
    assert heard.reply.data["arrival"].startswith("2026-01-17T09:")
    assert heard.of("notice").recipients == ["山口県", "愛媛県", "高知県"]
    assert "第3順位）：高知県警察本部庁舎" in kochi("高知県> /meeting 3").to("島根県").only.text
    detour = kochi("岡山県> /closure 岡山道 賀陽 有漢").to("島根県").only
    assert (detour.kind, "経路案" in detour.text) == ("escalation", True)
    assert kochi("wait 6h\n島根県> [到着した]").reply.data["arrived"]
    assert "2〜4名とされています" in kochi("愛媛県> /連絡員 1名").reply.text


def test_damage_adds_up_by_municipality_and_the_latest_replaces_the_last(kochi):
    kochi("高知県> /damage 高知市 死者2 負傷者1,200名 全壊10棟\n島根県> /被害 四万十町 死者1")
    reply = kochi("高知県> /damage 高知県高知市 死者３、負傷 1300").reply
    assert reply.data["total"] == {"dead": 4, "injured": 1300}
    assert "⚠全壊 10→未記入" in reply.text
    assert kochi("高知県> /damage 四万十町 取消").reply.data["total"]["dead"] == 3
    for text, cause in [
        ("高地市 死者1", "which_municipality"),
        ("四万十 死者1", "which_municipality"),
        ("松山市 死者1", "not_stricken"),
        ("高知市 死者1 死者2", "damage_usage"),
        ("高知市 死者1〜2", "damage_usage"),
        ("高知市 死者12〜20", "damage_usage"),
        ("高知市 全壊3人", "damage_usage"),
        ("高知市 避難者30世帯", "damage_usage"),
    ]:
        kochi.refused(f"高知県> /damage {text}", cause)


def test_closing_names_what_is_still_short(kochi):
    assert "毛布：不足 10枚" in kochi("高知県> /need 毛布 10枚\n山口県> /close").reply.text
    assert len(kochi("山口県> /yes").saying("【終了】この災害")) == 9
    assert kochi("wait 4h").of("reminder") == []
