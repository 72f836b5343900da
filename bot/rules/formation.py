"""The plan's standard formation: its totals, and who belongs to each wave and force."""

from collections.abc import Mapping

from bot.plan.model import BATTALION, Formation, Plan
from bot.rules.counts import ByKind, Count, add, excess, within
from bot.rules.deployment.record import Convoy
from bot.rules.incident import Disaster, Incident


def standard_formation(plan: Plan, disaster: Disaster, emergency: bool = False) -> Count | None:
    """Return the battalion's standard formation. In a national `emergency` it has the optional waves too."""
    return _planned(plan, disaster, plan.name, emergency)


def planned(plan: Plan, name: str) -> Count | None:
    """Return the count that the plan lists for a node in any incident, if it lists one."""
    node = plan.by_name[name]
    return Count(node.planned, None, task_force=node.planned_task_force) if node.planned else None


def planned_in(incident: Incident, name: str) -> Count | None:
    """Return what the plan expects of a node in this incident's first wave, or else in any incident."""
    emergency, usual = incident.action_plan is not None, planned(incident.plan, name)
    if incident.earlier or incident.plan.is_group(name):
        return usual
    return _planned(incident.plan, incident.disaster, name, emergency) or usual


def doubts(incident: Incident) -> list[str]:
    """Return what is wrong with the standard formation as the plan prints it."""
    rows = _rows(incident.plan, incident.disaster.kind, incident.disaster.prefecture)
    return [row.doubt for row in rows if row.doubt]


def standard_wave(incident: Incident, convoy: Convoy) -> ByKind:
    """The plan's formation for one wave, by the order's destination."""
    order = incident.timeline.last_order[convoy.force]
    rows = _rows(incident.plan, incident.disaster.kind, order.terms.prefecture)
    return _part(incident.plan, rows, convoy.wave, incident.plan.name) or {}


def force_members(incident: Incident, force: str, destination: str) -> list[str]:
    """Return the departments that the plan puts in a special force, whatever the kind of disaster."""
    rows = (row for row in incident.plan.formations if row.force == force != BATTALION)
    named = {name for row in rows if _goes_to(row, destination) for name in row.departments}
    return [name for name in incident.plan.departments if name in named]


def forces_called_for(incident: Incident, department: str) -> list[str]:
    """Return the special forces that the plan has for this kind of disaster and that a department is in."""
    plan, disaster = incident.plan, incident.disaster
    rows = (row for row in plan.formations if row.force != BATTALION and department in row.departments)
    fitting = (row for row in rows if _goes_to(row, disaster.prefecture) and _kinds(plan, row, disaster.kind))
    return list(dict.fromkeys(row.force for row in fitting))


def task_force_parts(incident: Incident, destination: str, reports: Mapping[str, Count]) -> dict[str, ByKind]:
    """Return each report's part in the task force: its brackets, or else what the plan expects of it.

    The plan's members fill only the places that the brackets have left.
    """
    plan, parts = incident.plan, {name: c.task_force for name, c in reports.items() if c.task_force}
    if incident.earlier or not plan.formations:
        return parts
    rows = _task_force_rows(incident, destination)
    room = excess(_sum(plan, rows, plan.name), add(parts.values()))
    for name in (name for name in reports if name not in parts):
        parts[name] = within(within(_sum(plan, rows, name), reports[name].by_kind), room)
        room = excess(room, parts[name])
    return {name: part for name, part in parts.items() if part}


def task_force_members(incident: Incident, destination: str) -> set[str]:
    return {name for row in _task_force_rows(incident, destination) for name in row.departments}


def _task_force_rows(incident: Incident, destination: str) -> list[Formation]:
    waves = {wave.name for wave in incident.plan.waves if wave.task_force}
    rows = _rows(incident.plan, incident.disaster.kind, destination)
    return [row for row in rows if row.wave in waves and row.departments]


def optional_part(incident: Incident, destination: str, name: str, wave: str, share: ByKind) -> ByKind:
    """Return the part of a share that the plan keeps for an optional wave, once the others are full."""
    plan = incident.plan
    rows = _rows(plan, incident.disaster.kind, destination)
    usual = [_part(plan, rows, w.name, name) for w in plan.waves if w.force == BATTALION and not w.optional]
    if None in usual:
        return {}
    return within(excess(share, add(filter(None, usual))), _part(plan, rows, wave, name) or {})


def _planned(plan: Plan, disaster: Disaster, name: str, emergency: bool) -> Count | None:
    rows = [row for row in _rows(plan, disaster.kind, disaster.prefecture) if row.force == BATTALION]
    # Rows that hold for any disaster, such as the task force's, are not a whole formation by themselves.
    if not any(r.disaster for r in rows) and any(r.disaster for r in plan.formations if r.force == BATTALION):
        return None
    waves = [w for w in plan.waves if w.force == BATTALION and (emergency or not w.optional)]
    known = {wave: part for wave in waves if (part := _part(plan, rows, wave.name, name)) is not None}
    if len(known) < len(waves) or not any(known.values()):
        return None
    return Count(add(known.values()), None, task_force=add(p for w, p in known.items() if w.task_force))


def _part(plan: Plan, rows: list[Formation], wave: str, name: str) -> ByKind | None:
    """Return a node's units in one wave, or None if the plan leaves them unknown."""
    own = [row for row in rows if row.wave == wave]
    totals, members = ([row for row in own if bool(row.departments) is named] for named in (False, True))
    if totals and name == plan.name:
        return add(row.by_kind for row in totals)
    inside = [row for row in members if any(plan.contains(name, each) for each in row.departments)]
    if (totals and not members) or not all(row.by_kind for row in inside):
        return None
    return _sum(plan, inside, name)


def _sum(plan: Plan, rows: list[Formation], name: str) -> ByKind:
    return add(row.by_kind for row in rows for each in row.departments if plan.contains(name, each))


def _rows(plan: Plan, kind: str, destination: str) -> list[Formation]:
    """Return the rows that apply. Of two kinds of disaster that both fit, the table's first is taken."""
    rows = [row for row in plan.formations if _goes_to(row, destination)]
    chosen = next((k for row in rows if row.force == BATTALION for k in _kinds(plan, row, kind)), None)
    return [row for row in rows if not row.disaster or chosen in row.disaster.split()]


def _goes_to(row: Formation, destination: str) -> bool:
    return not row.destinations or destination in row.destinations


def _kinds(plan: Plan, row: Formation, typed: str) -> list[str]:
    """Return those of a row's kinds of disaster that the typed one belongs to."""
    words = {name: (name.lower(), *plan.disasters.get(name, ())) for name in row.disaster.split()}
    return [name for name in words if any(word in typed.lower() for word in words[name])]
