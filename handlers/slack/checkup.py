"""What `kinentai doctor` asks of Slack."""

import re
from collections.abc import AsyncIterator
from functools import partial

from slack_sdk.errors import SlackApiError
from slack_sdk.web.async_client import AsyncWebClient

from bot.store.channels import Channel
from handlers.findings import Finding, Inquiry, fail, membership, ok, warn
from handlers.slack.people import NAME_SCOPE
from handlers.slack.sender import BAD_CREDENTIALS, error_code, seconds_to_wait
from handlers.slack.socket_trial import try_socket

_NAME = "Slack"
_TO_HEAR = {"im:history", "channels:history", "groups:history"}


async def examine(
    client: AsyncWebClient, app_token: str | None, channels: list[Channel], beside_bot: bool = False
) -> list[Finding]:
    inquiry = Inquiry(_NAME, seconds_to_wait)
    return await inquiry.gather(_findings(inquiry, client, app_token, channels, beside_bot))


async def _findings(
    inquiry: Inquiry, client: AsyncWebClient, app_token: str | None, channels: list[Channel], beside_bot: bool
) -> AsyncIterator[Finding]:
    try:
        identity = await inquiry.ask(client.auth_test)
    except SlackApiError as error:
        yield fail("slack_token", code=_refusal(error))
        return
    yield ok("token", platform=_NAME)
    scopes = {name.lower(): value for name, value in identity.headers.items()}.get("x-oauth-scopes")
    if scopes is not None and not _TO_HEAR.issubset(re.findall("[^, ]+", scopes)):
        yield warn("slack_deaf")
    if scopes is not None and NAME_SCOPE not in re.findall("[^, ]+", scopes):
        yield warn("slack_nameless")
    if app_token is None:
        yield warn("slack_signing_unchecked")
    else:
        try:
            opened = await inquiry.ask(partial(client.apps_connections_open, app_token=app_token))
        except SlackApiError as error:
            yield fail("slack_app_token", code=_refusal(error))
        else:
            if client.session:
                yield await try_socket(client.session, opened["url"], beside_bot)
    try:
        lost = [
            (channel.organisation, channel.address.chat)
            for channel in channels
            if await inquiry.ask(partial(is_lost, client, channel.address.chat))
        ]
    except SlackApiError as error:
        if error_code(error) != "missing_scope":
            raise
        yield fail("slack_scopes")
        return
    for finding in membership(_NAME, len(channels), lost):
        yield finding


async def is_lost(client: AsyncWebClient, chat: str) -> bool:
    try:
        channel = (await client.conversations_info(channel=chat))["channel"]
    except SlackApiError as error:
        if error_code(error) != "channel_not_found":
            raise
        return True
    return bool(channel.get("is_archived") or not (channel.get("is_member") or channel.get("is_im")))


def _refusal(error: SlackApiError) -> str:
    """Gives the code of a refused token, and raises any other error again."""
    if (code := error_code(error)) not in {*BAD_CREDENTIALS, "missing_scope"}:
        raise error
    return code
