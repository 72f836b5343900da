"""/pattern and /assign: the agency's orders."""

import re
from dataclasses import replace

from bot.errors import Refusal
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import choose_top, require_active
from bot.operations.core.work import Work
from bot.operations.national import assignments
from bot.operations.orders import draft, previews
from bot.plan.schemes import Scheme
from bot.rules.dispatch.action_plans import under_action_plan
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident, Phase
from bot.rules.national.record import Assigning
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.national.assignment_words import read_assignments
from handlers.commands.reading.terms import take_note

_PATTERN_ENDING = re.compile("(?:地方)?(?:パターン|ケース)?$")
_PATTERNS = {"chubu": "中部", "東海": "中部", "kinki": "近畿", "shikoku": "四国", "kyushu": "九州"}


def preview(request: Request, asked: Assigning) -> Intent:
    work, incident = request.work, request.incident
    return Intent(lambda: previews.show(work, incident, assignments.propose(work, incident, asked)))


def _read_pattern(request: Request) -> Intent:
    work, incident, applied = request.work, request.incident, request.incident.action_plan
    if applied is None or not applied.patterns:
        raise Refusal("no_action_plan")
    note, text = take_note(request.text)
    word = _PATTERN_ENDING.sub("", text).lower()
    if (pattern := _PATTERNS.get(word, word)) not in applied.patterns:
        choices = [Button("choice", f"pattern {name}", {"name": name}) for name in applied.patterns]
        raise Refusal("pattern_usage", patterns=applied.patterns, buttons=choices)
    if request.plan.national:
        return preview(request, replace(assignments.by_pattern(incident, applied, pattern), note=note or ""))

    def pass_on() -> Message:
        require_active(work, incident)
        part = applied.parts.get(request.plan.name)
        if to := part.destinations.get(pattern, "") if part else "":
            terms = OrderTerms(to, to, "instruction", without=applied.apart, note=note or "")
            terms = under_action_plan(applied, request.plan.name, terms)
            previews.drop(work)
            draft.direct(work, incident, terms)
        reply = say("reply.pattern", pattern=pattern, destination=to, d=incident.decision)
        return reply.with_data(pattern=pattern, destination=to or None)

    return Intent(pass_on)


def _read_assign(request: Request) -> Intent:
    """Read an assignment and its remarks. With no assignment, use the proposal.

    Remarks by themselves are for the order that is being previewed.
    """
    note, text = take_note(request.text)
    incident = request.incident
    if text:
        asked = Assigning(read_assignments(text, incident, request.work.now, note))
    elif note is not None and (previewed := _previewed(request)):
        asked = previewed
    elif note is not None and incident.nation.assignments:
        raise Refusal("note_for_whom", name=next(iter(incident.nation.assignments)), note=note)
    else:
        asked = assignments.as_proposed(request.work, incident)
    return preview(request, replace(asked, note=note or ""))


def _previewed(request: Request) -> Assigning | None:
    shown = previews.pending(request.work, request.incident.number)
    terms = shown.terms if shown and shown.incident_id == request.incident.number else None
    if not isinstance(terms, Assigning):
        return None
    return replace(terms, changes=tuple(replace(each, note="") for each in terms.changes))


def _has_patterns(_work: Work, incident: Incident | None) -> bool:
    applied = incident.action_plan if incident and incident.phase is Phase.ACTIVE else None
    return bool(applied and applied.patterns)


PATTERN = Command(
    "pattern",
    ("編成計画", "パターン"),
    Right.PREFECTURE,
    _read_pattern,
    choose_top,
    perishable=True,
    timely=_has_patterns,
)
ASSIGN = Command(
    "assign",
    ("order", "出動命令", "命令", "割当", "割り当て", "応援先", "部隊移動"),
    Right.PREFECTURE,
    _read_assign,
    choose_top,
    perishable=True,
    serves=(Scheme.NATIONAL,),
    timely=while_active,
)
