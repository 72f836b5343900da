"""Hears 到着しました while a liaison team is on its way."""

from bot.errors import Refusal
from bot.messages.message import Button
from bot.operations.core.work import Work
from bot.plan.schemes import Scheme
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.speech import Answer


def _teams_on_the_way(work: Work, incident: Incident | None) -> list[str]:
    teams = incident.aid.teams.items() if incident else ()
    return [
        to
        for (sender, to), team in teams
        if sender == work.actor.organisation and team.people and not team.arrived
    ]


def _read_team_arrived(request: Request) -> Intent:
    stricken = _teams_on_the_way(request.work, request.incident)
    choices = [Button("team_arrived", f"liaison {to} arrived", {"name": to}) for to in stricken]
    raise Refusal("likely_milestone", buttons=choices)


TEAM_ARRIVED = Answer(
    Command("liaison", (), Right.SPEAK, _read_team_arrived, serves=(Scheme.AID,)),
    lambda speech: "arrived" in speech.says,
    lambda work, incident, _speech: bool(_teams_on_the_way(work, incident)),
)
