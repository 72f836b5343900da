"""What `kinentai doctor` asks of Telegram. It reads no update, so a running bot is not disturbed."""

from collections.abc import AsyncIterator
from functools import partial

from telegram import Bot, ChatMember
from telegram.error import BadRequest, ChatMigrated, Forbidden, InvalidToken

from bot.store.channels import Channel
from handlers.findings import Finding, Inquiry, fail, membership, ok, warn
from handlers.telegram.sender import seconds_to_wait

_NAME = "Telegram"


async def examine(bot: Bot, webhook_url: str | None, channels: list[Channel]) -> list[Finding]:
    inquiry = Inquiry(_NAME, seconds_to_wait)
    return await inquiry.gather(_findings(inquiry, bot, webhook_url, channels))


async def _findings(
    inquiry: Inquiry, bot: Bot, webhook_url: str | None, channels: list[Channel]
) -> AsyncIterator[Finding]:
    try:
        me = await inquiry.ask(bot.get_me)
    except InvalidToken:
        yield fail("telegram_token")
        return
    yield ok("token", platform=_NAME)
    groups = [channel for channel in channels if channel.address.chat.startswith("-")]
    standing = {c: await inquiry.ask(partial(_standing, bot, int(c.address.chat))) for c in groups}
    # An administrator is given every message, whatever the privacy mode.
    all_admin = standing and set(standing.values()) == {ChatMember.ADMINISTRATOR}
    yield ok("privacy_off") if me.can_read_all_group_messages or all_admin else fail("privacy_on")

    info = await inquiry.ask(bot.get_webhook_info)
    if info.url and info.url != webhook_url:
        yield warn("foreign_webhook")
    elif info.url and info.pending_update_count and info.last_error_message:
        yield fail("webhook_failing", error=info.last_error_message)
    lost = [(c.organisation, c.address.chat) for c, status in standing.items() if status is None]
    for finding in membership(_NAME, len(groups), lost):
        yield finding


async def _standing(bot: Bot, chat: int) -> str | None:
    """The bot's status in a group, or None if it cannot post there."""
    try:
        member = await bot.get_chat_member(chat, bot.id)
    except ChatMigrated as moved:
        return await _standing(bot, moved.new_chat_id)
    except (BadRequest, Forbidden):
        return None
    out = member.status in (ChatMember.LEFT, ChatMember.BANNED)
    return None if out or not getattr(member, "can_send_messages", True) else member.status
