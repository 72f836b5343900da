"""People from another workspace, whose payloads name now one workspace and now the other."""

from datetime import timedelta

import pytest

from bot.messages.message import say
from bot.store import members
from bot.store.channels import Address, Channel
from tests.support.fake_slack import dm_with
from tests.support.officers import SlackOfficer

both_ways = pytest.mark.parametrize("world", [("socket",), ("http",)], indirect=True)


@pytest.fixture
async def visitor(world):
    """Joins 平塚 by a message to the bot, and then stands in its channel."""
    world.slack.external["UVISITOR"] = "T2"
    in_private = SlackOfficer(world, world.slack, "UVISITOR", dm_with("UVISITOR"))
    await in_private.says((await world.invitation("平塚")).removeprefix("/"))
    await in_private.sees("担当者として登録しました")
    return SlackOfficer(world, world.slack, "UVISITOR", "CHIRATSUKA")


async def members_on_slack(world):
    everyone = await world.service.desk.do(lambda work: members.everyone(work.connection))
    return [member for member in everyone if member.platform == "slack"]


@both_ways
async def test_one_account_serves_a_message_a_tap_and_the_form(world, visitor):
    await visitor.taps("出動なし")
    await visitor.sees("受付 平塚 出動可能 0隊")
    await visitor.taps("隊数")
    await visitor.enters({"消火": 2})
    assert await world.units() == 2
    await visitor.says("報告 消火3")
    assert await world.units() == 3
    assert [m.account for m in await members_on_slack(world) if "VISITOR" in m.account] == ["T1:UVISITOR"]


async def test_a_redelivered_submission_changes_nothing(world, visitor):
    await visitor.taps("隊数")
    submission = world.slack.submission(visitor.user, await visitor.form(), {"消火（隊）": "2"})
    await world.to_slack(submission)
    await visitor.says("報告 消火3")
    await world.to_slack(submission)
    assert await world.units() == 3


async def test_a_message_counts_once_whichever_workspace_its_events_name(world, visitor):
    event = world.slack.message(visitor.user, visitor.chat, "<@UBOT> 報告 消火2")
    await world.to_slack(event)
    await visitor.says("報告 消火3")
    await world.to_slack(event | {"team_id": "T1", "event": event["event"] | {"type": "app_mention"}})
    assert await world.units() == 3


async def test_a_stored_account_is_known_in_a_channel_that_another_workspace_owns(world):
    await world.to_slack(world.slack.message("UHIRATSUKA", "CHIRATSUKA", "報告 消火2") | {"team_id": "T2"})
    assert await world.units() == 2


async def test_a_members_private_address_is_their_dm(world, visitor):
    await world.settle()
    world.clock.advance(timedelta(seconds=2))
    member = (await members_on_slack(world))[-1]
    private = Channel(Address("slack", member.chat), member.organisation, "ja")
    await world.service.desk.do(lambda work: work.post().tell([private], say("notice.bound", name="平塚")))
    await world.until(lambda: world.slack.shows(dm_with(visitor.user), "通知先の確認"))
