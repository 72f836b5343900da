from datetime import timedelta

import pytest
from aiohttp import web

from tests.support.fake_jma import FakeJma
from tests.support.officers import officer
from tests.support.serving import eventually
from tests.support.telegrams import quake, telegram

STRONG = quake("静岡県東部", "静岡県=7")
CALL = "【出動準備】"


@pytest.fixture
async def jma(clock):
    async with FakeJma(clock) as fake:
        yield fake


@pytest.fixture
def watch(start, jma):
    return lambda **settings: start(**jma.settings() | settings)


async def poll(world, after=timedelta()):
    world.clock.advance(after)
    await world.service.poller.poll()
    await world.settle()
    return len(world.slack.shows("CHIRATSUKA", CALL))


async def test_a_telegram_calls_for_counts_and_nothing_is_fetched_twice(watch, jma):
    world = await watch()
    assert await poll(world) == 0
    jma.publish(telegram("降灰予報（定時）", ""))
    jma.publish(STRONG)
    assert [await poll(world), await poll(world)] == [1, 1]
    assert world.telegram.shows(-11, "迅速出動：") and world.slack.shows("CKEN", "【命令案")
    assert jma.downloads == {"eqvol.xml": 2, "1": 1}
    assert (await poll(await watch()), jma.downloads["1"]) == (1, 1)


async def test_the_draft_is_edited_as_reports_come_and_closed_once_it_is_issued(watch, jma):
    jma.publish(STRONG)
    prefecture = officer(world := await watch(), "slack", "KEN")
    draft = await prefecture.sees("【命令案")
    await world.on_telegram(11, "/report 消火2")
    assert await prefecture.sees("静岡県へ 2隊") is draft
    await prefecture.taps("発令する")
    await world.until(lambda: world.telegram.shows(-11, "【出動の求め】") and not draft.buttons)
    assert "終了しました" in draft.text


async def test_old_telegrams_met_at_first_start_open_nothing(watch, jma):
    jma.publish(STRONG, ago=timedelta(minutes=11))
    world = await watch()
    assert [await poll(world), await poll(world, timedelta(hours=1))] == [0, 0]
    assert (jma.downloads["eqvol_l.xml"], jma.downloads["0"]) == (1, 0)


async def test_a_first_start_on_a_clock_that_was_far_ahead_hides_no_later_telegram(watch, jma, start, clock):
    clock.advance(timedelta(days=365))
    await poll(await watch())
    await start.stop()
    clock.advance(timedelta(days=-365))
    jma.publish(STRONG)
    assert await poll(await watch()) == 1


async def test_after_downtime_the_long_feed_is_asked_until_it_covers_the_gap(watch, jma, start, clock):
    await poll(await watch())
    await start.stop()
    jma.long_feed_made = clock()
    clock.advance(timedelta(minutes=40))
    jma.publish(STRONG, ago=timedelta(minutes=30))
    world = await watch()
    assert await poll(world) == 0
    jma.long_feed_made = None
    assert await poll(world, timedelta(minutes=1)) == 1
    asked = jma.downloads["eqvol_l.xml"]
    await poll(world, timedelta(minutes=1))
    assert jma.downloads["eqvol_l.xml"] == asked


@pytest.mark.parametrize(("hours", "cancelled", "asked"), [(7, False, 1), (1, True, 0)])
async def test_what_is_long_past_or_was_withdrawn_meanwhile_calls_nobody(watch, jma, hours, cancelled, asked):
    await poll(world := await watch())
    jma.publish(STRONG)
    if cancelled:
        jma.publish(quake("", "", minute=1, cancels=True))
    assert await poll(world, timedelta(hours=hours)) == 0
    assert len(world.slack.shows("CKEN", "受信が遅れた電文")) == asked


async def test_links_and_redirects_to_another_host_are_not_followed(watch, jma, clock, caplog):
    async with FakeJma(clock) as elsewhere:
        for _ in range(2):
            elsewhere.publish(STRONG)
        jma.publish(STRONG, host=elsewhere.url)
        jma.publish(STRONG)
        jma.faults["1"].extend(
            web.Response(status=302, headers={"Location": f"{elsewhere.url}/data/1"}) for _ in range(9)
        )
        assert await poll(await watch(connected=False)) == 0
        assert (elsewhere.downloads, "not on the feed's own host" in caplog.text) == ({}, True)


async def test_a_broken_telegram_stops_nothing_and_one_that_failed_is_fetched_again(watch, jma, caplog):
    world = await watch()
    jma.publish(STRONG[:-30])
    jma.publish(STRONG)
    jma.faults["1"].append(web.Response(status=503))
    assert [await poll(world), await poll(world)] == [0, 1]
    assert (jma.downloads["0"], "not well-formed" in caplog.text) == (1, True)


@pytest.mark.parametrize("drills", [False, True])
async def test_training_opens_a_drill_only_if_that_is_wanted(watch, jma, drills):
    jma.publish(quake("静岡県東部", "静岡県=7", status="訓練"))
    assert await poll(world := await watch(jma_drills=drills)) == drills
    assert all(text.startswith("【訓練】") for text in world.slack.posted["CHIRATSUKA"])


async def test_five_minutes_of_failure_are_reported_once_and_so_is_the_recovery(watch, jma):
    world = await watch()
    jma.faults["eqvol.xml"].extend(web.Response(status=s, text="<html/>") for s in [500, 200] * 20)
    alarms = []
    for minutes in (0, 4, 1, 5):
        await poll(world, timedelta(minutes=minutes))
        alarms.append(len(world.slack.shows("CKEN", "気象庁の電文を受信できません")))
    assert (alarms, (await world.health())[0]) == ([0, 0, 1, 1], 503)
    jma.faults.clear()
    await poll(world)
    await eventually(lambda: len(world.slack.shows("CKEN", "【復旧】気象庁")) == 1)
