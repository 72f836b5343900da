"""A plain count skips the reader's steps, which must make no difference."""

import random
from datetime import timedelta

from bot.errors import Refusal
from bot.plan.load import load_plan
from handlers.commands.reading.report import reader
from tests.support.drill import THREE_AM


def test_skipping_the_steps_changes_no_reading(monkeypatch):
    plan, rng = load_plan("kanagawa"), random.Random(1)
    words = [*(kind.ja for kind in plan.kinds), "ポンプ車", "はしご"]

    def read(text):
        try:
            return reader.read_report(text, plan, "大磯町消防本部", THREE_AM, timedelta())
        except Refusal as refusal:
            return refusal.cause

    def count():
        return rng.choice(words) + rng.choice(["", "", "", " "]) + rng.choice([*"0112239", "12", "119", "二"])

    texts = [rng.choice(["", " "]).join(count() for _ in range(rng.randint(1, 4))) for _ in range(1500)]
    is_plain, skipped = reader._is_plain, []
    monkeypatch.setattr(reader, "_is_plain", lambda sketch: skipped.append(is_plain(sketch)) or skipped[-1])
    quickly = [read(text) for text in texts]
    monkeypatch.setattr(reader, "_is_plain", lambda _: False)
    assert quickly == [read(text) for text in texts]
    assert sum(skipped) > 200
