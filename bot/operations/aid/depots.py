"""Moves a stricken prefecture's depot, and tells all who have goods bound for it."""

from bot.messages.message import Message, say
from bot.operations.aid.notices import keep_up
from bot.operations.core.incident_choice import require_active
from bot.operations.core.work import Work
from bot.rules.aid import depots, duties
from bot.rules.aid.record import DepotMoved
from bot.rules.incident import Incident


def move_depot(work: Work, incident: Incident, event: DepotMoved) -> Message:
    """Record the move. Each giver is shown its own goods, and the stricken prefecture everyone's."""
    require_active(work, incident)
    supplies, asked = depots.affected(incident.aid, event), depots.asked_for_shares(incident.aid, event)
    work.record(incident, event)
    givers = list(dict.fromkeys(supply.giver for supply in supplies))

    def notice(reader: str) -> Message:
        shown = [supply for supply in supplies if reader in (supply.giver, event.stricken)]
        return say("notice.depot", event=event, supplies=shown, to=reader).with_data(
            name=event.stricken, place=event.new, before=event.old or None, givers=givers
        )

    for name in work.others([*givers, *asked, *duties.concerned(incident, event.stricken)]):
        work.post(incident).direct([name], notice(name))
    keep_up(work, incident, event.stricken)
    return notice(work.actor.organisation).as_reply()
