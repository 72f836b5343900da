"""Links to the situation board, and how much of an incident each one shows."""

from dataclasses import dataclass, replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Message, say
from bot.operations.core.codes import code_hash, new_link_token
from bot.operations.core.incident_choice import foreground
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.posts import Posts
from bot.store import members


@dataclass(frozen=True)
class Sight:
    """What the holder of a board link may see, and until when."""

    organisation: str
    expires_at: datetime
    incidents: list[Incident]
    """The incidents that the link shows, each at the organisation's own tier."""


def scope(posts: Posts, organisation: str) -> str:
    """Return the node that an organisation's board shows.

    That is the widest group that it leads, or else the group that it is in. Only the headquarters, and
    everyone under mutual aid, see the whole line.
    """
    if organisation in posts.headquarters or posts.plan.aid:
        return posts.prefecture
    own = [*posts.compiled_by(organisation), *posts.plan.ancestors(organisation)[:-1]]
    return own[0] if own else organisation


def give_link(work: Work) -> Message:
    if not work.policy.public_url:
        raise Refusal("no_board")
    token, expires_at, own = new_link_token(), work.now + work.policy.board_life, work.actor.organisation
    members.add_link(work.connection, work.actor.member, code_hash(token), work.now, expires_at)
    plan = next((plan for plan in work.plan.mounted if own in plan.by_name), work.plan)
    posts = next((each.posts for each in foreground(work) if own in each.plan.by_name), Posts(plan))
    url, name = f"{work.policy.public_url}/board/{token}", scope(posts, own)
    reply = say("reply.board", url=url, expires_at=expires_at, name=name)
    return replace(reply, secret=True).with_data(url=url, expires=iso(expires_at), name=name)


def end_links(work: Work) -> Message:
    return say("reply.board_ended", number=members.end_links(work.connection, work.actor.member))


def look(work: Work, token: str) -> Sight | None:
    """Return what a board link shows, or None alike for a link that is unknown, expired or ended."""
    if (holder := members.link_holder(work.connection, code_hash(token), work.now)) is None:
        return None
    organisation, expires_at = holder
    if not work.plan.is_organisation(organisation):
        return None
    tiers = (incident.tier_of(organisation) for incident in foreground(work))
    return Sight(
        organisation, expires_at, [tier for tier in tiers if tier.plan.is_organisation(organisation)]
    )
