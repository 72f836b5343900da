"""Joining with a code that serves several people, as an invitation sheet's does."""

import logging
from datetime import timedelta

import pytest
from sqlalchemy import select, update

from bot.forms.invitation_sheets import WaysIn
from bot.operations.core.codes import code_hash
from bot.store import members, tables
from tests.support.officers import LineWorksOfficer, SlackOfficer, TelegramOfficer

CODE, OISO = "A2B3-C4D5-E6F7", "大磯町消防本部"
JOINED, REFUSED, SPENT = "担当者として登録しました", "この招待コードは使えません", "コードを無効にしました"


async def issue(world, name=OISO, uses=3):
    until = world.clock() + timedelta(days=1)
    await world.service.desk.do(
        lambda work: members.add_invitation(work.connection, code_hash(CODE), name, None, until, uses)
    )


async def uses_left(world):
    found = await world.service.desk.do(
        lambda work: members.find_invitation(work.connection, code_hash(CODE), work.now)
    )
    return found.uses if found else 0


def on_telegram(world, user, chat=None):
    return TelegramOfficer(world, world.telegram, user, chat or user)


async def test_the_link_joins_as_many_people_as_the_sheet_says(world):
    await issue(world, uses=2)
    for user, answer in [(21, JOINED), (22, JOINED), (23, REFUSED)]:
        await on_telegram(world, user).types(f"start {CODE}")
        assert SPENT not in (await on_telegram(world, user).sees(answer)).text


async def test_a_second_scan_or_a_redelivery_uses_no_place(world):
    await issue(world)
    await world.receive(await on_telegram(world, 21).types(f"start {CODE}"))
    await on_telegram(world, 21).types(f"start {CODE}")
    assert await uses_left(world) == 2


@pytest.mark.parametrize("typed", ["start", "start now", f"help {CODE}"])
async def test_start_without_a_code_is_still_help(world, typed):
    await on_telegram(world, 11).types(typed)
    await on_telegram(world, 11).sees("今使えるコマンド")


async def test_the_code_is_neither_stored_nor_logged(world, caplog):
    caplog.set_level(logging.DEBUG, "bot")
    caplog.set_level(logging.DEBUG, "handlers")
    await issue(world)
    for user, chat in [(21, 21), (12, 12), (22, -99), (11, 11)]:
        await on_telegram(world, user, chat).types(f"start {CODE}")
    await world.settle()
    stored = await world.service.desk.do(
        lambda work: [work.connection.execute(select(t)).all() for t in tables.metadata.tables.values()]
    )
    assert "C4D5" not in str([[tuple(row) for row in rows] for rows in stored]) + caplog.text


@pytest.mark.parametrize(
    ("kind", "platform", "user", "chat"),
    [
        (TelegramOfficer, "telegram", 21, -99),
        (TelegramOfficer, "telegram", 21, -12),
        (LineWorksOfficer, "lineworks", "user-new", "room-atsugi"),
        (SlackOfficer, "slack", "UNEW", "CGENERAL"),
    ],
)
async def test_a_code_that_outsiders_can_read_joins_one_and_is_spent(world, kind, platform, user, chat):
    await issue(world)
    newcomer = kind(world, getattr(world, platform), user, chat)
    await newcomer.says(f"@bot 参加 {CODE}")
    assert SPENT in (await newcomer.sees(JOINED)).text
    assert await uses_left(world) == 0
    await on_telegram(world, 11, -11).sees("招待コードがグループに送られた")


@pytest.mark.parametrize(("shared", "left"), [(False, 2), (True, 0)])
async def test_the_departments_own_channel_is_safe_unless_it_is_shared(world, shared, left):
    await issue(world)
    marking = update(tables.channels).where(tables.channels.c.chat == "-11").values(shared=shared)
    await world.service.desk.do(lambda work: work.connection.execute(marking).rowcount)
    await on_telegram(world, 21, -11).types(f"join {CODE}")
    assert await uses_left(world) == left


@pytest.mark.parametrize(("chat", "answer", "left"), [(12, "未使用のまま", 3), (-12, SPENT, 0)])
async def test_another_departments_member_stays_there_but_can_expose_the_code(world, chat, answer, left):
    await issue(world)
    await on_telegram(world, 12, chat).types(f"join {CODE}")
    assert "二宮町消防本部の担当者として登録済み" in (await on_telegram(world, 12, chat).sees(answer)).text
    assert await uses_left(world) == left


async def test_a_single_use_code_in_a_group_needs_no_warning(world):
    await issue(world, uses=1)
    await on_telegram(world, 21, -99).types(f"join {CODE}")
    assert SPENT not in (await on_telegram(world, 21, -99).sees(JOINED)).text


@pytest.mark.parametrize("channel", ["CGENERAL", "CHIRATSUKA"])
async def test_a_slash_command_shows_the_code_to_nobody(world, channel):
    await issue(world, "平塚市消防本部")
    reply = await world.to_slack(world.slack.payload("UNEW", channel, f"join {CODE}"))
    assert (reply["response_type"], JOINED in reply["text"], await uses_left(world)) == ("ephemeral", True, 2)


async def test_the_text_in_the_qr_code_joins_on_both_platforms(world):
    await issue(world)
    text = WaysIn(("lineworks", "slack"), "/kinentai").scanned(CODE)
    await SlackOfficer(world, world.slack, "UNEW", "DNEW").says(text)
    await LineWorksOfficer(world, world.lineworks, "user-new", None).says(text)
    assert await uses_left(world) == 1
