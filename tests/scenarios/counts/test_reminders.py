from datetime import timedelta

import pytest

from tests.support.drill import everyone_reports
from tests.support.marks import on_both_databases


def chasing(heard):
    return sorted((m.kind, m.to) for m in heard if m.kind in ("reminder", "escalation"))


def test_the_silent_are_reminded_then_their_lead_is_told_then_the_prefecture(kanagawa):
    everyone_reports(kanagawa, but=["二宮"])
    assert chasing(kanagawa("wait 9m59s")) == []
    assert chasing(kanagawa("wait 1s")) == [("reminder", "二宮")]
    assert chasing(kanagawa("wait 10m")) == [("reminder", "二宮")]
    assert chasing(kanagawa("wait 5m")) == [("escalation", "藤沢")]
    deadline = kanagawa("wait 5m")
    assert chasing(deadline) == [("escalation", "横浜"), ("escalation", "神奈川県")]
    assert deadline.to("神奈川県").only.data["missing"] == ["二宮町消防本部"]
    assert kanagawa("wait 3h") == []


def test_when_the_lead_is_silent_too_the_next_one_up_is_told(kanagawa):
    everyone_reports(kanagawa, but=["箱根", "小田原"])
    told = {m.to: m.data["missing"] for m in kanagawa("wait 25m").of("escalation")}
    assert told == {"小田原": ["箱根町消防本部"], "相模原": ["小田原市消防本部", "箱根町消防本部"]}


def test_a_deputy_chases_for_a_struck_lead(tochigi):
    everyone_reports(tochigi, but=["芳賀"])
    assert tochigi("小山> /struck\nwait 25m").of("escalation").recipients == ["石橋"]


@pytest.mark.parametrize(
    "answer",
    [
        "二宮> /report なし",
        "二宮> /struck",
        "藤沢> /report 二宮 消火1",
        "藤沢> /report 湘南地区 消火5",
        "神奈川県> /standdown\n神奈川県> /yes",
        "神奈川県> /close\n神奈川県> /yes",
    ],
)
def test_chasing_stops(kanagawa, answer):
    everyone_reports(kanagawa, but=["二宮"])
    assert kanagawa("wait 10m").of("reminder")
    assert chasing(kanagawa(f"{answer}\nwait 1h")) == []


@on_both_databases
def test_reminders_missed_while_the_bot_was_down_fire_once(kanagawa):
    everyone_reports(kanagawa, but=["二宮"])
    kanagawa.clock.advance(timedelta(minutes=22))
    kanagawa.restart()
    assert chasing(kanagawa("wait 1s")) == [("reminder", "二宮")]
    kanagawa.restart()
    assert chasing(kanagawa("wait 4m")) == [("escalation", "藤沢")]
