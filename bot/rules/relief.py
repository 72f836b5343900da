"""A numbered wave (第N次派遣隊). Each has counts and orders of its own, and the first needs no call."""

from dataclasses import dataclass, field
from datetime import datetime

from bot.rules.count_sheets import CountSheets
from bot.rules.deployment.record import CrewStated
from bot.rules.order_book import OrderBook


@dataclass(frozen=True)
class Relief:
    number: int = 1
    leaves_at: datetime | None = None
    counts_due: datetime | None = None
    called_at: datetime | None = None
    called_in: int = 0
    """The number of the entry that called it."""


@dataclass(frozen=True)
class Earlier:
    """A wave that a later one has followed. Its units stay out, under its orders, until they are home."""

    relief: Relief
    counts: CountSheets
    order_book: OrderBook
    crews: dict[str, CrewStated] = field(default_factory=dict)
