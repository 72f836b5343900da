"""Asks for and records acknowledgements (了解) of an order or a change."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.aid import duties_of
from bot.messages.briefing import briefings_for
from bot.messages.message import Message, say
from bot.operations.core import live
from bot.operations.core.incident_choice import require_unsuspended
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.plan.prompts import Moment
from bot.rules.allocation import recipient
from bot.rules.counts import add
from bot.rules.deployment.account import tours
from bot.rules.events import AckAsked, Acknowledged
from bot.rules.incident import Incident, Phase
from bot.rules.prompts import of_sender
from bot.rules.steps import Step
from bot.store import timers


def ask(
    work: Work, incident: Incident, organisations: Iterable[str], sender: str, excused: Iterable[str] = ()
) -> None:
    """Record that the organisations owe an acknowledgement, and start chasing them.

    Call it before posting what is to be acknowledged. A further change never puts off the chasing.
    """
    asked = tuple(dict.fromkeys(organisations))
    timers.stop(
        work.connection, incident.number, [n for n in asked if n not in incident.order_book.unacknowledged]
    )
    work.record(incident, AckAsked(asked, tuple(excused), sender))
    repeat_at = work.now + timedelta(minutes=incident.plan.limits.repeat_order)
    timers.start(work.connection, incident.number, Step.REPEAT_ORDER, asked, repeat_at)
    live.refresh(work, incident)


def acknowledge(work: Work, incident: Incident, organisation: str) -> Message:
    """Record an acknowledgement. The reply repeats what now stands, in case the last change was not read."""
    require_unsuspended(work, incident)
    stood_down = incident.phase is Phase.STOOD_DOWN
    awaited = incident.order_book.unacknowledged.get(organisation)
    if not (incident.ordered or stood_down or organisation in incident.order_book.asked_in):
        raise Refusal("nothing_to_acknowledge")
    if awaited and work.actor.typed_before(awaited.latest):
        raise Refusal("ack_before_change")
    if work.actor.tap and not awaited:
        raise Refusal("already_acknowledged", name=organisation)
    require_seen(work, incident, organisation)
    work.record(incident, Acknowledged(organisation))
    if awaited:
        posts = incident.posts
        chasers = (
            posts.above(organisation) if incident.plan.paths.orders_through_leads else posts.headquarters
        )
        live.prompt(work, incident, chasers, live.SUMMARY)
        live.refresh(work, incident, posts.above(organisation))
    own = briefings_for(incident, organisation)
    if not all(briefing.sent for briefing in own):
        prompt_now(work, incident, *of_sender(incident, organisation, Moment.ACKNOWLEDGED))
    leaving = buttons.leaving(own) if organisation == work.actor.organisation else []
    reply = say("reply.acknowledged", name=organisation, **what_stands(work, incident, organisation))
    return reply.with_data(name=organisation).with_buttons(*leaving)


def what_stands(work: Work, incident: Incident, organisation: str) -> dict[str, Any]:
    """Return the parameters for the wording that repeats all that an organisation is to do."""
    return {
        "briefings": briefings_for(incident, organisation),
        "stood_down": incident.phase is Phase.STOOD_DOWN,
        "returning": add(
            tour.returning for tour in tours(incident) if recipient(incident.posts, tour.node) == organisation
        ),
        "aid": duties_of(incident, organisation, work.now) if incident.plan.aid else None,
    }


def require_seen(work: Work, incident: Incident, organisation: str) -> None:
    """Refuse a button on an earlier message, which cannot answer for a later change."""
    if work.actor.tapped_before(incident.order_book.asked_in.get(organisation, 0)):
        own = briefings_for(incident, organisation)
        awaited = organisation in incident.order_book.unacknowledged
        raise Refusal(
            "tap_before_change",
            name=organisation,
            **what_stands(work, incident, organisation),
            buttons=[buttons.ack(organisation)] if awaited else [b for r in buttons.leaving(own) for b in r],
        )
