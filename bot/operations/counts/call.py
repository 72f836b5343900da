"""The call for counts, with its one-tap answers."""

from dataclasses import dataclass, replace

from bot.messages import buttons
from bot.messages.briefing import iso
from bot.messages.decisions import decision_data
from bot.messages.message import Button, Message, say
from bot.operations.core.incident_choice import running
from bot.operations.core.work import Work
from bot.operations.national.call import with_national_role
from bot.plan.model import BATTALION
from bot.rules.counts import Count, Stage
from bot.rules.deployment.account import whole_account
from bot.rules.formation import forces_called_for, planned_in
from bot.rules.incident import Incident, Phase
from bot.store import incidents

_INCIDENTS_REMEMBERED = 10


@dataclass(frozen=True)
class Usual:
    """The answer that a department most likely gives."""

    count: Count
    last_time: Incident | None = None
    """The incident that the count comes from, which for a relief is this one. None if from the plan."""


def call(work: Work, incident: Incident, organisation: str) -> Message | None:
    """Word the call for counts for one organisation, or return None if the incident is no longer active."""
    if incident.phase is not Phase.ACTIVE:
        return None
    message = say(
        "request.relief" if incident.earlier else "request.call",
        incident=incident,
        to=organisation,
        forces=forces_called_for(incident, organisation),
        groups=incident.posts.compiled_by(organisation),
        drills=[] if incident.disaster.drill else running(work, drill=True),
        several=len(running(work, drill=incident.disaster.drill)) > 1,
    ).with_data(
        deadline=iso(incident.deadline), relief=incident.relief.number, note=incident.top.note or None
    )
    if incident.decision:
        message = message.with_data(**decision_data(incident.plan, incident.decision))
    message = message if incident.earlier else with_national_role(message, incident, organisation)
    if organisation in incident.receiving:
        return message
    if organisation == incident.plan.name or organisation in incident.parts:
        return message
    return answerable(work, incident, organisation, message)


def answerable(work: Work, incident: Incident, department: str, message: Message) -> Message:
    """Add the buttons with which a department answers the call in one tap.

    The message's wording must show `usual` in full, as one tap sends it.
    """
    usual = _usual(work, incident, department)
    first = []
    if usual:
        registered = incident.plan.national and not usual.last_time
        units = "as planned" if registered else buttons.as_typed(incident.plan, usual.count)
        command = buttons.count_command(Stage.AVAILABLE, department, BATTALION, units)
        first = [Button("as_last_time" if usual.last_time else "as_planned", command, {"count": usual.count})]
    return replace(message, params=message.params | {"usual": usual}).with_buttons(
        first,
        [buttons.enter_counts(department)],
        [buttons.no_units(department), Button("struck", f"struck {department}")],
    )


def _in_last_wave(incident: Incident, department: str) -> Count | None:
    """Return what the department last sent in an earlier wave, or failing that what it last offered."""
    earlier = incident.waves[-2::-1]
    sent = (
        [
            t
            for t in whole_account(incident, department)
            if t.force == BATTALION and t.relief < incident.relief.number
        ]
        if earlier
        else []
    )
    offers = (
        filed.report.count for wave in earlier if (filed := wave.sheet(Stage.AVAILABLE).get(department))
    )
    count = max(reversed(sent), key=lambda tour: tour.relief).sent if sent else next(offers, Count())
    return replace(count, task_force={}, task_force_people={}) if count.units else None


def _usual(work: Work, incident: Incident, department: str) -> Usual | None:
    if count := _in_last_wave(incident, department):
        return Usual(count, incident)
    if count := planned_in(incident, department):
        return Usual(count)
    kinds = {kind.key for kind in incident.plan.kinds}
    for number in incidents.real_before(work.connection, incident.number, _INCIDENTS_REMEMBERED):
        earlier = work.incident(number)
        # Units offered for a disaster that is still running may be on their way to it.
        if earlier is None or earlier.phase is Phase.ACTIVE:
            continue
        if filed := earlier.sheet(Stage.AVAILABLE).get(department):
            count = filed.report.count
            return Usual(count, earlier) if count.units and count.by_kind.keys() <= kinds else None
    return None
