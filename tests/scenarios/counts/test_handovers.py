def test_a_struck_holders_posts_pass_to_their_own_deputies(kanagawa):
    heard = kanagawa("横浜> /report 消火5\n横浜> /struck")
    assert heard.saying("【引継ぎ】").recipients == ["川崎", "藤沢"]
    assert "代表消防機関：横浜→川崎" in heard.to("川崎").saying("【引継ぎ】").only.text
    assert kanagawa.total() == {}
    kanagawa.refused("横浜> /assemble 5:00", "not_allowed")
    kanagawa.refused("横浜> /report 大磯 消火1", "not_allowed")
    assert kanagawa("大磯> /report 消火1\n藤沢> /confirm").reply.data["name"] == "第一ブロック"


def test_deputies_take_over_in_order_and_then_the_tier_above(kanagawa):
    holders = []
    for name in ("横浜", "川崎", "相模原"):
        kanagawa(f"神奈川県> /struck {name}")
        holders.append(kanagawa.status()["representative"])
    assert holders == ["川崎市消防局", "相模原市消防局", "神奈川県"]
    assert kanagawa("小田原> /struck").to("厚木").saying("県西地区の地区幹事：小田原→厚木")


def test_in_tochigi_a_block_with_nobody_left_falls_to_the_representative(tochigi):
    assert tochigi("日光> /struck\n鹿沼> /struck").to("宇都宮").saying("北西ブロックの幹事：鹿沼→宇都宮")


def test_struck_can_be_undone_and_a_report_of_units_undoes_it(kanagawa):
    kanagawa.refused("横浜> /struck 取消", "not_struck")
    kanagawa.refused("神奈川県> /struck 湘南地区", "not_a_department")
    kanagawa("横浜> /struck\n横浜> /report なし")
    kanagawa.refused("横浜> /struck", "already_struck")
    assert kanagawa.status()["struck"] == ["横浜市消防局"]
    kanagawa("横浜> /struck 取消\n横浜> /struck\n横浜> /report 消火1")
    assert (kanagawa.status()["representative"], kanagawa.total()) == ("横浜市消防局", {"fire": 1})


def test_a_groups_share_follows_the_post(kanagawa):
    kanagawa("川崎> /report 第二ブロック 消火6\n神奈川県> /order 静岡県\n神奈川県> /yes")
    assert kanagawa("川崎> /struck").shares == {"横須賀": {"fire": 6}}
    assert kanagawa.status()["unacknowledged"] == ["横須賀市消防局"]

    back = kanagawa("川崎> /struck 取消")
    assert back.shares == {"川崎": {"fire": 6}}
    assert back.to("横須賀").saying("一括分は川崎市消防局が担当します")
