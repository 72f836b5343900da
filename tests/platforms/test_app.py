"""The browser client over HTTP, without JavaScript."""

import re
from datetime import timedelta

import pytest
from sqlalchemy import select

from bot.store.tables import metadata
from handlers.cli.service import running
from handlers.cli.settings import Settings
from handlers.web.door import SIGN_INS_A_MINUTE
from handlers.web.feed import CARDS_A_PAGE
from tests.support.pages import Browser, HtmlForm


async def with_code(world, code, name="当直"):
    browser = Browser()
    door = (await browser.open(world.app)).form_with("招待コード")
    return browser, await browser.submit(door.filled({"招待コード": code, "名前": name}))


async def invited(world, organisation="箱根"):
    browser, _ = await with_code(world, (await world.invitation(organisation)).split()[1])
    await world.settle()
    return browser, await browser.open(world.app)


async def link_for(world, who="KEN"):
    return re.search(r"http://127\S+", (await world.on_slack(who, "web"))["text"])[0]


async def by_link(world, who="KEN"):
    browser = Browser()
    return browser, await browser.submit(
        (await browser.open(await link_for(world, who))).buttons["サインイン"]
    )


async def is_signed_in(world, browser):
    return (await browser.open(world.app)).url.name != "enter"


async def test_a_code_signs_in_once_and_the_page_has_the_call_that_went_out_before(world):
    code = (await world.invitation("箱根")).split()[1]
    assert (await with_code(world, code, name=" "))[1].status == 400
    browser, _ = await with_code(world, f"/join {code.lower()}", name="<b>当直</b>")
    await world.settle()
    page = await browser.open(world.app)
    assert ("【出動準備】" in page.cards[0].text, "<b>当直</b>" in page.text) == (True, True)
    assert "この招待コードは使えません" in (await with_code(world, code))[1].text


async def test_a_link_from_chat_survives_being_fetched_and_signs_in_once(world):
    link, first, second = await link_for(world), Browser(), Browser()
    doors = [(await browser.open(link)).buttons["サインイン"] for browser in (first, second)]
    assert not await is_signed_in(world, Browser(link[-32:]))
    assert "神奈川県" in (await first.submit(doors[0])).text
    assert "使用済み" in (await second.submit(doors[1])).text
    late = (await second.open(await link_for(world))).buttons["サインイン"]
    world.clock.advance(timedelta(minutes=15))
    assert (await second.submit(late)).status == 400


async def test_a_link_is_not_given_where_others_read_it(world):
    await world.on_telegram(11, "/web")
    await world.until(lambda: world.telegram.shows(-11, "個別チャットで /web"))


async def test_the_cookie_is_new_at_sign_in_hidden_from_scripts_and_stored_hashed(world):
    browser = Browser("a" * 32)
    page = await browser.submit((await browser.open(await link_for(world))).buttons["サインイン"])
    cookie = page.headers["Set-Cookie"]
    assert ("HttpOnly" in cookie, "SameSite=Lax" in cookie, "a" * 32 in cookie) == (True, True, False)
    stored = await world.service.desk.do(
        lambda work: repr([work.connection.execute(select(table)).all() for table in metadata.sorted_tables])
    )
    assert re.search("kinentai=(\\w+)", cookie)[1] not in stored


async def test_the_cookie_is_secure_where_the_address_is(start):
    world = await start(public_url="https://kinentai.example/bot")
    assert "Secure" in (await Browser().open(f"{world.app}enter")).headers["Set-Cookie"]


async def test_a_post_from_elsewhere_changes_nothing(world):
    (browser, page), (_, other) = await invited(world), await invited(world, "湯河原")
    tap = page.buttons["被災で対応不可"]
    forged = [tap.values | {"proof": proof} for proof in ("", "あ", other.buttons["送信"].values["proof"])]
    assert [(await browser.submit(HtmlForm(tap.action, each))).status for each in forged] == [403] * 3
    assert (await browser.submit(tap, **{"Sec-Fetch-Site": "cross-site"})).status == 403
    assert (await Browser().submit(tap)).status == 403
    assert "被災" not in (await world.on_slack("KEN", "status"))["text"]
    assert "被災" in (await browser.submit(tap)).cards[0].text


@pytest.mark.parametrize("ending", ["revoked", "everywhere", "button", "unused"])
async def test_a_session_ends(world, ending):
    browser, page = await by_link(world, "HIRATSUKA")
    copied = Browser(re.search("kinentai=(\\w+)", page.headers["Set-Cookie"])[1])
    if ending == "revoked":
        await world.on_slack("KEN", "revoke 平塚")
        await world.on_slack("HIRATSUKA", (await world.invitation("平塚"))[1:])
    elif ending == "everywhere":
        await world.on_slack("HIRATSUKA", "web 取消")
    elif ending == "button":
        await browser.submit(page.buttons["サインアウト"])
    else:
        for _ in range(2):
            world.clock.advance(timedelta(days=89))
            assert await is_signed_in(world, browser)
        world.clock.advance(timedelta(days=90))
    assert ((await copied.open(f"{world.app}news")).status, await is_signed_in(world, copied)) == (401, False)
    assert (await copied.type(page, "/report 消火1")).status == 401


async def test_guessing_codes_is_limited(world):
    statuses = [(await with_code(world, "AB23-CD45-EF67"))[1].status for _ in range(SIGN_INS_A_MINUTE + 1)]
    assert statuses == [400] * SIGN_INS_A_MINUTE + [429]


async def test_the_same_post_twice_counts_once_and_a_refused_line_stays_to_be_mended(world):
    browser, page = await invited(world)
    await browser.type(page, "/report 消火1")
    assert "二重には実行しません" in (await browser.type(page, "/report 消火1")).text
    assert ">/report 消火1.5</textarea>" in (await browser.type(page, "/report 消火1.5")).html
    assert await world.units() == 1


async def test_a_page_has_only_its_own_messages_and_files(world):
    (prefecture, page), (hakone, _) = await by_link(world), await invited(world)
    await prefecture.type(page, "/form 2-2 pdf")
    await world.settle()
    (file,) = (card.link for card in (await prefecture.open(world.app)).cards if card.link)
    assert (await prefecture.fetch(file))[1][:4] == b"%PDF"
    assert [(await each.open(file)).status for each in (hakone, Browser())] == [404, 404]
    assert "様式" not in (await hakone.open(world.app)).text


async def test_an_order_to_a_closed_page_is_raised_and_is_there_when_it_opens(world):
    (hakone, page), (yugawara, other) = await invited(world), await invited(world, "湯河原")
    await hakone.type(page, "/report 消火1")
    world.clock.advance(timedelta(minutes=2))
    await yugawara.type(other, "/report 消火1")
    for text in ("order 静岡県", "yes"):
        await world.on_slack("KEN", text)
    await world.until(lambda: world.slack.shows("CKEN", "出動命令（ブラウザのページが開かれていません）"))
    (alarm,) = world.slack.shows("CKEN", "出動命令（ブラウザ")
    assert ("箱根" in alarm, "湯河原" in alarm) == (True, False)
    await world.on_slack("KEN", "notice 給油は足柄SAで")
    await world.settle()
    first = (await hakone.open(world.app)).cards
    (pinned, *_) = (card for card in first if card.kind != "summary")
    assert pinned.kind == "order"
    await hakone.submit(pinned.buttons["了解"])
    assert "order" not in [card.kind for card in (await hakone.open(world.app)).cards[:3]]


async def test_a_closed_page_does_not_hide_a_dead_chat_nor_alarm_a_working_one(world):
    await by_link(world, "HIRATSUKA")
    await by_link(world, "YOKOHAMA")
    world.clock.advance(timedelta(minutes=2))
    world.slack.left.add("CHIRATSUKA")
    for text in ("report 平塚 消火1", "report 横浜 消火1", "order 静岡県", "yes"):
        await world.on_slack("KEN", text)
    await world.until(lambda: world.slack.shows("CKEN", "平塚市消防本部：出動命令"))
    await world.settle()
    assert not world.slack.shows("CKEN", "横浜市消防局：出動命令") + world.slack.shows(
        "CYOKOHAMA", "送れません"
    )


async def test_earlier_messages_are_a_page_back_and_the_status_is_shown_once(world):
    browser, _ = await by_link(world)
    for n in range(CARDS_A_PAGE + 2):
        await browser.type(await browser.open(world.app), f"/report 箱根 消火{n + 1}")
        await world.settle()
    page = await browser.open(world.app)
    (status,) = (card for card in page.cards if card.kind == "summary")
    assert (f"{CARDS_A_PAGE + 2}隊" in status.text, len(page.cards)) == (True, CARDS_A_PAGE + 1)
    back = await browser.open(world.app + re.search(r"\?before=\d+", page.html)[0])
    assert "消火1" in back.text and not {c.handle for c in back.cards} & {c.handle for c in page.cards}


async def test_it_serves_with_no_token_and_can_be_turned_off(tmp_path, start):
    async with running(Settings(plan="kanagawa", db=str(tmp_path / "alone.db"), port=0)) as service:
        assert (await Browser().open(f"http://127.0.0.1:{service.port}/readyz")).status == 200
        assert "招待コード" in (await Browser().open(f"http://127.0.0.1:{service.port}/")).text
    world = await start(web=False)
    assert (await Browser().open(world.app)).status == 404
    assert "ブラウザからは使えません" in (await world.on_slack("KEN", "web"))["text"]
