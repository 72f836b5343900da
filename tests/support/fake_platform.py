"""What the fake Slack and Telegram servers share."""

import asyncio
from collections import defaultdict, deque
from datetime import timedelta

from aiohttp import web


class FakePlatform:
    def __init__(self, clock):
        self.clock = clock
        self.posted = defaultdict(list)
        """Chat to the texts that it shows."""
        self.payloads = []
        self.violations = []
        """Requests that broke a documented limit. They are refused, and tests expect none."""
        self.faults = defaultdict(deque)
        """Chat or method to what goes wrong the next times: a response, "drop" or "hang"."""
        self.released = asyncio.Event()
        self._arrivals = defaultdict(list)

    async def __aenter__(self):
        app = web.Application()
        app.add_routes(self.routes())
        self._runner = web.AppRunner(app, shutdown_timeout=0.1, handler_cancellation=True)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        return self

    async def __aexit__(self, *_):
        await self._runner.cleanup()

    def shows(self, chat, words):
        return [text for text in self.posted[str(chat)] if words in text]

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

    async def deliver(self, request, chat, payload, success):
        fault = self.faults[chat].popleft() if self.faults[chat] else None
        if isinstance(fault, web.Response):
            return fault
        if fault == "hang":
            await self.released.wait()
        self.posted[chat].append(payload["text"])
        self.payloads.append(payload)
        if fault == "drop":
            request.transport.abort()
        return web.json_response(success)
