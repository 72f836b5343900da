"""Which row of a plan's assembly places applies."""

from bot.plan.model import UNDER_ACTION_PLAN, AssemblyPlace, Plan


def first_place(
    plan: Plan, department: str, destination: str, action_plan: bool = False
) -> AssemblyPlace | None:
    """Return the first row that applies. A row for no group and no destination is used only when named."""
    special = [p for p in plan.places if action_plan and UNDER_ACTION_PLAN in p.destinations]
    for place in (*special, *plan.places):
        for_department = place.group is None or plan.contains(place.group, department)
        for_destination = not place.destinations or destination in place.destinations or place in special
        if (place.group or place.destinations) and for_department and for_destination:
            return place
    return None
