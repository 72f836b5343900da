"""Whatever is reported and assigned, no unit is lost or sent to two places."""

import random
from collections import Counter

import pytest

SENDERS = ("東京都", "茨城県", "埼玉県", "神奈川県")
REPORTERS = ("東京都", "茨城県", "埼玉県", "大磯", "横浜")
PLACES = ("静岡県", "高知県", "宮崎県")


@pytest.mark.parametrize("seed", range(4))
def test_destinations_the_unassigned_and_the_retained_add_up_to_what_was_reported(nankai, seed):
    rng, reported, told = random.Random(seed), {}, {}
    for _ in range(40):
        sender, place, number = rng.choice(SENDERS), rng.choice(PLACES), rng.randint(0, 3)
        if rng.random() < 0.35:
            reported[name := rng.choice(REPORTERS)] = {"fire": rng.randint(1, 50), "air": number}
            nankai(f"{name}> /report 消火{reported[name]['fire']} 航空{number}")
        else:
            command = rng.choice(
                [
                    *(f"assign {sender} {place} {what}" for what in ("", "航空", f"航空{number}", "全隊")),
                    *(f"assign {sender} {what}" for what in ("引揚げ", "航空 引揚げ", "広域進出拠点")),
                    *("assign", "pattern 四国", f"retain {sender} {number}", f"need {place} {number * 20}"),
                ]
            )
            for order in nankai.play(f"消防庁> /{command}\n消防庁> /yes").of("order"):
                if order.data["contingent"] == "battalion":
                    told[order.to] = None if "【取消" in order.text else order.data["destination"]
        if rng.random() < 0.1:
            nankai.restart()

        status = nankai.status()
        counted = sum((Counter(to["by_kind"]) for to in status["by_destination"].values()), Counter())
        counted += Counter(status["unassigned"]["by_kind"])
        for each in status["children"]:
            counted["air"] += min(
                status["retained"].get(each["name"], 0), each["available"]["by_kind"].get("air", 0)
            )
        assert +counted == sum(map(Counter, reported.values()), Counter())
        going = {
            each["name"]: name
            for name, to in status["by_destination"].items()
            for each in to["from"]
            if each["contingent"] == "battalion"
        }
        assert going == {name: to for name, to in told.items() if to and to.endswith("県")}
