"""Commands that give a count: report and dispatched."""

import re
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.briefing import Briefing
from bot.operations import amending, entering, reporting
from bot.operations.calling import planned
from bot.operations.reporting import Statement
from bot.plan.model import BATTALION
from bot.plan.names import force_names
from bot.rules.allocation import as_ordered, order_to, recipient
from bot.rules.counts import Count, Line, Stage
from bot.rules.formation import standard_formation
from bot.rules.national.contingents import beside_battalion
from bot.rules.permissions import Right
from bot.rules.rollup import roll_up
from bot.text import take_name
from handlers.commands.command import Command, Intent, Request, once_ordered, while_active
from handlers.commands.reading.counts import NOTE_MARK, read_count
from handlers.commands.reading.times import JUST_GONE
from handlers.commands.reading.words import UNDO, take_node

_STANDARD = re.compile(r"^(?:標準(?:編成)?|standard)(?: |$)", re.IGNORECASE)
_AS_ORDERED = re.compile("(?:命令|指示|割当)の?(?:どおり|とおり|通り)|as ordered", re.IGNORECASE)
_AS_PLANNED = re.compile("(?:計画|登録(?:隊数)?)の?(?:どおり|とおり|通り)(?:です)?|as planned", re.IGNORECASE)
FORM = re.compile("入力|form", re.IGNORECASE)
_GREETING = re.compile("^お疲れ(?:様|さま)です[。、 ]*")
_LEADING_ADD = re.compile(r"^(?:追加|add\b) ?", re.IGNORECASE)
_LOOK_BACK = {Stage.AVAILABLE: JUST_GONE, Stage.DISPATCHED: timedelta(hours=18)}


def _read_report(stage: Stage, request: Request) -> Intent:
    work, incident = request.work, request.incident
    text = _GREETING.sub("", request.text)
    add = _LEADING_ADD.match(text)
    name, text = take_node(text[add.end() :] if add else text, request.plan)
    force, text = take_name(text.removeprefix("分").lstrip() if name else text, force_names(request.plan))
    standard = stage is Stage.AVAILABLE and _STANDARD.match(text)
    if standard:
        name, text = name or request.plan.name, text[standard.end() :]
    line = Line(name or _own_line(request, stage, force or BATTALION), stage, force or BATTALION)
    if request.plan.national and line.node == request.plan.name:
        raise Refusal("whose_report", stage=stage, top=None, example=request.plan.departments[0])
    if standard and line.node != request.plan.name:
        raise Refusal("standard_is_whole")

    if stage is Stage.DISPATCHED and not (UNDO.fullmatch(text) and not add):
        _check_against_orders(request, line, text, force_named=force is not None)
    # With a tap, no text is an empty form, not a wish for another.
    if not (add or standard) and (FORM.fullmatch(text) or not (text or work.actor.tap)):
        if work.actor.edits:
            raise Refusal("edited")
        return Intent(partial(entering.begin, work, incident, line, request.incoming.entry), line.node)
    if work.actor.tap and text == "add instead":
        return Intent(partial(reporting.add_instead, work, incident, line), line.node)

    if UNDO.fullmatch(text) and not add:
        run = partial(reporting.withdraw, work, incident, line)
    else:
        statement = _stated(request, line, f"追加 {text}" if add else text, bool(standard))
        run = partial(reporting.report, work, incident, line, statement)
    return Intent(partial(amending.amend, work, incident, line, run) if work.actor.edits else run, line.node)


def _stated(request: Request, line: Line, text: str, standard: bool) -> Statement:
    if standard and not text:
        return Statement(_formation(request, line), standard=True)
    if line.stage is Stage.DISPATCHED and _AS_ORDERED.fullmatch(text):
        return Statement(_share(request, line))
    if line.stage is Stage.AVAILABLE and _AS_PLANNED.search(NOTE_MARK.split(text)[0]):
        return _as_planned(request, line, _AS_PLANNED.sub("", text, count=1).strip())
    return replace(_statement(request, line.stage, text), standard=standard)


def _as_planned(request: Request, line: Line, rest: str) -> Statement:
    """Kinds that the plan's figure leaves out may be typed beside it. The agency's other contingents stay."""
    if line.force != BATTALION or (count := planned(request.plan, line.node)) is None:
        raise Refusal("nothing_planned", name=line.node)
    adds, rest = bool(_LEADING_ADD.match(rest)), _LEADING_ADD.sub("", rest)
    typed = _statement(request, line.stage, rest) if rest else Statement(Count())
    if typed.count.by_kind.keys() & count.by_kind.keys() or (rest and not typed.count.units):
        raise Refusal("planned_and_typed", count=count)
    standing = roll_up(request.incident, top=line.node).count.by_kind
    kept = {} if adds or typed.adds else beside_battalion(request.incident.top.plan, standing)
    others = kept | typed.count.by_kind
    return replace(
        typed,
        count=replace(
            count, by_kind=others | count.by_kind, task_force=typed.count.task_force | count.task_force
        ),
        adds=adds or typed.adds,
        drops_nothing=bool(kept) and kept == standing,
    )


def _own_line(request: Request, stage: Stage, force: str) -> str:
    """A bare report is the sender's own, unless it might well be meant for a whole group."""
    own, incident = request.organisation, request.incident
    if own == request.plan.name and not incident.superior:
        raise Refusal("whose_report", stage=stage, top=own, example=request.plan.departments[0])
    if stage is Stage.DISPATCHED and (order := incident.orders.get(force)):
        for name in order.shares:
            if name != own and recipient(incident.posts, name) == own:
                raise Refusal("own_or_group", name=own, group=name)
    return own


def _check_against_orders(request: Request, line: Line, text: str, force_named: bool) -> None:
    orders = {
        f.key: order for f in request.plan.forces if (order := order_to(request.incident, line.node, f.key))
    }
    held = {force: order.shares[line.node] for force, order in orders.items() if line.node in order.shares}
    # Stored under the battalion and then sent again, a special force's units would count twice.
    if held and BATTALION not in held and not force_named:
        raise Refusal("which_force", force=min(held), share=held[min(held)])
    if line.force in held and text.rstrip("。") in ("", "しました"):
        briefing = Briefing.of(request.incident, orders[line.force], line.node)
        offered = [button for row in buttons.leaving([briefing]) for button in row]
        raise Refusal("what_was_sent", share=held[line.force], buttons=offered)


def _statement(request: Request, stage: Stage, text: str) -> Statement:
    try:
        read = read_count(text, request.plan.kinds, request.work.actor.sent_at, _LOOK_BACK[stage])
    except Refusal as refusal:
        if any(take_node(word, request.plan)[0] for word in re.split("[ 、,]", NOTE_MARK.split(text)[0])):
            raise Refusal("one_name") from refusal
        raise
    return Statement(read.count, read.time, read.note, read.adds, note_has_counts=read.note_has_counts)


def _formation(request: Request, line: Line) -> Count:
    count = standard_formation(request.plan, request.incident.disaster)
    if count is None or line.force != BATTALION:
        raise Refusal("no_formation")
    return count


def _share(request: Request, line: Line) -> Count:
    order = order_to(request.incident, line.node, line.force)
    if order is None or not order.shares.get(line.node):
        raise Refusal("no_share", name=line.node)
    return as_ordered(request.incident, order, line.node)


REPORT = Command(
    "report",
    ("報告",),
    Right.SPEAK,
    partial(_read_report, Stage.AVAILABLE),
    spoken=True,
    amendable=True,
    descends=True,
    timely=while_active,
)
DISPATCHED = Command(
    "dispatched",
    ("出動",),
    Right.SPEAK,
    partial(_read_report, Stage.DISPATCHED),
    spoken=True,
    amendable=True,
    descends=True,
    timely=once_ordered,
)
