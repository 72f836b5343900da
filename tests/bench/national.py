"""The real `kinentai serve` at national size, beside two bare apps. Run by `make bench`; Linux only."""

import asyncio
import itertools
import sqlite3
import sys
from collections import defaultdict
from contextlib import asynccontextmanager, closing
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter
from urllib.parse import urlencode

from aiohttp import ClientSession, TCPConnector

from bot.clock import system_clock
from tests.bench.serve import peak_kilobytes
from tests.support import national
from tests.support.fake_slack import FakeSlack, signed
from tests.support.fake_telegram import FakeTelegram
from tests.support.serving import eventually, serve_process

DEPARTMENTS, AT_ONCE, REPORTS = 720, 32, 2160
TELEGRAM_A_SECOND = 30


async def load(slack, port, senders, at_once):
    """Seconds for them all, and for the slowest. Each sender has a connection, as Slack's would."""
    bodies = [
        urlencode(slack.payload(f"U{n}", f"C{n}", f"report 消火{k % 7 + 1} 救助1"))
        for k, n in enumerate(senders)
    ]
    requests, waits = iter([(body, signed(body)) for body in bodies]), []

    async def send_in_turn():
        for body, headers in requests:
            sent = perf_counter()
            async with client.post(
                f"http://127.0.0.1:{port}/slack/events", data=body, headers=headers
            ) as answer:
                assert "出動可能" in (reply := await answer.json(content_type=None))["text"], reply
            waits.append(perf_counter() - sent)

    async with ClientSession(connector=TCPConnector(limit=0)) as client:
        began = perf_counter()
        await asyncio.gather(*(send_in_turn() for _ in range(at_once)))
        return perf_counter() - began, max(waits)


def in_turn(times=1):
    return itertools.islice(itertools.cycle(range(1, DEPARTMENTS * times + 1)), REPORTS)


@asynccontextmanager
async def called(folder, settings, on_slack):
    """With an incident open, and its call delivered on Slack."""
    async with FakeSlack(system_clock) as slack, FakeTelegram(system_clock) as telegram:
        platforms = slack.settings("http") | telegram.settings()
        async with serve_process(settings | platforms, folder / "log") as process:

            async def top(text):
                return (await slack.over_http(process.port, slack.payload("U0", "C0", text)))["text"]

            await asyncio.sleep(2)  # templates are compiled just after start-up
            assert "開始" in await top("open 地震 静岡県")
            while len(slack.posted) < on_slack:  # noqa: ASYNC110
                await asyncio.sleep(0.2)
            yield process, slack, telegram, top
            assert slack.violations + telegram.violations == []


async def bare(folder, how):
    command = (sys.executable, "-m", "tests.bench.baseline", how, str(folder / "bare.db"))
    async with FakeSlack(system_clock) as slack, serve_process({}, folder / "log", command) as process:
        await load(slack, process.port, range(100), AT_ONCE)
        return {
            f"reports a second, bare app, {how} insert": REPORTS
            / (await load(slack, process.port, in_turn(), AT_ONCE))[0]
        }


async def steady(folder, times=1, history=1):
    """`history` times as many reports have been made before as are now measured."""
    async with called(folder, national.set_up(folder, times), DEPARTMENTS * times) as (
        process,
        slack,
        _,
        top,
    ):
        for _ in range(history):
            await load(slack, process.port, in_turn(times), AT_ONCE)
        seconds, _ = await load(slack, process.port, in_turn(times), AT_ONCE)
        latest = {n: k % 7 + 2 for k, n in enumerate(in_turn(times))}
        assert f"出動可能 {sum(latest.values())}隊" in await top("status")
        size = (
            "ten times the departments"
            if times > 1
            else "ten times the history"
            if history > 1
            else "national"
        )
        return {
            f"reports a second, {size}": REPORTS / seconds,
            f"peak MB, {size}": peak_kilobytes(process.pid) / 1024,
        }


async def burst(folder):
    async with called(folder, national.set_up(folder), DEPARTMENTS) as (process, slack, _, _top):
        return {
            "slowest reply of 720 at once, s": (
                await load(slack, process.port, range(1, DEPARTMENTS + 1), DEPARTMENTS)
            )[1]
        }


async def order(folder):
    """Every department is on Telegram, whose limit for the whole bot is the one that binds."""
    settings = national.set_up(folder, on_telegram=lambda _: True)
    async with called(folder, settings, 0) as (process, _, telegram, top):
        while len(telegram.posted) < DEPARTMENTS:  # noqa: ASYNC110
            await asyncio.sleep(0.2)
        for n in range(1, DEPARTMENTS + 1):
            telegram.push(telegram.message(n, -n, "/report 消火1"))
        await eventually(lambda: not telegram.pending)
        await top("order 静岡県")
        with closing(sqlite3.connect(settings["db"])) as database:
            ahead = database.execute("SELECT count(*) FROM outbox WHERE state = 'waiting'").fetchone()[0]
        began, waiting = perf_counter(), [str(-n) for n in range(1, DEPARTMENTS + 1)]
        assert "発令しました" in await top("yes")
        while waiting := [chat for chat in waiting if not telegram.shows(chat, "【出動の求め")]:  # noqa: ASYNC110
            await asyncio.sleep(0.05)
        seconds, least = perf_counter() - began, (DEPARTMENTS - 1) // TELEGRAM_A_SECOND
        return {
            "order to 720 channels, s": seconds,
            f"  over the least possible, {least} s": seconds / least,
            "  messages queued ahead of it": ahead,
            "  peak MB": peak_kilobytes(process.pid) / 1024,
        }


MEASURES = {
    "orm": lambda folder: bare(folder, "orm"),
    "raw": lambda folder: bare(folder, "raw"),
    "steady": steady,
    "wide": lambda folder: steady(folder, times=10),
    "history": lambda folder: steady(folder, history=10),
    "burst": burst,
    "order": order,
}


def main(runs="3", *names):
    samples = defaultdict(list)
    for _, name in itertools.product(range(int(runs)), names or MEASURES):
        with TemporaryDirectory() as folder:
            for label, value in asyncio.run(MEASURES[name](Path(folder))).items():
                samples[label].append(value)
    print(f"{'':48}{'median':>9}{'least':>9}{'most':>9}")
    for label, values in samples.items():
        print(f"{label:48}{median(values):9.2f}{min(values):9.2f}{max(values):9.2f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
