"""Who helps each stricken prefecture, and how a shortfall is shared and chased."""

from datetime import datetime, timedelta

from bot.plan.model import AssemblyPlace, Plan
from bot.plan.schemes import Aid
from bot.rules.aid.ledger import Balance
from bot.rules.aid.record import Want
from bot.rules.allocation import apportion
from bot.rules.incident import Incident


def agreement(plan: Plan) -> Aid:
    assert plan.aid is not None
    return plan.aid


def stricken(incident: Incident) -> list[str]:
    return [name for name in incident.plan.departments if name in incident.struck]


def helpers(incident: Incident, name: str) -> list[str]:
    """Return a stricken prefecture's supporters, and the prefectures that were given an area in it."""
    areas = (supporter for (where, _), supporter in incident.aid.areas.items() if where == name)
    return list(dict.fromkeys([*incident.posts.supporters(name), *areas]))


def helped_by(incident: Incident, helper: str) -> list[str]:
    return [name for name in stricken(incident) if helper in helpers(incident, name)]


def concerned(incident: Incident, name: str) -> list[str]:
    """Return all who follow a stricken prefecture: itself, its helpers and the headquarters."""
    return list(dict.fromkeys([name, *helpers(incident, name), *incident.posts.headquarters]))


def involved(incident: Incident) -> list[str]:
    """Return the headquarters, the stricken prefectures and all their helpers."""
    following = (each for name in stricken(incident) for each in concerned(incident, name))
    return list(dict.fromkeys([*incident.posts.headquarters, *following]))


def onlookers(incident: Incident) -> list[str]:
    """Return the prefectures that are kept informed, but are not stricken and have no duty."""
    following = involved(incident)
    return [name for name in incident.plan.departments if name not in following]


def whole_block_struck(incident: Incident, name: str) -> bool:
    """Return whether every prefecture in this one's block is stricken."""
    plan = incident.plan
    return incident.struck >= set(plan.departments_in(plan.ancestors(name)[0]))


def team_size(incident: Incident, name: str) -> tuple[int, int | None]:
    """Return the least and the most people in a liaison team for a stricken prefecture.

    With its whole block struck the team also runs the field office, so it is larger and has no upper limit.
    """
    rules = agreement(incident.plan)
    if whole_block_struck(incident, name):
        return rules.liaison_whole_block or rules.liaison[1], None
    return rules.liaison


def meeting_places(plan: Plan, name: str) -> list[AssemblyPlace]:
    """Return the places where liaison teams meet in a prefecture, in order of rank."""
    return [place for place in plan.places if name in place.destinations]


def meeting_place(incident: Incident, name: str) -> AssemblyPlace | None:
    ranked = meeting_places(incident.plan, name)
    if moved := incident.aid.meeting_places.get(name):
        return next((place for place in ranked if place.name == moved), AssemblyPlace(name=moved))
    return next(iter(ranked), None)


def awaited(incident: Incident, balance: Balance) -> list[str]:
    """Return the prefectures that have yet to answer: those that headquarters asked, or else the helpers."""
    asked = [name for name in incident.aid.asked.get(balance.want, {}) if name not in incident.struck]
    answered = {supply.giver for supply in balance.supplies}
    return asked or [name for name in helpers(incident, balance.want.stricken) if name not in answered]


def proposed_split(incident: Incident, balance: Balance) -> dict[str, int]:
    """Split a shortfall evenly among the helpers that have not answered.

    Once all of them have, split it among the other prefectures.
    """
    answered = {supply.giver for supply in balance.supplies} | incident.struck
    first = [name for name in helpers(incident, balance.want.stricken) if name not in answered]
    names = first or [name for name in incident.plan.departments if name not in answered]
    shares = apportion(balance.short, dict.fromkeys(names, balance.short))
    return {name: share for name, share in shares.items() if share}


def short_for(incident: Incident, minutes: int) -> dict[Want, datetime]:
    """Return the time at which each open shortfall will have lasted `minutes`."""
    return {want: since + timedelta(minutes=minutes) for want, since in incident.aid.short_since.items()}


def referred(incident: Incident, now: datetime) -> list[Want]:
    """Return the shortfalls that have lasted long enough to be referred to the governors' association."""
    return [want for want, time in short_for(incident, agreement(incident.plan).refer).items() if time <= now]
