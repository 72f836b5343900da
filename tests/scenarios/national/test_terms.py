"""What an assignment may say beside its destination: remarks, a landing site, the means, how far to go."""

import pytest

ALL_KINDS = "消火5 統括指揮支援1 指揮支援1 航空指揮支援1 航空1 航空後方支援1 水上1"


def issue(drill, words):
    preview = drill(f"消防庁> /assign {words}").reply
    return preview, drill("消防庁> /yes")


def given_a_road(drill, sender):
    drill(f"{sender}> /report {ALL_KINDS}")
    preview, heard = issue(drill, f"{sender} 静岡 全隊")
    routed = {order.data["contingent"] for order in heard.of("order") if order.data["proposed_routes"]}
    assert routed == {line["contingent"] for line in preview.data["assignments"] if line["km"]}
    return routed


def test_only_those_that_the_action_plan_sends_by_road_get_a_route(nankai):
    by_road = {"battalion", "command_support", "air_command_support", "air_logistics"}
    assert given_a_road(nankai, "東京") == by_road


def test_without_the_action_plan_only_the_battalion_gets_a_route(start_drill):
    drill = start_drill("national")
    drill("消防庁> /open 地震 静岡県")
    assert given_a_road(drill, "東京") == {"battalion"}


def test_command_support_drives_to_the_coordination_headquarters_but_sapporos_flies(nankai):
    nankai("埼玉> /report 指揮支援1\n北海道> /report 指揮支援1")
    orders = issue(nankai, "埼玉 北海道 高知 指揮支援")[1].of("order")
    assert orders.saying("進出先：消防応援活動調整本部").recipients == ["埼玉県"]
    assert orders.saying("離着陸場：追って連絡").recipients == ["北海道"]
    order = issue(nankai, "埼玉 高知 指揮支援 進出拠点 宿毛市役所")[1].of("order").only
    assert ("進出先：宿毛市役所" in order.text, "宿毛市の庁舎まで" in order.text) == (True, True)


def test_a_landing_site_goes_to_those_that_fly_and_to_the_receiver(nankai):
    nankai("東京> /report 消火5 統括指揮支援1 航空1")
    preview, heard = issue(nankai, "東京 高知 全隊 離着陸場 警察本部 進出拠点 南国SA")
    site = "高知県警察本部ヘリポート"
    assert {o.data["contingent"]: o.data["staging_base"] for o in heard.of("order")} == {
        "chief_command_support": site,
        "air": site,
        "battalion": "南国SA",
    }
    assert len(heard.of("order").saying(f"離着陸場：{site}")) == 2
    assert site in preview.text
    assert heard.to("高知県").saying(f"統括指揮支援隊 1隊（{site}へ）")
    assert issue(nankai, "東京 高知 航空 離着陸場 河川敷")[1].of("order").saying("離着陸場：河川敷")


def test_the_energy_force_goes_with_its_battalion(nankai):
    nankai("千葉> /report 消火9\n千葉> /report エネルギー 消火2 特殊災害3")
    preview, heard = issue(nankai, "千葉 茨城 三重")
    energy = "エネルギー・産業基盤災害即応部隊 5隊"
    assert heard.of("order").saying(f"{energy}も大隊とともに出動").recipients == ["千葉県"]
    assert f"千葉県 大隊 9隊＋{energy}" in preview.text
    assert heard.to("三重県").saying(f"千葉県 大隊 9隊＋{energy}").only.data["incoming"]["units"] == 9


def test_a_mounted_prefecture_is_given_the_order_for_its_energy_force(nankai):
    nankai("横浜> /report 消火9\n横浜> /report エネルギー 消火2")
    command = "/order 三重県 エネルギー・産業基盤災害即応部隊"
    assert issue(nankai, "神奈川 三重")[1].to("神奈川県").saying(command)
    assert nankai(f"神奈川県> {command}\n神奈川県> /yes").shares == {"横浜": {"fire": 2}}


def test_a_battalion_can_be_ordered_to_its_assembly_place_and_be_given_a_destination_there(nankai):
    nankai("茨城> /report 消火9")
    preview, heard = issue(nankai, "茨城 集結場所")
    order = heard.of("order").only
    assert "▼集結場所（応援先は未定）" in preview.text
    assert (order.data["destination"], order.data["wide_area_base"]) == ("集結場所", None)
    assert (order.data["proposed_routes"], "先に出動" in order.text) == ([], False)
    assert "集結したら：/assembled" in order.text
    nankai("茨城> /assembled")
    assert nankai.status()["unassigned"]["units"] == 9
    preview, heard = issue(nankai, "茨城 高知")
    assert "（集結場所から変更）" in preview.text
    assert heard.of("order").saying("統合機動部隊を先に出動").only.data["proposed_routes"]


def test_a_mounted_prefecture_passes_down_an_order_to_the_assembly_place(nankai):
    nankai("足利> /report 消火2")
    issue(nankai, "栃木 集結場所")
    order = nankai("栃木県> /yes").to("足利").of("order").only.data
    assert (order["destination"], order["proposed_routes"]) == ("集結場所", [])
    assert order["assembly"][0]["place"] == "道の駅みかも"
    heard = nankai("栃木県> /order 広域進出拠点\n栃木県> /yes")
    assert heard.to("消防庁").saying("消防庁の指示：集結場所／県の命令：足柄SA(下り)")
    nankai("栃木県> /order 集結場所\n栃木県> /yes")
    assert nankai.status()["out_of_step"] == []


def test_an_airlifted_battalion_gets_no_road_and_the_agency_is_shown_the_annex(nankai):
    preview, heard = issue(nankai, "北海道 青森 新潟 愛知 空路")
    assert "北海道の空路の候補（別表5）：新千歳空港発（民間機）、千歳基地発（自衛隊機）" in preview.text
    assert "三沢飛行場→小牧基地（自衛隊機）" in preview.text
    assert "新潟県の空路の候補（別表5）：記載なし" in preview.text
    assert "現地の移動手段・後方支援を確保してから" in preview.text
    assert len(heard.of("order").saying("進出手段：空路")) == 3
    assert not any(heard.of("order").saying(word) for word in ("km", "フェリー", "広域進出拠点"))
    nankai.refused("北海道> /ferry 苫小牧 大洗", "airlifted")
    nankai("青森> /departed")
    assert nankai.convoys()["青森県大隊"]["by"] == "air"
    assert issue(nankai, "青森 三重 空路")[1].saying("km") == []


def test_an_airlift_reaches_a_mounted_prefectures_departments(nankai):
    nankai("足利> /report 消火2")
    issue(nankai, "栃木 高知")
    nankai("栃木県> /yes")
    issue(nankai, "栃木 高知 空路")
    assert nankai.status()["out_of_step"] == ["栃木県"]
    assert nankai("栃木県> /yes").to("足利").of("order").saying("経路：空路")


def test_a_battalion_on_the_road_is_not_assigned_an_airlift(nankai):
    issue(nankai, "青森 愛知")
    nankai("青森> /departed")
    nankai.refused("消防庁> /assign 青森 愛知 空路", "left_by_road")
    nankai("消防庁> /route 青森県大隊 空路")
    assert nankai.convoys()["青森県大隊"]["by"] == "air"


def test_remarks_reach_every_recipient_and_a_mounted_prefectures_departments(nankai):
    nankai("茨城> /report 消火3\n横浜> /report 消火2 航空1")
    note = "備考：高知 から 引揚げ のボートを 2 艇"
    preview, heard = issue(nankai, "茨城 神奈川 高知 全隊 備考 高知 から 引揚げ のボートを 2 艇")
    assert note in preview.text
    assert len(heard.of("order").saying(note)) == len(heard.of("order")) == 3
    assert heard.to("横浜").saying("【写し】").saying(note)
    nankai.restart()
    assert nankai("神奈川県> /yes").to("横浜").of("order").saying(note)


@pytest.mark.parametrize("command", ["/assign", "/pattern 四国", "/assign 青森 高知", "/assign 岩手 引揚げ"])
def test_every_order_of_the_agencys_takes_remarks(nankai, command):
    nankai("青森> /report 消火3")
    issue(nankai, "岩手 高知")
    if command == "/assign":  # remarks alone go on the proposal that is being shown
        nankai("消防庁> /assign")
    assert "備考：津波に注意" in nankai(f"消防庁> {command} 備考 津波に注意").reply.text
    orders = nankai("消防庁> /yes").of("order")
    assert orders
    assert orders.saying("備考：津波に注意") == orders


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("千葉 三重 エネルギー", "goes_with_battalion"),
        ("千葉 三重 NBC", "assign_usage"),
        ("東京 航空 集結場所", "only_for_battalion"),
        ("東京 高知 航空 空路", "only_for_battalion"),
        ("東京 高知 離着陸場 近森病院", "nothing_lands"),
        ("東京 高知 航空 離着陸場", "assign_usage"),
        ("茨城 集結場所 広域進出拠点", "assign_usage"),
        ("茨城 集結場所 進出拠点 南国SA", "assign_usage"),
        ("茨城 広域進出拠点 空路", "assign_usage"),
        ("茨城 高知 備考", "empty_field"),
    ],
)
def test_terms_that_do_not_fit_are_refused(nankai, words, cause):
    nankai.refused(f"消防庁> /assign {words}", cause)
