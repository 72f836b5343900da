"""A short run of `make faults`, and proof that its checks can fail."""

import random

import pytest

from tests.faults import mishaps
from tests.faults.rounds import Round
from tests.faults.stage import Broken, staged
from tests.support.postgres import postgres_server


async def test_on_sqlite(tmp_path):
    async with staged(tmp_path) as stage:
        for seed, name in enumerate(
            ["kill_9", "rate_limited", "redelivered", "channel_removed", "database_full"]
        ):
            await (played := Round(stage, random.Random(seed))).play(getattr(mishaps, name))
            assert played.seen["orders delivered"] >= 6


async def test_on_two_postgres_replicas(tmp_path, postgres):
    with postgres_server(postgres.binaries) as own:  # it is restarted
        async with staged(tmp_path, own, replicas=2) as stage:
            for seed, name in enumerate(
                ["kill_9", "database_restarted", "replies_dropped", "socket_dropped"]
            ):
                await (played := Round(stage, random.Random(seed))).play(getattr(mishaps, name))
                assert played.seen["orders delivered"] >= 8


async def test_it_fails_when_the_acknowledgement_comes_before_the_commit(tmp_path):
    async with staged(tmp_path, flags=["ack-first"]) as stage:
        with pytest.raises(Broken, match=r"counted wrongly|confirmed and not stored"):
            for seed in range(12):
                await Round(stage, random.Random(seed)).play(mishaps.kill_9)
