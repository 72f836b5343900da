"""`make faults`: seeded rounds of every mishap, on SQLite and on two PostgreSQL replicas. Linux only."""

import argparse
import asyncio
import random
import shutil
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from tempfile import mkdtemp

from tests.faults import mishaps
from tests.faults.rounds import Round
from tests.faults.stage import staged
from tests.support.postgres import find_postgres, postgres_server


async def play(folder, postgres, rounds, seed, seen):
    """Kills are drawn three times as often as the rest."""
    kinds = [*(mishaps.ON_POSTGRES if postgres else mishaps.ANYWHERE), mishaps.kill_9, mishaps.kill_9]
    folder.mkdir()
    async with staged(folder, postgres, replicas=2 if postgres else 1) as stage:
        for number in range(rounds):
            mishap = kinds[number % len(kinds)]
            print(folder.name, number + 1, mishap.__name__, flush=True)
            await (this := Round(stage, random.Random(f"{seed} {folder.name} {number}"))).play(mishap)
            seen.update(this.seen + Counter([f"rounds of {mishap.__name__}"]))


async def side_by_side(folder, servers, rounds, seed):
    """A stage on SQLite and one on PostgreSQL for each server. They mostly wait, so several fit."""
    seen, stages = Counter(), [each for server in servers for each in (None, server)]
    async with asyncio.TaskGroup() as group:
        for number, postgres in enumerate(stages):
            name = f"{'postgres' if postgres else 'sqlite'}-{number // 2 + 1}"
            share = len(range(number, rounds, len(stages)))
            group.create_task(play(folder / name, postgres, share, seed, seen))
    return seen


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--pairs", type=int, default=1, help="of stages that run at once")
    arguments, folder = parser.parse_args(), Path(mkdtemp(prefix="faults-"))
    if (binaries := find_postgres()) is None:
        parser.error("PostgreSQL's initdb is not installed")
    print(f"If a promise is broken, the logs stay in {folder}")
    with ExitStack() as stack:
        servers = [stack.enter_context(postgres_server(binaries)) for _ in range(arguments.pairs)]
        seen = asyncio.run(side_by_side(folder, servers, arguments.rounds, arguments.seed))
    print("Every promise held.", *(f"{number:6} {what}" for what, number in sorted(seen.items())), sep="\n")
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
