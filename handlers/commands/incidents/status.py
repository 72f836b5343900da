"""/status: shows the totals, who is silent, and the standing order."""

from functools import partial

from bot.operations.incidents import status
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, in_incident
from handlers.commands.reading.words import read_node


def _read_status(request: Request) -> Intent:
    name = read_node(request.text, request.plan) or (request.work.actor.guest and request.organisation)
    return Intent(partial(status.status, request.work, request.incident, name), name)


STATUS = Command(
    "status",
    ("状況",),
    Right.MEMBER,
    _read_status,
    spoken=True,
    descends=True,
    timely=in_incident,
    by_link=True,
)
