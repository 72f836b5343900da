"""An order of the agency's after it is given: passed down, changed, on the road, and under the hold."""

from datetime import datetime

import pytest

from bot.clock import JAPAN
from bot.store.channels import Address
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from tests.support.telegrams import saved, telegram

SHIKOKU = "消防庁> /pattern 四国\n消防庁> /yes\n"


@pytest.fixture
def tochigi_left(nankai):
    nankai(f"宇都宮> /report 消火3\n{SHIKOKU}栃木県> /ack\n栃木県> /yes")
    nankai("宇都宮> /dispatched 命令どおり\n宇都宮> /departed")
    return nankai


@pytest.fixture
def saitama_left(nankai):
    nankai(f"埼玉県> /report 登録どおり\n{SHIKOKU}埼玉県> /departed")
    return nankai


def out_of_step(heard):
    return [
        (message.to, message.kind)
        for message in heard
        if message.data.get("out_of_step") and message.kind != "summary"
    ]


def test_an_order_that_is_passed_down_is_not_chased(tochigi_left):
    assert out_of_step(tochigi_left("wait 1h")) == []
    assert tochigi_left.status()["out_of_step"] == []


@pytest.mark.parametrize(("change", "button"), [("徳島", "命令案を表示"), ("引揚げ", "県の命令を取り消す")])
def test_a_change_that_stops_at_the_prefecture_is_chased_and_raised(tochigi_left, change, button):
    tochigi_left(f"wait 1h\n消防庁> /assign 栃木 {change}\n消防庁> /yes\n栃木県> /ack")
    tochigi_left.restart()
    assert out_of_step(tochigi_left("wait 14m")) == [("栃木県", "reminder")]
    assert out_of_step(tochigi_left("wait 1m")) == [("消防庁", "escalation")]
    status = tochigi_left.status()
    assert (status["out_of_step"], status["by_destination"]["徳島県"]["dispatched"]) == (["栃木県"], 0)
    assert tochigi_left(f"栃木県> [{button}]\n栃木県> /yes").to("宇都宮")
    assert tochigi_left.status()["out_of_step"] == []


@pytest.mark.parametrize("own", ["/order 愛知県", "/standdown"])
def test_the_agency_hears_at_once_of_an_order_that_departs_from_its_own(tochigi_left, own):
    assert out_of_step(tochigi_left(f"栃木県> {own}\n栃木県> /yes")) == [("消防庁", "escalation")]
    assert "⚠栃木県 消防庁の指示：高知県／県の命令：" in tochigi_left("消防庁> /status").reply.text


def test_an_advisory_that_came_first_begins_the_hold(start_drill):
    drill = start_drill("national")
    named = "<EarthquakeInfo><InfoSerial><Name>巨大地震警戒</Name></InfoSerial></EarthquakeInfo>"
    path = saved(telegram("南海トラフ地震臨時情報", named))
    assert "/open 南海トラフ" in drill(f"jma {path}").to("消防庁").only.text
    assert drill("wait 2h\n消防庁> /open 南海トラフ").to("消防庁").saying("1/24 03:00まで県内")
    drill("静岡県> /report 消火20")
    drill.refused("消防庁> /assign 静岡 愛知", "held")


def test_a_second_quake_prolongs_the_hold_and_shows_who_is_where(saitama_left):
    heard = saitama_left("消防庁> /hold\nwait 30h\n消防庁> /assess 震央 四国沖 M8.4 高知7 開始")
    assert "・埼玉県→高知県" in heard.reply.text
    assert heard.to("静岡県").saying("1/25 09:00まで")
    assert saitama_left.status()["held_until"] == datetime(2026, 1, 25, 9, tzinfo=JAPAN).isoformat()


def test_the_hold_names_the_orders_that_it_does_not_undo(nankai):
    nankai("静岡県> /report 消火20\n消防庁> /assign 静岡 愛知\n消防庁> /yes")
    assert "⚠静岡県 大隊（愛知県）の出動指示は残っています" in nankai("消防庁> /hold").reply.text


def test_a_preview_warns_of_units_ordered_under_another_incident(saitama_left):
    saitama_left("消防庁> /open 地震 石川県\n埼玉県> /report #4 登録どおり")
    assert "⚠#1 で高知県へ指示済み" in saitama_left("消防庁> /assign #4 埼玉 石川").reply.text


def test_so_does_a_prefectures(start_drill):
    drill = start_drill("tochigi")
    drill("栃木県> /open 南海トラフ\n宇都宮> /report 消火3\n栃木県> /order 高知県\n栃木県> /yes")
    assert drill("栃木県> /open 首都直下").to("足利").saying("首都直下地震アクションプランを適用")
    assert "⚠#1 で高知県への命令" in drill("宇都宮> /report #2 消火3\n栃木県> /order #2 東京都").reply.text


def test_a_departments_helicopter_is_kept_apart_from_its_share(nankai):
    nankai("横浜> /report 消火5 航空1\n消防庁> /assign 神奈川 静岡 航空\n消防庁> /yes")
    assert "⚠" not in nankai("横浜> /dispatched 航空1").reply.text
    heard = nankai("消防庁> /assign 神奈川 愛知\n消防庁> /yes\n神奈川県> /yes")
    assert heard.to("横浜").shares == {"横浜": {"fire": 5}}
    assert not heard.saying("呼び戻し") + heard.saying("を含めた数")
    assert "命令どおりです" in nankai("横浜> /dispatched 命令どおり").reply.text
    sent = {name: to["dispatched"] for name, to in nankai.status()["by_destination"].items() if to["from"]}
    assert sent == {"静岡県": 1, "愛知県": 5}


def test_a_pattern_sends_only_the_battalion_of_a_lone_prefecture(start_drill):
    drill = start_drill("tochigi")
    heard = drill("栃木県> /open 南海トラフ\n宇都宮> /report 消火3 航空1 指揮支援1\n栃木県> /pattern 四国")
    assert heard.saying("航空1 指揮支援1は含みません")
    assert drill("栃木県> /yes").shares == {"宇都宮": {"fire": 3}}


@pytest.mark.parametrize(
    "lines",
    [
        ["/report 航空1", "/report 登録どおり"],
        ["/report 航空1", "[登録どおり]"],
        ["/report 航空1", "/report 追加 登録どおり"],
        ["/report 航空1 消火2", "/report 登録どおり"],
        ["/report 航空3", "/report 登録どおり 航空1"],
    ],
)
def test_the_registered_strength_leaves_the_other_contingents_standing(nankai, lines):
    nankai("\n".join(f"岩手県> {line}" for line in lines))
    assert nankai.total("岩手県") == nankai.plan.by_name["岩手県"].planned | {"air": 1}
    nankai.refused("岩手県> /report 登録どおり 消火3", "planned_and_typed")


def test_no_order_is_given_for_a_helicopter_that_others_have_taken(nankai):
    nankai("東京都> /report 航空2\n消防庁> /assign 東京 高知 航空2\n消防庁> /yes")
    nankai.refused("消防庁> /assign 東京 愛媛 航空1", "not_offered")


def test_the_preview_gives_the_distance_that_is_ordered(nankai):
    preview = nankai("熊本県> /report 登録どおり\n消防庁> /assign 熊本を大分へ").reply
    order = nankai("消防庁> /yes").of("order").only
    assert preview.data["assignments"][0]["km"] == round(order.data["proposed_routes"][0]["km"])
    assert "（直行" in preview.text


def test_the_task_force_is_reported_without_moving_the_battalion(nankai):
    nankai(f"埼玉県> /report 登録どおり\n{SHIKOKU}埼玉県> /dispatched 消火50")
    heard = nankai("埼玉県> /departed 統合機動部隊")
    assert heard.saying("【出発】埼玉県 統合機動部隊").recipients == ["埼玉県", "消防庁", "高知県"]
    assert "265隊（うち出動50）" in nankai("高知県> /status").reply.text
    assert nankai.convoys()["埼玉県大隊"]["state"] == "forming"


@pytest.mark.parametrize("said", ["[広域進出拠点到着 埼玉県大隊]", "/atbase 広域進出拠点", "/atbase 足柄"])
def test_the_wide_area_base_is_not_taken_for_the_destination(saitama_left, said):
    saitama_left("wait 2h")
    saitama_left.refused("埼玉県> /atbase", "which_base")
    saitama_left(f"埼玉県> {said}")
    convoy = saitama_left.convoys()["埼玉県大隊"]
    assert (convoy["state"], convoy["position"][:2], bool(convoy["expected"])) == ("departed", "足柄", True)
    saitama_left("埼玉県> /atbase")


def test_a_redeployment_says_so_and_starts_where_the_battalion_is(saitama_left):
    saitama_left("wait 16h\n埼玉県> /onscene")
    preview = saitama_left("消防庁> /assign 埼玉 徳島").reply
    assert "⚠出動中：現地到着" in preview.text
    assert preview.data["assignments"][0]["km"] < 200
    heard = saitama_left("消防庁> /yes")
    order = heard.of("order").only.text
    assert ("部隊移動" in order, "足柄" in order) == (True, False)
    assert "から転進" in saitama_left("徳島県> /status").reply.text


def test_one_battalions_withdrawal_says_nothing_of_anothers(saitama_left):
    assert "鳥取" not in saitama_left("鳥取県> /departed\n埼玉県> /withdraw").reply.text


def test_a_need_can_be_taken_back(nankai):
    assert nankai("埼玉県> /need 三百隊").reply.data["incoming"]["need"] == 300
    nankai("埼玉県> /need 取消")
    assert "埼玉県" not in nankai.status()["by_destination"]
    nankai.refused("埼玉県> /need 取消", "nothing_to_withdraw")


def test_a_mounted_prefecture_can_order_in_a_group_without_a_slash(nankai):
    nankai("宇都宮> /report 消火3")
    account, address = Account("console", "栃木県"), Address("console", "栃木県")
    spoken = Incoming(account, address, "出動命令 高知県", inline=True, overheard=True)
    assert nankai.runner.run(Pipeline(nankai.desk).handle(spoken)).data["by_kind"] == {"fire": 3}


def test_the_ferries_offered_as_buttons_are_at_most_ten(nankai):
    assert len(nankai.refused("埼玉県> /ferry", "which_ferry").data["buttons"]) == 10
