"""Records the audit line, the duplicate key and the reply, in the same transaction as the change."""

from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial
from typing import Any

from bot.delivery.keyboards import keyboard
from bot.messages.form import Form
from bot.messages.frame import frame
from bot.messages.message import Message, say
from bot.messages.render import button_label, render, spell_commands
from bot.operations.core.codes import mask_codes
from bot.operations.core.work import Work
from bot.plan.model import Plan
from bot.store import audit, channels
from bot.store.buttons import JOIN, Key, Keyboard
from bot.store.channels import Channel
from bot.store.members import Member
from handlers.commands import receipts
from handlers.commands.command import Incoming, Request

_SLOW = timedelta(seconds=2)
_MOVE_CHANNELS = ("join", "bind", "revoke")
_INLINE_LIMIT = 1_000_000


@dataclass(frozen=True)
class Reply:
    channel: Channel
    text: str
    """The reply's text, which must still be passed through `spell_commands`."""
    ok: bool
    data: dict[str, Any] = field(default_factory=dict)
    for_all: bool = False
    """Whether the reply answers the sender's own channel, whose other readers should see it too."""
    posted: bool = False
    """Whether the reply is in the outbox, so that the adapter need not show it."""
    keyboard: Keyboard = ()
    form: Form[str] | None = None


def origin(work: Work, incoming: Incoming, member: Member) -> tuple[Channel, bool]:
    """Return the channel that a reply goes to, and whether it is bound to the member's own organisation."""
    return place(work, incoming, member, channels.find(work.connection, incoming.address))


def place(work: Work, incoming: Incoming, member: Member, bound: Channel | None) -> tuple[Channel, bool]:
    """Return what `origin` does, given what the chat is bound to. A shared room is nobody's own."""
    language, shared = (bound.language, bound.shared) if bound else (work.policy.language, False)
    here = Channel(incoming.address, member.organisation, language, shared)
    return here, here == bound and not shared


def unrecorded(channel: Channel, message: Message, plan: Plan) -> Reply:
    """Return a reply that is stored nowhere. It can have only the button for joining."""
    word = partial(render, plan=plan, language=channel.language)
    joins = [each for row in message.buttons for each in row if each.command == JOIN]
    keys = tuple((Key(button_label(each, plan, channel.language), JOIN, each.opens_form),) for each in joins)
    form = message.form.worded(word) if message.form else None
    return Reply(channel, word(message), message.ok, message.data, keyboard=keys, form=form)


def record(request: Request, message: Message, member: Member, action: str, typed: str) -> Reply:
    """Audit the command, keep its receipt and return the reply, posting it too where that is needed."""
    work, incoming, incident = request.work, request.incoming, request.about
    unmoved = not work.unattended and action not in _MOVE_CHANNELS
    here, own_channel = (
        (work.actor.channel, work.actor.at_home) if unmoved else origin(work, incoming, member)
    )
    word = partial(render, plan=request.plan, language=here.language)
    words = request.worded.get(here.language) or word(message)
    text = frame(words, incident, work.now, None, _INLINE_LIMIT)[0] if incident else words
    for_all = own_channel and message.ok and not (message.secret or message.form)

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
    if not (message.slot and incoming.tap):  # a keypad's keys change nothing but its draft
        audit.write(work.connection, line, work.now)
    receipts.keep(work, incoming, {"text": mask_codes(text), "ok": message.ok, "for_all": for_all})

    # Slack gives up on a slow answer and shows a failure, although the command has been carried out.
    slow = incoming.sent_at is not None and work.now - incoming.sent_at > _SLOW
    posted = not message.secret and (not incoming.inline or (for_all and (slow or incoming.aside)))
    if here.shared and not message.secret:
        posted = _post_from_room(request, message, here)
    elif posted:
        work.post(incident).tell([here], message)
    return Reply(
        channel=here,
        text=text,
        ok=message.ok,
        data=message.data | ({"incident": incident.number} if incident else {}),
        for_all=for_all,
        posted=posted,
        keyboard=()
        if posted
        else keyboard(work.connection, message, request.plan, incident, here.language, work.now),
        form=message.form.worded(word) if message.form else None,
    )


def _post_from_room(request: Request, message: Message, here: Channel) -> bool:
    """Post the reply to what was said in a shared room. Return False where the adapter is to show it."""
    work = request.work
    post = work.post(request.about)
    if request.incoming.inline:  # shown to the sender alone, so the room hears only of what changed
        if message.ok and work.recorded and not message.private:
            post.tell([here], message)
            return request.incoming.aside
        return False
    if not message.private:
        post.tell([here], message)
        return True
    if aside := work.actor.private_channel:
        post.tell([aside], message)
    post.tell([here], say("reply.sent_aside", name=here.organisation, keypad=bool(message.slot)))
    return True
