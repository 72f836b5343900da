"""Finds whom to phone, and tells the headquarters of trouble in the bot itself."""

from bot.messages.message import Message, say
from bot.messages.phone_book import PhoneBook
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


def phone_book(work: Work, incident: Incident | None = None) -> PhoneBook:
    """Return the numbers for a message that lists whom to phone."""
    return PhoneBook(work.plan, incident.posts if incident else Posts(work.plan), work.now)


def alert(work: Work, message: Message) -> None:
    """Tell the prefecture and the representative of trouble in the bot itself, on every channel they have."""
    work.post().tell(Posts(work.plan).headquarters, message)


def channels_lost(work: Work, names: list[str]) -> None:
    """Tell the headquarters whom to phone while the bot is not in their channels."""
    alert(work, say("escalation.channels_lost", names=names, book=phone_book(work)))
