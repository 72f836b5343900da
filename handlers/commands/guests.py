"""Works out for which department an unenrolled person speaks, and limits them to its own answers."""

from collections.abc import Callable
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.access import guests
from bot.operations.core.work import Guest, Work
from bot.rules.permissions import Right
from bot.store import members
from bot.store.channels import MAIL, Channel
from bot.store.members import Member
from handlers.commands.command import Command, Incoming, Intent, Request
from handlers.commands.reading.tokens import Tag, scan
from handlers.commands.reading.vocabulary import vocabulary
from handlers.commands.reading.words import take_node

_NAMED_WITHIN = 200


def identify(work: Work, incoming: Incoming, bound: Channel | None, text: str) -> tuple[Member, Guest] | None:
    """Return the person as one of the channel's department. In a shared room the message must name it."""
    if bound is None or bound.organisation not in work.plan.by_name:
        return None
    account, names = incoming.account, [bound.organisation]
    if bound.address.platform == MAIL:
        return Member(0, account.platform, account.id, account.name, bound.organisation), Guest.BY_LINK
    if bound.shared:
        words = scan(text[:_NAMED_WITHIN].replace("İ", "I"), vocabulary(work.plan.kinds, work.plan))
        names = [
            word.kind for word in words if word.tag is Tag.NAME and work.plan.contains(names[0], word.kind)
        ]
    if (name := next((each for each in names if each in work.plan.departments), None)) is None:
        return None
    trusted = bound.trusted and not members.was_revoked(work.connection, account)
    member = Member(0, account.platform, account.id, account.name, name, account.chat)
    return member, Guest.TRUSTED if trusted else Guest.HELD


def may_use(guest: Guest, command: Command | None) -> bool:
    return command is not None and (command.own_answer or (command.by_link and guest is Guest.BY_LINK))


def limited(command: Command, request: Request, intent: Intent) -> Callable[[], Message]:
    """Return what a guest's intent may run as. A lead's powers are refused even in the lead's channel."""
    own, guest = request.organisation, request.work.actor.guest
    for_itself = intent.subject in (None, own) and intent.right in (None, Right.SPEAK, Right.MEMBER)
    if not (for_itself and own in request.work.plan.departments):
        raise Refusal("beyond_link", name=own) if guest is Guest.BY_LINK else Refusal("stranger")
    if guest is not Guest.HELD:
        return intent.run
    if request.about is None:  # the contact test asks whether an enrolled person is reached
        raise Refusal("stranger")
    named, rest = take_node(request.text, request.plan)
    answer = guests.Answer(command.name, rest if named == own else request.text)
    return partial(_held, request, request.about.number, answer, intent)


def _held(request: Request, number: int, answer: guests.Answer, intent: Intent) -> Message:
    try:
        return guests.hold(request.work, number, answer, intent.run)
    finally:
        request.about = request.work.incident(number)  # undoing the trial has dropped it from memory
