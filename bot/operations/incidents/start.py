"""Opens an incident and calls for counts."""

from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.new_incident import create
from bot.operations.core.work import Work
from bot.rules.chasing import timetable
from bot.rules.incident import Disaster, Incident
from bot.store import timers


def open_incident(work: Work, disaster: Disaster) -> tuple[Incident, Message]:
    incident, drills = create(work, disaster)
    by_the_top = work.unattended or work.actor.organisation == incident.plan.name
    for tier in incident.tiers:
        timers.add(work.connection, tier.number, timetable(tier))
        live.prompt(work, tier, tier.plan.departments if by_the_top else tier.plan.organisations, live.CALL)
    unreachable = work.post(incident).unreachable(work.plan.organisations)
    reply = say("reply.opened", incident=incident, drills=drills, unreachable=unreachable)
    return incident, reply.with_data(drill=disaster.drill, unreachable=unreachable)
