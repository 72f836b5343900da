"""Mail through aiosmtplib to a real SMTP server, and the page behind its link."""

from datetime import timedelta

import pytest
from sqlalchemy import select

from bot.errors import SetupError
from bot.store.tables import metadata
from handlers.cli.doctor import examine
from handlers.cli.logs import redact
from handlers.cli.settings import Settings
from handlers.web.guard import REQUESTS_A_MINUTE
from tests.support.fake_mail import FROM, PASSWORD, FakeMail, link_in
from tests.support.pages import Browser, HtmlForm
from tests.support.proxy import Authority
from tests.support.serving import mailbox

HAKONE, ODAWARA = mailbox("hakone"), mailbox("odawara")
_OF_THE_MOMENT = ("leases", "paces", "pulses")


@pytest.fixture
async def mail():
    async with FakeMail() as fake:
        yield fake


@pytest.fixture
def staffing():
    return {"on_mail": {"箱根町消防本部": "hakone", "小田原市消防本部": "odawara"}}


async def opened(world, address=HAKONE):
    """The page of the latest mail."""
    await world.settle()
    return await Browser().open(link_in(world.mail.posted[address][-1]))


async def order(world, words="静岡県"):
    for text in (f"order {words}", "yes"):
        await world.on_slack("KEN", text)
    await world.settle()


async def stored(world):
    tables = [table for table in metadata.sorted_tables if table.name not in _OF_THE_MOMENT]
    return await world.service.desk.do(
        lambda work: repr([work.connection.execute(select(table)).all() for table in tables])
    )


async def test_a_mail_is_plain_text_under_its_first_line_and_says_that_replies_are_not_read(world):
    (mail,), (text,) = world.mail.mails[HAKONE], world.mail.posted[HAKONE]
    assert (mail.get_content_type(), mail["Subject"]) == ("text/plain", "【出動準備】静岡県 地震")
    assert (mail["From"], mail["Auto-Submitted"]) == (f"県 応援調整 <{FROM}>", "auto-generated")
    assert text.startswith("【出動準備】") and "返信しても、誰も読みません" in text


@pytest.mark.parametrize(
    ("scheme", "server", "login"),
    [
        *((each, each, login) for each in ("smtp+starttls", "smtps") for login in (True, False)),
        ("smtp", "smtp+starttls", True),
    ],
)
async def test_it_is_sent_over_tls_that_a_private_authority_vouches_for(
    start, tmp_path, monkeypatch, scheme, server, login
):
    authority = Authority(tmp_path)
    monkeypatch.setenv("SSL_CERT_FILE", str(authority.file))
    async with FakeMail(server, authority.server, login) as fake:
        url = fake.settings()["smtp_url"].replace(server, scheme, 1)
        world = await start(smtp_url=url)
        await world.on_slack("KEN", "open 地震 静岡県")
        await world.settle()
        assert (fake.encrypted, bool(fake.logins)) == ([True, True], login)


@pytest.mark.parametrize("offers_tls", [True, False])
async def test_nothing_is_sent_to_a_server_that_cannot_prove_itself(start, tmp_path, offers_tls):
    async with FakeMail("smtp", Authority(tmp_path).server if offers_tls else None, login=True) as fake:
        world = await start(smtp_url=fake.settings()["smtp_url"].replace("smtp", "smtp+starttls", 1))
        await world.on_slack("KEN", "open 地震 静岡県")
        await world.until(lambda: world.slack.shows("CKEN", "箱根町消防本部：出動準備の依頼（mail 再送中"))
        assert (fake.logins, fake.encrypted) == (0, [])


async def test_a_refused_address_is_raised_at_once_and_a_passing_fault_is_retried(world):
    for text in ("report 箱根 消火1", "report 小田原 消火2"):
        await world.on_slack("KEN", text)
    world.mail.left.add(HAKONE)
    world.mail.faults[ODAWARA].extend(["451 try later", "drop"])
    await order(world)
    await world.settle()
    assert world.slack.shows("CKEN", "箱根町消防本部：出動命令（mail 送信不可 SMTP 550）")
    twice = [mail for mail in world.mail.mails[ODAWARA] if "出動の求め" in mail["Subject"]]
    assert (len(twice), len({mail["Message-ID"] for mail in twice})) == (2, 1)


async def test_a_form_is_attached(world):
    await world.on_slack("KEN", "mail 神奈川県 ken@pref.example 常に")
    await world.to_slack(world.slack.payload("UKEN", "CELSEWHERE", "form 2-2"))
    await world.settle()
    files = [part for mail in world.mail.mails["ken@pref.example"] for part in mail.iter_attachments()]
    assert [(part.get_filename()[:10], part.get_content()[:2]) for part in files] == [
        ("様式2-2_神奈川県", b"%P"),
        ("様式2-2_神奈川県", b"PK"),
    ]


async def test_typed_text_stays_text_in_a_header_and_on_the_page(world):
    typed = "=?utf-8?q?x=0D=0ABcc:_spy@example.org?= <script>alert(1)</script>は何台ですか"
    await world.on_slack("KEN", f"ask {typed}")
    page, mail = await opened(world), world.mail.mails[HAKONE][-1]
    assert ("=0D=0ABcc" in mail["Subject"], mail["Bcc"]) == (True, None)
    assert ("<script>alert(1)" in page.text, "<script>" in page.html) == (True, False)


async def test_fetching_a_link_changes_nothing_and_one_post_counts_the_report(world):
    before, page = await stored(world), await opened(world)
    assert await stored(world) == before and link_in(world.mail.posted[HAKONE][0])[-32:] not in before
    assert len(page.html.encode()) < 15_000 and "<script" not in page.html
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]
    filled = page.form_with("消火").filled({"消火": "２", "救急": 1, "備考": "30分後"})
    for _ in range(2):  # as when the answer is lost on a weak signal
        assert "受付 箱根 出動可能 3隊" in (await Browser().submit(filled)).text
    assert await world.units() == 3
    assert (await opened(world)).form_with("消火").values["f1"] == "2"


async def test_a_form_that_is_empty_or_refused_stores_nothing_and_keeps_what_was_entered(world):
    form = (await opened(world)).form_with("消火")
    assert "まだ登録していません" in (await Browser().submit(form)).text
    again = await Browser().submit(form.filled({"消火": 2, "うち統合": "消火5"}))
    assert (again.cards[0].kind, again.form_with("消火").values["f1"]) == ("refused", "2")
    assert await world.units() == 0


async def test_a_leads_link_has_none_of_a_leads_buttons_or_powers(world):
    world.clock.advance(timedelta(minutes=26))
    await world.settle()
    (to_phone,) = (text for text in world.mail.posted[ODAWARA] if "【要電話】" in text)
    page = await Browser().open(link_in(to_phone))
    assert not [label for label in page.cards[0].buttons if "箱根" in label or "湯河原" in label]
    assert "メールのリンクではできません" in page.cards[0].text
    for text in (
        "/report 箱根 消火1",
        "/status 神奈川県",
        "/form 2-2",
        "/order 静岡県",
        "/invite",
        "/board",
        "/web",
        "/mail",
    ):
        assert "メールのリンクでできるのは" in (await Browser().type(page, text)).cards[0].text


async def test_an_old_orders_page_shows_the_later_one_and_cannot_acknowledge_it(world):
    await Browser().type(await opened(world), "/report 消火1")
    await order(world)
    (old,) = (link_in(text) for text in world.mail.posted[HAKONE] if text.startswith("【出動の求め"))
    await order(world, "山梨県")
    page = await Browser().open(old)
    first, second = (card for card in page.cards if card.kind == "order")
    assert ("新しい連絡があります" in page.text, "山梨県" in second.text) == (True, True)
    assert (await Browser().submit(first.buttons["了解"])).cards[0].kind == "refused"
    assert "了解を記録しました" in (await Browser().submit(second.buttons["了解"])).cards[0].text


async def test_a_cancelled_orders_page_says_so_however_much_has_been_sent_since(world):
    await world.on_slack("KEN", "report 小田原 消火1")
    await Browser().type(await opened(world), "/report 消火2")
    await order(world)
    (link,) = (link_in(text) for text in world.mail.posted[HAKONE] if text.startswith("【出動の求め"))
    left_open = await Browser().open(link)
    assert ("現在の命令：第1号 静岡県へ 2隊" in left_open.text, "変更・取消" in left_open.text) == (
        True,
        False,
    )
    await order(world, "箱根 なし")
    for n in range(4):
        await world.on_slack("KEN", f"notice その{n}")
    await world.settle()
    page = await Browser().type(left_open, "了解しました")
    assert "まだ送っていません" in page.text and "まだ了解していない" in page.text
    assert ("変更・取消されています" in page.cards[0].text, "割当の取消" in page.cards[-1].text) == (
        True,
        True,
    )
    done = await Browser().submit(page.cards[-1].buttons["了解"])
    assert ("有効な出動命令はありません" in done.text, "まだ了解していない" in done.text) == (True, False)


async def test_what_is_typed_on_a_page_is_about_that_pages_incident(start):
    world = await start()
    await world.on_slack("KEN", "open 地震 山梨県 訓練")
    drill = await opened(world)
    await world.on_slack("KEN", "open 地震 千葉県")
    for text in ("消火5", "/report 消火5"):
        assert (await Browser().type(drill, text)).cards[0].kind == "refused"
    assert await world.units() == 0


async def test_a_link_shows_its_own_status_and_gets_its_own_forms(world):
    await world.on_slack("KEN", "report 川崎 救助77")
    page = await opened(world)
    status, listed = [(await Browser().type(page, text)).cards[0] for text in ("/status", "/help")]
    assert (status.kind, "77" in status.text) == ("accepted", False)
    assert ("/report" in listed.text, "/board" in listed.text) == (True, False)
    await Browser().type(page, "/form 2-2 pdf")
    await world.settle()
    assert "箱根" in next(world.mail.mails[HAKONE][-1].iter_attachments()).get_filename()


async def test_the_page_stays_under_50_kb_whatever_was_sent(world):
    for n in range(5):
        await world.on_slack("KEN", f"notice {n}" + "'" * 900)
    await world.settle()
    page = await Browser().open(link_in(world.mail.posted[HAKONE][0]))
    assert len(page.cards) == 4 and len(page.html.encode()) < 50_000


@pytest.mark.parametrize("ending", ["mail 箱根 リンク取消", "mail 箱根 解除", "bind 解除 箱根", None])
async def test_a_link_ends_with_a_word_with_its_mailbox_or_with_time(world, ending):
    page = await opened(world)
    if ending:
        await world.on_slack("KEN", ending)
        await world.on_slack("KEN", f"mail 箱根 {HAKONE}")
        assert (await opened(world)).status == 200
    else:
        world.clock.advance(timedelta(hours=72))
    for gone in (await Browser().open(page.url), await Browser().submit(page.buttons["出動なし（0隊）"])):
        assert (gone.status, "箱根" in gone.html) == (404, False)


async def test_scanners_cannot_use_up_a_links_posts(world):
    page = await opened(world)
    statuses = [(await Browser().open(page.url)).status for _ in range(REQUESTS_A_MINUTE + 1)]
    assert (statuses[0], statuses[-1]) == (200, 429)
    assert "受付" in (await Browser().submit(page.buttons["出動なし（0隊）"])).text
    assert (await Browser().submit(HtmlForm(page.url, {"tap": "nonsense"}))).cards[0].kind == "refused"


async def test_the_doctor_names_a_refused_login_and_mailbox_and_sends_nothing(start, database, clock):
    async def findings(fake, **login):
        settings = Settings(plan="kanagawa", db=database, **fake.settings(**login))
        return {each.message.key: each.message.params for each in await examine(settings, clock)}

    async with FakeMail(login=True) as fake:
        assert "doctor.mail_login" in await findings(fake, password="wrong")
        sound = await findings(fake)
        assert (sound["doctor.mail"]["count"], "doctor.mail_links_local" in sound) == (2, True)
        assert "箱根" not in sound["doctor.no_person"]["names"]
        fake.left.add(HAKONE)
        assert (await findings(fake))["doctor.mailbox_refused"]["chat"] == HAKONE
        assert not fake.mails


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"smtp_url": f"imap://u:{PASSWORD}@host"}, "KINENTAI_SMTP_URL must be"),
        ({"smtp_url": "smtp://host:port"}, "KINENTAI_SMTP_URL must be"),
        ({"smtp_url": "mail.example"}, "KINENTAI_SMTP_URL must be"),
        ({"mail_from": None}, "needs both"),
        ({"mail_from": "県庁"}, "KINENTAI_MAIL_FROM must be"),
        ({"host": ""}, "needs KINENTAI_PUBLIC_URL"),
    ],
)
async def test_a_wrong_setting_is_named_and_its_password_is_not(start, wrong, named):
    with pytest.raises(SetupError, match=named) as raised:
        await start(**wrong)
    assert PASSWORD not in str(raised.value)


def test_the_log_shows_no_password_and_no_link():
    secrets = Settings(smtp_url=f"smtp+starttls://bot:{PASSWORD}@host").secrets
    line = f"{PASSWORD} /answer/{'a' * 32} /app/enter?link={'b' * 32}"
    assert redact(line, secrets) == "**** /answer/**** /app/enter?link=****"
