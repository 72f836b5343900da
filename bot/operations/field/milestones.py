"""Records what a convoy's leader reports on the way and on scene."""

from collections.abc import Sequence
from datetime import datetime

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.prompts import prompting
from bot.operations.core.work import Work
from bot.operations.field import pauses
from bot.operations.field.convoys import briefing_leaders, report_back, reschedule
from bot.operations.field.returns import home_command
from bot.operations.national.upward import tell_receivers
from bot.plan.prompts import Moment
from bot.rules.deployment.convoys import members
from bot.rules.deployment.record import (
    Delayed,
    FieldNoted,
    LeaderNamed,
    Milestone,
    Passed,
    Reached,
    Rerouted,
    Resumed,
    Unreached,
)
from bot.rules.incident import Incident
from bot.rules.prompts import of_convoy
from bot.rules.routes.route import Way

_MEMBERS_HEAR = (Milestone.DEPARTED, Milestone.ON_SCENE, Milestone.WITHDRAWING)


def reach(
    work: Work,
    incident: Incident,
    views: list[ConvoyView],
    milestone: Milestone,
    time: datetime | None,
    details: dict[str, str],
    way: Way | None = None,
) -> Message:
    """Record that convoys have reached a milestone. A repeat with a time or details is a correction.

    `way` is given for a departure that is not by the convoy's road.
    """
    require_unsuspended(work, incident)
    now = work.actor.sent_at.replace(second=0, microsecond=0)
    if milestone is Milestone.STARTED and (again := [view for view in views if pauses.resumes(view, time)]):
        for view in again:
            pauses.resume(work, incident, view, time or now, details)
        reschedule(work, incident)
        reply = pauses.resumed(work, incident, again, details)
        if not (views := [view for view in views if not view.progress.has(milestone)]):
            return reply
    joined_before = {view.name for view in ConvoyView.every(incident) if view.joined}
    first = [view for view in views if milestone not in view.progress.marks]
    for view in views:
        old = view.progress.marks.get(milestone)
        if old and not (time or way) and details.items() <= old.details.items():
            raise Refusal("already_reached", mark=old, buttons=view.next_buttons)
        if not old and not time and view.progress.has(milestone):
            raise Refusal("milestone_needs_time", name=view.name, milestone=milestone)
        when = time or (old.time if old else now)
        _check_sequence(view, milestone, when)
        if way and view.progress.left:
            work.record(incident, Rerouted(view.name, way))
        taken = None if view.progress.left else way or view.way
        work.record(
            incident, Reached(view.convoy, milestone, when, taken, (old.details if old else {}) | details)
        )
    reschedule(work, incident)

    every, names = ConvoyView.every(incident), [view.name for view in views]
    after = [view for view in every if view.name in names]
    joining = [view.name for view in every if view.joined and view.name not in joined_before]
    out = [v for v in every if v.progress.left and not (v.joined or v.home or v.progress.has(milestone))]
    out = [view for view in out if view.convoy.relief in {each.convoy.relief for each in after}]
    staying = [view.name for view in out if milestone is Milestone.WITHDRAWING and not incident.plan.national]
    params = {
        "views": after,
        "milestone": milestone,
        "corrects": len(first) < len(views),
        "joining": joining,
        "staying": staying,
    }
    data = {"convoys": [view.data() for view in after], "milestone": milestone.value}
    leaders = [view.convoy.leader for view in every if view.name in (*names, *joining)]
    occasions = [of_convoy(incident, view.convoy, Moment(milestone.value)) for view in first]
    occasions += [of_convoy(incident, v.convoy, Moment.JOINED) for v in every if v.name in joining]
    notice = say("notice.reached", **params).with_data(**data)
    heard = [v for v in every if v in after or (v.joined and milestone is Milestone.WITHDRAWING)]
    senders = _members(incident, heard) if milestone in _MEMBERS_HEAR else {}
    with prompting(work, incident, *occasions):
        others = [name for name in leaders if name not in senders or incident.plan.national]
        told = report_back(work, incident, others, notice)
        _tell_members(work, incident, {n: w for n, w in senders.items() if n not in told}, leaders, notice)
    tell_receivers(work, incident, after, milestone)
    rows = [view.next_buttons for view in after[:MOST_ROWS]]
    if milestone is Milestone.WITHDRAWING:
        unstated = [
            v for v in after if not {"injuries", "damage"} & v.progress.marks[milestone].details.keys()
        ]
        rows = [
            [Button("unharmed", f"withdraw {v.name} 負傷 なし 損傷 なし", {"name": v.name})]
            for v in unstated[:MOST_ROWS]
        ]
    return say("reply.reached", **params).with_data(**data).with_buttons(*rows)


def unreach(work: Work, incident: Incident, views: list[ConvoyView], milestone: Milestone) -> Message:
    """Take back the report that convoys reached a milestone."""
    require_unsuspended(work, incident)
    for view in views:
        if milestone not in view.progress.marks:
            raise Refusal("not_reached", name=view.name, milestone=milestone)
        progress = view.progress
        again = milestone is Milestone.STARTED and progress.pauses and not progress.stopped_at()
        if again and progress.marks[milestone].time == progress.pauses[-1].until:
            work.record(incident, Unreached(view.name, milestone))
        work.record(incident, Resumed(view.name, None) if again else Unreached(view.name, milestone))
    reschedule(work, incident)
    params = {"names": [view.name for view in views], "milestone": milestone}
    told = [name for view in views if milestone in _MEMBERS_HEAR for name in members(incident, view.convoy)]
    report_back(
        work, incident, [*(view.convoy.leader for view in views), *told], say("notice.unreached", **params)
    )
    return say("notice.unreached", **params).as_reply()


def pass_point(
    work: Work, incident: Incident, view: ConvoyView, event: Passed, near: Sequence[str] = ()
) -> Message:
    """Record where a convoy is. `near` are the points that an unknown name may be a slip for."""
    require_unsuspended(work, incident)
    if not view.progress.left:
        raise Refusal("not_departed", name=view.name, buttons=view.next_buttons)
    work.record(incident, event)
    reschedule(work, incident)
    (now,) = ConvoyView.named(incident, [view.name])
    off_route = bool(event.point) and now.ahead is not None and now.ahead.steps[0].point != event.point
    notice = say("notice.passed", view=now, event=event, off_route=off_route, near=near).with_data(
        convoys=[now.data()]
    )
    report_back(work, incident, [view.convoy.leader], notice)
    return notice.as_reply().with_buttons(now.next_buttons)


def be_late(work: Work, incident: Incident, views: list[ConvoyView], event: Delayed) -> Message:
    """Record a delay.

    `views` are the late convoy itself, or the convoys that a late department is part of.
    """
    require_unsuspended(work, incident)
    work.record(incident, event)
    reschedule(work, incident)
    notice = say("notice.late", event=event, views=views, whole=event.name == views[0].name).with_data(
        name=event.name
    )
    report_back(work, incident, [view.convoy.leader for view in views], notice)
    return notice.as_reply()


def note(work: Work, incident: Incident, event: FieldNoted) -> Message:
    """Record road, fuel or camp information, and pass it to the headquarters and the other convoys."""
    require_unsuspended(work, incident)
    work.record(incident, event)
    notice = say("notice.field_note", event=event).with_data(name=event.convoy, **event.details)
    report_back(
        work, incident, [view.convoy.leader for view in ConvoyView.every(incident) if not view.home], notice
    )
    return notice.as_reply()


def name_leader(work: Work, incident: Incident, view: ConvoyView, leader: str) -> Message:
    require_unsuspended(work, incident)
    with briefing_leaders(work, incident):
        work.record(incident, LeaderNamed(view.name, leader))
    notice = say("notice.leader_named", name=view.name, leader=leader)
    report_back(work, incident, [view.convoy.leader, *members(incident, view.convoy)], notice)
    return notice.as_reply()


def show(work: Work, incident: Incident, views: list[ConvoyView]) -> Message:
    own = [view for view in views if incident.posts.speaks_for(work.actor.organisation, view.convoy.leader)]
    reply = say("reply.convoys", views=views, notes=incident.deployment.notes[-3:])
    return reply.with_data(convoys=[view.data() for view in views]).with_buttons(
        *(v.next_buttons for v in own[:MOST_ROWS])
    )


def _check_sequence(view: ConvoyView, milestone: Milestone, time: datetime) -> None:
    for other in view.progress.marks.values():
        before, after = other.milestone.rank < milestone.rank, other.milestone.rank > milestone.rank
        if (before and other.time > time) or (after and other.time < time):
            raise Refusal("out_of_sequence", mark=other, milestone=milestone, time=time)


def _members(incident: Incident, views: list[ConvoyView]) -> dict[str, set[int]]:
    """Return the organisations with units in these convoys, each with the waves that they are in."""
    waves: dict[str, set[int]] = {}
    for view in views:
        for name in members(incident, view.convoy):
            waves.setdefault(name, set()).add(view.convoy.relief)
    return waves


def _tell_members(
    work: Work, incident: Incident, senders: dict[str, set[int]], leaders: list[str], notice: Message
) -> None:
    returning, post = notice.params["milestone"] is Milestone.WITHDRAWING, work.post(incident)
    for name, waves in senders.items():
        home = Button("home", home_command(incident, name, None if len(waves) > 1 else min(waves)))
        (post.direct if name in leaders else post.tell)([name], notice.with_buttons([home] * returning))
