"""What the fake chat servers share."""

import asyncio
from collections import defaultdict, deque
from dataclasses import dataclass, field
from datetime import UTC, timedelta
from email.utils import format_datetime

from aiohttp import web


@dataclass
class Shown:
    """A message as an officer sees it now."""

    text: str
    buttons: dict = field(default_factory=dict)
    """Label to what a tap sends."""
    handle: str = ""
    edits: int = 0
    file: tuple | None = None
    """Its name and bytes."""


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


def gateway_page(status=403):
    return web.Response(status=status, text="<html><h1>Access denied</h1></html>", content_type="text/html")


class FakePlatform:
    tls = None
    """A server's SSLContext, to be set before it is entered."""

    def __init__(self, clock):
        self.clock = clock
        self.posted = defaultdict(list)
        """Chat to the texts that were posted as new messages, and so notified someone."""
        self.screens = defaultdict(list)
        """Chat to all that it shows, after any edits."""
        self.left = set()
        """Chats that the bot is not in."""
        self.payloads = []
        self.violations = []
        """Requests that broke a documented limit. They are refused, and tests expect none."""
        self.faults = defaultdict(deque)
        """Chat or method to what goes wrong the next times: a response, "drop" or "hang"."""
        self.uploads = {}
        self.callers = set()
        """Each path that was asked for, with the address that the request came from."""
        self.released = asyncio.Event()
        self._arrivals = defaultdict(list)

    async def __aenter__(self):
        @web.middleware
        async def note_caller(request, handler):
            self.callers.add((request.path, request.remote))
            return await handler(request)

        app = web.Application(client_max_size=50_000_000, middlewares=[note_caller])
        app.add_routes(self.routes())
        app.on_response_prepare.append(self._date)
        self._runner = web.AppRunner(app, shutdown_timeout=0.1, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0, ssl_context=self.tls).start()
        self.url = f"{'https' if self.tls else 'http'}://127.0.0.1:{self._runner.addresses[0][1]}"
        return self

    async def __aexit__(self, *_):
        await self._runner.cleanup()

    async def _date(self, _request, response):
        response.headers["Date"] = format_datetime(self.clock().astimezone(UTC), usegmt=True)

    def shows(self, chat, words):
        return [text for text in self.posted[str(chat)] if words in text]

    def find(self, chat, handle):
        return next((shown for shown in self.screens[chat] if shown.handle == handle), None)

    def keeps(self, **limits):
        """Each limit is named, and is true if the request keeps it."""
        self.violations += [name for name, kept in limits.items() if not kept]
        return all(limits.values())

    def within_rates(self, *limits):
        """Each limit is (scope, count, seconds)."""
        now = self.clock()
        for scope, count, seconds in limits:
            if sum(now - at < timedelta(seconds=seconds) for at in self._arrivals[scope]) >= count:
                self.violations.append(f"{scope}: more than {count} in {seconds} s")
                return False
        for scope in {scope for scope, _, _ in limits}:
            self._arrivals[scope].append(now)
        return True

    async def fault(self, method):
        """Return the response that replaces this call's own, if any, after hanging if it is to hang."""
        fault = self.faults[method].popleft() if self.faults[method] else None
        if fault == "hang":
            await self.released.wait()
        return fault if isinstance(fault, web.Response) else None

    async def deliver(self, request, chat, payload, shown, success):
        fault = self.faults[chat].popleft() if self.faults[chat] else None
        if isinstance(fault, web.Response):
            return fault
        if fault == "hang":
            await self.released.wait()
        self.posted[chat].append(shown.text)
        self.screens[chat].append(shown)
        self.payloads.append(payload)
        if fault == "drop":
            request.transport.abort()
        return success
