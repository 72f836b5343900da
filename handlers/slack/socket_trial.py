"""Tries the way to Slack's websocket host, which a proxy may block while it allows the Web API."""

import asyncio

from aiohttp import ClientError, ClientSession, WSServerHandshakeError
from yarl import URL

from handlers.findings import Finding, ok, unreachable, warn

_SECONDS = 10
_AS_FILTERS_REFUSE = (403, 407, 451)


async def try_socket(session: ClientSession, address: str, beside_bot: bool) -> Finding:
    """Slack gives each command to any one connection, so beside a running bot the ticket is left off."""
    url = URL(address)
    host = str(url.origin())
    try:
        async with (
            asyncio.timeout(_SECONDS),
            session.ws_connect(url.with_query(None) if beside_bot else url) as socket,
        ):
            if not beside_bot:
                await socket.receive_json()  # Slack's greeting, which shows that frames get through
    except (ClientError, OSError, TypeError, ValueError) as error:
        if not (beside_bot and isinstance(error, WSServerHandshakeError)):
            return unreachable("Slack WebSocket", host, error)
        if error.status in _AS_FILTERS_REFUSE or error.status >= 500:
            return warn("slack_socket_unsure", url=host, status=error.status)
    return ok("slack_socket_host" if beside_bot else "slack_socket")
