"""Creates an incident under any kind of plan, and suspends what must not run beside it."""

from dataclasses import replace

from bot.errors import Refusal
from bot.operations.core.incident_choice import running
from bot.operations.core.work import Work
from bot.rules.deployment.record import RoadsClosed
from bot.rules.dispatch.matching import covers, same_kind
from bot.rules.incident import Disaster, Incident
from bot.store import closures, contact, outbox, timers


def create(work: Work, disaster: Disaster) -> tuple[Incident, list[Incident]]:
    """Create an incident, and return it with the drills that it suspends."""
    disaster = replace(disaster, drill=True) if work.policy.drills_only else disaster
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

    end_contact_test(work)
    incident = work.create(disaster)
    for tier in incident.tiers:
        inherit_closures(work, tier)
    return incident, drills


def end_contact_test(work: Work) -> None:
    """End any running contact test and drop its unsent letters.

    Nobody should mistake the test for the real call, or be told that silent departments failed it.
    """
    if (test := contact.latest(work.connection)) and test.running:
        contact.finish(work.connection, test)
        outbox.drop_topic(work.connection, test.topic, work.now)


def inherit_closures(work: Work, incident: Incident) -> None:
    """Record in the incident the road closures that are already in force."""
    if closed := closures.every(work.connection):
        work.record(incident, RoadsClosed(closed))
