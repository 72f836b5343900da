"""Commands that give a count: report and dispatched. A certain reading is filed, and a likely one offered."""

import re
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.errors import Doubt, Refusal
from bot.messages.buttons import count_command
from bot.messages.message import Button
from bot.operations import amending, entering, offers, reporting
from bot.operations.calling import planned
from bot.operations.reporting import Statement
from bot.plan.model import BATTALION
from bot.rules.allocation import as_ordered, order_to, recipient
from bot.rules.counts import Count, Line, Stage, with_units
from bot.rules.formation import standard_formation
from bot.rules.incident import Incident
from bot.rules.national.contingents import beside_battalion
from bot.rules.permissions import Right
from bot.rules.rollup import roll_up
from bot.text import normalise
from handlers.commands.command import Command, Intent, Request, once_ordered, while_active
from handlers.commands.reading.report.reader import Report, read_report, words_of
from handlers.commands.reading.report.talk import has_command_word
from handlers.commands.reading.times import JUST_GONE
from handlers.commands.reading.tokens import Tag
from handlers.commands.talk import has_slash

FORM = re.compile("入力|form", re.IGNORECASE)
_LOOK_BACK = {Stage.AVAILABLE: JUST_GONE, Stage.DISPATCHED: timedelta(hours=18)}
_ABOUT_NOW = timedelta(minutes=5)
_OTHER = {Stage.AVAILABLE: Stage.DISPATCHED, Stage.DISPATCHED: Stage.AVAILABLE}
_KEYWORDS = {
    Stage.AVAILABLE: ("", "undo", "form", "standard", "as_planned"),
    Stage.DISPATCHED: ("", "undo", "form", "as_ordered"),
}
_TAPPED_KEYWORDS = ("add_instead", "decline")


def read_counts(named: Stage | None, request: Request) -> Intent:
    """`named` is the stage that the command's name gives. A message in words alone has none."""
    work, incident = request.work, request.incident
    mistyped = [] if named else _take_mistyped_command(request)
    said = _read(request, named or Stage.AVAILABLE)
    stage, stage_doubts = _stage_meant(request, named, said)
    if stage is not (named or Stage.AVAILABLE):
        said = _read(request, stage)  # a time looks further back for what has already left
    line = _line(request, stage, said)
    if said.keyword not in (*_KEYWORDS[stage], *(_TAPPED_KEYWORDS if work.actor.tap else ())):
        raise Refusal("no_count")
    if stage is Stage.DISPATCHED and said.keyword not in ("undo", "decline"):
        _require_force(request, line, said)
    unstated = not (said.counted or said.keyword)
    if unstated and stage is Stage.DISPATCHED and _share(incident, line) and not work.actor.tap:
        said, stage_doubts = replace(said, keyword="as_ordered"), [Doubt("what_was_sent")]
    elif said.keyword == "form" or (said.bare and not work.actor.tap):  # with a tap, that is an empty form
        if work.actor.edits:
            raise Refusal("edited")
        start = _statement(said) if said.counted else None
        return Intent(partial(entering.begin, work, incident, line, request.incoming.entry, start), line.node)
    if said.keyword in _TAPPED_KEYWORDS:
        act = offers.decline if said.keyword == "decline" else reporting.add_instead
        return Intent(partial(act, work, incident, line), line.node)

    if said.keyword == "undo":
        if said.doubts or (not named and request.incoming.overheard):
            undo = Button("undo", count_command(stage, line.node, line.force, "undo"))
            raise Refusal("likely_undo", line=line, buttons=[undo])
        only_offered = line in incident.untapped and line.node not in incident.sheet(stage, line.force)
        run = partial(offers.decline if only_offered else reporting.withdraw, work, incident, line)
    else:
        statement = _stated(request, line, said)
        doubts = [
            *mistyped,
            *stage_doubts,
            *said.doubts,
            *_doubt_meaning(request, line, said, statement),
        ] or ([] if named else _doubt_intent(request, line, said, statement))
        if doubts and work.actor.tap:  # in a form, what was entered stays there to be put right
            raise Refusal("unknown_word", word=doubts[0].word)
        if doubts:
            other = _OTHER[stage] if stage_doubts and said.counted and statement.count.units else None
            return Intent(partial(offers.offer, work, incident, line, statement, doubts, other), line.node)
        run = partial(reporting.report, work, incident, line, statement)
    return Intent(partial(amending.amend, work, incident, line, run) if work.actor.edits else run, line.node)


def owes_dispatched(incident: Incident, name: str) -> bool:
    """Return whether it has a share of an order, and has not yet reported all of that as sent."""
    for line in (Line(name, Stage.DISPATCHED, force.key) for force in incident.plan.forces):
        filed = incident.sheet(line.stage, line.force).get(name)
        if (share := _share(incident, line)) and not (filed and filed.report.count.units >= share.units):
            return True
    return False


def _take_mistyped_command(request: Request) -> list[Doubt]:
    """After a slash, 報国 or reprot was meant as a command's name, and is no part of the report."""
    first = (
        next(iter(words_of(request.text, request.plan)), None) if has_slash(request.incoming.text) else None
    )
    if first is None or first.tag not in (Tag.UNKNOWN, Tag.KIND):
        return []
    request.text = request.text[first.end :].lstrip() if first.tag is Tag.UNKNOWN else request.text
    return [Doubt("unknown_command", normalise(request.text)[:30])]


def _read(request: Request, stage: Stage) -> Report:
    sent_at = request.work.actor.sent_at
    return read_report(request.text, request.plan, request.organisation, sent_at, _LOOK_BACK[stage])


def _stage_meant(request: Request, named: Stage | None, said: Report) -> tuple[Stage, list[Doubt]]:
    """What the words say comes before the command's name. Where the two differ, the reading is a doubt."""
    incident, name = request.incident, said.name or request.organisation
    owes = named is not Stage.DISPATCHED and (said.went or not named) and owes_dispatched(incident, name)
    if request.work.actor.tap or said.keyword in ("undo", "form"):
        return named or Stage.AVAILABLE, []
    if named is Stage.DISPATCHED:
        if said.can_go and not said.went and said.counted:
            return Stage.AVAILABLE, [Doubt("can_go")]
        silent = not incident.ordered and name not in incident.sheet(Stage.AVAILABLE)
        spoken = request.incoming.text.lstrip().startswith("出動")  # it is also how people begin 出動可能
        return (
            (Stage.AVAILABLE, [Doubt("no_order")])
            if silent and spoken and said.counted and not said.went
            else (named, [])
        )
    if (said.went and not said.can_go) or (said.keyword == "as_ordered" and not named):
        return (
            (Stage.DISPATCHED, [Doubt("went")] if named else [])
            if owes
            else (Stage.AVAILABLE, [Doubt("no_order")])
        )
    if (
        owes
        and said.reading.count.units
        and not (said.can_go or said.keyword or has_command_word(words_of(request.text, request.plan)))
    ):
        return Stage.DISPATCHED, [Doubt("went")]
    return Stage.AVAILABLE, []


def _doubt_meaning(request: Request, line: Line, said: Report, statement: Statement) -> list[Doubt]:
    """Return the doubts that come from how the incident stands, and not from the words alone."""
    actor, doubts = request.work.actor, []
    if said.changes_only and not said.keyword and statement.count != said.reading.count:
        doubts.append(Doubt("others_kept"))
    ahead = said.planned or (statement.time is not None and statement.time > actor.sent_at + _ABOUT_NOW)
    if line.stage is Stage.DISPATCHED and ahead and not actor.tap:
        doubts.append(Doubt("not_left_yet"))
    return doubts


def _doubt_intent(request: Request, line: Line, said: Report, statement: Statement) -> list[Doubt]:
    """With no command word it may be talk, so only a plain first answer is filed without a tap."""
    if line.stage is Stage.AVAILABLE:
        worded, plain = has_command_word(words_of(request.text, request.plan)), said.can_go
    else:
        share = _share(request.incident, line)
        worded, plain = False, said.went and share is not None and share.by_kind == statement.count.by_kind
    first = (
        line.node not in request.incident.sheet(line.stage, line.force)
        and line.node not in request.incident.struck
    )
    own = line.node == request.organisation and request.work.actor.at_home
    meant = not request.incoming.overheard or worded or (plain and first and own)
    return [] if meant else [Doubt("no_command")]


def _line(request: Request, stage: Stage, said: Report) -> Line:
    plan, force, standard = request.plan, said.force or BATTALION, said.keyword == "standard"
    line = Line(said.name or (plan.name if standard else _own_line(request, stage, force)), stage, force)
    if plan.national and line.node == plan.name:
        raise Refusal("whose_report", stage=stage, top=None, example=plan.departments[0])
    if standard and line.node != plan.name:
        raise Refusal("standard_is_whole")
    return line


def _stated(request: Request, line: Line, said: Report) -> Statement:
    typed = _statement(said)
    if said.keyword == "as_planned":
        return _as_planned(request, line, said)
    if said.keyword == "standard":
        return replace(typed, count=typed.count if said.counted else _formation(request, line), standard=True)
    if said.keyword == "as_ordered":
        if (share := _share(request.incident, line)) is None:
            raise Refusal("no_share", name=line.node)
        if typed.adds or (said.counted and typed.count.by_kind != share.by_kind):
            raise Refusal("what_was_sent", share=share.by_kind)
        return typed if said.counted else replace(typed, count=share)
    if not said.counted:
        raise Refusal("no_count")
    if typed.adds and not typed.count.units:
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


def _statement(said: Report) -> Statement:
    read = said.reading
    return Statement(read.count, read.time, read.note, read.adds, note_has_counts=read.note_has_counts)


def _as_planned(request: Request, line: Line, said: Report) -> Statement:
    """Kinds that the plan's figure leaves out may be typed beside it. The agency's other contingents stay."""
    if line.force != BATTALION or (count := planned(request.plan, line.node)) is None:
        raise Refusal("nothing_planned", name=line.node)
    typed = _statement(said)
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
    """A bare report is the sender's own, unless it might well be meant for a whole group."""
    own, incident = request.organisation, request.incident
    if own == request.plan.name and not incident.superior:
        raise Refusal("whose_report", stage=stage, top=own, example=request.plan.departments[0])
    if stage is Stage.DISPATCHED and (order := incident.orders.get(force)):
        for name in order.shares:
            if name != own and recipient(incident.posts, name) == own:
                raise Refusal("own_or_group", name=own, group=name)
    return own


def _require_force(request: Request, line: Line, said: Report) -> None:
    """Stored under the battalion and then sent again, a special force's units would count twice."""
    orders = {f.key: order_to(request.incident, line.node, f.key) for f in request.plan.forces}
    held = {
        force: order.shares[line.node]
        for force, order in orders.items()
        if order and line.node in order.shares
    }
    if held and BATTALION not in held and not said.force:
        raise Refusal("which_force", force=min(held), share=held[min(held)])


def _formation(request: Request, line: Line) -> Count:
    count = standard_formation(request.plan, request.incident.disaster)
    if count is None or line.force != BATTALION:
        raise Refusal("no_formation")
    return count


def _share(incident: Incident, line: Line) -> Count | None:
    order = order_to(incident, line.node, line.force)
    return as_ordered(incident, order, line.node) if order and order.shares.get(line.node) else None


REPORT = Command(
    "report",
    ("報告",),
    Right.SPEAK,
    partial(read_counts, Stage.AVAILABLE),
    spoken=True,
    amendable=True,
    descends=True,
    prose=True,
    timely=while_active,
)
DISPATCHED = Command(
    "dispatched",
    ("出動",),
    Right.SPEAK,
    partial(read_counts, Stage.DISPATCHED),
    spoken=True,
    amendable=True,
    descends=True,
    prose=True,
    timely=once_ordered,
)
