"""LINE WORKS' token endpoint and Bot API, as far as the bot uses them."""

import base64
import hmac
import itertools
import json
from datetime import timedelta
from functools import cache
from pathlib import Path

import jwt
from aiohttp import ClientSession, web
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from tests.support.fake_platform import FakePlatform, Shown, utf16_length

BOT_ID, BOT_SECRET = "2000001", "fake-bot-secret"
CLIENT_ID, CLIENT_SECRET, ACCOUNT = "fake-client", "fake-client-secret", "fake.serviceaccount@example"
TOKEN_LIFE = timedelta(hours=1)


@cache
def private_key():
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def lineworks_error(status, code, **headers):
    return web.json_response({"code": code, "description": code}, status=status, headers=headers)


class FakeLineWorks(FakePlatform):
    def __init__(self, clock):
        super().__init__(clock)
        self.tokens = {}
        """Access token to when it expires."""
        self.scopes = {"bot", "user.profile.read"}
        """Those that the app has been given."""
        self.scopes_asked = []
        self.names = {}
        """User to `userName`."""
        self._scope_of = {}
        self.requests_a_minute = 240
        self.bot = {
            "enableCallback": True,
            "callbackUrl": "https://bot.example/lineworks/callback",
            "callbackEvents": ["text"],
            "channelEvents": ["message", "join", "leave"],
            "enableGroupJoin": True,
        }
        self._numbers = itertools.count(1)

    def routes(self):
        return [
            web.post("/token", self._token),
            web.post("/upload/{file}", self._upload),
            web.get("/v1.0/users/{user}", self._user),
            web.route("*", "/v1.0/bots/{bot}{path:.*}", self._api),
        ]

    def settings(self):
        """Writes the key into the working folder."""
        pem = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        Path("private.key").write_bytes(private_key().private_bytes(*pem))
        own = {
            "bot_id": BOT_ID,
            "bot_secret": BOT_SECRET,
            "client_id": CLIENT_ID,
            "client_secret": CLIENT_SECRET,
            "service_account": ACCOUNT,
            "private_key_file": "private.key",
            "requests_a_minute": self.requests_a_minute,
            "api_url": f"{self.url}/v1.0",
            "token_url": f"{self.url}/token",
        }
        return {f"lineworks_{name}": value for name, value in own.items()}

    def event(self, user, room, text, **content):
        issued = self.clock() + timedelta(microseconds=next(self._numbers))
        return {
            "type": "message",
            "source": {"userId": user, "domainId": 1} | ({"channelId": room} if room else {}),
            "issuedTime": issued.isoformat(),
            "content": {"type": "text", "text": text, **content},
        }

    async def call_back(self, port, event, secret=BOT_SECRET, bot=BOT_ID):
        """Gives the status, or None for a message that the bot has not subscribed to."""
        if "message" not in self.bot.get("channelEvents", ["message"]):
            return None
        body = json.dumps(event).encode()
        signature = base64.b64encode(hmac.digest(secret.encode(), body, "sha256")).decode()
        headers = {"X-WORKS-Signature": signature, "X-WORKS-BotId": bot}
        url = f"http://127.0.0.1:{port}/lineworks/callback"
        async with ClientSession() as client, client.post(url, data=body, headers=headers) as answer:
            return answer.status

    async def _token(self, request):
        if self.faults["token"]:
            return self.faults["token"].popleft()
        form, now = await request.post(), self.clock().timestamp()
        by_our_clock = {"verify_exp": False, "verify_iat": False}
        claims = jwt.decode(form["assertion"], private_key().public_key(), ["RS256"], by_our_clock)
        given = [claims["iss"], claims["sub"], form["client_id"], form["client_secret"]]
        if given != [CLIENT_ID, ACCOUNT, CLIENT_ID, CLIENT_SECRET]:
            return web.json_response({"error": "invalid_client"}, status=401)
        self.scopes_asked.append(form["scope"])
        if form["scope"] not in self.scopes:
            return web.json_response({"error": "invalid_scope"}, status=400)
        self.keeps(
            grant=form["grant_type"] == "urn:ietf:params:oauth:grant-type:jwt-bearer",
            assertion_life=claims["exp"] <= claims["iat"] + 3600,
        )
        if not claims["iat"] <= now < claims["exp"]:
            return web.json_response({"error": "invalid_grant"}, status=400)
        self.tokens[token := f"fake-access-{next(self._numbers)}"] = self.clock() + TOKEN_LIFE
        self._scope_of[token] = form["scope"]
        return web.json_response({"access_token": token, "expires_in": str(TOKEN_LIFE.seconds)})

    def _has_scope(self, request, scope):
        return self._scope_of.get(request.headers.get("Authorization", "").removeprefix("Bearer ")) == scope

    async def _user(self, request):
        if (fault := await self.fault("user")) is not None:
            return fault
        if not self._has_scope(request, "user.profile.read"):
            return lineworks_error(403, "FORBIDDEN")
        if (name := self.names.get(user := request.match_info["user"])) is None:
            return lineworks_error(404, "NOT_FOUND")
        return web.json_response({"userId": user, "userName": name})

    async def _api(self, request):
        expires = self.tokens.get(request.headers.get("Authorization", "").removeprefix("Bearer "))
        if expires is None or not self.keeps(token_renewed_in_time=self.clock() < expires):
            return lineworks_error(401, "UNAUTHORIZED")
        if not self.keeps(bot_scope=self._has_scope(request, "bot")):
            return lineworks_error(403, "FORBIDDEN")
        _, *path = request.match_info["path"].split("/")
        if request.match_info["bot"] != BOT_ID or self.left.intersection(path):
            return lineworks_error(404, "NOT_FOUND")
        if request.method == "GET":
            return web.json_response({"channelId": path[1]} if path else self.bot)
        if path == ["attachments"]:
            self.uploads[file := f"jp1.{next(self._numbers)}"] = (await request.json())["fileName"], None
            return web.json_response({"fileId": file, "uploadUrl": f"{self.url}/upload/{file}"})
        return await self._send(request, *path[:2])

    async def _upload(self, request):
        if request.headers.get("Authorization", "").removeprefix("Bearer ") not in self.tokens:
            return lineworks_error(401, "UNAUTHORIZED")
        form, (name, content) = await request.post(), self.uploads[file := request.match_info["file"]]
        self.keeps(upload_url_used_once=content is None, resource_name=form["resourceName"] == name)
        self.uploads[file] = name, form["FileData"].file.read()
        return web.json_response({"fileId": file}, status=201)

    async def _send(self, request, operation, chat):
        content = (payload := await request.json())["content"]
        file = self.uploads[content["fileId"]] if content["type"] == "file" else None
        actions, text = (
            content.get("actions", []),
            file[0] if file else content.get("contentText") or content["text"],
        )
        if not self.keeps(
            text_length=0 < utf16_length(text) <= (1000 if actions else 2000),
            buttons=len(actions) <= 10 and bool(actions) == (content["type"] == "button_template"),
            actions=all(a["type"] == "message" and 0 < utf16_length(a["label"]) <= 20 for a in actions),
            mentions=text.count("<m ") <= 50,
        ):
            return lineworks_error(400, "EXCEEDED_LENGTH_LIMIT_OF_PARAM")
        self.keeps(labels_differ=len({action["label"] for action in actions}) == len(actions))
        if not self.within_rates((operation, self.requests_a_minute, 60)):
            return lineworks_error(429, "TOO_MANY_REQUESTS", **{"RateLimit-Reset": "60"})
        shown = Shown(text, {action["label"]: action["postback"] for action in actions}, file=file)
        return await self.deliver(request, chat, payload, shown, web.Response(status=201))
