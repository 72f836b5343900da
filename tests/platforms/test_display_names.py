"""The name that an adapter can give for someone who has not joined."""

import asyncio
from datetime import timedelta

import pytest

from handlers.commands.pipeline import Pipeline
from tests.support.fake_lineworks import lineworks_error
from tests.support.fake_platform import gateway_page
from tests.support.fake_slack import slack_error
from tests.support.officers import officer

NAME = "当直 太郎"


@pytest.fixture
def heard(monkeypatch):
    """What the adapters have handed to the pipeline."""
    inputs, handle = [], Pipeline.handle

    async def noting(self, incoming):
        inputs.append(incoming)
        return await handle(self, incoming)

    monkeypatch.setattr(Pipeline, "handle", noting)
    monkeypatch.setattr("handlers.display_names.WAIT_SECONDS", 30)  # a busy machine must not lose a name
    return inputs


class Stranger:
    def __init__(self, world, platform, heard):
        self._officer, self._heard = officer(world, platform, "NEW"), heard
        self.fake = self._officer.fake
        self.faults = self.fake.faults["users.info" if platform == "slack" else "user"]
        self.is_called("当直", "太郎")

    def is_called(self, last, first):
        world = self._officer.world
        world.slack.profiles["UNEW"] = {"display_name": "", "real_name": f"{last} {first or ''}"}
        world.lineworks.names["user-NEW"] = {"lastName": last, "firstName": first}

    async def name(self):
        await self._officer.says("おはようございます")
        assert self._heard[-1].account.name == ""
        return await self._heard[-1].find_name()


@pytest.fixture(params=["slack", "lineworks"])
def stranger(request, world, heard):
    return Stranger(world, request.param, heard)


async def test_a_name_is_asked_for_once_an_hour(world, stranger):
    assert await stranger.name() == NAME
    stranger.is_called("当直", None)
    world.clock.advance(timedelta(minutes=59))
    assert await stranger.name() == NAME
    world.clock.advance(timedelta(minutes=1))
    assert await stranger.name() == "当直"


async def test_a_name_is_normalised_and_cut(stranger):
    stranger.is_called("Ａ\n\x1b\u202eＢ", "あ" * 100)
    assert await stranger.name() == "A B " + "あ" * 76


@pytest.mark.parametrize(
    "fault",
    [gateway_page, lambda: slack_error("ratelimited", 429), lambda: lineworks_error(500, "SERVER_ERROR")],
    ids=["gateway", "rate", "server"],
)
async def test_a_failure_gives_no_name_and_is_not_repeated_for_a_minute(world, stranger, fault):
    stranger.faults.append(fault())
    assert [await stranger.name(), await stranger.name()] == ["", ""]
    world.clock.advance(timedelta(minutes=1))
    assert await stranger.name() == NAME


async def test_a_slow_answer_is_not_waited_for_and_serves_the_next_message(stranger, monkeypatch):
    stranger.faults.append("hang")
    with monkeypatch.context() as patch:
        patch.setattr("handlers.display_names.WAIT_SECONDS", 0)
        assert await asyncio.wait_for(stranger.name(), 10) == ""
    stranger.fake.released.set()
    assert await stranger.name() == NAME


async def test_without_the_scope_all_else_works_and_it_is_seldom_asked_for(world, stranger, caplog):
    granted = set(stranger.fake.scopes)
    stranger.fake.scopes -= {"users:read", "user.profile.read"}
    assert await stranger.name() == ""
    assert "scope user" in caplog.text
    await (atsugi := officer(world, "lineworks", "atsugi")).types("report 消火2")
    await atsugi.sees("受付 厚木")
    assert await world.units() == 2
    stranger.fake.scopes = granted
    world.clock.advance(timedelta(minutes=5))
    assert await stranger.name() == ""
    world.clock.advance(timedelta(minutes=5))
    assert await stranger.name() == NAME


async def test_nothing_is_asked_about_a_member(world):
    await officer(world, "lineworks", "atsugi").says("報告 消火2")
    await officer(world, "slack", "HIRATSUKA").says("報告 消火1")
    assert await world.units() == 3
    assert (set(world.lineworks.scopes_asked), world.slack.looked_up) == ({"bot"}, [])


async def test_slacks_event_may_bring_the_name_itself(world, heard):
    profile = {"display_name": "当直　太郎", "real_name": "Duty"}
    await world.to_slack(world.slack.message("UNEW", "CHIRATSUKA", "消火2", user_profile=profile))
    assert (heard[-1].account.name, world.slack.looked_up) == (NAME, [])


async def test_a_slack_tap_without_a_username_can_be_named(world, heard):
    world.slack.profiles["UNEW"] = {"display_name": NAME}
    button = {"action_id": "tap:any", "value": "any"}
    await world.to_slack(world.slack.tap("UNEW", "CHIRATSUKA", button) | {"user": {"id": "UNEW"}})
    assert await heard[-1].find_name() == NAME
