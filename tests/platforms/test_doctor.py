from datetime import timedelta

import pytest

from bot.clock import system_clock
from bot.messages.render import for_terminal
from bot.plan.load import load_plan
from bot.store import channels
from bot.store.channels import Address, Channel
from handlers.cli.doctor import examine
from handlers.cli.service import running
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from handlers.findings import Level
from tests.support.fake_jma import FakeJma
from tests.support.fake_lineworks import lineworks_error
from tests.support.fake_platform import gateway_page
from tests.support.fake_slack import slack_error
from tests.support.fake_telegram import telegram_error
from tests.support.marks import on_both_databases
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


async def test_a_slack_app_that_cannot_read_names_is_only_warned_of(faults, database, slack):
    async def levels():
        findings = await examine(Settings(plan="kanagawa", db=database, **slack.settings()), system_clock)
        return [finding.level for finding in findings if finding.message.key == "doctor.slack_nameless"]

    assert await levels() == []
    slack.scopes.remove("users:read")
    assert (await levels(), await faults()) == ([Level.WARN], [])


async def test_a_line_works_bot_that_is_not_called_back_for_messages(faults, lineworks):
    lineworks.bot["channelEvents"].remove("message")
    (fault,) = await faults()
    assert "channelEvents" in fault
    del lineworks.bot["channelEvents"]
    assert await faults() == []


async def test_a_rate_limit_is_waited_out(faults, slack, lineworks):
    slack.left, lineworks.bot["enableCallback"] = {"C3"}, False
    for method in ("auth.test", "apps.connections.open", "conversations.info"):
        slack.faults[method].append(slack_error("ratelimited", 429, **{"Retry-After": "0"}))
    lineworks.faults["token"].append(lineworks_error(429, "TOO_MANY_REQUESTS", **{"RateLimit-Reset": "0"}))
    channel, callback = await faults()
    assert "C3" in channel and "Callback" in callback


async def test_a_long_rate_limit_is_no_fault_and_hides_none(faults, slack, telegram):
    telegram.privacy_mode = True
    slack.faults["auth.test"].append(slack_error("ratelimited", 429, **{"Retry-After": "600"}))
    telegram.faults["getWebhookInfo"].append(telegram_error(429, "Too Many Requests", retry_after=600))
    (fault,) = await faults()
    assert "/setprivacy" in fault


async def test_a_gateways_refusal_is_not_blamed_on_a_credential(faults, slack, telegram, lineworks):
    for fake, method in ((slack, "auth.test"), (telegram, "getMe"), (lineworks, "token")):
        fake.faults[method].append(gateway_page(401 if fake is telegram else 403))
    assert ["プロキシ" in fault for fault in await faults()] == [True] * 3


async def test_a_gateway_that_refuses_the_websocket(faults, slack):
    slack.faults["socket"].append(gateway_page())
    (fault,) = await faults()
    assert "WebSocket" in fault


@on_both_databases
async def test_no_socket_is_opened_beside_a_running_bot(faults, database, slack):
    async with running(Settings(plan="kanagawa", db=database, port=0, **slack.settings("http"))):
        assert (await faults(), slack.connections_made) == ([], 0)
    assert (await faults(), slack.connections_made) == ([], 1)


async def test_the_manifest_lets_a_group_dm_be_checked(faults, database):
    with open_desk(Settings(plan="kanagawa", db=database)) as desk, desk.work() as work:
        channels.bind(work.connection, Channel(Address("slack", "G1"), "神奈川県", "ja"))
    assert await faults() == []
