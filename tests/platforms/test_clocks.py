"""The host's clock is wrong, or jumps, while the platforms' clocks are right."""

import time
from datetime import timedelta
from urllib.parse import urlencode

import pytest
from aiohttp import ClientSession

from bot.clock import MovableClock
from bot.steady_clock import SteadyClock
from handlers.commands.platform_time import PlatformTime
from tests.support.drill import THREE_AM
from tests.support.fake_slack import signed
from tests.support.officers import officer
from tests.support.serving import eventually

HOUR, SECOND = timedelta(hours=1), timedelta(seconds=1)


@pytest.fixture
def set_host_wrong(clock, slack, telegram, lineworks):
    """The bot goes by `clock`, and the fakes by the true time."""
    wrong = [timedelta()]
    slack.clock = telegram.clock = lineworks.clock = lambda: clock() - wrong[0]

    def step(by):
        wrong[0] += by
        clock.advance(by)

    return step


@pytest.mark.parametrize("error", [10 * SECOND, HOUR, -HOUR, 30 * HOUR])
@pytest.mark.parametrize("when", ["before", "during"])
async def test_no_fresh_command_is_refused(start, set_host_wrong, error, when):
    set_host_wrong(error * (when == "before"))
    world = await start()
    await world.on_slack("KEN", "open 地震 静岡県")
    await world.settle()
    set_host_wrong(error * (when == "during"))
    await world.on_telegram(11, "/report 消火1")
    await officer(world, "lineworks", "atsugi").types("report 消火2")
    assert await world.units() == 3
    await world.on_telegram(11, "/report 消火4")
    assert await world.units() == 6


async def test_a_confirmation_typed_after_its_preview_stands_and_an_old_command_does_not(
    start, set_host_wrong
):
    set_host_wrong(10 * SECOND)
    world = await start()
    await world.on_telegram(11, await world.invitation("神奈川県"), chat=99, **{"from": _user(99)})
    await world.on_telegram(99, "/open 地震 静岡県", chat=99)
    await world.on_slack("YOKOHAMA", "report 消火1")
    await world.on_telegram(99, "/order 静岡県", chat=99)
    await world.settle()
    held = world.telegram.message(99, 99, "/close")
    world.clock.advance(4 * SECOND)
    await world.on_telegram(99, "/yes", chat=99)
    await world.until(lambda: world.telegram.shows(99, "発令しました"))

    world.clock.advance(timedelta(minutes=11))
    await world.receive(held)
    await world.until(lambda: world.telegram.shows(99, "送信が遅れて届きました"))
    _, health = await world.health()
    assert health["clock"]["ok"]
    assert "10 s ahead of telegram" in health["clock"]["problem"]


def _user(number):
    return {"id": number, "is_bot": False, "first_name": "当直"}


async def test_chasing_goes_on_after_the_clock_is_set_back_and_the_clock_is_named(world, set_host_wrong):
    set_host_wrong(-HOUR)
    _, health = await world.health()
    assert "set 3600 s back" in health["clock"]["problem"]
    assert not health["clock"]["ok"]
    world.clock.advance(timedelta(minutes=9))
    await world.settle()
    assert not world.telegram.shows(-11, "【未報告】")
    world.clock.advance(timedelta(minutes=1, seconds=10))
    await eventually(lambda: world.telegram.shows(-11, "【未報告】"))  # by the service's own ticks


@pytest.mark.parametrize("typed_meanwhile", [False, True])
async def test_a_jump_ahead_that_is_put_right_is_undone_unless_the_record_holds_it(
    world, set_host_wrong, typed_meanwhile
):
    world.clock.advance(2 * SECOND)  # a jump empties the pacer, so the fakes' rate windows must be empty too
    set_host_wrong(400 * 24 * HOUR)
    await world.settle()
    if typed_meanwhile:
        await world.on_slack("HIRATSUKA", "report 消火1")
    world.clock.advance(2 * SECOND)
    set_host_wrong(-400 * 24 * HOUR)
    await world.on_telegram(11, "/status")  # the stamp on its reply shows that the host is right
    for _ in range(3):
        await world.settle()
    _, health = await world.health()
    assert health["clock"]["ok"] is not typed_meanwhile
    assert (world.service.desk.clock() == world.clock()) is not typed_meanwhile
    assert world.slack.shows("CKEN", "時計が約400日進んで")

    reminded = len(world.telegram.shows(-11, "【未報告】"))
    world.clock.advance(timedelta(minutes=11))
    await world.settle()
    assert len(world.telegram.shows(-11, "【未報告】")) == reminded + (not typed_meanwhile)
    await world.on_slack("HIRATSUKA", "report 消火2")
    assert await world.units() == 2


async def test_the_service_starts_though_the_last_time_in_the_audit_log_is_spoilt(start, world):
    await world.service.desk.do(lambda work: work.connection.exec_driver_sql("UPDATE audit SET at = 'x'"))
    await start.stop()
    world = await start()
    await world.on_slack("HIRATSUKA", "report 消火2")
    assert await world.units() == 2


async def test_a_clock_that_is_minutes_out_fails_the_health_check_and_is_raised_once(start, set_host_wrong):
    set_host_wrong(timedelta(minutes=5))
    world = await start()
    await world.on_slack("KEN", "open 地震 静岡県")
    for _ in range(3):
        await world.settle()
    status, health = await world.health()
    assert (status, health["clock"]["ok"], health["clock"]["skew_seconds"]["telegram"]) == (503, False, 300)
    assert len(world.slack.shows("CKEN", "時計が約5分進んで")) == 1


async def test_a_restart_on_an_earlier_clock_does_not_go_back_before_the_record(start, world, set_host_wrong):
    await world.on_slack("HIRATSUKA", "report 消火1")
    await start.stop()
    set_host_wrong(-HOUR)
    world = await start()
    await world.on_slack("HIRATSUKA", "report 消火2")
    assert await world.units() == 2


async def test_with_nothing_running_the_bot_goes_back_to_the_hosts_clock(start, clock):
    world = await start()
    clock.advance(-HOUR)
    await world.settle()
    assert world.service.desk.clock() == clock()


@pytest.mark.parametrize(("age", "status"), [(0, 200), (400, 401)])
async def test_a_signed_request_is_judged_by_slacks_clock(start, slack, age, status):
    """The host's real clock is months away from the fake Slack's."""
    world = await start("http")
    body = urlencode(slack.payload("UKEN", "CKEN", "help"))
    headers = signed(body, age=int(time.time() - slack.clock().timestamp()) + age)
    url = f"http://127.0.0.1:{world.service.port}/slack/events"
    async with ClientSession() as client, client.post(url, data=body, headers=headers) as answer:
        assert answer.status == status


def test_a_steady_clock_gives_up_its_lead_when_the_wall_clock_is_put_right():
    wall = MovableClock(THREE_AM)
    steady = SteadyClock(wall)
    wall.advance(-HOUR)
    assert steady() == THREE_AM
    wall.advance(HOUR + SECOND)
    assert steady() == wall() == THREE_AM + SECOND


async def test_a_platform_is_asked_the_time_before_a_message_is_called_old():
    host, asked = MovableClock(THREE_AM + HOUR), []

    async def ask():
        asked.append(1)
        return THREE_AM

    stamps = PlatformTime(host, host, ask, holds_input=True)
    assert await stamps.ours(THREE_AM - 900 * SECOND) == host() - 900 * SECOND
    assert await stamps.ours(THREE_AM) == host()
    assert await stamps.ours(THREE_AM - 5 * SECOND) == host() - 5 * SECOND
    assert len(asked) == 1
