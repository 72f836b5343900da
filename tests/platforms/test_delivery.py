import asyncio
import re
import threading
from datetime import timedelta

import pytest
from aiohttp import web

from bot.store import members
from bot.store.members import Account
from tests.support.fake_slack import slack_error
from tests.support.fake_telegram import telegram_error
from tests.support.serving import eventually

ORDER = "【出動の求め】"


@pytest.fixture
async def previewed(world):
    await world.on_slack("HIRATSUKA", "report 消火1")
    await world.on_telegram(11, "/report 消火1")
    await world.settle()
    await world.on_slack("KEN", "order 静岡県")
    return world


def headlines(texts):
    """Whoever sends the most also leads the convoy here, which these tests are not about."""
    found = [re.match("【.*?】", text)[0] for text in texts if text.startswith("【")]
    return [each for each in found if each != "【部隊の編成】"]


async def test_orders_keep_their_sequence_through_passing_faults(previewed):
    slack, telegram = previewed.slack, previewed.telegram
    slack.faults["CHIRATSUKA"].extend([web.Response(status=502, text="<html>"), slack_error("fatal_error")])
    telegram.faults["-11"].extend([telegram_error(502, "Bad Gateway"), web.Response(status=504)])
    for who, text in [("KEN", "yes"), ("YOKOHAMA", "assemble 5:00"), ("YOKOHAMA", "route 東名")]:
        await previewed.on_slack(who, text)
    await previewed.settle()
    for texts in (slack.posted["CHIRATSUKA"], telegram.posted["-11"]):
        assert headlines(texts) == ["【出動準備】", ORDER, "【集結の決定】", "【経路の決定】"]


async def test_a_429_holds_the_channel_for_as_long_as_it_says(previewed):
    slack, telegram = previewed.slack, previewed.telegram
    slack.faults["CHIRATSUKA"].append(slack_error("ratelimited", 429, **{"Retry-After": "30"}))
    telegram.faults["-11"].append(telegram_error(429, "Too Many Requests", retry_after=30))
    issued = previewed.clock()
    await previewed.on_slack("KEN", "yes")
    await previewed.until(lambda: slack.shows("CHIRATSUKA", ORDER) or telegram.shows(-11, ORDER))
    assert previewed.clock() - issued >= timedelta(seconds=30)


async def test_a_send_whose_reply_was_lost_is_repeated_once_under_the_same_number(previewed):
    previewed.slack.faults["CHIRATSUKA"].append("drop")
    previewed.telegram.faults["-11"].append("drop")
    await previewed.on_slack("KEN", "yes")
    await previewed.settle()
    for copies in (previewed.slack.shows("CHIRATSUKA", ORDER), previewed.telegram.shows(-11, ORDER)):
        assert (len(copies), len(set(copies)), "｜No." in copies[0]) == (2, 1, True)


async def test_an_undeliverable_order_is_raised_with_its_sender(previewed):
    previewed.slack.left.add("CHIRATSUKA")
    previewed.telegram.faults["-11"].append(telegram_error(400, "Bad Request: chat not found"))
    await previewed.on_slack("KEN", "yes")
    for name in ("平塚市消防本部", "大磯町消防本部"):
        await previewed.until(lambda name=name: previewed.slack.shows("CKEN", f"・{name}：出動命令"))
    await previewed.settle()
    assert not previewed.telegram.shows(-11, ORDER)


async def test_a_late_order_is_raised_once_and_still_delivered(previewed):
    previewed.telegram.faults["-11"].extend(telegram_error(500, "Internal Server Error") for _ in range(9))
    await previewed.on_slack("KEN", "yes")
    await previewed.settle()
    assert len(previewed.slack.shows("CKEN", "大磯町消防本部：出動命令（telegram 再送中")) == 1
    assert len(previewed.telegram.shows(-11, ORDER)) == 1


async def test_one_slow_channel_holds_up_no_other(previewed):
    previewed.clock.advance(timedelta(seconds=1))
    previewed.slack.faults["CHIRATSUKA"].append("hang")
    await previewed.on_slack("KEN", "yes")
    await eventually(
        lambda: previewed.telegram.shows(-11, ORDER) and previewed.slack.shows("CKEN", "【写し】")
    )
    assert not previewed.slack.shows("CHIRATSUKA", ORDER)
    previewed.slack.released.set()


async def test_an_order_passes_what_waits_and_a_superseded_notice_is_not_sent(world):
    await world.on_telegram(13, "/report 消火1")
    await world.settle()
    seen = len(world.telegram.posted["-13"])
    world.telegram.faults["-13"].append(telegram_error(429, "Too Many Requests", retry_after=20))
    await world.on_slack("KEN", "report 藤沢 消火2")
    await world.until(lambda: not world.telegram.faults["-13"])
    refused_at = world.clock()
    for who, text in [
        ("KEN", "order 静岡県"),
        ("KEN", "yes"),
        ("YOKOHAMA", "assemble 5:00"),
        ("YOKOHAMA", "assemble 6:00"),
    ]:
        await world.on_slack(who, text)
    await world.until(lambda: world.telegram.shows(-13, ORDER))
    assert world.clock() - refused_at >= timedelta(seconds=19)
    await world.settle()
    texts = world.telegram.posted["-13"][seen:]
    assert headlines(texts) == [ORDER, "【集結の変更】", "【代理報告】"]
    assert "06:00" in next(text for text in texts if text.startswith("【集結の変更】"))


async def test_a_reminder_is_checked_again_when_its_turn_comes(world):
    world.telegram.faults["-12"].append(telegram_error(429, "Too Many Requests", retry_after=20))
    world.clock.advance(timedelta(minutes=10))
    await world.until(lambda: not world.telegram.faults["-12"])
    await world.on_telegram(12, "/report なし")
    await world.settle()
    assert world.telegram.shows(-11, "【未報告】") and not world.telegram.shows(-12, "【未報告】")


async def test_a_burst_keeps_within_a_groups_limits(world):
    for units in range(1, 26):
        await world.on_telegram(11, f"/report 消火{units}")
    await world.settle()
    replies = [int(re.search(r"(\d+)隊", text)[1]) for text in world.telegram.shows(-11, "大磯 出動可能")]
    assert replies == list(range(1, 26))


async def test_a_long_message_is_split_at_line_ends_and_each_part_of_a_drill_is_marked(start, telegram):
    world = await start()
    await world.on_slack("KEN", "open 地震 静岡県 訓練")
    for name in world.service.desk.plan.departments:
        await world.on_slack("KEN", f"report {name} 消火1 備考 {'𠮷' * 199}了")
    await world.on_telegram(11, "/status", chat=11)
    await world.settle()
    parts = telegram.posted["11"]
    assert len(parts) == 3
    assert all(part.startswith("【訓練】") for part in parts)
    assert sum(part.count("𠮷" * 199 + "了\n") for part in parts) == 23


async def test_two_officers_issuing_at_once_make_one_order(previewed):
    second = Account("slack", "T1:USECOND")
    await previewed.service.desk.do(lambda work: members.enrol(work.connection, second, "神奈川県", work.now))
    assert "確認待ちの操作はありません" in (await previewed.on_slack("SECOND", "yes"))["text"]
    await previewed.on_slack("SECOND", "order 静岡県")
    replies = await asyncio.gather(previewed.on_slack("KEN", "yes"), previewed.on_slack("SECOND", "yes"))
    await previewed.settle()
    assert (
        sum("発令しました" in reply["text"] for reply in replies)
        == len(previewed.telegram.shows(-11, "第1号"))
        == 1
    )


async def test_the_sender_hears_where_they_typed_when_their_own_channels_are_down(previewed):
    world, slack = previewed, previewed.slack
    await world.on_telegram(21, await world.invitation("神奈川県"), chat=21)
    await world.settle()
    slack.faults["chat.postMessage"].extend(slack_error("service_unavailable", 503) for _ in range(500))
    for text in ("/order 静岡県", "/yes"):
        await world.on_telegram(21, text, chat=21)
    await world.until(lambda: world.telegram.shows(21, "平塚市消防本部：出動命令"))
    assert re.search("要電話：.*平塚", (await world.on_slack("KEN", "status"))["text"])
    status, health = await world.health()
    assert (status, health["platforms"]["slack"]["sending"], health["platforms"]["telegram"]["sending"]) == (
        503,
        False,
        True,
    )


async def test_a_reply_that_repeats_the_order_never_follows_its_cancellation(previewed):
    await previewed.on_slack("KEN", "yes")
    await previewed.settle()
    previewed.telegram.faults["-11"].append(telegram_error(502, "Bad Gateway"))
    await previewed.on_telegram(11, "/ack")
    for text in ("standdown", "yes"):
        await previewed.on_slack("KEN", text)
    await previewed.settle()
    assert [text[:4] for text in previewed.telegram.posted["-11"][-2:]] == ["大磯の了", "【解除】"]


async def test_an_order_waiting_for_a_channel_that_is_unbound_is_raised_and_not_sent(previewed):
    previewed.telegram.faults["-11"].append(telegram_error(429, "Too Many Requests", retry_after=20))
    await previewed.on_slack("KEN", "yes")
    await previewed.until(lambda: not previewed.telegram.faults["-11"])
    await previewed.on_slack("KEN", "bind 解除 大磯")
    await previewed.settle()
    assert previewed.slack.shows("CKEN", "大磯町消防本部：出動命令") and not previewed.telegram.shows(
        -11, ORDER
    )


async def test_a_summary_rewritten_for_a_retry_has_another_number(world):
    world.telegram.faults["-13"].append("drop")
    await world.on_telegram(11, "/report 消火1")
    await world.until(lambda: world.telegram.shows(-13, "湘南地区 出動可能"))
    await world.on_telegram(12, "/report 消火5")
    await world.settle()
    numbers = [text.rpartition("No.")[2] for text in world.telegram.shows(-13, "湘南地区 出動可能")]
    assert len(set(numbers)) == len(numbers) > 1


async def test_a_command_answered_too_late_for_slack_is_also_answered_in_the_channel(world):
    held = threading.Event()
    busy = asyncio.ensure_future(world.service.desk.do(lambda _: held.wait()))
    world.service.links[0].last_heard = None
    reply = asyncio.ensure_future(world.on_slack("HIRATSUKA", "report 消火2"))
    await eventually(lambda: world.service.links[0].last_heard)
    world.clock.advance(timedelta(seconds=4))
    held.set()
    await asyncio.gather(busy, reply)
    await world.settle()
    assert world.slack.shows("CHIRATSUKA", "受付 平塚")


async def test_a_file_that_cannot_be_sent_is_raised_and_stays_out_of_other_channels(world):
    world.slack.faults["files.getUploadURLExternal"].append(slack_error("missing_scope"))
    await world.to_slack(world.slack.payload("UKEN", "CELSEWHERE", "form 2-2"))
    await world.until(
        lambda: world.slack.shows("CKEN", "missing_scope") and world.slack.shows("CKEN", ".xlsx")
    )
    assert not any(shown.file for shown in world.slack.screens["CELSEWHERE"])


async def test_the_map_can_be_tapped_on_slack(world):
    reply = await world.on_slack("KEN", "route 厚木IC 足柄SA")
    assert reply["blocks"][-1]["text"]["text"].startswith(
        "<https://www.google.com/maps/dir/?api=1&amp;origin="
    )
