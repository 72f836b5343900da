"""Where and when each department assembles."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from bot.plan.model import BATTALION, AssemblyPlace, Plan, Wave
from bot.plan.places import first_place
from bot.rules.counts import excess
from bot.rules.deployment.account import present_tours
from bot.rules.events import AssemblyFixed, Ordered, OrderTerms
from bot.rules.incident import Incident

Fixes = tuple[AssemblyFixed, ...]
STALE_AFTER = timedelta(hours=6)


@dataclass(frozen=True)
class Meeting:
    """The plan's place and time, provisional until the representative has `fixed` them."""

    wave: str | None
    """None when all waves meet alike."""
    time: datetime | None
    place: AssemblyPlace | None
    fixed: bool
    passed: bool = field(default=False, compare=False)
    """The time was already gone when the order was issued."""
    stale: bool = field(default=False, compare=False)
    """It was gone by so long that it belongs to units which left earlier, and is left out."""


def meetings(plan: Plan, fixes: Fixes, order: Ordered, name: str) -> dict[str, list[Meeting]]:
    """For a node, or for each part of it where its members do not all meet alike."""
    if not plan.is_group(name):
        return {name: _department_meetings(plan, fixes, order, name)}
    parts: dict[str, list[Meeting]] = {}
    for child in plan.children(name):
        parts |= meetings(plan, fixes, order, child)
    first, *others = parts.values()
    return {name: first} if all(other == first for other in others) else parts


def hosted(incident: Incident) -> dict[str, list[Meeting]]:
    """Host department to the meetings that it must make room for. Units that have left need none."""
    hosts: dict[str, list[Meeting]] = {}
    for order in incident.order_book.orders.values():
        out = present_tours(incident, order.terms.force)
        for name, share in order.shares.items():
            ground = incident.plan.ground(share)
            left = name in out and not excess(ground, out[name].sent.by_kind) and incident.deployment.gone
            if left or not ground:
                continue
            for part in meetings(incident.plan, incident.order_book.fixes, order, name).values():
                for meeting in part:
                    host = meeting.place and meeting.place.host
                    if host and meeting not in hosts.setdefault(host, []):
                        hosts[host].append(meeting)
    return hosts


def places_called(plan: Plan, typed: str) -> list[AssemblyPlace]:
    """The plan's places of that name, or else with that ending."""
    key = _place_key(typed)
    exact = [place for place in plan.places if _place_key(place.name) == key]
    ending = [place for place in plan.places if len(key) >= 4 and _place_key(place.name).endswith(key)]
    return list({place.name: _as_met(place) for place in exact or ending}.values())


def find_place(plan: Plan, typed: str) -> AssemblyPlace:
    """A place that is not in the plan stands as it was typed."""
    return next(iter(places_called(plan, typed)), None) or AssemblyPlace(name=typed)


def _place_key(name: str) -> str:
    return name.replace(" ", "").lower().replace("サービスエリア", "sa").replace("パーキングエリア", "pa")


def _department_meetings(plan: Plan, fixes: Fixes, order: Ordered, department: str) -> list[Meeting]:
    found = list(by_wave(plan, fixes, order, department).values())
    alike = {replace(meeting, wave=None) for meeting in found}
    return list(alike) if len(alike) == 1 else found


def by_wave(plan: Plan, all_fixes: Fixes, order: Ordered, department: str) -> dict[Wave, Meeting]:
    force = order.terms.force
    fixes = [fix for fix in all_fixes if fix.force == force and plan.contains(fix.node, department)]
    fixes = [fix for fix in fixes if order.issued_at - fix.time <= STALE_AFTER]
    default = _default_place(plan, department, order.terms)
    assembles = plan.force(force).assembles
    found = {}
    for wave in _waves(plan, order, fixes):
        # A time for everyone does not bring the optional wave forward by a day.
        own = [fix for fix in fixes if fix.wave == wave.name or (fix.wave is None and not wave.optional)]
        places = [find_place(plan, fix.place) for fix in own if fix.place]
        start = order.quake_at if wave.from_quake and order.quake_at else order.clock_from
        limit = start + timedelta(minutes=wave.minutes) if wave.minutes else order.leaves_at
        place = places[-1] if places else default if assembles else None
        time = own[-1].time if own else limit
        ago = order.issued_at - time if time else timedelta()
        stale = ago > STALE_AFTER
        found[wave] = Meeting(wave.name, None if stale else time, place, bool(own), ago > timedelta(), stale)
    return found


def relief_name(number: int) -> str:
    return f"第{number}次派遣隊"


def _waves(plan: Plan, order: Ordered, fixes: list[AssemblyFixed]) -> list[Wave]:
    """The plan's waves and their time limits are for the first dispatch. A relief goes as one."""
    terms, called = order.terms, {fix.wave for fix in fixes}
    if order.relief > 1:
        own = plan.force(terms.force).ja * (terms.force != BATTALION)
        return [Wave(name=own + relief_name(order.relief), force=terms.force)]
    # An action plan is a national emergency, in which an optional wave's own time limit runs.
    called |= {wave.name for wave in plan.waves if wave.minutes and terms.action_plan}
    waves = [w for w in plan.waves if w.force == terms.force and (not w.optional or w.name in called)]
    if terms.task_force_only:
        waves = [wave for wave in waves if wave.task_force]
    return waves or [Wave(name=plan.force(terms.force).ja)]


def _default_place(plan: Plan, department: str, terms: OrderTerms) -> AssemblyPlace | None:
    place = first_place(plan, department, terms.prefecture, bool(terms.action_plan))
    return _as_met(place) if place else None


def _as_met(place: AssemblyPlace) -> AssemblyPlace:
    """A place listed for two groups is still one place."""
    return AssemblyPlace(name=place.name, address=place.address, host=place.host, entrance=place.entrance)
