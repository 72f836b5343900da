"""/open: starts an incident, or applies an action plan."""

import re

from bot.messages.message import Message
from bot.operations.core.incident_choice import foreground
from bot.operations.incidents import decisions, start
from bot.plan.model import Plan
from bot.rules.dispatch.assessment import assess
from bot.rules.dispatch.facts import Facts
from bot.rules.permissions import Right
from bot.text import name_key
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.disasters import DRILL, read_disaster

_QUAKE = re.compile("(?:巨大)?地震|アクションプラン|適用|earthquake", re.IGNORECASE)


def _declared(text: str, plan: Plan) -> str | None:
    """Return the action plan that the text names, if the text holds nothing else but a word for the quake."""
    key = name_key(_QUAKE.sub("", DRILL.sub("", text))).strip()
    return next(
        (each.key for each in plan.criteria.edition.action_plans if key in map(name_key, each.aliases)), None
    )


def _read_open(request: Request) -> Intent:
    if declared := _declared(request.text, request.plan):
        facts = Facts(drill=bool(DRILL.search(request.text)), declared=declared)

        def apply() -> Message:
            request.about, reply = decisions.by_hand(request.work, assess(request.plan, facts))
            return reply.with_data(action_plan=declared)

        return Intent(apply)
    disaster = read_disaster(request.text)
    if disaster.drill:
        request.about = next((other for other in foreground(request.work) if other.disaster.drill), None)

    def run() -> Message:
        request.about, reply = start.open_incident(request.work, disaster)
        return reply

    return Intent(run)


OPEN = Command(
    "open",
    ("発災",),
    Right.HEADQUARTERS,
    _read_open,
    locate=None,
    perishable=True,
    spoken=True,
    opens_drills=True,
)
