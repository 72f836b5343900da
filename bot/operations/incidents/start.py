"""Opens an incident and calls for counts."""

from bot.errors import Refusal
from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.alerts import phone_book
from bot.operations.core.incident_choice import require_active
from bot.operations.core.new_incident import create
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.plan.prompts import Moment
from bot.rules.chasing import timetable
from bot.rules.events import Noted
from bot.rules.incident import Disaster, Incident
from bot.rules.prompts import Occasion
from bot.store import timers


def open_incident(work: Work, disaster: Disaster, note: str = "") -> tuple[Incident, Message]:
    incident, reply = call_for_counts(work, disaster, note)
    prompt_now(work, incident, Occasion(Moment.OPENED))
    return incident, reply


def call_for_counts(work: Work, disaster: Disaster, note: str = "") -> tuple[Incident, Message]:
    """Create the incident and send out the call, with the remarks if there are any."""
    incident, drills = create(work, disaster)
    if note:
        work.record(incident, Noted(note))
    by_the_top = work.unattended or work.actor.organisation == incident.plan.name
    for tier in incident.tiers:
        timers.add(work.connection, tier.number, timetable(tier))
        live.prompt(work, tier, tier.plan.departments if by_the_top else tier.plan.organisations, live.CALL)
    unreachable = work.post(incident).unreachable(work.plan.organisations)
    reply = say(
        "reply.opened", incident=incident, drills=drills, unreachable=unreachable, book=phone_book(work)
    )
    return incident, reply.with_data(
        drill=incident.disaster.drill, unreachable=unreachable, note=note or None
    )


def add_note(work: Work, incident: Incident, note: str) -> Message:
    """Replace the remarks on a running incident, and tell everyone whom the call went to."""
    require_active(work, incident)
    if note == (before := incident.note):
        raise Refusal("note_unchanged")
    work.record(incident, Noted(note))
    notice = say("notice.noted", incident=incident, before=before).with_data(note=note or None)
    for tier in incident.tiers:
        told = [name for name in tier.plan.organisations if tier is incident or name != tier.plan.name]
        work.post(tier).direct(work.others(told), notice, topic="note")
    return notice.as_reply()
