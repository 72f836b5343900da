"""The plan's standard formation, which the prefecture may report before the replies are in."""

from bot.plan.model import Plan
from bot.rules.counts import Count, add
from bot.rules.incident import Disaster


def standard_formation(plan: Plan, disaster: Disaster) -> Count | None:
    waves = {wave.name: wave for wave in plan.waves}
    rows = [
        row
        for row in plan.formations
        if row.disaster in disaster.kind
        and disaster.prefecture in row.destinations
        and not waves[row.wave].optional
    ]
    if not rows:
        return None
    return Count(
        by_kind=add(row.by_kind for row in rows),
        people=None,
        task_force=add(row.by_kind for row in rows if waves[row.wave].task_force),
    )
