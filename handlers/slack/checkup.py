"""What `kinentai doctor` asks of Slack. It opens no socket, so a running bot is not disturbed."""

import re
from collections.abc import Awaitable

from slack_sdk.errors import SlackApiError
from slack_sdk.web.async_client import AsyncWebClient

from bot.store.channels import Channel
from handlers.findings import Finding, fail, membership, ok, warn
from handlers.slack.sender import BAD_CREDENTIALS, error_code

_NAME = "Slack"
_TO_HEAR = ("im:history", "channels:history", "groups:history")


async def examine(client: AsyncWebClient, app_token: str | None, channels: list[Channel]) -> list[Finding]:
    if code := await _refused(client.auth_test()):
        return [fail("slack_token", code=code)]
    findings = [ok("token", platform=_NAME)]
    granted = {name.lower(): value for name, value in (await client.auth_test()).headers.items()}
    if "x-oauth-scopes" in granted and not set(_TO_HEAR) <= set(
        re.findall("[^, ]+", granted["x-oauth-scopes"])
    ):
        findings.append(warn("slack_deaf"))
    if app_token is None:
        findings.append(warn("slack_signing_unchecked"))
    elif code := await _refused(client.apps_connections_open(app_token=app_token)):
        findings.append(fail("slack_app_token", code=code))
    try:
        lost = [(c.organisation, c.address.chat) for c in channels if await is_lost(client, c.address.chat)]
    except SlackApiError as error:
        if error_code(error) != "missing_scope":
            raise
        return [*findings, fail("slack_scopes")]
    return findings + membership(_NAME, len(channels), lost)


async def is_lost(client: AsyncWebClient, chat: str) -> bool:
    try:
        channel = (await client.conversations_info(channel=chat))["channel"]
    except SlackApiError as error:
        if error_code(error) != "channel_not_found":
            raise
        return True
    return bool(channel.get("is_archived") or not (channel.get("is_member") or channel.get("is_im")))


async def _refused(call: Awaitable[object]) -> str | None:
    try:
        await call
    except SlackApiError as error:
        if (code := error_code(error)) not in {*BAD_CREDENTIALS, "missing_scope"}:
            raise
        return code
    return None
