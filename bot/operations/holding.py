"""Under the advisory of a further great quake, the receiving prefectures keep their ground units home."""

from datetime import datetime

from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Message, say
from bot.operations import live
from bot.operations.choosing import require_active, running
from bot.operations.work import Work
from bot.rules.chasing import Step, hold_concerns
from bot.rules.dispatch.action_plans import hold_ends, latest_quake
from bot.rules.dispatch.facts import Facts
from bot.rules.incident import Incident
from bot.rules.national.record import Held
from bot.store import timers


def hold(work: Work, incident: Incident, quake: datetime | None) -> Message:
    require_active(work, incident)
    if not (incident.action_plan and incident.action_plan.hold_hours):
        raise Refusal("no_action_plan")
    until = hold_ends(incident.action_plan, quake := quake or latest_quake(incident))
    if until <= work.now:
        raise Refusal("time_passed", time=until)
    if until == incident.nation.held_until:
        raise Refusal("already_held", until=until)
    return _set(
        work, incident, until, say("notice.held", until=until, quake=quake, applied=incident.action_plan)
    )


def release(work: Work, incident: Incident) -> Message:
    require_active(work, incident)
    if (until := incident.nation.held_until) is None or until <= work.now:
        raise Refusal("not_held")
    return _set(work, incident, None, say("reminder.hold_ended", early=True))


def on_advisory(work: Work, facts: Facts) -> bool:
    """Whether it began or prolonged a hold. No telegram lifts one."""
    for incident in running(work, drill=facts.drill):
        applied = incident.action_plan
        if not (applied and applied.advisory and applied.advisory in facts.advisory):
            continue
        if hold_ends(applied, latest_quake(incident)) > max(work.now, incident.nation.held_until or work.now):
            hold(work, incident, None)
            return True
    return False


def ended(_work: Work, _incident: Incident, _names: list[str], _reader: str) -> Message:
    return say("reminder.hold_ended", early=False).with_data(held_until=None)


def _set(work: Work, incident: Incident, until: datetime | None, notice: Message) -> Message:
    work.record(incident, Held(until))
    ends = [(until, Step.HOLD_ENDS, "")] if until else []
    timers.reschedule(work.connection, incident.number, [Step.HOLD_ENDS], ends, work.now)
    notice = notice.with_data(held_until=iso(until))
    told = [name for name in hold_concerns(incident) if work.unattended or name != work.actor.organisation]
    work.post(incident).direct(told, notice, topic="hold")
    live.refresh(work, incident)
    return notice.as_reply()
