"""/open: starts an incident, or applies an action plan."""

import re

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.core.incident_choice import choose, foreground
from bot.operations.incidents import decisions, start
from bot.plan.model import Plan
from bot.rules.dispatch.assessment import assess
from bot.rules.dispatch.facts import Facts
from bot.rules.permissions import Right
from bot.text import name_key
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.disasters import DRILL, read_disaster, require_sure_of_drill, take_opening_note

_NO_DISASTER = re.compile(r"(?:#(\d{1,6}))?")
_QUAKE = re.compile("(?:巨大)?地震|アクションプラン|適用|earthquake", re.IGNORECASE)


def _declared(text: str, plan: Plan) -> str | None:
    """Return the action plan that the text names, if the text holds nothing else but a word for the quake."""
    key = name_key(_QUAKE.sub("", DRILL.sub("", text))).strip()
    return next(
        (each.key for each in plan.criteria.edition.action_plans if key in map(name_key, each.aliases)), None
    )


def _read_open(request: Request) -> Intent:
    note, text = take_opening_note(request.text)
    if note is not None and (alone := _NO_DISASTER.fullmatch(DRILL.sub("", text).strip())):
        return _annotate(request, note, int(alone[1]) if alone[1] else None, bool(DRILL.search(text)))
    require_sure_of_drill(text, note := note or "")
    if declared := _declared(text, request.plan):
        facts = Facts(drill=bool(DRILL.search(text)), declared=declared)

        def apply() -> Message:
            request.about, reply = decisions.by_hand(request.work, assess(request.plan, facts), note)
            return reply.with_data(action_plan=declared)

        return Intent(apply)
    disaster = read_disaster(text)
    if disaster.drill:
        request.about = next((other for other in foreground(request.work) if other.disaster.drill), None)

    def run() -> Message:
        request.about, reply = start.open_incident(request.work, disaster, note)
        return reply

    return Intent(run)


def _annotate(request: Request, note: str, number: int | None, drill: bool) -> Intent:
    """Read remarks by themselves, which are for the running incident."""
    if number is None and len(running := foreground(request.work)) != 1:
        raise Refusal("note_for_which", incidents=running)
    request.about = incident = choose(request.work, number).top
    if drill and not incident.disaster.drill:
        raise Refusal("drill_word")
    return Intent(lambda: start.add_note(request.work, incident, note))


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
