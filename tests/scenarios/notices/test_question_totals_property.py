"""Whatever is answered, corrected and withdrawn, each total equals a recount from the plan's own tables."""

import csv
from random import Random

import pytest

from bot.resources import DATA

SPELLINGS = {0: ["0", "なし", "０艇"], 2: ["2", "２", "二艇", "2艇 船外機つき"], 13: ["13隻", "十三艇です"]}


def parents(file, name, parent):
    with (DATA / "plans" / "kanagawa" / file).open(encoding="utf-8-sig") as table:
        return {row[name]: row[parent] for row in csv.DictReader(table)}


DEPARTMENTS, GROUPS = parents("departments.csv", "消防本部", "所属"), parents("groups.csv", "名称", "上位")


def within(group):
    return [name for name, own in DEPARTMENTS.items() if group in (own, GROUPS[own], "神奈川県")]


@pytest.mark.parametrize("seed", range(5))
def test_totals_equal_a_recount(kanagawa, seed):
    draw, struck = Random(seed), set()
    scopes = {1: "神奈川県", 2: draw.choice([name for name in GROUPS if len(within(name)) > 1])}
    kanagawa("\n".join(f"神奈川県> /ask {scope}宛 ボートは何艇 その{n}" for n, scope in scopes.items()))
    given = {1: {}, 2: {}}
    for _ in range(80):
        number, name, roll = draw.choice([1, 2]), draw.choice(list(DEPARTMENTS)), draw.random()
        start = draw.choice([f"{name}> /answer 照会{number}", f"神奈川県> /answer 照会{number} {name}"])
        if roll < 0.04:
            kanagawa.play(f"{name}> /struck")
            struck.add(name)
        elif roll < 0.07:
            kanagawa.restart()
        elif roll < 0.2:
            kanagawa.play(f"{start} 取消")
            given[number].pop(name, None)
        elif roll < 0.3:
            assert not kanagawa.play(f"{start} {draw.choice(['2〜3艇', '約5艇', '数艇'])}").reply.ok
        else:
            value = draw.choice(list(SPELLINGS))
            kanagawa.play(f"{start} {draw.choice(SPELLINGS[value])}")
            given[number] |= {name: value} if name in within(scopes[number]) else {}

    for shown in kanagawa("神奈川県> /ask").reply.data["questions"]:
        answers, asked = given[shown["number"]], within(scopes[shown["number"]])
        assert shown["answers"] == answers
        for group, sums in {"神奈川県": shown, **shown["groups"]}.items():
            assert sums["total"] == sum(answers.get(name, 0) for name in within(group))
            assert set(sums["missing"]) == set(asked) & set(within(group)) - answers.keys() - struck
