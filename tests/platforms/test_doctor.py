from datetime import timedelta

import pytest

from bot.clock import system_clock
from bot.messages.render import for_terminal
from bot.plan.load import load_plan
from handlers.cli.doctor import examine
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from handlers.findings import Level
from tests.support.fake_jma import FakeJma
from tests.support.serving import staff


@pytest.fixture
def clock():
    """The fake servers date their answers by the machine's."""
    return system_clock


@pytest.fixture
def faults(database, slack, telegram, lineworks):
    """Examines a service that is fully set up, but for the settings given."""
    names = load_plan("kanagawa").organisations
    with open_desk(Settings(plan="kanagawa", db=database)) as desk, desk.work() as work:
        staff(work, *({name: n for n, name in enumerate(names, 1) if n % 3 == part} for part in range(3)))
    sound = (
        {"plan": "kanagawa", "db": database} | slack.settings() | telegram.settings() | lineworks.settings()
    )

    async def found(clock=system_clock, **settings):
        findings = await examine(Settings(**sound | settings), clock)
        assert all(for_terminal(finding.message, "en") for finding in findings)
        assert slack.posted == telegram.posted == lineworks.posted == {} and not telegram.polls
        return [for_terminal(each.message, "ja") for each in findings if each.level is Level.FAIL]

    return found


async def test_a_sound_service_has_no_fault(faults):
    assert await faults() == []


@pytest.mark.parametrize(
    ("setting", "remedy"),
    [
        ("slack_bot_token", "KINENTAI_SLACK_BOT_TOKEN"),
        ("slack_app_token", "KINENTAI_SLACK_APP_TOKEN"),
        ("telegram_token", "KINENTAI_TELEGRAM_TOKEN"),
        ("lineworks_client_secret", "CLIENT_SECRET"),
        ("lineworks_bot_id", "KINENTAI_LINEWORKS_BOT_ID"),
        ("lineworks_private_key_file", "KINENTAI_LINEWORKS_PRIVATE_KEY_FILE"),
    ],
)
async def test_a_wrong_credential_is_named_and_not_shown(faults, setting, remedy):
    (fault,) = await faults(**{setting: "987654"})
    assert remedy in fault and "987654" not in fault


async def test_channels_privacy_mode_and_the_callback(faults, slack, telegram, lineworks):
    slack.left, telegram.left, lineworks.left = {"C3"}, {"-1"}, {"room-2"}
    telegram.privacy_mode, lineworks.bot["enableCallback"] = True, False
    found = await faults()
    signs = ["C3", "/setprivacy", "-1", "/lineworks/callback", "room-2"]
    assert [sign in fault for sign, fault in zip(signs, found, strict=True)] == [True] * 5


async def test_a_clock_that_is_off(faults):
    (fault,) = await faults(lambda: system_clock() - timedelta(minutes=6))
    assert "遅れ" in fault


async def test_departments_without_a_person_or_channel(faults, tmp_path):
    people, channels = await faults(db="new.db")
    assert "invite" in people and "大磯" in people and "bind" in channels
    assert not (tmp_path / "new.db").exists()


async def test_a_file_that_is_no_database_or_another_plans(faults, tmp_path):
    (tmp_path / "notes.db").write_text("not a database" * 100)
    assert "データベース" in (await faults(db="notes.db"))[0]
    assert "神奈川県" in (await faults(plan="tochigi"))[0]


async def test_the_weather_agencys_feed(faults):
    async with FakeJma(system_clock) as jma:
        assert await faults(**jma.settings()) == []
        (fault,) = await faults(jma_feed=True, jma_feed_url=f"{jma.url}/moved.xml")
    assert "HTTP 404" in fault


async def test_a_slack_app_that_cannot_hear_messages_is_named(database, slack):
    async def warned():
        findings = await examine(Settings(plan="kanagawa", db=database, **slack.settings()), system_clock)
        return "doctor.slack_deaf" in [finding.message.key for finding in findings]

    assert not await warned()
    slack.scopes.remove("im:history")
    assert await warned()
