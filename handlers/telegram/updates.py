"""Turns one raw update into at most one command."""

import logging
import re
from hashlib import sha256
from typing import Any

from telegram import Bot, Message, Update

from bot.delivery.courier import Courier
from bot.errors import Refusal
from bot.messages.render import spell_commands
from bot.operations import binding
from bot.store.channels import Address
from bot.store.members import Account
from bot.text import normalise
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.telegram.sender import TELEGRAM

log = logging.getLogger(__name__)

_ADDRESSED = re.compile(r"(/[^\s@]+)@([A-Za-z0-9_]+)")


class UpdateHandler:
    def __init__(self, bot: Bot, pipeline: Pipeline, courier: Courier) -> None:
        self._bot, self._pipeline, self._courier = bot, pipeline, courier

    async def handle(self, raw: dict[str, Any]) -> None:
        """Returns once the update is committed. If this raises, it must be delivered again."""
        try:
            update = Update.de_json(raw, self._bot)
        except Exception as error:
            log.error(
                "update %s cannot be read and is passed over (%s)", raw.get("update_id"), type(error).__name__
            )
            return
        message = update.message or update.edited_message
        if message is None:
            return
        if message.migrate_to_chat_id:
            old, new = str(message.chat_id), str(message.migrate_to_chat_id)
            await self._pipeline.desk.do(lambda work: binding.follow(work, TELEGRAM, old, new))
        if (incoming := self._incoming(message, edited=update.message is None)) is None:
            return
        if message.sender_chat:
            # Anonymous admins all share one id, which must never be given a role.
            silent = incoming.overheard or incoming.edited
            reply = None if silent else self._pipeline.refusal(incoming, Refusal("anonymous"))
        else:
            reply = await self._pipeline.handle(incoming)
        if reply:
            self._courier.send_unrecorded(reply.channel, spell_commands(reply.text))

    def _incoming(self, message: Message, edited: bool) -> Incoming | None:
        typed = (message.text or message.caption or "").strip()
        # A forwarded command is somebody else's words.
        if not typed or message.from_user is None or message.forward_origin:
            return None
        text = typed
        if addressed := _ADDRESSED.match(typed):
            if addressed[2].lower() != self._bot.username.lower():
                return None
            text = f"{addressed[1]} {typed[addressed.end() :]}"
        private = message.chat.type == "private"
        thread = str(message.message_thread_id) if message.is_topic_message else ""
        # With the text in the key, an "edit" that changed no text is a duplicate like any other.
        digest = sha256(typed.encode(errors="replace")).hexdigest()[:8]
        return Incoming(
            account=Account(TELEGRAM, str(message.from_user.id), normalise(message.from_user.full_name)[:80]),
            address=Address(TELEGRAM, str(message.chat_id), thread),
            text=text,
            key=f"{TELEGRAM}:{self._bot.id}:{message.chat_id}:{message.message_id}:{digest}",
            sent_at=message.date,
            private=private,
            overheard=not private and not typed.startswith(("/", "／")),
            edited=edited,
        )
