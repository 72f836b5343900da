"""Commands about people and channels: join, invite, revoke, bind."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.message import say
from bot.operations import binding, enrolling
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from bot.store import channels, members
from bot.store.channels import Channel
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO, read_organisation, take_keyword

_EVERYONE = re.compile("全員|all", re.IGNORECASE)
_LANGUAGES = {"ja": "ja", "日本語": "ja", "japanese": "ja", "en": "en", "英語": "en", "english": "en"}
_LANGUAGE = re.compile("|".join(_LANGUAGES), re.IGNORECASE)


def _read_join(request: Request) -> Intent:
    return Intent(partial(enrolling.join, request.work, request.incoming.account, request.text))


def _read_invite(request: Request) -> Intent:
    organisation = read_organisation(request.text, request.plan) or request.organisation
    if not (request.incoming.inline or request.incoming.private):
        raise Refusal("invite_in_private")
    return Intent(partial(enrolling.invite, request.work, organisation), organisation)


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
        return Intent(lambda: say("reply.people", people=in_reach))
    else:
        organisation, people = named, [member for member in in_reach if member.organisation == named]
        if len(people) > 1 and not all_of_them:
            raise Refusal("which_person", name=organisation, people=people)
    return Intent(partial(enrolling.revoke, work, organisation, people), organisation)


def _read_bind(request: Request) -> Intent:
    work, here = request.work, request.incoming.address
    undo, text = take_keyword(request.text, UNDO)
    language, text = take_keyword(text, _LANGUAGE)
    named, bound = read_organisation(text, request.plan), channels.find(work.connection, here)
    if undo and named:
        return Intent(partial(binding.unbind, work, named, channels.of(work.connection, [named])), named)
    if undo:
        if bound is None:
            raise Refusal("not_bound")
        return Intent(partial(binding.unbind, work, bound.organisation, [bound]), bound.organisation)
    chosen = _LANGUAGES[language.lower()] if language else work.actor.channel.language
    channel = Channel(here, named or request.organisation, chosen)
    return Intent(partial(binding.bind, work, channel, request.incoming.private), channel.organisation)


JOIN = Command("join", ("参加",), Right.ANYONE, _read_join, locate=None, serves=EVERY_SCHEME)
INVITE = Command("invite", ("招待",), Right.ENROL, _read_invite, locate=None, serves=EVERY_SCHEME)
REVOKE = Command("revoke", ("登録抹消", "抹消"), Right.ENROL, _read_revoke, locate=None, serves=EVERY_SCHEME)
BIND = Command("bind", ("通知先",), Right.BIND, _read_bind, locate=None, serves=EVERY_SCHEME)
