"""`make faults`: seeded rounds of every mishap, on SQLite and on two PostgreSQL replicas. Linux only."""

import argparse
import asyncio
import random
import shutil
from collections import Counter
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


async def both(folder, postgres, rounds, seed):
    seen = Counter()
    async with asyncio.TaskGroup() as group:
        group.create_task(play(folder / "sqlite", None, rounds // 2, seed, seen))
        group.create_task(play(folder / "postgres", postgres, rounds - rounds // 2, seed, seen))
    return seen


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    arguments, folder = parser.parse_args(), Path(mkdtemp(prefix="faults-"))
    if (binaries := find_postgres()) is None:
        parser.error("PostgreSQL's initdb is not installed")
    print(f"If a promise is broken, the logs stay in {folder}")
    with postgres_server(binaries) as postgres:
        seen = asyncio.run(both(folder, postgres, arguments.rounds, arguments.seed))
    print("Every promise held.", *(f"{number:6} {what}" for what, number in sorted(seen.items())), sep="\n")
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
