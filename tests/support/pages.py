"""A browser without JavaScript: it reads a page's cards and submits its forms."""

from dataclasses import dataclass, field
from html.parser import HTMLParser

from aiohttp import ClientSession, CookieJar
from yarl import URL

from bot.operations.access import sessions
from bot.store import members
from tests.support.fake_platform import Shown


@dataclass
class HtmlForm:
    action: URL
    values: dict = field(default_factory=dict)
    labels: dict = field(default_factory=dict)
    """Label to the name of its box."""

    def filled(self, entered):
        """Each key is how a label starts."""
        names = {
            key: next(name for label, name in self.labels.items() if label.startswith(key)) for key in entered
        }
        return HtmlForm(self.action, self.values | {names[key]: str(value) for key, value in entered.items()})


@dataclass
class Card(Shown):
    kind: str = ""
    link: URL | None = None


class Page(HTMLParser):
    def __init__(self, response, html):
        super().__init__()
        self.url, self.status, self.headers, self.html = response.url, response.status, response.headers, html
        self.text, self.cards, self.forms, self.buttons = "", [], [], {}
        """A button is its form, with the button's own value added."""
        self._card = self._button = self._closer = None
        self._label, self._in_code = "", False
        self.feed(html)

    def form_with(self, label):
        return next(form for form in self.forms if any(each.startswith(label) for each in form.labels))

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        self._in_code = tag in ("style", "script", "title")
        if tag == "article" or given.get("class") == "card summary":
            self._card = Card("", handle=given.get("data-number", ""), kind=given["class"].split()[1])
            self._closer = tag
            self.cards.append(self._card)
        elif tag == "form":
            self.forms.append(HtmlForm(self.url.join(URL(given["action"]))))
        elif tag in ("input", "textarea", "select"):
            self.forms[-1].values[given["name"]] = given.get("value", "")
            if given.get("type") != "hidden":
                self.forms[-1].labels[self._label] = given["name"]
        elif tag == "button":
            self._button = {given["name"]: given["value"]} if "name" in given else {}
        elif tag == "a" and self._card:
            self._card.link = self.url.join(URL(given["href"]))

    def handle_data(self, data):
        if self._in_code:
            return
        self.text, self._label = self.text + data, data.strip()
        if self._button is not None:
            self.buttons[data] = pressed = HtmlForm(
                self.forms[-1].action, self.forms[-1].values | self._button
            )
            if self._card:
                self._card.buttons[data] = pressed
            elif "filled" in self._button:
                self.forms[-1].values |= self._button
        elif self._card and data.strip():
            self._card.text += "\n" * bool(self._card.text) + data

    def handle_endtag(self, tag):
        self._in_code, self._button = False, None
        if tag == self._closer:
            self._card = self._closer = None


class Browser:
    def __init__(self, session_token=None):
        self.cookies = CookieJar(unsafe=True)
        if session_token:
            self.cookies.update_cookies({"kinentai": session_token})

    async def open(self, url, **headers):
        return await self._ask("GET", url, None, headers)

    async def submit(self, form, **headers):
        return await self._ask("POST", form.action, form.values, headers)

    async def type(self, page, text):
        (form,) = (form for form in page.forms if "text" in form.labels.values())
        return await self.submit(HtmlForm(form.action, form.values | {"text": text}))

    async def fetch(self, url):
        async with ClientSession(cookie_jar=self.cookies) as client, client.get(url) as response:
            return response.content_disposition.filename, await response.read()

    async def _ask(self, method, url, data, headers):
        async with ClientSession(cookie_jar=self.cookies) as client:
            response = await client.request(method, url, data=data, headers=headers)
            return Page(response, await response.text())


def signed_in(work, account):
    """Return the token of a new session for an enrolled account."""
    member = members.find(work.connection, account)
    sessions.page_of(work, member.organisation)
    return sessions.sign_in(work, member)
