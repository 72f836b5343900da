"""Makes one entry for each department out of all the places where a roster names it."""

import re
from collections import Counter
from dataclasses import replace
from difflib import get_close_matches

from bot.plan.names import is_nameless, spoken_names
from bot.plan.roster.cells import NOTHING, is_ditto
from bot.plan.roster.entry import Entry
from bot.plan.roster.labels import BLOCK, DISTRICT
from bot.plan.roster.mentions import NAME, OFFICE
from bot.plan.roster.remarks import A_DEPARTMENT, IGNORE, Remarks
from bot.plan.roster.roles import Tier
from bot.text import name_key

_NO_DEPARTMENT = re.compile(
    r"^(?:[(【\[\d]|うち|全体|全県|県下|(?:総務省)?消防庁)|ブロック$|[大部空]隊|:|\d{3}|(?:[課室係署団]|学校|センター|警察本部)$"
)
_MOST_COMPARED = 300


def merge_entries(prefecture: str, entries: list[Entry], remarks: Remarks) -> tuple[list[Entry], Entry]:
    """Return the departments, and an entry with the prefecture's own contacts.

    The longest table is taken to be the list of departments, which the others add to.
    """
    own = Entry(0, prefecture, {})
    named = _only_departments([entry for entry in entries if entry.name], own, remarks)
    sizes = Counter(id(entry.table) for entry in named if not entry.is_holder)
    places = {id(entry): position for position, entry in enumerate(named)}
    found: dict[str, Entry] = {}
    forms: dict[str, list[Entry]] = {}
    order = {}
    for entry in sorted(named, key=lambda each: (each.is_holder, -sizes[id(each.table)])):
        same = found.get(name_key(entry.name)) or _called_otherwise(entry, found, forms, remarks)
        if same is None:
            same = found[name_key(entry.name)] = replace(entry, groups=dict(entry.groups))
            order[id(same)] = places[id(entry)]
            for form in _forms(entry.name):
                forms.setdefault(form, []).append(same)
        elif same is not entry:
            _add(same, entry, remarks)
    for entry in found.values():
        entry.roles = list({(role.tier, role.deputy): role for role in reversed(entry.roles)}.values())[::-1]
    return sorted(found.values(), key=lambda entry: order[id(entry)]), own


def _only_departments(entries: list[Entry], own: Entry, remarks: Remarks) -> list[Entry]:
    kept = []
    in_full = sum("消防" in entry.name for entry in entries)
    usual = in_full > max(len(entries) * 2 / 3, 2)
    stems = {form for entry in entries if "消防" in entry.name for form in _forms(entry.name)}
    for entry in entries:
        name, has_part = entry.name, entry.planned or entry.roles or entry.waves
        is_odd = (
            in_full * 2 > len(entries)
            and not re.search("消防|[組連]合", name)
            and name_key(name) not in stems
        )
        is_office = re.fullmatch(f"(?:{own.name}|県)(?:庁|(?!.*消防(?:本部|局|組合)).*[課室局部ー])?", name)
        if is_ditto(name) or NOTHING.fullmatch(name) or name.isdecimal():
            remarks.fault(entry.row, "no_department")
        elif not NAME.fullmatch(name):
            remarks.fault(entry.row, "bad_name", name=name[:60])
        elif is_office and entry.reaches and not has_part:
            own.reaches += entry.reaches
            remarks.note(entry.row, "prefecture_contact", name=name)
        elif (
            name == own.name
            or _NO_DEPARTMENT.search(name)
            or is_nameless(name)
            or (is_odd and (name.endswith(("地区", "地域", "方面")) or (usual and not has_part)))
        ):
            choices = [IGNORE] if name == own.name else [IGNORE, A_DEPARTMENT]
            if (
                remarks.ask(entry.row, "not_a_department", [entry.address, name], choices, name=name)
                == A_DEPARTMENT
            ):
                kept.append(entry)
        else:
            kept.append(entry)
    return kept


def _forms(name: str) -> set[str]:
    stem = OFFICE.sub("", name)
    return {name_key(form) for form in (*spoken_names(name), stem, re.sub("[市町村]$", "", stem))}


def _called_otherwise(
    entry: Entry, found: dict[str, Entry], forms: dict[str, list[Entry]], remarks: Remarks
) -> Entry | None:
    """Return the department that another table means by a shorter name, or the entry if it is left out."""

    def elsewhere(others: list[Entry]) -> list[Entry]:
        return [
            other
            for other in others
            if entry.is_holder or (other.table is not entry.table and other.subject != entry.subject)
        ]

    stem = name_key(OFFICE.sub("", entry.name))
    fitting = elsewhere(forms.get(stem, []))
    fitting = fitting or elsewhere([found[form] for form in _forms(entry.name) if form in found])
    is_placed = any(entry.groups.values()) and not entry.is_holder
    fitting = [other for other in fitting if not (is_placed and _differ(other, entry))]
    if len(fitting) == 1:
        same = fitting[0]
        if OFFICE.search(entry.name) and not OFFICE.search(same.name):
            same.name, entry.name = entry.name, same.name
            found[name_key(same.name)] = found.pop(name_key(entry.name))
        remarks.note(entry.row, "same_department", written=entry.name, name=same.name)
        return same
    others = elsewhere(list(found.values())) if len(found) < _MOST_COMPARED else []
    stems = {OFFICE.sub("", other.name): other for other in others}
    near = fitting or [stems[each] for each in get_close_matches(OFFICE.sub("", entry.name), stems, 3, 0.65)]
    is_stray = not any(entry.groups.values()) and (
        any(any(other.groups.values()) for other in others) or (near and not entry.planned)
    )
    if not (fitting or is_stray):
        return None
    names = [other.name for other in near]
    answer = remarks.ask(
        entry.row,
        "which_department",
        [entry.name, entry.address],
        [*names, A_DEPARTMENT, IGNORE],
        lambda given: name_key(given) in found,
        name=entry.name,
    )
    return None if answer == A_DEPARTMENT else found.get(name_key(answer or ""), entry)


def _differ(first: Entry, second: Entry, tiers: tuple[str, ...] = (BLOCK, DISTRICT)) -> bool:
    pairs = ([name_key(e.groups.get(tier, "")).removesuffix(tier) for e in (first, second)] for tier in tiers)
    return any(one and other and one != other for one, other in pairs)


def _add(known: Entry, entry: Entry, remarks: Remarks) -> None:
    """A block's lead may be named on the row of any of its districts, and the representative on any row."""
    tiers: tuple[str, ...] = (BLOCK, DISTRICT)
    if entry.is_holder and (held := {role.tier for role in entry.roles}) <= {Tier.PREFECTURE, Tier.BLOCK}:
        tiers = (BLOCK,) * (Tier.BLOCK in held)
    counted_twice = known.planned.keys() & entry.planned or any(
        known.waves.get(wave, {}).keys() & units for wave, units in entry.waves.items()
    )
    if _differ(known, entry, tiers) or counted_twice:
        remarks.fault(entry.row, "department_twice", name=entry.name, other_row=known.row)
        return
    for tier in tiers:
        known.groups[tier] = known.groups.get(tier) or entry.groups.get(tier, "")
    known.roles = [*known.roles, *entry.roles]
    known.planned |= entry.planned
    known.waves |= {wave: known.waves.get(wave, {}) | units for wave, units in entry.waves.items()}
    known.reaches += entry.reaches
    known.short = known.short or entry.short
    if not entry.is_holder:
        remarks.note(None, "rows_joined", name=known.name)
