"""The action plans in one prefecture's installation, and from telegrams."""

from datetime import timedelta

from tests.support.telegrams import ORIGIN, quake, saved, telegram

GREAT = quake("駿河湾", "静岡県=7", 8.3)
ADVISORY = "<EarthquakeInfo><InfoSerial><Name>巨大地震警戒</Name></InfoSerial></EarthquakeInfo>"


def test_telegrams_apply_the_plan_begin_the_hold_and_name_who_to_reconsider(start_drill):
    drill = start_drill("national")
    assert len(drill(f"jma {saved(GREAT)}").of("request")) == 47 + 23 + 12
    drill("埼玉県> /report 消火9\n消防庁> /pattern 中部\n消防庁> /yes\n埼玉県> /departed\nwait 2h")
    held = drill(f"jma {saved(telegram('南海トラフ地震臨時情報', ADVISORY, event='E2'))}").to("高知県").only
    assert held.data["held_until"] == "2026-01-24T03:00:00+09:00"

    later = {"origin": ORIGIN + timedelta(hours=32)}
    heard = drill(f"wait 30h\njma {saved(quake('四国沖', '高知県=7', 8.1, event='E3', **later))}")
    assert "・埼玉県→静岡県：出発" in heard.to("消防庁").saying("【続発】").only.text
    assert heard.of("request") == []
    drill(f"jma {saved(telegram('南海トラフ地震臨時情報', ADVISORY, event='E4', **later))}")
    assert drill.status()["held_until"] == "2026-01-25T11:00:00+09:00"


def test_a_weaker_telegram_joins_a_plan_applied_by_decision_and_does_not_undo_it(nankai):
    heard = nankai(f"jma {saved(quake('駿河湾', '静岡県=7', 7.5))}")
    assert (heard.of("request"), heard.of("escalation"), heard.saying("続発")) == ([], [], [])
    assert nankai.status()["assessment"]["action_plan"] == "nankai"


def test_tochigi_under_the_nankai_plan_has_its_role_destination_place_and_base(start_drill):
    drill = start_drill("tochigi")
    call = drill("栃木県> /open 南海トラフ").to("足利").of("request").only
    assert (call.data["role"], "広域進出拠点：足柄SA(下り)" in call.text) == ("at_once", True)
    assert drill("足利> /report 消火2\n栃木県> /pattern 九州").of("order") == []
    order = drill("栃木県> /yes").of("order").only.data
    assert (order["destination"], order["basis"], order["wide_area_base"]) == (
        "高知県",
        "instruction",
        "足柄SA(下り)",
    )
    assert {meeting["place"] for meeting in order["assembly"]} == {"道の駅みかも"}


def test_tochigi_under_the_capital_plan_goes_to_tokyo_after_checking_damage(start_drill):
    drill = start_drill("tochigi")
    heard = drill("栃木県> /assess 震央 東京湾 東京23区6強 開始\n足利> /report 消火2\nwait 1m")
    assert heard.to("足利").of("request").only.data["role"] == "after_check"
    order = drill("栃木県> [発令する]").of("order").only.data
    assert (order["destination"], order["staging_base"]) == ("東京都", "蓮田SA(下り)")
    assert order["assembly"][0]["place"] == "道の駅みかも"
    assert order["proposed_routes"][0]["route"].endswith("蓮田SA")


def test_without_an_action_plan_its_assembly_place_is_not_used(tochigi):
    order = tochigi("足利> /report 消火2\n栃木県> /order 東京都\n栃木県> /yes").of("order").only.data
    assert (order["assembly"][0]["place"], order["staging_base"]) == ("佐野SA", None)


def test_kanagawa_heads_for_its_base_and_keeps_its_assembly_when_the_destination_comes(peacetime):
    peacetime("神奈川県> /open 南海トラフ\n大磯> /report 消火1")
    assert peacetime("神奈川県> /pattern 四国").only.data["destination"] is None
    order = peacetime("神奈川県> /order 広域進出拠点\n神奈川県> /yes").of("order").only
    assert order.data["proposed_routes"][0]["route"].endswith("足柄SA")
    order = peacetime("横浜> /assemble 5:00\n神奈川県> /order 愛知県\n神奈川県> /yes").of("order").only
    assert (order.data["assembly"][0]["provisional"], "集結と経路は無効" in order.text) == (False, False)


def test_the_annexes_are_looked_up_by_prefecture_kind_and_name(peacetime):
    def found(words):
        data = peacetime(f"大磯> /base {words}").only.data
        return data["bases"] + data["ferries"]

    assert [len(found(kind)) for kind in ("広域", "進出拠点", "ヘリ", "航空", "搬送", "フェリー")] == [
        17,
        55,
        20,
        64,
        76,
        21,
    ]
    (ashigara,) = found("足柄サービスエリア 広域")
    assert (ashigara["large_spaces"], ashigara["diesel"]) == (242, 30000)
    assert [each["name"] for each in found("徳島 ヘリポート")] == ["徳島県警察ヘリポート", "田岡病院"]
    assert [each["end"] for each in found("沖縄 フェリー")] == ["鹿児島港", "志布志港"]
    assert [each["lon"] for each in found("コスモパーク加太") if each["kind"] == "heliport"] == [135.09528]
    assert "誤記とみられます。現地に確認" in peacetime("大磯> /拠点 駿府城").only.text
