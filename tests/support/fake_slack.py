"""Slack's Web API and Socket Mode, as far as the bot uses them."""

import asyncio
import hashlib
import hmac
import itertools
import json
import time
from urllib.parse import urlencode

from aiohttp import ClientSession, WSMsgType, web

from tests.support.fake_platform import FakePlatform

BOT_TOKEN, APP_TOKEN, SIGNING_SECRET = "xoxb-fake-bot-token", "xapp-fake-app-token", "fake-signing-secret"


def slack_error(code, status=200, **headers):
    return web.json_response({"ok": False, "error": code}, status=status, headers=headers)


def signed(body, secret=SIGNING_SECRET, age=0):
    timestamp = str(int(time.time()) - age)
    digest = hmac.new(secret.encode(), f"v0:{timestamp}:{body}".encode(), hashlib.sha256).hexdigest()
    return {
        "Content-Type": "application/x-www-form-urlencoded",
        "X-Slack-Request-Timestamp": timestamp,
        "X-Slack-Signature": f"v0={digest}",
    }


class FakeSlack(FakePlatform):
    def __init__(self, clock):
        super().__init__(clock)
        self.socket = None
        self.connections_made = 0
        self.other_connections = 0
        self.answers_pings = True
        self.left = set()
        """Channels that the bot is not in."""
        self._ids = itertools.count(1)
        self._acks = {}

    def routes(self):
        return [web.route("*", "/api/{method}", self._api), web.get("/socket", self._socket)]

    def settings(self, mode="socket"):
        way_in = (
            {"slack_app_token": APP_TOKEN} if mode == "socket" else {"slack_signing_secret": SIGNING_SECRET}
        )
        return {"slack_bot_token": BOT_TOKEN, "slack_api_url": f"{self.url}/api/", **way_in}

    def payload(self, user, channel, text):
        return {
            "command": "/kinentai",
            "text": text,
            "team_id": "T1",
            "api_app_id": "A1",
            "user_id": user,
            "user_name": "duty",
            "channel_id": channel,
            "trigger_id": f"trigger.{next(self._ids)}",
            "response_url": f"{self.url}/response",
        }

    async def over_socket(self, payload):
        """Gives the acknowledgement's payload."""
        envelope = f"envelope-{next(self._ids)}"
        self._acks[envelope] = asyncio.get_running_loop().create_future()
        frame = {"type": "slash_commands", "envelope_id": envelope, "accepts_response_payload": True}
        await self.socket.send_json(frame | {"payload": payload})
        return await asyncio.wait_for(self._acks[envelope], 30)

    @staticmethod
    async def over_http(port, payload, **signing):
        body = urlencode(payload)
        url = f"http://127.0.0.1:{port}/slack/events"
        async with (
            ClientSession() as client,
            client.post(url, data=body, headers=signed(body, **signing)) as answer,
        ):
            return await answer.json() if answer.status == 200 else answer.status

    async def _api(self, request):
        method = request.match_info["method"]
        token = APP_TOKEN if method == "apps.connections.open" else BOT_TOKEN
        if request.headers.get("Authorization") != f"Bearer {token}":
            return slack_error("invalid_auth")
        if self.faults[method]:
            return self.faults[method].popleft()
        if method == "chat.postMessage":
            return await self._post_message(request)
        answers = {
            "auth.test": {"team_id": "T1", "user_id": "UBOT", "bot_id": "B1"},
            "apps.connections.open": {"url": f"{self.url.replace('http', 'ws')}/socket?ticket=fake-ticket"},
            "conversations.info": {"channel": {"is_member": request.query.get("channel") not in self.left}},
        }
        return web.json_response({"ok": True, **answers[method]})

    async def _post_message(self, request):
        payload = await request.json()
        channel = payload["channel"]
        if channel in self.left:
            return slack_error("not_in_channel")
        if not 0 < len(payload["text"]) <= 40_000:
            self.violations.append("text length")
            return slack_error("msg_too_long")
        if not self.within_rates((channel, 1, 1)):
            return slack_error("ratelimited", 429, **{"Retry-After": "1"})
        return await self.deliver(request, channel, payload, {"ok": True, "channel": channel, "ts": "1.0"})

    async def _socket(self, request):
        socket = web.WebSocketResponse(autoping=False)
        await socket.prepare(request)
        await socket.send_json({"type": "hello", "num_connections": 1 + self.other_connections})
        self.socket, self.answers_pings = socket, True
        self.connections_made += 1
        async for frame in socket:
            if frame.type == WSMsgType.PING and self.answers_pings:
                await socket.pong(frame.data)
            elif frame.type == WSMsgType.TEXT:
                ack = json.loads(frame.data)
                if not (waiting := self._acks[ack["envelope_id"]]).done():
                    waiting.set_result(ack.get("payload"))
        return socket
