"""Whole messages from 大和's officer during a call: stored, offered, refused or left alone."""

import json
from collections import Counter
from pathlib import Path

import pytest

from tests.support.marks import SHARED, needs_shared

BOTH = {"fire": 1, "ambulance": 1}


def outcome(drill, text):
    """What became of it, as a word and the count. Leaves 大和 silent again."""
    reply = drill.say("大和", text)
    if reply is None:
        return "silence", None
    if not reply.ok:
        return ("offered", reply.data["offer"]) if "offer" in reply.data else ("refused", reply.data["cause"])
    drill("大和> /report 取消")  # fails if it went anywhere but 大和's available count
    return "stored", reply.data["by_kind"]


def verdicts(drill, path):
    found = Counter()
    for case in map(json.loads, path.read_text(encoding="utf-8").strip().split("\n")):
        (what, count), want = outcome(drill, case["text"]), case["want"]
        assert what != "stored" or count == want, case
        if want == "talk":
            found["right" if what == "silence" else "answered"] += 1
        elif what == "silence":
            found["ignored"] += 1
        else:
            found["right" if want is None or count == want else "missed"] += 1
    return found


@needs_shared
def test_the_reference_messages(kanagawa):
    assert verdicts(kanagawa, SHARED / "cases" / "messages.jsonl").keys() == {"right"}


def test_messages_written_without_sight_of_the_reader(kanagawa):
    """They are model-written and model-labelled."""
    found = verdicts(kanagawa, Path(__file__).with_name("messages.jsonl"))
    assert found["right"] >= 0.98 * found.total() and not found["ignored"], found


def check(drill, cases):
    assert {text: outcome(drill, text) for text in cases} == cases


def test_what_is_certain_is_stored(kanagawa):
    texts = [
        "出動可能 消火1 救急1",
        "/出動可能 消火1 救急1",
        "お疲れ様です。\n/報告 消火1 救急1\n警防課 当直 000-000-0000",
        "【報告】消火1 救急1",
        "報告：消火1、救急1 🙇",
        "@kinentai 消火1 救急1",
        "*報告* *消火1* `救急1`",
        "大和です。消火1隊、救急1隊出せます",
        "了解 消火1 救急1",
        "/報告 ①消火1②救急1",
        "/報告\n1.消火小隊 1隊\n2.救急小隊 1隊",
        "/報告\n1 消火小隊 1隊\n2 救急小隊 1隊",
        "/報告 消火小隊（ 1 ）隊 救急小隊（ 1 ）隊",
        "/報告 水槽付消防ポンプ自動車1台 高規格1",
        "/報告 消火1（大和タンク2） 救急1（救急車1台）",
        "/報告 消火 隊数:1 人員:5\n救急 隊数:1 人員:3",
        "/報告 消火隊 ポンプ車 1隊 1台 5名、救急1隊3名",
        "/報告 2隊（消火1、救急1）",
        "/報告 3:00現在 消火と救急を1隊ずつ",
        "厚木市消防本部 ご担当者様\n大和です。消火1、救急1で報告します。出動可能です",
    ]
    check(kanagawa, dict.fromkeys(texts, ("stored", BOTH)))
    check(kanagawa, dict.fromkeys(["出動不可", "/報告 今回は出せません", "/報告 全部0"], ("stored", {})))


def test_what_is_likely_is_offered(kanagawa):
    texts = [
        "消火1 救急1",
        "出動 消火1 救急1",
        "/報告 消防隊1 救急1",
        "/報告 消火1体 救急1",
        "/報告 消火① 救急①",
        "/報告 消火1 救急1 救助は調整中",
        "/報告 消火1 救急1、鎮火すれば救助1",
        "/報告 消火2→1 救急1",
        "/報告 ~消火2~ 消火1 救急1",
        "/報告 消火1 救助 － 救急1",
        "/報告 指揮\t消火\t救助\t救急\n\t1\t\t1",
        "/報告 隊種 隊数 人員\n消火 1 5\n救急 1 3",
        "/報告 消火1\n※ポンプ車\n救急1",
        "/報告 消火1 救急1\n> 例：消火2 救助1",
        "/報告 ☑消火1 ☐救助1 ☑救急1",
        "/報告 消火隊4名と救急隊3名の計2隊",
        "/報告 消火1 救急1 8名",
        "/報告 1/9 消火1 救急1",
        "/報告 たぶん消火1 救急1",
        "/報告 消火3隊のうち1隊出動可能、救急1",
        "/報告 消火1 ポンプ車1台 救急1",
        "/報告 消火1 救急1 出動しました",
        "大和タンク1と大和救急2が出動可能です",
        "/報国 消火1 救急1",
        "/報告 消火1 救急1 出動不可：救助隊、指揮隊 4:00 5:00",
        "/報告 消火1 救急1。土砂の対応中のため以上です",
        "消火1、救急1出動可能です。海老名さんはどうですか",
        "/報告 出動可能：消火1、救急1\n出動不可：救助1",
    ]
    check(kanagawa, dict.fromkeys(texts, ("offered", BOTH)))
    check(
        kanagawa,
        dict.fromkeys(
            ["/報告 消火2隊です。以上2隊", "/報告 タンク1 ポンプ1", "/報告 消火1隊5名、消火1隊4名"],
            ("offered", {"fire": 2}),
        ),
    )
    none = [
        "報告 できません",
        "計画どおりには出せません",
        "出動 できません",
        "/報告 管内火災対応中のため出動不可",
        "/報告 救急は出せません",
        "なし",
    ]
    check(kanagawa, dict.fromkeys(none, ("offered", {})))
    assert kanagawa.status("大和")["state"] == "silent"


def test_what_is_unclear_is_refused_with_the_true_cause(kanagawa):
    causes = {
        "/報告 消火1？": "question",
        "消火1でいい？": "question",
        "/報告 鎮火すれば消火1隊出せます": "condition",
        "/報告 消火1 許可が出れば": "condition",
        "/報告 まだ回答できません": "not_settled",
        "/報告 消火2(1隊は調整中)": "not_settled",
        "/報告 救急1は出動中": "not_free",
        "/報告 去年は消火2隊": "not_a_report",
        "/報告 大和救急2": "call_sign",
        "/報告 救急2号車": "call_sign",
        "/報告 消火 1/9から": "date",
        "/報告 ①消火隊 ②救急隊": "no_number",
        "/報告 指揮 消火 救助\n1 1": "table_mismatch",
        "/報告\n消火小隊 隊 名\n救急小隊 隊 名": "no_count",
        "/報告 被害なし": "no_count",
        "/報告 消火1 NBC 特災1": "one_force",
        "NBC1隊と消火1隊出動可能": "one_force",
        "追加は出せません": "no_change",
        "救急1隊減らします": "negative",
        "さっきの報告は取り消します": "likely_undo",
        "/報告 消火1 海老名 救急1": "one_name",
        "/報告 消火1 ロボット1": "unknown_word",
        "/報告 " + "消火1、" * 200: "too_many_words",
        "消火1〜2隊なら出せます": "range",
        "2隊出せます": "stray_number",
    }
    check(kanagawa, {text: ("refused", cause) for text, cause in causes.items()})


def test_talk_is_left_alone(kanagawa):
    texts = [
        "救急1、現場到着しました",
        "救急2台とも出動中です",
        "救急1隊出動しました",
        "明日の訓練は消火2隊で行います",
        "横浜は消火6 救急3",
        "消火隊って何隊出せますか？",
        "その書類は出せません",
        "登録できません",
        "FAX出せません",
        "出せない本部は連絡ください",
        "消火2隊、救助1隊で活動中",
        "ポンプ車1台のタイヤ交換が必要です",
        "消火器2本を点検に出します",
        "隊数は /報告 で送ってください",
        "了解しました",
        "到着しました",
        "帰署しました",
    ]
    check(kanagawa, dict.fromkeys(texts, ("silence", None)))


@pytest.mark.parametrize("after", ["", "神奈川県> /open 地震 静岡県\n神奈川県> /standdown\n神奈川県> /yes"])
def test_with_no_call_open_a_count_is_talk(peacetime, after):
    peacetime(after or "wait 1s")
    assert peacetime.say("大和", "消火1 救急1 出せます") is None


def test_with_two_calls_open_it_asks_which(kanagawa):
    kanagawa("神奈川県> /open 地震 山梨県")
    assert kanagawa.say("大和", "消火1隊\n出せます").data["cause"] == "which_incident"
    assert kanagawa.say("大和", "#2 消火1隊出せます").data["incident"] == 2


def test_a_lead_is_never_offered_anothers_count_as_its_own(kanagawa):
    assert kanagawa.say("藤沢", "大磯 消火1").data["name"] == "大磯町消防本部"
    assert kanagawa.say("藤沢", "/報告 藤沢です。大磯分 消火1").data["name"] == "大磯町消防本部"
    assert kanagawa.say("藤沢", "/報告 大磯 消火1\n藤沢市消防局 警防課").data["by_kind"] == {"fire": 1}
    assert kanagawa.say("藤沢", "/報告 大磯 消火1 藤沢 救急1").data["cause"] == "one_name"
    assert kanagawa.say("藤沢", "二宮は消火1隊出動可能とのことです").data["name"] == "二宮町消防本部"
    for text in ("/報告 藤沢です。湘南地区は消火13です", "/報告 消火13 湘南地区分"):
        assert [kanagawa.say("藤沢", text).data[key] for key in ("name", "offer")] == [
            "湘南地区",
            {"fire": 13},
        ]
    assert kanagawa.say("藤沢", "/報告 茅ケ埼 消火1").data.keys() == {"cause", "incident"}
    assert kanagawa.status("藤沢")["state"] == "silent"


def test_a_greeting_or_a_mention_may_come_before_any_command(kanagawa):
    for text in (
        "お疲れ様です。/状況",
        "@kinentai 状況",
        "大和です\n/status",
        "`/status`",
        "@kinentai 【状況】",
    ):
        assert "available" in kanagawa.say("大和", text).data, text
    assert kanagawa.say("藤沢", "大磯 /被災") is None  # it would have struck 藤沢
