"""`kinentai plan check`, `import`, `export` and `copy`."""

import codecs
import re
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.errors import SetupError
from bot.operator_words import words
from bot.plan.criteria import Criteria
from bot.plan.files import ROLES
from bot.plan.load import doubts_in, is_workbook, load_alone, load_plan, shipped_plans
from bot.plan.mistakes import Mistake
from bot.plan.model import Formation, Plan
from bot.plan.schemes import Aid, Scheme
from bot.resources import DATA
from bot.rules.aid.duties import meeting_places
from handlers.cli.own_forms import check_own_forms

_FILES_NAMED = re.compile(r"(?<=[(（])[^()（）\n]*\.(?:toml|csv)[^()（）\n]*(?=[)）])|[a-z]+\.(?:toml|csv)")


def check(name: str) -> str:
    """What was understood, for the officer to hold against the printed plan."""
    plan = load_plan(name)
    count, groups, fire = len(plan.departments), len(plan.groups) - 1, plan.scheme is Scheme.PREFECTURE
    lines = [
        *_tree(plan, plan.name, ""),
        *(_agreement(plan, plan.aid) if plan.aid else _dispatch(plan)),
        *_contacts(plan),
        *check_own_forms(plan),
        *(words("plans.warning", text=str(doubt)) for doubt in doubts_in(name)),
        *(_lacking(name) if is_workbook(Path(name)) else ()),
        words("plans.ok", name=plan.name, count=count, of_departments=fire, groups=groups),
    ]
    return "\n".join(lines)


def _lacking(workbook: str) -> list[str]:
    """The workbook's own list dates from when it was written."""
    from bot.plan.workbook.lacking import lacking

    files, plan = load_alone(workbook)
    gaps = (files.source.placed(Mistake(sheet, None, text)) for sheet, text in lacking(files, plan))
    return [words("plans.to_fill_in", text=str(gap)) for gap in gaps]


def _contacts(plan: Plan) -> list[str]:
    if not plan.contacts:
        return [words("plans.no_contacts")]
    hours, known = plan.office_hours, {name for name, own in plan.contacts.items() if own.day or own.night}
    without = [plan.by_name[name].short for name in plan.own_tier.organisations if name not in known]
    start, end = f"{hours.day_from:%H:%M}", f"{hours.day_until:%H:%M}"
    return [
        words("plans.office_hours", start=start, end=end, weekdays=hours.weekends_are_night),
        *(
            words("plans.contact", name=name, day=own.day, night=own.night, email=own.email)
            for name, own in plan.contacts.items()
        ),
        *([words("plans.no_number", names=without)] if without else []),
    ]


def _agreement(plan: Plan, aid: Aid) -> list[str]:
    nodes = [plan.by_name[name] for name in plan.departments]
    return [
        *(
            words(
                "plans.supported",
                name=node.name,
                supporters=node.supporters,
                counterparts=node.counterparts,
                towns=len(node.municipalities),
                meetings=[place.name for place in meeting_places(plan, node.name)],
            )
            for node in nodes
        ),
        words("plans.aid_limits", intensity=aid.intensity.value, chase=aid.chase, refer=aid.refer),
        words("plans.items", names=[f"{item.name}({item.unit})" for item in aid.items]),
    ]


def _dispatch(plan: Plan) -> list[str]:
    limits = plan.limits
    return [
        words("plans.representatives", names=plan.representatives or [plan.name]),
        words(
            "plans.call_limits", remind=limits.remind, tell_lead=limits.tell_lead, deadline=limits.deadline
        ),
        words("plans.order_limits", repeat=limits.repeat_order, escalate=limits.raise_order),
        *(words("plans.wave", name=wave.name, minutes=wave.minutes) for wave in plan.waves),
        *(
            words("plans.assembly", name=place.name, scope=scope, host=place.host)
            for place in plan.places
            for scope in [" ".join(filter(None, [place.group, *place.destinations]))]
        ),
        *(_formation(plan, formation) for formation in plan.formations),
        *(words("plans.radio", which=which, name=channel) for which, channel in plan.radio if channel),
        words("plans.prompts", usual=plan.prompts is None, count=len(plan.prompts or ())),
        *_criteria(plan.criteria),
    ]


def _formation(plan: Plan, formation: Formation) -> str:
    to = formation.destinations[0] + "…" if formation.destinations else ""
    members = "、".join(plan.by_name[name].short for name in formation.departments)
    name = " ".join(filter(None, [formation.disaster, to, formation.wave, members]))
    return words(
        "plans.formation", name=name, units=sum(formation.by_kind.values()), doubtful=bool(formation.doubt)
    )


def export(name: str, out: Path) -> str:
    from bot.plan.export import export_plan

    return words("plans.exported", names=list(map(str, export_plan(name, out))), file=str(out))


def import_to(out: Path, into_folder: Callable[[Path], str]) -> str:
    """Run an import. For a workbook it goes by way of a folder, and its report then names the sheets."""
    from bot.plan.export import check_destination, check_format, export_plan
    from bot.plan.workbook.layout import labels

    if not is_workbook(out):
        check_format(out)
        return into_folder(out)
    check_destination(out)
    with TemporaryDirectory() as scratch:
        report = into_folder(folder := Path(scratch, "plan"))
        export_plan(folder, out)

    def as_sheets(found: re.Match[str]) -> str:
        sheets = (labels().sheets.get(key) for key in re.findall("[a-z.]+", found[0]))
        return (
            "、".join(Mistake(each.name, None, "", in_sheet=True).where for each in sheets if each)
            or found[0]
        )

    return _FILES_NAMED.sub(as_sheets, report).replace(str(folder), str(out))


def import_roster(
    roster: Path, prefecture: str, out: Path, sheet: str | None, language: str, answers: Sequence[str] = ()
) -> str:
    """What was understood, and what is still to be filled in."""
    from handlers.cli.rosters import import_asking

    plan, summary = import_asking(roster, prefecture, out, sheet, language, answers)
    return "\n".join([*_tree(plan, plan.name, ""), "", summary])


def copy(name: str, folder: Path) -> None:
    if name not in shipped_plans():
        raise SetupError(words("plans.not_shipped", name=name, names=shipped_plans()))
    if folder.exists():
        raise SetupError(words("plans.folder_exists", folder=str(folder)))
    if is_workbook(folder):
        export(name, folder)
        return
    shutil.copytree(DATA / "plans" / name, folder)
    for table in folder.glob("*.csv"):  # without the mark, Excel takes UTF-8 for Shift_JIS
        table.write_bytes(codecs.BOM_UTF8 + table.read_bytes().removeprefix(codecs.BOM_UTF8))


def _criteria(criteria: Criteria) -> list[str]:
    own = criteria.exceptions
    stay, hold = (each and each.value for each in (own.stay_from, own.hold_from))
    edition = criteria.edition.name
    return [
        words(
            "plans.dispatch_rules",
            edition=edition,
            stay_from=stay,
            hold_from=hold,
            phone_first=own.phone_first,
        ),
        *(
            words("plans.duty", key=role.value, name=name, names=names)
            for name, role in ROLES.items()
            if (names := [d.prefecture + "?" * d.unsure for d in criteria.duties if d.role is role])
        ),
    ]


def _tree(plan: Plan, name: str, indent: str) -> list[str]:
    node = plan.by_name[name]
    detail = f" ({node.short})" if not plan.is_group(name) and node.short != name else ""
    if node.post:
        detail = f"  {node.post}: {' → '.join(plan.by_name[holder].short for holder in node.holders) or '-'}"
    for kind in (kind for kind in plan.kinds if kind.key in node.planned):
        task_force = node.planned_task_force.get(kind.key)
        detail += f" {kind.ja}{node.planned[kind.key]}" + (f"({task_force})" if task_force else "")
    below = [line for child in plan.children(name) for line in _tree(plan, child, indent + "  ")]
    return [indent + name + detail, *below]
