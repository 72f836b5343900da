"""Takes counts, corrections and additions."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.messages.briefing import iso
from bot.messages.message import Message, say
from bot.messages.status import count_data
from bot.operations.choosing import require_active, require_unsuspended
from bot.operations.desk import Work
from bot.operations.ripples import rippling
from bot.plan.model import BATTALION
from bot.rules.allocation import covering_share, ordered_within
from bot.rules.counts import MAX_UNITS, Count, Stage, total
from bot.rules.events import Acknowledged, Reported, Restored, Withdrawn
from bot.rules.incident import Filed, Incident
from bot.rules.rollup import covering_figure, roll_up

RETYPE_WINDOW = timedelta(minutes=10)


@dataclass(frozen=True)
class Line:
    """One line of one sheet."""

    node: str
    stage: Stage
    force: str = BATTALION


@dataclass(frozen=True)
class Statement:
    """A count as someone gave it."""

    count: Count
    time: datetime | None = None
    note: str = ""
    adds: bool = False
    standard: bool = False
    note_has_counts: bool = False


def report(work: Work, incident: Incident, line: Line, statement: Statement) -> Message:
    previous = _standing(work, incident, line)
    event = Reported(
        node=line.node,
        stage=line.stage,
        force=line.force,
        count=statement.count,
        time=statement.time,
        note=statement.note,
        standard=statement.standard,
    )
    if statement.adds:
        event = _added(work, incident, event, previous)
    restored = line.stage is Stage.AVAILABLE and line.node in incident.struck and event.count.units > 0
    holder = incident.posts.holder(line.node)
    with rippling(work, incident, line.node):
        if restored:
            work.record(incident, Restored(line.node))
        work.record(incident, event)
        if _carries_out_order(work, incident, event, holder):
            work.record(incident, Acknowledged(holder))

    if holder != work.actor.organisation:
        work.post(incident).tell(
            [holder], say("notice.reported_for", report=event, by=work.actor.organisation)
        )
    return _echo(incident, event, previous, restored=restored, note_has_counts=statement.note_has_counts)


def withdraw(work: Work, incident: Incident, line: Line) -> Message:
    if (previous := _standing(work, incident, line)) is None:
        raise Refusal("nothing_to_withdraw", name=line.node)
    with rippling(work, incident, line.node):
        work.record(incident, Withdrawn(line.node, line.stage, line.force))
    details = {"report": previous.report, "by": work.actor.organisation}
    if (holder := incident.posts.holder(line.node)) != work.actor.organisation:
        work.post(incident).tell([holder], say("notice.withdrawn_for", **details))
    return say("reply.withdrawn", tally=roll_up(incident, line.stage, line.force).find(line.node), **details)


def _standing(work: Work, incident: Incident, line: Line) -> Filed | None:
    """The report that this command replaces, once it is clear that it may."""
    if line.stage is Stage.AVAILABLE:
        require_active(work, incident)
    else:
        require_unsuspended(work, incident)  # what left before a stand-down still belongs in the record
    return incident.sheet(line.stage, line.force).get(line.node)


def _added(work: Work, incident: Incident, event: Reported, previous: Filed | None) -> Reported:
    if previous is None:
        if incident.plan.is_group(event.node):
            raise Refusal("no_figure_to_add_to", name=event.node)
        return replace(event, added=event.count)
    old = previous.report
    count = total([old.count, event.count])
    if max(count.by_kind.values(), default=0) > MAX_UNITS:
        raise Refusal("too_many", limit=MAX_UNITS)
    # A lost reply makes people type again, and a repeated addition would count twice.
    if (
        work.actor.may_retype
        and old.added == event.count
        and work.actor.sent_at - previous.at < RETYPE_WINDOW
    ):
        raise Refusal("repeated_addition", report=old, total=count)
    time = min((time for time in (old.time, event.time) if time), default=None)
    return replace(event, count=count, added=event.count, time=time, note=event.note or old.note)


def _carries_out_order(work: Work, incident: Incident, event: Reported, holder: str) -> bool:
    """Saying what was sent shows that the order arrived, but not that a later change did."""
    order = incident.orders.get(event.force)
    asked_at = incident.unacknowledged.get(holder)
    return (
        event.stage is Stage.DISPATCHED
        and order is not None
        and order.shares.get(event.node) == event.count.by_kind
        and asked_at is not None
        and not work.actor.typed_before(asked_at)
    )


def _echo(incident: Incident, event: Reported, previous: Filed | None, **flags: bool) -> Message:
    plan, order = incident.plan, incident.orders.get(event.force)
    holds_post = incident.posts.compiled_by(event.node) or event.node == incident.posts.representative
    reply = say(
        f"reply.{event.stage}",
        report=event,
        before=previous and previous.report,
        tally=roll_up(incident, event.stage, event.force).find(event.node),
        figure=covering_figure(incident, event.node, event.stage, event.force),
        order=order,
        ordered=ordered_within(incident, event.node, event.force),
        ordered_as=order and covering_share(incident, order, event.node),
        other_sheets=event.force == BATTALION
        and any(event.node in incident.sheet(event.stage, f.key) for f in plan.forces if f.key != BATTALION),
        holds_post=bool(holds_post) and not plan.is_group(event.node),
        **flags,
    )
    return reply.with_data(
        name=event.node,
        force=event.force,
        **count_data(event.count),
        task_force=event.count.task_force,
        earliest=event.time and f"{event.time.astimezone(JAPAN):%H:%M}",
        time=iso(event.time),
        note=event.note or None,
        ordered=reply.params["ordered"],
    )
