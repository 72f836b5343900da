"""Whatever is typed in whatever order, what the channels were last told is the order that stands."""

import random

import pytest

from bot.rules.allocation import recipient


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
        ]
    )


@pytest.mark.parametrize(
    ("name", "seed"), [("kanagawa", 13), ("kanagawa", 30), ("tochigi", 8), ("tochigi", 24)]
)
def test_each_share_was_told_to_the_one_who_holds_it(start_drill, name, seed):
    rng, drill, told, routes = random.Random(seed), start_drill(name), {}, {}
    drill(f"{drill.plan.name}> /open 地震 福島県")
    for _ in range(80):
        for message in drill.play(random_lines(rng, drill)):
            assert message.data.get("cause") != "fault"
            if message.kind == "order":
                told[message.data["force"], message.data["name"]] = (message.to, message.data["by_kind"])
            if message.kind != "reply" and "route" in message.data:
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
    assert told
