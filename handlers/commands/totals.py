"""Commands about the totals: confirm, struck, status."""

import re
from functools import partial

from bot.errors import Refusal
from bot.operations import confirming, striking, viewing
from bot.rules.counts import Stage
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, in_incident, while_active
from handlers.commands.reading.words import UNDO, read_node, take_keyword

_DISPATCHED = re.compile("出動(?:隊数)?|dispatched", re.IGNORECASE)


def _read_confirm(request: Request) -> Intent:
    dispatched, text = take_keyword(request.text, _DISPATCHED)
    led = request.incident.posts.groups_led(request.organisation)
    group = read_node(text, request.plan) or next(iter(led), request.plan.name)
    if not request.plan.is_group(group):
        raise Refusal("not_a_group", name=group)
    stage = Stage.DISPATCHED if dispatched else Stage.AVAILABLE
    return Intent(partial(confirming.confirm, request.work, request.incident, group, stage), group)


def _read_struck(request: Request) -> Intent:
    undo, text = take_keyword(request.text, UNDO)
    name = read_node(text, request.plan) or request.organisation
    if request.plan.is_group(name):
        raise Refusal("not_a_department", name=name)
    return Intent(
        partial(striking.restore if undo else striking.strike, request.work, request.incident, name), name
    )


def _read_status(request: Request) -> Intent:
    name = read_node(request.text, request.plan)
    return Intent(partial(viewing.status, request.work, request.incident, name), name)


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
STRUCK = Command("struck", ("被災",), Right.SPEAK, _read_struck, descends=True, timely=while_active)
STATUS = Command(
    "status", ("状況",), Right.MEMBER, _read_status, spoken=True, descends=True, timely=in_incident
)
