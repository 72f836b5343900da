"""All that the outbox asks of a chat platform."""

from dataclasses import dataclass
from datetime import datetime
from typing import Protocol

from bot.delivery.pacing import Rate
from bot.store.channels import Address
from bot.store.outbox import Letter

RATE_LIMITED = "rate_limited"
"""The cause for a TryLater that holds the whole channel, orders included."""


@dataclass(frozen=True)
class Parcel:
    """One part of a letter, ready to send. The platform still has to escape `text`."""

    letter: Letter
    text: str
    taken_at: datetime
    is_last: bool = True


class SendError(Exception):
    """Its text says why, and holds no secret."""


class TryLater(SendError):
    """The platform may or may not have the message."""

    def __init__(self, cause: str, seconds: float | None = None) -> None:
        super().__init__(cause)
        self.seconds = seconds


class Undeliverable(SendError):
    """It needs a person, not a retry."""


class Moved(SendError):
    def __init__(self, chat: str) -> None:
        super().__init__("the chat has a new id")
        self.chat = chat


class Platform(Protocol):
    name: str
    command_prefix: str
    max_length: int

    def rates(self, address: Address) -> list[Rate]:
        """The limits that a message to `address` counts against."""

    async def send(self, parcel: Parcel) -> None:
        """Send once, without retrying. Raises a SendError."""
