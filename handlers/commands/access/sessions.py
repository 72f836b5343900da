"""/web: gives a link that signs a browser in, or signs the sender out everywhere."""

from functools import partial

from bot.errors import Refusal
from bot.operations.access import sessions
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO, expect_nothing


def _read_web(request: Request) -> Intent:
    if UNDO.fullmatch(request.text):
        return Intent(partial(sessions.sign_out_everywhere, request.work))
    expect_nothing(request.text)
    if not (request.incoming.inline or request.incoming.private):
        raise Refusal("app_link_in_private")
    return Intent(partial(sessions.give_link, request.work))


WEB = Command(
    "web", ("ブラウザ",), Right.MEMBER, _read_web, locate=None, serves=EVERY_SCHEME, common_word=True
)
