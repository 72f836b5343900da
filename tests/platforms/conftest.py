from contextlib import AsyncExitStack

import pytest

from bot.clock import MovableClock
from handlers.cli.service import running
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.support.drill import THREE_AM
from tests.support.fake_lineworks import FakeLineWorks
from tests.support.fake_slack import FakeSlack
from tests.support.fake_telegram import FakeTelegram
from tests.support.serving import ON_LINEWORKS, World, eventually, staff


@pytest.fixture
def clock():
    return MovableClock(THREE_AM)


@pytest.fixture
async def slack(clock):
    async with FakeSlack(clock) as fake:
        yield fake
    assert fake.violations == []


@pytest.fixture
async def telegram(clock):
    async with FakeTelegram(clock) as fake:
        yield fake
    assert fake.violations == []


@pytest.fixture
async def lineworks(clock):
    async with FakeLineWorks(clock) as fake:
        yield fake
    assert fake.violations == []


@pytest.fixture
async def mail():
    """No mail is set up, unless a test's file gives this fixture anew."""


@pytest.fixture
def staffing():
    """Seven organisations have an officer and a channel."""
    return {"on_lineworks": ON_LINEWORKS}


@pytest.fixture
async def start(database, clock, slack, telegram, lineworks, mail, staffing):
    """Starts the service, after stopping the one before."""
    with open_desk(Settings(plan="kanagawa", db=database), clock) as desk, desk.work() as work:
        staff(work, **staffing)
    async with AsyncExitStack() as stack:

        async def start(slack_mode="socket", telegram_mode="polling", connected=True, **further):
            await stack.aclose()
            slack.socket = None
            platforms = slack.settings(slack_mode) | telegram.settings(telegram_mode) | lineworks.settings()
            platforms |= mail.settings() if mail else {}
            settings = Settings(plan="kanagawa", db=database, port=0, **(platforms | further))
            service = await stack.enter_async_context(running(settings, clock))
            if connected:
                await eventually(lambda: not any(link.problem for link in service.links))
            return World(service, clock, slack, telegram, lineworks, mail)

        start.stop = stack.aclose
        yield start


@pytest.fixture
async def world(start, request):
    """With an incident open and its call delivered."""
    world = await start(*getattr(request, "param", ()))
    await world.on_slack("KEN", "open 地震 静岡県")
    await world.settle()
    return world
