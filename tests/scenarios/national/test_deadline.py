"""Under the Nankai Trough action plan the 30 minutes run from the quake. Each drill opens at 03:00."""

import pytest

from bot.plan.load import load_plan
from tests.support.telegrams import quake, saved


def great_quake(drill, time):
    return drill(f"{drill.plan.name}> /assess 震央 駿河湾 静岡7 M8.5 {time} 開始")


def chasing(drill, silent, minutes=35):
    """Return the minutes at which one silent member is reminded, and at which the top is told."""
    heard = {minute: drill("wait 1m") for minute in range(1, minutes + 1)}
    return (
        [minute for minute, own in heard.items() if own.to(silent).of("reminder")],
        [minute for minute, own in heard.items() if own.to(drill.plan.name).saying("【報告期限】")],
    )


def test_the_counts_are_due_30_minutes_after_the_quake_in_every_tier(start_drill):
    drill = start_drill("national")
    calls = great_quake(drill, "2:40").of("request")
    assert {call.data["deadline"] for call in calls} == {"2026-01-17T03:10:00+09:00"}
    assert "03:10までに：統括指揮支援隊・指揮支援隊・航空小隊" in calls.to("青森県").only.text
    assert "03:10までに：" in calls.to("茨城県").only.text
    assert "03:10までに出動可能隊数" in calls.to("大磯").only.text
    drill.restart()
    assert drill("wait 4m").of("reminder") == []
    assert {"青森県", "大磯"} <= set(drill("wait 1m").saying("期限 03:10（あと5分）").recipients)


@pytest.mark.parametrize(
    ("time", "reminded", "raised"),
    [("2:57", [7, 17], [27]), ("2:52", [12], [22]), ("2:40", [5], [15]), ("1:00", [5], [15])],
)
def test_people_have_time_to_answer_before_they_are_chased(start_drill, time, reminded, raised):
    drill = start_drill("tochigi")
    great_quake(drill, time)
    assert chasing(drill, "足利") == (reminded, raised)


def test_a_call_after_the_deadline_asks_for_counts_at_once(start_drill):
    drill = start_drill("national")
    heard = great_quake(drill, "2:00")
    assert heard.saying("までに") == []
    assert "期限 02:30を経過、至急" in heard.reply.text
    assert all(heard.to(name).saying("至急（期限 02:30を経過）") for name in ("青森県", "大磯"))
    assert drill("wait 5m").to("青森県").saying("期限 02:30（過ぎています）")


def test_applying_the_plan_to_a_running_quake_moves_the_deadline_and_says_so(start_drill):
    drill = start_drill("tochigi")
    drill("栃木県> /assess 震央 駿河湾 静岡7 M7.5 2:50 開始\nwait 2m")
    assert drill("栃木県> /open 南海トラフ").to("足利").saying("隊数の報告期限 03:20")
    assert chasing(drill, "足利") == ([8], [18])


def test_with_no_time_of_the_quake_the_deadline_runs_from_the_call_and_stays(nankai):
    nankai(f"jma {saved(quake('駿河湾', '静岡県=7', 8.3))}")
    assert "報告期限 03:30" in nankai("消防庁> /status").reply.text


def test_a_relief_has_a_deadline_of_its_own(start_drill):
    drill = start_drill("tochigi")
    great_quake(drill, "2:00")
    drill("宇都宮> /report 消火1\n栃木県> /order 静岡県\n栃木県> /yes\n宇都宮> /dispatched 消火1\nwait 1h")
    assert drill("栃木県> /relief").to("足利").saying("04:30までに")
    assert chasing(drill, "足利") == ([10, 20], [30])


def test_an_incident_keeps_the_deadline_of_the_plan_that_it_was_opened_with(start_drill):
    drill, plan = start_drill("tochigi"), load_plan("tochigi")
    edition = plan.criteria.edition
    released = tuple(each.model_copy(update={"report_minutes": None}) for each in edition.action_plans)
    edition = edition.model_copy(update={"action_plans": released})
    drill.restart(plan.but(criteria=plan.criteria.model_copy(update={"edition": edition})))
    great_quake(drill, "2:40")
    drill.restart(plan)
    assert "報告期限 03:30" in drill("栃木県> /status").reply.text
