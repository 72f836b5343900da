"""/need, /hold, /retain, /ferry and /ambulance: commands that go with the agency's orders."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.incident_choice import choose_top
from bot.operations.core.work import Work
from bot.operations.national import hold, provisions
from bot.plan.bases import bases, ferries
from bot.plan.prefectures import prefecture_names
from bot.plan.schemes import Scheme
from bot.rules.counts import MAX_PEOPLE, MAX_UNITS
from bot.rules.incident import Incident, Phase
from bot.rules.national.record import (
    HUB,
    Assigning,
    Assignment,
    Crossing,
    CrossingDropped,
    HubStaffed,
    NeedStated,
    Retained,
)
from bot.rules.permissions import Right
from bot.text import take_name
from handlers.commands.command import Command, Intent, Request, while_active
from handlers.commands.national.assignments import preview
from handlers.commands.reading.fields import take_time
from handlers.commands.reading.quantities import NUMBER, read_quantity
from handlers.commands.reading.words import MAX_NAME, UNDO, expect_nothing, take_keyword, take_word

_MOST_FERRIES = 10
_NONE = re.compile("なし|無し|(?:応援)?不要|none", re.IGNORECASE)
_NUMBER = re.compile(r"(?:救急隊?|航空|ヘリ)? ?(\d{1,4}) ?(?:隊|台|機|units?)?", re.IGNORECASE)
_LAST_NUMBER = re.compile(rf" ?(?:{_NUMBER.pattern}|{_NONE.pattern}|{UNDO.pattern})$", re.IGNORECASE)


def _whose(request: Request, usage: str) -> tuple[str, str]:
    name, rest = take_name(request.text, prefecture_names())
    if (name := name or request.organisation) not in request.plan.departments:
        raise Refusal(usage)
    return name, rest


def _number(text: str, usage: str, limit: int) -> int:
    if _NONE.fullmatch(text) or UNDO.fullmatch(text):
        return 0
    if (read := _NUMBER.fullmatch(text)) is None:
        raise Refusal(usage)
    if int(read[1]) > limit:
        raise Refusal("too_many", limit=limit)
    return int(read[1])


def _read_need(request: Request) -> Intent:
    name, text = _whose(request, "need_usage")
    if re.match("救急|航空|ヘリ", text):  # it does not say how many units in all
        raise Refusal("need_usage")
    text = re.sub(NUMBER, lambda numeral: str(read_quantity(numeral[0])), text, count=1)
    event = NeedStated(name, None if UNDO.fullmatch(text) else _number(text, "need_usage", MAX_PEOPLE))
    return Intent(partial(provisions.state_need, request.work, request.incident, event), name)


def _read_hold(request: Request) -> Intent:
    work, incident = request.work, request.incident
    if UNDO.fullmatch(request.text):
        return Intent(partial(hold.release, work, incident))
    quake, rest = take_time(request.text, work.actor.sent_at, past=True)
    expect_nothing(rest)
    return Intent(partial(hold.hold, work, incident, quake))


def _read_retain(request: Request) -> Intent:
    name, text = _whose(request, "retain_usage")
    event = Retained(name, _number(text or "1", "retain_usage", MAX_UNITS))
    return Intent(partial(provisions.retain, request.work, request.incident, event), name)


def _read_ferry(request: Request) -> Intent:
    name, text = _whose(request, "ferry_usage")
    cross = partial(provisions.cross, request.work, request.incident)
    if UNDO.fullmatch(text):
        return Intent(partial(cross, CrossingDropped(name)), name)
    sails_at, text = take_time(text, request.work.actor.sent_at, past=False)
    words = [word for word in re.split("[ 、,→⇒〜~-]+|から|出港|発", text) if word]
    own = [f for f in ferries() if f.prefecture == name] or [f for f in ferries() if not f.prefecture]
    named = [
        f for f in ferries() if words and _sails(words, f.start, f.end) and (f in own or not f.prefecture)
    ]
    if len(named) != 1:
        offered = named or own
        choices = [
            Button("choice", f"ferry {name} {f.start} {f.end}", {"name": f"{f.start}→{f.end}"})
            for f in offered
        ]
        raise Refusal("which_ferry", ferries=offered, buttons=choices[:_MOST_FERRIES] * (not sails_at))
    ferry = named[0]
    return Intent(
        partial(cross, Crossing(name, ferry.start, ferry.end, ferry.entrance, ferry.minutes, sails_at)), name
    )


def _sails(words: list[str], start: str, end: str) -> bool:
    if len(words) == 1:
        return start.startswith(words[0]) or end.startswith(words[0])
    return len(words) == 2 and start.startswith(words[0]) and end.startswith(words[1])


def _read_ambulance(request: Request) -> Intent:
    """Read a number of ambulances for an air hub: the agency's request, or the hub's prefecture's answer."""
    answers, text = take_keyword(request.text, re.compile("出動|sent", re.IGNORECASE))
    prefecture, text = take_word(text, prefecture_names())
    if (last := _LAST_NUMBER.search(text)) is None or not (typed := text[: last.start()]):
        raise Refusal("ambulance_usage")
    units = _number(last[0].strip(), "ambulance_usage", MAX_UNITS)
    hubs = [
        b
        for b in bases()
        if b.kind.startswith(HUB) and typed in b.name and prefecture in (None, b.prefecture)
    ]
    hubs = [hub for hub in hubs if hub.name == typed] or hubs
    if len(hubs) != 1:
        raise Refusal("which_hub", word=typed[:MAX_NAME], hubs=hubs[:MOST_ROWS])
    hub = hubs[0]
    if answers or request.organisation != request.plan.name:
        event = HubStaffed(hub.prefecture, hub.name, units)
        return Intent(partial(provisions.staff_hub, request.work, request.incident, event), hub.prefecture)
    return preview(request, Assigning((Assignment(hub.prefecture, HUB, hub.name, units),)))


def _can_hold(_work: Work, incident: Incident | None) -> bool:
    applied = incident.action_plan if incident and incident.phase is Phase.ACTIVE else None
    return bool(applied and applied.hold_hours)


def _may_need(work: Work, incident: Incident | None) -> bool:
    receiving = incident.receiving if incident else []
    return while_active(work, incident) and work.actor.organisation in (*receiving, work.plan.name)


def _by_sea(work: Work, incident: Incident | None) -> bool:
    own = work.actor.organisation
    return while_active(work, incident) and any(own in (f.prefecture, work.plan.name) for f in ferries())


def _hub_matters(work: Work, incident: Incident | None) -> bool:
    own = work.actor.organisation
    asked = incident.nation.assignments.get(own, ()) if incident else ()
    return while_active(work, incident) and (own == work.plan.name or any(a.contingent == HUB for a in asked))


_national = partial(Command, locate=choose_top, serves=(Scheme.NATIONAL,))
NEED = _national("need", ("要請",), Right.SPEAK, _read_need, timely=_may_need, by_link=True)
RETAIN = _national("retain", ("残留",), Right.PREFECTURE, _read_retain, timely=while_active)
FERRY = _national("ferry", ("フェリー",), Right.SPEAK, _read_ferry, timely=_by_sea, by_link=True)
AMBULANCE = _national(
    "ambulance", ("搬送", "搬送拠点"), Right.SPEAK, _read_ambulance, perishable=True, timely=_hub_matters
)
HOLD = Command("hold", ("警戒",), Right.PREFECTURE, _read_hold, choose_top, perishable=True, timely=_can_hold)
