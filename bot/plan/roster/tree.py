"""Puts a roster's entries together as a reporting line."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from bot.plan.names import short_name
from bot.plan.roster.columns import BLOCK, DISTRICT
from bot.plan.roster.entries import NOTHING, Entry, is_ditto
from bot.plan.roster.remarks import Remarks
from bot.plan.roster.roles import Role, Tier
from bot.text import name_key

_POSTS = {BLOCK: "ブロック長", DISTRICT: "地区幹事", "": "代表消防機関"}
_HEADING_OR_SUM = re.compile(r"^(?:[(【\[\d]|うち|全体|全県|県下)|ブロック$|[大部]隊|:|\d{3}")


@dataclass(eq=False)
class Group:
    name: str
    tier: str
    """BLOCK, DISTRICT, or empty for the prefecture."""
    parent: "Group | None"
    row: int | None = None
    holders: list[tuple[Role, Entry]] = field(default_factory=list)

    @property
    def post(self) -> str:
        return next((role.post for role, _ in self.holders), _POSTS[self.tier])

    @property
    def leads(self) -> list[Entry]:
        return [entry for role, entry in self.holders if not role.deputy]

    @property
    def deputies(self) -> list[Entry]:
        """By their rank if they have one, and then as listed."""
        ranked = sorted(self.holders, key=lambda held: held[0].rank or 100)
        return [entry for role, entry in ranked if role.deputy]


@dataclass(frozen=True)
class Line:
    top: Group
    groups: list[Group]
    departments: list[tuple[Entry, Group]]
    shorts: dict[str, str]


def build_line(prefecture: str, entries: list[Entry], remarks: Remarks) -> Line:
    for tier in (BLOCK, DISTRICT):
        _fill_down(entries, tier, remarks)
    departments = [entry for entry in entries if entry.name]
    _check_departments(prefecture, departments, remarks)
    top, groups, placed = Group(prefecture, "", None), dict[tuple[str, str], Group](), []
    says_district = any(role.tier is Tier.DISTRICT for entry in departments for role in entry.roles)
    for entry in departments:
        own = {"": top}
        parent = top
        for tier, name in entry.groups.items():
            if name:
                group = groups.setdefault((tier, name_key(name)), Group(name, tier, parent, entry.row))
                if group.parent is not parent:
                    remarks.fault(entry.row, "two_parents", name=name, other_row=group.row)
                parent = own[tier] = group
        placed.append((entry, parent))
        _appoint(entry, own, says_district, remarks)
    for group in (top, *groups.values()):
        _check_posts(group, remarks)
    shorts = _shorts(prefecture, departments)
    _name_apart(list(groups.values()), {prefecture, *shorts, *shorts.values()}, remarks)
    return Line(top, list(groups.values()), placed, shorts)


def _fill_down(entries: list[Entry], tier: str, remarks: Remarks) -> None:
    """A blank repeats the name above it. In a column that repeats its names, it could also mean none."""
    written = [entry.groups.get(tier, "") for entry in entries]
    repeats = any(b and (is_ditto(b) or (a == b and not NOTHING.fullmatch(b))) for a, b in pairwise(written))
    above, block, filled = "", None, []
    for position, (entry, cell) in enumerate(zip(entries, written, strict=True)):
        if tier == DISTRICT and entry.groups.get(BLOCK) != block:
            above, block = "", entry.groups.get(BLOCK)
        if is_ditto(cell) and not above:
            remarks.fault(entry.row, "nothing_above", column=tier)
        elif not cell and above and entry.name:
            filled.append(entry.row)
            if repeats and next(filter(None, written[position:]), None) != above:
                remarks.fault(entry.row, "ambiguous_blank", column=tier, above=above)
        elif cell and not is_ditto(cell):
            above = "" if NOTHING.fullmatch(cell) else cell
        entry.groups[tier] = above
    if filled:
        remarks.note(filled[0], "filled_down", column=tier, rows=len(filled))


def _check_departments(prefecture: str, departments: list[Entry], remarks: Remarks) -> None:
    first: dict[str, Entry] = {}
    usual = sum("消防" in entry.name for entry in departments) > max(len(departments) * 2 / 3, 2)
    for entry in departments:
        if (other := first.setdefault(name_key(entry.name), entry)) is not entry:
            remarks.fault(entry.row, "department_twice", name=entry.name, other_row=other.row)
        elif (
            entry.name == prefecture
            or _HEADING_OR_SUM.search(entry.name)
            or (usual and "消防" not in entry.name and not entry.planned and not entry.roles)
        ):
            remarks.fault(entry.row, "not_a_department", name=entry.name)


def _appoint(entry: Entry, own: dict[str, Group], says_district: bool, remarks: Remarks) -> None:
    for role in entry.roles:
        nearest = DISTRICT if DISTRICT in own else BLOCK
        tier = {Tier.PREFECTURE: "", Tier.BLOCK: BLOCK, Tier.DISTRICT: DISTRICT}.get(role.tier, nearest)
        if role.tier is Tier.NEAREST and says_district and {BLOCK, DISTRICT} <= own.keys():
            remarks.fault(entry.row, "which_tier")
        elif tier not in own:
            remarks.fault(entry.row, "role_without_group", role=role.post, column=tier)
        elif any(holder is entry for _, holder in own[tier].holders):
            remarks.fault(entry.row, "post_twice", name=own[tier].name)
        else:
            own[tier].holders.append((role, entry))


def _check_posts(group: Group, remarks: Remarks) -> None:
    post = group.post if group.tier else _POSTS[""]
    for extra in group.leads[1:]:
        remarks.fault(extra.row, "two_leads", name=group.name, post=post, other_row=group.leads[0].row)
    if group.deputies and not group.leads:
        remarks.fault(group.deputies[0].row, "deputy_without_lead", name=group.name, post=post)


def _shorts(prefecture: str, departments: list[Entry]) -> dict[str, str]:
    """○○市 and ○○町 cannot both be ○○."""
    shorts = {entry.name: short_name(entry.name) for entry in departments}
    for longer in (lambda name: name.partition("消防")[0] or name, str):
        uses = Counter(name_key(word) for pair in shorts.items() for word in set(pair))
        uses[name_key(prefecture)] += 1
        shorts = {
            name: longer(name) if uses[name_key(short)] > 1 else short for name, short in shorts.items()
        }
    return shorts


def _name_apart(groups: list[Group], taken: set[str], remarks: Remarks) -> None:
    """A bare name means the department, so a group that shares one gets its tier's word."""
    uses = Counter(map(name_key, [*taken, *(group.name for group in groups)]))
    for group in groups:
        if (
            uses[name_key(group.name)] > 1 or len(group.name) < 2 or group.name.isdecimal()
        ) and not group.name.endswith(group.tier):
            group.name += group.tier
    uses = Counter(map(name_key, [*taken, *(group.name for group in groups)]))
    for group in groups:
        if uses[name_key(group.name)] > 1:
            remarks.fault(group.row, "name_clash", name=group.name)
