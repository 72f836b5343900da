"""What `kinentai doctor` asks of Telegram. It reads no update, so a running bot is not disturbed."""

from telegram import Bot, ChatMember
from telegram.error import BadRequest, ChatMigrated, Forbidden, InvalidToken

from bot.store.channels import Channel
from handlers.findings import Finding, fail, membership, ok, warn

_NAME = "Telegram"


async def examine(bot: Bot, webhook_url: str | None, channels: list[Channel]) -> list[Finding]:
    try:
        me = await bot.get_me()
    except InvalidToken:
        return [fail("telegram_token")]
    findings = [ok("token", platform=_NAME)]
    groups = [channel for channel in channels if channel.address.chat.startswith("-")]
    standing = {channel: await _standing(bot, int(channel.address.chat)) for channel in groups}
    # An administrator is given every message, whatever the privacy mode.
    all_admin = standing and set(standing.values()) == {ChatMember.ADMINISTRATOR}
    findings.append(ok("privacy_off") if me.can_read_all_group_messages or all_admin else fail("privacy_on"))

    info = await bot.get_webhook_info()
    if info.url and info.url != webhook_url:
        findings.append(warn("foreign_webhook"))
    elif info.url and info.pending_update_count and info.last_error_message:
        findings.append(fail("webhook_failing", error=info.last_error_message))
    lost = [(c.organisation, c.address.chat) for c, status in standing.items() if status is None]
    return findings + membership(_NAME, len(groups), lost)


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
