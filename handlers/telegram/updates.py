"""Turns one raw update into at most one command."""

import logging
import re
from typing import Any

from telegram import Bot, CallbackQuery, MaybeInaccessibleMessage, Message, Update, User

from bot.delivery.courier import Courier
from bot.errors import Refusal
from bot.messages.render import spell_commands
from bot.operations.access import channels
from bot.operations.counts.count_form import Entry
from bot.store.channels import Address
from bot.store.members import Account
from bot.text import normalise
from handlers.commands.addressing import MENTION
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.talk import has_slash, shared_location
from handlers.errands import Errands
from handlers.telegram.sender import TELEGRAM

log = logging.getLogger(__name__)

_ADDRESSED = re.compile(r"(/[^\s@]+)@([A-Za-z0-9_]+)")
_POP_UP_LENGTH = 100  # within 200 UTF-16 units, whatever the characters


class UpdateHandler:
    def __init__(self, bot: Bot, pipeline: Pipeline, courier: Courier) -> None:
        self._bot, self._pipeline, self._courier = bot, pipeline, courier
        self._errands = Errands()

    async def handle(self, raw: dict[str, Any]) -> None:
        """Returns once the update is committed. If this raises, it must be delivered again."""
        try:
            update = Update.de_json(raw, self._bot)
        except Exception as error:
            log.error(
                "update %s cannot be read and is passed over (%s)", raw.get("update_id"), type(error).__name__
            )
            return
        if update.callback_query:
            await self._on_tap(update.callback_query)
        message = update.message or update.edited_message
        if message is None:
            return
        if message.migrate_to_chat_id:
            old, new = str(message.chat_id), str(message.migrate_to_chat_id)
            await self._pipeline.desk.do(lambda work: channels.follow(work, TELEGRAM, old, new))
        if (incoming := self._incoming(message, edited=update.message is None)) is None:
            return
        if message.sender_chat:
            # Anonymous admins all share one id, which must never be given a role.
            silent = incoming.overheard or incoming.edited_at
            reply = None if silent else self._pipeline.refusal(incoming, Refusal("anonymous"))
        else:
            reply = await self._pipeline.handle(incoming)
        if reply and not reply.posted:
            self._courier.send_unrecorded(reply.channel, spell_commands(reply.text))

    async def _on_tap(self, query: CallbackQuery) -> None:
        """The answer pops up at once, for the sender alone, while the reply waits for its turn."""
        if query.message is None or query.data is None:
            return
        incoming = Incoming(
            account=_account(query.from_user),
            address=_address(query.message),
            text="",
            key=f"{TELEGRAM}:{self._bot.id}:tap:{query.id}",
            private=query.message.chat.type == "private",
            tap=query.data,
            entry=Entry.KEYPAD,
        )
        reply = await self._pipeline.handle(incoming)
        text = "\n".join(spell_commands(reply.text).split("\n")[:2])[:_POP_UP_LENGTH] if reply else None
        answering = self._bot.answer_callback_query(query.id, text, show_alert=bool(reply and not reply.ok))
        self._errands.start("answering a tap", answering)

    def _incoming(self, message: Message, edited: bool) -> Incoming | None:
        typed = (message.text or message.caption or "").strip()
        # A live location comes again as an edit every few seconds, and each would notify the headquarters.
        if (at := message.location) and not edited:
            typed = shared_location(at.latitude, at.longitude)
        # A forwarded command is somebody else's words.
        if not typed or message.from_user is None or message.forward_origin:
            return None
        text = typed
        if addressed := _ADDRESSED.match(typed):
            if addressed[2].lower() != self._bot.username.lower():
                return None
            text = f"{addressed[1]} {typed[addressed.end() :]}"
        text = re.sub(
            rf"(?<![A-Za-z0-9])@{re.escape(self._bot.username)}(?![A-Za-z0-9_])", MENTION, text, flags=re.I
        )
        private = message.chat.type == "private"
        return Incoming(
            account=_account(message.from_user),
            address=_address(message),
            text=text,
            key=f"{TELEGRAM}:{self._bot.id}:{message.chat_id}:{message.message_id}",
            sent_at=message.date,
            private=private,
            overheard=bool(message.location) or not (private or has_slash(typed)),
            entry=Entry.KEYPAD,
            editable=True,
            in_order=True,
            edited_at=(message.edit_date or message.date) if edited else None,
        )


def _account(user: User) -> Account:
    return Account(TELEGRAM, str(user.id), normalise(user.full_name)[:80], str(user.id))


def _address(message: MaybeInaccessibleMessage) -> Address:
    in_topic = isinstance(message, Message) and message.is_topic_message and message.message_thread_id
    return Address(TELEGRAM, str(message.chat.id), str(in_topic) if in_topic else "")
