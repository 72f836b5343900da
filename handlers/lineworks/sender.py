"""Sends to LINE WORKS, where a message cannot be edited."""

from typing import Any
from urllib.parse import quote

from aiohttp import ClientError

from bot.delivery.pacing import Rate
from bot.delivery.platform import RATE_LIMITED, Parcel, SendError, TryLater, Undeliverable
from bot.store.channels import Address
from handlers.lineworks.client import ApiError, Client, TokenRefused

LINEWORKS = "lineworks"
_USER = "user:"
_LABEL_LENGTH = 20


def address_of(channel: str | None, user: str) -> Address:
    """A one-to-one room has no id of its own."""
    return Address(LINEWORKS, channel or _USER + user)


def is_private(address: Address) -> bool:
    return address.chat.startswith(_USER)


def path_of(address: Address) -> str:
    room = quote(address.chat.removeprefix(_USER), safe="")
    return f"/users/{room}" if is_private(address) else f"/channels/{room}"


class LineWorksSender:
    name = LINEWORKS
    command_prefix = "/"

    def __init__(self, client: Client, requests_a_minute: int) -> None:
        self.client = client
        self._requests_a_minute = requests_a_minute

    def max_length(self, with_buttons: bool) -> int:
        return 1000 if with_buttons else 2000

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        """Only the first is the vendor's. The second keeps a burst from timing out in the client's queue,
        and the third lets a keypad's taps merge."""
        operation = f"lineworks {'users' if is_private(address) else 'channels'}"
        return [
            Rate(operation, self._requests_a_minute, 60),
            Rate(LINEWORKS, 12, 1),
            Rate(f"lineworks {address.chat}", 1, 1),
        ]

    async def send(self, parcel: Parcel) -> None:
        path = f"{path_of(parcel.letter.channel.address)}/messages"
        try:
            content = _content(parcel)
            if file := parcel.file:  # it takes no caption; its name says what it is
                content = {"type": "file", "fileId": await self.client.upload(file.name, file.content)}
            await self.client.call("POST", path, {"content": content})
        except ApiError as error:
            raise _classified(error) from None
        except ClientError as error:
            raise TryLater(type(error).__name__) from None


def _content(parcel: Parcel) -> dict[str, Any]:
    if not parcel.keyboard:
        return {"type": "text", "text": _escape(parcel.text)}
    # A button template cannot hold a postback action. A message action carries one of its own.
    actions = [
        {"type": "message", "label": _escape(key.label)[:_LABEL_LENGTH], "postback": key.token}
        for row in parcel.keyboard
        for key in row
    ]
    return {"type": "button_template", "contentText": _escape(parcel.text), "actions": actions}


def _escape(text: str) -> str:
    """<m userId="all"> would call everyone, and there is no way to quote it."""
    return text.replace("<", "＜")


def _classified(error: ApiError) -> SendError:
    if error.status == 429:
        return TryLater(RATE_LIMITED, error.retry_after)
    # With bad credentials the message waits until the operator has replaced them.
    if isinstance(error, TokenRefused) or error.status >= 500 or error.status in (401, 408):
        return TryLater(str(error))
    return Undeliverable(str(error))
