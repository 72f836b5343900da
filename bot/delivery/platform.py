"""All that the outbox asks of a chat platform."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Protocol

from bot.delivery.pacing import Rate
from bot.store.buttons import Keyboard
from bot.store.channels import Address
from bot.store.outbox import Letter

RATE_LIMITED = "rate_limited"
"""The cause for a TryLater that holds the whole channel, orders included."""


@dataclass(frozen=True)
class File:
    name: str
    content: bytes


@dataclass(frozen=True)
class Parcel:
    """One part of a letter, ready to send. The platform still has to escape `text`."""

    letter: Letter
    text: str
    taken_at: datetime
    is_last: bool = True
    replaces: str | None = None
    """The handle of a message to edit, in place of sending a new one."""
    file: File | None = None
    """With one, `text` is its caption."""

    @property
    def keyboard(self) -> Keyboard:
        return self.letter.keyboard if self.is_last else ()


class SendError(Exception):
    """Its text says why, and holds no secret."""


class TryLater(SendError):
    """The platform may or may not have the message."""

    def __init__(self, cause: str, seconds: float | None = None) -> None:
        super().__init__(cause)
        self.seconds = seconds


class Undeliverable(SendError):
    """It needs a person, not a retry."""


class Uneditable(SendError):
    """The message to edit is gone or too old, so the letter is sent anew."""


class Moved(SendError):
    def __init__(self, chat: str) -> None:
        super().__init__("the chat has a new id")
        self.chat = chat


class Stamping:
    """A platform that holds input for a while, and says by its own clock when it took each message."""

    on_stamp: Callable[[datetime, datetime], None] | None = None
    """It is given the platform's stamp, and when the parcel was taken."""

    def stamped(self, stamp: datetime, parcel: Parcel) -> None:
        if self.on_stamp:
            self.on_stamp(stamp, parcel.taken_at)


class Sparing:
    """A platform with a small allowance, which routine messages must not use up."""

    status_gap = timedelta()
    """The least time between two routine status messages, where each has to be a new message."""

    def reserve(self, address: Address) -> dict[Rate, int]:
        """Return the places under each rate that are kept for calls, previews and orders."""
        raise NotImplementedError


class Platform(Protocol):
    name: str
    command_prefix: str

    def max_length(self, with_buttons: bool) -> int: ...

    def rates(self, address: Address, editing: bool) -> list[Rate]:
        """The limits that a message to `address` counts against."""

    async def send(self, parcel: Parcel) -> str | None:
        """Send once, without retrying, or raise a SendError. Gives a handle if the message can be edited."""
