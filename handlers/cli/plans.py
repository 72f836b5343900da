"""`kinentai plan check`, `import` and `copy`."""

import codecs
import shutil
from pathlib import Path

from bot.errors import SetupError
from bot.plan.criteria import Criteria, Role
from bot.plan.load import doubts_in, load_plan, shipped_plans
from bot.plan.model import Formation, Plan
from bot.plan.schemes import Aid, Scheme
from bot.resources import DATA
from bot.rules.aid.duties import meeting_places


def check(name: str) -> str:
    """What was understood, for the officer to hold against the printed plan."""
    plan = load_plan(name)
    members = "departments" if plan.scheme is Scheme.PREFECTURE else "prefectures"
    lines = [
        *_tree(plan, plan.name, ""),
        *(_agreement(plan, plan.aid) if plan.aid else _dispatch(plan)),
        *_contacts(plan),
        *(f"Warning: {doubt}" for doubt in doubts_in(name)),
        f"OK: {plan.name}, {len(plan.departments)} {members} in {len(plan.groups) - 1} groups",
    ]
    return "\n".join(lines)


def _contacts(plan: Plan) -> list[str]:
    if not plan.contacts:
        return ["Contacts: none, so lists of whom to phone show no numbers"]
    hours, known = plan.office_hours, {name for name, own in plan.contacts.items() if own.day or own.night}
    without = [plan.by_name[name].short for name in plan.own_tier.organisations if name not in known]
    return [
        f"Contacts: day is {hours.day_from:%H:%M}-{hours.day_until:%H:%M}, "
        + ("Monday to Friday" if hours.weekends_are_night else "every day"),
        *(
            f"Contact {name}: day {own.day or '-'}, night {own.night or '-'} {own.email}".rstrip()
            for name, own in plan.contacts.items()
        ),
        *([f"No phone number: {'、'.join(without)}"] if without else []),
    ]


def _agreement(plan: Plan, aid: Aid) -> list[str]:
    nodes = [plan.by_name[name] for name in plan.departments]
    return [
        *(
            f"For {node.name}: {' → '.join(node.supporters)}; "
            f"counterpart {' '.join(node.counterparts) or '-'}; "
            f"{len(node.municipalities)} municipalities; meet at "
            + (" → ".join(place.name for place in meeting_places(plan, node.name)) or "-")
            for node in nodes
        ),
        f"Starts at {aid.intensity.value}. Minutes of a shortfall: chase {aid.chase}, refer {aid.refer}",
        f"Items: {' '.join(f'{item.name}({item.unit})' for item in aid.items)}",
    ]


def _dispatch(plan: Plan) -> list[str]:
    limits = plan.limits
    return [
        f"Representative, then deputies: {' → '.join(plan.representatives) or plan.name}",
        f"Minutes: remind {list(limits.remind)}, tell lead {limits.tell_lead}, deadline {limits.deadline}",
        f"Minutes after an order: repeat {limits.repeat_order}, raise {limits.raise_order}",
        *(
            f"Wave {wave.name}: {f'{wave.minutes} min' if wave.minutes else 'no time limit'}"
            for wave in plan.waves
        ),
        *(
            f"Assembly {place.name}: {' '.join(filter(None, [place.group, *place.destinations])) or '-'}"
            f" (host: {place.host or 'none'})"
            for place in plan.places
        ),
        *(_formation(plan, formation) for formation in plan.formations),
        *(f"Radio {which}: {channel}" for which, channel in plan.radio if channel),
        "Prompts: " + ("the usual ones" if plan.prompts is None else str(len(plan.prompts))),
        *_criteria(plan.criteria),
    ]


def _formation(plan: Plan, formation: Formation) -> str:
    to = formation.destinations[0] + "…" if formation.destinations else ""
    members = "、".join(plan.by_name[name].short for name in formation.departments)
    units = sum(formation.by_kind.values()) or "no count"
    heading = " ".join(filter(None, ["Formation", formation.disaster, to, formation.wave, members]))
    return f"{heading}: {units}{' (doubtful)' * bool(formation.doubt)}"


def import_roster(roster: Path, prefecture: str, out: Path, sheet: str | None, language: str) -> str:
    """What was understood, and what is still to be filled in."""
    from bot.messages.message import say
    from bot.messages.render import for_terminal
    from bot.plan.roster import importing
    from bot.plan.roster.remarks import Remark, RosterError

    def worded(remarks: list[Remark]) -> list[str]:
        causes = [(r.row, for_terminal(say(f"roster.{r.cause}", **r.details), language)) for r in remarks]
        return [for_terminal(say("roster.at", row=row, cause=cause), language) for row, cause in causes]

    try:
        plan, notes = importing.import_roster(roster, prefecture, out, sheet)
    except RosterError as error:
        refusal = say("roster.refused", file=roster.name, faults=worded(error.faults))
        raise SetupError(for_terminal(refusal, language)) from None
    summary = say("roster.imported", plan=plan, folder=out, notes=worded(notes))
    return "\n".join([*_tree(plan, plan.name, ""), "", for_terminal(summary, language)])


def copy(name: str, folder: Path) -> None:
    if name not in shipped_plans():
        raise SetupError(f"no plan 「{name}」 is shipped; there are {', '.join(shipped_plans())}")
    if folder.exists():
        raise SetupError(f"{folder} already exists; name a new folder")
    shutil.copytree(DATA / "plans" / name, folder)
    for table in folder.glob("*.csv"):  # without the mark, Excel takes UTF-8 for Shift_JIS
        table.write_bytes(codecs.BOM_UTF8 + table.read_bytes().removeprefix(codecs.BOM_UTF8))


def _criteria(criteria: Criteria) -> list[str]:
    exceptions = criteria.exceptions.model_dump(mode="json", exclude_defaults=True)
    duties = {
        role: [d.prefecture + "?" * d.unsure for d in criteria.duties if d.role is role] for role in Role
    }
    return [
        f"Dispatch rules: {criteria.edition.name}" + "".join(f", {k} {v}" for k, v in exceptions.items()),
        *(f"Duty {role}: {' '.join(names)}" for role, names in duties.items() if names),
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
