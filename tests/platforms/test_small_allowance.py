"""LINE WORKS cannot edit a message, and its free plan allows 60 requests a minute."""

from datetime import timedelta

import pytest

from bot.plan.load import load_plan
from tests.support.officers import officer

EVERYONE = load_plan("kanagawa").organisations


@pytest.fixture
def staffing():
    return {"on_slack": {}, "on_telegram": {}, "on_lineworks": {name: n for n, name in enumerate(EVERYONE)}}


@pytest.fixture
async def officers(start, lineworks):
    lineworks.requests_a_minute = 60
    world = await start()
    everyone = [officer(world, "lineworks", n) for n, _ in enumerate(EVERYONE)]
    await everyone[0].types("open 地震 静岡県")
    await everyone[-1].sees("【出動準備】")
    return everyone


async def wait(world, seconds):
    until = world.clock() + timedelta(seconds=seconds)
    await world.until(lambda: world.clock() >= until)


async def test_replies_and_summaries_leave_the_allowance_that_an_order_needs(officers):
    prefecture, *departments = officers
    world = prefecture.world
    for each in departments:
        await each.types("report 消火2")
    await wait(world, 15)
    began = world.clock()
    await prefecture.types("order 静岡県")
    await prefecture.taps("発令する")
    await world.until(lambda: all(each.seen("【出動の求め】") for each in departments))
    assert world.clock() - began < timedelta(seconds=15)  # the allowance would be free again after 45
    await world.until(lambda: all(each.seen("受付") for each in departments))


async def test_statuses_are_few_but_a_complete_total_and_a_change_to_it_go_at_once(officers):
    prefecture, first, *others, last = officers
    world = prefecture.world
    world.clock.advance(timedelta(minutes=2))
    await first.types("report 消火1")
    await prefecture.sees("神奈川県 出動可能 1隊")
    for each in others:
        await each.types("report 消火1")
        world.clock.advance(timedelta(seconds=11))
        await world.step()
    assert len(prefecture.seen("神奈川県 出動可能")) == 1
    for report, total in (("消火1", 23), ("消火3", 25)):
        await last.types(f"report {report}")
        asked = world.clock()
        await world.until(lambda total=total: prefecture.seen(f"・第三ブロック {total - 11}隊"))
        assert world.clock() - asked < timedelta(minutes=2)


async def test_a_status_that_was_put_off_comes_in_the_end(officers):
    prefecture, first, second, *_ = officers
    await first.types("report 消火1")
    await prefecture.sees("神奈川県 出動可能 1隊")
    await second.types("report 消火1")
    prefecture.world.clock.advance(timedelta(minutes=10))
    await prefecture.sees("神奈川県 出動可能 2隊")
