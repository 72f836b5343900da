"""Kanagawa split across chat, mail and the browser, and the trial, in headless Chromium."""

import asyncio
import os
import re
from contextlib import suppress
from datetime import timedelta

import pytest
from playwright.async_api import expect

from bot.clock import MovableClock
from bot.plan.load import load_plan
from handlers.cli.trial import trial
from tests.support.browser import DESK, PHONE, axe_violations, open_page
from tests.support.drill import THREE_AM
from tests.support.fake_mail import FakeMail, link_in
from tests.support.officers import officer
from tests.support.pages import Browser
from tests.support.serving import KINENTAI, PATIENCE, environment, eventually, mailbox

WAIT = PATIENCE * 1000
IN_CHAT = {"横浜市消防局": 11, "藤沢市消防局": 12, "川崎市消防局": 13}


@pytest.fixture
async def mail():
    async with FakeMail() as fake:
        yield fake


@pytest.fixture
def by_mail():
    others = [name for name in load_plan("kanagawa").departments if name not in (*IN_CHAT, "大磯町消防本部")]
    return {name: f"d{n}" for n, name in enumerate(others)}


@pytest.fixture
def staffing(by_mail):
    return {"on_slack": {"神奈川県": "KEN"}, "on_telegram": IN_CHAT, "on_mail": by_mail}


async def passes_axe(page, name):
    """At both sizes, with nothing wider than the screen. PICTURES names a folder to keep each in."""
    for size in (DESK, PHONE):
        await page.set_viewport_size(size)
        assert await axe_violations(page) == []
        assert await page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        if folder := os.environ.get("PICTURES"):
            await page.screenshot(path=f"{folder}/{name}-{size['width']}.png", full_page=size == PHONE)


async def shows(page, words):
    await expect(page.locator("main")).to_contain_text(words, timeout=WAIT)


async def types(page, text):
    await page.locator("textarea").fill(text)
    async with page.expect_navigation():
        await page.locator("textarea").press("Enter")


async def taps(page, label):
    """On a page that has just been loaded, as one whose messages have just moved takes no tap."""
    await page.reload()
    async with page.expect_navigation():
        await page.get_by_role("button", name=label).first.click()


async def signs_in(page, world, organisation):
    await page.goto(world.app)
    await page.get_by_label("招待コード").fill((await world.invitation(organisation)).split()[1])
    await page.get_by_label("名前").fill("当直")
    await passes_axe(page, "enter")
    await page.get_by_role("button", name="サインイン").click()
    await shows(page, "コマンド")


async def test_kanagawa_from_the_call_to_the_acknowledged_order(start, by_mail):
    world = await start()
    hakone, *other_boxes = (mailbox(by_mail[name]) for name in sorted(by_mail, key=lambda n: "箱根" not in n))
    async with open_page(DESK) as prefecture, open_page(PHONE) as oiso:
        inbox = await (await oiso.context.browser.new_context(java_script_enabled=False)).new_page()
        await signs_in(prefecture, world, "神奈川県")
        await signs_in(oiso, world, "大磯")
        await types(prefecture, "/open 地震 静岡県")
        await world.settle()

        for key in IN_CHAT.values():
            await officer(world, "telegram", key).types("report 消火2")
        await shows(oiso, "【出動準備】")  # with no reload
        await taps(oiso, "隊数を入力")
        await oiso.get_by_label("救急（隊）", exact=True).fill("1")
        await passes_axe(oiso, "app-form")
        await oiso.get_by_role("button", name="この内容で報告").click()
        await shows(oiso, "受付 大磯 出動可能 1隊")
        await inbox.goto(link_in(world.mail.posted[hakone][-1]))
        await inbox.get_by_label("救助（隊）", exact=True).fill("1")
        await inbox.get_by_role("button", name="この内容で報告").click()
        await shows(inbox, "受付 箱根 出動可能 1隊")
        for address in other_boxes:
            page = await Browser().open(link_in(world.mail.posted[address][-1]))
            await Browser().submit(page.buttons["出動なし（0隊）"])
        await world.settle()
        await shows(prefecture, "出動可能 8隊")

        world.slack.left.add("CKEN")  # the prefecture's chat is down
        await types(prefecture, "/order 静岡県")
        await taps(prefecture, "発令する")
        await world.settle()
        for key in IN_CHAT.values():
            await officer(world, "telegram", key).taps("了解")
        await shows(oiso, "【出動の求め】静岡県へ 1隊")
        await passes_axe(oiso, "app-order")
        await taps(oiso, "了解")
        (order,) = (
            text for text in world.mail.posted[hakone] if text.startswith("【出動の求め】静岡県へ 1隊")
        )
        await inbox.goto(link_in(order))
        await inbox.get_by_role("button", name="了解").first.click()
        await shows(inbox, "箱根の了解を記録しました")
        await world.settle()
        await types(prefecture, "/status")
        await passes_axe(prefecture, "app-prefecture")

        status = (await world.on_slack("KEN", "status"))["text"]
        assert ("命令 8隊" in status, "未報告" in status, "了解待ち" in status) == (True, False, False), (
            status
        )
        assert all(url.startswith(world.app) for url in oiso.asked if not url.startswith("data:"))
        for name, link in (("answer-call", world.mail.posted[hakone][0]), ("answer-order", order)):
            await oiso.goto(link_in(link))
            await passes_axe(oiso, name)
        await oiso.goto(link_in(order)[:-1])
        await passes_axe(oiso, "answer-gone")

        await start.stop()
        await expect(prefecture.locator("#offline")).to_be_visible(timeout=WAIT)


async def test_no_button_moves_under_a_finger(world):
    async with open_page(DESK) as page:
        await signs_in(page, world, "大磯")
        await world.settle()
        await page.reload()
        await page.get_by_role("button", name="出動なし").hover()
        await page.mouse.down()
        await world.on_slack("KEN", "notice 給油は足柄SAで")
        async with page.expect_response(lambda response: response.status == 200):
            await world.settle()
        await page.mouse.up()
        await shows(page, "受付 大磯 出動可能 0隊")


async def test_a_revoked_persons_open_page_is_signed_out(world):
    async with open_page(PHONE) as page:
        await signs_in(page, world, "大磯")
        await world.on_slack("KEN", "revoke 大磯 全員")
        await shows(page, "招待コード")


async def test_the_trial_as_the_prefecture_and_then_as_a_department():
    clock = MovableClock(THREE_AM)

    async def seconds_pass():
        while True:
            clock.advance(timedelta(seconds=1))
            await asyncio.sleep(0.1)

    async with trial(None, "ja", 0, clock) as service, open_page(DESK) as page:
        passing = asyncio.create_task(seconds_pass())
        await page.goto(f"http://127.0.0.1:{service.port}/")
        await passes_axe(page, "try")
        await page.set_viewport_size(DESK)
        await page.get_by_role("button", name="神奈川県として始める").click()
        await expect(page.locator(".totals")).to_contain_text("未報告 3本部", timeout=WAIT)
        for _ in range(2):
            await taps(page, "5分進める")
        await expect(page.locator(".totals")).to_contain_text("未報告 1本部", timeout=WAIT)
        await taps(page, "/出動命令 静岡県")
        await taps(page, "発令する")
        await shows(page, "【訓練】第1号を発令しました")
        async with page.context.expect_page() as opened:
            await page.get_by_role("button", name="状況掲示板").click()
        await expect((await opened.value).locator("h1")).to_contain_text("静岡県", timeout=WAIT)
        await types(page, "/open 風水害 長野県")
        await shows(page, "長野県 風水害を訓練として")

        await page.get_by_role("link", name="役割を変える").click()
        await page.get_by_label("消防本部").select_option("横浜市消防局")
        await page.get_by_role("button", name="始める", exact=True).click()
        await shows(page, "【訓練】【出動の求め】静岡県へ")
        await passes_axe(page, "trial")
        passing.cancel()


async def test_in_the_trial_a_department_that_has_answered_gets_its_order():
    clock, browser = MovableClock(THREE_AM), Browser()
    async with trial(None, "ja", 0, clock) as service:
        url = f"http://127.0.0.1:{service.port}/app/"
        chooser = (await browser.open(url)).form_with("消防本部")
        page = await browser.submit(chooser.filled({"消防本部": "大磯町消防本部"}))
        seen = [await browser.type(page, "/report 消火9")]

        async def look():
            clock.advance(timedelta(seconds=2))
            await asyncio.sleep(0.1)
            seen.append(await browser.open(url))

        await eventually(lambda: "【出動の求め】静岡県へ 9隊" in seen[-1].text, look)


async def test_the_trial_listens_on_loopback_and_reads_no_setting(tmp_path):
    real = {
        "db": tmp_path / "real.db",
        "host": "192.0.2.1",
        "public_url": "https://real.example",
        "plan": "none",
    }
    (tmp_path / ".env").write_text("KINENTAI_NO_SUCH=1", encoding="utf-8")
    process = await asyncio.create_subprocess_exec(
        KINENTAI, "try", env=environment(real), cwd=tmp_path, stdout=asyncio.subprocess.PIPE
    )
    try:
        printed = await asyncio.wait_for(process.stdout.readuntil(b"Ctrl-C"), PATIENCE)
        page = await Browser().open(re.search(r"http://127\.0\.0\.1:\S+", printed.decode())[0])
    finally:
        with suppress(ProcessLookupError):
            process.terminate()
    assert (await process.wait(), "【訓練】" in page.text) == (0, True)
    assert [each.name for each in tmp_path.iterdir()] == [".env"]
