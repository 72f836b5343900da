"""Raises with the prefecture whatever the bot has had to set aside."""

from bot.messages.message import say
from bot.operations.core.alerts import phone_book
from bot.operations.core.work import Work
from bot.rules.posts import Posts
from bot.store import audit, faults
from bot.store.faults import Fault, What

_OWN_KEY = "escalation.set_aside"
_MOST_LISTED = 10


def raise_faults(work: Work) -> None:
    """Send one message for each incident, naming what failed and whom it concerns."""
    for incident in work.in_memory():
        for unread in incident.unread:
            what, by = What.EVENT if unread.entry else What.PLAN, (unread.by,) if unread.by else ()
            subject = f"{unread.event_type} {unread.entry}".strip()
            faults.note(work.connection, Fault(what, subject, incident.number, by), work.now)

    merged: dict[int | None, dict[tuple[str, str], dict[str, None]]] = {}
    for fault in faults.take_unraised(work.connection):
        about = merged.setdefault(fault.incident_id, {}).setdefault((fault.what, fault.subject), {})
        about.update(dict.fromkeys(fault.names))
    for number, found in merged.items():
        each = [Fault(what, subject, number, tuple(names)) for (what, subject), names in found.items()]
        names = list(dict.fromkeys(name for fault in each for name in fault.names))
        detail = " ".join(f"{fault.what}:{fault.subject}" for fault in each)
        line = audit.Line("set_aside", number, subject=" ".join(names), ok=False, detail=detail)
        audit.write(work.connection, line, work.now)
        # It goes without the incident, whose state may be the very thing that is broken.
        if listed := [fault for fault in each if fault.subject != _OWN_KEY]:
            message = say(
                _OWN_KEY,
                number=number,
                faults=listed[:_MOST_LISTED],
                more=len(listed[_MOST_LISTED:]),
                book=phone_book(work),
            )
            work.post().tell(Posts(work.plan).headquarters, message.with_data(phone=names))
