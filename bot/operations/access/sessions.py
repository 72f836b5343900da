"""Signs people in to the browser client and out of it, and knows whose page is open."""

from dataclasses import replace
from datetime import timedelta

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Message, say
from bot.operations.access.channels import catch_up
from bot.operations.core.codes import code_hash, new_link_token
from bot.operations.core.work import Work
from bot.store import audit, channels, sessions
from bot.store.channels import Address, Channel
from bot.store.members import Member
from bot.store.sessions import Session

LINK_LIFE = timedelta(minutes=15)
OPEN_FOR = timedelta(seconds=90)
"""A page counts as open for this long after it has asked for news. A hidden tab asks once a minute."""
_NOTED_EVERY = timedelta(seconds=15)


def give_link(work: Work) -> Message:
    """Give the sender a link that signs one browser in, once."""
    if not (work.policy.serves_app and work.policy.public_url):
        raise Refusal("no_app")
    token, until = new_link_token(), work.now + LINK_LIFE
    sessions.add(work.connection, code_hash(token), Session(work.actor.member, None), work.now, until)
    url = f"{work.policy.public_url}/app/enter?link={token}"
    reply = say("reply.app_link", url=url, expires_at=until)
    return replace(reply, secret=True).with_data(url=url, expires=iso(until))


def sign_out_everywhere(work: Work) -> Message:
    return say("reply.signed_out", number=sessions.end_all(work.connection, work.actor.member))


def use_link(work: Work, token: str) -> Member | None:
    """Spend a link, and return whom it was given to."""
    found = sessions.find(work.connection, code_hash(token), work.now)
    if found is None or found.seen_at:
        return None
    sessions.end(work.connection, code_hash(token))
    return found.member


def sign_in(work: Work, member: Member) -> str:
    """Begin a session, and return its token."""
    token, until = new_link_token(), work.now + work.policy.session_life
    sessions.add(work.connection, code_hash(token), Session(member, work.now), work.now, until)
    line = audit.Line("sign_in", organisation=member.organisation, person=member.name, account=member.key)
    audit.write(work.connection, line, work.now)
    return token


def sign_out(work: Work, token: str) -> None:
    sessions.end(work.connection, code_hash(token))


def visit(work: Work, token: str) -> tuple[Member, Channel] | None:
    """Return who is signed in with this token and their organisation's page, which then counts as open."""
    found = sessions.find(work.connection, hashed := code_hash(token), work.now)
    if not (found and found.seen_at and work.plan.is_organisation(found.member.organisation)):
        return None
    if abs(work.now - found.seen_at) >= _NOTED_EVERY:
        sessions.renew(work.connection, hashed, work.now, work.now + work.policy.session_life)
    return found.member, page_of(work, found.member.organisation)


def page_of(work: Work, organisation: str) -> Channel:
    """Return an organisation's page. A new one is sent what it has missed of an incident."""
    address = Address.of_page(organisation)
    if (page := channels.find(work.connection, address)) is None:
        channels.bind(work.connection, page := Channel(address, organisation, work.policy.language))
        catch_up(work, page)
    return page


def is_open(work: Work, organisation: str) -> bool:
    return sessions.any_seen(work.connection, organisation, work.now - OPEN_FOR, work.now + OPEN_FOR)
