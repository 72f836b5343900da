"""The plan's standard formation, which the prefecture may report before the replies are in."""

from bot.plan.model import Formation, Plan
from bot.rules.counts import ByKind, Count, add
from bot.rules.deployment.record import Convoy
from bot.rules.incident import Disaster, Incident


def standard_formation(plan: Plan, disaster: Disaster) -> Count | None:
    waves = {wave.name: wave for wave in plan.waves}
    rows = [row for row in _rows(plan, disaster.kind, disaster.prefecture) if not waves[row.wave].optional]
    if not rows:
        return None
    return Count(
        by_kind=add(row.by_kind for row in rows),
        people=None,
        task_force=add(row.by_kind for row in rows if waves[row.wave].task_force),
    )


def standard_wave(incident: Incident, convoy: Convoy) -> ByKind:
    """The plan's formation for one wave, by the order's destination."""
    order = incident.timeline.last_order[convoy.force]
    rows = _rows(incident.plan, incident.disaster.kind, order.terms.prefecture)
    return add(row.by_kind for row in rows if row.wave == convoy.wave)


def _rows(plan: Plan, kind: str, destination: str) -> list[Formation]:
    return [row for row in plan.formations if row.disaster in kind and destination in row.destinations]
