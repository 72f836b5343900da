"""Pauses in the work, ways by air and sea, towns, and places that the road table does not have."""

import pytest

from tests.support.forms import after, sheets

YES = "神奈川県> /yes"


def only_convoy(drill):
    (convoy,) = drill.convoys().values()
    return convoy


def test_work_is_suspended_and_resumed(noto):
    noto("wait 9h\n横浜> /onscene 全隊\n横浜> /started\nwait 1h\n横浜> /活動中止 降雪のため")
    assert only_convoy(noto)["state"] == "suspended"
    noto("wait 2h\n横浜> /started")
    convoy = only_convoy(noto)
    assert (convoy["state"], convoy["milestones"]["started"][11:16]) == ("started", "12:00")
    assert [(p["since"][11:16], p["until"][11:16], p["note"]) for p in convoy["pauses"]] == [
        ("13:00", "15:00", "降雪のため")
    ]


def test_work_that_was_reported_as_ended_resumes(noto):
    noto("横浜> /started 全隊\nwait 8h\n横浜> /ended 全隊\nwait 12h")
    assert "訂正" not in noto("横浜> /started 全隊 場所 朝市通り").reply.text
    assert "ended" not in only_convoy(noto)["milestones"]
    assert not any(after(sheets(noto, "神奈川県> /form 5")[0], "活動終了日時"))


@pytest.mark.parametrize(("words", "by"), [("空路 自衛隊機", "air"), ("海路", "sea")])
def test_a_convoy_by_air_or_sea_has_no_road_and_no_detour(noto, words, by):
    noto(f"横浜> /route {words}")
    assert (only_convoy(noto)["by"], only_convoy(noto)["km"]) == (by, None)
    assert not noto("神奈川県> /closure 関越道 鶴ヶ島JCT 藤岡JCT").of("escalation")


def test_a_route_ends_near_the_town_and_gives_the_distance_left(peacetime):
    peacetime("神奈川県> /open 土石流 静岡県 熱海市\n大和> /report 消火1")
    order = peacetime(f"神奈川県> /order 静岡県 熱海市\n{YES}").of("order").only
    (route,) = order.data["proposed_routes"]
    assert (order.data["destination"], "静岡IC" in route["route"]) == ("静岡県熱海市", False)
    assert 0 < route["km_left"] < 25
    assert "熱海市の庁舎まで、残り直線" in order.text


def test_a_town_in_the_prefecture_receives(peacetime):
    assert "箱根は受援側" in peacetime("神奈川県> /open 土石流 神奈川県 箱根町").reply.text
    reminded = peacetime("wait 10m").of("reminder").recipients
    assert (len(reminded), "箱根" in reminded) == (22, False)
    assert peacetime.status("箱根")["state"] == "receiving"


def test_the_destinations_own_department_is_given_no_share(kanagawa):
    kanagawa("箱根> /report 消火1\n大和> /report 消火1")
    assert kanagawa(f"神奈川県> /order 神奈川県 箱根町\n{YES}").shares == {"大和": {"fire": 1}}


def test_a_stop_outside_the_table_is_kept_as_words(noto):
    assert "未照合" in noto("横浜> /passed 福井県消防学校").reply.text
    assert (only_convoy(noto)["position"], only_convoy(noto)["position_checked"]) == ("福井県消防学校", False)


@pytest.mark.parametrize("words", ["のと里山海道 徳田大津 穴水", "国道249号"])
def test_a_road_outside_the_table_is_closed_in_words_and_lifted(noto, words):
    (closure,) = noto(f"横浜> /closure {words}").reply.data["closures"]
    assert (closure["road"], closure["checked"]) == (words, False)
    assert noto(f"横浜> /closure 解除 {words}").reply.data["closures"] == []


def test_a_slip_on_a_known_road_is_refused_rather_than_kept_as_words(noto):
    noto.refused("横浜> /closure 東名 御殿葉 沼津", "unknown_spot")


def test_a_town_of_another_prefecture_is_refused(noto):
    noto.refused("神奈川県> /order 静岡県 輪島市", "town_elsewhere")
