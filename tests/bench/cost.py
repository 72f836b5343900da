"""The processor time of one report. It uses only released names, so it also runs against an earlier release:

PYTHONPATH=OTHER_CHECKOUT python -P tests/bench/cost.py
"""

import asyncio
import random
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

from bot.store import channels, members
from bot.store.channels import Address, Channel
from bot.store.members import Account
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline

BATCHES, IN_A_BATCH = 9, 200
KINDS = ("指揮", "消火", "救助", "救急", "後方支援")


def typed(name, text, key):
    return Incoming(Account("bench", name), Address("bench", name), text, key, inline=True, scripted=True)


async def milliseconds(desk):
    """The least of several batches, as a shared machine only ever adds time."""
    rng, pipeline, costs = random.Random(1), Pipeline(desk), []
    with desk.work() as work:
        for name in desk.plan.organisations:
            members.enrol(work.connection, Account("bench", name), name, work.now)
            channels.bind(work.connection, Channel(Address("bench", name), name, "ja"))
    await pipeline.handle(typed(desk.plan.name, "/open 地震 静岡県", "open"))
    for batch in range(BATCHES):
        began = process_time()
        for number in range(IN_A_BATCH):
            count = " ".join(f"{kind}{rng.randint(1, 9)}" for kind in rng.sample(KINDS, rng.randint(1, 3)))
            report = typed(rng.choice(desk.plan.departments), f"/report {count}", f"{batch} {number}")
            assert (await pipeline.handle(report)).ok
        costs.append((process_time() - began) / IN_A_BATCH * 1000)
    return min(costs)


def main():
    with (
        TemporaryDirectory() as folder,
        open_desk(Settings(plan="kanagawa", db=str(Path(folder) / "bench.db"))) as desk,
    ):
        print(f"{asyncio.run(milliseconds(desk)):.2f} ms of processor time a report")


if __name__ == "__main__":
    main()
