"""What ten years of weekly contact tests and monthly drills cost, against an empty database."""

import asyncio
import json
import shutil
import subprocess
import sys
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

from bot.clock import MovableClock
from bot.operations.background import tick
from bot.plan.load import load_plan
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.bench import cost
from tests.bench.serve import peak_kilobytes
from tests.support.drill import Drill, everyone_reports

WEEKS, TICKS, RUNS = 520, 300, 3


def live_through(database, weeks):
    """Every test and drill is really played. Gives the time at the end."""
    drill = Drill(load_plan("kanagawa"), database)
    shorts = [drill.plan.by_name[name].short for name in drill.plan.departments]
    for week in range(weeks):
        drill("神奈川県> /contact 開始\n" + "\n".join(f"{short}> /ack" for short in shorts))
        if week % 13 in (0, 4, 8):
            drill("神奈川県> /open 地震 静岡県 訓練\nwait 11m")
            everyone_reports(drill)
            drill(
                "神奈川県> /order 静岡県\n神奈川県> /yes\n" + "\n".join(f"{short}> /ack" for short in shorts)
            )
            drill("神奈川県> /close\n神奈川県> /yes")
        drill.clock.advance(timedelta(weeks=1))
        drill("wait 1s")
    drill.close()
    return drill.clock()


def measure(database, now):
    """In a process of its own, so that start-up and memory are its own."""
    with open_desk(Settings(plan="kanagawa", db=database), MovableClock(datetime.fromisoformat(now))) as desk:
        figures = {"start-up, s": process_time()}
        ticks = []
        for _ in range(TICKS):
            began = process_time()
            with desk.work() as work:
                tick.tick(work)
            ticks.append(process_time() - began)
        figures["idle tick, ms"] = sorted(ticks)[TICKS // 2] * 1000
        figures["report, ms"] = asyncio.run(cost.milliseconds(desk))
    print(json.dumps(figures | {"peak memory, MB": peak_kilobytes("self") / 1024}))


def main():
    with TemporaryDirectory() as name:
        folder, runs = Path(name), {0: [], WEEKS: []}
        ends = {weeks: live_through(str(folder / f"{weeks}.db"), weeks) for weeks in runs}
        for run in range(RUNS):
            for weeks, figures in runs.items():
                copy = shutil.copy(folder / f"{weeks}.db", folder / f"{weeks}-{run}.db")
                command = [sys.executable, "-m", __spec__.name, copy, ends[weeks].isoformat()]
                figures.append(json.loads(subprocess.run(command, check=True, capture_output=True).stdout))
        print(f"{'':20}{'empty':>9}{'ten years':>11}{'ratio':>8}")
        for label in runs[0][0]:
            empty, full = (min(run[label] for run in figures) for figures in runs.values())
            print(f"{label:20}{empty:9.2f}{full:11.2f}{full / empty:8.2f}")
        print(f"The database has {(folder / f'{WEEKS}.db').stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    measure(*sys.argv[1:]) if sys.argv[1:] else main()
