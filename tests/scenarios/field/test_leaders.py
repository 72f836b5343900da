"""Who leads a convoy, and which units go by themselves."""

import pytest


def ordered(drill, reports):
    return drill(f"{reports}\n神奈川県> /order 静岡県\n神奈川県> /yes")


def test_air_water_and_command_support_get_no_assembly_and_no_road(kanagawa):
    heard = ordered(kanagawa, "横浜> /report 航空1 水上1 指揮支援1\n川崎> /report 航空1 消火2")
    apart, mixed = (heard.of("order").to(name).only for name in ("横浜", "川崎"))
    assert not any(word in apart.text for word in ("集結場所", "経路", "IC"))
    assert not apart.data["assembly"]
    assert "集結場所" in mixed.text
    assert "航空1は集結せず" in mixed.text
    assert {name: convoy["by_kind"] for name, convoy in kanagawa.convoys().items()} == {
        "第二ブロック": {"fire": 2},
        "横浜指揮支援部隊": {"command_support": 1},
        "横浜航空部隊": {"air": 1},
        "横浜水上小隊": {"water": 1},
        "川崎航空部隊": {"air": 1},
    }


@pytest.mark.parametrize(
    ("sender", "departed"),
    [("横浜", ["横浜航空部隊"]), ("川崎", ["川崎航空部隊"]), ("神奈川県", ["横浜航空部隊", "川崎航空部隊"])],
)
def test_a_department_reports_its_own_helicopter_only(kanagawa, sender, departed):
    ordered(kanagawa, "横浜> /report 航空1 消火1\n川崎> /report 航空1")
    text = kanagawa(f"{sender}> /departed 航空").reply.text
    assert text.startswith(f"【出発】{'、'.join(departed)} ")


def test_the_deputy_leads_a_block_whose_head_sends_nothing_and_the_head_still_compiles(kanagawa):
    ordered(kanagawa, "相模原> /report なし\n厚木> /report 消火2\n大和> /report 消火5")
    assert kanagawa.convoys()["第三ブロック"]["leader"] == "厚木市消防本部"
    assert kanagawa("厚木> /departed 第三ブロック").reply.text.startswith("【出発】第三ブロック")
    kanagawa.refused("厚木> /confirm 第三ブロック", "not_allowed")


def test_with_no_head_or_deputy_in_it_the_largest_sender_leads(kanagawa):
    ordered(kanagawa, "秦野> /report 消火1\n大和> /report 消火5")
    assert kanagawa.convoys()["第三ブロック"]["leader"] == "大和市消防本部"


@pytest.mark.parametrize(
    ("reports", "commander"),
    [
        ("横浜> /report 消火1(1)\n川崎> /report 消火3(2)", "横浜市消防局"),
        ("横浜> /report 航空1\n川崎> /report 消火1(1)\n相模原> /report 消火3(2)", "川崎市消防局"),
        ("横浜> /report なし\n相模原> /report 消火1(1)\n大和> /report 消火3(2)", "相模原市消防局"),
    ],
)
def test_the_representatives_deputies_command_in_their_order(kanagawa, reports, commander):
    ordered(kanagawa, reports)
    assert kanagawa.convoys()["統合機動部隊"]["leader"] == commander
    assert "経路：" in kanagawa(f"{commander}> /route 採用").reply.text


def test_a_convoy_that_assembles_at_several_places_shows_each_with_its_members(kanagawa):
    heard = kanagawa("""
        横浜> /report 消火2(1)
        藤沢> /report 消火2(1)
        川崎> /report 消火2(1)
        厚木> /report 消火2(1)
        神奈川県> /order 静岡県
        神奈川県> /yes
    """)
    places = (
        "・横浜市消防訓練センター（横浜、藤沢）\n・川崎市消防訓練センター（川崎）\n・神奈川県消防学校（厚木）"
    )
    assert heard.to("横浜").saying("【部隊の編成】").saying(places)
    assert places in kanagawa("神奈川県> /convoy").reply.text
    kanagawa("横浜> /assemble 統合 4:00 神奈川県消防学校")
    assert list(kanagawa.convoys()["統合機動部隊"]["assembly_places"]) == ["神奈川県消防学校"]


def test_a_struck_leader_gives_way_to_a_member_or_else_to_the_posts_holder_who_is_told(kanagawa):
    def leaders():
        return [each["leader"][:2] for each in kanagawa.convoys().values() if not each["apart"]]

    kanagawa("""
        横浜> /report 航空1
        川崎> /report 消火3(1)
        藤沢> /report 消火2(1)
        平塚> /report 消火5
        神奈川県> /order 静岡県
        神奈川県> /yes
    """)
    heard = kanagawa("川崎> /struck")
    assert leaders() == ["藤沢", "藤沢", "横須"]
    assert heard.saying("【部隊の編成】").recipients == ["横須賀", "藤沢"]
    heard = kanagawa("藤沢> /struck")
    assert leaders() == ["横浜", "平塚", "横須"]
    assert heard.saying("【部隊の編成】").recipients == ["平塚", "横浜"]
    assert heard.to("横浜").saying("⚠被災で出動できません：藤沢、川崎")
