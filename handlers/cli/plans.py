"""`kinentai plan check` and `kinentai plan copy`."""

import shutil
from pathlib import Path

from bot.errors import SetupError
from bot.plan.load import load_plan, shipped_plans
from bot.plan.model import Plan
from bot.resources import DATA


def check(name: str) -> str:
    """What was understood, for the officer to hold against the printed plan."""
    plan = load_plan(name)
    limits = plan.limits
    lines = [
        *_tree(plan, plan.name, ""),
        f"Representative, then deputies: {' → '.join(plan.representatives) or plan.name}",
        f"Minutes: remind {list(limits.remind)}, tell lead {limits.tell_lead}, deadline {limits.deadline}",
        *(
            f"Wave {wave.name}: {f'{wave.minutes} min' if wave.minutes else 'no time limit'}"
            for wave in plan.waves
        ),
        *(
            f"Assembly {place.name}: {' '.join(filter(None, [place.group, *place.destinations])) or '-'}"
            f" (host: {place.host or 'none'})"
            for place in plan.places
        ),
        *(
            f"Formation {f.disaster} {f.destinations[0]}… {f.wave}: {sum(f.by_kind.values())}"
            for f in plan.formations
        ),
        f"OK: {plan.name}, {len(plan.departments)} departments in {len(plan.groups) - 1} groups",
    ]
    return "\n".join(lines)


def copy(name: str, folder: Path) -> None:
    if name not in shipped_plans():
        raise SetupError(f"no plan 「{name}」 is shipped; there are {', '.join(shipped_plans())}")
    if folder.exists():
        raise SetupError(f"{folder} already exists; name a new folder")
    shutil.copytree(DATA / "plans" / name, folder)


def _tree(plan: Plan, name: str, indent: str) -> list[str]:
    node = plan.by_name[name]
    detail = f" ({node.short})" if not plan.is_group(name) else ""
    if node.post:
        detail = f"  {node.post}: {' → '.join(plan.by_name[holder].short for holder in node.holders)}"
    below = [line for child in plan.children(name) for line in _tree(plan, child, indent + "  ")]
    return [indent + name + detail, *below]
