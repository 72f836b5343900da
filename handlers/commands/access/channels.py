"""/bind: sends an organisation's messages to this channel, or makes it a group's shared room."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.access.channels import bind, trust, unbind
from bot.operations.access.rooms import bind_room, unbind_room
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right
from bot.store import channels
from bot.store.channels import Channel
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO, read_node, read_organisation, take_keyword

_LANGUAGES = {"ja": "ja", "日本語": "ja", "japanese": "ja", "en": "en", "英語": "en", "english": "en"}
_LANGUAGE = re.compile("|".join(_LANGUAGES), re.IGNORECASE)
_WHOLE = re.compile("全体|全本部|全員|all|everyone", re.IGNORECASE)
_TRUST = re.compile("信頼|trust", re.IGNORECASE)
ALWAYS = re.compile("常に|常時|always", re.IGNORECASE)


def take_language(text: str) -> tuple[str | None, str]:
    word, rest = take_keyword(text, _LANGUAGE)
    return word and _LANGUAGES[word.lower()], rest


def _read_bind(request: Request) -> Intent:
    work, here = request.work, request.incoming.address
    undo, text = take_keyword(request.text, UNDO)
    if _TRUST.fullmatch(text):
        return Intent(partial(trust, work, here, not undo))
    language, text = take_language(text)
    always, text = take_keyword(text, ALWAYS)
    chosen = language or work.actor.channel.language
    bound, group = channels.find(work.connection, here), _group_named(request, text)
    if undo and not always and (group or (bound and bound.shared and not text)):
        if not (bound and bound.shared and group in (None, bound.organisation)):
            raise Refusal("not_bound")
        return Intent(partial(unbind_room, work, bound), bound.organisation, Right.ROOM)
    if group:
        if request.incoming.private:
            raise Refusal("room_in_private")
        room = Channel(here, group, chosen, shared=True)
        return Intent(partial(bind_room, work, room, request.incoming.has_forms), group, Right.ROOM)
    named = read_organisation(text, request.plan)
    if undo and named:
        return Intent(partial(unbind, work, named, channels.of(work.connection, [named])), named)
    if undo and not always:
        if bound is None:
            raise Refusal("not_bound")
        return Intent(partial(unbind, work, bound.organisation, [bound]), bound.organisation)
    keeps = not undo and bool(always or (bound and bound.always))
    channel = Channel(here, named or request.organisation, chosen, always=keeps)
    return Intent(partial(bind, work, channel, request.incoming.private, bool(always)), channel.organisation)


def _group_named(request: Request, text: str) -> str | None:
    """Return the group that the text names. 全体 is the sender's own prefecture, where that is mounted."""
    plan = request.plan
    if _WHOLE.fullmatch(text):
        return next((part.name for part in plan.mounted if request.organisation in part.by_name), plan.name)
    name = read_node(text, plan)
    return name if name and not plan.is_organisation(name) else None


BIND = Command("bind", ("通知先",), Right.BIND, _read_bind, locate=None, serves=EVERY_SCHEME)
