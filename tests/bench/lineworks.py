"""On LINE WORKS' free plan, the time from /order until the last of 23 departments has its order."""

import asyncio
import os
from tempfile import TemporaryDirectory
from time import perf_counter

from bot.clock import system_clock
from handlers.cli.service import running
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.support.fake_lineworks import FakeLineWorks
from tests.support.officers import officer
from tests.support.serving import World, staff

# The seconds between the call and the first report, and those over which the 23 reports come in.
CASES = {"all within the call's minute": (5, 5), "a minute after the call": (62, 5), "over 40 s": (62, 40)}


async def shown(everyone, words):
    while not all(each.seen(words) for each in everyone):  # noqa: ASYNC110
        await asyncio.sleep(0.01)


async def once(pause, spread):
    async with FakeLineWorks(system_clock) as fake:
        fake.requests_a_minute = 60
        settings = Settings(plan="kanagawa", db=f"{pause}-{spread}.db", port=0, **fake.settings())
        with open_desk(settings) as desk, desk.work() as work:
            staff(work, {}, {}, {name: n for n, name in enumerate(desk.plan.organisations)})
        async with running(settings, system_clock) as service:
            world = World(service, system_clock, None, None, fake)
            prefecture, *departments = (officer(world, "lineworks", n) for n in range(24))
            await prefecture.types("open 地震 静岡県")
            await asyncio.sleep(pause)
            for each in departments:
                await each.types("report 消火2 救急1")
                await asyncio.sleep(spread / 23)
            await asyncio.sleep(11)  # the summaries have gathered, and want the allowance too
            began = perf_counter()
            await prefecture.types("order 静岡県")
            await shown([prefecture], "【確認・未発令】")
            await prefecture.types("yes")
            await shown(departments, "【出動の求め】")
            took = perf_counter() - began
        assert fake.violations == []
    return took


def main():
    with TemporaryDirectory() as folder:
        os.chdir(folder)
        for name, case in CASES.items():
            print(f"LINE WORKS, 60 a minute, reports {name}: {asyncio.run(once(*case)):.1f} s")


if __name__ == "__main__":
    main()
