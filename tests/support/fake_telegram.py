"""Telegram's Bot API, as far as the bot uses it."""

import asyncio
import itertools
import json
from contextlib import suppress
from datetime import timedelta

from aiohttp import ClientSession, web

from tests.support.fake_platform import FakePlatform, Shown, utf16_length

TOKEN, WEBHOOK_SECRET = "123456789:fake-telegram-token-for-tests-only", "fake-webhook-secret"
BOT = {"id": 123456789, "is_bot": True, "first_name": "kinentai", "username": "kinentai_test_bot"}
TAP_LIFE, MESSAGE_LIFE = timedelta(seconds=150), timedelta(hours=24)


def telegram_error(status, description, **parameters):
    body = {"ok": False, "error_code": status, "description": description}
    return web.json_response(body | ({"parameters": parameters} if parameters else {}), status=status)


def _result(value):
    return web.json_response({"ok": True, "result": value})


def _buttons(form):
    rows = json.loads(form.get("reply_markup", "{}")).get("inline_keyboard", [])
    # A keypad repeats its labels, so those after the first of a row are known by that one too.
    return {
        (f"{row[0]['text'].split()[0]} " if key["text"][0] in "+-" else "") + key["text"]: key[
            "callback_data"
        ]
        for row in rows
        for key in row
    }


class FakeTelegram(FakePlatform):
    def __init__(self, clock):
        super().__init__(clock)
        self.pending = []
        """Updates that no offset has confirmed."""
        self.webhook = {}
        self.next_update_id = 1000
        self.polls = []
        self.polling = 0
        """How many long polls are open."""
        self.privacy_mode = False
        self.pop_ups = []
        """The answers to taps."""
        self._message_ids = itertools.count(1)
        self._kept_until = {}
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

    def tap(self, user, chat, data):
        under = self.message(BOT["id"], chat, "…")
        sender = {"id": user, "is_bot": False, "first_name": "当直"}
        return {
            "id": f"q{under['message_id']}",
            "from": sender,
            "chat_instance": "1",
            "message": under,
            "data": data,
        }

    def update(self, message, kind="message"):
        self.next_update_id += 1
        return {"update_id": self.next_update_id, kind: message}

    def push(self, message, kind="message"):
        self.pending.append(update := self.update(message, kind))
        life = TAP_LIFE if kind == "callback_query" else MESSAGE_LIFE
        self._kept_until[update["update_id"]] = self.clock() + life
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
                return _result(BOT | {"can_read_all_group_messages": not self.privacy_mode})
            case "getChatMember":
                return _result({"user": BOT, "status": "left" if form["chat_id"] in self.left else "member"})
            case "answerCallbackQuery":
                self.keeps(pop_up_length=utf16_length(form.get("text", "")) <= 200)
                self.pop_ups.append(form.get("text", ""))
                return _result(True)
            case "editMessageText":
                return self._refusal(form) or self._edit_message(form)
            case "getUpdates":
                return await self._get_updates(form)
            case "sendMessage":
                return self._refusal(form) or await self._send_message(request, form)
            case "sendDocument":
                if not self.keeps(caption_length=utf16_length(form["caption"]) <= 1024):
                    return telegram_error(400, "Bad Request: message caption is too long")
                form["text"] = form["caption"]
                return self._refusal(form) or await self._send_message(request, form)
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
        if not {"message", "edited_message", "callback_query"} <= set(
            json.loads(form.get("allowed_updates", "[]"))
        ):
            self.violations.append("allowed_updates left to an earlier call")
        self.polls.append(offset := int(form.get("offset", 0)))
        now = self.clock()
        self.pending = [each for each in self.pending if now <= self._kept_until.get(each["update_id"], now)]

        def unconfirmed():
            self.pending = [update for update in self.pending if update["update_id"] >= offset]
            return self.pending[:100]

        if not unconfirmed():
            self._arrived.clear()
            self.polling += 1
            try:
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._arrived.wait(), int(form["timeout"]))
            finally:
                self.polling -= 1
        return _result(unconfirmed())

    def _refusal(self, form):
        """Edits are taken to count against the same limits as messages."""
        chat = form["chat_id"]
        if chat in self.left:
            return telegram_error(403, "Forbidden: bot was kicked from the supergroup chat")
        if not self.keeps(
            text_length=0 < utf16_length(form["text"]) <= 4096,
            callback_data=all(0 < len(data.encode()) <= 64 for data in _buttons(form).values()),
        ):
            return telegram_error(400, "Bad Request: message is too long")
        if not self.within_rates(("all", 30, 1), (chat, 1, 1), *([(chat, 20, 60)] if int(chat) < 0 else [])):
            return telegram_error(429, "Too Many Requests: retry after 3", retry_after=3)
        return None

    async def _send_message(self, request, form):
        sent = self.message(BOT["id"], int(form["chat_id"]), form["text"])
        shown = Shown(form["text"], _buttons(form), str(sent["message_id"]))
        if document := form.get("document"):
            shown.file = document.filename, document.file.read()
        return await self.deliver(request, form["chat_id"], form, shown, _result(sent))

    def _edit_message(self, form):
        if (shown := self.find(form["chat_id"], form["message_id"])) is None:
            return telegram_error(400, "Bad Request: message to edit not found")
        if (shown.text, shown.buttons) == (form["text"], _buttons(form)):
            return telegram_error(400, "Bad Request: message is not modified")
        shown.text, shown.buttons, shown.edits = form["text"], _buttons(form), shown.edits + 1
        return _result(self.message(BOT["id"], int(form["chat_id"]), form["text"]))
