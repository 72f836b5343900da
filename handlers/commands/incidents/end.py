"""/standdown and /close: each shows a preview, which /yes carries out."""

from collections.abc import Callable
from functools import partial

from bot.operations.core.incident_choice import choose_top
from bot.operations.core.work import Work
from bot.operations.incidents import end
from bot.operations.orders import previews
from bot.operations.orders.previews import Proposal
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, in_incident, while_active
from handlers.commands.reading.words import expect_nothing


def _read_ending(propose: Callable[[Work, Incident], Proposal], request: Request) -> Intent:
    expect_nothing(request.text)
    work, incident = request.work, request.incident
    return Intent(lambda: previews.show(work, incident, propose(work, incident)))


STAND_DOWN = Command(
    "standdown",
    ("解除",),
    Right.PREFECTURE,
    partial(_read_ending, end.propose_stand_down),
    perishable=True,
    timely=while_active,
)
CLOSE = Command(
    "close",
    ("終了",),
    Right.PREFECTURE,
    partial(_read_ending, end.propose_close),
    choose_top,
    perishable=True,
    timely=in_incident,
    serves=EVERY_SCHEME,
)
