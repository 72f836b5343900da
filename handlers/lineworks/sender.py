"""Sends to LINE WORKS, where a message cannot be edited."""

from collections import Counter
from datetime import timedelta
from os.path import commonprefix
from typing import Any
from urllib.parse import quote

from aiohttp import ClientError

from bot.clock import Clock, system_clock
from bot.delivery.pacing import Pacer, Rate
from bot.delivery.platform import RATE_LIMITED, Parcel, SendError, Sparing, TryLater, Undeliverable
from bot.messages.frame import DRILL_MARK
from bot.store.buttons import Keyboard
from bot.store.channels import Address
from handlers.lineworks.client import ApiError, Client, ForeignAnswer, TokenRefused

LINEWORKS = "lineworks"
_USER = "user:"
_LABEL_LENGTH = 20
_MOST_BUTTONS = 10
_MOST_UNFINISHED = 1000
_RESERVE = 0.45  # of the free plan's 60, enough for a preview and an order to 25 departments


def address_of(channel: str | None, user: str) -> Address:
    """A one-to-one room has no id of its own."""
    return Address(LINEWORKS, channel or _USER + user)


def is_private(address: Address) -> bool:
    return address.chat.startswith(_USER)


def path_of(address: Address) -> str:
    room = quote(address.chat.removeprefix(_USER), safe="")
    return f"/users/{room}" if is_private(address) else f"/channels/{room}"


class LineWorksSender(Sparing):
    name = LINEWORKS
    command_prefix = "/"
    status_gap = timedelta(minutes=10)

    def __init__(self, client: Client, requests_a_minute: int, clock: Clock = system_clock) -> None:
        self.client = client
        self._requests_a_minute = requests_a_minute
        self._clock = clock
        # The courier counts one request for each parcel, and a parcel with many buttons takes more.
        self._requests = Pacer()
        self._pages_sent: dict[tuple[int, Keyboard], int] = {}

    def max_length(self, with_buttons: bool) -> int:
        return 1000 if with_buttons else 2000

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        """Only the first is the vendor's. The second keeps a burst from timing out in the client's queue,
        and the third lets a keypad's taps merge."""
        return [
            self._allowance(address),
            Rate(LINEWORKS, 12, 1),
            Rate(f"lineworks {address.chat}", 1, 1),
        ]

    def reserve(self, address: Address) -> dict[Rate, int]:
        return {self._allowance(address): int(self._requests_a_minute * _RESERVE)}

    async def send(self, parcel: Parcel) -> None:
        address = parcel.letter.channel.address
        try:
            if file := parcel.file:  # it takes no caption; its name says what it is
                uploaded = await self.client.upload(file.name, file.content)
                await self._post(address, {"type": "file", "fileId": uploaded})
            elif parcel.keyboard:
                await self._post_pages(address, parcel)
            else:
                await self._post(address, {"type": "text", "text": _escape(parcel.text)})
        except ApiError as error:
            raise _classified(error) from None
        except ClientError as error:
            raise TryLater(type(error).__name__) from None

    async def _post_pages(self, address: Address, parcel: Parcel) -> None:
        """A retry goes on from the page that failed. After a restart the earlier pages are repeated."""
        pages, key = _pages(parcel), (parcel.letter.id, parcel.keyboard)
        if len(self._pages_sent) > _MOST_UNFINISHED:  # those of letters that were given up or reworded
            del self._pages_sent[next(iter(self._pages_sent))]
        for number in range(self._pages_sent.get(key, 0), len(pages)):
            await self._post(address, pages[number])
            self._pages_sent[key] = number + 1
        del self._pages_sent[key]

    async def _post(self, address: Address, content: dict[str, Any]) -> None:
        allowance, now = self._allowance(address), self._clock()
        if not self._requests.take([allowance], now):
            raise TryLater(RATE_LIMITED, (self._requests.free_at(allowance, now) - now).total_seconds())
        try:
            await self.client.call("POST", f"{path_of(address)}/messages", {"content": content})
        finally:
            self._requests.finish([allowance], now, self._clock())

    def _allowance(self, address: Address) -> Rate:
        return Rate(
            f"lineworks {'users' if is_private(address) else 'channels'}", self._requests_a_minute, 60
        )


def _pages(parcel: Parcel) -> list[dict[str, Any]]:
    """The text comes with the first ten buttons. The rest follow under its drill mark and its last line."""
    keys = [key for row in parcel.keyboard for key in row]
    # A button template cannot hold a postback action. A message action carries one of its own.
    actions = [
        {"type": "message", "label": label, "postback": key.token}
        for key, label in zip(keys, _fitted([_escape(key.label) for key in keys]), strict=True)
    ]
    batches = [actions[start : start + _MOST_BUTTONS] for start in range(0, len(actions), _MOST_BUTTONS)]
    text = _escape(parcel.text)
    mark, footer = DRILL_MARK if text.startswith(DRILL_MARK) else "", text.rpartition("\n")[2][-300:]
    return [
        {
            "type": "button_template",
            "contentText": text if number == 1 else f"{mark}▼ {number}/{len(batches)}\n{footer}",
            "actions": batch,
        }
        for number, batch in enumerate(batches, 1)
    ]


def _fitted(labels: list[str]) -> list[str]:
    """Labels that would be cut to the same words lose their shared middle instead, or else are numbered."""
    short = {label: _cut(label) for label in labels}
    for cut in set(short.values()):
        if len(alike := [label for label in short if _cut(label) == cut]) > 1:
            shared = commonprefix(alike)  # noqa: RUF071 (these are not paths)
            word = shared.rfind(" ") + 1
            start = word if len(shared) - word < _LABEL_LENGTH // 3 else len(shared)
            for label in alike:
                if label != cut:
                    rest = label[start:] or label[-1]
                    head = _cut(label, max(_LABEL_LENGTH - _length(rest), _LABEL_LENGTH // 3))
                    short[label] = _cut(head + rest)
    if len(set(short.values())) < len(short):
        uses = Counter(short.values())
        short = {
            label: _cut(f"{number} {cut}") if uses[cut] > 1 else cut
            for number, (label, cut) in enumerate(short.items(), 1)
        }
    return [short[label] for label in labels]


def _cut(text: str, most: int = _LABEL_LENGTH) -> str:
    if _length(text) <= most:
        return text
    return text.encode("utf-16-le")[: 2 * (most - 1)].decode("utf-16-le", "ignore") + "…"


def _length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def _escape(text: str) -> str:
    """<m userId="all"> would call everyone, and there is no way to quote it."""
    return text.replace("<", "＜")


def _classified(error: ApiError) -> SendError:
    if error.status == 429:
        return TryLater(RATE_LIMITED, error.retry_after)
    # With bad credentials the message waits until the operator has replaced them.
    if isinstance(error, TokenRefused | ForeignAnswer) or error.status >= 500 or error.status in (401, 408):
        return TryLater(str(error))
    return Undeliverable(str(error))
