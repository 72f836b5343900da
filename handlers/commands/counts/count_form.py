"""The command behind a keypad's keys, which can only be tapped, never typed."""

from functools import partial

from bot.errors import Refusal
from bot.operations.counts import count_form
from bot.rules.permissions import Right
from bot.store import drafts
from handlers.commands.command import Command, Intent, Request


def _read_key(request: Request) -> Intent:
    token, _, key = request.text.partition(" ")
    if (draft := drafts.find(request.work.connection, token)) is None:
        raise Refusal("keypad_gone")
    press = partial(count_form.press, request.work, request.incident, draft, key, request.incoming.entry)
    return Intent(press, draft.line.node)


KEYPAD = Command("keypad", (), Right.SPEAK, _read_key, own_answer=True)
