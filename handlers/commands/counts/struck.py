"""/struck: reports that a department cannot go, or takes that back."""

from functools import partial

from bot.errors import Refusal
from bot.operations.counts import struck
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.reading.words import UNDO, read_node, take_keyword


def _read_struck(request: Request) -> Intent:
    undo, text = take_keyword(request.text, UNDO)
    name = read_node(text, request.plan) or request.organisation
    if request.plan.is_group(name):
        raise Refusal("not_a_department", name=name)
    return Intent(
        partial(struck.restore if undo else struck.strike, request.work, request.incident, name), name
    )


STRUCK = Command(
    "struck", ("被災",), Right.SPEAK, _read_struck, descends=True, timely=while_active, own_answer=True
)
