"""Holds the receiving prefectures' ground units at home under an advisory of a further great quake."""

from dataclasses import replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Message, say
from bot.operations.core import alerts, live
from bot.operations.core.incident_choice import require_active, running
from bot.operations.core.work import Work
from bot.rules.dispatch.action_plans import hold_ends, latest_quake
from bot.rules.dispatch.facts import Facts, Product, in_force
from bot.rules.incident import Incident
from bot.rules.national.chasing import hold_concerns
from bot.rules.national.record import AIR, HUB, Held
from bot.rules.steps import Step
from bot.store import bulletins, timers


def hold(work: Work, incident: Incident, quake: datetime | None) -> Message:
    """Begin or change the hold, counted from `quake` or else from the latest quake."""
    require_active(work, incident)
    if not (incident.action_plan and incident.action_plan.hold_hours):
        raise Refusal("no_action_plan")
    until = hold_ends(incident.action_plan, quake := quake or latest_quake(incident))
    if until <= work.now:
        raise Refusal("time_passed", time=until)
    if until == incident.nation.held_until:
        raise Refusal("already_held", until=until)
    sent = [
        each
        for name in incident.action_plan.receiving
        for each in incident.nation.assignments.get(name, ())
        if each.contingent != HUB and not each.contingent.startswith(AIR)
    ]
    notice = say("notice.held", until=until, quake=quake, applied=incident.action_plan, sent=sent)
    return _set(work, incident, until, notice)


def release(work: Work, incident: Incident) -> Message:
    """Lift the hold before its time."""
    require_active(work, incident)
    if (until := incident.nation.held_until) is None or until <= work.now:
        raise Refusal("not_held")
    return _set(work, incident, None, say("reminder.hold_ended", early=True))


def on_advisory(work: Work, facts: Facts) -> bool:
    """Begin or prolong a hold on an advisory, and return whether that happened. No telegram lifts a hold."""
    return any(_advised(work, each, facts, latest_quake(each)) for each in running(work, drill=facts.drill))


def tell_advisory(work: Work, facts: Facts, at: datetime) -> None:
    """Tell the headquarters of an advisory. Only a person applies the action plan on an advisory alone."""
    idle = not (work.plan.aid or any(each.action_plan for each in running(work, drill=facts.drill)))
    plans = work.plan.criteria.edition.action_plans if idle else ()
    applied = next((each for each in plans if each.advisory and each.advisory in facts.advisory), None)
    alerts.alert(work, say("notice.advisory", name=facts.advisory, drill=facts.drill, at=at, applied=applied))


def recall_advisory(work: Work, incident: Incident) -> None:
    """Apply any advisory that came before the action plan was applied, since it still holds."""
    known = bulletins.latest(work.connection, Product.ADVISORY)
    own = [each for each in known if not each.test and each.facts.drill == incident.disaster.drill]
    for advisory in in_force(own):
        _advised(work, incident, advisory.facts, latest_quake(incident, advisory.issued_at))


def prolong(work: Work, incident: Incident) -> None:
    """Extend a running hold after a further quake that meets the action plan."""
    applied, until = incident.action_plan, incident.nation.held_until
    if applied and until and work.now < until < hold_ends(applied, latest_quake(incident)):
        _unasked(work, incident, latest_quake(incident))


def _advised(work: Work, incident: Incident, facts: Facts, quake: datetime) -> bool:
    applied = incident.action_plan
    if not (applied and applied.advisory and applied.advisory in facts.advisory):
        return False
    if longer := hold_ends(applied, quake) > max(work.now, incident.nation.held_until or work.now):
        _unasked(work, incident, quake)
    return longer


def _unasked(work: Work, incident: Incident, quake: datetime) -> None:
    """Set a hold that nobody asked for, and tell the person whose command set it off.

    The reply to that command does not mention the hold.
    """
    notice = hold(work, incident, quake)
    if not work.unattended:
        work.post(incident).direct([work.actor.organisation], replace(notice, replying=False), topic="hold")


def ended(_work: Work, _incident: Incident, _names: list[str], _reader: str) -> Message:
    """Word the notice that the hold has run out."""
    return say("reminder.hold_ended", early=False).with_data(held_until=None)


def _set(work: Work, incident: Incident, until: datetime | None, notice: Message) -> Message:
    work.record(incident, Held(until))
    ends = [(until, Step.HOLD_ENDS, "")] if until else []
    timers.reschedule(work.connection, incident.number, [Step.HOLD_ENDS], ends, work.now)
    notice = notice.with_data(held_until=iso(until))
    work.post(incident).direct(work.others(hold_concerns(incident)), notice, topic="hold")
    live.refresh(work, incident)
    return notice.as_reply()
