"""Tells an outside monitor, and systemd, that the bot is alive. Each notices when the telling stops."""

import asyncio
import logging
import os
import socket
from contextlib import suppress

from aiohttp import ClientError, ClientSession

from handlers.cli.health import Health

log = logging.getLogger(__name__)

HEARTBEAT_SECONDS = 60
_RETRY_SECONDS = 2
_WATCHDOG_SECONDS = 10


async def heartbeat(health: Health, session: ClientSession, url: str) -> None:
    """Fetch the URL once a minute while /healthz would say 200, and as soon as it does again."""
    while True:
        if healthy := await health.is_ok():
            try:
                async with session.get(url) as response:
                    if not response.ok:
                        log.warning("the heartbeat was answered with HTTP %d", response.status)
            except (ClientError, TimeoutError, ValueError) as error:
                log.warning(
                    "the heartbeat could not be sent (%s)", type(error).__name__
                )  # its URL is a secret
        await asyncio.sleep(HEARTBEAT_SECONDS if healthy else min(_RETRY_SECONDS, HEARTBEAT_SECONDS))


async def feed_watchdog(health: Health) -> None:
    """Feed systemd's watchdog unless a loop has hung. A restart would not mend a platform or the database."""
    allowed = os.environ.get("WATCHDOG_USEC", "")
    pause = (
        min(_WATCHDOG_SECONDS, int(allowed) / 3e6)
        if allowed.isdecimal() and int(allowed)
        else _WATCHDOG_SECONDS
    )
    _tell_systemd("READY=1")
    while True:
        if not any(loop.hung for loop in health.loops.values()):
            _tell_systemd("WATCHDOG=1")
        await asyncio.sleep(pause)


def _tell_systemd(state: str) -> None:
    if path := os.environ.get("NOTIFY_SOCKET"):
        with suppress(OSError), socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as notice:
            notice.setblocking(False)
            notice.sendto(state.encode(), "\0" + path[1:] if path.startswith("@") else path)
