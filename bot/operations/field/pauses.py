"""Records that work is suspended, and that it has begun again."""

from datetime import datetime

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Message, say
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.work import Work
from bot.operations.field.convoys import report_back
from bot.rules.deployment.record import Milestone, Reached, Resumed, Suspended
from bot.rules.incident import Incident


def suspend(
    work: Work, incident: Incident, views: list[ConvoyView], time: datetime | None, note: str
) -> Message:
    """Record a suspension. A repeat with a time or a reason corrects it."""
    require_unsuspended(work, incident)
    for view in views:
        progress, old = view.progress, view.progress.suspended
        if ended := progress.marks.get(Milestone.ENDED):
            raise Refusal("already_reached", mark=ended, buttons=view.next_buttons)
        if old and not (time or note) and all(each.progress.suspended for each in views):
            raise Refusal("already_suspended", name=view.name, since=old.since, buttons=view.next_buttons)
        since = time or (old.since if old else work.actor.sent_at.replace(second=0, microsecond=0))
        resumed = [pause.until for pause in progress.pauses if pause.until]
        if since < (last := max([*resumed, *(mark.time for mark in progress.marks.values())])):
            raise Refusal("pause_too_early", time=since, last=last)
        work.record(incident, Suspended(view.name, since, note or (old.note if old else "")))
    return _told(
        work, incident, views, say("notice.suspended", views=views, pause=views[0].progress.suspended)
    )


def unsuspend(work: Work, incident: Incident, views: list[ConvoyView]) -> Message:
    """Take back a suspension that was reported in error."""
    require_unsuspended(work, incident)
    if not (paused := [view for view in views if view.progress.suspended]):
        raise Refusal("nothing_to_withdraw", name=views[0].name)
    for view in paused:
        work.record(incident, Suspended(view.name, None))
    return _told(work, incident, paused, say("notice.unsuspended", views=paused))


def resumes(view: ConvoyView, time: datetime | None) -> bool:
    """Return whether a start of work ends a pause, or corrects the end of one, and not the first start."""
    progress = view.progress
    if stopped := progress.stopped_at():
        return time is None or time >= stopped
    return bool(time and progress.pauses and time >= progress.pauses[-1].since)


def resume(work: Work, incident: Incident, view: ConvoyView, time: datetime, details: dict[str, str]) -> None:
    """Record the end of a pause. Work that was suspended before it began starts now."""
    first = Milestone.STARTED not in view.progress.marks and Milestone.ENDED not in view.progress.marks
    work.record(incident, Resumed(view.name, time, details))
    if first:
        work.record(incident, Reached(view.convoy, Milestone.STARTED, time, None, details))


def resumed(work: Work, incident: Incident, views: list[ConvoyView], details: dict[str, str]) -> Message:
    """Tell those concerned that these convoys are at work again."""
    notice = say("notice.resumed", views=views, pause=views[0].progress.pauses[-1], details=details)
    return _told(work, incident, views, notice.with_data(milestone=Milestone.STARTED.value))


def _told(work: Work, incident: Incident, views: list[ConvoyView], notice: Message) -> Message:
    notice = notice.with_data(convoys=[view.data() for view in views])
    report_back(work, incident, [view.convoy.leader for view in views], notice)
    return notice.as_reply().with_buttons(*(view.next_buttons for view in views[:MOST_ROWS]))
