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
    """The latest is first."""
    older: int | None
    """The number that the next page goes back from, if there is one."""


def read_feed(work: Work, page: Channel, before: int | None = None, unless: str = "") -> Feed | None:
    """Return the feed, or None if its version is still `unless`."""
    numbers = inbox.numbers(work.connection, page, CARDS_A_PAGE + 1, before)
    running = [tier.number for incident in work.open_incidents() for tier in incident.tiers]
    standing = [] if before else inbox.standing(work.connection, page, running)
    shown = sorted([*numbers[:CARDS_A_PAGE], *standing], reverse=True)
    if (version := sha256(repr(shown).encode()).hexdigest()[:16]) == unless:
        return None
    cards = [Card.of_letter(work, number) for number in shown]
    return Feed(
        version,
        [card for card in cards if card.kind == Kind.SUMMARY],
        [card for card in cards if card.kind != Kind.SUMMARY],
        numbers[CARDS_A_PAGE - 1] if len(numbers) > CARDS_A_PAGE else None,
    )
