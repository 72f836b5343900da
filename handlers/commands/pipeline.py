"""The one way in: command, permission, then one transaction, and only then a reply."""

import logging
from collections.abc import Callable
from dataclasses import replace

from bot.delivery.pacing import Pacer, Rate
from bot.errors import Refusal
from bot.messages.message import refused
from bot.messages.render import render
from bot.operations.core.codes import mask_codes
from bot.operations.core.desk import Desk
from bot.operations.core.work import Actor, Work
from bot.plan.model import Plan
from bot.store import buttons, members
from bot.store.channels import Channel
from bot.store.database import UNAVAILABLE
from bot.text import normalise
from handlers.commands import receipts, replies
from handlers.commands.access.members import JOIN
from handlers.commands.addressing import address
from handlers.commands.command import Incoming, Request
from handlers.commands.execution import MAX_TEXT, execute
from handlers.commands.in_words import answers_in, awaited_answer
from handlers.commands.platform_time import PlatformTime
from handlers.commands.reading.layout import lay_out
from handlers.commands.reading.report.reader import warm_up
from handlers.commands.registry import find_command
from handlers.commands.replies import Reply
from handlers.commands.talk import was_for_others, was_talk
from handlers.commands.which_incident import typed_again

log = logging.getLogger(__name__)

COMMANDS_A_MINUTE = 120
UNRECORDED_REPLIES_A_MINUTE = 3


class Pipeline:
    def __init__(self, desk: Desk, after_commit: Callable[[], None] = lambda: None) -> None:
        self.desk = desk
        self._after_commit = after_commit
        self._pacer = Pacer()
        self.times: dict[str, PlatformTime] = {}
        """The clock of each platform that stamps its messages."""
        warm_up(desk.plan, desk.clock())

    async def handle(self, incoming: Incoming) -> Reply | None:
        """Carry out the input and return its reply, or None when nothing is to be said.

        If this raises, nothing was stored.
        """
        # Some characters fold to many. What is cut here is still long enough to be refused.
        text = lay_out(incoming.text[: MAX_TEXT + 1])[: 2 * MAX_TEXT + 100]
        if incoming.overheard and _is_talk(text, self.desk.plan):
            return None
        account = incoming.account
        if incoming.sent_at and not incoming.inline and (time := self.times.get(account.platform)):
            incoming = replace(incoming, sent_at=await time.ours(incoming.sent_at))
        rate = Rate(f"{account.platform} {account.id}", COMMANDS_A_MINUTE, 60)
        if not (incoming.scripted or self._pacer.take([rate], self.desk.clock())):
            return self.refusal(incoming, Refusal("too_fast", limit=COMMANDS_A_MINUTE))
        try:
            reply = await self.desk.do(lambda work: self._handle(work, incoming, text))
        except UNAVAILABLE:
            raise
        except Exception:
            log.exception("a command failed")  # delivered again, it would block all those behind it
            return self.refusal(incoming, Refusal("fault"))
        self._after_commit()
        return reply

    async def handle_once(self, incoming: Incoming) -> Reply | None:
        """Handle input that its platform will not deliver again, telling the sender if storing it failed."""
        try:
            return await self.handle(incoming)
        except Exception:
            log.exception("a command could not be stored")
            return self.refusal(incoming, Refusal("unavailable"))  # a commit may fail after it took effect

    def refusal(self, incoming: Incoming, refusal: Refusal) -> Reply | None:
        """Return a refusal that is recorded nowhere, or None if the chat has had too many.

        They are rationed, or a stranger could use up a chat's allowance.
        """
        rate = Rate(f"unrecorded {incoming.address}", UNRECORDED_REPLIES_A_MINUTE, 60)
        if not (incoming.inline or self._pacer.take([rate], self.desk.clock())):
            return None
        channel, message = Channel(incoming.address, "", self.desk.policy.language), refused(refusal)
        return Reply(channel, render(message, self.desk.plan, channel.language), False, message.data)

    def _handle(self, work: Work, incoming: Incoming, text: str) -> Reply | None:
        member = members.find(work.connection, incoming.account)
        sender = member.organisation if member else ""
        tap = buttons.find(work.connection, incoming.tap) if member and incoming.tap is not None else None
        sent_at, chosen = min(incoming.sent_at or work.now, work.now), None
        if tap and (again := typed_again(tap.command)):
            (sent_at, text), chosen, tap = again, tap.incident_id, None
            incoming = replace(incoming, text=text, tap=None, overheard=False)
        addressed = address(text, work.plan, sender, incoming.overheard)
        command, rest = addressed.command, addressed.rest
        incoming = replace(incoming, overheard=not addressed.direct)
        if member is None and (incoming.overheard or incoming.edited_at):
            return None
        if member is None and (command is not JOIN or incoming.tap is not None):
            return self.refusal(incoming, Refusal("stranger"))
        typed = mask_codes(normalise(incoming.text[: MAX_TEXT + 1]))
        if incoming.tap is not None:
            if tap is None:
                return self.refusal(incoming, Refusal("unknown_button"))
            tap = replace(tap, command=f"{tap.command} {typed}".strip())
            command, rest = find_command(tap.command, work.plan, sender, tapped=True)
            typed = f"[{tap.command}]"
        if member:
            here, at_home = replies.origin(work, incoming, member)
            if earlier := receipts.earlier(work, incoming):
                return Reply(here, **earlier) if incoming.inline and not incoming.aside else None
            actor = Actor(
                member,
                here,
                sent_at=sent_at,
                may_retype=not incoming.scripted,
                tap=tap,
                origin=incoming.key if incoming.key and incoming.editable else "",
                edits=incoming.edited_at is not None,
                at_home=at_home,
                in_order=incoming.in_order,
            )
            work.act_as(actor)

        answer = None if tap or not member else awaited_answer(work, answers_in(addressed, work.plan))
        if answer:
            command, rest = answer, addressed.whole
        elif command is None and incoming.overheard:
            return None
        rest = rest if command and command.prose else normalise(rest)
        request = Request(work, incoming, rest if command is JOIN else mask_codes(rest), chosen=chosen)
        message = execute(command, request, member)
        if incoming.overheard and (
            was_for_others(message) if answer else was_talk(rest, message, request.plan)
        ):
            return None
        if command is JOIN:
            member, typed = members.find(work.connection, incoming.account), "/join"
        if message.data.get("cause") == "head_counts_only":
            typed = ""  # it may hold the very names that must not be kept
        if member is None:
            return self.refusal(incoming, Refusal("bad_code"))
        return replies.record(request, message, member, command.name if command else "", typed)


def _is_talk(text: str, plan: Plan) -> bool:
    """Return whether an overheard message can be passed over without asking the database."""
    try:
        addressed = address(text, plan, None, overheard=True)
        return not (addressed.direct or addressed.command or answers_in(addressed, plan))
    except Exception:
        return False  # the transaction meets the same fault, logs it and tells the sender
