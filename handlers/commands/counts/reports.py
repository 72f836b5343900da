"""/report and /dispatched: file a count whose reading is certain, and offer one whose reading is likely."""

import re
from dataclasses import replace
from datetime import timedelta
from functools import partial

from bot.errors import Doubt, Refusal
from bot.messages.buttons import count_command
from bot.messages.message import Button
from bot.operations.counts import count_form, edits, offers, reports
from bot.rules.counts import Line, Stage
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, once_ordered, while_active
from handlers.commands.counts.doubts import doubt_intent, doubt_meaning, stage_meant, take_mistyped_command
from handlers.commands.counts.relief import read_late, wave_meant
from handlers.commands.counts.statements import as_typed, line_of, require_force, share_of, stated
from handlers.commands.reading.report.reader import Report, read_report, words_of
from handlers.commands.reading.report.talk import says_hit
from handlers.commands.reading.times import JUST_GONE
from handlers.commands.reading.waves import take_wave

FORM = re.compile("入力|form", re.IGNORECASE)
_LOOK_BACK = {Stage.AVAILABLE: JUST_GONE, Stage.DISPATCHED: timedelta(hours=18)}
_OTHER = {Stage.AVAILABLE: Stage.DISPATCHED, Stage.DISPATCHED: Stage.AVAILABLE}
_KEYWORDS = {
    Stage.AVAILABLE: ("", "undo", "form", "standard", "as_planned"),
    Stage.DISPATCHED: ("", "undo", "form", "as_ordered"),
}
_TAPPED_KEYWORDS = ("add_instead", "decline")


def read_counts(named: Stage | None, request: Request) -> Intent:
    """Read a message as a count to file, offer or withdraw, or as a request for the form.

    `named` is the stage that the command's name gives. A message in words alone has none.
    """
    work, incident = request.work, request.incident
    mistyped = [] if named else take_mistyped_command(request)
    number, request.text = take_wave(request.text) if incident.earlier else (None, request.text)
    said = _read(request, named or Stage.AVAILABLE)
    stage, stage_doubts = stage_meant(request, named, said)
    if stage is not (named or Stage.AVAILABLE):
        said = _read(request, stage)  # a time looks further back for what has already left
    if stage is Stage.AVAILABLE and work.actor.tapped_before(
        incident.settled_in.get(("relief", "dropped"), 0)
    ):
        raise Refusal("relief_was_dropped")
    if incident.earlier and (wave := wave_meant(request, number, stage, said)) is not incident:
        if not named:
            raise Refusal("earlier_wave_usage", number=wave.relief.number)
        return read_late(request, wave)
    line = line_of(request, stage, said)
    if said.keyword not in (*_KEYWORDS[stage], *(_TAPPED_KEYWORDS if work.actor.tap else ())):
        raise Refusal("no_count")
    if stage is Stage.DISPATCHED and said.keyword not in ("undo", "decline"):
        require_force(request, line, said)
    unstated = not (said.counted or said.keyword)
    if unstated and stage is Stage.DISPATCHED and share_of(incident, line) and not work.actor.tap:
        said, stage_doubts = replace(said, keyword="as_ordered"), [Doubt("what_was_sent")]
    elif said.keyword == "form" or (said.bare and not work.actor.tap):  # with a tap, that is an empty form
        if work.actor.edits:
            raise Refusal("edited")
        start = as_typed(said) if said.counted else None
        return Intent(
            partial(count_form.begin, work, incident, line, request.incoming.entry, start), line.node
        )
    if said.keyword in _TAPPED_KEYWORDS:
        act = offers.decline if said.keyword == "decline" else reports.add_instead
        return Intent(partial(act, work, incident, line), line.node)

    if said.keyword == "undo":
        if said.doubts or (not named and request.incoming.overheard):
            undo = Button("undo", count_command(stage, line.node, line.force, "undo"))
            raise Refusal("likely_undo", line=line, buttons=[undo])
        only_offered = line in incident.counts.untapped and line.node not in incident.sheet(stage, line.force)
        run = partial(offers.decline if only_offered else reports.withdraw, work, incident, line)
    else:
        statement = stated(request, line, said)
        doubts = [
            *mistyped,
            *stage_doubts,
            *said.doubts,
            *doubt_meaning(request, line, said, statement),
        ] or ([] if named else doubt_intent(request, line, said, statement))
        if doubts and work.actor.tap:  # in a form, what was entered stays there to be put right
            raise Refusal("unknown_word", word=doubts[0].word)
        if doubts:
            other = _OTHER[stage] if stage_doubts and said.counted and statement.count.units else None
            hit = not statement.count.units and _may_be_struck(request, line)
            return Intent(
                partial(offers.offer, work, incident, line, statement, doubts, other, hit), line.node
            )
        run = partial(reports.report, work, incident, line, statement)
    return Intent(partial(edits.amend, work, incident, line, run) if work.actor.edits else run, line.node)


def _may_be_struck(request: Request, line: Line) -> bool:
    able = line.node in request.plan.departments and line.node not in request.incident.struck
    return (
        able
        and line.stage is Stage.AVAILABLE
        and says_hit(request.text, words_of(request.text, request.plan))
    )


def _read(request: Request, stage: Stage) -> Report:
    sent_at = request.work.actor.sent_at
    return read_report(request.text, request.plan, request.organisation, sent_at, _LOOK_BACK[stage])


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
    own_answer=True,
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
    own_answer=True,
)
