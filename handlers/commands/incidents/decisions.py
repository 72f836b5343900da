"""/assess: decides who moves from typed facts, for when no telegram comes."""

import re
from dataclasses import replace

from bot.errors import Refusal
from bot.messages.decisions import about, call_out
from bot.messages.message import Message
from bot.operations.core.incident_choice import foreground, running
from bot.operations.core.work import Work
from bot.operations.incidents import decisions
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.dispatch.assessment import assess
from bot.rules.incident import Incident, Phase
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.disasters import DRILL
from handlers.commands.reading.facts import read_facts
from handlers.commands.reading.words import take_keyword

_START = re.compile("開始|start", re.IGNORECASE)


def _read_assess(request: Request) -> Intent:
    work = request.work
    if not request.text:
        return _standing(request)
    start, text = take_keyword(request.text, _START)
    text, drill = DRILL.subn(" ", text)
    facts = read_facts(text, work.actor.sent_at, bool(drill))
    if origin := decisions.known_origin(work, facts):
        facts = read_facts(text, work.actor.sent_at, bool(drill), origin)
    assessment = assess(work.plan, facts)
    decision = assessment.decision
    joins = (known := decisions.incident_for(work, decision)) is not None and known.phase is Phase.ACTIVE
    right = Right.MEMBER if work.plan.aid else Right.HEADQUARTERS  # as for /open
    may_start = (decision.calls_out or joins) and allows(Posts(work.plan), request.organisation, right)
    reply = about("reply.assessment", work.plan, assessment, typed=True, may_start=may_start, joins=joins)
    if not (start and (decision.calls_out or joins)):
        # In a drill people leave the word out, and must not be offered only the real thing.
        meant = {
            decision.facts.drill,
            decision.facts.drill or (not joins and bool(running(work, drill=True))),
        }
        offers = [
            [call_out(replace(decision.facts, drill=each), joins)] for each in sorted(meant, reverse=True)
        ]
        return Intent(lambda: reply.with_buttons(*offers) if may_start else reply)

    def run() -> Message:
        request.about, started = decisions.by_hand(work, assessment)
        return started.with_data(**reply.data)

    return Intent(run, right=right)


def _standing(request: Request) -> Intent:
    """Show the reasoning behind the running incident's decision."""
    incident = next((each for each in foreground(request.work) if each.decision), None)
    if incident is None or incident.decision is None:
        raise Refusal("assess_usage", word="", near=[])
    request.about = incident
    reply = about(
        "reply.assessment", incident.plan, assess(incident.plan, incident.decision.facts), framed=True
    )
    return Intent(lambda: reply)


def _matters(work: Work, incident: Incident | None) -> bool:
    return work.actor.organisation in Posts(work.plan).headquarters or bool(incident and incident.decision)


ASSESS = Command(
    "assess",
    ("判定",),
    Right.MEMBER,
    _read_assess,
    locate=None,
    perishable=True,
    timely=_matters,
    serves=EVERY_SCHEME,
    opens_drills=True,
)
