"""Hears Slack over Socket Mode, signed HTTP, or both."""

import asyncio
import logging
from collections.abc import Callable
from typing import Any

from aiohttp import ClientSession, web
from slack_bolt.adapter.aiohttp import to_aiohttp_response, to_bolt_request
from slack_bolt.adapter.socket_mode.aiohttp import AsyncSocketModeHandler
from slack_sdk.errors import SlackApiError

from bot.delivery.courier import Courier
from bot.messages.message import say
from bot.operations.core import alerts
from bot.operator_words import words
from bot.store import channels
from handlers.commands.pipeline import Pipeline
from handlers.link import Link, Rejected
from handlers.replica import Replica
from handlers.slack.checkup import is_lost
from handlers.slack.commands import bolt_app
from handlers.slack.late_signatures import allow_for_clock
from handlers.slack.sender import BAD_CREDENTIALS, SLACK, SlackSender, error_code

log = logging.getLogger(__name__)

PATH = "/slack/events"
PING_SECONDS = 5.0
_CONNECT_SECONDS = 15
# Slack may count our own connection while it is being replaced, so one high count proves nothing.
_COUNTS_BEFORE_ALARM = 2


class SlackReceiver:
    polls = False

    def __init__(
        self,
        sender: SlackSender,
        pipeline: Pipeline,
        app_token: str | None,
        signing_secret: str | None,
        replica: Replica,
        courier: Courier | None = None,
        new_session: Callable[[], ClientSession] | None = None,
    ) -> None:
        self.link = Link("Slack", pipeline.desk.clock)
        self._sender, self._desk = sender, pipeline.desk
        self._replica, self._new_session = replica, new_session
        self._app_token, self._secret, self._times = app_token, signing_secret, pipeline.times
        self._app = bolt_app(sender, pipeline, self.link, signing_secret, courier)
        self._crowded_greetings = _COUNTS_BEFORE_ALARM - 1  # at start-up none can be our own
        self._identified = asyncio.Event()

    def routes(self) -> list[web.RouteDef]:
        return [web.post(PATH, self._on_request)] if self._secret is not None else []

    async def run(self) -> None:
        await asyncio.gather(self.link.keep(self._listen), self._check_membership())

    async def _on_request(self, request: web.Request) -> web.Response:
        try:
            signed = await to_bolt_request(request)
            if self._secret and (slack := self._times.get(SLACK)):
                await allow_for_clock(signed, self._secret, slack)
            response = await self._app.async_dispatch(signed)
        except (ValueError, LookupError, AttributeError, TypeError):
            raise web.HTTPBadRequest from None  # Bolt parses the body before it checks the signature
        if response.status == web.HTTPUnauthorized.status_code:
            self.link.refused("check KINENTAI_SLACK_SIGNING_SECRET and this machine's clock")
        return await to_aiohttp_response(response)

    async def _listen(self) -> None:
        setting = "KINENTAI_SLACK_BOT_TOKEN"
        try:
            await self._check_token()
            self._identified.set()
            if self._app_token:
                setting = "KINENTAI_SLACK_APP_TOKEN"
                await self._hold_socket()
        except SlackApiError as error:
            if (code := error_code(error)) in BAD_CREDENTIALS:
                raise Rejected(words("setting.slack_refuses", code=code, setting=setting)) from None
            raise ConnectionError(f"Slack answers {code or 'with an error'}") from None
        self.link.up()
        await asyncio.sleep(60)

    async def _check_token(self) -> None:
        """Only a refusal of the token keeps the socket closed: commands need nothing else from this call."""
        try:
            await self._sender.client.auth_test()
        except SlackApiError as error:
            if error_code(error) in BAD_CREDENTIALS or not self._app_token:
                raise

    async def _hold_socket(self) -> None:
        """The SDK reconnects by itself, but may retry one expired address for ever. Then it is replaced."""
        handler = AsyncSocketModeHandler(
            self._app, self._app_token, web_client=self._sender.client, ping_interval=PING_SECONDS
        )
        socket = handler.client
        socket.message_listeners.append(self._on_frame)
        try:
            if self._new_session:  # the SDK takes no session as an argument, and closes the one that it has
                await socket.aiohttp_client_session.close()
                socket.aiohttp_client_session, socket.proxy = self._new_session(), None
            socket.wss_uri = await socket.issue_new_wss_url()
            await asyncio.wait_for(socket.connect(), _CONNECT_SECONDS)  # type: ignore[no-untyped-call]
            misses = 0
            while misses < 3:
                misses = 0 if await socket.is_connected() else misses + 1
                if not misses:
                    self.link.up()
                await asyncio.sleep(PING_SECONDS / 5)
            raise ConnectionError("the Socket Mode connection is lost")
        finally:
            await socket.close()  # type: ignore[no-untyped-call]

    async def _on_frame(self, _client: object, frame: dict[str, Any], _raw: str | None) -> None:
        """Slack gives each command to any one connection, so a forgotten or dead one swallows some."""
        if frame.get("type") != "hello":
            return
        connections = frame.get("num_connections", 1)
        if connections > 1:
            await self._replica.renew()  # each replica has one, and another may just have started
        crowded = connections > 1 + self._replica.peers
        self._crowded_greetings = self._crowded_greetings + 1 if crowded else 0
        if crowded:
            log.warning("Slack counts %d connections for this app; is another copy running?", connections)
        if self._crowded_greetings == _COUNTS_BEFORE_ALARM:
            alarm = say("escalation.rival_connection", connections=connections)
            await self._desk.do(lambda work: alerts.alert(work, alarm))

    async def _check_membership(self) -> None:
        """Commands arrive even from a channel that the bot has left, so only an order would show it."""
        await self._identified.wait()
        bound = await self._desk.do(lambda work: channels.every(work.connection))
        lost = [
            c.organisation
            for c in bound
            if c.address.platform == SLACK and await self._is_lost(c.address.chat)
        ]
        if lost:
            log.error("the bot is not in the Slack channel of %s; invite it there", ", ".join(lost))
            await self._desk.do(lambda work: alerts.channels_lost(work, lost))

    async def _is_lost(self, chat: str) -> bool:
        try:
            return await is_lost(self._sender.client, chat)
        except Exception as error:
            code = error_code(error) if isinstance(error, SlackApiError) else type(error).__name__
            log.warning("cannot look at the Slack channel %s: %s", chat, code)
            return False
