"""Makes one room serve a whole group, and ends that."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations.access.channels import catch_up, release
from bot.operations.access.join_form import JOIN_BUTTON
from bot.operations.core.work import Work
from bot.store import channels
from bot.store.channels import Channel


def bind_room(work: Work, room: Channel, with_join_button: bool) -> Message:
    """Bind a room to its group. The binder's own channel may become the room, but nobody else's."""
    group, taken = room.organisation, channels.find(work.connection, room.address)
    if taken and taken.shared and taken.organisation != group:
        raise Refusal("room_taken", group=taken.organisation)
    if taken and not taken.shared and taken.organisation != work.actor.organisation:
        raise Refusal("channel_taken", name=taken.organisation)
    names, post = _inside(work, group), work.post()
    before = post.reach(names)
    channels.bind(work.connection, room, work.actor.member.id)
    reach = post.reach(names)
    served = [name for name in names if replace(room, organisation=name) in reach.seats(name)]
    join = [JOIN_BUTTON] * with_join_button
    post.direct(
        [replace(room, organisation=n) for n in served],
        say("notice.room_bound", group=group).with_buttons(join),
    )
    moved = [c for name in served if not before.spare(name) for c in reach.spare(name)]
    post.tell(moved, say("notice.moved_to_room", group=group, platform=room.address.platform))
    for name in served:
        catch_up(work, replace(room, organisation=name))
    elsewhere = [name for name in names if not reach.seats(name)]
    reply = say("reply.room_bound", group=group, served=served, elsewhere=elsewhere)
    return reply.with_data(name=group, room=served)


def unbind_room(work: Work, room: Channel) -> Message:
    release(work, room)
    unreached = work.post().unreachable(_inside(work, room.organisation))
    return say("reply.room_unbound", group=room.organisation, unreached=unreached).with_data(
        name=room.organisation, unreachable=unreached
    )


def _inside(work: Work, group: str) -> list[str]:
    """A room of a group that the plan no longer has serves nobody."""
    known = group in work.plan.by_name
    return [name for name in work.plan.organisations if known and work.plan.contains(group, name)]
