"""了解: an order or a change has been received."""

from bot.errors import Refusal
from bot.messages.briefing import briefings_for
from bot.messages.message import Message, say
from bot.operations import live
from bot.operations.choosing import require_unsuspended
from bot.operations.desk import Work
from bot.rules.events import Acknowledged
from bot.rules.incident import Incident, Phase


def acknowledge(work: Work, incident: Incident, organisation: str) -> Message:
    """The reply repeats what now stands, in case the last change has not been read."""
    require_unsuspended(work, incident)
    stood_down = incident.phase is Phase.STOOD_DOWN
    if not incident.orders and not stood_down:
        raise Refusal("nothing_to_acknowledge")
    asked_at = incident.unacknowledged.get(organisation)
    if asked_at and work.actor.typed_before(asked_at):
        raise Refusal("ack_before_change")
    work.record(incident, Acknowledged(organisation))
    if asked_at:
        posts = incident.posts
        chasers = (
            posts.above(organisation) if incident.plan.paths.orders_through_leads else posts.headquarters
        )
        live.prompt(work, incident, chasers, live.SUMMARY)
    own = briefings_for(incident, organisation)
    return say("reply.acknowledged", name=organisation, briefings=own, stood_down=stood_down).with_data(
        name=organisation
    )
