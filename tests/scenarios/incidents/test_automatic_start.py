from datetime import timedelta

import pytest

from tests.support.marks import on_both_databases
from tests.support.telegrams import ORIGIN, eruption, flash, quake, saved, telegram, tsunami

STRONG = quake("静岡県東部", "静岡県=7", minute=2)
LATER = {"event": "E2", "origin": ORIGIN + timedelta(hours=5)}
STAND_DOWN = "神奈川県> /standdown\n神奈川県> /yes"


@pytest.fixture
def jma(peacetime):
    return lambda *telegrams: peacetime("\n".join(f"jma {saved(xml)}" for xml in telegrams))


@on_both_databases
def test_from_the_telegram_to_an_order_issued_with_one_tap(peacetime, jma):
    heard = jma(STRONG)
    call = heard.of("request").to("大磯").only
    assert (len(heard.of("request")), call.data["battalion"], heard.of("order")) == (23, "go", [])
    assert "統合機動部隊の出動期限 1/17 03:57" in call.text
    peacetime.refused("神奈川県> [発令する]", "nothing_to_order")
    assert peacetime("大磯> /report 消火2\nwait 15m").to("神奈川県").saying("【命令案】").only.data[
        "by_kind"
    ] == {"fire": 2}
    peacetime.restart()
    order = peacetime("神奈川県> [発令する]").of("order").only
    assert (order.to, order.data["assembly"][0]["time"]) == ("大磯", "2026-01-17T03:57:00+09:00")
    peacetime.refused("神奈川県> [発令する]", "preview_gone")
    assert not peacetime("二宮> /report 消火1\nwait 1m").saying("命令案")


def test_a_draft_is_the_prefectures_to_issue_adjust_or_drop(peacetime, jma):
    jma(STRONG)
    peacetime("大磯> /report 消火2\nwait 1m\n二宮> /report 消火1")
    peacetime.refused("横浜> /yes", "not_allowed")
    peacetime.refused("神奈川県> /yes", "shown_again")
    peacetime("神奈川県> /no\nwait 1m")
    assert peacetime("神奈川県> /order 大磯 消火1\n神奈川県> /no").of("reply")[0].data["by_kind"] == {
        "fire": 2
    }
    assert not peacetime("平塚> /report 消火1\nwait 1m").saying("命令案")
    peacetime.refused("神奈川県> /yes", "nothing_pending")


def test_when_only_the_task_force_goes_only_it_is_drafted(peacetime, jma):
    jma(quake("静岡県東部", "静岡県=6+"))
    assert peacetime("大磯> /report 消火2\nwait 1m").saying("/order 静岡県 統合")
    assert peacetime("二宮> /report 救助2(1)\nwait 1m\n神奈川県> /yes").shares == {"二宮": {"rescue": 1}}


def test_a_duty_of_command_support_alone_drafts_no_other_unit(peacetime, jma):
    jma(eruption("静岡県"))
    assert peacetime("横浜> /report 指揮支援1 消火9\nwait 1m\n神奈川県> /yes").shares == {
        "横浜": {"command_support": 1}
    }


def test_without_rapid_dispatch_the_clocks_run_from_the_order(peacetime, jma):
    assert len(jma(quake("駿河湾", "静岡県=7")).saying("迅速出動の対象ではありません").of("request")) == 23
    order = peacetime("大磯> /report 消火2\nwait 1m\n神奈川県> /yes").of("order").only
    assert order.data["assembly"][0]["time"] == "2026-01-17T04:01:00+09:00"


def test_an_upgrade_is_announced_once_and_repeats_and_latecomers_change_nothing(peacetime, jma):
    jma(first := flash("山梨県=6+"))
    peacetime("大磯> /report 消火2\nwait 1m")
    heard = jma(STRONG)
    assert (len(heard.saying("【判定の引上げ】区分Ⅰ")), heard.of("request")) == (24, [])
    assert heard.saying("【命令案】").only.data["destination"] == "静岡県"
    peacetime.restart()
    assert jma(STRONG, first, quake("駿河湾", "静岡県=6-", minute=1)) == []
    assert "#1 地震 静岡県" in peacetime("大磯> /status").reply.text
    assert peacetime.total() == {"fire": 2}


@pytest.mark.parametrize(
    "later",
    [
        quake("静岡県東部", "静岡県=6+", minute=3),
        quake("静岡県東部", "静岡県=7 神奈川県=5+", minute=3),
        quake("静岡県東部", "静岡県=7 神奈川県=6+", minute=3),
        quake("", "", minute=3, cancels=True),
    ],
    ids=["lower", "hold", "stay", "cancelled"],
)
def test_a_downgrade_goes_to_the_prefecture_and_stands_nobody_down(peacetime, jma, later):
    jma(STRONG)
    peacetime("大磯> /report 消火2\nwait 1m\n神奈川県> /yes")
    heard = jma(later)
    assert (heard.saying("【要判断】").only.to, heard.of("order")) == ("神奈川県", [])
    assert (peacetime.status()["phase"], len(peacetime.status()["orders"])) == ("active", 1)
    assert len(peacetime("神奈川県> [解除の確認へ]\n神奈川県> [解除する]").saying("【解除】")) == 24


def test_a_cancellation_that_arrives_first_still_holds(jma):
    assert jma(quake("", "", minute=3, cancels=True), STRONG) == []


@pytest.mark.parametrize("epicentre", ["静岡県東部", "山梨県中・西部"])
def test_a_weaker_aftershock_calls_nobody_again(peacetime, jma, epicentre):
    jma(quake("静岡県東部", "静岡県=7 山梨県=6-"))
    peacetime("wait 5h")
    assert jma(quake(epicentre, "静岡県=6- 山梨県=6-", **LATER)).recipients == ["横浜", "神奈川県"]
    assert peacetime.status()["assessment"]["class"] == "I"


def test_a_stronger_quake_raises_the_same_incident_and_a_distant_one_opens_another(peacetime, jma):
    jma(quake("静岡県東部", "静岡県=6-"))
    heard = jma(quake("静岡県東部", "静岡県=7", **LATER))
    assert (len(heard.saying("【判定の引上げ】")), heard.of("request")) == (24, [])
    assert {
        call.data["incident"] for call in jma(quake("千葉県南部", "千葉県=6-", event="E3")).of("request")
    } == {2}


def test_after_a_stand_down_only_the_prefecture_calls_again(peacetime, jma):
    jma(quake("静岡県東部", "静岡県=6+"))
    peacetime(STAND_DOWN)
    assert jma(quake("静岡県東部", "静岡県=6+", magnitude=7.1, minute=1)) == []
    assert jma(STRONG).saying("【要判断】").recipients == ["横浜", "神奈川県"]
    assert not jma(quake("静岡県東部", "静岡県=6-", **LATER)).of("request")
    assert len(peacetime("wait 6h\n神奈川県> [全本部に報告を求める]").of("request")) == 23


def test_a_volcano_that_is_warned_of_again_is_a_new_disaster(peacetime, jma):
    jma(eruption("静岡県"))
    peacetime(f"{STAND_DOWN}\nwait 30d")
    again = [eruption("静岡県", level, minute=60 * 24 * day) for level, day in ((13, 9), (15, 30))]
    assert len(jma(*again).of("request")) == 23


@pytest.mark.parametrize("opening", ["地震 静岡県", "静岡県東部地震 山梨県"])
def test_an_incident_that_a_person_opened_is_joined(peacetime, jma, opening):
    peacetime(f"神奈川県> /open {opening}")
    heard = jma(quake("静岡県東部", "静岡県=7 山梨県=5+"))
    assert (len(heard.saying("迅速出動：")), heard.of("request")) == (24, [])
    assert {message.data["incident"] for message in heard} == {1}


def test_a_flood_or_a_drill_is_not_joined(peacetime, jma):
    peacetime("神奈川県> /open 地震 静岡県 訓練")
    assert len(jma(STRONG).saying("実災害です")) == 23
    peacetime("神奈川県> /open 豪雨 千葉県")
    assert len(jma(quake("千葉県南部", "千葉県=7", event="E3")).of("request")) == 23


def test_a_person_cannot_double_what_opened_by_itself(peacetime, jma):
    jma(quake("福島県沖", "宮城県=6+ 福島県=6+"))
    for name in ("宮城県", "福島県"):
        peacetime.refused(f"神奈川県> /open 地震 {name}", "already_open")


def test_training_opens_at_most_a_drill(peacetime, jma):
    assert jma(quake("静岡県東部", "静岡県=7", status="試験")) == []
    heard = jma(quake("静岡県東部", "静岡県=7", status="訓練"))
    assert heard.of("request") and all(message.text.startswith("【訓練】") for message in heard)
    assert not jma(STRONG).saying("【訓練】")
    assert jma(quake("千葉県南部", "千葉県=7", status="訓練", event="E3")) == []


def test_with_no_duty_only_the_headquarters_hear_and_of_a_small_quake_nobody(peacetime, jma):
    assert jma(quake("静岡県東部", "静岡県=5+", event="E0")) == []
    assert jma(quake("熊本県熊本地方", "熊本県=7")).recipients == ["横浜", "神奈川県"]
    assert jma(quake("相模湾", "神奈川県=6+", event="E2")).saying("原則として出動しません").recipients == [
        "横浜",
        "神奈川県",
    ]
    advisory = "<EarthquakeInfo><InfoSerial><Name>巨大地震注意</Name></InfoSerial></EarthquakeInfo>"
    assert len(jma(telegram("南海トラフ地震臨時情報", advisory, event="E3")).saying("巨大地震注意")) == 2
    peacetime.refused("大磯> /status", "no_incident")


def test_under_the_nankai_plan_everyone_reports_and_no_destination_is_made_up(jma):
    heard = jma(tsunami("四国沖", [610], magnitude="giant"))
    assert (len(heard.of("request").saying("南海トラフ")), heard.saying("命令案")) == (23, [])


def test_a_broken_telegram_is_logged_and_stops_nothing(jma, caplog):
    assert len(jma(STRONG[:200], telegram("降灰予報", ""), STRONG).of("request")) == 23
    assert "not well-formed" in caplog.text
    caplog.clear()


def test_typed_facts_give_the_same_decision_and_the_telegram_then_joins(peacetime, jma):
    reply = peacetime("大磯> /判定 震央 静岡県東部 静岡6強 神奈川5弱").only
    assert [reply.data[key] for key in ("class", "table", "task_force", "battalion")] == [
        "II",
        "A-1",
        "go",
        "prepare",
    ]
    assert "buttons" not in reply.data
    peacetime.refused("大磯> /assess 静岡7 開始", "not_allowed")
    assert (
        len(peacetime("神奈川県> /assess 震央 静岡県東部 静岡6強 2:57\n神奈川県> [全本部に]").of("request"))
        == 23
    )
    assert not peacetime("神奈川県> [全本部に]").of("request")
    assert jma(quake("静岡県東部", "静岡県=6+")) == []
    assert jma(quake("駿河湾", "静岡県=6+", minute=1)).saying("判定が下がりました").recipients == ["神奈川県"]
    assert "海域の扱い" in peacetime("大磯> /assess").reply.text


START = "神奈川県> /assess 震央 静岡県東部 静岡6強 開始"


def test_adjusting_the_draft_leaves_no_button_that_would_issue_it_unadjusted(peacetime):
    peacetime(f"{START}\n横浜> /report 消火10(3)\n大磯> /report 消火1(1)\nwait 20s")
    drafted = peacetime.recorder.keys["神奈川県"]["発令する"]
    assert not peacetime("神奈川県> /order 大磯 なし\n川崎> /report 消火5(2)\nwait 20s").saying("【命令案】")
    assert peacetime.tap("神奈川県", drafted).only.data["cause"] == "preview_gone"
    peacetime.refused("神奈川県> [発令する]", "shown_again")
    assert peacetime("神奈川県> [発令する]").shares == {"横浜": {"fire": 3}, "川崎": {"fire": 2}}


def test_a_draft_of_the_task_force_names_those_who_gave_no_brackets(peacetime):
    heard = peacetime(f"{START}\n横浜> /report 消火10\n大磯> /report 消火1(1)\nwait 20s")
    assert "内数の報告がなく、割当なし：横浜" in heard.saying("【命令案】")[-1].text
    assert "これは全隊の案です" in peacetime("神奈川県> /order 静岡県 指示").reply.text


def test_an_order_that_fell_short_is_topped_up_in_two_taps(kanagawa):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県 消火3\n神奈川県> /yes")
    assert "2隊" in kanagawa("二宮> /report 消火5 救急1").to("神奈川県").saying("【未割当】").only.text
    assert kanagawa("神奈川県> [含めた命令案]\n神奈川県> [発令する]").shares["二宮"] == {"fire": 2}


def test_typed_facts_that_say_stay_reach_the_running_incident(peacetime):
    peacetime(f"{START}\n横浜> /report 消火10(3)\nwait 20s\n{START} 神奈川6強")
    assert peacetime.status()["assessment"]["task_force"] == "stay"
    peacetime.refused("神奈川県> [発令する]", "preview_gone")


def test_in_a_drill_the_button_says_which_it_would_open(peacetime):
    offered = peacetime("神奈川県> /open 地震 静岡県 訓練\n神奈川県> /assess 震央 静岡県東部 静岡6強").reply
    assert offered.data["buttons"] == ["全本部に報告を求める（訓練）", "全本部に報告を求める（実災害）"]


def test_a_declined_draft_stays_away(peacetime):
    assert not peacetime(f"{START}\n神奈川県> /no\n大磯> /report 消火1\nwait 1m").saying("【命令案】")
