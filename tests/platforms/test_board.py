"""The board through `serve`: over HTTP, and in headless Chromium."""

import asyncio
import re
from datetime import timedelta

import pytest
from aiohttp import ClientSession
from playwright.async_api import expect
from sqlalchemy import select

from bot.store.tables import metadata
from handlers.board.page import VIEWS_A_MINUTE
from tests.support.browser import PHONE, WALL, axe_violations, open_page
from tests.support.officers import officer
from tests.support.serving import PATIENCE


async def link(world, who="KEN"):
    reply = await world.on_slack(who, "board")
    assert reply["response_type"] == "ephemeral"
    return re.search(r"http://127\S+", reply["text"])[0]


async def get(url):
    async with ClientSession() as client, client.get(url) as answer:
        return answer.status, await answer.text()


@pytest.fixture
async def page():
    async with open_page() as page:
        await page.clock.install()
        yield page


async def test_a_link_shows_only_the_askers_group(world):
    await world.on_slack("KEN", "report 川崎 救助77")
    whole, own = [
        (await get(await link(world, who)))[1].partition("<main>")[2] for who in ("KEN", "HIRATSUKA")
    ]
    assert ("川崎地区" in whole, "<b>77</b>" in whole) == (True, True)
    assert ("大磯" in own, "川崎" in own, "<b>77</b>" in own) == (True, False, False)


async def test_a_link_is_stored_only_as_a_hash_and_ends_with_time_revocation_or_a_word(world):
    expiring, revoked, ended = [await link(world, who) for who in ("KEN", "HIRATSUKA", "YOKOHAMA")]
    stored = await world.service.desk.do(
        lambda work: repr([work.connection.execute(select(table)).all() for table in metadata.sorted_tables])
    )
    assert expiring[-32:] not in stored
    assert [(await get(url))[0] for url in (expiring, revoked, ended, expiring[:-1])] == [200, 200, 200, 404]
    await world.on_slack("KEN", "revoke 平塚")
    await world.on_slack("YOKOHAMA", "board 取消")
    assert [(await get(url))[0] for url in (expiring, revoked, ended)] == [200, 404, 404]
    world.clock.advance(timedelta(hours=12))
    status, html = await get(expiring)
    assert (status, "神奈川" in html) == (404, False)


async def test_a_link_is_not_given_in_another_organisations_group(world):
    await world.on_telegram(11, "/board", chat=-12)
    await world.on_telegram(11, "/board")
    await world.until(
        lambda: world.telegram.shows(-12, "個別チャット") and world.telegram.shows(-11, "/board/")
    )
    assert not world.telegram.shows(-12, "/board/")


async def test_guessing_links_is_cut_short_and_holds_up_no_screen(world):
    url = await link(world)
    await get(url)
    async with ClientSession() as client:
        statuses = [(await client.head(f"{url}{n}")).status for n in range(VIEWS_A_MINUTE)]
    assert (statuses[0], statuses[-1], (await get(url))[0]) == (404, 429, 200)


async def test_it_updates_by_itself_says_when_it_is_stale_and_empties_when_revoked(world, page):
    await page.goto(url := await link(world, "HIRATSUKA"))
    row, stale = page.locator(".tree li", has_text="大磯"), page.locator("#stale")
    await expect(row).to_contain_text("✕ 未報告")
    for who, command, state in [
        ("KEN", "report 大磯 消火3", "3△ 速報"),
        ("KEN", "confirm 湘南地区", "3◎ 確定"),
    ]:
        await world.on_slack(who, command)
        await page.clock.run_for(5000)
        await expect(row).to_contain_text(state)
    await expect(stale).to_be_hidden()

    await page.route("**/*", lambda route: route.fulfill(status=502, body="<h1>Bad Gateway</h1>"))
    await page.clock.run_for(20_000)
    await expect(stale).to_contain_text("更新が止まっています")
    await expect(stale).to_be_visible()
    await expect(row).to_contain_text("3◎ 確定")
    await page.unroute("**/*")

    await world.on_slack("KEN", "revoke 平塚")
    async with asyncio.timeout(PATIENCE):
        while not await page.get_by_text("このリンクは無効です").count():
            await page.clock.run_for(1000)
    await expect(row).to_have_count(0)
    await expect(stale).to_be_hidden()
    assert {asked for asked in page.asked if not asked.startswith("data:")} == {url}


async def test_it_fits_a_wall_and_a_phone_and_shows_typed_text_as_text(start, page):
    world = await start()
    for command in (
        "open <img/src=x>地震 静岡県",
        "report 横浜 消火4(1)",
        "order 静岡県",
        "yes",
        "departed 統合",
    ):
        await world.on_slack("KEN", command)
    await world.on_slack("KEN", "closure 東名 御殿場 沼津")
    await page.goto(await link(world))
    await expect(page.locator("h1")).to_contain_text("<img/src=x>地震")
    await expect(page.locator(".convoys")).to_contain_text("⚠経路に通行止")
    assert [await page.locator(each).count() for each in ("img", "svg .convoy", "svg .closure")] == [0, 1, 1]
    size = "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"
    assert await page.evaluate(size) == [WALL["width"], WALL["height"]]
    await page.set_viewport_size(PHONE)
    assert (await page.evaluate(size))[0] == PHONE["width"]


@pytest.mark.parametrize(
    ("platform", "key", "name"), [("telegram", 11, "大磯"), ("lineworks", "atsugi", "厚木")]
)
async def test_a_commanders_shared_location_is_the_convoys_position(world, platform, key, name):
    commander = officer(world, platform, key)
    for command in ("report 横浜 消火4(1)", "order 静岡県", "yes", "departed 統合"):
        await world.on_slack("KEN", command)
    await commander.shares_location(35.0, 139.0)  # from one who leads nothing, it is talk
    await world.on_slack("KEN", f"convoy 統合 隊長 {name}")
    await commander.shares_location(35.31, 138.96)
    await commander.sees("【現在地】")
    assert len(commander.seen("【現在地】")) == 1
    assert "足柄" in (await get(await link(world)))[1]


async def test_axe_finds_a_fault_that_is_put_on_the_page(world, page):
    await page.goto(await link(world))
    await page.evaluate("document.body.append(document.createElement('button'))")
    assert any(line.startswith("button-name") for line in await axe_violations(page))
