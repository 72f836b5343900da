"""The HTTP port."""

from contextlib import AsyncExitStack
from dataclasses import replace

from aiohttp import web

from bot.errors import SetupError
from bot.operations.core.desk import Desk
from bot.operator_words import words

MAX_REQUEST_BYTES = 256 * 1024
ANY_HOST = ("0.0.0.0", "::", "")


async def listen(desk: Desk, host: str, port: int, routes: list[web.RouteDef], stack: AsyncExitStack) -> int:
    """Gives the port. With no public address set, links point here."""
    app = web.Application(client_max_size=MAX_REQUEST_BYTES)
    app.add_routes(routes)
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=5)
    await runner.setup()
    stack.push_async_callback(runner.cleanup)
    try:
        await web.TCPSite(runner, host, port).start()
    except OSError as error:
        raise SetupError(words("setting.port_taken", host=host, port=port, cause=error.strerror)) from None
    port = int(runner.addresses[0][1])
    if not desk.policy.public_url and host not in ANY_HOST:
        desk.policy = replace(desk.policy, public_url=f"http://{f'[{host}]' if ':' in host else host}:{port}")
    return port
