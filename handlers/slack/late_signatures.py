"""Lets a signed request through when it is this host's clock that is out, and not the request that is old."""

import hmac
import time

from slack_bolt.request.async_request import AsyncBoltRequest
from slack_sdk.signature import SignatureVerifier

from handlers.commands.platform_time import PlatformTime

_STAMP, _SIGNATURE = "x-slack-request-timestamp", "x-slack-signature"
_WINDOW_SECONDS = 280  # Bolt's is 300


async def allow_for_clock(request: AsyncBoltRequest, secret: str, slack: PlatformTime) -> None:
    """Bolt goes by the host's clock alone, so sign anew what is genuine, and fresh by Slack's own."""
    stamp, given = (request.headers.get(name, [""])[0] for name in (_STAMP, _SIGNATURE))
    if not (stamp.isdecimal() and given.isascii()) or abs(time.time() - int(stamp)) <= _WINDOW_SECONDS:
        return

    def signature(at: str) -> str:
        return SignatureVerifier(secret).generate_signature(timestamp=at, body=request.raw_body) or ""

    genuine = hmac.compare_digest(given, signature(stamp))
    if genuine and (now := await slack.now()) and abs(now.timestamp() - int(stamp)) <= _WINDOW_SECONDS:
        ours = str(int(time.time()))
        request.headers.update({_STAMP: [ours], _SIGNATURE: [signature(ours)]})
