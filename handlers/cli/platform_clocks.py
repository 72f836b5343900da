"""Asks the platforms for the time, which every HTTP server gives in its Date header."""

import asyncio
from collections.abc import Iterable
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from time import monotonic

from aiohttp import ClientError, ClientSession
from yarl import URL

from bot.steady_clock import SteadyClock
from handlers.commands.platform_time import PlatformTime

ASK_SECONDS = 2
_MEASURE_EVERY_SECONDS = 60


async def time_at(session: ClientSession, url: str) -> datetime | None:
    """Return the time at the URL's host. No credential is sent, and any status will do."""
    try:
        async with session.head(URL(url).origin()) as response:
            return parsedate_to_datetime(response.headers["Date"]).astimezone(UTC)
    except (ClientError, TimeoutError, KeyError, ValueError):
        return None


async def keep_measuring(times: Iterable[PlatformTime], clock: SteadyClock) -> None:
    """Measure once a minute, and again as soon as the host's clock has jumped."""
    while True:
        began = monotonic()
        await asyncio.gather(*(time.measure() for time in times))
        for _ in range(_MEASURE_EVERY_SECONDS):
            await asyncio.sleep(1)
            if clock.stepped_at > began:
                break
