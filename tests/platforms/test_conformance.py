"""The same drills on every platform, each through its own SDK or client and its own fake server."""

from datetime import timedelta

import pytest

from tests.support.fake_mail import FakeMail
from tests.support.officers import officer
from tests.support.serving import staff

NAMES = ["神奈川県", "横浜市消防局", "藤沢市消防局", "大磯町消防本部", "二宮町消防本部"]
WAYS = {
    "slack-socket": ("socket", "polling"),
    "slack-http": ("http", "polling"),
    "telegram-polling": ("socket", "polling"),
    "telegram-webhook": ("socket", "webhook"),
    "lineworks": ("socket", "polling"),
    "web": ("socket", "polling"),
    "mail": ("socket", "polling"),
}
CHATS = list(WAYS)[:-2]


@pytest.fixture(params=WAYS)
def way(request):
    return request.param


@pytest.fixture
def platform(way):
    return way.partition("-")[0]


@pytest.fixture
def platforms(platform):
    """A mail's link answers only for its own department, so the three with a post are then in the browser."""
    return ["web"] * 3 + ["mail"] * 2 if platform == "mail" else [platform] * 5


@pytest.fixture
async def mail():
    async with FakeMail() as fake:
        yield fake


@pytest.fixture
def staffing(platforms):
    posts = {"on_slack": {}, "on_telegram": {}}
    for n, (name, platform) in enumerate(zip(NAMES, platforms, strict=True), 1):
        posts.setdefault(f"on_{platform}", {})[name] = n
    return posts


@pytest.fixture
async def officers(start, way, platforms):
    world = await start(*WAYS[way])
    everyone = [officer(world, platform, n) for n, platform in enumerate(platforms, 1)]
    await everyone[0].types("open 地震 静岡県")
    return everyone


async def test_the_whole_job_with_one_thumb(officers, platform):
    prefecture, yokohama, fujisawa, oiso, ninomiya = officers
    world = prefecture.world

    await oiso.taps("隊数を入力")
    await oiso.enters({"消火": 2, "救急": 1})
    await oiso.sees("受付 大磯 出動可能 3隊")
    await fujisawa.sees("湘南地区 出動可能 3隊")
    await ninomiya.taps("出動なし")
    await ninomiya.taps("出動なし")
    await ninomiya.sees("二重には数えません")
    await fujisawa.types("report 消火1")
    await fujisawa.types("report 救助1")
    await fujisawa.taps("追加にする")
    await fujisawa.sees("湘南地区 出動可能 5隊")
    assert (len(fujisawa.seen("湘南地区 出動可能")) == 1) == (platform != "lineworks")

    await prefecture.types("order 静岡県")
    await prefecture.taps("発令する")
    await prefecture.taps("発令する")
    await prefecture.sees("発令済み：第1号")
    assert "消火2 救急1" in (await oiso.sees("【出動の求め】静岡県へ 3隊")).text
    await yokohama.types('route ＜!here＞ <m userId="all"> @all 東名')
    await fujisawa.taps("了解", on=await fujisawa.sees("【経路の決定】"))
    await fujisawa.sees("藤沢の了解を記録しました")
    mention = {"slack": "<", "telegram": "@", "lineworks": "<"}.get(platform)
    route = fujisawa.seen("【経路の決定】")[0].text
    assert mention not in route if mention else '<m userId="all">' in route  # a page shows markup as text

    world.clock.advance(timedelta(minutes=5))
    await oiso.sees("【再送・了解待ち】")
    world.clock.advance(timedelta(minutes=5))
    assert "大磯町消防本部" in (await fujisawa.sees("【要電話】了解のない本部 1")).text
    await fujisawa.taps("大磯 電話で了解済み")
    await oiso.types("dispatched 命令どおり")
    await prefecture.sees("命令 5隊 → 出動 3隊")
    assert (len(oiso.seen("【出動の求め】")), fujisawa.seen("【再送")) == (1, [])


async def test_a_form_arrives_as_two_files(officers):
    prefecture = officers[0]
    await prefecture.types("form 2-2")
    pdf, workbook = [(await prefecture.sees(ending)).file for ending in (".pdf", ".xlsx")]
    assert (pdf[0][:10], pdf[1][:4], workbook[1][:2]) == ("様式2-2_神奈川県", b"%PDF", b"PK")


@pytest.mark.parametrize("way", CHATS)
async def test_a_strangers_tap_changes_nothing_and_a_neighbours_is_refused(officers, platform):
    prefecture, _, _, oiso, ninomiya = officers
    call, stranger = await oiso.sees("【出動準備】"), officer(prefecture.world, platform, 99)
    for visitor in (stranger, ninomiya):
        visitor.chat = oiso.chat
        await visitor.taps("被災", on=call)
    await oiso.sees("権限がありません")
    await prefecture.types("status")
    status = (await prefecture.sees("未報告 23本部")).text
    assert status.count("被災") == status.count("被災で対応不可（未登録の") == 1  # it is only kept aside


@pytest.mark.parametrize("way", ["slack-socket"])
async def test_an_organisation_gets_its_order_on_every_platform_and_one_ack_does_for_all(officers):
    prefecture, world, also = officers[0], officers[0].world, {"大磯町消防本部": 4}
    await world.service.desk.do(lambda work: staff(work, {}, also, also))
    oiso = [officer(world, platform, 4) for platform in ("slack", "telegram", "lineworks")]
    await oiso[1].types("report 消火2")
    await prefecture.types("order 静岡県")
    await prefecture.types("yes")
    for each in oiso:
        await each.sees("【出動の求め】静岡県へ 2隊")
    await oiso[2].taps("了解")
    world.clock.advance(timedelta(minutes=11))
    await world.settle()
    assert [each.seen("【再送") for each in oiso] == [[]] * 3


@pytest.mark.parametrize("way", CHATS)
async def test_a_count_in_plain_words_is_offered_and_its_form_opens_filled_in(officers):
    _, _, _, oiso, ninomiya = officers
    await oiso.says("消火器2本を点検に出します")
    await oiso.says("お疲れ様です。\n消火2 救急1")
    await oiso.taps("数を直す")
    await oiso.enters({"救助": 1})
    await oiso.sees("受付 大磯 出動可能 4隊")
    assert len(oiso.seen("要確認")) == 1

    await ninomiya.says("@bot 消火1")
    await ninomiya.sees("受付 二宮 出動可能 1隊")
