"""/join, /invite and /revoke: manage who belongs to which organisation."""

import re
from dataclasses import replace
from functools import partial

from bot.errors import Refusal
from bot.messages.message import say
from bot.operations.access.join_form import join_form
from bot.operations.access.members import invite, join, revoke
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from bot.store import members
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import read_organisation, take_keyword

_EVERYONE = re.compile("全員|all", re.IGNORECASE)


def _read_join(request: Request) -> Intent:
    incoming = request.incoming
    if incoming.tap is not None and not request.text:
        return Intent(join_form)
    seen_in = None if incoming.private or incoming.inline else incoming.address
    joining = partial(join, request.work, incoming.account, request.text, seen_in)
    # Slack shows the typed command beside a reply that is for all, and the code may still be valid.
    return Intent(lambda: replace(joining(), secret=incoming.inline))


def _read_invite(request: Request) -> Intent:
    organisation = read_organisation(request.text, request.plan) or request.organisation
    if not (request.incoming.inline or request.incoming.private):
        raise Refusal("invite_in_private")
    return Intent(partial(invite, request.work, organisation), organisation)


def _read_revoke(request: Request) -> Intent:
    work, posts = request.work, Posts(request.plan)
    everyone = members.everyone(work.connection)
    in_reach = [m for m in everyone if allows(posts, request.organisation, Right.ENROL, m.organisation)]
    all_of_them, text = take_keyword(request.text, _EVERYONE)
    if re.fullmatch("[0-9]+", text):
        if not (people := [member for member in in_reach if member.id == int(text)]):
            raise Refusal("no_such_person")
        organisation = people[0].organisation
    elif (named := read_organisation(text, request.plan)) is None:
        return Intent(lambda: replace(say("reply.people", people=in_reach), private=True))
    else:
        organisation, people = named, [member for member in in_reach if member.organisation == named]
        if len(people) > 1 and not all_of_them:
            raise Refusal("which_person", name=organisation, people=people)
    return Intent(partial(revoke, work, organisation, people), organisation)


JOIN = Command("join", ("参加",), Right.ANYONE, _read_join, locate=None, serves=EVERY_SCHEME)
INVITE = Command("invite", ("招待",), Right.ENROL, _read_invite, locate=None, serves=EVERY_SCHEME)
REVOKE = Command("revoke", ("登録抹消", "抹消"), Right.ENROL, _read_revoke, locate=None, serves=EVERY_SCHEME)
