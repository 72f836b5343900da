"""What a plan that works has still to be given."""

from collections.abc import Iterator
from typing import Any

from bot.operator_words import words
from bot.plan.files import ContactRow, DepartmentRow, DutyRow, FormationRow, GroupRow, PlaceRow, PlanFiles
from bot.plan.model import Plan
from bot.plan.schemes import Scheme
from bot.plan.source import HEAD_FILE
from bot.plan.workbook.layout import Setting, labels, settings


def lacking(files: PlanFiles, plan: Plan) -> Iterator[tuple[str, str]]:
    """Yield the key of each sheet that lacks something, with what it lacks."""
    left = [each for each in settings() if is_left(each, files, plan)]
    if blank := [each.label.name for each in left if not each.default]:
        yield HEAD_FILE, words("workbook.lacks_settings", names=blank)
    if usual := [each.label.name for each in left if each.default]:
        yield HEAD_FILE, words("workbook.lacks_limits", names=usual)
    if names := [plan.by_name[name].short for name in without_counts(plan)]:
        yield DepartmentRow.file, words("workbook.lacks_counts", names=names)
    if names := [row.name for row in files.groups.values() if not row.lead]:
        yield GroupRow.file, words("workbook.lacks_leads", names=names)
    if not plan.places and plan.scheme is not Scheme.NATIONAL:
        yield PlaceRow.file, words("workbook.lacks_places")
    if plan.scheme is Scheme.PREFECTURE:
        if not plan.criteria.duties:
            yield DutyRow.file, words("workbook.lacks_duties")
        if not plan.waves:
            yield "waves", words("workbook.lacks_waves")
        if not any(formation.by_kind for formation in plan.formations):
            yield FormationRow.file, words("workbook.lacks_formations")
    known = {name for name, own in plan.contacts.items() if own.day or own.night}
    if names := [plan.by_name[name].short for name in plan.organisations if name not in known]:
        yield ContactRow.file, words("workbook.lacks_numbers", names=names)


def without_counts(plan: Plan) -> list[str]:
    """Return the departments that neither their own row nor a formation gives any units."""
    counted = {name for formation in plan.formations if formation.by_kind for name in formation.departments}
    names = plan.departments if plan.scheme is Scheme.PREFECTURE else ()
    return [name for name in names if not plan.by_name[name].planned and name not in counted]


def is_left(setting: Setting, files: PlanFiles, plan: Plan) -> bool:
    """Whether a plan of this kind should decide the setting, and it has its default."""
    return (
        setting.label.wanted and is_used(setting, plan) and value_at(files, setting.path) == setting.default
    )


def is_used(setting: Setting, plan: Plan) -> bool:
    return plan.scheme in setting.label.only and plan.scheme in labels().setting(setting.section).only


def value_at(files: PlanFiles, path: tuple[str, ...]) -> Any:
    """Return a value of plan.toml as JSON has it, or None if its table is absent."""
    value: Any = files.head.model_dump(mode="json", include={path[0]})
    for key in path:
        value = None if value is None else value[key]
    return value
