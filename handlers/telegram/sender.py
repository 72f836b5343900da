"""Sends to Telegram."""

import warnings
from datetime import timedelta

from telegram import Bot, LinkPreviewOptions
from telegram.error import BadRequest, ChatMigrated, Forbidden, RetryAfter, TelegramError
from telegram.request import HTTPXRequest
from telegram.warnings import PTBUserWarning

from bot.delivery.pacing import Rate
from bot.delivery.platform import RATE_LIMITED, Moved, Parcel, TryLater, Undeliverable
from bot.store.channels import Address

TELEGRAM = "telegram"
_NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


def make_bot(token: str, api_url: str) -> tuple[Bot, HTTPXRequest]:
    """The bot, and its connections for the caller to shut down."""
    # Two things are done on purpose: updates are fetched raw, and retry_after is taken in either type.
    warnings.filterwarnings("ignore", ".*(getUpdates|retry_after)", PTBUserWarning)
    request, base = HTTPXRequest(connection_pool_size=64, pool_timeout=5), api_url.rstrip("/")
    return Bot(
        token, f"{base}/bot", f"{base}/file/bot", request=request, get_updates_request=request
    ), request


class TelegramSender:
    name = TELEGRAM
    command_prefix = "/"
    max_length = 4096

    def __init__(self, bot: Bot) -> None:
        self.bot = bot

    def rates(self, address: Address) -> list[Rate]:
        chat = f"telegram {address.chat}"
        in_group = [Rate(chat, 20, 60)] if address.chat.startswith("-") else []
        return [Rate(TELEGRAM, 28, 1), Rate(chat, 1, 1), *in_group]

    async def send(self, parcel: Parcel) -> None:
        address = parcel.letter.channel.address
        try:
            await self.bot.send_message(
                chat_id=int(address.chat),
                message_thread_id=int(address.thread) if address.thread else None,
                text=parcel.text.replace("@", "＠"),  # even in plain text, @name calls a person
                link_preview_options=_NO_PREVIEW,
            )
        except RetryAfter as error:
            wait = error.retry_after
            raise TryLater(
                RATE_LIMITED, wait.total_seconds() if isinstance(wait, timedelta) else wait
            ) from None
        except ChatMigrated as error:
            raise Moved(str(error.new_chat_id)) from None
        except (BadRequest, Forbidden) as error:  # before the rest: BadRequest is a NetworkError
            raise Undeliverable(error.message[:100]) from None
        except TelegramError as error:
            raise TryLater(type(error).__name__) from None  # the text of InvalidToken holds the token
