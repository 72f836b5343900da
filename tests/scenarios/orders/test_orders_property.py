"""Whatever is typed in whatever order, what the channels were last told is the order that stands."""

import random

import pytest

from bot.forms.files import Attachment
from bot.messages.convoys import ConvoyView
from bot.rules.allocation import recipient
from bot.rules.counts import Stage, add, excess
from bot.rules.deployment.record import Milestone
from bot.rules.rollup import roll_up


def random_lines(rng, drill):
    plan, top = drill.plan, drill.plan.name
    department, group = rng.choice(plan.departments[:8]), rng.choice(plan.groups)
    node, force = rng.choice([department] * 4 + [group]), rng.choice([""] * 6 + ["NBC ", "土砂 "])
    count = rng.choice(["なし", "取消", "消火1", "消火3(1) 救助1", "救助2/10", "追加 消火1"])
    representative = drill.status()["representative"]
    order = rng.choice(
        ["福島県", "福島県", "福島県 消火4", "群馬県 指示", "福島県 統合", f"{node} 消火1", f"{node} なし"]
    )
    return rng.choice(
        [f"{top}> /report {node} {force}{count}"] * 6
        + [f"{top}> /order {order} {force}\n{top}> /yes"] * 4
        + [
            f"{top}> /dispatched {node} {force}{count}",
            f"{top}> /struck {department} {rng.choice(['', '取消'])}",
            f"{top}> /confirm {group} {rng.choice(['', '出動'])}",
            f"{representative}> /assemble {rng.choice(['', group, '統合'])} "
            f"{rng.randint(8, 9)}:00 {rng.choice(['', '海老名SA'])}",
            f"{representative}> /route {force}国道{rng.randint(1, 3)}号",
            f"{department}> /ack\n{department}> /status\n{department}> /bind",
            "wait 4m",
            f"{representative}> /{rng.choice(list(Milestone))} {rng.choice(['統合', '大隊', '増援隊1'])} "
            f"{rng.choice(['', '', '取消'])}",
            f"{top}> /{rng.choice(['home', 'rotate', 'form 2-2', 'form 出動報告', 'form 証明書'])} {node}",
            f"{top}> /{rng.choice(['form 5', 'form 集結', 'form 振り返り', 'closure 東北道 宇都宮 白河'])}",
        ]
    )


@pytest.mark.parametrize(
    ("name", "seed"), [("kanagawa", 13), ("kanagawa", 30), ("tochigi", 8), ("tochigi", 24)]
)
def test_each_share_was_told_to_the_one_who_holds_it(start_drill, name, seed, monkeypatch):
    rng, drill, told, routes = random.Random(seed), start_drill(name), {}, {}
    monkeypatch.setattr(Attachment, "content", lambda _: b"")  # forms are filled in, but not drawn
    drill(f"{drill.plan.name}> /open 地震 福島県")
    for _ in range(80):
        for message in drill.play(random_lines(rng, drill)):
            assert message.data.get("cause") != "fault"
            if message.kind == "order":
                told[message.data["force"], message.data["name"]] = (message.to, message.data["by_kind"])
            if message.kind != "reply" and {"route", "force"} <= message.data.keys():
                routes[message.data["force"], message.to] = message.data["route"]
        with drill.desk.work() as work:
            incident = work.incident(1)
        standing = {
            (force, node): (drill.plan.by_name[recipient(incident.posts, node)].short, share)
            for force, order in incident.orders.items()
            for node, share in order.shares.items()
        }
        assert {key: value for key, value in told.items() if value[1]} == standing
        typed = {force: ways[""].text for force, ways in incident.routes.items()}
        assert all(routes[force, to] == typed.get(force) for (force, _), (to, _) in standing.items())
        assert_each_unit_is_in_one_convoy(incident)
    assert told


def assert_each_unit_is_in_one_convoy(incident):
    for force, order in incident.orders.items():
        views = [view for view in ConvoyView.every(incident) if view.convoy.force == force]
        ordered, gone = add(order.shares.values()), add(v.convoy.by_kind for v in views if v.progress.left)
        forming = add(view.convoy.by_kind for view in views if not view.progress.left)
        assert not excess(ordered, add([gone, forming]))
        assert not excess(forming, ordered)
        reports, members = (
            roll_up(incident, Stage.DISPATCHED, force).offers(),
            {n for v in views for n in v.convoy.parts},
        )
        of_members = [
            c.by_kind for node, c in reports.items() if members & set(incident.plan.overlapping(node))
        ]
        assert add(view.sent for view in views) == add(of_members)
