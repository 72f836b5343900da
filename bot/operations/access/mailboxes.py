"""Gives organisations mailboxes, lists and removes them, and makes the link that each mail carries."""

from dataclasses import replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations.access.channels import catch_up, release
from bot.operations.core.codes import code_hash, new_link_token
from bot.operations.core.work import Work
from bot.plan.model import Plan
from bot.store import answer_links, channels
from bot.store.answer_links import AnswerLink
from bot.store.channels import MAIL, Address, Channel
from bot.store.outbox import Letter

MOST_MAILBOXES = 5
"""For one organisation."""


def of(work: Work, names: list[str]) -> list[Channel]:
    return [channel for channel in channels.of(work.connection, names) if channel.address.platform == MAIL]


def add(work: Work, new: list[Channel]) -> Message:
    """Add mailboxes to one organisation. Each gets a mail at once, and what it has missed of an incident."""
    if not work.policy.sends_mail:
        raise Refusal("mail_off")
    name = new[0].organisation
    known = {channel.address: channel for channel in of(work, [name])}
    if len(known.keys() | {channel.address for channel in new}) > MOST_MAILBOXES:
        raise Refusal("too_many_mailboxes", name=name, limit=MOST_MAILBOXES)
    if unknown := [channel for channel in new if channel.address not in known]:
        added = say("notice.mailbox_added", member=work.actor.member, name=name, mailboxes=unknown)
        work.post().tell(work.others([name]), replace(added, private=True))
    for channel in new:
        channel = replace(channel, always=channel.always or known.get(channel.address, channel).always)
        channels.bind(work.connection, channel, work.actor.member.id)
        work.post().direct([channel], say("notice.mailbox_bound", name=name))
        catch_up(work, channel)
    return _with_list(work, say("reply.mailbox_added", name=name), [name])


def remove(work: Work, name: str, unwanted: list[Channel]) -> Message:
    for channel in unwanted:
        release(work, channel)
    planned = [channel for channel in unwanted if channel.address in _in_plan(work.plan)]
    reply = say(
        "reply.mailbox_removed",
        name=name,
        removed=unwanted,
        planned=planned,
        unreached=bool(work.post().unreachable([name])),
    )
    return _with_list(work, reply, [name])


def choose(work: Work, name: str, own: list[Channel], always: bool) -> Message:
    """Have mailboxes get everything, or only what the organisation's chat has failed to bring."""
    for channel in own:
        channels.set_always(work.connection, channel.address, always)
    return show(work, [name])


def end_links(work: Work, name: str, own: list[Channel]) -> Message:
    number = sum(answer_links.end(work.connection, channel.address) for channel in own)
    return say("reply.answer_links_ended", name=name, number=number).with_data(name=name, ended=number)


def show(work: Work, names: list[str]) -> Message:
    return _with_list(work, say("reply.mailboxes", sends=work.policy.sends_mail), names)


def _with_list(work: Work, reply: Message, names: list[str]) -> Message:
    reach, listed = work.post().reach(names), of(work, names)
    spare = [channel for name in names for channel in reach.spare_mailboxes(name)]
    data = [{"name": c.organisation, "address": c.address.chat, "always": c.always} for c in listed]
    params = reply.params | {"mailboxes": listed, "spare": spare}
    return replace(reply, params=params, private=True).with_data(mailboxes=data)


def planned(plan: Plan, language: str) -> list[Channel]:
    """Return the mailboxes that the plan's contacts table gives."""
    return [Channel(address, address.thread, language) for address in _in_plan(plan)]


def follow_plan(work: Work) -> None:
    """Add the mailboxes of the plan's contacts table, and remove those that it no longer has."""
    wanted = {channel.address: channel for channel in planned(work.plan, work.policy.language)}
    for channel in channels.from_the_plan(work.connection):
        if channel.address not in wanted:
            release(work, channel)
    for channel in wanted.values():
        if not channels.find(work.connection, channel.address):
            channels.bind(work.connection, channel)
            catch_up(work, channel)


def _in_plan(plan: Plan) -> list[Address]:
    contacts = (each for tier in (plan, *plan.mounted) for each in tier.contacts.items())
    return list(dict.fromkeys(Address.of_mailbox(c.email, name) for name, c in contacts if c.email))


def link_to(work: Work, letter: Letter) -> tuple[str, datetime]:
    """Make a link to a letter's answer page, and return it with the time at which it ends."""
    token, until = new_link_token(), work.now + work.policy.link_life
    link = AnswerLink(letter.channel.address, letter.id, until)
    answer_links.add(work.connection, code_hash(token), link, work.now)
    return f"{work.policy.public_url}/answer/{token}", until


def follow_link(work: Work, token: str) -> tuple[Channel, AnswerLink] | None:
    """Return a link with its mailbox, or None alike for one that is unknown, expired or ended."""
    link = answer_links.find(work.connection, code_hash(token), work.now)
    mailbox = link and channels.find(work.connection, link.address)
    return (mailbox, link) if link and mailbox and work.plan.is_organisation(mailbox.organisation) else None
