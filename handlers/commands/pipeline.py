"""The one way in: command, permission, then one transaction, and only then a reply."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from bot.delivery.pacing import Pacer, Rate
from bot.errors import Refusal
from bot.messages.frame import frame
from bot.messages.message import Message, refused
from bot.messages.render import render, spell_commands
from bot.operations.codes import mask_codes
from bot.operations.desk import Actor, Desk, Work
from bot.store import audit, channels, members
from bot.store.channels import Channel
from bot.store.database import UNAVAILABLE
from bot.store.members import Member
from bot.text import normalise
from handlers.commands.command import Incoming, Request
from handlers.commands.execution import MAX_TEXT, execute
from handlers.commands.people import JOIN
from handlers.commands.registry import find_command, is_spoken_command

log = logging.getLogger(__name__)

COMMANDS_A_MINUTE = 120
UNRECORDED_REPLIES_A_MINUTE = 3
_SLOW = timedelta(seconds=2)
_INLINE_LIMIT = 1_000_000


@dataclass(frozen=True)
class Reply:
    channel: Channel
    text: str
    """To be passed through `spell_commands`."""
    ok: bool
    data: dict[str, Any] = field(default_factory=dict)
    for_all: bool = False
    """Typed in the sender's own channel, whose other readers should see it too."""


class Pipeline:
    def __init__(self, desk: Desk, after_commit: Callable[[], None] = lambda: None) -> None:
        self.desk = desk
        self._after_commit = after_commit
        self._pacer = Pacer()

    async def handle(self, incoming: Incoming) -> Reply | None:
        """Gives the reply if showing it is left to the adapter. If this raises, nothing was stored."""
        text = normalise(incoming.text[: MAX_TEXT + 1])
        if incoming.overheard and not is_spoken_command(text):
            return None
        account = incoming.account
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

    def refusal(self, incoming: Incoming, refusal: Refusal) -> Reply | None:
        """One that touches no record. Few are sent, or a stranger could use up a chat's allowance."""
        rate = Rate(f"unrecorded {incoming.address}", UNRECORDED_REPLIES_A_MINUTE, 60)
        if not (incoming.inline or self._pacer.take([rate], self.desk.clock())):
            return None
        channel, message = Channel(incoming.address, "", self.desk.policy.language), refused(refusal)
        return Reply(channel, render(message, self.desk.plan, channel.language), False, message.data)

    def _handle(self, work: Work, incoming: Incoming, text: str) -> Reply | None:
        command, rest = find_command(text)
        member = members.find(work.connection, incoming.account)
        if member is None and (incoming.overheard or incoming.edited):
            return None
        if member is None and command is not JOIN:
            return self.refusal(incoming, Refusal("stranger"))
        if member:
            here, _ = _origin(work, incoming, member)
            if incoming.key and (earlier := audit.receipt(work.connection, incoming.key)):
                return Reply(here, **earlier) if incoming.inline else None
            sent_at = min(incoming.sent_at or work.now, work.now)
            work.act_as(Actor(member, here, sent_at, may_retype=not incoming.scripted))

        request = Request(work, incoming, rest if command is JOIN else mask_codes(rest))
        message = execute(command, request, member)
        if command is JOIN:
            member, text = members.find(work.connection, incoming.account), "/join"
        if member is None:
            return self.refusal(incoming, Refusal("bad_code"))
        return _record(request, message, member, command.name if command else "", mask_codes(text))


def _origin(work: Work, incoming: Incoming, member: Member) -> tuple[Channel, bool]:
    """Where a reply goes, and whether that is a channel of the member's own organisation."""
    bound = channels.find(work.connection, incoming.address)
    here = Channel(incoming.address, member.organisation, bound.language if bound else work.policy.language)
    return here, here == bound


def _record(request: Request, message: Message, member: Member, action: str, typed: str) -> Reply | None:
    """The audit line, the duplicate key and the reply, in the same transaction as the change."""
    work, incoming, incident = request.work, request.incoming, request.about
    here, own_channel = _origin(work, incoming, member)
    words = render(message, request.plan, here.language)
    text = frame(words, incident, work.now, None, _INLINE_LIMIT)[0] if incident else words
    data = message.data | ({"incident": incident.number} if incident else {})
    reply = Reply(here, text, message.ok, data, for_all=own_channel and message.ok and not message.secret)

    line = audit.Line(
        action=action,
        incident_id=incident.number if incident else None,
        organisation=member.organisation,
        person=member.name,
        account=f"{member.platform}:{member.account}",
        subject=request.subject or "",
        ok=message.ok,
        typed=typed,
        detail=mask_codes(spell_commands(words)),
    )
    audit.write(work.connection, line, work.now)
    if incoming.key:
        kept = {"text": mask_codes(text), "ok": reply.ok, "for_all": reply.for_all}
        audit.keep_receipt(work.connection, incoming.key, kept, work.now)
    # Slack gives up on a slow answer and shows a failure, although the command has been carried out.
    slow = incoming.sent_at is not None and work.now - incoming.sent_at > _SLOW
    if not message.secret and (not incoming.inline or (slow and reply.for_all)):
        work.post(incident).tell([here], message)
    return reply if incoming.inline or message.secret else None
