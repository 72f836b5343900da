"""Start-up time, reply time and memory of the real `kinentai serve`. Run by `make bench`; Linux only."""

import asyncio
import re
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from time import perf_counter

from bot.clock import system_clock
from bot.plan.load import load_plan
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.support.fake_slack import FakeSlack
from tests.support.fake_telegram import FakeTelegram
from tests.support.serving import eventually, serve_process, staff

RUNS, ROUNDS = 5, 10
PLAN = load_plan("kanagawa")


def peak_kilobytes(pid):
    return int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1])


async def run(folder):
    settings = {"plan": "kanagawa", "db": str(folder / "bench.db")}
    keys = {name: str(number) for number, name in enumerate(PLAN.organisations)}
    with open_desk(Settings(**settings)) as desk, desk.work() as work:
        staff(work, on_slack=keys, on_telegram={})
    times = {}

    async def timed(label, name, text, expecting):
        began = perf_counter()
        reply = await slack.over_socket(slack.payload(f"U{keys[name]}", f"C{keys[name]}", text))
        times.setdefault(label, []).append(1000 * (perf_counter() - began))
        assert expecting in reply["text"], reply

    async with FakeSlack(system_clock) as slack, FakeTelegram(system_clock) as telegram:
        launched = perf_counter()
        async with serve_process(
            settings | slack.settings() | telegram.settings(), folder / "log"
        ) as process:
            await eventually(lambda: slack.socket and telegram.polls)
            times["start-up"] = [1000 * (perf_counter() - launched)]
            await asyncio.sleep(2)  # templates are compiled just after start-up
            await timed("/open", PLAN.name, "open 地震 静岡県", "開始")
            for units in range(1, ROUNDS + 1):
                for name in PLAN.departments:
                    await timed("/report", name, f"report 消火{units} 救助1 救急1", "出動可能")
                await timed("/status", PLAN.name, "status", "出動可能")
            await timed("/order", PLAN.name, "order 静岡県", "未発令")
            await timed("/yes", PLAN.name, "yes", "発令しました")
            await timed("/assemble", PLAN.representatives[0], "assemble 翌11:30", "登録しました")
            await timed("/route", PLAN.representatives[0], "route 東名", "登録しました")
            for name in PLAN.departments:
                await timed("/ack", name, "ack", "記録しました")
                await timed("/dispatched", name, "dispatched 命令どおり", "命令どおり")
            peak = peak_kilobytes(process.pid)
    return times, peak / 1024


def main():
    samples, peaks = {}, []
    for _ in range(RUNS):
        with TemporaryDirectory() as folder:
            times, peak = asyncio.run(run(Path(folder)))
        peaks.append(peak)
        for label, found in times.items():
            samples.setdefault(label, []).extend(found)
    print(f"{'ms':12}{'n':>6}{'median':>8}{'p95':>8}{'max':>8}")
    for label, found in samples.items():
        p95 = quantiles(found, n=20, method="inclusive")[-1]
        print(f"{label:12}{len(found):6}{median(found):8.0f}{p95:8.0f}{max(found):8.0f}")
    print(f"peak memory {max(peaks):.0f} MB")


if __name__ == "__main__":
    main()
