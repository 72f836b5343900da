"""/board: gives a link to the situation board, or ends the sender's links."""

from functools import partial

from bot.errors import Refusal
from bot.operations.incidents import board_links
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import UNDO, expect_nothing


def _read_board(request: Request) -> Intent:
    work, incoming = request.work, request.incoming
    if UNDO.fullmatch(request.text):
        return Intent(partial(board_links.end_links, work))
    expect_nothing(request.text)
    if not (incoming.inline or incoming.private or work.actor.at_home):
        raise Refusal("board_in_private")
    return Intent(partial(board_links.give_link, work))


BOARD = Command("board", ("掲示板",), Right.MEMBER, _read_board, locate=None, serves=EVERY_SCHEME)
