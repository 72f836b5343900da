"""/confirm: a lead confirms its group's total."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations.counts import confirmation
from bot.rules.counts import Stage
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.reading.words import read_node, take_keyword

_DISPATCHED = re.compile("出動(?:隊数)?|dispatched", re.IGNORECASE)


def _read_confirm(request: Request) -> Intent:
    dispatched, text = take_keyword(request.text, _DISPATCHED)
    led = request.incident.posts.groups_led(request.organisation)
    group = read_node(text, request.plan) or next(iter(led), request.plan.name)
    if not request.plan.is_group(group):
        raise Refusal("not_a_group", name=group)
    stage = Stage.DISPATCHED if dispatched else Stage.AVAILABLE
    return Intent(partial(confirmation.confirm, request.work, request.incident, group, stage), group)


CONFIRM = Command(
    "confirm",
    ("確定",),
    Right.LEAD,
    _read_confirm,
    perishable=True,
    descends=True,
    everyday=True,
    timely=while_active,
)
