"""Binds chat channels to organisations, and unbinds them."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.briefing import briefings_for
from bot.messages.message import Message, say
from bot.operations.aid.posts import repeat_call
from bot.operations.core import live
from bot.operations.core.incident_choice import foreground
from bot.operations.core.work import Work
from bot.operations.orders.issue import order_message
from bot.rules.posts import Posts
from bot.rules.rollup import unanswered
from bot.store import answer_links, channels, outbox
from bot.store.channels import Address, Channel


def bind(work: Work, channel: Channel, private: bool, sets_always: bool = False) -> Message:
    """Bind a channel to its organisation. In the middle of an incident, send it what it has missed.

    With `sets_always` the reply says where calls and orders go even if no room serves the organisation.
    """
    organisation, taken = channel.organisation, channels.find(work.connection, channel.address)
    if taken and taken.shared:
        if taken.organisation in work.plan.by_name and work.plan.contains(taken.organisation, organisation):
            return say("reply.room_serves", group=taken.organisation, name=organisation)
        raise Refusal("room_taken", group=taken.organisation)
    if taken and taken.organisation != organisation:
        raise Refusal("channel_taken", name=taken.organisation)
    if not taken:
        added = say("notice.channel_added", member=work.actor.member, channel=channel)
        work.post().tell([organisation], added)
    channel = replace(channel, trusted=bool(taken and taken.trusted))
    channels.bind(work.connection, channel, work.actor.member.id, private)
    work.post().direct([channel], say("notice.bound", name=organisation))
    reach = work.post().reach([organisation])
    in_a_room = channel in reach.spare(organisation)
    if not in_a_room:
        catch_up(work, channel)
    reply = say(
        "reply.bound",
        name=organisation,
        in_a_room=in_a_room,
        has_room=bool(reach.seats(organisation)),
        always=channel.always,
        sets_always=sets_always,
    )
    return reply.with_data(name=organisation)


def catch_up(work: Work, channel: Channel) -> None:
    """Send a new channel the call that its organisation has yet to answer, and its standing order."""
    organisation = channel.organisation
    for incident in (tier for each in foreground(work) for tier in each.tiers):
        if organisation in incident.plan.by_name:
            if incident.plan.aid:
                repeat_call(work, incident, channel)
            elif organisation in (*unanswered(incident), *incident.receiving):
                live.prompt(work, incident, [channel], live.CALL)
            for briefing in briefings_for(incident, organisation):
                if not briefing.earlier:
                    work.post(incident).direct([channel], order_message(briefing, None))


def trust(work: Work, address: Address, on: bool) -> Message:
    """Let anyone in a department's own channel give that department's answers, or stop doing so."""
    own, bound = work.actor.organisation, channels.find(work.connection, address)
    if not (bound and work.actor.at_home) or own not in work.plan.departments:
        raise Refusal("trust_own_channel")
    channels.set_trust(work.connection, address, on)
    if on and not bound.trusted:
        lead = [name for name in Posts(work.plan).above(own) if name != own][:1]
        work.post().tell(lead, say("notice.trusted", member=work.actor.member))
    return say("reply.trusted", name=own, on=on).with_data(name=own, trusted=on)


def unbind(work: Work, organisation: str, unwanted: list[Channel]) -> Message:
    for channel in unwanted:
        release(work, channel)
    if unwanted:
        gone = say(
            "notice.channels_removed", member=work.actor.member, name=organisation, removed=len(unwanted)
        )
        work.post().tell([organisation, *Posts(work.plan).above(organisation)[:1]], gone)
    left = len(work.post().reach([organisation]).channels(organisation))
    return say("reply.unbound", name=organisation, removed=len(unwanted), left=left).with_data(
        name=organisation
    )


def release(work: Work, channel: Channel) -> None:
    """Unbind a channel and fail the letters that wait for it, so that any order is raised with its sender."""
    channels.unbind(work.connection, channel.address)
    answer_links.end(work.connection, channel.address)
    outbox.fail_address(work.connection, channel.address, work.now)


def follow(work: Work, platform: str, old_chat: str, new_chat: str) -> None:
    """Move a chat's bindings to the new id that its platform has given it."""
    channels.move(work.connection, platform, old_chat, new_chat)
