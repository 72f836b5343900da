"""/open, /struck, /area and /status under mutual aid: who is struck and who helps."""

import re
from dataclasses import replace
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.aid import posts, status
from bot.rules.aid.record import AreaAssigned
from bot.rules.incident import Disaster
from bot.rules.permissions import Right
from handlers.commands.aid.parties import aid_command, helper, which_stricken
from handlers.commands.command import Intent, Request, always, in_incident
from handlers.commands.reading.disasters import DRILL, read_disaster
from handlers.commands.reading.drills import is_marked
from handlers.commands.reading.terms import take_note
from handlers.commands.reading.words import (
    MAX_NAME,
    UNDO,
    limited,
    read_area,
    read_node,
    take_keyword,
    take_prefectures,
)

_TRAINING_GROUND = re.compile("訓練(?:センター|場|所|棟|施設|校)")


def _read_open(request: Request) -> Intent:
    disaster, note = _disaster_and_note(request.text)
    names = [area[0] for word in disaster.area.split(" ")[0].split("・") if (area := read_area(word))]
    if outside := [name for name in names if name not in request.plan.departments]:
        raise Refusal("outside_agreement", name=outside[0])

    def run() -> Message:
        request.about, reply = posts.open_aid(request.work, disaster, names, note=note)
        return reply

    return Intent(run)


def _disaster_and_note(text: str) -> tuple[Disaster, str | None]:
    """Read the disaster and the remarks. Remarks that speak of a drill never open a real incident."""
    marked = is_marked(text)  # the mark has then been put at the very end, after any remarks
    note, text = take_note(text.removesuffix(" 訓練") if marked else text)
    disaster = read_disaster(text)
    if not (marked or disaster.drill) and (word := DRILL.search(_TRAINING_GROUND.sub("", note or ""))):
        raise Refusal("drill_in_aid_note", word=word[0])
    return replace(disaster, drill=marked or disaster.drill), note


def _read_struck(request: Request) -> Intent:
    undo, text = take_keyword(request.text, UNDO)
    name = read_node(text, request.plan) or request.organisation
    if name not in request.plan.departments:
        raise Refusal("not_a_department", name=name)
    work, incident = request.work, request.incident
    return Intent(
        partial(posts.restore, work, incident, name)
        if undo
        else partial(posts.strike, work, incident, [name]),
        name,
    )


def _read_area(request: Request) -> Intent:
    undo, text = take_keyword(request.text, UNDO)
    named, area = take_prefectures(text, request.plan)
    towns = [name for name in request.incident.struck if area in request.plan.by_name[name].municipalities]
    if not area or not (undo or named):
        raise Refusal("area_usage")
    stricken = which_stricken(request, "area", named[:-1] if named[1:] else named, towns)
    if not (supporter := "" if undo else helper(request, named, stricken) or "") and not undo:
        raise Refusal("area_usage")
    event = AreaAssigned(stricken, limited(area, MAX_NAME), supporter)
    return Intent(partial(posts.assign_area, request.work, request.incident, event))


def _read_status(request: Request) -> Intent:
    name = read_node(request.text, request.plan)
    return Intent(partial(status.status, request.work, request.incident, name), name)


OPEN = aid_command(
    "open",
    ("発災",),
    Right.MEMBER,
    _read_open,
    locate=None,
    perishable=True,
    spoken=True,
    timely=always,
    opens_drills=True,
)
STRUCK = aid_command("struck", ("被災",), Right.SPEAK, _read_struck, by_link=True)
AREA = aid_command("area", ("応援地域",), Right.HEADQUARTERS, _read_area, perishable=True)
STATUS = aid_command("status", ("状況",), Right.MEMBER, _read_status, spoken=True, timely=in_incident)
