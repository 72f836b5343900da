"""Turns a plan's folder or workbook into a checked Plan."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bot.errors import SetupError
from bot.operator_words import words
from bot.plan.checks import find_mistakes
from bot.plan.contacts import Contact
from bot.plan.criteria import Criteria, Duty, Exceptions
from bot.plan.doubts import find_doubts
from bot.plan.editions import load_edition
from bot.plan.files import DepartmentRow, PlanFiles, Row, read_files, read_source, standard_units
from bot.plan.mistakes import Mistake, PlanError, concerning
from bot.plan.model import BATTALION, AssemblyPlace, Formation, Node, Plan
from bot.plan.mounting import mount, shared_departments
from bot.plan.names import node_names, short_name
from bot.plan.own_forms import read_own_forms
from bot.plan.prompts import Prompt
from bot.plan.schemes import Scheme
from bot.plan.source import Source
from bot.resources import DATA
from bot.text import name_key


def shipped_plans() -> list[str]:
    return sorted(folder.name for folder in (DATA / "plans").iterdir())


def load_plan(name_or_folder: str | Path) -> Plan:
    """Load a shipped plan by its name, or any plan by its folder or its workbook."""
    files, plan = load_alone(name_or_folder)
    members = [_member(files.source, number, row) for number, row in files.departments.items() if row.plan]
    plan = mount(plan, members) if members else plan
    if twice := next(shared_departments(plan), None):
        mistake = Mistake(DepartmentRow.file, None, words("mistake.mounted_twice", name=twice))
        raise PlanError([files.source.placed(mistake)])
    return plan


def doubts_in(name_or_folder: str | Path) -> list[Mistake]:
    """Return the rows of a plan that load, but probably do not do what was meant."""
    return find_doubts(*load_alone(name_or_folder))


def example_plan() -> str:
    """Return the name of the first shipped plan that is a prefecture's."""
    return next(name for name in shipped_plans() if load_plan(name).scheme is Scheme.PREFECTURE)


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx" and not path.is_dir()


def _read(name_or_folder: str | Path, beside: Path) -> PlanFiles:
    path = (DATA / "plans" if name_or_folder in shipped_plans() else beside) / name_or_folder
    if path.is_dir():
        return read_files(path)
    if path.is_file() and path.suffix.lower().startswith(".xls"):
        from bot.plan.workbook.reading import Book  # slow to import, and a folder needs none of it

        return read_source(Book(path))
    if is_workbook(path):
        raise SetupError(words("mistake.no_workbook", name=str(name_or_folder)))
    raise SetupError(words("mistake.no_plan", name=str(name_or_folder), names=shipped_plans()))


def load_alone(name_or_folder: str | Path, beside: Path = Path()) -> tuple[PlanFiles, Plan]:
    """Return a plan's checked files, and the plan without those that it mounts."""
    files = _read(name_or_folder, beside)
    plan = _build(files)
    if mistakes := find_mistakes(files, plan):
        raise PlanError(mistakes)
    contacts = {
        node_names(plan)[name_key(row.name)]: Contact(**row.model_dump(exclude={"name"}))
        for row in files.contacts.values()
    }
    own_forms = read_own_forms(files.source.folder, plan.forms.files)
    return files, plan.but(contacts=contacts, office_hours=files.head.contacts, own_forms=own_forms)


def _member(source: Source, number: int, row: DepartmentRow) -> Plan:
    try:
        _, plan = load_alone(row.plan, source.folder)
    except SetupError as error:
        cause = concerning(row.plan, str(error))
    else:
        if plan.name == row.name:
            return plan
        cause = words("mistake.other_plan", file=row.plan, owner=plan.name, name=row.name)
    raise PlanError([source.placed(Mistake(row.file, number, cause), row.headings()["plan"])])


def _build(files: PlanFiles) -> Plan:
    head = files.head
    kinds = standard_units().kinds_with(head.kinds)
    keys = {kind.ja: kind.key for kind in kinds}
    return Plan(
        name=head.name,
        source=head.source,
        representatives=head.representatives,
        paths=head.paths,
        limits=head.limits,
        waves=head.waves,
        convoys=head.convoys,
        kinds=kinds,
        national=head.national,
        aid=head.aid,
        # The agency's battalions assemble in their own prefectures.
        forces=tuple(
            force.model_copy(update={"assembles": False}) if head.national else force
            for force in standard_units().forces
        ),
        nodes=_nodes(files, keys),
        places=tuple(AssemblyPlace(**row.model_dump()) for row in files.places.values()),
        formations=tuple(_formations(files, keys)),
        criteria=_criteria(files),
        prompts=None if files.prompts is None else tuple(_prompts(files)),
        forms=head.forms,
        radio=head.radio,
        branches=() if head.national else standard_units().branches,  # the agency assigns each by itself
        disasters=standard_units().disasters,
    )


def _counts(row: Row, keys: dict[str, str]) -> list[tuple[str, Any]]:
    """Return each kind's key and cell in the order of the kinds, whatever that of the columns."""
    cells = row.model_extra or {}
    return [(key, cells[kind]) for kind, key in keys.items() if kind in cells]


def _full_names(files: PlanFiles) -> dict[str, str]:
    return {row.short or short_name(row.name): row.name for row in files.departments.values()}


def _prompts(files: PlanFiles) -> Iterator[Prompt]:
    """A row may give a department by its short name."""
    names = _full_names(files)
    for row in (files.prompts or {}).values():
        yield Prompt(**row.model_dump() | {"to": names.get(row.to, row.to)})


def _formations(files: PlanFiles, keys: dict[str, str]) -> Iterator[Formation]:
    """A row may give a department by its short name, and a special force in place of a wave."""
    names = _full_names(files)
    forces = {force.ja: force.key for force in standard_units().forces}
    forces |= {wave.name: wave.force for wave in files.head.waves}
    for row in files.formations.values():
        yield Formation(
            disaster=row.disaster,
            destinations=row.destinations,
            wave=row.wave,
            by_kind={key: units for key, units in _counts(row, keys) if units},
            departments=tuple(names.get(name, name) for name in row.departments),
            force=forces.get(row.wave, BATTALION),
            doubt=row.doubt,
        )


def _criteria(files: PlanFiles) -> Criteria:
    dispatch = files.head.dispatch
    duties = (
        Duty(role=row.role, prefecture=name, unsure=name in row.unsure)
        for row in files.duties.values()
        for name in dict.fromkeys([*row.prefectures, *row.unsure])
    )
    exceptions = Exceptions(**dispatch.model_dump(exclude={"edition", "unclear"}))
    edition, unclear = load_edition(dispatch.edition), {(c.grade, c.role, c.unit) for c in dispatch.unclear}
    cells = tuple(
        cell.model_copy(update={"unsure": True}) if (cell.grade, cell.role, cell.unit) in unclear else cell
        for cell in edition.cells
    )
    return Criteria(
        edition=edition.model_copy(update={"cells": cells}), duties=tuple(duties), exceptions=exceptions
    )


def _nodes(files: PlanFiles, keys: dict[str, str]) -> tuple[Node, ...]:
    def planned(row: DepartmentRow, part: int) -> dict[str, int]:
        return {key: cell[part] for key, cell in _counts(row, keys) if cell[part]}

    head, names = files.head, {row.name for row in files.departments.values()}
    holders = () if head.aid else (head.name,)
    top = Node(name=head.name, short=head.name, parent=None, holders=holders, aliases=head.aliases)
    groups = (
        Node(
            name=row.name,
            short=row.name,
            parent=row.parent,
            holders=row.holders(names),
            post=row.post,
            aliases=row.aliases,
        )
        for row in files.groups.values()
    )
    departments = (
        Node(
            name=row.name,
            short=row.short or short_name(row.name),
            parent=row.parent,
            holders=(row.name,),
            aliases=row.aliases,
            planned=planned(row, 0),
            planned_task_force=planned(row, 1),
            retained=row.retained,
            supporters=row.supporters,
            counterparts=row.counterparts,
            municipalities=row.municipalities,
        )
        for row in files.departments.values()
    )
    return (top, *groups, *departments)
