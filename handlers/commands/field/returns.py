"""/home, and /withdraw for a part of a convoy: works out which units are meant, or asks."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from bot.clock import JAPAN
from bot.errors import Refusal
from bot.messages.buttons import as_typed, wave_word
from bot.messages.message import MOST_ROWS, Button, Message
from bot.operations.core.work import Work
from bot.operations.field import returns
from bot.rules.counts import ByKind, Count, add, excess, largest, part_of
from bot.rules.deployment.account import tours
from bot.rules.deployment.convoys import leaders_of, withdrawing
from bot.rules.deployment.record import CameHome, Part
from bot.rules.deployment.tour import Tour
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.field.choice import in_the_field, is_out
from handlers.commands.reading.counts import counts_pattern, read_count
from handlers.commands.reading.fields import take_time
from handlers.commands.reading.terms import ALL
from handlers.commands.reading.waves import take_wave
from handlers.commands.reading.words import MAX_NAME, UNDO, take_force, take_keyword, take_node

_SAME_RETURN = timedelta(hours=1)
_RELIEVED = re.compile("(?:交[替代]前|前)の?(?:隊員?)?|relieved", re.IGNORECASE)
_COURTESY = re.compile("(?:のみ|だけ)?[がは]? ?(?:帰[署所]|引き?揚げ?)?(?:完了)?(?:しました|です)?。?$")


@dataclass(frozen=True)
class _Which:
    """The units as they were named. Whatever was left unsaid is None."""

    node: str | None
    relief: int | None
    force: str | None
    count: Count | None

    def among(self, some: list[Tour]) -> list[Tour]:
        return [t for t in some if self.relief in (None, t.relief) and self.force in (None, t.force)]


def _read_which(request: Request, text: str) -> _Which:
    relief, text = take_wave(_COURTESY.sub("", text).strip())
    node, text = take_node(text, request.plan)
    force, text = take_force(text.removeprefix("の"), request.plan)
    if text and not counts_pattern(request.plan.kinds).search(text) and not re.search(r"\d", text):
        raise Refusal("unknown_name", word=text[:MAX_NAME])
    read = read_count(text, request.plan.kinds, request.work.now) if text else None
    if read and (read.note or read.adds or not read.count.units):
        raise Refusal("return_usage")
    return _Which(node, relief, force, read.count if read else None)


def _read_home(request: Request) -> Intent:
    work = request.work
    undo, text = take_keyword(request.text, UNDO)
    stated, text = take_time(text, work.actor.sent_at, past=True)
    everyone, text = take_keyword(text, ALL)
    relieved, text = take_keyword(text, _RELIEVED)
    which, time = _read_which(request, text), stated or work.actor.sent_at
    if which.node is None and request.organisation == request.plan.name:
        raise Refusal("name_the_department", example=request.plan.departments[0])
    node = which.node or request.organisation
    incident = request.incident.parts.get(node, request.incident)

    def run() -> Message:
        if undo:
            return returns.come_home(
                work, incident, node, None, relief=which.relief if incident.earlier else None
            )
        crews = 0 if incident.earlier else len(incident.deployment.rotations.get(node, []))
        if relieved or (which.relief and which.relief <= crews and not which.count):
            return returns.relieved_come_home(work, incident, node, time)
        meant = (
            which
            if which.relief != crews + 1 or incident.earlier
            else _Which(node, None, which.force, which.count)
        )
        sure = bool(everyone or (crews and which.relief))
        parts = _parts_home(incident, node, meant, sure, stated)
        if not (which.relief or work.actor.tap) and (stated or work.actor.may_retype):
            _require_not_repeated(work, incident, node, parts, request.text)
        return returns.come_home(work, incident, node, time, parts, meant.relief)

    return Intent(run, node)


def _parts_home(
    incident: Incident, node: str, which: _Which, sure: bool, time: datetime | None
) -> list[Part]:
    """Return the units that are home. Where the words could mean two parties, refuse and ask."""
    every = returns.out_within(incident, node)
    out, when = which.among(every), f"{time.astimezone(JAPAN):%d日%H:%M}" if time else ""

    def button(label: str, relief: int | None, rest: str, **params: object) -> Button:
        command = returns.home_command(incident, node, relief, f"{which.force or ''} {rest} {when}".strip())
        return Button(label, " ".join(command.split()), params)

    corrects = time and incident.deployment.returns.last_arrival(node, which.relief) is not None
    if every and not out and not corrects:
        raise Refusal("none_such_out", name=node, tours=every, waves=bool(incident.earlier))
    if which.count and out:
        count, typed = which.count, as_typed(incident.plan, which.count)
        tour = _holder(
            incident,
            node,
            out,
            count.by_kind,
            lambda t: t.out.by_kind,
            lambda t: f"home {_named(incident, t)} {typed} {when}",
        )
        known = part_of(tour.out, count.by_kind)
        return [Part(tour.relief, tour.force, tour.node, known if count.people is None else count)]
    waves = sorted({tour.relief for tour in out})
    if not sure and waves[1:]:
        choices = [button("wave", n, "", number=n) for n in waves[:MOST_ROWS]]
        raise Refusal("which_wave", numbers=waves, buttons=[*choices, button("all_home", None, "全隊")])
    leaving = add(largest(tour.returning, withdrawing(incident, tour)) for tour in out)
    if not sure and leaving != (everything := add(tour.out.by_kind for tour in out)):
        choices = []
        if leaving:
            typed = as_typed(incident.plan, Count(leaving, None))
            choices = [button("some_home", waves[0], typed, units=leaving)]
        if node in incident.deployment.relieved and not which.relief:
            choices.append(button("relieved_home", None, "交替前"))
        if choices:
            whole = button("all_home", waves[0], "全隊")
            raise Refusal("who_is_home", name=node, out=everything, buttons=[*choices, whole])
    return [Part(tour.relief, tour.force, tour.node, tour.out) for tour in out]


def _require_not_repeated(work: Work, incident: Incident, node: str, parts: list[Part], text: str) -> None:
    """Ask before what may be a retry or a correction of one wave's return brings the next wave home."""
    lately = {
        part.relief
        for at, event in incident.deployment.routine
        if isinstance(event, CameHome) and event.node == node and work.now - at < _SAME_RETURN
        for part in event.parts
    }
    meant = {part.relief for part in parts}
    staying = [t for t in returns.out_within(incident, node) if not (t.returning or withdrawing(incident, t))]
    if lately and lately.isdisjoint(meant) and any(tour.relief in meant for tour in staying):
        numbers = sorted(lately | meant)
        choices = [Button("wave", f"home {wave_word(n)} {text}".strip(), {"number": n}) for n in numbers]
        raise Refusal("which_wave", numbers=numbers, buttons=choices)


def _holder(
    incident: Incident,
    name: str,
    some: list[Tour],
    units: ByKind,
    pool: Callable[[Tour], ByKind],
    command: Callable[[Tour], str],
) -> Tour:
    """Return the one tour that the units can be from. One that is known to be on its way back comes first."""
    able = [tour for tour in some if not excess(units, pool(tour))]
    if not able:
        raise Refusal("none_such_out", name=name, tours=some, waves=bool(incident.earlier))
    likely = [t for t in able if not excess(units, t.returning) and pool(t) != t.serving] or able
    if len(likely) == 1:
        return likely[0]
    choices = [
        Button("tour", command(tour).strip(), {"tour": tour, "waves": bool(incident.earlier)})
        for tour in likely[:MOST_ROWS]
    ]
    raise Refusal("whose_units", buttons=choices)


def _named(incident: Incident, tour: Tour) -> str:
    return f"{tour.node} {wave_word(tour.relief) + ' ' if incident.earlier else ''}{tour.force}"


def is_partial(request: Request, text: str) -> bool:
    """Return whether what follows /withdraw names units or a department, rather than a convoy."""
    rest = take_wave(text)[1]
    return bool(counts_pattern(request.plan.kinds).search(rest) or take_node(rest, request.plan)[0])


def read_partial_withdrawal(request: Request, text: str, undo: bool, details: dict[str, str]) -> Intent:
    """Read whose units leave. With no name they are the sender's own, or else the only ones that fit."""
    incident, which, sender = request.incident, _read_which(request, text), request.organisation
    pool: Callable[[Tour], ByKind] = (lambda t: t.returning) if undo else (lambda t: t.serving)
    every = [tour for tour in which.among(tours(incident)) if tour.out.units]
    if which.node:
        some = [tour for tour in every if request.plan.contains(which.node, tour.node)]
    else:
        led = [
            t
            for t in every
            if incident.posts.speaks_for(sender, t.node) or sender in leaders_of(incident, t.node)
        ]
        some = [tour for tour in led if tour.node == sender] or led
    units = which.count.by_kind if which.count else {}
    tail = [as_typed(request.plan, Count(units, None))] * bool(units) + ["取消"] * undo
    tail += [f"{name} {value}" for name, value in details.items()]
    tour = _holder(
        incident,
        which.node or sender,
        [tour for tour in some if pool(tour)] or some,
        units,
        pool,
        lambda t: " ".join(["withdraw", _named(incident, t), *tail]),
    )
    run = partial(
        returns.call_home, request.work, incident, tour, None if undo else units or tour.serving, details
    )
    return Intent(run, sender if sender in leaders_of(incident, tour.node) else tour.node)


HOME = Command("home", ("帰署", "帰所"), Right.SPEAK, _read_home, in_the_field, timely=is_out, by_link=True)
