import re
from datetime import timedelta

import pytest
from sqlalchemy.exc import OperationalError

from bot.store import audit
from tests.support.fake_telegram import WEBHOOK_SECRET, telegram_error
from tests.support.serving import eventually

by_webhook = pytest.mark.parametrize("world", [("socket", "webhook")], indirect=True)
both_ways = pytest.mark.parametrize("world", [("socket", "polling"), ("socket", "webhook")], indirect=True)


@pytest.fixture
def database_fails_once(monkeypatch):
    def arm():
        keep_receipt = audit.keep_receipt

        def fail(*_):
            monkeypatch.setattr(audit, "keep_receipt", keep_receipt)
            raise OperationalError("", {}, Exception("database is locked"))

        monkeypatch.setattr(audit, "keep_receipt", fail)

    return arm


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("/report 消火2", 2),
        ("/Report@Kinentai_Test_Bot\u3000消火２", 2),
        ("／報告 消火2", 2),
        ("報告\n消火2", 2),
        ("/report@another_bot 消火2", 0),
        ("報告は消火2でいいですか", 0),
        ("被災", 0),
    ],
)
async def test_what_counts_as_a_command_in_a_group(world, text, units):
    before = len(world.telegram.posted["-11"])
    await world.on_telegram(11, text)
    await world.settle()
    assert (await world.units(), len(world.telegram.posted["-11"]) - before) == (units, bool(units))


@both_ways
async def test_a_redelivered_update_changes_nothing(world):
    first = await world.on_telegram(11, "/report 消火1")
    await world.on_telegram(11, "/report 消火2")
    await world.receive(first)
    await world.settle()
    assert (await world.units(), len(world.telegram.shows(-11, "大磯 出動可能"))) == (2, 2)


async def test_an_update_is_confirmed_only_once_it_is_stored(world, database_fails_once):
    database_fails_once()
    await world.on_telegram(11, "/report 消火2")
    assert await world.units() == 2


@by_webhook
async def test_the_webhook_answers_200_only_once_it_is_stored(world, database_fails_once):
    update = world.telegram.update(world.telegram.message(11, -11, "/report 消火2"))
    database_fails_once()
    statuses = [await world.telegram.over_webhook(world.service.port, update) for _ in range(2)]
    assert (statuses, await world.units()) == ([500, 200], 2)


@by_webhook
async def test_the_webhook_needs_its_secret(world):
    update = world.telegram.update(world.telegram.message(11, -11, "/report 消火2"))
    assert world.telegram.webhook["secret_token"] == WEBHOOK_SECRET
    for secret in ("", "wrong", "秘密"):
        assert await world.telegram.over_webhook(world.service.port, update, secret) == 403
    assert await world.telegram.over_webhook(world.service.port, []) == 400
    assert await world.units() == 0


async def test_what_was_sent_during_an_outage_is_handled_but_an_old_alarm_is_not_raised(world, start):
    telegram = world.telegram
    await world.on_telegram(21, (await world.invitation("横浜")), chat=21)
    await start.stop()
    telegram.push(telegram.message(11, -11, "/report 消火2"))
    telegram.push(telegram.message(21, 21, "/open 噴火 山梨県"))
    world.clock.advance(timedelta(hours=2))
    world = await start()
    await world.until(lambda: telegram.shows(21, "遅れて届きました"))
    assert await world.units() == 2


async def test_a_delayed_report_replaces_no_newer_one_and_enters_no_later_incident(world):
    world.clock.advance(timedelta(minutes=5))
    now = int(world.clock().timestamp())
    await world.on_slack("KEN", "report 大磯 消火3")
    await world.on_telegram(11, "/report 消火1", date=now - 60)
    await world.on_telegram(12, "/report 消火9", date=now - 3600)
    await world.settle()
    assert world.telegram.shows(-11, "新しい内容が先に") and world.telegram.shows(-12, "開始前")
    assert await world.units() == 3


async def test_a_delayed_yes_or_ack_does_not_answer_what_its_sender_never_saw(world):
    await world.on_telegram(21, await world.invitation("神奈川県"), chat=21)
    await world.on_telegram(11, "/report 消火1")
    earlier = int(world.clock().timestamp())
    world.clock.advance(timedelta(minutes=1))
    await world.on_telegram(21, "/order 静岡県", chat=21)
    await world.on_telegram(21, "/yes", chat=21, date=earlier)
    await world.settle()
    assert not world.telegram.shows(-11, "【出動の求め】")
    await world.on_telegram(21, "/yes", chat=21)
    await world.on_telegram(11, "/ack", date=earlier)
    assert "了解待ち：大磯" in (await world.on_slack("KEN", "status"))["text"]


async def test_an_unreadable_update_blocks_nothing(world):
    world.telegram.push({"message_id": 1, "chat": "not a chat", "date": "never"})
    await world.on_telegram(11, "/report 消火2")
    assert await world.units() == 2


async def test_a_lower_update_id_after_a_quiet_week_is_not_skipped(world):
    await world.on_telegram(11, "/report 消火1")
    world.telegram.end_poll()
    await eventually(lambda: world.telegram.polls[-1] == 0)
    world.telegram.next_update_id = 5
    await world.on_telegram(12, "/report 消火1")
    assert await world.units() == 2


async def test_anonymous_admins_and_forwarded_messages_carry_no_authority(world):
    join = await world.invitation("大磯")
    await world.on_telegram(1087968824, join, chat=-11, sender_chat={"id": -11, "type": "supergroup"})
    await world.on_telegram(
        11, "/report 消火9", forward_origin={"type": "hidden_user", "date": 1, "sender_user_name": "x"}
    )
    await world.until(lambda: world.telegram.shows(-11, "匿名"))
    await world.on_telegram(31, join, chat=31)
    await world.until(lambda: world.telegram.shows(31, "登録しました"))
    assert await world.units() == 0


async def test_a_stranger_cannot_use_up_a_groups_allowance(world):
    for _ in range(10):
        await world.on_telegram(99, "/status", chat=-11)
    await world.until(lambda: len(world.telegram.shows(-11, "登録されていません")) == 3)
    await world.on_telegram(11, "/report 消火1")
    await world.settle()
    assert len(world.telegram.shows(-11, "登録されていません")) == 3


async def test_a_code_is_given_in_private_only_and_revoking_closes_the_private_channel(world):
    await world.on_telegram(13, "/invite 大磯")
    await world.on_telegram(13, "/invite 大磯", chat=13)
    await world.until(lambda: world.telegram.shows(13, "/join") and world.telegram.shows(-13, "個別チャット"))
    await world.on_telegram(31, re.search("/join .*", world.telegram.posted["13"][0])[0], chat=31)
    await world.on_telegram(31, "/bind", chat=31)
    await world.on_telegram(13, "/revoke 大磯 全員")
    await world.on_slack("KEN", "report 大磯 消火1")
    await world.settle()
    assert world.telegram.shows(-11, "代理報告") and not world.telegram.shows(31, "代理報告")


async def test_a_forum_topic_is_kept(world):
    await world.on_telegram(11, "/bind", chat=-500, message_thread_id=7, is_topic_message=True)
    await world.on_slack("KEN", "report 大磯 消火1")
    await world.settle()
    assert world.telegram.shows(-500, "代理報告")
    assert {p.get("message_thread_id") for p in world.telegram.payloads if p["chat_id"] == "-500"} == {"7"}


@pytest.mark.parametrize("learnt_from", ["service message", "send error"])
async def test_a_group_that_becomes_a_supergroup_is_followed(world, learnt_from):
    new = -1_004_503_599_627_370
    if learnt_from == "service message":
        await world.on_telegram(11, None, migrate_to_chat_id=new)
    else:
        world.telegram.faults["-11"].append(
            telegram_error(400, "Bad Request: upgraded", migrate_to_chat_id=new)
        )
    await world.on_slack("KEN", "report 大磯 消火1")
    await world.on_slack("KEN", "report 大磯 消火2")
    await world.settle()
    assert len(world.telegram.shows(new, "代理報告")) == 2


async def test_a_rival_poller_is_reported_once_through_the_other_platform(start, slack, telegram):
    world = await start()
    for _ in range(4):
        polls = len(telegram.polls)
        telegram.faults["getUpdates"].append(telegram_error(409, "Conflict: another getUpdates"))
        telegram.end_poll()
        await eventually(lambda polls=polls: len(telegram.polls) >= polls + 2)
        world.clock.advance(timedelta(seconds=20))
        await world.settle()
    assert len(slack.shows("CKEN", "Telegramからコマンドを受信できません")) == 1
    assert (await world.health())[0] == 503

    world.clock.advance(timedelta(seconds=30))
    telegram.end_poll()
    await world.until(lambda: slack.shows("CKEN", "【復旧】"))
    assert (await world.health())[0] == 200


@pytest.mark.parametrize(
    ("newer", "late"),
    [
        (["report 大磯 消火3"], "/struck 大磯"),
        (["struck 大磯"], "/report 大磯 消火4"),
        (["report 大磯 消火3", "report 大磯 取消"], "/report 大磯 消火4"),
        (["report 湘南地区 消火9"], "/confirm 湘南地区"),
        (["assemble 6:00"], "/assemble 5:00"),
        (["route 新東名"], "/route 国道1号"),
    ],
)
async def test_a_late_command_undoes_nothing_typed_after_it(world, newer, late):
    await world.on_telegram(21, await world.invitation("横浜"), chat=21)
    await world.on_telegram(12, "/report 消火1")
    await world.on_slack("KEN", "order 静岡県")
    await world.on_slack("KEN", "yes")
    await world.settle()
    typed = int(world.clock().timestamp())
    world.clock.advance(timedelta(minutes=1))
    for text in newer:
        await world.on_slack("YOKOHAMA", text)
    before = await world.on_slack("KEN", "status")
    await world.on_telegram(21, late, chat=21, date=typed)
    assert await world.on_slack("KEN", "status") == before
    await world.until(lambda: world.telegram.shows(21, "新しい内容が先に"))


async def test_a_backlog_that_two_processes_time_a_moment_apart_is_all_counted(world):
    stamp = int(world.clock().timestamp())
    world.clock.advance(timedelta(seconds=1))
    await world.on_slack("KEN", "report 大磯 消火1")  # as if the other replica had timed it a second later
    await world.on_telegram(11, "/report 追加 救急1", date=stamp)
    assert await world.units() == 2


async def test_an_addition_retyped_during_an_outage_counts_once(world):
    first = int(world.clock().timestamp())
    world.clock.advance(timedelta(hours=1))
    for date in (first, first + 20 * 60):
        await world.on_telegram(11, "/report 追加 救急1", date=date)
    assert await world.units() == 1


async def test_a_command_that_always_fails_blocks_no_other(world, monkeypatch):
    monkeypatch.setattr("handlers.commands.execution.refused", lambda _: 1 / 0)
    await world.on_telegram(11, "/report 消火")
    await world.on_telegram(12, "/report 消火2")
    assert await world.units() == 2
    await world.until(lambda: world.telegram.shows(-11, "不具合"))
