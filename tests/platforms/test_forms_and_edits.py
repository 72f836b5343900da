"""Slack's modal, Telegram's keypad and edited messages, and the status message that the bot edits."""

import asyncio
import threading
from datetime import timedelta

import pytest

from tests.support.fake_slack import slack_error
from tests.support.officers import officer
from tests.support.serving import eventually


@pytest.fixture
def hiratsuka(world):
    return officer(world, "slack", "HIRATSUKA")


@pytest.fixture
def oiso(world):
    return officer(world, "telegram", 11)


async def test_a_bare_report_opens_a_modal_with_what_stands(hiratsuka):
    await hiratsuka.types("report 消火2(1) 救急1 計12名 4:30 備考 ボートあり")
    await hiratsuka.types("report")
    await hiratsuka.submits(await hiratsuka.form(), {"救急（隊）": "2"})
    reply = (await hiratsuka.sees("訂正 平塚 出動可能 4隊 12名")).text
    assert "消火2(1) 救急2" in reply and "1/17 04:30出動可 備考：ボートあり" in reply


@pytest.mark.parametrize(
    ("entered", "cause"),
    [({}, "隊の種類と数が必要"), ({"消火（隊）": "2", "人員の合計（名）": "1"}, "計1名")],
)
async def test_a_modal_that_cannot_be_read_stays_open_and_says_why(hiratsuka, entered, cause):
    await hiratsuka.types("report")
    answer = await hiratsuka.submits(await hiratsuka.form(), entered)
    assert (answer["response_action"], cause in str(answer["errors"])) == ("errors", True)
    assert await hiratsuka.world.units() == 0


async def test_a_modal_left_open_replaces_a_newer_report_only_when_asked_twice(world, hiratsuka):
    await hiratsuka.types("report")
    form = await hiratsuka.form()
    await world.on_slack("KEN", "report 平塚 消火5")
    again = (await hiratsuka.submits(form, {"消火（隊）": "2"}))["view"]
    assert (await world.units(), again["submit"]["text"]) == (5, "この内容に置き換える")
    await hiratsuka.submits(again, {})
    assert await world.units() == 2


async def test_a_modal_opens_in_time_however_slow_the_database_is(world, hiratsuka):
    held = threading.Event()
    busy = asyncio.ensure_future(world.service.desk.do(lambda _: held.wait()))
    typing = asyncio.ensure_future(hiratsuka.types("report"))
    try:
        await eventually(lambda: world.slack.views)
        world.clock.advance(timedelta(seconds=4))
    finally:
        held.set()
    await asyncio.gather(busy, typing)
    assert (await hiratsuka.form())["title"]["text"] == "出動可能隊数"


async def test_if_the_modal_cannot_open_the_officer_is_told_what_to_type(world, hiratsuka):
    world.slack.faults["views.open"].append(slack_error("expired_trigger_id"))
    await hiratsuka.taps("隊数を入力")
    assert "/kinentai report 平塚 消火2" in (await hiratsuka.sees("開かないとき")).text


async def test_a_keypad_is_one_message_and_counts_nothing_until_it_is_sent(world, oiso):
    await oiso.types("report")
    keypad = await oiso.sees("【入力中・未送信】")
    for label in ("消火 +5", "消火 -1", "救助 +1"):
        await oiso.taps(label)
    await oiso.sees("消火4 救助1")
    assert (await world.units(), len(oiso.seen("【入力中"))) == (0, 1)
    await oiso.taps("送信")
    await world.settle()
    assert (await world.units(), keypad.buttons, "送信済み" in keypad.text) == (5, {}, True)
    assert world.telegram.pop_ups[-1].startswith("受付 大磯 出動可能 5隊")


async def test_a_redelivered_or_made_up_tap_does_nothing(world, oiso):
    await oiso.types("report")
    tap = world.telegram.tap(11, -11, (await oiso.sees("【入力中")).buttons["消火 +1"])
    for query in (tap, tap, world.telegram.tap(11, -11, "report 消火9")):
        await world.receive(query, "callback_query")
    await oiso.taps("送信")
    assert await world.units() == 1
    await eventually(lambda: any("このボタンは使えません" in text for text in world.telegram.pop_ups))


@pytest.mark.parametrize(
    ("before", "typed", "edited", "units"),
    [
        ([], "report 消火1", "report 消火3", 3),
        ([], "report 消火", "report 消火3", 3),
        (["report 救急1"], "report 追加 消火1", "report 追加 消火5", 6),
        (["report 救急1"], "report 追加 消火1", "report 追加 消火1", 2),
        ([], "report 消火4", "report 取消", 0),
    ],
)
async def test_editing_a_report_corrects_it(world, oiso, before, typed, edited, units):
    for text in before:
        await oiso.types(text)
    message = await oiso.types(typed)
    world.clock.advance(timedelta(minutes=1))
    for _ in range(2):
        await oiso.edits(message, edited)
    await world.receive(message)
    assert await world.units() == units


async def test_an_edit_gives_way_to_a_newer_report(world, oiso):
    message = await oiso.types("report 消火1")
    await world.on_slack("KEN", "report 大磯 消火2")
    await oiso.edits(message, "report 消火9")
    await oiso.sees("より新しい報告があります")
    assert await world.units() == 2


async def test_an_edit_that_names_another_department_moves_the_units(world):
    fujisawa = officer(world, "telegram", 13)
    await fujisawa.edits(await fujisawa.types("report 大磯 消火3"), "report 二宮 消火3")
    assert "大磯 未報告" in (await world.on_slack("KEN", "status 湘南地区"))["text"]
    assert await world.units() == 3


async def test_editing_never_repeats_an_order(world, oiso):
    prefecture = officer(world, "telegram", 21)
    await prefecture.types((await world.invitation("神奈川県"))[1:])
    await oiso.types("report 消火2")
    ordering, agreeing = await prefecture.types("order 静岡県"), await prefecture.types("yes")
    await prefecture.edits(ordering, "order 山梨県")
    await prefecture.types("order 長野県")
    await prefecture.edits(agreeing, "はい")
    await prefecture.sees("編集が反映されるのは隊数の報告だけ", times=2)
    await world.settle()
    assert len(oiso.seen("【出動の求め")) == 1


@pytest.mark.parametrize(("platform", "key"), [("slack", "KEN"), ("telegram", 13)])
async def test_a_status_message_that_was_deleted_is_posted_anew(world, oiso, platform, key):
    lead = officer(world, platform, key)
    await oiso.types("report 消火1")
    lead.screen.remove(await lead.sees("出動可能 1隊（速報）"))
    await oiso.types("report 消火2")
    anew = await lead.sees("出動可能 2隊（速報）")
    await oiso.types("report 消火3")
    assert await lead.sees("出動可能 3隊（速報）") is anew


async def test_what_needs_attention_is_a_new_message(world):
    lead = officer(world, "telegram", 13)
    await lead.types("report 消火1")
    status = await lead.sees("湘南地区 出動可能")
    for name in world.service.desk.plan.departments_in("湘南地区"):
        await world.on_slack("KEN", f"report {name} 消火1")
    await lead.taps("湘南地区を確定")
    await world.until(lambda: "（確定）" in status.text)
    assert len(world.telegram.shows(-13, "【回答完了】湘南地区")) == 1
