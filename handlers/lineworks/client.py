"""Calls the Bot API as a service account, renewing its access token as needed."""

import asyncio
import re
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from email.utils import parsedate_to_datetime
from typing import Any

import jwt
from aiohttp import ClientResponse, ClientSession, FormData
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey

from bot.clock import Clock

_GRANT = "urn:ietf:params:oauth:grant-type:jwt-bearer"
_BACKDATED = timedelta(minutes=1)  # for a host whose clock is a little fast
_ASSERTION_LIFE = timedelta(minutes=30)  # at most 60, and the two clocks may differ
_SHORTEST_TOKEN_SECONDS = 3600
_AT_ONCE = 4
# RFC 6749, section 5.2.
_OAUTH_ERRORS = (
    "invalid_request",
    "invalid_client",
    "invalid_grant",
    "invalid_scope",
    "unauthorized_client",
    "unsupported_grant_type",
)


@dataclass(frozen=True)
class Credentials:
    bot_id: str
    client_id: str
    service_account: str
    client_secret: str = field(repr=False)
    private_key: RSAPrivateKey = field(repr=False)


class ApiError(Exception):
    """Its text is the vendor's code, and holds no secret."""

    def __init__(self, status: int, code: str, retry_after: int | None = None) -> None:
        super().__init__(code or f"http_{status}")
        self.status, self.retry_after = status, retry_after


class TokenRefused(ApiError):
    """The credentials are wrong."""


class ForeignAnswer(ApiError):
    """Something on the way has answered, such as a gateway, so the status says nothing of LINE WORKS."""


class Client:
    def __init__(
        self, session: ClientSession, credentials: Credentials, api_url: str, token_url: str, clock: Clock
    ) -> None:
        self.bot_id = credentials.bot_id
        self._session, self._credentials, self._clock = session, credentials, clock
        self._api_url, self._token_url = api_url.rstrip("/"), token_url
        self._root, self._scope = f"{self._api_url}/bots/{self.bot_id}", "bot"
        self._token, self._renew_at = "", clock()
        self._skew = timedelta()
        self._renewing, self._places = asyncio.Lock(), asyncio.Semaphore(_AT_ONCE)

    def for_users(self, scope: str) -> "Client":
        """Return a client for the paths below /users.

        It has its own token and its own turn, so a scope that is refused, or a slow answer, stops no message.
        """
        other = Client(self._session, self._credentials, self._api_url, self._token_url, self._clock)
        other._root, other._scope, other._places = f"{self._api_url}/users", scope, asyncio.Semaphore(1)
        return other

    async def call(self, method: str, path: str = "", body: dict[str, Any] | None = None) -> dict[str, Any]:
        """`path` is below the bot's own. A 401 did nothing, so it is safe to try again with a new token."""
        token = await self._current_token()
        try:
            return await self._request(token, method, path, body)
        except ApiError as error:
            if error.status != 401:
                raise
        return await self._request(await self._current_token(refused=token), method, path, body)

    async def upload(self, name: str, content: bytes) -> str:
        """Gives the id by which a message can carry the file."""
        place = await self.call("POST", "/attachments", {"fileName": name})
        form = FormData({"resourceName": name}, quote_fields=False)
        form.add_field("FileData", content, filename=name)
        headers = {"Authorization": f"Bearer {await self._current_token()}"}
        async with self._session.post(place["uploadUrl"], data=form, headers=headers) as response:
            await _read(response)
        return str(place["fileId"])

    async def _request(
        self, token: str, method: str, path: str, body: dict[str, Any] | None
    ) -> dict[str, Any]:
        headers = {"Authorization": f"Bearer {token}"}
        async with (
            self._places,
            self._session.request(method, self._root + path, json=body, headers=headers) as response,
        ):
            return await _read(response)

    async def _current_token(self, refused: str | None = None) -> str:
        """Many callers share one renewal."""
        async with self._renewing:
            if self._token in ("", refused) or self._clock() >= self._renew_at:
                await self._renew()
            return self._token

    async def _renew(self) -> None:
        """A refusal may be of this host's clock, so it is tried again by the time that came with it."""
        skew = self._skew
        try:
            await self._ask_for_token()
        except TokenRefused:
            if abs(self._skew - skew) < _BACKDATED / 2:
                raise
            await self._ask_for_token()

    async def _ask_for_token(self) -> None:
        own, now = self._credentials, self._clock()
        issued = now - self._skew - _BACKDATED
        claims = {
            "iss": own.client_id,
            "sub": own.service_account,
            "iat": issued,
            "exp": issued + _ASSERTION_LIFE,
        }
        form = {
            "assertion": jwt.encode(claims, own.private_key, algorithm="RS256"),
            "grant_type": _GRANT,
            "client_id": own.client_id,
            "client_secret": own.client_secret,
            "scope": self._scope,
        }
        try:
            async with self._session.post(self._token_url, data=form) as response:
                if response.status in (400, 401):
                    with suppress(KeyError, ValueError, TypeError):
                        self._skew = now - parsedate_to_datetime(response.headers["Date"])
                granted = await _read(response)
        except ApiError as error:
            if error.status in (400, 401, 403) and not isinstance(error, ForeignAnswer):
                raise TokenRefused(error.status, str(error)) from None
            raise
        if not granted.get("access_token"):
            raise ForeignAnswer(200, "no_token")
        life = timedelta(seconds=int(granted.get("expires_in") or _SHORTEST_TOKEN_SECONDS))
        self._token, self._renew_at = granted["access_token"], now + life * 0.9


async def _read(response: ClientResponse) -> dict[str, Any]:
    try:
        body = await response.json(content_type=None)
    except ValueError:
        if response.status == 200:  # a filter's notice or a sign-in page, in place of the answer
            raise ForeignAnswer(200, "") from None
        body = None
    answer = body if isinstance(body, dict) else {}
    if response.status >= 300:
        wait = response.headers.get("RateLimit-Reset", "")
        code = _vendors_code(answer)
        kind = ApiError if code else ForeignAnswer
        raise kind(response.status, code, int(wait) if wait.isdecimal() else None)
    return answer


def _vendors_code(answer: dict[str, Any]) -> str:
    """Gateways answer in JSON too, so only the Bot API's shape and OAuth's own errors count."""
    if "description" in answer and re.fullmatch("[A-Z][A-Z0-9_]{0,59}", code := str(answer.get("code"))):
        return code
    return next((name for name in _OAUTH_ERRORS if name in answer.values()), "")
