"""Turns what a message says into a count for one line: typed, as planned, standard or as ordered."""

from dataclasses import replace

from bot.errors import Refusal
from bot.operations.counts.reports import Statement
from bot.plan.model import BATTALION
from bot.rules.allocation import as_ordered, order_to, recipient
from bot.rules.counts import Count, Line, Stage, with_units
from bot.rules.formation import planned_in, standard_formation
from bot.rules.incident import Incident
from bot.rules.national.contingents import beside_battalion
from bot.rules.rollup import roll_up
from handlers.commands.command import Request
from handlers.commands.reading.report.reader import Report


def owes_dispatched(incident: Incident, name: str) -> bool:
    """Return whether the node has a share of an order, and has not yet reported all of it as sent."""
    for line in (Line(name, Stage.DISPATCHED, force.key) for force in incident.plan.forces):
        filed = incident.sheet(line.stage, line.force).get(name)
        if (share := share_of(incident, line)) and not (filed and filed.report.count.units >= share.units):
            return True
    return False


def line_of(request: Request, stage: Stage, said: Report) -> Line:
    """Return the line (node, stage and force) that a report is for."""
    plan, force, standard = request.plan, said.force or BATTALION, said.keyword == "standard"
    line = Line(said.name or (plan.name if standard else _own_line(request, stage, force)), stage, force)
    if plan.national and line.node == plan.name:
        raise Refusal("whose_report", stage=stage, top=None, example=plan.departments[0])
    if standard and line.node != plan.name:
        raise Refusal("standard_is_whole")
    return line


def stated(request: Request, line: Line, said: Report) -> Statement:
    """Return the count that a report amounts to, whether it was typed or named by a keyword."""
    typed = as_typed(said)
    if said.keyword == "as_planned":
        return _as_planned(request, line, said)
    if said.keyword == "standard":
        return replace(typed, count=typed.count if said.counted else _formation(request, line), standard=True)
    if said.keyword == "as_ordered":
        if (share := share_of(request.incident, line)) is None:
            raise Refusal("no_share", name=line.node)
        if typed.adds or (said.counted and typed.count.by_kind != share.by_kind):
            raise Refusal("what_was_sent", share=share.by_kind)
        return typed if said.counted else replace(typed, count=share)
    if not said.counted:
        raise Refusal("no_count")
    if typed.adds and not (typed.count.units or said.reading.named):
        raise Refusal("no_change", word="追加なし")
    filed = request.incident.sheet(line.stage, line.force).get(line.node)
    if said.changes_only and filed and said.reading.named and not typed.adds:
        count = filed.report.count
        for kind, units in (dict.fromkeys(said.replaced, 0) | said.reading.named).items():
            count = with_units(count, kind, units)
        return replace(
            typed, count=count, time=typed.time or filed.report.time, note=typed.note or filed.report.note
        )
    return typed


def as_typed(said: Report) -> Statement:
    read = said.reading
    return Statement(read.count, read.time, read.note, read.adds, note_has_counts=read.note_has_counts)


def _as_planned(request: Request, line: Line, said: Report) -> Statement:
    """Return the plan's figure as a statement, with any other kinds that were typed beside it.

    Units already reported for the agency's other contingents are kept.
    """
    if line.force != BATTALION or (count := planned_in(request.incident, line.node)) is None:
        raise Refusal("nothing_planned", name=line.node)
    typed = as_typed(said)
    if typed.count.by_kind.keys() & count.by_kind.keys() or (said.counted and not typed.count.units):
        raise Refusal("planned_and_typed", count=count)
    standing = roll_up(request.incident, top=line.node).count.by_kind
    kept = {} if typed.adds else beside_battalion(request.incident.top.plan, standing)
    others = kept | typed.count.by_kind
    return replace(
        typed,
        count=replace(
            count, by_kind=others | count.by_kind, task_force=typed.count.task_force | count.task_force
        ),
        drops_nothing=bool(kept) and kept == standing,
    )


def _own_line(request: Request, stage: Stage, force: str) -> str:
    """Return the sender as the node of a report that names none, or refuse if a group may well be meant."""
    own, incident = request.organisation, request.incident
    if own == request.plan.name and not incident.superior:
        raise Refusal("whose_report", stage=stage, top=own, example=request.plan.departments[0])
    if stage is Stage.DISPATCHED and (order := incident.order_book.orders.get(force)):
        for name in order.shares:
            if name != own and recipient(incident.posts, name) == own:
                raise Refusal("own_or_group", name=own, group=name)
    return own


def require_force(request: Request, line: Line, said: Report) -> None:
    """Refuse a dispatched count that names no force when the node's only shares are in special forces.

    Stored under the battalion and then sent again, those units would count twice.
    """
    orders = {f.key: order_to(request.incident, line.node, f.key) for f in request.plan.forces}
    held = {
        force: order.shares[line.node]
        for force, order in orders.items()
        if order and line.node in order.shares
    }
    if held and BATTALION not in held and not said.force:
        raise Refusal("which_force", force=min(held), share=held[min(held)])


def _formation(request: Request, line: Line) -> Count:
    count = standard_formation(request.plan, request.incident.disaster, bool(request.incident.action_plan))
    if count is None or line.force != BATTALION:
        raise Refusal("no_formation")
    return count


def share_of(incident: Incident, line: Line) -> Count | None:
    order = order_to(incident, line.node, line.force)
    return as_ordered(incident, order, line.node) if order and order.shares.get(line.node) else None
