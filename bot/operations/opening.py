"""Opens an incident and calls for counts."""

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations import closing_roads, contacting, live
from bot.operations.choosing import running
from bot.operations.work import Work
from bot.rules.chasing import timetable
from bot.rules.dispatch.matching import covers
from bot.rules.incident import Disaster, Incident
from bot.store import outbox, timers


def open_incident(work: Work, disaster: Disaster) -> tuple[Incident, Message]:
    if disaster.drill and (real := running(work, drill=False)):
        raise Refusal("no_drill_now", incidents=real)
    # Two officers, or one who saw a time-out, would otherwise split the replies over two incidents.
    for other in running(work, drill=disaster.drill):
        kinds = (other.disaster.kind, disaster.kind)
        if covers(other, disaster.prefecture) and (kinds[0] in kinds[1] or kinds[1] in kinds[0]):
            raise Refusal("already_open", incidents=[other])

    drills = [] if disaster.drill else running(work, drill=True)
    for drill in drills:
        timers.cancel(work.connection, drill.number)
        outbox.drop_incident(work.connection, drill.number, work.now)

    contacting.abandon(work)
    incident = work.create(disaster)
    closing_roads.inherit(work, incident)
    timers.add(work.connection, incident.number, timetable(incident))
    plan = incident.plan
    called = (
        plan.departments if work.unattended or work.actor.organisation == plan.name else plan.organisations
    )
    live.prompt(work, incident, called, live.CALL)
    unreachable = work.post(incident).unreachable(plan.organisations)
    reply = say("reply.opened", incident=incident, drills=drills, unreachable=unreachable)
    return incident, reply.with_data(drill=disaster.drill, unreachable=unreachable)
