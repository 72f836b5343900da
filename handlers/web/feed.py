"""The messages that an organisation's page shows."""

from dataclasses import dataclass
from hashlib import sha256

from bot.messages.message import Kind
from bot.operations.core.work import Work
from bot.store import inbox
from bot.store.channels import Channel
from handlers.web.cards import Card

CARDS_A_PAGE = 30


@dataclass(frozen=True)
class Feed:
    version: str
    totals: list[Card]
    """The status of each open incident. They stand apart, so that a report moves no button."""
    cards: list[Card]
    """An order that has yet to be acknowledged is first, and then the latest."""
    older: int | None
    """The number that the next page goes back from, if there is one."""


def read_feed(work: Work, page: Channel, before: int | None = None, unless: str = "") -> Feed | None:
    """Return the feed, or None if its version is still `unless`."""
    numbers = inbox.numbers(work.connection, page, CARDS_A_PAGE + 1, before)
    tiers = [tier for incident in work.open_incidents() for tier in incident.tiers]
    running = [tier.number for tier in tiers]
    owed = [tier.number for tier in tiers if page.organisation in tier.order_book.unacknowledged]
    standing = [] if before else inbox.standing(work.connection, page, running)
    shown = sorted([*numbers[:CARDS_A_PAGE], *standing], reverse=True)
    if (version := sha256(repr((shown, owed)).encode()).hexdigest()[:16]) == unless:
        return None
    cards = [Card.of_letter(work, number) for number in shown]
    pinned = [next((card for card in cards if card.binding and card.incident == n), None) for n in owed]
    cards.sort(key=lambda card: card not in pinned)
    return Feed(
        version,
        [card for card in cards if card.kind == Kind.SUMMARY],
        [card for card in cards if card.kind != Kind.SUMMARY],
        numbers[CARDS_A_PAGE - 1] if len(numbers) > CARDS_A_PAGE else None,
    )
