"""Sends to Telegram."""

import json
import warnings
from datetime import timedelta
from typing import Any

from telegram import Bot, InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions
from telegram.error import BadRequest, ChatMigrated, Forbidden, NetworkError, RetryAfter, TelegramError
from telegram.request import HTTPXRequest
from telegram.warnings import PTBUserWarning

from bot.delivery.courier import SEND_TIMEOUT_SECONDS
from bot.delivery.pacing import Rate
from bot.delivery.platform import (
    RATE_LIMITED,
    Moved,
    Parcel,
    Sparing,
    Stamping,
    TryLater,
    Undeliverable,
    Uneditable,
)
from bot.messages.frame import split
from bot.store.channels import Address

TELEGRAM = "telegram"
_CAPTION_LENGTH = 1024
_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


class _Connections(HTTPXRequest):
    """The library goes by the status alone, so it would take a gateway's 403 for Telegram's last word."""

    async def do_request(self, *args: Any, **kwargs: Any) -> tuple[int, bytes]:
        status, body = await super().do_request(*args, **kwargs)
        if not _is_telegrams(status, body):
            raise NetworkError(f"HTTP {status}, from something other than Telegram")
        return status, body


def _is_telegrams(status: int, body: bytes) -> bool:
    if status == 200:
        return b'"ok"' in body  # the library parses it next, and once is enough
    try:
        answer = json.loads(body)
    except ValueError:
        return False
    return isinstance(answer, dict) and answer.get("ok") is False and answer.get("error_code") == status


def make_bot(
    token: str, api_url: str, httpx_options: dict[str, Any] | None = None
) -> tuple[Bot, HTTPXRequest]:
    """The bot, and its connections for the caller to shut down."""
    # Two things are done on purpose: updates are fetched raw, and retry_after is taken in either type.
    warnings.filterwarnings("ignore", ".*(getUpdates|retry_after)", PTBUserWarning)
    # Giving up sooner than the courier does would send a slow success twice.
    request = _Connections(
        connection_pool_size=128,
        read_timeout=SEND_TIMEOUT_SECONDS,
        write_timeout=SEND_TIMEOUT_SECONDS,
        connect_timeout=SEND_TIMEOUT_SECONDS,
        pool_timeout=5,
        httpx_kwargs=httpx_options,
    )
    base = api_url.rstrip("/")
    return Bot(
        token, f"{base}/bot", f"{base}/file/bot", request=request, get_updates_request=request
    ), request


def seconds_to_wait(error: Exception) -> float | None:
    """Gives None for anything but a rate limit."""
    if not isinstance(error, RetryAfter):
        return None
    wait = error.retry_after
    return wait.total_seconds() if isinstance(wait, timedelta) else wait


class TelegramSender(Stamping, Sparing):
    name = TELEGRAM
    command_prefix = "/"

    def __init__(self, bot: Bot) -> None:
        self.bot = bot

    def max_length(self, with_buttons: bool) -> int:
        return 4096

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        chat = f"telegram {address.chat}"
        in_group = [Rate(chat, 20, 60)]
        if editing:
            in_group.append(Rate(f"{chat} edits", 12, 60))  # a busy keypad must leave room for an order
        return [Rate(TELEGRAM, 30, 1), Rate(chat, 1, 1), *(in_group if address.chat.startswith("-") else [])]

    def reserve(self, address: Address) -> dict[Rate, int]:
        return {Rate(f"telegram {address.chat}", 20, 60): 3} if address.chat.startswith("-") else {}

    async def send(self, parcel: Parcel) -> str | None:
        try:
            return await (self._edit(parcel, parcel.replaces) if parcel.replaces else self._post(parcel))
        except RetryAfter as error:
            raise TryLater(RATE_LIMITED, seconds_to_wait(error)) from None
        except ChatMigrated as error:
            raise Moved(str(error.new_chat_id)) from None
        except (BadRequest, Forbidden) as error:  # before the rest: BadRequest is a NetworkError
            raise Undeliverable(error.message[:100]) from None
        except TelegramError as error:
            raise TryLater(type(error).__name__) from None  # the text of InvalidToken holds the token

    async def _post(self, parcel: Parcel) -> str:
        address = parcel.letter.channel.address
        thread = int(address.thread) if address.thread else None
        content = _content(parcel)
        if file := parcel.file:
            sent = await self.bot.send_document(
                content["chat_id"],
                file.content,
                split(content["text"], _CAPTION_LENGTH)[0],
                filename=file.name,
                message_thread_id=thread,
            )
        else:
            sent = await self.bot.send_message(message_thread_id=thread, **content)
        self.stamped(sent.date, parcel)
        return str(sent.message_id)

    async def _edit(self, parcel: Parcel, handle: str) -> str:
        try:
            await self.bot.edit_message_text(message_id=int(handle), **_content(parcel))
        except BadRequest as error:
            if "not modified" not in error.message:
                raise Uneditable(error.message[:100]) from None
        return handle


def _content(parcel: Parcel) -> dict[str, Any]:
    rows = [
        [InlineKeyboardButton(key.label, callback_data=key.token) for key in row] for row in parcel.keyboard
    ]
    return {
        "chat_id": int(parcel.letter.channel.address.chat),
        "text": parcel.text.replace("@", "＠"),  # even in plain text, @name calls a person
        "link_preview_options": _NO_PREVIEW,
        "reply_markup": InlineKeyboardMarkup(rows) if rows else None,
    }
