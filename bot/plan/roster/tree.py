"""Puts a roster's entries together as a reporting line."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from bot.plan.contacts import Contact
from bot.plan.model import Wave
from bot.plan.names import spoken_names
from bot.plan.roster.cells import NOTHING, Cell, is_ditto
from bot.plan.roster.contacts import contact_of
from bot.plan.roster.entry import Entry
from bot.plan.roster.formations import Part, form_waves
from bot.plan.roster.labels import BLOCK, DISTRICT
from bot.plan.roster.mentions import NAME
from bot.plan.roster.merging import merge_entries
from bot.plan.roster.remarks import NONE, Remarks
from bot.plan.roster.roles import Role, Tier
from bot.text import name_key

_POSTS = {BLOCK: "ブロック長", DISTRICT: "地区幹事", "": "代表消防機関"}
_PIECE_OF_A_NAME = re.compile("[ブロック]+|地区")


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
    contacts: dict[str, Contact] = field(default_factory=dict)
    waves: list[Wave] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)


def build_line(prefecture: str, entries: list[Entry], remarks: Remarks) -> Line:
    before = ""
    for _, table in groupby(entries, key=lambda entry: id(entry.table)):
        rows = list({id(entry.groups): entry for entry in table}.values())
        for tier in (BLOCK, DISTRICT):
            _fill_down(rows, tier, before, remarks)
        before = rows[-1].groups[BLOCK]
    departments, own_office = merge_entries(prefecture, entries, remarks)
    if not departments and not remarks.faults:
        remarks.fault(None, "empty")
    # While a question is open, what seems wrong with the posts may only follow from it.
    of_posts = Remarks() if any(fault.question for fault in remarks.faults) else remarks
    top, groups, placed = Group(prefecture, "", None), dict[tuple[str, str], Group](), []
    says_district = any(role.tier is Tier.DISTRICT for entry in departments for role in entry.roles)
    for entry in departments:
        own = {"": top}
        parent = top
        for tier in (BLOCK, DISTRICT):
            if name := entry.groups.get(tier):
                key = tier, name_key(name).removesuffix(tier)
                group = groups.setdefault(key, Group(name, tier, parent, entry.row))
                if group.parent is not parent:
                    of_posts.fault(entry.row, "two_parents", name=name, other_row=group.row)
                parent = own[tier] = group
        placed.append((entry, parent))
        _appoint(entry, own, says_district, of_posts)
    for entry in (entry for entry in entries if not entry.name):
        for tier, name in entry.groups.items():
            if name and (tier, name_key(name).removesuffix(tier)) not in groups:
                remarks.note(entry.row, "no_members", name=name)
    for group in (top, *groups.values()):
        _check_posts(group, of_posts)
    shorts = _shorts({prefecture, *(g.name for g in groups.values() if g.name.endswith(g.tier))}, departments)
    for entry in departments:
        if entry.short not in ("", shorts[entry.name]):
            remarks.note(entry.row, "short_changed", written=entry.short, name=shorts[entry.name])
    _name_apart(list(groups.values()), {prefecture, *shorts, *shorts.values()}, remarks)
    contacts = {e.name: contact_of(e.reaches, remarks) for e in (own_office, *departments) if e.reaches}
    return Line(top, list(groups.values()), placed, shorts, contacts, *form_waves(departments, remarks))


def _fill_down(entries: list[Entry], tier: str, before: str, remarks: Remarks) -> None:
    """A blank repeats the name above it. In a column that repeats its names, it could also mean none.

    If the first block has a blank above it, the names may stand in the middle of their rows.
    """
    written = [entry.groups.get(tier, "") for entry in entries]
    cells = [cell for cell in written if isinstance(cell, Cell)]
    repeats = any(b and (is_ditto(b) or (a == b and not NOTHING.fullmatch(b))) for a, b in pairwise(cells))
    above, block, filled, centred = "", None, [], False
    for position, (entry, cell) in enumerate(zip(entries, written, strict=True)):
        if tier == DISTRICT and entry.groups.get(BLOCK) != block:
            above, block = "", entry.groups.get(BLOCK)
        if is_ditto(cell):
            if not above:
                remarks.fault(entry.row, "nothing_above", column=tier)
        elif cell:
            above = "" if NOTHING.fullmatch(cell) else str(cell)
            if above and (not NAME.fullmatch(above) or _PIECE_OF_A_NAME.fullmatch(above)):
                remarks.fault(entry.row, "bad_name", name=above[:60])
        elif entry.name and isinstance(cell, Cell) and cell.row:
            below = str(next(filter(None, written[position:]), ""))
            is_first = cell is cells[0] and not repeats and (tier == BLOCK or not block)
            if (is_first and below) or (above and below != above and (repeats or (centred and below))):
                upper = above or (before if tier == BLOCK else "")
                choices = [name for name in (upper, below) if name and not is_ditto(name)]
                answer = remarks.ask(
                    entry.row,
                    "ambiguous_blank",
                    [cell.address],
                    [*choices, NONE],
                    column=tier,
                    above=choices[0],
                )
                centred = centred or (is_first and answer == below)
                above = "" if answer == NONE else answer or above
            elif above:
                filled.append(entry.row)
        entry.groups[tier] = above
    if filled:
        remarks.note(filled[0], "filled_down", column=tier, rows=len(filled))


def _appoint(entry: Entry, own: dict[str, Group], says_district: bool, remarks: Remarks) -> None:
    for role in entry.roles:
        nearest = DISTRICT if DISTRICT in own else BLOCK
        tier = {Tier.PREFECTURE: "", Tier.BLOCK: BLOCK, Tier.DISTRICT: DISTRICT}.get(role.tier, nearest)
        if role.tier is Tier.NEAREST and says_district and {BLOCK, DISTRICT} <= own.keys():
            tier = remarks.ask(entry.row, "which_tier", [entry.address, role.post], [BLOCK, DISTRICT]) or "?"
        if tier == "?" or (tier in own and _holds(own[tier], entry, role)):
            continue
        if tier not in own:
            remarks.fault(entry.row, "role_without_group", role=role.post, column=tier)
        elif any(holder is entry for _, holder in own[tier].holders):
            remarks.fault(entry.row, "post_twice", name=own[tier].name)
        else:
            own[tier].holders.append((role, entry))


def _holds(group: Group, entry: Entry, role: Role) -> bool:
    """A roster may give one post twice, as 幹事 in one table and ブロック幹事 in another."""
    return any(holder is entry and held.deputy == role.deputy for held, holder in group.holders)


def _check_posts(group: Group, remarks: Remarks) -> None:
    post = group.post if group.tier else _POSTS[""]
    for extra in group.leads[1:]:
        remarks.fault(extra.row, "two_leads", name=group.name, post=post, other_row=group.leads[0].row)
    if group.deputies and not group.leads:
        remarks.fault(group.deputies[0].row, "deputy_without_lead", name=group.name, post=post)


def _shorts(taken: set[str], departments: list[Entry]) -> dict[str, str]:
    """Give each the shortest of its names that is no other's: ○○市 and ○○地区 cannot both be ○○."""
    left = {
        entry.name: [*filter(NAME.fullmatch, [entry.short]), *spoken_names(entry.name)]
        for entry in departments
    }
    while True:
        uses = Counter(name_key(word) for name, own in left.items() for word in {name, own[0]})
        uses.update(map(name_key, taken))
        clashing = [own for own in left.values() if uses[name_key(own[0])] > 1 and own[1:]]
        if not clashing:
            return {name: own[0] for name, own in left.items()}
        for own in clashing:
            del own[0]


def _name_apart(groups: list[Group], taken: set[str], remarks: Remarks) -> None:
    """A bare name means the department, so a group that shares one gets its tier's word."""
    uses = Counter(map(name_key, [*taken, *(group.name for group in groups)]))
    for group in groups:
        if (
            uses[name_key(group.name)] > 1 or len(group.name) < 2 or group.name.isdecimal()
        ) and not group.name.endswith(group.tier):
            remarks.note(group.row, "group_renamed", written=group.name, name=group.name + group.tier)
            group.name += group.tier
    uses = Counter(map(name_key, [*taken, *(group.name for group in groups)]))
    for group in groups:
        if uses[name_key(group.name)] > 1:
            remarks.fault(group.row, "name_clash", name=group.name)
