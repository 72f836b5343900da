"""Turns what a roster says of waves and special forces into a plan's waves and formations."""

from collections import Counter
from dataclasses import dataclass

from bot.plan.files import standard_units
from bot.plan.model import Wave
from bot.plan.roster.entry import Entry
from bot.plan.roster.labels import MAIN_BODY, TASK_FORCE
from bot.plan.roster.remarks import Remarks

_CALLED_FOR = {"nbc": "NBC", "flood": "土砂・風水害", "energy": "コンビナート"}


@dataclass(frozen=True)
class Part:
    """A row of formations.csv."""

    disaster: str
    wave: str
    department: str
    units: dict[str, int]


def form_waves(departments: list[Entry], remarks: Remarks) -> tuple[list[Wave], list[Part]]:
    """Return the battalion's waves and every member's part. Planned counts are filled in from them."""
    forces = {force.ja: _CALLED_FOR.get(force.key, "") for force in standard_units().forces}
    parts = {
        (disaster, wave, entry.name): Part(disaster, wave, entry.name, units)
        for entry in departments
        for (said, wave), units in entry.waves.items()
        for disaster in [forces.get(wave, said)]
    }
    names = sorted(dict.fromkeys(wave for _, wave, _ in parts if wave not in forces), key=_turn)
    waves = [Wave(name=name, task_force=name == TASK_FORCE, optional="特別編成" in name) for name in names]
    is_whole = any(not (wave.task_force or wave.optional) for wave in waves)
    if waves and not is_whole:
        # Without members whose units are unknown, the task force would pass for the whole battalion.
        waves.insert(sum(wave.task_force for wave in waves), Wave(name=MAIN_BODY))
        parts |= {("", MAIN_BODY, e.name): Part("", MAIN_BODY, e.name, {}) for e in departments}
        remarks.note(None, "main_body_added", name=MAIN_BODY)
    for wave in (wave for wave in waves if wave.optional):
        remarks.note(None, "optional_wave", name=wave.name)
    for entry in departments:
        _plan_from_waves(entry, [wave.name for wave in waves if not wave.optional], is_whole, remarks)
    turns = [*(wave.name for wave in waves), *forces]
    return waves, sorted(parts.values(), key=lambda part: turns.index(part.wave))


def _turn(wave: str) -> tuple[bool, bool, int]:
    number = next((at % 5 for at, digit in enumerate("12345一二三四五") if digit in wave), 0)
    return wave != TASK_FORCE and wave != "先遣隊", "特別編成" in wave, number


def _plan_from_waves(entry: Entry, waves: list[str], is_whole: bool, remarks: Remarks) -> None:
    own = {key: units for key, units in entry.waves.items() if key[1] in waves}
    if any(disaster for disaster, _ in own):
        return
    first = own.get(("", TASK_FORCE), {})
    if is_whole and own and all(own.values()) and not entry.planned:
        summed = sum(map(Counter, own.values()), Counter[str]())
        entry.planned = {kind: (units, 0) for kind, units in summed.items()}
        remarks.note(None, "waves_added", names=waves)
    for kind, units in first.items():
        if (whole := entry.planned.get(kind, (0, 0))[0]) >= units:
            entry.planned[kind] = whole, units
        elif entry.planned:
            remarks.note(entry.row, "task_force_above", name=entry.name, kind=kind)
