"""Limits how often the pages are asked, and answers for them when the database cannot."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import TypeVar

from aiohttp import web
from sqlalchemy.exc import SQLAlchemyError

from bot.delivery.pacing import Pacer, Rate
from bot.operations.core.desk import Desk
from bot.operations.core.work import Work
from handlers.web.conversation import Posted
from handlers.web.pages import notice

T = TypeVar("T")
Handler = Callable[[web.Request], Awaitable[web.Response]]

REQUESTS_A_MINUTE = 240
"""For one link or session, and for the unknown ones of one client. Reads and posts are counted apart."""
UNKNOWN_A_MINUTE = 2400
"""For all unknown links and sessions together, so that they cannot crowd out the commands."""
_MOST_KNOWN = 100_000
_DATABASE_SECONDS = 8


class Guard:
    def __init__(self, desk: Desk, token_of: Callable[[web.Request], str]) -> None:
        self._desk, self._token_of = desk, token_of
        self._pacer = Pacer()
        self._known: set[str] = set()

    def around(self, handler: Handler) -> Handler:
        async def guarded(request: web.Request) -> web.Response:
            if not self._has_room(request):
                return self.refusal("too_fast", 429)
            try:
                return await handler(request)
            except (SQLAlchemyError, TimeoutError):
                return self.refusal("no_database", 503)

        return guarded

    def refusal(self, name: str, status: int) -> web.Response:
        response = notice(name, self._desk.plan, self._desk.policy.language, status)
        if status in (429, 503):
            response.headers["Retry-After"] = "10"
        return response

    async def do(self, job: Callable[[Work], T]) -> T:
        return await asyncio.wait_for(self._desk.do(job), _DATABASE_SECONDS)

    async def admit(self, request: web.Request, job: Callable[[Work, str], T | None]) -> T | None:
        """Run a job that looks the request's token up, and remember whether it was a valid one."""
        token = self._token_of(request)
        found = await self.do(lambda work: job(work, token)) if token else None
        if len(self._known) >= _MOST_KNOWN:
            self._known.clear()
        (self._known.discard if found is None else self._known.add)(token)
        return found

    def allows(self, request: web.Request, what: str, most: int) -> bool:
        """Count one of this client's `most` in a minute."""
        return self._pacer.take([Rate(f"{what} {_client(request)}", most, 60)], self._desk.clock())

    def _has_room(self, request: web.Request) -> bool:
        token = self._token_of(request)
        known = token in self._known
        rates = [Rate(f"{request.method} {token if known else _client(request)}", REQUESTS_A_MINUTE, 60)]
        rates += [] if known else [Rate("unknown", UNKNOWN_A_MINUTE, 60)]
        return self._pacer.take(rates, self._desk.clock())


def _client(request: web.Request) -> str:
    """Behind a reverse proxy, the last address that it forwards tells the clients apart."""
    return f"{request.remote} {request.headers.get('X-Forwarded-For', '').rpartition(',')[2].strip()[:45]}"


async def read_post(request: web.Request) -> Posted:
    if request.content_type != "application/x-www-form-urlencoded":
        raise web.HTTPUnsupportedMediaType
    try:
        return {name: str(value) for name, value in (await request.post()).items()}
    except (ValueError, LookupError):
        raise web.HTTPBadRequest from None
