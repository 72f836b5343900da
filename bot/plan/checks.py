"""Checks that the files of a plan agree with each other."""

from collections.abc import Iterator
from itertools import product

from bot.plan.files import (
    HEAD_FILE,
    DepartmentRow,
    GroupRow,
    PlanFiles,
    Row,
    row_of_setting,
)
from bot.plan.mistakes import Mistake, unknown
from bot.plan.model import BATTALION, UNDER_ACTION_PLAN, Plan
from bot.plan.names import given_names, node_names
from bot.plan.prefectures import prefecture_names
from bot.plan.prompts import ADDRESSEES
from bot.plan.roads import network
from bot.plan.towns import towns_named
from bot.text import name_key

MAX_DEPTH = 20


def find_mistakes(files: PlanFiles, plan: Plan) -> list[Mistake]:
    """`plan` is built from `files`, and is not yet known to be a tree."""
    line = [*_names(files, plan), *_parents(files)] or list(_shape(files, plan))
    return [
        *line,
        *_posts(files, plan, is_tree=not line),
        *_settings(files, plan),
        *_places(files, plan),
        *_formations(files, plan),
        *_duties(files),
        *_prompts(files, plan),
        *_national(files, plan),
        *_aid(files, plan),
        *(() if line else _contacts(files, plan)),
    ]


def _line_rows(files: PlanFiles) -> list[tuple[int, GroupRow | DepartmentRow]]:
    return [*files.groups.items(), *files.departments.items()]


def _department_names(files: PlanFiles) -> list[str]:
    return [row.name for row in files.departments.values()]


def _names(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    top, *nodes = plan.nodes
    taken = dict.fromkeys(given_names(top), f"「{top.name}」 in {HEAD_FILE}")
    for (number, row), node in zip(_line_rows(files), nodes, strict=True):
        if clashes := [n for n in (node.name, node.short, *node.aliases) if name_key(n) in taken]:
            owner = taken[name_key(clashes[0])]
            yield Mistake(row.file, number, f"the name 「{clashes[0]}」 is already used by {owner}")
        taken = dict.fromkeys(given_names(node), f"「{node.name}」 in {row.file} row {number}") | taken


def _parents(files: PlanFiles) -> Iterator[Mistake]:
    if not files.departments:
        yield Mistake(DepartmentRow.file, None, "lists no department")
    groups = {files.head.name, *(row.name for row in files.groups.values())}
    for number, row in _line_rows(files):
        if row.parent not in groups:
            yield Mistake(row.file, number, unknown("group", row.parent, sorted(groups)))


def _shape(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    for number, row in files.groups.items():
        above: str | None = row.name
        for _ in range(MAX_DEPTH):
            above = above and plan.by_name[above].parent
        if above is not None:
            cause = f"「{row.name}」 never reaches 「{plan.name}」: a circle, or {MAX_DEPTH} tiers or more"
            yield Mistake(row.file, number, cause)
        elif not plan.is_group(row.name):
            yield Mistake(row.file, number, f"「{row.name}」 has no members")


def _posts(files: PlanFiles, plan: Plan, is_tree: bool) -> Iterator[Mistake]:
    departments = _department_names(files)
    for number, row in files.groups.items():
        holders = row.holders(departments)
        for position, holder in enumerate(holders):
            if holder not in departments:
                yield Mistake(row.file, number, unknown("department", holder, departments))
            elif holder in holders[:position]:
                yield Mistake(row.file, number, f"「{holder}」 is named twice for this post")
            elif is_tree and not plan.contains(row.name, holder):
                yield Mistake(row.file, number, f"「{holder}」 is not a member of 「{row.name}」")


def _settings(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    def at(cause: str, *location: str | int) -> Mistake:
        return Mistake(HEAD_FILE, row_of_setting(files.head_text, location), cause)

    departments = _department_names(files)
    for position, name in enumerate(plan.representatives):
        if name not in departments:
            yield at(unknown("department", name, departments), "representatives")
        elif name in plan.representatives[:position]:
            yield at(f"「{name}」 is named twice", "representatives")

    forces = [force.key for force in plan.forces]
    wave_words: set[str] = set()
    for position, wave in enumerate(plan.waves):
        if wave.force not in forces:
            yield at(unknown("force", wave.force, forces), "waves", position, "force")
        if wave.leader and wave.leader not in departments:
            yield at(unknown("department", wave.leader, departments), "waves", position, "leader")
        for key in set(wave.kinds) - {kind.key for kind in plan.kinds}:
            yield at(unknown("unit kind", key, [kind.key for kind in plan.kinds]), "waves", position, "kinds")
        words = {name_key(word) for word in (wave.name, *wave.aliases)}
        if words & wave_words:
            yield at(f"「{wave.name}」 shares a name with an earlier wave", "waves", position)
        wave_words |= words

    kind_words = {
        word.lower() for kind in plan.kinds[: -len(files.head.kinds) or None] for word in kind.words
    }
    for position, kind in enumerate(files.head.kinds):
        words = {word.lower() for word in kind.words}
        if clashes := words & kind_words:
            yield at(f"「{min(clashes)}」 already means another unit kind", "kinds", position)
        kind_words |= words


def _places(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    departments = _department_names(files)
    for number, row in files.places.items():
        if row.group and row.group not in plan.by_name:
            yield Mistake(row.file, number, unknown("group", row.group, plan.by_name))
        if row.host and row.host not in departments:
            yield Mistake(row.file, number, unknown("department", row.host, departments))
        if row.entrance and row.entrance not in network().places:
            yield Mistake(row.file, number, unknown("interchange", row.entrance, network().places))
        yield from _destinations(row, number, tuple(set(row.destinations) - {UNDER_ACTION_PLAN}))


def _formations(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    waves = [*(wave.name for wave in plan.waves), *(f.ja for f in plan.forces if f.key != BATTALION)]
    departments = _department_names(files)
    seen: dict[tuple[str, ...], int] = {}
    for (number, row), formation in zip(files.formations.items(), plan.formations, strict=True):
        if row.wave not in waves:
            yield Mistake(row.file, number, unknown("wave", row.wave, waves))
        for name in sorted(set(formation.departments) - set(departments)):
            yield Mistake(row.file, number, unknown("department", name, departments))
        yield from _destinations(row, number, row.destinations)
        cases = list(
            product(
                row.disaster.split() or [""],
                row.destinations or [""],
                [row.wave],
                formation.departments or [""],
            )
        )
        twice = [(case, other) for case in cases for other in _overlap(case, seen)]
        twice = twice or [(case, number) for case in cases if cases.count(case) > 1]
        if twice:
            case, other = min(twice)
            where = "it is named twice in this one" if other == number else f"row {other}"
            yield Mistake(row.file, number, f"「{' '.join(filter(None, case))}」 already has a row ({where})")
        seen = dict.fromkeys(cases, number) | seen


def _overlap(case: tuple[str, ...], seen: dict[tuple[str, ...], int]) -> Iterator[int]:
    """Yield the rows that also cover a case. A blank disaster or destination stands for all."""
    for other in (each for each in seen if each[2:] == case[2:]):
        if all("" in pair or pair[0] == pair[1] for pair in zip(case[:2], other[:2], strict=True)):
            yield seen[other]


def _duties(files: PlanFiles) -> Iterator[Mistake]:
    for number, row in files.duties.items():
        yield from _destinations(row, number, (*row.prefectures, *row.unsure))


def _prompts(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    departments = _department_names(files)
    for (number, row), prompt in zip((files.prompts or {}).items(), plan.prompts or (), strict=True):
        if prompt.to not in (*ADDRESSEES.values(), *departments):
            yield Mistake(
                row.file, number, unknown("post or department", row.to, [*ADDRESSEES, *departments])
            )


def _contacts(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    seen: dict[str, int] = {}
    for number, row in files.contacts.items():
        name = node_names(plan).get(name_key(row.name), "")
        if not plan.is_organisation(name):
            yield Mistake(row.file, number, unknown("organisation", row.name, plan.organisations))
        elif seen.setdefault(name, number) != number:
            yield Mistake(row.file, number, f"「{name}」 is already in row {seen[name]}")


def _national(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    for number, row in files.departments.items():
        if plan.national:
            yield from _destinations(row, number, (row.name,))
        elif row.plan or row.retained:
            yield Mistake(row.file, number, f"計画 and 残留ヘリ need a [national] table in {HEAD_FILE}")
    if plan.national:
        known, named = [BATTALION, *(kind.key for kind in plan.kinds)], plan.national.contingents
        causes = [unknown("unit kind", key, known) for key in named if key not in known]
        forces, far = (
            [f.key for f in plan.forces if f.key != BATTALION],
            plan.national.command_support_flies_from,
        )
        causes += [unknown("force", key, forces) for key in plan.national.with_battalion if key not in forces]
        causes += [
            unknown("prefecture", name, plan.departments) for name in far if name not in plan.departments
        ]
        causes += ["priority must name the battalion"] * (BATTALION not in named)
        causes += ["a national plan has no groups or waves"] * bool(files.groups or plan.waves)
        yield from (Mistake(HEAD_FILE, row_of_setting(files.head_text, ["national"]), c) for c in causes)


def _aid(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    members = _department_names(files)
    for number, row in files.departments.items():
        if plan.aid:
            yield from _destinations(row, number, (row.name,))
        elif row.supporters or row.counterparts:
            yield Mistake(row.file, number, f"supporters need an [aid] table in {HEAD_FILE}")
        else:
            for town in row.municipalities:
                if not any(each.prefecture == plan.name for each in towns_named(town)):
                    yield Mistake(row.file, number, f"{town} is not a municipality of {plan.name}")
        for name in (*row.supporters, *row.counterparts):
            if name not in members or name == row.name:
                yield Mistake(row.file, number, unknown("supporter", name, sorted(set(members) - {row.name})))
    if plan.aid and (plan.national or not files.groups or not all(row.lead for row in files.groups.values())):
        cause = "mutual aid needs blocks in groups.csv, each with a 担当, and no [national] table"
        yield Mistake(HEAD_FILE, row_of_setting(files.head_text, ["aid"]), cause)


def _destinations(row: Row, number: int, destinations: tuple[str, ...]) -> Iterator[Mistake]:
    prefectures = sorted(set(prefecture_names().values()))
    for name in destinations:
        if name not in prefectures:
            yield Mistake(row.file, number, unknown("prefecture", name, prefectures))
