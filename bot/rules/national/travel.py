"""How each contingent travels (第5章 第2節 and 第3節 of the action plan)."""

from bot.plan.model import BATTALION
from bot.rules.incident import Incident
from bot.rules.national.contingents import national
from bot.rules.national.record import AIR

BY_ROAD = (BATTALION, "command_support", "air_command_support", "air_logistics")
_FLYING = (AIR, "chief_command_support")


def flies(incident: Incident, sender: str, contingent: str) -> bool:
    """Return whether the contingent goes by helicopter, and so needs a landing site."""
    flown_from = national(incident.plan).command_support_flies_from
    return contingent in _FLYING or (contingent == "command_support" and sender in flown_from)


def drives(incident: Incident, sender: str, contingent: str) -> bool:
    """Return whether the contingent goes by road. Of all but the battalion, only an action plan says so."""
    planned = (BATTALION, *(incident.action_plan.apart if incident.action_plan else ()))
    return contingent in BY_ROAD and contingent in planned and not flies(incident, sender, contingent)
