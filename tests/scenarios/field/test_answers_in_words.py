"""了解しました and the like are heard while they are awaited, and no longer word passes for a command."""

import pytest

from handlers.commands.registry import COMMANDS, HELP, find_command


@pytest.fixture
def ordered(kanagawa):
    kanagawa("大和> /report 消火1 救急1\n神奈川県> /order 静岡県\n神奈川県> /yes")
    return kanagawa


def awaited(drill):
    return "大和市消防本部" in drill.status()["unacknowledged"]


@pytest.mark.parametrize(
    "text", ["了解しました", "大和です。承知いたしました。", "了解です👍", "命令受領しました"]
)
def test_an_order_is_acknowledged_in_words_once(ordered, text):
    assert ordered.say("大和", text).ok and not awaited(ordered)
    assert ordered.say("大和", text) is None


@pytest.mark.parametrize(
    "text", ["了解しました。隊員を招集中です", "了解。集結場所はどこですか？", "了解 消火1 救急1"]
)
def test_an_acknowledgement_among_other_words_takes_a_tap(ordered, text):
    assert ordered.say("大和", text).data["cause"] == "likely_acknowledged"
    assert awaited(ordered)
    ordered("大和> [了解]")
    assert not awaited(ordered)


@pytest.mark.parametrize(
    "text",
    ["了解できません", "了解しましたか？", "まだ了解していません", "了解しました。消火1隊しか出せません"],
)
def test_these_acknowledge_nothing(ordered, text):
    ordered.say("大和", text)
    assert awaited(ordered)


def test_the_contact_test_is_answered_in_words(peacetime):
    peacetime("神奈川県> /contact 実施")
    assert peacetime.say("大和", "受信しました").ok


def test_having_left_is_offered_as_ordered_and_filed_when_the_count_is_the_share(ordered):
    offer = ordered.say("大和", "出動しました").data
    assert (offer["offer"], offer["stage"]) == ({"fire": 1, "ambulance": 1}, "dispatched")
    assert ordered.say("大和", "救急1隊出動しました").data["offer"] == {"ambulance": 1}
    assert ordered.say("大和", "出動しますか？") is None
    assert ordered.total(stage="dispatched") == {}
    assert ordered.say("大和", "消火1隊、救急1隊 出動しました").ok
    assert ordered.total(stage="dispatched") == {"fire": 1, "ambulance": 1}
    assert ordered.say("大和", "出動しました") is None


def test_after_an_order_what_can_go_is_still_the_available_count(ordered):
    for text in ("出動可能 消火1", "/出動 可能 消火1", "出動できません"):
        assert ordered.say("大和", text).data["stage"] == "available"
    assert ordered.total(stage="dispatched") == {}


def test_a_bare_arrival_is_asked_where_and_a_named_one_is_recorded(on_the_road):
    assert on_the_road.say("大磯", "到着しました") is None
    for text in ("到着予定 5:00", "まもなく到着します", "病院に到着しました"):
        assert on_the_road.say("横浜", text) is None
    asked = on_the_road.say("横浜", "到着しました")
    assert not asked.ok and "進出拠点到着 統合機動部隊" in asked.data["buttons"]
    assert on_the_road.convoys()["統合機動部隊"]["state"] == "departed"
    assert on_the_road.say("横浜", "進出拠点に到着しました").ok
    assert on_the_road.convoys()["統合機動部隊"]["state"] == "atbase"


def test_home_is_recorded_once_the_convoy_has_withdrawn(at_work):
    assert at_work.say("大磯", "救急1 帰署しました") is None
    assert at_work.say("大磯", "帰署しました").data["cause"] == "likely_home"
    at_work("横浜> /withdraw")
    assert at_work.say("大磯", "帰署します") is None
    assert "大磯町消防本部" not in at_work.say("大磯", "全隊、無事帰署しました").data["still_out"]
    assert at_work.say("大磯", "帰署しました") is None


def test_a_liaison_team_arrives_in_words(kochi):
    assert kochi.say("島根県", "到着しました") is None
    kochi("島根県> /liaison 3名")
    kochi.say("島根県", "到着しました")
    kochi("島根県> [連絡員が到着]")
    assert kochi.say("島根県", "到着しました") is None


def test_no_command_is_found_at_the_start_of_a_longer_word(kanagawa):
    names = [
        name
        for command in COMMANDS
        if command is not HELP and not command.forecasts
        for name in command.aliases
    ]
    endings = ["可能", "不可", "予定", "できません", "しません", "前", "はまだ", "しましたか", "待ち", "?"]
    found = {
        text: find_command(text, kanagawa.plan)[0] for text in (f"/{n}{e}" for n in names for e in endings)
    }
    assert len(found) > 500 and {text for text, command in found.items() if command} == set()
    assert find_command("/通過中津川IC", kanagawa.plan)[1] == "中津川IC"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("横浜> /拠点到着予定 3:30", "longer_word"),
        ("横浜> /現着 まだです", "longer_word"),
        ("横浜> /現着 静岡市 予定", "not_yet"),
        ("横浜> /活動開始 できていません", "not_yet"),
        ("横浜> /経路 確認中", "longer_word"),
        ("神奈川県> /解除しない", "longer_word"),
    ],
)
def test_what_has_not_happened_is_not_recorded(on_the_road, line, cause):
    on_the_road.refused(line, cause)


@pytest.mark.parametrize(
    "text", ["出動 消火1 救急1 予定", "/出動 消火1 救急1 30分後", "出動 命令どおり 予定"]
)
def test_units_that_have_yet_to_leave_are_not_filed_as_sent(ordered, text):
    assert ordered.say("大和", text).data["cause"] == "not_left_yet"


def test_what_may_be_about_one_crew_or_one_day_takes_a_tap(at_work):
    for text in ("本日の活動終了しました", "引揚げました"):
        assert at_work.say("横浜", text).data["cause"] == "likely_milestone"


def test_an_answer_about_another_is_offered_for_that_one(at_work):
    at_work("横浜> /withdraw")
    assert at_work.say("川崎", "大磯 帰署しました") is None
    at_work.say("横浜", "大磯は帰署しました")
    assert at_work("横浜> [帰署した]").reply.data["name"] == "大磯町消防本部"


def test_being_struck_is_offered(kanagawa):
    kanagawa.say("大和", "被災しました")
    assert kanagawa.status()["struck"] == []
    kanagawa("大和> [被災で対応不可]")
    assert kanagawa.status()["struck"] == ["大和市消防本部"]


def test_the_end_of_a_commands_word_is_no_part_of_an_item(kochi):
    kochi("高知県> /need 毛布 3000枚\n島根県> /offer 毛布 1000枚")
    assert [(n["item"], n["shipped"]) for n in kochi("島根県> /発送済み 毛布 100枚").reply.data["needs"]] == [
        ("毛布", 100)
    ]
    kochi.refused("島根県> /発送 予定 毛布 100枚", "longer_word")
    kochi.refused("島根県> /連絡員 2名 到着 10:00", "time_ahead")
