"""Hears LINE WORKS through its signed callback, which is never sent a second time."""

import asyncio
import base64
import hmac
import logging
from functools import partial
from hashlib import sha256

from aiohttp import web
from pydantic import AwareDatetime, BaseModel, Field, ValidationError

from bot.delivery.courier import Courier
from bot.messages.render import spell_commands
from bot.operator_words import words
from bot.store.members import Account
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.talk import has_slash, shared_location
from handlers.display_names import DisplayNames
from handlers.lineworks.client import Client, TokenRefused
from handlers.lineworks.people import NAME_SCOPE, ask_name
from handlers.lineworks.sender import LINEWORKS, address_of
from handlers.link import Link, Rejected

log = logging.getLogger(__name__)

PATH = "/lineworks/callback"
_CHECK_SECONDS = 60


class _Source(BaseModel):
    user: str = Field("", alias="userId")
    channel: str | None = Field(None, alias="channelId")


class _Content(BaseModel):
    text: str = ""
    postback: str | None = None
    latitude: float | None = None
    longitude: float | None = None


class _Event(BaseModel):
    type: str
    source: _Source
    issued_at: AwareDatetime = Field(alias="issuedTime")
    content: _Content = _Content()


class LineWorksReceiver:
    polls = False

    def __init__(self, client: Client, bot_secret: str, pipeline: Pipeline, courier: Courier) -> None:
        self.link = Link("LINE WORKS", pipeline.desk.clock)
        self._client, self._secret = client, bot_secret.encode()
        self._pipeline, self._courier = pipeline, courier
        self._names = DisplayNames(partial(ask_name, client.for_users(NAME_SCOPE)), pipeline.desk.clock)

    def routes(self) -> list[web.RouteDef]:
        return [web.post(PATH, self._on_request)]

    async def run(self) -> None:
        await self.link.keep(self._watch)

    async def _watch(self) -> None:
        """There is no connection to hold. This keeps the token fresh, and sees the callback switched off."""
        try:
            bot = await self._client.call("GET")
        except TokenRefused as error:
            raise Rejected(words("setting.lineworks_refuses", cause=error)) from None
        if not bot.get("enableCallback"):
            raise ConnectionError("the bot's callback is switched off in the Developer Console")
        self.link.up()
        await asyncio.sleep(_CHECK_SECONDS)

    async def _on_request(self, request: web.Request) -> web.Response:
        body = await request.read()
        if not self._is_signed(request, body):
            self.link.refused("check KINENTAI_LINEWORKS_BOT_SECRET and KINENTAI_LINEWORKS_BOT_ID")
            raise web.HTTPUnauthorized
        self.link.heard()
        try:
            incoming = _incoming(_Event.model_validate_json(body), body, self._names)
        except ValidationError:
            log.warning("a callback cannot be read and is passed over")
            raise web.HTTPBadRequest from None
        reply = incoming and await self._pipeline.handle_once(incoming)
        if reply and not reply.posted:
            self._courier.send_unrecorded(reply.channel, spell_commands(reply.text))
        return web.Response()

    def _is_signed(self, request: web.Request, body: bytes) -> bool:
        given = request.headers.get("X-WORKS-Signature", "")
        expected = base64.b64encode(hmac.digest(self._secret, body, "sha256")).decode()
        ours = request.headers.get("X-WORKS-BotId") == self._client.bot_id
        return ours and given.isascii() and hmac.compare_digest(given, expected)


def _incoming(event: _Event, body: bytes, names: DisplayNames) -> Incoming | None:
    source, text, tap = event.source, event.content.text.strip(), event.content.postback or None
    lat, lon = event.content.latitude, event.content.longitude
    located = shared_location(lat, lon) if lat is not None and lon is not None else ""
    text = located or text
    if event.type != "message" or not source.user or not (text or tap):
        return None
    return Incoming(
        account=Account(LINEWORKS, source.user, chat=address_of(None, source.user).chat),
        address=address_of(source.channel, source.user),
        text="" if tap else text,  # a tap's text is only its label
        key=f"{LINEWORKS}:{sha256(body).hexdigest()}",  # there is no id, and this stops a replay too
        sent_at=event.issued_at,
        private=not source.channel,
        overheard=bool(located) or (bool(source.channel) and not (tap or has_slash(text))),
        tap=tap,
        find_name=partial(names.find, source.user),
    )
