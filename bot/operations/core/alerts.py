"""Finds whom to phone, and tells the headquarters of trouble in the bot itself."""

from bot.messages.message import Message
from bot.messages.status import Status
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from bot.rules.posts import Posts
from bot.store import outbox


def to_phone(work: Work, incident: Incident, section: Status) -> list[str]:
    """Return the organisations that owe a count or an acknowledgement and have an undelivered letter."""
    awaited = {*section.unacknowledged, *section.available.missing}
    unreached = awaited & outbox.undelivered(work.connection, incident.number)
    return [each for each in incident.plan.organisations if each in unreached]


def alert(work: Work, message: Message) -> None:
    """Tell the prefecture and the representative of trouble in the bot itself, on every channel they have."""
    work.post().tell(Posts(work.plan).headquarters, message)
