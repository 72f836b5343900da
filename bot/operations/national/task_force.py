"""Passes on the movements of a prefecture's task force, which the agency does not follow."""

from datetime import datetime

from bot.messages.convoys import ConvoyView
from bot.messages.message import Message, say
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.operations.field.convoys import report_back
from bot.operations.national.upward import receivers
from bot.rules.deployment.record import (
    Milestone,
)
from bot.rules.incident import Incident


def task_force_reached(
    work: Work, incident: Incident, view: ConvoyView, milestone: Milestone, time: datetime | None, undo: bool
) -> Message:
    """Pass on a task force's milestone without recording it, as the agency follows only the battalion."""
    require_unsuspended(work, incident)
    sender, when = view.convoy.leader, time or work.actor.sent_at
    notice = say("notice.task_force_moved", sender=sender, milestone=milestone, time=when, undo=undo)
    notice = notice.with_data(name=sender, milestone=milestone.value)
    report_back(work, incident, [sender, *receivers(incident, sender)], notice)
    return notice.as_reply()
