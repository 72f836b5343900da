"""Sends to Slack."""

import re
from contextlib import suppress
from datetime import UTC, datetime

from aiohttp import ClientError
from slack_sdk.errors import SlackApiError, SlackRequestError
from slack_sdk.web.async_client import AsyncWebClient

from bot.delivery.pacing import Rate
from bot.delivery.platform import (
    RATE_LIMITED,
    Parcel,
    SendError,
    Stamping,
    TryLater,
    Undeliverable,
    Uneditable,
)
from bot.store.channels import Address
from handlers.slack import blocks

SLACK = "slack"
BAD_CREDENTIALS = {
    "invalid_auth",
    "not_authed",
    "account_inactive",
    "token_revoked",
    "token_expired",
    "not_allowed_token_type",
}
_PASSING = {
    "fatal_error",
    "internal_error",
    "service_unavailable",
    "request_timeout",
    "ratelimited",
    "rate_limited",
}


def error_code(error: SlackApiError) -> str:
    """It is empty unless the answer has Slack's own shape, since gateways answer in JSON too."""
    data = getattr(error.response, "data", None)
    code = str(data.get("error", "")) if isinstance(data, dict) and data.get("ok") is False else ""
    return code if re.fullmatch("[a-z0-9_]+", code) else ""


def seconds_to_wait(error: Exception) -> float | None:
    """Gives None for anything but a rate limit."""
    if not (isinstance(error, SlackApiError) and _status(error) == 429):
        return None
    return 1 if (wait := _retry_after(error)) is None else wait


class SlackSender(Stamping):
    name = SLACK

    def __init__(self, client: AsyncWebClient, command: str) -> None:
        self.client = client
        self.command = command
        self.command_prefix = f"{command} "

    def max_length(self, with_buttons: bool) -> int:
        return blocks.SECTION_LENGTH

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        return [Rate(f"slack {address.chat}", 1, 1), *([Rate("slack edits", 50, 60)] if editing else [])]

    async def send(self, parcel: Parcel) -> str | None:
        chat = parcel.letter.channel.address.chat
        content = (blocks.in_blocks if parcel.replaces else blocks.message)(parcel.text, parcel.keyboard)
        try:
            if file := parcel.file:
                comment = blocks.escape(parcel.text)
                if chat.startswith(
                    ("U", "W")
                ):  # an upload needs the id of the person's DM, which a post gives
                    chat, comment = (
                        (await self.client.chat_postMessage(channel=chat, **content))["channel"],
                        "",
                    )
                await self.client.files_upload_v2(
                    channel=chat, file=file.content, filename=file.name, initial_comment=comment
                )
                return None
            if parcel.replaces:
                await self.client.chat_update(channel=chat, ts=parcel.replaces, **content)
                return parcel.replaces
            sent = await self.client.chat_postMessage(
                channel=chat, unfurl_links=False, unfurl_media=False, **content
            )
            if stamp := sent.get("ts"):
                with suppress(ValueError, OverflowError):  # the message is sent, whatever its stamp
                    self.stamped(datetime.fromtimestamp(float(stamp), UTC), parcel)
            return stamp
        except SlackApiError as error:
            classify = (
                _classified_upload if parcel.file else _classified_edit if parcel.replaces else _classified
            )
            raise classify(error) from None
        except (ClientError, SlackRequestError) as error:
            raise TryLater(type(error).__name__) from None


def _status(error: SlackApiError) -> int:
    # For a body that is not JSON the SDK hands over aiohttp's own response.
    return int(getattr(error.response, "status_code", None) or error.response.status)


def _retry_after(error: SlackApiError) -> int | None:
    wait = {name.lower(): value for name, value in error.response.headers.items()}.get("retry-after", "")
    return int(wait) if wait.isdecimal() else None


def _classified(error: SlackApiError) -> SendError:
    status, code = _status(error), error_code(error)
    if status == 429:
        return TryLater(RATE_LIMITED, _retry_after(error))
    # With a bad token the message waits until the operator has replaced it.
    if status >= 500 or not code or code in _PASSING | BAD_CREDENTIALS:
        return TryLater(code or f"http_{status}")
    return Undeliverable(code)


def _classified_edit(error: SlackApiError) -> SendError:
    """Edits have a rate limit of their own, which must not hold up the channel's orders."""
    failure = _classified(error)
    if isinstance(failure, TryLater):
        return TryLater(f"edit_{failure}", failure.seconds)
    return Uneditable(str(failure))


def _classified_upload(error: SlackApiError) -> SendError:
    """So have uploads."""
    failure = _classified(error)
    return TryLater(f"upload_{failure}", failure.seconds) if isinstance(failure, TryLater) else failure
