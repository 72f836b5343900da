"""Lets a lead make its group's total confirmed (確定)."""

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.message import Message, say
from bot.messages.status import Status, count_data
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.operations.counts.consequences import rippling
from bot.plan.model import BATTALION
from bot.rules.counts import Stage
from bot.rules.events import Confirmed
from bot.rules.incident import Incident
from bot.rules.rollup import covering_figure, roll_up


def confirm(work: Work, incident: Incident, group: str, stage: Stage) -> Message:
    """Confirm a group's total.

    A single figure gives way to the members' sum, unless no member has reported.
    """
    require_unsuspended(work, incident)
    _check_tap(work, incident, group, stage)
    tallies = {force.key: roll_up(incident, stage, force.key, top=group) for force in incident.plan.forces}
    released = {force: tally for force, tally in tallies.items() if tally.filed and tally.members_answered}
    tally = tallies[BATTALION]
    if not tally.answered and tally.missing:
        raise Refusal("nothing_to_confirm", name=group)
    count = tally.members if BATTALION in released else tally.count
    resend = incident.counts.sent_up.get(stage) not in (None, count)
    with rippling(work, incident, group):
        work.record(incident, Confirmed(group, stage, count, tuple(released)))

    after = roll_up(incident, stage, top=group)
    reply = say(
        "reply.confirmed",
        stage=stage,
        tally=after,
        released=released,
        figure=covering_figure(incident, group, stage, BATTALION),
        resend=resend,
        upward=group == work.actor.organisation and incident.plan.reports_upward,
    )
    return reply.with_data(name=group, missing=after.missing, **count_data(count))


def _check_tap(work: Work, incident: Incident, group: str, stage: Stage) -> None:
    if work.actor.tap and (stage, group) in incident.counts.confirmed:
        raise Refusal("already_confirmed", status=Status.of(incident, group))
    if work.actor.tapped_before(incident.last_change(stage, incident.plan.walk(group))):
        raise Refusal("stale_confirm", status=Status.of(incident, group), buttons=[buttons.confirm(group)])
