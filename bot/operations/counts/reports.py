"""Takes counts, corrections and additions."""

from dataclasses import dataclass, replace
from datetime import datetime

from bot.errors import Refusal
from bot.messages.buttons import as_typed, count_command
from bot.messages.echo import echo
from bot.messages.message import Button, Message, say
from bot.operations.core import live
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import require_active, require_unsuspended
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import RETYPE_WINDOW, Work
from bot.operations.counts.consequences import rippling
from bot.operations.field.convoys import reschedule
from bot.operations.orders.acknowledgements import require_seen
from bot.plan.prompts import Moment
from bot.rules.allocation import order_to, recipient
from bot.rules.counts import MAX_UNITS, Count, Line, Stage, total
from bot.rules.deployment.account import present_tours
from bot.rules.events import Acknowledged, Reported, Restored, Withdrawn
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion, of_sender
from bot.rules.rollup import roll_up
from bot.rules.tally import Filed


@dataclass(frozen=True)
class Statement:
    """A count as someone gave it."""

    count: Count
    time: datetime | None = None
    note: str = ""
    adds: bool = False
    standard: bool = False
    note_has_counts: bool = False
    drops_nothing: bool = False
    """Whether the count keeps all that stands, so that an older button may send it."""


def report(work: Work, incident: Incident, line: Line, statement: Statement) -> Message:
    """File a count in place of the line's standing report, or as an addition to it."""
    previous = standing(work, incident, line)
    if line.stage is Stage.DISPATCHED:
        require_seen(work, incident, recipient(incident.posts, line.node))
        if previous and not (statement.adds or work.actor.tap or work.actor.edits):
            _require_not_all_home(incident, line, statement.count)
    if not statement.drops_nothing:
        require_fresh(work, incident, line, "add_again" if statement.adds else "replace", statement.count)
    event = Reported(
        node=line.node,
        stage=line.stage,
        force=line.force,
        count=statement.count,
        time=statement.time,
        note=statement.note,
        standard=statement.standard,
        origin=work.actor.origin,
    )
    base = previous.report if previous else None
    if previous and work.actor.edits and previous.report.origin == event.origin:
        base = previous.replaced
    elif previous and statement.adds:
        _refuse_retyped(work, event, previous)
    return _file(work, incident, _added(incident, event, base) if statement.adds else event, statement)


def report_late(work: Work, incident: Incident, number: int, line: Line, statement: Statement) -> Message:
    """File the dispatched count of a wave that another has since followed."""
    previous = standing(work, incident.wave(number), line)
    changed_in = incident.settled_in.get((f"{line.stage} {number}", line.node), 0)
    if work.actor.tapped_before(
        max(changed_in, incident.last_change(line.stage, [line.node]) * bool(previous))
    ):
        raise Refusal("earlier_wave_usage", number=number)
    event = Reported(line.node, line.stage, statement.count, line.force, statement.time, statement.note)
    if statement.adds and previous:
        _refuse_retyped(work, event, previous)
    event = _added(incident, event, previous.report if previous else None) if statement.adds else event
    work.record(incident, replace(event, relief=number))
    reschedule(work, incident)
    live.prompt(work, incident, incident.posts.above(line.node), live.SUMMARY)
    if (holder := incident.posts.holder(line.node)) != work.actor.organisation:
        work.post(incident).tell(
            [holder], say("notice.reported_for", report=event, by=work.actor.organisation)
        )
    reply = echo(incident.wave(number), line, previous, restored=False, note_has_counts=False, late=True)
    return replace(reply, buttons=())  # they would act on the present wave


def add_instead(work: Work, incident: Incident, line: Line) -> Message:
    """File the last report again as an addition to the one that it replaced."""
    filed = standing(work, incident, line)
    require_fresh(work, incident, line, None)
    if filed is None or filed.replaced is None or filed.report.added:
        raise Refusal("nothing_to_add", name=line.node)
    event = _added(incident, replace(filed.report, origin=work.actor.origin), filed.replaced)
    return _file(work, incident, event, Statement(event.count))


def _file(work: Work, incident: Incident, event: Reported, statement: Statement) -> Message:
    line = Line(event.node, event.stage, event.force)
    previous = incident.sheet(line.stage, line.force).get(line.node)
    restored = line.stage is Stage.AVAILABLE and line.node in incident.struck and event.count.units > 0
    holder = incident.posts.holder(line.node)
    with rippling(work, incident, line.node, moves_posts=restored):
        if restored:
            work.record(incident, Restored(line.node))
        work.record(incident, event)
        if _carries_out_order(work, incident, event, holder):
            work.record(incident, Acknowledged(holder))

    if holder != work.actor.organisation:
        work.post(incident).tell(
            [holder], say("notice.reported_for", report=event, by=work.actor.organisation)
        )
    if line.stage is Stage.DISPATCHED and event.count.units and not previous:
        prompt_now(work, incident, *of_sender(incident, holder, Moment.DISPATCHED))
    if line.stage is Stage.AVAILABLE and not event.count.units:
        prompt_now(work, incident, Occasion(Moment.CANNOT_GO))
    reply = echo(incident, line, previous, restored=restored, note_has_counts=statement.note_has_counts)
    left_now = line.stage is Stage.DISPATCHED and not (previous and previous.report.count.units)
    if left_now and not any(map(reply.params.get, ("ordered", "ordered_as", "only_apart"))):
        _raise_unordered(work, incident, event)
    return reply


def _raise_unordered(work: Work, incident: Incident, event: Reported) -> None:
    """Tell the headquarters of units that have left although the order, or its cancellation, says not to."""
    if event.count.units and incident.timeline.ordered and not incident.plan.is_group(event.node):
        alarm = say("escalation.unordered", report=event, book=phone_book(work, incident))
        work.post(incident).tell(
            work.others(incident.posts.headquarters), alarm.with_data(phone=[event.node])
        )


def withdraw(work: Work, incident: Incident, line: Line) -> Message:
    if (previous := standing(work, incident, line)) is None:
        raise Refusal("nothing_to_withdraw", name=line.node)
    with rippling(work, incident, line.node):
        work.record(incident, Withdrawn(line.node, line.stage, line.force))
    details = {"report": previous.report, "by": work.actor.organisation}
    if (holder := incident.posts.holder(line.node)) != work.actor.organisation:
        work.post(incident).tell([holder], say("notice.withdrawn_for", **details))
    return say("reply.withdrawn", tally=roll_up(incident, line.stage, line.force, top=line.node), **details)


def standing(work: Work, incident: Incident, line: Line) -> Filed | None:
    """Return the line's standing report, after checking that the incident still takes such reports."""
    if line.stage is Stage.AVAILABLE:
        require_active(work, incident)
        if incident.relief.called_at and work.actor.typed_before(incident.relief.called_at):
            raise Refusal("before_relief", number=incident.relief.number)
    else:
        require_unsuspended(work, incident)  # what left before a stand-down still belongs in the record
    return incident.sheet(line.stage, line.force).get(line.node)


def require_fresh(
    work: Work, incident: Incident, line: Line, anyway: str | None, count: Count | None = None
) -> None:
    """Refuse a button that is older than the line's last answer.

    `anyway` is the label of a new button, offered with the refusal, that does replace the answer.
    """
    tap = work.actor.tap
    if tap is None or not work.actor.tapped_before(incident.last_change(line.stage, [line.node])):
        return
    tally = roll_up(incident, line.stage, line.force, top=line.node)
    repeated = tally.filed is not None and tally.count == count
    offered = [Button(anyway, tap.command)] if anyway and not repeated else []
    raise Refusal("stale_tap", line=line, tally=tally, count=count, repeated=repeated, buttons=offered)


def _require_not_all_home(incident: Incident, line: Line, count: Count) -> None:
    """Ask what a count means once all that the node sent is home, as it may be a second tour."""
    tour = present_tours(incident, line.force).get(line.node)
    if tour and count.units and not tour.out.units:
        typed = as_typed(incident.plan, count)
        again, instead = (
            count_command(line.stage, line.node, line.force, w) for w in (f"追加 {typed}", typed)
        )
        choices = [Button("went_again", again), Button("corrects_last", instead)]
        raise Refusal("again_or_correction", tour=tour, count=count, buttons=choices)


def _refuse_retyped(work: Work, event: Reported, previous: Filed) -> None:
    """Refuse an addition that repeats the one just made.

    A lost reply makes people type again, and the repeat would count twice.
    """
    actor, old = work.actor, previous.report
    if actor.may_retype and old.added == event.count and actor.sent_at - previous.at < RETYPE_WINDOW:
        raise Refusal("repeated_addition", report=old, total=total([old.count, event.count]))


def _added(incident: Incident, event: Reported, old: Reported | None) -> Reported:
    if old is None:
        if incident.plan.is_group(event.node):
            raise Refusal("no_figure_to_add_to", name=event.node)
        return replace(event, added=event.count)
    count = total([old.count, event.count])
    if max(count.by_kind.values(), default=0) > MAX_UNITS:
        raise Refusal("too_many", limit=MAX_UNITS)
    time = min((time for time in (old.time, event.time) if time), default=None)
    note = "。".join(filter(None, (old.note, event.note)))  # each may count equipment for form 2-2
    return replace(event, count=count, added=event.count, time=time, note=note)


def _carries_out_order(work: Work, incident: Incident, event: Reported, holder: str) -> bool:
    """Return whether a dispatched count also acknowledges the order.

    Saying what was sent shows that the order arrived, but not that a later change did.
    """
    order = order_to(incident, event.node, event.force)
    awaited = incident.order_book.unacknowledged.get(holder)
    return (
        event.stage is Stage.DISPATCHED
        and order is not None
        and order.shares.get(event.node) == order.terms.covered(event.count.by_kind)
        and event.node not in order.recalled
        and awaited is not None
        and not work.actor.typed_before(awaited.latest)
    )
