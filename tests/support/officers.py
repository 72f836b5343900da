"""A duty officer on each platform, who types, taps and reads in the same words on all of them."""

from functools import partial
from secrets import token_hex

from bot.store.members import Account
from tests.support.fake_mail import link_in
from tests.support.fake_telegram import BOT
from tests.support.pages import Browser, Card, HtmlForm, signed_in
from tests.support.serving import eventually, mailbox


class Officer:
    def __init__(self, world, fake, user, chat):
        self.world, self.fake, self.user, self.chat = world, fake, user, chat

    @property
    def screen(self):
        return self.fake.screens[str(self.chat)]

    def in_private(self):
        """The same person, in their one-to-one chat with the bot."""
        return type(self)(self.world, self.fake, self.user, self.user)

    def seen(self, words):
        return [shown for shown in self.screen if words in shown.text]

    async def sees(self, words, times=1):
        await self._until(lambda: len(self.seen(words)) >= times)
        return self.seen(words)[-1]

    async def taps(self, label, on=None):
        """On the latest message that has such a button."""

        def offered():
            messages = [on] if on else self.screen
            return [
                (text, b) for shown in messages for text, b in shown.buttons.items() if text.startswith(label)
            ]

        await self._until(offered)
        await self._press(*offered()[-1])

    async def _until(self, condition):
        await self.world.until(condition)


class SlackOfficer(Officer):
    async def types(self, text):
        self.fake.show(self.chat, await self.world.to_slack(self.fake.payload(self.user, self.chat, text)))

    async def says(self, text):
        await self.world.to_slack(self.fake.message(self.user, self.chat, text.replace("@bot", "<@UBOT>")))

    async def enters(self, units):
        await self.submits(await self.form(), {f"{kind}（隊）": str(n) for kind, n in units.items()})

    async def form(self):
        await eventually(lambda: any("submit" in view for view in self.fake.views.values()))
        return self.fake.views.popitem()[1]

    async def submits(self, view, entered):
        return await self.world.to_slack(self.fake.submission(self.user, view, entered))

    async def _press(self, _label, button):
        await self.world.to_slack(self.fake.tap(self.user, self.chat, button))


class KeypadOfficer(Officer):
    async def enters(self, units):
        for kind, number in units.items():
            for _ in range(number):
                await self.taps(self.one_more.format(kind))
        await self.taps("送信")


class TelegramOfficer(KeypadOfficer):
    one_more = "{} +1"

    async def types(self, text):
        return await self.world.on_telegram(self.user, f"/{text}", self.chat)

    async def says(self, text):
        await self.world.on_telegram(self.user, text.replace("@bot", f"@{BOT['username']}"), self.chat)

    async def shares_location(self, lat, lon):
        message = self.fake.message(self.user, self.chat, "", location={"latitude": lat, "longitude": lon})
        del message["text"]
        await self.world.receive(message)

    async def edits(self, message, text):
        edited = {"text": f"/{text}", "edit_date": int(self.world.clock().timestamp())}
        await self.world.receive(message | edited, "edited_message")

    async def _press(self, _label, data):
        await self.world.receive(self.fake.tap(self.user, self.chat, data), "callback_query")


class LineWorksOfficer(KeypadOfficer):
    one_more = "{}＋1"

    @property
    def _room(self):
        return None if self.chat == self.user else self.chat

    async def types(self, text):
        await self._send(self.fake.event(self.user, self._room, f"/{text}"))

    async def says(self, text):
        await self._send(self.fake.event(self.user, self._room, text.replace("@bot", "@kinentai")))

    async def shares_location(self, lat, lon):
        content = {"type": "location", "address": "静岡県駿東郡小山町", "latitude": lat, "longitude": lon}
        await self._send(self.fake.event(self.user, self._room, "") | {"content": content})

    async def _press(self, label, postback):
        await self._send(self.fake.event(self.user, self._room, label, postback=postback))

    async def _send(self, event):
        assert await self.fake.call_back(self.world.service.port, event) == 200


class PageOfficer(Officer):
    """`screen` has all that its pages have shown, oldest first."""

    screen = None

    def __init__(self, world, key):
        self.world, self.user, self.browser = world, key, Browser()
        self.screen, self.page = [], None

    async def types(self, text):
        await self.says(f"/{text}")

    async def says(self, text):
        await self._until(lambda: self.page)
        await self._shown(await self.browser.type(await self._fresh_page(), text.replace("@bot", "")))

    async def enters(self, units):
        await self._shown(await self.browser.submit(self.page.form_with("消火").filled(units)))

    async def _press(self, _label, form):
        # As on a page that has just been opened, where a second tap is no duplicate of the first.
        await self._shown(
            await self.browser.submit(HtmlForm(form.action, form.values | {"once": token_hex()}))
        )

    async def _shown(self, page):
        self.page = page
        self.screen += [card for card in page.cards if card.kind in ("accepted", "refused")]
        await self._look()

    async def _until(self, condition):
        async def between():
            await self.world.step()
            await self._look()

        await eventually(condition, between)


class WebOfficer(PageOfficer):
    async def _fresh_page(self):
        if not self.page:
            self.browser = Browser(
                await self.world.service.desk.do(partial(signed_in, account=self._account))
            )
        return await self.browser.open(self.world.app)

    @property
    def _account(self):
        return Account("web", str(self.user))

    async def _look(self):
        page = await self._fresh_page()
        self.page = self.page or page
        known = {card.handle for card in self.screen}
        self.screen = [card for card in self.screen if card.kind != "summary"]
        for card in reversed(
            [card for card in page.cards if card.kind == "summary" or card.handle not in known]
        ):
            card.file = card.link and card.link.name == "file" and await self.browser.fetch(card.link)
            self.screen.append(card)


class MailOfficer(PageOfficer):
    """Opens the link of each mail as it comes."""

    _read = 0

    async def taps(self, label, on=None):
        if label == "隊数を入力":  # the form is on the page already
            self.page = await self.browser.open((await self.sees("【出動準備】")).link)
        else:
            await super().taps(label, on)

    async def _fresh_page(self):
        return await self.browser.open(link_in(self.world.mail.posted[mailbox(self.user)][-1]))

    async def _look(self):
        for text in self.world.mail.posted[mailbox(self.user)][self._read :]:
            self._read += 1
            page = await self.browser.open(link_in(text))
            self.page = self.page or page
            self.screen.append(Card(text, page.cards[0].buttons, link=page.url))


def officer(world, platform, key):
    """`key` is as in `serving.staff`."""
    if platform in ("web", "mail"):
        return (WebOfficer if platform == "web" else MailOfficer)(world, key)
    if platform == "slack":
        return SlackOfficer(world, world.slack, f"U{key}", f"C{key}")
    if platform == "telegram":
        return TelegramOfficer(world, world.telegram, key, -key)
    return LineWorksOfficer(world, world.lineworks, f"user-{key}", f"room-{key}")
