"""/suspend: work has stopped for a time. /started resumes it."""

from functools import partial

from bot.errors import Refusal
from bot.operations.core.work import Work
from bot.operations.field import pauses
from bot.rules.deployment.record import Milestone
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.field.choice import in_the_field
from handlers.commands.reading.convoys import (
    authority_over,
    every_convoy,
    led_by_sender,
    on_scene_together,
    take_convoys,
)
from handlers.commands.reading.fields import take_time
from handlers.commands.reading.words import UNDO, limited, take_keyword


def _read_suspend(request: Request) -> Intent:
    """Read a suspension. With no name it is for all that the sender commands."""
    work, incident, every = request.work, request.incident, every_convoy(request)
    time, text = take_time(request.text, work.actor.sent_at, past=True)
    undo, text = take_keyword(text, UNDO)
    if undo == "解除":
        raise Refusal("resume_or_undo")
    named, reason = take_convoys(text, every, request.organisation)
    in_charge = request.organisation in incident.posts.headquarters and not request.plan.national
    meant = (
        named or on_scene_together(request, every) or (every if in_charge else led_by_sender(work, incident))
    )
    out = [
        view
        for view in meant
        if view.progress.left and not (view.joined or view.home or view.progress.has(Milestone.WITHDRAWING))
    ]
    if not (views := [view for view in out if view.progress.has(Milestone.ON_SCENE)] or out):
        raise Refusal("nobody_at_work")
    right, subject = authority_over(views)
    if undo:
        return Intent(partial(pauses.unsuspend, work, incident, views), subject, right)
    note = limited(reason.removeprefix("理由").removeprefix("備考").strip(" :"), 200)
    return Intent(partial(pauses.suspend, work, incident, views, time, note), subject, right)


def _is_at_work(work: Work, incident: Incident | None) -> bool:
    own = led_by_sender(work, incident)
    return any(
        view.progress.has(Milestone.ON_SCENE) and not view.progress.has(Milestone.ENDED) for view in own
    )


SUSPEND = Command(
    "suspend",
    ("活動中止", "活動中断", "活動休止", "活動一時中止", "活動一時中断"),
    Right.SPEAK,
    _read_suspend,
    in_the_field,
    timely=_is_at_work,
)
