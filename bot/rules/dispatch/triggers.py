"""What the facts amount to nationally: classes with their tables, or an action plan."""

from collections.abc import Iterator
from dataclasses import dataclass

from bot.plan.criteria import WARDS, WARDS_PREFECTURE, ActionPlan, Edition, Grade, Intensity, Table, Threshold
from bot.rules.dispatch.decision import Reason
from bot.rules.dispatch.facts import Facts


@dataclass(frozen=True)
class Trigger:
    grade: Grade
    table: Table
    stricken: list[str]
    on_land: bool
    reasons: list[Reason]


def triggers(edition: Edition, facts: Facts) -> Iterator[Trigger]:
    """Highest class first."""
    if quake := _quake(edition, facts):
        yield quake
    warnings: dict[Grade, tuple[str, ...]] = {"III-b": facts.tsunami, "IV": facts.eruption}
    for grade, warned in warnings.items():
        if warned and edition.has("A-1", grade):
            table: Table = "A-2" if len(warned) > 1 and edition.has("A-2", grade) else "A-1"
            reason = Reason("warning", {"grade": grade, "table": table, "names": sorted(warned)})
            yield Trigger(grade, table, sorted(warned), False, [reason])


def action_plan(edition: Edition, facts: Facts) -> tuple[ActionPlan, Reason] | None:
    for plan in edition.action_plans:
        if ground := _ground_for(plan, facts):
            return plan, Reason("action_plan", {"plan": plan, "ground": ground, "facts": facts})
    return None


def _quake(edition: Edition, facts: Facts) -> Trigger | None:
    met = {grade: _reaching(threshold, facts) for grade, threshold in edition.classes.items()}
    if (grade := next((grade for grade in met if met[grade]), None)) is None:
        return None
    place, intensity = max(met[grade].values(), key=lambda reading: reading[1])
    reasons = [Reason("grade", {"grade": grade, "place": place, "intensity": intensity})]
    reached = sorted(met["III-a"])
    table: Table = "A-2" if len(reached) > 1 and edition.has("A-2", grade) else "A-1"
    if edition.has("A-2", grade):
        reasons.append(Reason("table", {"table": table, "names": reached}))
    on_land = facts.epicentre and facts.epicentre.prefecture
    stricken = [on_land] if on_land else facts.hardest_hit
    reasons.append(
        Reason("on_land" if on_land else "at_sea", {"epicentre": facts.epicentre, "names": stricken})
    )
    return Trigger(grade, table, stricken, bool(on_land), reasons)


def _reaching(threshold: Threshold, facts: Facts) -> dict[str, tuple[str, Intensity]]:
    """Prefecture to the place in it that meets the threshold, and its reading."""
    readings = [
        *((city.prefecture, city.name, city.intensity, threshold.cities) for city in facts.cities or ()),
        (WARDS_PREFECTURE, WARDS, facts.wards or Intensity.ZERO, threshold.wards),
        *((name, name, intensity, threshold.anywhere) for name, intensity in facts.intensities.items()),
    ]
    return {name: (place, read) for name, place, read, least in readings if least and read >= least}


def _ground_for(plan: ActionPlan, facts: Facts) -> str | None:
    if facts.declared == plan.key:
        return "declared"
    if plan.wards and facts.wards and facts.wards >= plan.wards:
        return "wards"
    # An officer may name only the prefecture.
    if not (facts.epicentre and any(name.startswith(facts.epicentre.name) for name in plan.epicentres)):
        return None
    if plan.magnitude and (facts.giant or (facts.magnitude or 0) >= plan.magnitude):
        return "magnitude"
    hit = {name for name, read in facts.intensities.items() if plan.intensity and read >= plan.intensity}
    return "regions" if all((hit | set(facts.tsunami)) & set(region) for region in plan.regions) else None
