"""The checks that requests and pledges share: a limit on lines, and no retyped additions."""

from bot.errors import Refusal
from bot.operations.core.work import RETYPE_WINDOW, Work
from bot.rules.aid.record import Needed, Supplied, aid_matter
from bot.rules.incident import Incident

MOST_LINES = 500


def require_room(lines: int, replaced: object) -> None:
    """Refuse a new line once there are too many. A line that replaces another is always allowed."""
    if lines >= MOST_LINES and not replaced:
        raise Refusal("too_many_lines", limit=MOST_LINES)


def refuse_retyped(
    work: Work, incident: Incident, old: Needed | Supplied, figure: str, quantity: int
) -> None:
    """Refuse an addition that repeats the one just made.

    A lost reply makes people type again, and the repeat would count twice.
    """
    matter = aid_matter(old)
    added = getattr(old, figure) - getattr(incident.aid.replaced.get(matter), figure, 0)
    settled = incident.settled_at.get(matter)  # a request that moved with its depot has yet to be restated
    recent = settled and work.actor.sent_at - settled < RETYPE_WINDOW
    if work.actor.may_retype and recent and added == quantity:
        raise Refusal("repeated_amount", quantity=quantity, unit=old.want.unit)
