"""The whole job in one shared room on each platform, and people who are not enrolled."""

from datetime import timedelta

import pytest

from bot.store import channels
from tests.support.officers import officer
from tests.support.serving import staff

NAMES = ["神奈川県", "横浜市消防局", "藤沢市消防局", "大磯町消防本部", "二宮町消防本部"]


@pytest.fixture(params=["slack", "telegram", "lineworks"])
def platform(request):
    return request.param


@pytest.fixture
def staffing(platform):
    return {"on_slack": {}, "on_telegram": {}, f"on_{platform}": {name: n for n, name in enumerate(NAMES, 1)}}


@pytest.fixture
async def in_the_room(start, platform):
    """Everyone is in the prefecture's channel, which becomes the room. Nobody has another."""
    world = await start()

    def unbind(work):
        for channel in channels.of(work.connection, NAMES[1:]):
            channels.unbind(work.connection, channel.address)

    await world.service.desk.do(unbind)
    everyone = [officer(world, platform, n) for n, _ in enumerate(NAMES, 1)]
    for each in everyone:
        each.chat = everyone[0].chat
    await everyone[0].types("bind 全体")
    await everyone[0].types("open 地震 静岡県")
    return everyone


def posted(anyone):
    """What all in the room can read, without what Slack shows to one person."""
    return "\n".join(anyone.fake.posted[str(anyone.chat)])


async def test_the_whole_job_in_one_room(in_the_room, platform):
    prefecture, yokohama, fujisawa, oiso, ninomiya = in_the_room
    world, call = prefecture.world, await oiso.sees("【出動準備】")

    await ninomiya.taps("出動なし", on=call)
    await oiso.taps("隊数を入力", on=call)
    await (oiso.in_private() if platform == "lineworks" else oiso).enters({"消火": 2, "救急": 1})
    await yokohama.says("消火6隊出動可能です")
    await prefecture.sees("受付 横浜 出動可能 6隊：消火6")
    world.clock.advance(timedelta(minutes=10))
    reminder = (await fujisawa.sees("【未報告】")).text
    assert ("藤沢" in reminder, "大磯" in reminder, len(fujisawa.seen("【未報告】"))) == (True, False, 1)

    await prefecture.types("order 静岡県")
    await (prefecture if platform == "slack" else prefecture.in_private()).taps("発令する")
    order = await oiso.sees("【出動の求め】静岡県へ 計9隊")
    assert all(
        words in order.text for words in ("・横浜 消火6", "・大磯 消火2 救急1", "訓練センター", "→東名→")
    )
    await oiso.taps("了解", on=order)
    await oiso.sees("大磯の了解を記録しました")
    world.clock.advance(timedelta(minutes=5))
    assert "了解のない本部 1" in (await yokohama.sees("【再送・了解待ち】")).text
    await yokohama.taps("了解")
    await oiso.taps("命令どおり", on=order)
    await oiso.types("crew 隊長 甲野 車両 ポンプ1")
    await yokohama.types("departed 全隊")
    await oiso.sees("【出発】")
    await prefecture.types("status")
    await prefecture.sees("命令 9隊 → 出動 3隊")
    assert (posted(oiso).count("【出動準備】"), posted(oiso).count("【出動の求め】")) == (1, 1)
    assert not any(words in posted(oiso) for words in ("未発令", "甲野"))


async def test_an_order_to_every_department_fits_one_message(in_the_room):
    prefecture = in_the_room[0]
    for name in prefecture.world.service.desk.plan.departments:
        await prefecture.types(f"report {name} 消火2(1) 救助1 救急1")
    await prefecture.types("order 静岡県")
    await prefecture.types("yes")
    order = await prefecture.sees("【出動の求め】")
    assert ("・湯河原 消火2(1) 救助1 救急1" in order.text, "了解" in order.buttons) == (True, True)


@pytest.mark.parametrize("platform", ["telegram"])
async def test_two_keypads_in_a_room_do_not_disturb_each_other(in_the_room):
    _, _, fujisawa, oiso, _ = in_the_room
    call = await oiso.sees("【出動準備】")
    await oiso.taps("隊数を入力", on=call)
    await fujisawa.taps("隊数を入力", on=call)
    own, leads = [await oiso.sees(f"【入力中・未送信】{name}") for name in ("大磯", "藤沢")]
    await oiso.taps("消火 +1", on=own)
    await fujisawa.taps("消火 +5", on=own)
    await fujisawa.taps("救急 +1", on=leads)
    await fujisawa.taps("送信", on=leads)
    await oiso.taps("送信", on=own)
    await oiso.sees("受付 大磯 出動可能 1隊：消火1")
    await oiso.sees("受付 藤沢 出動可能 1隊：救急1")


@pytest.mark.parametrize("platform", ["lineworks"])
async def test_a_burst_of_replies_is_few_messages_and_loses_none(in_the_room):
    prefecture, *others = in_the_room
    await prefecture.world.settle()
    for each in others:
        await each.types("report 消火1")
    await prefecture.sees("受付 二宮")
    assert (len(prefecture.seen("受付")) <= 2, posted(prefecture).count("受付")) == (True, 4)


@pytest.mark.parametrize("platform", ["lineworks"])
async def test_a_department_with_nobody_on_the_rooms_platform_keeps_its_own_channel(in_the_room):
    prefecture, world = in_the_room[0], in_the_room[0].world
    await world.service.desk.do(lambda work: staff(work, {}, {"箱根町消防本部": 11}))
    hakone = officer(world, "telegram", 11)
    await hakone.types("report 救助1")
    await prefecture.types("order 静岡県")
    await prefecture.types("yes")
    await hakone.sees("【出動の求め】静岡県へ 1隊")


async def test_an_unenrolled_officers_count_is_accepted_with_one_tap(start, platform):
    world = await start()
    prefecture, fujisawa, oiso, night = (officer(world, platform, n) for n in (1, 3, 4, 99))
    night.chat = oiso.chat
    await prefecture.types("open 地震 静岡県")
    await night.says("消火2隊出動可能です")
    await oiso.sees("【確認待ち】")
    await fujisawa.taps("大磯の回答として登録")
    await fujisawa.sees("受付 大磯 出動可能 2隊")


@pytest.mark.parametrize("platform", ["slack"])
async def test_on_slack_a_person_joins_with_a_button_and_a_code(in_the_room):
    prefecture, world = in_the_room[0], in_the_room[0].world
    await prefecture.types("invite 箱根")
    code = prefecture.seen("join ")[-1].text.split("join ")[1].split()[0]
    newcomer = officer(world, "slack", 99)
    newcomer.chat, call = prefecture.chat, await prefecture.sees("【出動準備】")
    await newcomer.taps("出動なし", on=call)
    await newcomer.taps("コードで参加", on=await newcomer.sees("どの本部か分かりません"))
    form = await newcomer.form()
    assert (await newcomer.submits(form, {"招待コード": "AAAA-2222-BBBB"}))["response_action"] == "errors"
    await newcomer.submits(form, {"招待コード": code})
    await newcomer.taps("出動なし", on=call)
    await prefecture.sees("受付 箱根 出動可能 0隊")
    assert code not in posted(prefecture)


async def test_an_overheard_yes_confirms_no_preview(in_the_room):
    prefecture, yokohama, *_ = in_the_room
    await yokohama.types("report 消火6")
    await prefecture.types("order 静岡県")
    await prefecture.says("はい")
    await prefecture.types("report 二宮 消火1")
    await prefecture.sees("受付 二宮")
    assert "【出動の求め】" not in posted(prefecture)
