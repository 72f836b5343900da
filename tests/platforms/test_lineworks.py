from datetime import timedelta

import pytest
from sqlalchemy.exc import OperationalError

from tests.support.fake_lineworks import TOKEN_LIFE, lineworks_error
from tests.support.officers import officer

ORDER = "【出動の求め】"


@pytest.fixture
def atsugi(world):
    return officer(world, "lineworks", "atsugi")


@pytest.fixture
def call_back(world):
    return lambda event, **signing: world.lineworks.call_back(world.service.port, event, **signing)


async def order(atsugi):
    await atsugi.world.on_slack("KEN", "report 厚木 消火1")
    await atsugi.world.settle()
    await atsugi.world.on_slack("KEN", "order 静岡県")


@pytest.mark.parametrize("signing", [{"secret": "another"}, {"bot": "2000002"}])
async def test_a_callback_needs_its_signature(world, call_back, signing):
    assert (
        await call_back(world.lineworks.event("user-atsugi", "room-atsugi", "/report 消火2"), **signing)
        == 401
    )
    assert await world.units() == 0


async def test_a_replayed_callback_changes_nothing(world, call_back, atsugi):
    assert (
        await call_back(first := world.lineworks.event("user-atsugi", "room-atsugi", "/report 消火1")) == 200
    )
    await atsugi.types("report 消火2")
    assert (await call_back(first), await world.units()) == (200, 2)


async def test_talk_and_other_events_are_passed_over(world, call_back, atsugi):
    said = world.lineworks.event("user-atsugi", "room-atsugi", "消火2でいいですか")
    sticker = said | {"content": {"type": "sticker", "packageId": "1", "stickerId": "1"}}
    joined = {"type": "joined", "source": {"channelId": "room-atsugi"}, "issuedTime": said["issuedTime"]}
    assert [await call_back(event) for event in (said, sticker, joined, [])] == [200, 200, 200, 400]
    await world.settle()
    assert len(atsugi.screen) == 1


async def test_a_callback_is_never_sent_again_so_its_sender_hears_if_it_was_not_stored(atsugi, monkeypatch):
    def disk_full(*_):
        raise OperationalError("", {}, Exception("database or disk is full"))

    with monkeypatch.context() as patch:
        patch.setattr("bot.store.audit.keep_receipt", disk_full)
        await atsugi.types("report 消火2")
    await atsugi.sees("受付できていません")
    assert await atsugi.world.units() == 0


async def test_someone_joins_and_is_reached_in_a_one_to_one_room(world, call_back):
    for text in (await world.invitation("秦野"), "/bind"):
        await call_back(world.lineworks.event("user-new", None, text))
    await world.on_slack("KEN", "report 秦野 消火1")
    await world.until(lambda: world.lineworks.shows("user-new", "【代理報告】"))
    assert world.lineworks.shows("user-new", "秦野市消防本部の担当者として")


@pytest.mark.parametrize("how", ["expired", "revoked"])
async def test_the_token_is_renewed(world, atsugi, how):
    used = set(world.lineworks.tokens)
    world.clock.advance(TOKEN_LIFE) if how == "expired" else world.lineworks.tokens.clear()
    await atsugi.types("report 消火1")
    await atsugi.sees("受付 厚木")
    assert (len(used), len(world.lineworks.tokens.keys() - used)) == (1, 1)


async def test_an_order_waits_out_a_429_and_a_failing_token_endpoint(world, atsugi):
    await order(atsugi)
    world.lineworks.tokens.clear()
    world.lineworks.faults["token"].append(lineworks_error(503, "UNAVAILABLE"))
    world.lineworks.faults["room-atsugi"].append(
        lineworks_error(429, "TOO_MANY", **{"RateLimit-Reset": "40"})
    )
    issued = world.clock()
    await world.on_slack("KEN", "yes")
    await atsugi.sees(ORDER)
    assert world.clock() - issued >= timedelta(seconds=40)


async def test_an_order_to_a_room_that_the_bot_has_left_is_raised(world, atsugi):
    await order(atsugi)
    world.lineworks.left.add("room-atsugi")
    await world.on_slack("KEN", "yes")
    await world.until(lambda: world.slack.shows("CKEN", "厚木市消防本部：出動命令（lineworks 送信不可"))
    assert not atsugi.seen(ORDER)


async def test_a_long_message_is_split_and_its_buttons_come_last(start, lineworks):
    world = await start()
    atsugi = officer(world, "lineworks", "atsugi")
    await world.on_slack("KEN", "open 地震 静岡県")
    everything = " ".join(f"{kind.ja}10" for kind in world.service.desk.plan.kinds)
    for name in world.service.desk.plan.departments:
        await world.on_slack("KEN", f"report {name} {everything}")
    await atsugi.world.lineworks.call_back(
        world.service.port, lineworks.event("user-boss", None, await world.invitation("神奈川県"))
    )
    await lineworks.call_back(world.service.port, lineworks.event("user-boss", None, "/order 静岡県"))
    await world.until(lambda: lineworks.shows("user-boss", "発令する"))
    await world.settle()
    parts = [shown for shown in lineworks.screens["user-boss"] if "#1 地震" in shown.text]
    assert len(parts) > 1
    assert [bool(part.buttons) for part in parts] == [False] * (len(parts) - 1) + [True]


async def test_a_burst_keeps_within_a_small_allowance(start, lineworks):
    lineworks.requests_a_minute = 5
    atsugi = officer(await start(), "lineworks", "atsugi")
    for _ in range(8):
        await atsugi.types("help")
    await atsugi.world.settle()
    assert len(atsugi.seen("今使えるコマンド")) == 8
