"""Sends to Slack."""

from aiohttp import ClientError
from slack_sdk.errors import SlackApiError
from slack_sdk.web.async_client import AsyncWebClient

from bot.delivery.pacing import Rate
from bot.delivery.platform import RATE_LIMITED, Parcel, SendError, TryLater, Undeliverable
from bot.store.channels import Address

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


def escape(text: str) -> str:
    """Keeps <!channel> and its like from becoming mentions."""
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def unescape(text: str) -> str:
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")


def error_code(error: SlackApiError) -> str:
    data = getattr(error.response, "data", None)
    return str(data.get("error", "")) if isinstance(data, dict) else ""


class SlackSender:
    name = SLACK
    max_length = 4000

    def __init__(self, client: AsyncWebClient, command: str) -> None:
        self.client = client
        self.command = command
        self.command_prefix = f"{command} "

    def rates(self, address: Address) -> list[Rate]:
        return [Rate(f"slack {address.chat}", 1, 1)]

    async def send(self, parcel: Parcel) -> None:
        try:
            await self.client.chat_postMessage(
                channel=parcel.letter.channel.address.chat,
                text=escape(parcel.text),
                mrkdwn=False,
                unfurl_links=False,
                unfurl_media=False,
            )
        except SlackApiError as error:
            raise _classified(error) from None
        except ClientError as error:
            raise TryLater(type(error).__name__) from None


def _classified(error: SlackApiError) -> SendError:
    # For a body that is not JSON the SDK hands over aiohttp's own response.
    status = getattr(error.response, "status_code", None) or error.response.status
    code = error_code(error)
    if status == 429:
        wait = {name.lower(): value for name, value in error.response.headers.items()}.get("retry-after", "")
        return TryLater(RATE_LIMITED, int(wait) if wait.isdecimal() else None)
    # With a bad token the message waits until the operator has replaced it.
    if status >= 500 or not code or code in _PASSING | BAD_CREDENTIALS:
        return TryLater(code or f"http_{status}")
    return Undeliverable(code)
