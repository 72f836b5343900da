"""The occasions of the agency's tier that a plan's prompts can be said at."""

from bot.plan.model import BATTALION
from bot.plan.prompts import Addressee, Condition, Moment
from bot.rules.incident import Incident
from bot.rules.national.record import Assigned, Assignment
from bot.rules.national.travel import flies
from bot.rules.prompts import Occasion
from bot.rules.rollup import roll_up

_CONDITIONS = {
    "chief_command_support": Condition.COMMAND_SUPPORT,
    "command_support": Condition.COMMAND_SUPPORT,
    "air": Condition.AIR,
    "water": Condition.WATER,
}


def of_count(incident: Incident, prefecture: str) -> list[Occasion]:
    """Return the occasion of a prefecture's having units available, with a condition for their kinds."""
    kinds = roll_up(incident, top=prefecture).count.by_kind
    conditions = [condition for kind, condition in _CONDITIONS.items() if kind in kinds]
    conditions += [Condition.NO_AIR] * (Condition.AIR not in conditions)
    return [Occasion(Moment.REPORTED, {Addressee.SENDER: [prefecture]}, conditions)] if kinds else []


def of_order(incident: Incident, event: Assigned) -> list[Occasion]:
    """Return an occasion for each assignment that the order gives a prefecture as its destination."""
    new = (each for own in event.standing.values() for each in own if each.number == event.number)
    return [_of_assignment(incident, each) for each in new if each.destination in incident.plan.by_name]


def _of_assignment(incident: Incident, each: Assignment) -> Occasion:
    holds = {
        Condition.BATTALION: each.contingent == BATTALION,
        Condition.AIR: flies(incident, each.sender, each.contingent),
        Condition.NO_BASE: not each.staging_base,
    }
    conditions = [c for c in Condition if holds.get(c) or c is _CONDITIONS.get(each.contingent)]
    cast = {Addressee.SENDER: [each.sender], Addressee.STRICKEN: [each.destination]}
    return Occasion(Moment.ORDERED, cast, conditions)
