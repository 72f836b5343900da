from datetime import timedelta

import pytest

from tests.support.marks import on_both_databases


def everyone_answers(drill, but=()):
    return drill("\n".join(f"{name}> [受信しました]" for name in drill.plan.departments if name not in but))


@on_both_databases
def test_it_runs_on_schedule_and_shows_each_lead_who_was_not_reached(peacetime):
    assert peacetime("神奈川県> /contact 毎週月曜 10:00").reply.data["next"] == "2026-01-19T10:00:00+09:00"
    peacetime.restart()
    assert peacetime("wait 2d 6h 59m") == []
    assert len(peacetime("wait 1m").saying("【疎通確認】災害ではありません")) == 23
    everyone_answers(peacetime, but=["大磯町消防本部"])
    results = peacetime("wait 30m").of("escalation")
    assert results.recipients == ["横浜", "神奈川県", "藤沢"]
    assert {tuple(result.data["missing"]) for result in results} == {("大磯町消防本部",)}
    assert peacetime("大磯> /ack\n藤沢> /contact").reply.data["missing"] == []
    assert len(peacetime("wait 7d").of("request")) == 23
    assert not peacetime("神奈川県> /contact 解除\nwait 40d").of("request")


@pytest.mark.parametrize(
    ("typed", "first"),
    [("毎日 9時", "01-17T09:00"), ("毎月１日 10:30", "02-01T10:30"), ("weekly Saturday 2:00", "01-24T02:00")],
)
def test_schedules(peacetime, typed, first):
    assert peacetime(f"横浜> /疎通確認 {typed}").reply.data["next"] == f"2026-{first}:00+09:00"


def test_it_ends_as_soon_as_everyone_has_answered(peacetime):
    peacetime("神奈川県> /contact 実施")
    assert everyone_answers(peacetime).saying("全23本部が応答").recipients == ["横浜", "神奈川県"]
    peacetime.refused("大磯> [受信しました]", "contact_answered")


def test_who_may_start_and_answer(peacetime):
    peacetime.refused("藤沢> /contact 実施", "not_allowed")
    peacetime.refused("神奈川県> /contact 毎月31日 9:00", "contact_usage")
    peacetime("神奈川県> /contact 実施")
    peacetime.refused("藤沢> /ack 大磯", "not_your_contact_test")


def test_a_missing_channel_or_person_is_told_from_silence(peacetime):
    peacetime("藤沢> /bind 解除 大磯\n藤沢> /revoke 二宮\n神奈川県> /contact 実施")
    causes = peacetime("wait 30m").to("藤沢").only.data["causes"]
    assert [causes[name] for name in ("大磯町消防本部", "二宮町消防本部", "平塚市消防本部")] == [
        "no_channel", "no_person", "silent",
    ]  # fmt: skip


def test_an_emergency_ends_it_and_keeps_the_next_from_starting(peacetime):
    peacetime("神奈川県> /contact 毎日 9:00\n神奈川県> /contact 実施\n神奈川県> /open 地震 静岡県")
    assert not peacetime("wait 1d").saying("疎通確認")
    peacetime.refused("神奈川県> /contact 実施", "no_contact_test_now")


def test_one_missed_while_the_bot_was_down_wakes_nobody_at_night(peacetime):
    peacetime("神奈川県> /contact 毎日 9:00")
    peacetime.clock.advance(timedelta(hours=23))
    assert peacetime("wait 1m") == []
    assert len(peacetime("wait 7h").of("request")) == 23
