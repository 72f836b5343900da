import asyncio
import json
from contextlib import suppress

import pytest
from aiohttp import ClientSession
from sqlalchemy.exc import OperationalError

from handlers.commands.pipeline import COMMANDS_A_MINUTE
from tests.support.fake_slack import slack_error
from tests.support.marks import ROOT
from tests.support.serving import eventually

over_http = pytest.mark.parametrize("world", [("http",)], indirect=True)
both_ways = pytest.mark.parametrize("world", [("socket",), ("http",)], indirect=True)


@both_ways
async def test_the_reply_is_the_acknowledgement(world):
    reply = await world.on_slack("HIRATSUKA", "報告\u00a0消火２")
    assert (reply["response_type"], reply["text"].splitlines()[0]) == ("in_channel", "受付 平塚 出動可能 2隊")
    assert world.slack.shows("CHIRATSUKA", "例：/kinentai report 消火2")


async def test_codes_refusals_and_replies_in_other_channels_are_private(world):
    elsewhere = await world.slack.over_socket(world.slack.payload("UKEN", "CGENERAL", "status"))
    replies = [elsewhere, await world.on_slack("KEN", "invite 大磯"), await world.on_slack("KEN", "report")]
    assert [reply["response_type"] for reply in replies] == ["ephemeral"] * 3


async def test_a_redelivery_changes_nothing_and_a_retyped_addition_is_not_counted_twice(world):
    payload = world.slack.payload("UHIRATSUKA", "CHIRATSUKA", "report 追加 消火1")
    first, second = [await world.slack.over_socket(payload) for _ in range(2)]
    assert first["text"] == second["text"]
    assert "二重には数えません" in (await world.on_slack("HIRATSUKA", "report 追加 消火1"))["text"]
    assert await world.units() == 1


@both_ways
async def test_what_could_not_be_stored_is_not_confirmed(world, monkeypatch):
    def disk_full(*_):
        raise OperationalError("", {}, Exception("database or disk is full"))

    with monkeypatch.context() as patch:
        patch.setattr("bot.store.audit.keep_receipt", disk_full)
        assert "受付できていません" in (await world.on_slack("HIRATSUKA", "report 消火2"))["text"]
    assert await world.units() == 0


@over_http
@pytest.mark.parametrize("signing", [{"secret": "another-secret"}, {"age": 301}])
async def test_a_badly_signed_or_old_request_is_refused(world, signing, caplog):
    payload = world.slack.payload("UHIRATSUKA", "CHIRATSUKA", "report 消火2")
    assert await world.slack.over_http(world.service.port, payload, **signing) == 401
    assert "KINENTAI_SLACK_SIGNING_SECRET" in caplog.text
    assert await world.units() == 0


@over_http
@pytest.mark.parametrize(
    ("body", "status"), [(b"{", 400), (b"\xff", 400), (b"[]", 401), (b"x" * 300_000, 413)], ids=range(4)
)
async def test_a_malformed_request_is_refused(world, body, status):
    url, headers = f"http://127.0.0.1:{world.service.port}/slack/events", {"Content-Type": "application/json"}
    async with ClientSession() as client, client.post(url, data=body, headers=headers) as answer:
        assert answer.status in (status, 400)


async def test_in_socket_mode_there_is_no_unsigned_way_in(world):
    assert (
        await world.slack.over_http(world.service.port, world.slack.payload("UKEN", "CKEN", "status")) == 404
    )


async def test_relayed_text_pages_nobody(world):
    await world.on_telegram(11, "/report 消火1")
    await world.on_slack("KEN", "order 静岡県")
    await world.on_slack("KEN", "yes")
    reply = await world.on_slack("YOKOHAMA", "route ＜!channel＞ A&amp;B @everyone\n/close")
    await world.settle()
    for text in (reply["text"], world.slack.shows("CKEN", "【経路の決定】静岡県へ\n")[0]):
        assert "&lt;!channel&gt; A&amp;B @everyone ／close" in text
    assert not any(payload["mrkdwn"] or payload.get("link_names") for payload in world.slack.payloads)
    assert world.telegram.shows(-11, "<!channel> A&B ＠everyone ／close")
    assert not any("parse_mode" in payload for payload in world.telegram.payloads)


@pytest.mark.parametrize("mode", ["socket", "http"])
async def test_a_command_is_handled_even_while_auth_test_fails(start, slack, mode):
    slack.faults["auth.test"].extend(slack_error("service_unavailable", 503) for _ in range(20))
    world = await start(mode, connected=mode == "socket")
    assert "開始しました" in (await world.on_slack("KEN", "open 地震 静岡県"))["text"]


async def test_a_flood_from_one_account_is_refused_without_stopping_others(world):
    replies = [await world.on_slack("HIRATSUKA", "help") for _ in range(COMMANDS_A_MINUTE + 1)]
    assert ["送信が多すぎます" in reply["text"] for reply in replies[-2:]] == [False, True]
    assert await world.units() == 0


@pytest.mark.parametrize("loss", ["recycled", "closed", "silent"])
async def test_a_lost_socket_is_replaced(start, slack, monkeypatch, loss):
    monkeypatch.setattr("handlers.slack.receiver.PING_SECONDS", 0.5)  # the SDK keeps its own time
    world = await start()
    made = slack.connections_made
    if loss == "recycled":
        await slack.socket.send_json({"type": "disconnect", "reason": "refresh_requested"})
    elif loss == "closed":
        await slack.socket.close()
    else:
        slack.answers_pings = False
    await eventually(lambda: slack.connections_made > made)

    # With pings this short a busy machine may reconnect once more, so type again as an officer would.
    replies = []

    async def ask():
        with suppress(TimeoutError, ConnectionError):
            replies.append(await asyncio.wait_for(world.on_slack("HIRATSUKA", "help"), 2))

    await eventually(lambda: replies, ask)
    assert "使えるコマンド" in replies[0]["text"]


async def test_a_second_connection_raises_an_alarm(start, slack):
    slack.other_connections = 1
    world = await start()
    await world.until(lambda: slack.shows("CKEN", "余分な接続"))
    assert len(slack.shows("CKEN", "余分な接続")) == 1


async def test_a_channel_the_bot_has_left_is_found_at_start_up(start, slack):
    slack.left.add("CHIRATSUKA")
    world = await start()
    await world.until(lambda: slack.shows("CKEN", "参加していない"))
    assert "平塚\n" in slack.shows("CKEN", "参加していない")[0]


def test_the_manifest_asks_for_what_the_adapter_uses():
    manifest = json.loads((ROOT / "deploy" / "slack-manifest.json").read_text(encoding="utf-8"))
    (command,) = manifest["features"]["slash_commands"]
    assert (command["command"], command["should_escape"]) == ("/kinentai", False)
    assert {"commands", "chat:write", "channels:read", "groups:read"} <= set(
        manifest["oauth_config"]["scopes"]["bot"]
    )


async def types(world, user, channel, text, **fields):
    event = world.slack.message(user, channel, text, **fields)
    await world.to_slack(event)
    await world.settle()
    return event


@both_ways
async def test_whatever_is_typed_in_the_dm_gets_an_answer(world):
    for text, answer in [
        ("消火2", "受付 平塚 出動可能 2隊"),
        ("こんにちは", "使い方"),
        ("報告", "下のボタンから"),
    ]:
        await types(world, "UHIRATSUKA", "D1", text)
        assert answer in world.slack.screens["D1"][-1].text
    await types(world, "USTRANGER", "D2", "消火2")
    await world.until(lambda: world.slack.shows("D2", "登録されていません"))
    await types(world, "UKEN", "D3", "招待 大磯")
    await world.until(lambda: world.slack.shows("D3", "join"))


async def test_a_message_counts_once_and_its_edit_corrects_it(world):
    event = await types(
        world, "UHIRATSUKA", "CHIRATSUKA", "<@UBOT> *追加* 消火2 <tel:000-000-0000|000-000-0000>"
    )
    await world.to_slack(event)
    await world.to_slack(event | {"event": event["event"] | {"type": "app_mention"}})
    assert await world.units() == 2
    changed = event["event"] | {"text": "報告 消火3", "edited": {"ts": event["event"]["ts"]}}
    await types(world, None, "CHIRATSUKA", None, subtype="message_changed", message=changed)
    assert await world.units() == 3


async def test_a_bots_message_is_not_heard(world):
    await types(world, "UHIRATSUKA", "CHIRATSUKA", "報告 消火2", bot_id="B9")
    assert await world.units() == 0


@over_http
async def test_a_message_that_could_not_be_stored_is_not_acknowledged(world, monkeypatch):
    def disk_full(*_):
        raise OperationalError("", {}, Exception("database or disk is full"))

    event = world.slack.message("UHIRATSUKA", "CHIRATSUKA", "報告 消火2")
    with monkeypatch.context() as patch:
        patch.setattr("bot.store.audit.keep_receipt", disk_full)
        assert await world.to_slack(event) == 500
    await world.to_slack(event)
    assert await world.units() == 2
