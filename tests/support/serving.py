"""Runs the real service against the fakes: in this process on a moved clock, or as `kinentai serve`."""

import asyncio
import os
import re
import sys
from contextlib import asynccontextmanager
from datetime import timedelta
from pathlib import Path

from aiohttp import ClientSession

from bot.store import channels, members, outbox
from bot.store.channels import Address, Channel
from bot.store.members import Account
from tests.support.marks import ROOT

KINENTAI = str(Path(sys.executable).with_name("kinentai"))
PATIENCE = 30
"""Seconds. It only ends a test that has failed."""

PREFECTURE, REPRESENTATIVE = "神奈川県", "横浜市消防局"
ON_SLACK = {PREFECTURE: "KEN", REPRESENTATIVE: "YOKOHAMA", "平塚市消防本部": "HIRATSUKA"}
ON_TELEGRAM = {"大磯町消防本部": 11, "二宮町消防本部": 12, "藤沢市消防局": 13}
ON_LINEWORKS = {"厚木市消防本部": "atsugi"}
"""An officer is U<key> in C<key> on Slack, n in -n on Telegram, user-<key> in room-<key> on LINE WORKS."""


def mailbox(key):
    return f"{key}@fire.example"


def staff(work, on_slack=ON_SLACK, on_telegram=ON_TELEGRAM, on_lineworks=None, on_web=None, on_mail=None):
    posts = [(name, "slack", f"T1:U{key}", f"C{key}") for name, key in on_slack.items()]
    posts += [(name, "telegram", str(key), str(-key)) for name, key in on_telegram.items()]
    posts += [(name, "lineworks", f"user-{key}", f"room-{key}") for name, key in (on_lineworks or {}).items()]
    posts += [(name, "web", str(key), name) for name, key in (on_web or {}).items()]
    for name, platform, account, chat in posts:
        member = members.enrol(work.connection, Account(platform, account), name, work.now)
        channels.bind(work.connection, Channel(Address(platform, chat), name, "ja"))
    for name, key in (on_mail or {}).items():
        channels.bind(work.connection, Channel(Address.of_mailbox(mailbox(key), name), name, "ja"), member.id)


async def eventually(condition, between=None):
    """Yield to the sockets until something is true."""
    async with asyncio.timeout(PATIENCE):
        while not condition():
            if between:
                await between()
            await asyncio.sleep(0.005)


class World:
    def __init__(self, service, clock, slack, telegram, lineworks, mail=None):
        self.service, self.clock, self.mail = service, clock, mail
        self.app = f"http://127.0.0.1:{service.port}/app/"
        self.slack, self.telegram, self.lineworks = slack, telegram, lineworks

    async def on_slack(self, who, text):
        return await self.to_slack(self.slack.payload(f"U{who}", f"C{who}", text))

    async def to_slack(self, payload):
        if self.slack.socket:
            return await self.slack.over_socket(payload)
        return await self.slack.over_http(self.service.port, payload)

    async def on_telegram(self, who, text, chat=None, **fields):
        message = self.telegram.message(who, chat or -who, text, **fields)
        await self.receive(message)
        return message

    async def receive(self, message, kind="message"):
        """Returns once the bot has confirmed the update."""
        if self.telegram.webhook:
            assert (
                await self.telegram.over_webhook(self.service.port, self.telegram.update(message, kind))
                == 200
            )
        else:
            self.telegram.push(message, kind)
            await eventually(lambda: not self.telegram.pending)

    async def invitation(self, name):
        """The command that joins it."""
        return "/" + re.search("join .*", (await self.on_slack("KEN", f"invite {name}"))["text"])[0]

    async def units(self):
        return int(re.search(r"出動可能 (\d+)隊", (await self.on_slack("KEN", "status"))["text"])[1])

    async def health(self, path="healthz"):
        url = f"http://127.0.0.1:{self.service.port}/{path}"
        async with ClientSession() as client, client.get(url) as answer:
            return answer.status, await (answer.text() if path == "metrics" else answer.json())

    async def waiting(self):
        return await self.service.desk.do(lambda work: outbox.waiting(work.connection))

    async def until(self, condition):
        """Move the clock a second at a time, though never while a message is in flight."""
        await eventually(condition, self.step)

    async def settle(self):
        """Until the outbox is empty."""
        async with asyncio.timeout(PATIENCE):
            await self.service.ticker.tick()
            while await self.waiting():
                await self.step()

    async def step(self):
        await self.service.ticker.tick()
        await asyncio.sleep(0.005)
        if not any(letter.claimed_until for letter in await self.waiting()):
            self.clock.advance(timedelta(seconds=1))


def environment(settings):
    return os.environ | {f"KINENTAI_{name.upper()}": str(value) for name, value in settings.items()}


@asynccontextmanager
async def serve_process(settings, log, command=(KINENTAI, "serve")):
    """Gives the process, with its HTTP port as `port`."""
    with log.open("wb") as output:
        env = environment(settings | {"port": 0}) | {"PYTHONPATH": str(ROOT)}
        process = await asyncio.create_subprocess_exec(*command, env=env, stdout=output, stderr=output)
    try:
        await eventually(
            lambda: process.returncode is not None or "serving" in log.read_text(encoding="utf-8")
        )
        assert process.returncode is None, log.read_text(encoding="utf-8")
        process.port = int(re.search(r"serving .*:(\d+)", log.read_text(encoding="utf-8"))[1])
        yield process
    finally:
        if process.returncode is None:
            process.terminate()
        await process.wait()
