"""Slack's Web API and Socket Mode, as far as the bot uses them."""

import asyncio
import hashlib
import hmac
import itertools
import json
import time
from collections import Counter
from datetime import timedelta
from urllib.parse import urlencode

from aiohttp import ClientSession, WSMsgType, web

from tests.support.fake_platform import FakePlatform, Shown
from tests.support.marks import ROOT

BOT_TOKEN, APP_TOKEN, SIGNING_SECRET = "xoxb-fake-bot-token", "xapp-fake-app-token", "fake-signing-secret"
MANIFEST = json.loads((ROOT / "deploy" / "slack-manifest.json").read_text(encoding="utf-8"))


def slack_error(code, status=200, **headers):
    return web.json_response({"ok": False, "error": code}, status=status, headers=headers)


def dm_with(user):
    """The bot's direct messages with a user, where a message to the user's id goes."""
    return f"D{user.removeprefix('U')}"


def signed(body, secret=SIGNING_SECRET, age=0):
    timestamp = str(int(time.time()) - age)
    digest = hmac.new(secret.encode(), f"v0:{timestamp}:{body}".encode(), hashlib.sha256).hexdigest()
    return {
        "Content-Type": "application/json" if body[:1] == "{" else "application/x-www-form-urlencoded",
        "X-Slack-Request-Timestamp": timestamp,
        "X-Slack-Signature": f"v0={digest}",
    }


def _shown(payload, handle=""):
    buttons = [button for block in payload.get("blocks", []) for button in block.get("elements", [])]
    return Shown(payload["text"], {button["text"]["text"]: button for button in buttons}, handle)


class FakeSlack(FakePlatform):
    def __init__(self, clock):
        super().__init__(clock)
        self.socket = None
        """The latest."""
        self.sockets = []
        self.connections_made = 0
        self.other_connections = 0
        self.socket_host = None
        """Another FakeSlack, if the websocket is to be on a host of its own."""
        self.answers_pings = True
        self.scopes = set(MANIFEST["oauth_config"]["scopes"]["bot"])
        self.external = {}
        """Each user who is in a Slack Connect channel from another workspace, with that workspace."""
        self.profiles = {}
        self.looked_up = []
        """The users that users.info was asked about."""
        self.views = {}
        """The modals that were opened, by id."""
        self._triggers = {}
        self._ids = itertools.count(1)
        self._acks = {}
        self._responses = Counter()

    def routes(self):
        return [
            web.route("*", "/api/{method}", self._api),
            web.post("/upload/{file}", self._upload),
            web.get("/socket", self._socket),
            web.post("/response/{channel}", self._respond),
        ]

    def settings(self, mode="socket"):
        way_in = (
            {"slack_app_token": APP_TOKEN} if mode == "socket" else {"slack_signing_secret": SIGNING_SECRET}
        )
        return {"slack_bot_token": BOT_TOKEN, "slack_api_url": f"{self.url}/api/", **way_in}

    def payload(self, user, channel, text):
        assert user not in self.external, "people from another workspace have no slash commands"
        return {
            "command": "/kinentai",
            "text": text,
            "team_id": "T1",
            "api_app_id": "A1",
            "user_id": user,
            "user_name": "duty",
            "channel_id": channel,
            "trigger_id": self._trigger(),
            "response_url": self._response_url(channel),
        }

    def message(self, user, channel, text, **fields):
        """As the Events API delivers it, which it does only to an app that has subscribed."""
        kind, subscription = ("im", "im") if channel.startswith("D") else ("channel", "channels")
        assert f"message.{subscription}" in MANIFEST["settings"]["event_subscriptions"]["bot_events"]
        assert f"{subscription}:history" in self.scopes
        stamp = f"{int(self.clock().timestamp())}.{next(self._ids):06}"
        event = {"type": "message", "channel": channel, "channel_type": kind, "user": user, "ts": stamp}
        team = self.external.get(user, "T1")
        if user in self.external:
            event |= {"team": team, "user_team": team, "source_team": team}
        return {
            "type": "event_callback",
            "team_id": team,
            "is_ext_shared_channel": user in self.external and kind != "im",
            "api_app_id": "A1",
            "event_id": f"Ev{next(self._ids)}",
            "authorizations": [{"team_id": "T1", "user_id": "UBOT", "is_bot": True}],
            "event": event | {"text": text} | fields,
        }

    def tap(self, user, channel, button):
        where = {"channel": {"id": channel}, "response_url": self._response_url(channel)}
        return self._interaction("block_actions", user) | where | {"actions": [button | {"block_id": "b"}]}

    def submission(self, user, view, entered):
        """`entered` is by label. The other fields keep what they were opened with."""
        values = {
            block["block_id"]: {
                block["element"]["action_id"]: {
                    "value": entered.get(block["label"]["text"], block["element"].get("initial_value"))
                }
            }
            for block in view["blocks"]
            if block["type"] == "input"
        }
        team = self.external.get(user, "T1")  # unlike a tap's, which is the installing workspace
        view = view | {"state": {"values": values}, "team_id": team, "app_installed_team_id": "T1"}
        return self._interaction("view_submission", user) | {"team": {"id": team}, "view": view}

    def show(self, channel, payload):
        """For a reply that did not come through chat.postMessage."""
        self._keeps_block_limits(payload.get("blocks", []))
        self.screens[channel].append(_shown(payload))

    def _interaction(self, kind, user):
        person = {"id": user, "username": "duty", "team_id": self.external.get(user, "T1")}
        who = {"team": {"id": "T1"}, "user": person, "api_app_id": "A1"}
        return {"type": kind, "trigger_id": self._trigger(), **who}

    def _response_url(self, channel):
        return f"{self.url}/response/{channel}?id={next(self._ids)}&at={int(self.clock().timestamp())}"

    def _trigger(self):
        self._triggers[trigger := f"trigger.{next(self._ids)}"] = self.clock()
        return trigger

    async def over_socket(self, payload, socket=None):
        """Gives the acknowledgement's payload."""
        envelope = f"envelope-{next(self._ids)}"
        self._acks[envelope] = asyncio.get_running_loop().create_future()
        kind = (
            "slash_commands"
            if "command" in payload
            else "events_api"
            if "event" in payload
            else "interactive"
        )
        frame = {"type": kind, "envelope_id": envelope, "accepts_response_payload": True}
        await (socket or self.socket).send_json(frame | {"payload": payload})
        return await asyncio.wait_for(self._acks[envelope], 30)

    @staticmethod
    async def over_http(port, payload, **signing):
        body = urlencode(payload if "command" in payload else {"payload": json.dumps(payload)})
        body = json.dumps(payload) if "event" in payload else body
        url = f"http://127.0.0.1:{port}/slack/events"
        async with (
            ClientSession() as client,
            client.post(url, data=body, headers=signed(body, **signing)) as answer,
        ):
            return json.loads(await answer.text() or "null") if answer.status == 200 else answer.status

    async def _api(self, request):
        method = request.match_info["method"]
        token = APP_TOKEN if method == "apps.connections.open" else BOT_TOKEN
        if request.headers.get("Authorization") != f"Bearer {token}":
            return slack_error("invalid_auth")
        if method == "users.info":
            return await self._user(request.query["user"])
        if self.faults[method]:
            return self.faults[method].popleft()
        match method:
            case "chat.postMessage":
                return await self._post_message(request)
            case "chat.update":
                return self._update_message(await request.json())
            case "files.getUploadURLExternal":
                self.uploads[file := f"F{next(self._ids)}"] = dict(request.query) | dict(await request.post())
                return web.json_response(
                    {"ok": True, "file_id": file, "upload_url": f"{self.url}/upload/{file}"}
                )
            case "files.completeUploadExternal":
                return await self._share(request, dict(request.query) | dict(await request.post()))
            case "views.open" | "views.update":
                return self._view(await request.json())
        kind = {"G": "mpim", "D": "im"}.get(request.query.get("channel", "")[:1], "channels")
        if method == "conversations.info" and f"{kind}:read" not in self.scopes:
            return slack_error("missing_scope")
        socket_host = (self.socket_host or self).url.replace("http", "ws")
        answers = {
            "auth.test": {"team_id": "T1", "user_id": "UBOT", "bot_id": "B1"},
            "apps.connections.open": {"url": f"{socket_host}/socket?ticket=fake-ticket"},
            "conversations.info": {"channel": {"is_member": request.query.get("channel") not in self.left}},
        }
        return web.json_response(
            {"ok": True, **answers[method]}, headers={"X-OAuth-Scopes": ",".join(self.scopes)}
        )

    async def _user(self, user):
        self.looked_up.append(user)
        if (fault := await self.fault("users.info")) is not None:
            return fault
        if "users:read" not in self.scopes:
            return slack_error("missing_scope")
        if user not in self.profiles:
            return slack_error("user_not_found")
        return web.json_response({"ok": True, "user": {"id": user, "profile": self.profiles[user]}})

    async def _post_message(self, request):
        payload = await request.json()
        channel = dm_with(to) if (to := payload["channel"]).startswith("U") else to
        if channel in self.left:
            return slack_error("not_in_channel")
        if not self.keeps(text_length=0 < len(payload["text"]) <= 40_000):
            return slack_error("msg_too_long")
        if not self._keeps_block_limits(payload.get("blocks", [])):
            return slack_error("invalid_blocks")
        if not self.within_rates((channel, 1, 1)):
            return slack_error("ratelimited", 429, **{"Retry-After": "1"})
        sent = {"ok": True, "channel": channel, "ts": f"1.{next(self._ids)}"}
        return await self.deliver(
            request, channel, payload, _shown(payload, sent["ts"]), web.json_response(sent)
        )

    async def _upload(self, request):
        upload = self.uploads[request.match_info["file"]]
        upload["content"] = await request.read()
        self.keeps(declared_length=len(upload["content"]) == int(upload["length"]))
        return web.Response(text="OK")

    async def _share(self, request, form):
        (file,), channel = json.loads(form["files"]), form["channel_id"]
        if channel in self.left:
            return slack_error("not_in_channel")
        upload = self.uploads.pop(file["id"])
        shown = Shown(form["initial_comment"], file=(upload["filename"], upload["content"]))
        return await self.deliver(
            request, channel, form, shown, web.json_response({"ok": True, "files": [file]})
        )

    def _update_message(self, payload):
        if (shown := self.find(payload["channel"], payload["ts"])) is None:
            return slack_error("message_not_found")
        if not (
            self.keeps(edit_length=len(payload["text"]) <= 4000)
            and self._keeps_block_limits(payload["blocks"])
        ):
            return slack_error("msg_too_long")
        if not self.within_rates(("edits", 50, 60)):
            return slack_error("ratelimited", 429, **{"Retry-After": "30"})
        new = _shown(payload)
        shown.text, shown.buttons, shown.edits = new.text, new.buttons, shown.edits + 1
        return web.json_response({"ok": True})

    def _view(self, payload):
        view = payload["view"]
        if "view_id" not in payload:
            if (issued := self._triggers.pop(payload["trigger_id"], None)) is None:
                return slack_error("exchanged_trigger_id")
            if self.clock() - issued > timedelta(seconds=3):
                return slack_error("expired_trigger_id")
        within = self.keeps(
            view_labels=all(len(view[part]["text"]) <= 24 for part in ("title", "submit") if part in view),
            view_size=len(json.dumps(view, ensure_ascii=False).encode()) <= 250_000,
            metadata=len(view.get("private_metadata", "")) <= 3000,
            inputs_need_submit="submit" in view or all(block["type"] != "input" for block in view["blocks"]),
        )
        if not (within and self._keeps_block_limits(view["blocks"], most=100)):
            return slack_error("invalid_arguments")
        number = payload.get("view_id") or f"V{next(self._ids)}"
        self.views[number] = view | {"id": number}
        return web.json_response({"ok": True, "view": {"id": number}})

    async def _respond(self, request):
        self._responses[request.path_qs] += 1
        if not self.keeps(
            response_uses=self._responses[request.path_qs] <= 5,
            response_life=self.clock().timestamp() - int(request.query["at"]) <= 30 * 60,
        ):
            return web.Response(status=404, text="expired_url")
        self.show(request.match_info["channel"], await request.json())
        return web.Response(text="ok")

    def _keeps_block_limits(self, blocks, most=50):
        rows = [block["elements"] for block in blocks if block["type"] == "actions"]
        texts = [block["text"] for block in blocks if block["type"] == "section"]
        return self.keeps(
            blocks=len(blocks) <= most,
            section_length=all(0 < len(text["text"]) <= 3000 for text in texts),
            block_ids=all(len(block.get("block_id", "")) <= 255 for block in blocks),
            row_length=all(len(row) <= 25 for row in rows),
            distinct_actions=all(len({button["action_id"] for button in row}) == len(row) for row in rows),
            button_length=all(
                len(b["text"]["text"]) <= 75 and len(b["value"]) <= 2000 for r in rows for b in r
            ),
        )

    async def _socket(self, request):
        if self.faults["socket"]:
            return self.faults["socket"].popleft()
        if "ticket" not in request.query:
            return web.Response(status=400)
        socket = web.WebSocketResponse(autoping=False)
        await socket.prepare(request)
        await socket.send_json({"type": "hello", "num_connections": 1 + self.other_connections})
        self.socket, self.answers_pings = socket, True
        self.sockets = [*(each for each in self.sockets if not each.closed), socket]
        self.connections_made += 1
        async for frame in socket:
            if frame.type == WSMsgType.PING and self.answers_pings:
                await socket.pong(frame.data)
            elif frame.type == WSMsgType.TEXT:
                ack = json.loads(frame.data)
                if not (waiting := self._acks[ack["envelope_id"]]).done():
                    waiting.set_result(ack.get("payload"))
        return socket
