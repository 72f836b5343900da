"""Small calls that need not hold up the next command, and whose failure loses nothing."""

import asyncio
import logging
from collections.abc import Awaitable

log = logging.getLogger(__name__)


class Errands:
    def __init__(self) -> None:
        self._running: set[asyncio.Task[None]] = set()

    def start(self, what: str, call: Awaitable[object]) -> None:
        task = asyncio.create_task(_run(what, call))
        self._running.add(task)
        task.add_done_callback(self._running.discard)


async def _run(what: str, call: Awaitable[object]) -> None:
    try:
        await call
    except Exception as error:
        log.warning("%s failed (%s)", what, type(error).__name__)
