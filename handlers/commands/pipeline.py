"""The one way in: command, permission, then one transaction, and only then a reply."""

import logging
from collections.abc import Callable
from dataclasses import replace

from bot.delivery.pacing import Pacer, Rate
from bot.errors import Refusal
from bot.messages.message import Message, refused
from bot.operations.access.join_form import JOIN_BUTTON
from bot.operations.core.codes import mask_codes
from bot.operations.core.desk import Desk
from bot.operations.core.work import Actor, Guest, Work
from bot.plan.model import Plan
from bot.store import buttons, channels, members
from bot.store.channels import Channel
from bot.store.database import UNAVAILABLE
from bot.text import normalise
from handlers.commands import guests, receipts, replies
from handlers.commands.access.members import JOIN
from handlers.commands.addressing import Addressed, address
from handlers.commands.command import Incoming, Request
from handlers.commands.counts.in_words import COUNT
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
GUEST_ANSWERS_A_MINUTE = 40
"""For all the unenrolled people of one chat. Each key of a keypad counts."""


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
            reply = await self._commit(incoming, text)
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

    async def rehearse(self, incoming: Incoming) -> Reply | None:
        """Return the reply that the input would get, and store nothing. Its buttons do not work."""

        def undone(work: Work) -> Reply | None:
            raise _Rehearsed(self._handle(work, incoming, incoming.text))

        try:
            return await self.desk.do(undone)
        except _Rehearsed as rehearsed:
            return rehearsed.reply

    def refusal(self, incoming: Incoming, refusal: Refusal) -> Reply | None:
        """Return a refusal that is recorded nowhere, or None if the chat has had too many.

        They are rationed, or a stranger could use up a chat's allowance.
        """
        invites = incoming.has_forms and refusal.cause in ("stranger", "whose_guest")
        return self._unrecorded(incoming, refused(refusal).with_buttons([JOIN_BUTTON] * invites))

    def _unrecorded(self, incoming: Incoming, message: Message) -> Reply | None:
        rate = Rate(f"unrecorded {incoming.address}", UNRECORDED_REPLIES_A_MINUTE, 60)
        if not (incoming.inline or self._pacer.take([rate], self.desk.clock())):
            return None
        return replies.unrecorded(
            Channel(incoming.address, "", self.desk.policy.language), message, self.desk.plan
        )

    async def _commit(self, incoming: Incoming, text: str) -> Reply | None:
        try:
            return await self.desk.do(lambda work: self._handle(work, incoming, text))
        except _NameNeeded:
            assert incoming.find_name is not None
            account = replace(incoming.account, name=await incoming.find_name())
            return await self._commit(replace(incoming, account=account, find_name=None), text)

    def _handle(self, work: Work, incoming: Incoming, text: str) -> Reply | None:
        member, bound = (
            members.find(work.connection, incoming.account),
            channels.find(work.connection, incoming.address),
        )
        if member and incoming.account.chat not in ("", member.chat):
            members.keep_chat(work.connection, member, incoming.account.chat)
            member = replace(member, chat=incoming.account.chat)
        guest = None
        if member is None and (found := guests.identify(work, incoming, bound, "" if incoming.tap else text)):
            member, guest = found
        sender = member.organisation if member else ""
        tap = self._tapped(work, incoming, sender)
        sent_at, chosen = min(incoming.sent_at or work.now, work.now), incoming.incident
        if tap and (again := typed_again(tap.command)):
            (sent_at, text), chosen, tap = again, tap.incident_id, None
            incoming = replace(incoming, text=text, tap=None, overheard=False)
        addressed = address(text, work.plan, sender, incoming.overheard)
        command, rest = addressed.command, addressed.rest
        incoming = replace(incoming, overheard=not addressed.direct)
        entered = normalise(incoming.text[: MAX_TEXT + 1])
        typed = mask_codes(entered)
        if tap and tap.command == buttons.JOIN:
            command, rest = JOIN, entered
        elif tap and tap.command:
            tap = replace(tap, command=f"{tap.command} {typed}".strip())
            command, rest = find_command(tap.command, work.plan, sender, tapped=True)
            typed = f"[{tap.command}]"
        elif incoming.tap is not None and member:
            return self.refusal(incoming, _dead_button(work, tap))
        if command is JOIN and guest and guest is not Guest.BY_LINK:
            member, guest = None, None
        if member is None and (command is not JOIN or incoming.overheard or incoming.edited_at):
            return self._turn_away(work, incoming, addressed, bound)

        if member:
            here, at_home = replies.place(work, incoming, member, bound)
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
                guest=guest,
            )
            work.act_as(actor)
        answer = None if tap or not member else awaited_answer(work, answers_in(addressed, work.plan))
        if answer:
            command, rest = answer, addressed.whole
        elif command is None and incoming.overheard:
            return None
        if guest is Guest.BY_LINK and command and not guests.may_use(guest, command):
            return self.refusal(incoming, Refusal("beyond_link", name=sender))
        if guest and guest is not Guest.BY_LINK and not guests.may_use(guest, command):
            return self._turn_away(work, incoming, addressed, None)
        if guest and not incoming.account.name and incoming.find_name:
            raise _NameNeeded
        if guest and guest is not Guest.BY_LINK and not self._has_room_for_guest(incoming):
            return self.refusal(incoming, Refusal("too_fast", limit=GUEST_ANSWERS_A_MINUTE))

        rest = rest if command and command.prose else normalise(rest)
        request = Request(work, incoming, rest if command is JOIN else mask_codes(rest), chosen=chosen)
        message = execute(command, request, member)
        if (
            incoming.overheard
            and message.key != "refused.kept_aside"
            and (was_for_others(message) if answer else was_talk(rest, message, request.plan))
        ):
            return None
        if command is JOIN:
            member, typed = members.find(work.connection, incoming.account), "/join"
        if message.data.get("cause") == "head_counts_only":
            typed = ""  # it may hold the very names that must not be kept
        if member is None:
            return self._unrecorded(incoming, message if message.form else refused(Refusal("bad_code")))
        if guest and incoming.has_forms and message.data.get("cause") in ("kept_aside", "stranger"):
            message = message.with_buttons([JOIN_BUTTON])
        return replies.record(request, message, member, command.name if command else "", typed)

    def _tapped(self, work: Work, incoming: Incoming, sender: str) -> buttons.Tap | None:
        """Return the tapped button. All that a stranger can tap is the one for joining."""
        if incoming.tap is None or not (sender or incoming.tap == buttons.JOIN):
            return None
        account = incoming.account
        return buttons.find(work.connection, incoming.tap, (f"{account.platform}:{account.id}", sender))

    def _turn_away(
        self, work: Work, incoming: Incoming, addressed: Addressed, bound: Channel | None
    ) -> Reply | None:
        """Refuse a stranger. In a shared room, one who tries to answer is told to name the department."""
        inside = (
            work.plan.departments_in(bound.organisation)
            if bound and bound.shared and bound.organisation in work.plan.by_name
            else ()
        )
        answers = incoming.tap is not None or (addressed.command and addressed.command.own_answer)
        counts = any(each is COUNT for each, _ in answers_in(addressed, work.plan))
        if inside and not incoming.edited_at and (answers or counts) and work.open_incidents():
            return self.refusal(incoming, Refusal("whose_guest", example=inside[-1]))
        return (
            None if incoming.overheard or incoming.edited_at else self.refusal(incoming, Refusal("stranger"))
        )

    def _has_room_for_guest(self, incoming: Incoming) -> bool:
        rate = Rate(f"guests {incoming.address}", GUEST_ANSWERS_A_MINUTE, 60)
        return incoming.scripted or self._pacer.take([rate], self.desk.clock())


class _Rehearsed(Exception):
    """Raising it undoes the job."""

    def __init__(self, reply: Reply | None) -> None:
        self.reply = reply


class _NameNeeded(Exception):
    """A guest's answer is shown with a display name, which cannot be fetched inside a transaction."""


def _dead_button(work: Work, tap: buttons.Tap | None) -> Refusal:
    if tap is None:
        return Refusal("unknown_button")
    return Refusal("not_your_button", names=[name for name in tap.meant_for if name in work.plan.by_name])


def _is_talk(text: str, plan: Plan) -> bool:
    """Return whether an overheard message can be passed over without asking the database."""
    try:
        addressed = address(text, plan, None, overheard=True)
        return not (addressed.direct or addressed.command or answers_in(addressed, plan))
    except Exception:
        return False  # the transaction meets the same fault, logs it and tells the sender
