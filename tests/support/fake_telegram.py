"""Telegram's Bot API, as far as the bot uses it."""

import asyncio
import itertools
import json
from contextlib import suppress

from aiohttp import ClientSession, web

from tests.support.fake_platform import FakePlatform

TOKEN, WEBHOOK_SECRET = "123456789:fake-telegram-token-for-tests-only", "fake-webhook-secret"
BOT = {"id": 123456789, "is_bot": True, "first_name": "kinentai", "username": "kinentai_test_bot"}


def telegram_error(status, description, **parameters):
    body = {"ok": False, "error_code": status, "description": description}
    return web.json_response(body | ({"parameters": parameters} if parameters else {}), status=status)


def _result(value):
    return web.json_response({"ok": True, "result": value})


class FakeTelegram(FakePlatform):
    def __init__(self, clock):
        super().__init__(clock)
        self.pending = []
        """Updates that no offset has confirmed."""
        self.webhook = {}
        self.next_update_id = 1000
        self.polls = []
        self._message_ids = itertools.count(1)
        self._arrived = asyncio.Event()

    def routes(self):
        return [web.post("/bot{token}/{method}", self._api)]

    def settings(self, mode="polling"):
        webhook = {
            "telegram_webhook_url": f"{self.url}/telegram/webhook",
            "telegram_webhook_secret": WEBHOOK_SECRET,
        }
        return {
            "telegram_token": TOKEN,
            "telegram_api_url": self.url,
            **(webhook if mode == "webhook" else {}),
        }

    def message(self, user, chat, text, **fields):
        return {
            "message_id": next(self._message_ids),
            "date": int(self.clock().timestamp()),
            "chat": {"id": chat, "type": "private" if chat > 0 else "supergroup"},
            "from": {"id": user, "is_bot": False, "first_name": "当直"},
            "text": text,
            **fields,
        }

    def update(self, message, kind="message"):
        self.next_update_id += 1
        return {"update_id": self.next_update_id, kind: message}

    def push(self, message, kind="message"):
        self.pending.append(self.update(message, kind))
        self._arrived.set()

    def end_poll(self):
        """As if the long poll had timed out."""
        self._arrived.set()

    @staticmethod
    async def over_webhook(port, update, secret=WEBHOOK_SECRET):
        url, headers = (
            f"http://127.0.0.1:{port}/telegram/webhook",
            {"X-Telegram-Bot-Api-Secret-Token": secret},
        )
        async with ClientSession() as client, client.post(url, json=update, headers=headers) as answer:
            return answer.status

    async def _api(self, request):
        if request.match_info["token"] != TOKEN:
            return telegram_error(401, "Unauthorized")
        method, form = request.match_info["method"], dict(await request.post())
        if self.faults[method]:
            return self.faults[method].popleft()
        if form.get("drop_pending_updates") == "true":
            self.pending.clear()
        match method:
            case "getMe":
                return _result(BOT | {"can_read_all_group_messages": True})
            case "getUpdates":
                return await self._get_updates(form)
            case "sendMessage":
                return await self._send_message(request, form)
            case "setWebhook" | "deleteWebhook":
                self.webhook = form if method == "setWebhook" else {}
                return _result(True)
            case "getWebhookInfo":
                info = {"has_custom_certificate": False, "pending_update_count": len(self.pending)}
                return _result(info | {"url": self.webhook.get("url", "")})
        return telegram_error(404, "Not Found")

    async def _get_updates(self, form):
        if self.webhook:
            return telegram_error(409, "Conflict: can't use getUpdates method while webhook is active")
        if "message" not in json.loads(form.get("allowed_updates", "[]")):
            self.violations.append("allowed_updates left to an earlier call")
        self.polls.append(offset := int(form.get("offset", 0)))

        def unconfirmed():
            self.pending = [update for update in self.pending if update["update_id"] >= offset]
            return self.pending[:100]

        if not unconfirmed():
            self._arrived.clear()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._arrived.wait(), int(form["timeout"]))
        return _result(unconfirmed())

    async def _send_message(self, request, form):
        chat = form["chat_id"]
        if not 0 < len(form["text"].encode("utf-16-le")) // 2 <= 4096:
            self.violations.append("text length")
            return telegram_error(400, "Bad Request: message is too long")
        if not self.within_rates(("all", 30, 1), (chat, 1, 1), *([(chat, 20, 60)] if int(chat) < 0 else [])):
            return telegram_error(429, "Too Many Requests: retry after 3", retry_after=3)
        sent = self.message(BOT["id"], int(chat), form["text"])
        return await self.deliver(request, chat, form, {"ok": True, "result": sent})
