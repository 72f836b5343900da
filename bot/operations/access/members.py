"""Invites people to an organisation, enrols them and revokes their membership."""

from dataclasses import replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.message import Message, refused, say
from bot.operations.access.channels import release
from bot.operations.core.codes import code_hash, new_code
from bot.operations.core.work import Work
from bot.store import channels, members, sessions
from bot.store.channels import Address
from bot.store.members import Account, Member


def create_invitation(work: Work, organisation: str, by: Member | None) -> tuple[str, datetime]:
    code, expires_at = new_code(), work.now + work.policy.invitation_life
    members.add_invitation(work.connection, code_hash(code), organisation, by, expires_at)
    return code, expires_at


def invite(work: Work, organisation: str) -> Message:
    code, expires_at = create_invitation(work, organisation, work.actor.member)
    url = f"{work.policy.public_url}/app/" if work.policy.serves_app and work.policy.public_url else ""
    reply = say("reply.invited", name=organisation, code=code, expires_at=expires_at, url=url)
    return replace(reply, secret=True).with_data(name=organisation, code=code)


def join(work: Work, account: Account, code: str, seen_in: Address | None = None) -> Message:
    """Enrol the account in the organisation that the invitation code is for.

    Wrong, used and expired codes are refused alike, so that a stranger learns nothing. `seen_in` is the
    group chat that shows the code, if any. A code for several people is spent once outsiders can read it.
    """
    invitation = members.find_invitation(work.connection, hashed := code_hash(code), work.now)
    if invitation is None or not work.plan.is_organisation(invitation.organisation):
        raise Refusal("bad_code")
    organisation, several = invitation.organisation, invitation.uses > 1
    exposed = several and seen_in is not None and not channels.is_own(work.connection, seen_in, organisation)
    former = members.find(work.connection, account)
    if exposed:
        members.use_invitation(work.connection, hashed, work.now, invitation.uses)
        work.post().tell([organisation], say("notice.code_exposed", name=organisation))
    elif not (several and former):  # scanning the sheet again must not use up a colleague's place
        members.use_invitation(work.connection, hashed, work.now)
    if former and former.organisation != organisation:  # trying a code must not cost one's post
        if exposed:  # raising would undo the spending
            return refused(Refusal("joined_and_exposed", name=former.organisation))
        raise Refusal("already_joined", name=former.organisation)
    member = members.enrol(work.connection, account, organisation, work.now)
    work.post().tell([organisation], say("notice.joined", member=member))
    unbound = bool(work.post().unreachable([organisation]))
    reply = say("reply.joined", name=organisation, unbound=unbound, exposed=exposed)
    return reply.with_data(name=organisation, code_exposed=exposed)


def revoke(work: Work, organisation: str, people: list[Member]) -> Message:
    """Remove people from an organisation, and unbind their private channels.

    Unused invitations to the organisation lapse too, as the person may be holding one.
    """
    if work.actor.member in people:
        raise Refusal("revoke_self")
    shared = 0
    for member in people:
        members.revoke(work.connection, member, work.now)
        sessions.end_all(work.connection, member)
        for channel in channels.bound_by(work.connection, member.id, private=True):
            release(work, channel)
        shared += len(channels.bound_by(work.connection, member.id, private=False))
    lapsed = members.cancel_invitations(work.connection, organisation)
    nobody_left = all(member.organisation != organisation for member in members.everyone(work.connection))
    reply = say(
        "reply.revoked",
        name=organisation,
        people=people,
        lapsed=lapsed,
        shared=shared,
        nobody_left=nobody_left,
    )
    return reply.with_data(name=organisation)
