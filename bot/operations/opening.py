"""Opens an incident and calls for counts."""

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations import closing_roads, contacting, live
from bot.operations.choosing import running
from bot.operations.work import Work
from bot.rules.chasing import timetable
from bot.rules.dispatch.matching import covers, same_kind
from bot.rules.incident import Disaster, Incident
from bot.store import outbox, timers


def create(work: Work, disaster: Disaster) -> tuple[Incident, list[Incident]]:
    """Also gives the drills that it suspends."""
    if disaster.drill and (real := running(work, drill=False)):
        raise Refusal("no_drill_now", incidents=real)
    # Two officers, or one who saw a time-out, would otherwise split the replies over two incidents.
    for other in running(work, drill=disaster.drill):
        if covers(other, disaster.prefecture) and same_kind(other.disaster, disaster):
            raise Refusal("already_open", incidents=[other])

    drills = [] if disaster.drill else running(work, drill=True)
    for drill in (tier for each in drills for tier in each.tiers):
        timers.cancel(work.connection, drill.number)
        outbox.drop_incident(work.connection, drill.number, work.now)

    contacting.abandon(work)
    incident = work.create(disaster)
    for tier in incident.tiers:
        closing_roads.inherit(work, tier)
    return incident, drills


def open_incident(work: Work, disaster: Disaster) -> tuple[Incident, Message]:
    incident, drills = create(work, disaster)
    by_the_top = work.unattended or work.actor.organisation == incident.plan.name
    for tier in incident.tiers:
        timers.add(work.connection, tier.number, timetable(tier))
        live.prompt(work, tier, tier.plan.departments if by_the_top else tier.plan.organisations, live.CALL)
    unreachable = work.post(incident).unreachable(work.plan.organisations)
    reply = say("reply.opened", incident=incident, drills=drills, unreachable=unreachable)
    return incident, reply.with_data(drill=disaster.drill, unreachable=unreachable)
