"""What `kill -9` of one of two replicas costs, on the real clock. Run by `make bench`; Linux only."""

import asyncio
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from aiohttp import ClientSession

from tests.faults.stage import PREFECTURE, staged
from tests.support.postgres import find_postgres, postgres_server
from tests.support.serving import eventually

RUNS = 5


async def leads(replica):
    async with ClientSession() as client, client.get(f"http://127.0.0.1:{replica.port}/healthz") as answer:
        return (await answer.json())["leader"]


async def run(folder, postgres, kill_leader):
    """It dies in the middle of sending the call, and a report is typed on Telegram at that moment."""
    async with staged(folder, postgres, replicas=2) as stage:
        await asyncio.sleep(2)
        victim = next(iter([each for each in stage.replicas if await leads(each) is kill_leader]))
        held = stage.slack.faults["CHIRATSUKA"]
        held.append("hang")
        await stage.slack.over_http(victim.port, stage.slack_payload(PREFECTURE, "open 地震 静岡県"))
        await eventually(lambda: not held)
        await stage.kill(victim)
        killed = perf_counter()
        stage.telegram.push(stage.telegram.message(11, -11, "/report 消火1"))

        async def until(name, words):
            await eventually(lambda: stage.posted(name, words))
            return perf_counter() - killed

        times = await asyncio.gather(until("平塚市消防本部", "【出動準備】"), until("大磯町消防本部", "受付"))
        return dict(zip(("message in flight delivered", "Telegram report answered"), times, strict=True))


def main():
    samples = defaultdict(list)
    with postgres_server(find_postgres()) as postgres:
        for kill_leader in [True, False] * RUNS:
            with TemporaryDirectory() as folder:
                for label, seconds in asyncio.run(run(Path(folder), postgres, kill_leader)).items():
                    samples[f"{'leader' if kill_leader else 'other'} killed: {label}, s"].append(seconds)
    print(f"{'':48}{'median':>9}{'most':>9}")
    for label, values in samples.items():
        print(f"{label:48}{median(values):9.2f}{max(values):9.2f}")


if __name__ == "__main__":
    main()
