"""Hears Telegram by polling or by webhook.

The library's own updater confirms an update before handling it, so a crash would lose it. These do not.
"""

import asyncio
import hmac
import logging
from dataclasses import dataclass
from datetime import timedelta

from aiohttp import web
from telegram import Bot
from telegram.error import Conflict, InvalidToken

from bot.delivery.courier import Courier
from bot.operator_words import words
from handlers.commands.pipeline import Pipeline
from handlers.link import Link, Rejected
from handlers.telegram.updates import UpdateHandler

log = logging.getLogger(__name__)

PATH = "/telegram/webhook"
_UPDATES = ["message", "edited_message", "callback_query"]
_POLL_SECONDS = 25
_WEBHOOK_CHECK_SECONDS = 30
# Two pollers win by turns, so one good poll after a conflict proves nothing.
_CONTESTED = timedelta(seconds=30)
_TAPS_KEPT = timedelta(seconds=150)  # typed messages are kept for a day


@dataclass(frozen=True)
class Webhook:
    url: str
    secret: str


class TelegramReceiver:
    def __init__(self, bot: Bot, pipeline: Pipeline, courier: Courier, webhook: Webhook | None) -> None:
        self.link = Link("Telegram", pipeline.desk.clock, keeps_input=_TAPS_KEPT)
        self.polls = webhook is None
        self._bot, self._webhook = bot, webhook
        self._updates = UpdateHandler(bot, pipeline, courier)
        self._identified = False
        self._contested_until = self.link.clock()

    def routes(self) -> list[web.RouteDef]:
        return [web.post(PATH, self._on_request)] if self._webhook else []

    async def run(self) -> None:
        await self.link.keep(self._listen)

    async def _listen(self) -> None:
        try:
            await self._identify()
            await (self._watch_webhook(self._webhook) if self._webhook else self._poll())
        except InvalidToken:
            raise Rejected(words("setting.telegram_refuses")) from None
        except Conflict:
            self._contested_until = self.link.clock() + _CONTESTED
            raise ConnectionError(
                "another process is polling with this token, or has set a webhook"
            ) from None

    async def _identify(self) -> None:
        me = await self._bot.get_me()
        if not self._identified and not me.can_read_all_group_messages:
            log.warning(
                "privacy mode is on, so commands typed in groups may not arrive: @BotFather, /setprivacy"
            )
        self._identified = self.link.accepted = True

    async def _poll(self) -> None:
        await self._bot.delete_webhook(drop_pending_updates=False)
        offset, wait = None, 0
        while True:
            # Raw, because one update that the library cannot parse would fail its whole batch for ever.
            query = {"offset": offset, "timeout": wait, "allowed_updates": _UPDATES}
            batch = await self._bot.do_api_request("getUpdates", query, read_timeout=wait + 10)
            for raw in batch:
                self.link.heard()
                await self._updates.handle(raw)
            if not timedelta() < self._contested_until - self.link.clock() <= _CONTESTED:
                self.link.up()
            # No offset is kept past its confirmation: after a quiet week the next id may be lower.
            offset, wait = batch[-1]["update_id"] + 1 if batch else None, _POLL_SECONDS

    async def _watch_webhook(self, webhook: Webhook) -> None:
        await self._bot.set_webhook(webhook.url, secret_token=webhook.secret, allowed_updates=_UPDATES)
        seen_error = (await self._bot.get_webhook_info()).last_error_date
        self.link.up()
        while True:
            await asyncio.sleep(_WEBHOOK_CHECK_SECONDS)
            info = await self._bot.get_webhook_info()
            if info.url != webhook.url:
                raise ConnectionError("the webhook was changed by another process")
            if info.pending_update_count and (self.link.problem or info.last_error_date != seen_error):
                self.link.down(f"Telegram cannot reach the webhook: {info.last_error_message}")
            else:
                self.link.up()
            seen_error = info.last_error_date

    async def _on_request(self, request: web.Request) -> web.Response:
        assert self._webhook is not None
        given = request.headers.get("X-Telegram-Bot-Api-Secret-Token", "")
        if not (given.isascii() and hmac.compare_digest(given, self._webhook.secret)):
            self.link.refused("check KINENTAI_TELEGRAM_WEBHOOK_SECRET")
            raise web.HTTPForbidden
        if not self._identified:
            raise web.HTTPServiceUnavailable  # Telegram tries again
        try:
            raw = await request.json()
        except ValueError:
            raw = None
        if not isinstance(raw, dict):
            raise web.HTTPBadRequest
        self.link.heard()
        await self._updates.handle(raw)
        return web.Response()
