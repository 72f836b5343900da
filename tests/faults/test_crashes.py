"""What the bot confirmed survives, and what it did not confirm leaves no trace."""

import asyncio
from contextlib import ExitStack
from datetime import timedelta

import pytest

from bot.clock import system_clock
from bot.operations.background import tick
from bot.operations.background.outbox import CLAIM, courier_for
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.support.drill import Recorder, everyone_reports
from tests.support.fake_slack import FakeSlack
from tests.support.fake_telegram import FakeTelegram
from tests.support.marks import on_both_databases
from tests.support.serving import eventually, serve_process, staff


async def test_confirmed_reports_survive_kill_9_and_a_replayed_batch_counts_once(database, tmp_path):
    with open_desk(Settings(plan="kanagawa", db=database)) as desk, desk.work() as work:
        staff(work)
    async with FakeSlack(system_clock) as slack, FakeTelegram(system_clock) as telegram:
        settings = {"plan": "kanagawa", "db": database} | slack.settings("http") | telegram.settings()

        async def types(who, text):
            return (await slack.over_http(process.port, slack.payload(f"U{who}", f"C{who}", text)))["text"]

        async with serve_process(settings, tmp_path / "first.log") as process:
            await types("KEN", "open 地震 静岡県")
            telegram.push(addition := telegram.message(11, -11, "/report 追加 救急1"))
            await eventually(lambda: not telegram.pending)
            await types("KEN", "report 大磯 追加 救助1")
            assert "受付" in await types("HIRATSUKA", "report 消火2")
            process.kill()
            await process.wait()
        telegram.push(addition)
        async with serve_process(settings, tmp_path / "second.log") as process:
            await eventually(lambda: not telegram.pending)
            assert "消火2 救助1 救急1\n" in await types("KEN", "status")


def test_a_command_that_fails_half_way_leaves_nothing_behind(kanagawa, monkeypatch, caplog):
    kanagawa("大磯> /report 消火1\n神奈川県> /order 静岡県")
    with monkeypatch.context() as patch:
        patch.setattr("bot.operations.orders.copies.copied", lambda *_: 1 / 0)
        heard = kanagawa.play("神奈川県> /yes")
    assert heard.reply.data["cause"] == "fault"
    assert {message.kind for message in heard} == {"reply", "escalation"}
    caplog.clear()
    assert kanagawa.status()["orders"] == []
    assert kanagawa("神奈川県> /yes").of("order").only.data["order"] == 1


def test_a_message_that_cannot_be_written_stops_no_other(kanagawa, monkeypatch, caplog):
    monkeypatch.setattr("bot.operations.counts.summary.total_is_shared", lambda _: 1 / 0)
    assert kanagawa("大磯> /report 消火1\nwait 1m").of("summary").recipients == ["横浜", "神奈川県"]
    assert "cannot be written" in caplog.text
    caplog.clear()


@on_both_databases
def test_four_workers_send_each_reminder_once(kanagawa, database):
    everyone_reports(kanagawa, but=["大磯", "二宮"])
    kanagawa("wait 1m")
    kanagawa.clock.advance(timedelta(minutes=9))
    terminal = Recorder(kanagawa.plan)

    async def worker(desk):
        await desk.do(tick.tick)
        await courier_for(desk, [terminal]).drain()

    async def together(desks):
        await asyncio.gather(*map(worker, desks))

    with ExitStack() as stack:
        settings = Settings(plan="kanagawa", db=database)
        asyncio.run(together([stack.enter_context(open_desk(settings, kanagawa.clock)) for _ in range(4)]))
    assert terminal.heard.recipients == ["二宮", "大磯"]


def test_a_letter_claimed_by_a_process_that_died_is_sent_when_the_claim_lapses(kanagawa):
    everyone_reports(kanagawa, but=["二宮"])
    kanagawa("wait 1m")
    kanagawa.clock.advance(timedelta(minutes=9))

    class Dying(Recorder):
        async def send(self, parcel):
            raise asyncio.CancelledError

    async def die():
        await kanagawa.desk.do(tick.tick)
        await courier_for(kanagawa.desk, [Dying(kanagawa.plan)]).drain()

    with pytest.raises(asyncio.CancelledError):
        asyncio.run(die())
    kanagawa.restart()
    assert not kanagawa(f"wait {CLAIM.seconds - 1}s")
    assert kanagawa("wait 1s").of("reminder").recipients == ["二宮"]
