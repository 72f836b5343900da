"""Checks that the files of a plan agree with each other."""

from collections.abc import Iterator
from itertools import product

from bot.operator_words import words
from bot.plan.files import HEAD_FILE, DepartmentRow, GroupRow, PlanFiles, Row
from bot.plan.mistakes import Mistake, listed_in, unknown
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
    found = [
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
    return [files.source.placed(mistake) for mistake in found]


def _line_rows(files: PlanFiles) -> list[tuple[int, GroupRow | DepartmentRow]]:
    return [*files.groups.items(), *files.departments.items()]


def _department_names(files: PlanFiles) -> list[str]:
    return [row.name for row in files.departments.values()]


def _where(files: PlanFiles, file: str, row: int | None = None) -> str:
    return files.source.placed(Mistake(file, row, "")).where


def _names(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    top, *nodes = plan.nodes
    taken: dict[str, tuple[str, str, int | None]] = dict.fromkeys(
        given_names(top), (top.name, HEAD_FILE, None)
    )
    for (number, row), node in zip(_line_rows(files), nodes, strict=True):
        if clashes := [n for n in (node.name, node.short, *node.aliases) if name_key(n) in taken]:
            owner, file, other = taken[name_key(clashes[0])]
            cause = words(
                "mistake.name_taken", name=clashes[0], owner=owner, where=_where(files, file, other)
            )
            yield Mistake(row.file, number, cause)
        for key in given_names(node):
            taken.setdefault(key, (node.name, row.file, number))


def _parents(files: PlanFiles) -> Iterator[Mistake]:
    if not files.departments:
        yield Mistake(DepartmentRow.file, None, words("mistake.no_department"))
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
            cause = words("mistake.circle", name=row.name, top=plan.name, limit=MAX_DEPTH)
            yield Mistake(row.file, number, cause)
        elif not plan.is_group(row.name):
            yield Mistake(row.file, number, words("mistake.no_members", name=row.name))


def _posts(files: PlanFiles, plan: Plan, is_tree: bool) -> Iterator[Mistake]:
    departments = _department_names(files)
    for number, row in files.groups.items():
        holders = row.holders(departments)
        for position, holder in enumerate(holders):
            if holder not in departments:
                yield Mistake(row.file, number, unknown("department", holder, departments))
            elif holder in holders[:position]:
                yield Mistake(row.file, number, words("mistake.holder_twice", name=holder))
            elif is_tree and not plan.contains(row.name, holder):
                yield Mistake(row.file, number, words("mistake.not_a_member", name=holder, group=row.name))


def _settings(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    def at(cause: str, *location: str | int) -> Mistake:
        return files.source.at_setting(location, cause)

    departments = _department_names(files)
    for position, name in enumerate(plan.representatives):
        if name not in departments:
            yield at(unknown("department", name, departments), "representatives")
        elif name in plan.representatives[:position]:
            yield at(words("mistake.named_twice", name=name), "representatives")

    forces = [force.key for force in plan.forces]
    wave_words: set[str] = set()
    for position, wave in enumerate(plan.waves):
        if wave.force not in forces:
            yield at(unknown("force", wave.force, forces), "waves", position, "force")
        if wave.leader and wave.leader not in departments:
            yield at(unknown("department", wave.leader, departments), "waves", position, "leader")
        for key in set(wave.kinds) - {kind.key for kind in plan.kinds}:
            yield at(unknown("unit kind", key, [kind.key for kind in plan.kinds]), "waves", position, "kinds")
        own = {name_key(word) for word in (wave.name, *wave.aliases)}
        if own & wave_words:
            yield at(words("mistake.wave_twice", name=wave.name), "waves", position)
        wave_words |= own

    kind_words = {
        word.lower() for kind in plan.kinds[: -len(files.head.kinds) or None] for word in kind.words
    }
    for position, kind in enumerate(files.head.kinds):
        own = {word.lower() for word in kind.words}
        if clashes := own & kind_words:
            yield at(words("mistake.kind_twice", name=min(clashes)), "kinds", position)
        kind_words |= own


def _places(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    departments = _department_names(files)
    for number, row in files.places.items():
        if row.group and row.group not in plan.by_name:
            cause = unknown("group", row.group, plan.by_name)
            is_shared = sum(name in plan.by_name for name in listed_in(row.group)) > 1
            yield Mistake(row.file, number, words("mistake.row_each", cause=cause) if is_shared else cause)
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
            name, elsewhere = " ".join(filter(None, case)), None if other == number else other
            yield Mistake(row.file, number, words("mistake.formation_twice", name=name, row=elsewhere))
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
    listed = {node_names(plan).get(name_key(row.name)) for row in files.contacts.values()}
    without_row = [name for name in plan.organisations if name not in listed]
    for number, row in files.contacts.items():
        name = node_names(plan).get(name_key(row.name), "")
        if not plan.is_organisation(name):
            cause = words("mistake.stray_contact", cause=unknown("organisation", row.name, without_row))
            yield Mistake(row.file, number, cause)
        elif seen.setdefault(name, number) != number:
            yield Mistake(row.file, number, words("mistake.already_in_row", name=name, row=seen[name]))


def _national(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    for number, row in files.departments.items():
        if plan.national:
            yield from _destinations(row, number, (row.name,))
        elif row.plan or row.retained:
            yield Mistake(row.file, number, words("mistake.national_only", where=_where(files, HEAD_FILE)))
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
        if BATTALION not in named:
            causes.append(words("mistake.battalion_priority"))
        if files.groups or plan.waves:
            causes.append(words("mistake.national_groups"))
        yield from (files.source.at_setting(["national"], cause) for cause in causes)


def _aid(files: PlanFiles, plan: Plan) -> Iterator[Mistake]:
    members = _department_names(files)
    for number, row in files.departments.items():
        if plan.aid:
            yield from _destinations(row, number, (row.name,))
        elif row.supporters or row.counterparts:
            yield Mistake(row.file, number, words("mistake.aid_only", where=_where(files, HEAD_FILE)))
        else:
            for town in row.municipalities:
                if not any(each.prefecture == plan.name for each in towns_named(town)):
                    yield Mistake(row.file, number, words("mistake.not_a_town", town=town, name=plan.name))
        for name in (*row.supporters, *row.counterparts):
            if name not in members or name == row.name:
                yield Mistake(row.file, number, unknown("supporter", name, sorted(set(members) - {row.name})))
    if plan.aid and (plan.national or not files.groups or not all(row.lead for row in files.groups.values())):
        cause = words("mistake.aid_blocks", where=_where(files, GroupRow.file))
        yield files.source.at_setting(["aid"], cause)


def _destinations(row: Row, number: int, destinations: tuple[str, ...]) -> Iterator[Mistake]:
    prefectures = sorted(set(prefecture_names().values()))
    for name in destinations:
        if name not in prefectures:
            yield Mistake(row.file, number, unknown("prefecture", name, prefectures))
