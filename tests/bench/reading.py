"""The time to read one message, for the test messages and for the slowest texts known within the limits."""

import json
from contextlib import suppress
from datetime import timedelta
from time import process_time

from bot.errors import Refusal
from bot.plan.load import load_plan
from handlers.commands.addressing import address
from handlers.commands.execution import MAX_TEXT
from handlers.commands.in_words import answers_in
from handlers.commands.reading.layout import lay_out
from handlers.commands.reading.nearest import with_nearest
from handlers.commands.reading.report.reader import read_report, warm_up
from tests.support.drill import THREE_AM
from tests.support.marks import ROOT

PIECES = [
    "消火1、",
    "消火",
    "1",
    "1 ",
    "(",
    "(1)",
    "あ",
    "あ1",
    "a",
    "*a ",
    "~a ",
    "①",
    "消火\t",
    "大和",
    "大和救急2 ",
    "/",
    "@",
]
PIECES += [
    "出せません。",
    "消火1→",
    "1/1 ",
    "なら、",
    "> 1\n",
    "□1",
    "ポンプ1台 ",
    "㍿",
    "消火1ロボ。",
    "1.",
    "了解",
    "市消防 ",
]


def read(typed, plan):
    """All that the pipeline does before and after it knows the sender."""
    text, sender = lay_out(typed), plan.departments[0]
    for known in (None, sender):
        addressed = address(text, plan, known, overheard=True)
        answers_in(addressed, plan)
    try:
        read_report(addressed.rest, plan, sender, THREE_AM, timedelta())
    except Refusal as refusal:
        with suppress(KeyError):
            with_nearest(refusal, plan)


def cost(typed, plan):
    """The best of five, in milliseconds. Each try differs a little, so that no cache answers for it."""
    times = []
    for padding in range(5):
        began = process_time()
        read("。" * padding + typed, plan)
        times.append(1000 * (process_time() - began))
    return min(times)


def main():
    lines = (
        (ROOT / "tests" / "scenarios" / "counts" / "messages.jsonl")
        .read_text(encoding="utf-8")
        .strip()
        .split("\n")
    )
    texts = {
        "real": [json.loads(line)["text"] for line in lines],
        "hostile": [(piece * n)[:MAX_TEXT] for piece in PIECES for n in (40, 60, 80, 120, 240, MAX_TEXT)],
    }
    for name in ("kanagawa", "national"):
        warm_up(plan := load_plan(name), THREE_AM)
        for sort, own in texts.items():
            costs = sorted((cost(text, plan), text[:12], len(text)) for text in own)
            middle, (most, start, length) = costs[len(costs) // 2][0], costs[-1]
            print(
                f"{name}, {len(own)} {sort}: median {middle:.1f} ms, max {most:.1f} ms ({start!r}, {length})"
            )


if __name__ == "__main__":
    main()
