"""Two services on one PostgreSQL database, on a moved clock."""

import asyncio
from contextlib import AsyncExitStack
from datetime import timedelta

import pytest

from bot.clock import MovableClock
from handlers.cli.service import running
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from handlers.replica import LEASE
from tests.support.drill import THREE_AM
from tests.support.fake_jma import FakeJma
from tests.support.fake_slack import FakeSlack
from tests.support.fake_telegram import FakeTelegram
from tests.support.serving import World, eventually, staff


@pytest.fixture
async def replicas(postgres):
    clock, database = MovableClock(THREE_AM), postgres.new_database()
    with open_desk(Settings(plan="kanagawa", db=database), clock) as desk, desk.work() as work:
        staff(work)
    async with AsyncExitStack() as stack:
        slack, telegram, jma = [
            await stack.enter_async_context(f(clock)) for f in (FakeSlack, FakeTelegram, FakeJma)
        ]
        platforms = slack.settings("http") | telegram.settings() | jma.settings()
        worlds = []
        for _ in range(2):
            own = await stack.enter_async_context(AsyncExitStack())
            service = await own.enter_async_context(
                running(Settings(plan="kanagawa", db=database, port=0, **platforms), clock)
            )
            await eventually(lambda links=service.links: not any(link.problem for link in links))
            worlds.append(World(service, clock, slack, telegram, None))
            worlds[-1].stop = own.aclose
        yield worlds
    assert slack.violations + telegram.violations == []


def listening(world):
    return {link.key for link in world.service.links if not (link.standing_by or link.is_ours)}


async def test_one_polls_and_the_other_takes_over_when_it_stops(replicas):
    first, second = replicas
    await eventually(lambda: first.telegram.polling)
    assert (listening(first), listening(second), first.telegram.polling) == (
        {"slack", "telegram", "jma"},
        {"slack"},
        1,
    )
    assert (await second.health())[1]["replicas"] == 2
    await first.stop()
    await eventually(lambda: len(listening(second)) == 3)
    await second.on_telegram(11, "/help")


async def test_a_leader_that_is_cut_off_stops_polling_and_is_replaced_when_its_lease_lapses(
    replicas, monkeypatch
):
    first, second = replicas
    await first.service.ticker.tick()
    monkeypatch.setattr(first.service.ticker._replica, "renew", lambda: asyncio.sleep(0))
    first.clock.advance(LEASE - timedelta(seconds=1))
    await second.service.ticker.tick()
    assert not (await second.health())[1]["leader"]
    first.clock.advance(timedelta(seconds=1))
    await eventually(lambda: (listening(first), len(listening(second))) == ({"slack"}, 3))


async def test_two_officers_issuing_one_preview_on_two_replicas_make_one_order(replicas):
    first, second = replicas
    await first.service.desk.do(lambda work: staff(work, {"神奈川県": "KEN2"}, {}))
    await first.on_slack("KEN", "open 地震 静岡県")
    await second.on_slack("HIRATSUKA", "report 消火2")
    preview = await first.on_slack("KEN", "order 静岡県")
    issue = preview["blocks"][-1]["elements"][0]
    await asyncio.gather(
        *(w.to_slack(w.slack.tap(user, "CKEN", issue)) for w, user in ((first, "UKEN"), (second, "UKEN2")))
    )
    await first.settle()
    assert len(first.slack.shows("CHIRATSUKA", "【出動の求め")) == 1
    assert "■第1号" in (await second.on_slack("KEN", "status"))["text"]


async def test_pacing_is_shared(replicas):
    """The fakes refuse, and record, whatever is over a limit."""
    first, second = replicas
    await first.on_slack("KEN", "open 地震 静岡県")
    for units in range(1, 26):
        await replicas[units % 2].on_slack("KEN", f"report 大磯 消火{units}")

    async def both_tick():
        await second.service.ticker.tick()
        await first.step()

    await eventually(lambda: len(first.telegram.shows(-11, "【代理報告】")) >= 25, both_tick)
    assert len(first.telegram.shows(-11, "【代理報告】")) == 25
    assert first.clock() - THREE_AM >= timedelta(seconds=60)
