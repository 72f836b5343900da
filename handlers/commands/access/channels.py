"""/bind: sends an organisation's messages to this channel."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.access.channels import bind, unbind
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right
from bot.store import channels
from bot.store.channels import Channel
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO, read_organisation, take_keyword

_LANGUAGES = {"ja": "ja", "日本語": "ja", "japanese": "ja", "en": "en", "英語": "en", "english": "en"}
_LANGUAGE = re.compile("|".join(_LANGUAGES), re.IGNORECASE)


def _read_bind(request: Request) -> Intent:
    work, here = request.work, request.incoming.address
    undo, text = take_keyword(request.text, UNDO)
    language, text = take_keyword(text, _LANGUAGE)
    named, bound = read_organisation(text, request.plan), channels.find(work.connection, here)
    if undo and named:
        return Intent(partial(unbind, work, named, channels.of(work.connection, [named])), named)
    if undo:
        if bound is None:
            raise Refusal("not_bound")
        return Intent(partial(unbind, work, bound.organisation, [bound]), bound.organisation)
    chosen = _LANGUAGES[language.lower()] if language else work.actor.channel.language
    channel = Channel(here, named or request.organisation, chosen)
    return Intent(partial(bind, work, channel, request.incoming.private), channel.organisation)


BIND = Command("bind", ("通知先",), Right.BIND, _read_bind, locate=None, serves=EVERY_SCHEME)
