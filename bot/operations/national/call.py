"""What an action plan and the agency's tier add to the call for counts."""

from dataclasses import replace

from bot.messages.message import Button, Message
from bot.operations.core import live
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.plan.prompts import Moment
from bot.rules.chasing import timetable
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion
from bot.rules.steps import Step
from bot.store import timers


def with_national_role(call: Message, incident: Incident, organisation: str) -> Message:
    """Return the call with the prefecture's role under the action plan, in the agency's words if it calls."""
    prefecture = incident.plan.name
    if incident.plan.national:
        call, prefecture = replace(call, key="request.national"), organisation
    if part := incident.action_plan and incident.action_plan.parts.get(prefecture):
        call = call.with_data(role=part.role.value)
    receives = organisation in incident.receiving
    return call.with_buttons([Button("no_help", f"need {organisation} none")] if receives else [])


def call_again(work: Work, incident: Incident) -> None:
    """Send the agency's call anew once an action plan applies, since that gives each prefecture its role."""
    if incident.plan.national:
        live.prompt(work, incident, incident.plan.departments, live.CALL)
        prompt_now(work, incident, Occasion(Moment.OPENED))


def chase_from_quake(work: Work, tier: Incident) -> None:
    """Move the chasing of the silent to the deadline that the action plan has just set, if it sets one."""
    if tier.from_quake:
        steps = [(due_at, step, "") for due_at, step in timetable(tier)]
        chasing = (Step.REMIND, Step.TELL_LEAD, Step.DEADLINE)
        timers.reschedule(work.connection, tier.number, chasing, steps, work.now)
