"""/relief, and the dispatched count that belongs to a wave before the present one."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

from bot.errors import Refusal
from bot.messages.buttons import wave_word
from bot.messages.message import Button
from bot.operations.counts import relief, reports
from bot.plan.schemes import Scheme
from bot.rules.counts import Line, Stage
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request, once_ordered, while_active
from handlers.commands.counts.statements import line_of, require_force, share_of, stated
from handlers.commands.reading.fields import read_fields, take_time
from handlers.commands.reading.report.reader import Report, read_report
from handlers.commands.reading.waves import take_wave
from handlers.commands.reading.words import MAX_NAME, UNDO, take_keyword

_LEAVING = re.compile("出発|集結|出動|予定")
_LOOK_BACK = timedelta(hours=18)


def _read_relief(request: Request) -> Intent:
    work, incident = request.work, request.incident
    number, text = take_wave(request.text)
    undo, text = take_keyword(text, UNDO)
    if undo and not text:
        return Intent(partial(relief.drop_relief, work, incident, number))
    head, fields = read_fields(text, {"due": "(?:報告|回答)?期限|締切|due"})
    leaves_at, due = (_time(each, work.now) for each in (_LEAVING.sub("", head), fields.get("due", "")))
    if undo:
        raise Refusal("relief_usage", word=text[:MAX_NAME])
    return Intent(partial(relief.call_relief, work, incident, number, leaves_at, due))


def _time(text: str, now: datetime) -> datetime | None:
    time, rest = take_time(text.strip().removesuffix("まで"), now, past=False)
    if rest:
        raise Refusal("relief_usage", word=rest[:MAX_NAME])
    return time


def wave_meant(request: Request, named: int | None, stage: Stage, said: Report) -> Incident:
    """Return the wave that a count is for: the present one, unless it is named or a button is older."""
    incident, tap = request.incident, request.work.actor.tap
    if named is None and tap:
        named = max(wave.relief.number for wave in incident.waves if wave.relief.called_in <= tap.seen)
    if named is None and stage is Stage.DISPATCHED and incident.earlier:
        named = _sent_in(request, line_of(request, stage, said), said)
    if named in (None, incident.relief.number):
        return incident
    wave = next((wave for wave in incident.waves if wave.relief.number == named), None)
    if wave is None or stage is Stage.AVAILABLE:
        raise Refusal("other_wave", number=named, present=incident.relief.number)
    return wave


def _sent_in(request: Request, line: Line, said: Report) -> int | None:
    """Return the earlier wave, or ask, if only that one has ordered the node or the count fits only that one.

    A late report or a correction, filed under the present wave, would count the same units twice.
    """
    *earlier, present = request.incident.waves
    ordered = [wave for wave in earlier if share_of(wave, line)]
    if not ordered or line.node in present.sheet(line.stage, line.force):
        return None
    owed = line.node not in ordered[-1].sheet(line.stage, line.force)
    if (share := share_of(present, line)) and (old := share_of(ordered[-1], line)):
        if not (owed and said.counted and said.reading.count.by_kind == old.by_kind != share.by_kind):
            return None
    elif said.keyword == "as_ordered" and owed:
        return ordered[-1].relief.number
    numbers = [ordered[-1].relief.number, present.relief.number]
    choices = [Button("wave", f"dispatched {wave_word(n)} {request.text}", {"number": n}) for n in numbers]
    raise Refusal("which_wave", numbers=numbers, buttons=choices)


def read_late(request: Request, wave: Incident) -> Intent:
    """Read an earlier wave's dispatched count. It must be certain, as an offer names no wave."""
    then = replace(request, about=wave)
    said = read_report(
        request.text, request.plan, request.organisation, request.work.actor.sent_at, _LOOK_BACK
    )
    line = line_of(then, Stage.DISPATCHED, said)
    if said.doubts or said.bare or said.keyword not in ("", "as_ordered") or request.work.actor.edits:
        raise Refusal("earlier_wave_usage", number=wave.relief.number)
    require_force(then, line, said)
    statement = stated(then, line, said)
    run = partial(reports.report_late, request.work, request.incident, wave.relief.number, line, statement)
    return Intent(run, line.node)


RELIEF = Command(
    "relief",
    ("次隊",),
    Right.HEADQUARTERS,
    _read_relief,
    perishable=True,
    serves=(Scheme.PREFECTURE,),
    timely=lambda work, incident: once_ordered(work, incident) and while_active(work, incident),
    forecasts=True,
)
