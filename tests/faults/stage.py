"""Real `serve` processes, their database and the fake platforms, reached only from outside."""

import asyncio
import itertools
import sqlite3
import sys
from contextlib import AsyncExitStack, asynccontextmanager, closing
from datetime import timedelta

import psycopg
from aiohttp import ClientError, ClientSession
from yarl import URL

from bot.store.database import _WRITE_LOCK
from bot.store.members import Account
from handlers.cli.settings import Settings
from handlers.cli.wiring import open_desk
from tests.faults.launch import SharedClock
from tests.support.fake_mail import FakeMail, link_in
from tests.support.fake_slack import FakeSlack
from tests.support.fake_telegram import FakeTelegram
from tests.support.pages import Browser, signed_in
from tests.support.relay import Relay
from tests.support.serving import eventually, mailbox, serve_process, staff

ON_SLACK = {
    "神奈川県": "KEN",
    "藤沢市消防局": "FUJISAWA",
    "平塚市消防本部": "HIRATSUKA",
    "横須賀市消防局": "YOKOSUKA",
}
ON_TELEGRAM = {"大磯町消防本部": 11, "二宮町消防本部": 12, "鎌倉市消防本部": 13}
ON_MAIL = {"茅ヶ崎市消防本部": "chigasaki"}
PREFECTURE = "神奈川県"
PAGE_WAITS_SECONDS = 20
SLACK_WAITS_SECONDS = 3


class Broken(AssertionError):
    """A promise was not kept."""


class Stage:
    def __init__(self, folder, database, postgres, flags):
        self.folder, self.database, self.postgres = folder, database, postgres
        self.clock = SharedClock(folder / "clock")
        self.slack, self.telegram = FakeSlack(self.clock), FakeTelegram(self.clock)
        self.mail, self.browser = FakeMail(), None
        """The browser is the prefecture's."""
        self.replicas = []
        self.moving_clock = asyncio.Lock()
        """A step of the host's clock must not hide a move that stands for time passing."""
        self.stack = AsyncExitStack()
        self.relay = self.stack.enter_context(Relay(postgres.socket)) if postgres else None
        """The replicas reach PostgreSQL through it, while `database` leads straight there."""
        self._command = (sys.executable, "-m", "tests.faults.launch", str(folder / "clock"), *flags)
        self._logs = (folder / f"serve-{n}.log" for n in itertools.count())

    async def launch(self):
        platforms = self.slack.settings("socket") | self.slack.settings("http") | self.telegram.settings()
        database = self.relay.url(self.database) if self.relay else self.database
        settings = {"plan": "kanagawa", "db": database} | platforms | self.mail.settings()
        self.replicas.append(
            await self.stack.enter_async_context(serve_process(settings, next(self._logs), self._command))
        )

    async def kill(self, process):
        self.replicas.remove(process)
        process.kill()
        await process.wait()

    async def health(self):
        """Each replica's. Answering also makes it read its clock."""
        async with ClientSession() as client:
            answers = [await client.get(f"http://127.0.0.1:{each.port}/healthz") for each in self.replicas]
            return [await answer.json() for answer in answers]

    async def set_host_clock_wrong_by(self, span):
        async with self.moving_clock:
            await self.health()
            self.clock.set_host_wrong_by(span)
            await self.health()

    def execute(self, statement):
        with closing(
            psycopg.connect(self.database) if self.postgres else sqlite3.connect(self.database, 30)
        ) as db:
            db.execute(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})" if self.postgres else "BEGIN IMMEDIATE")
            db.execute(statement)
            db.commit()

    def channel(self, name):
        if name in ON_MAIL:
            return self.mail, mailbox(ON_MAIL[name])
        return (
            (self.slack, f"C{ON_SLACK[name]}")
            if name in ON_SLACK
            else (self.telegram, str(-ON_TELEGRAM[name]))
        )

    def posted(self, name, *words):
        fake, chat = self.channel(name)
        return [text for text in fake.posted[chat] if all(each in text for each in words)]

    def slack_payload(self, name, text):
        return self.slack.payload(f"U{ON_SLACK[name]}", f"C{ON_SLACK[name]}", text)

    async def to_slack(self, payload, way):
        """The reply's text, or None if Slack would have shown a failure. `way` picks a socket or a port."""
        ways = [*self.replicas, *(socket for socket in self.slack.sockets if not socket.closed)]
        if not ways:
            return None
        chosen = ways[way % len(ways)]
        try:
            async with asyncio.timeout(SLACK_WAITS_SECONDS):
                if chosen in self.replicas:
                    reply = await self.slack.over_http(chosen.port, payload)
                else:
                    reply = await self.slack.over_socket(payload, chosen)
        except (ClientError, ConnectionError, TimeoutError):
            return None
        return reply["text"] if isinstance(reply, dict) else None

    async def to_page(self, name, text, way):
        """Type on the latest mail's page, or in the prefecture's browser. Gives the reply, or None."""
        if not self.replicas:
            return None
        path = URL(link_in(self.posted(name)[-1])).path if name in ON_MAIL else "/app/"
        url = f"http://127.0.0.1:{self.replicas[way % len(self.replicas)].port}{path}"
        try:
            async with asyncio.timeout(PAGE_WAITS_SECONDS):
                if (page := await self.browser.open(url)).status != 200:
                    return None
                page = await self.browser.type(page, f"/{text}")
        except (ClientError, ConnectionError, TimeoutError):
            return None
        if page.status not in (200, 503):
            raise Broken(f"{text}: HTTP {page.status} {page.text}")
        return next((card.text for card in page.cards if card.kind in ("accepted", "refused", "reply")), None)

    async def until(self, lacking, seconds=60):
        """`lacking` says what is still awaited. The clock runs fast meanwhile, to shorten pauses."""
        try:
            async with asyncio.timeout(seconds):
                while lacking():
                    self.clock.advance(timedelta(seconds=0.25))
                    await asyncio.sleep(0.05)
        except TimeoutError:
            raise Broken(str(lacking())) from None


@asynccontextmanager
async def staged(folder, postgres=None, replicas=1, flags=()):
    stage = Stage(folder, postgres.new_database() if postgres else str(folder / "faults.db"), postgres, flags)
    with open_desk(Settings(plan="kanagawa", db=stage.database)) as desk, desk.work() as work:
        staff(work, ON_SLACK, ON_TELEGRAM, on_mail=ON_MAIL)
        stage.browser = Browser(signed_in(work, Account("slack", f"T1:U{ON_SLACK[PREFECTURE]}")))
    async with stage.slack, stage.telegram, stage.mail, stage.stack:
        for _ in range(replicas):
            await stage.launch()
        await eventually(lambda: len(stage.slack.sockets) == replicas and stage.telegram.polls)
        yield stage
