"""A message before it has a language or a platform."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import Enum, IntEnum, StrEnum, auto
from typing import Any, Literal

from bot.errors import Refusal
from bot.messages.form import Form
from bot.plan.prompts import Prompt

Language = Literal["ja", "en"]

MOST_ROWS = 8
"""Of buttons for the items of a list."""


class Kind(StrEnum):
    REPLY = "reply"
    REQUEST = "request"
    REMINDER = "reminder"
    ESCALATION = "escalation"
    SUMMARY = "summary"
    ORDER = "order"
    NOTICE = "notice"


class Priority(IntEnum):
    """Lower goes first. Within one priority a channel's messages keep their sequence."""

    DIRECTIVE = 0
    REPLY = 1
    ATTENTION = 2
    SUMMARY = 3
    FILE = 4


class Audience(Enum):
    """Where a message goes for an organisation that a shared room serves."""

    ALL = auto()
    """Many are told the same, so it goes to the room."""
    OWN = auto()
    """It goes to the organisation's own channel, and to the room only if there is none."""
    PRIVATE = auto()
    """It goes to its own channel, or else to its people's one-to-one chats."""


@dataclass(frozen=True)
class Button:
    """A tap sends its command, which passes the same gate as a typed one."""

    name: str
    """Its wording, under `button`."""
    command: str
    params: dict[str, Any] = field(default_factory=dict)
    opens_form: bool = False
    incident: int | None = None
    """The incident that it is for, where its message is about none."""
    by: dict[str, str] | None = None
    """In a shared room, the command for each organisation or account that may tap it."""


@dataclass(frozen=True)
class Message:
    key: str
    """Its wording. The first part is its kind, or `refused`."""
    params: dict[str, Any] = field(default_factory=dict)
    data: dict[str, Any] = field(default_factory=dict)
    secret: bool = False
    """Never stored, and shown only to the person who asked."""
    buttons: tuple[tuple[Button, ...], ...] = ()
    """In rows."""
    slot: str = ""
    """Where the platform can edit, it takes the place of the last message with this slot."""
    form: "Form[Message] | None" = None
    replying: bool = False
    prompts: tuple[Prompt, ...] = ()
    """What the reader must now do outside the bot. They are listed at the end."""
    private: bool = False
    """Whether it is kept out of shared rooms."""
    in_room: bool = False
    """Whether it is worded for a shared room, which templates see as `w.in_room`."""

    @property
    def ok(self) -> bool:
        return not self.key.startswith("refused.")

    @property
    def kind(self) -> Kind:
        return Kind(self.key.partition(".")[0]) if self.ok and not self.replying else Kind.REPLY

    def as_reply(self) -> "Message":
        """The sender is shown the very words that the others were sent."""
        return replace(self, replying=True)

    def with_data(self, **data: object) -> "Message":
        return replace(self, data=self.data | data)

    def with_prompts(self, prompts: Iterable[Prompt]) -> "Message":
        if not (every := (*self.prompts, *prompts)):
            return self
        listed = [{"text": each.text, "article": each.article or None} for each in every]
        return replace(self, prompts=every).with_data(prompts=listed)

    def with_buttons(self, *rows: Iterable[Button]) -> "Message":
        return replace(self, buttons=(*self.buttons, *filter(None, map(tuple, rows))))


def say(key: str, /, **params: object) -> Message:
    return Message(key, params)


def refused(refusal: Refusal) -> Message:
    message = Message(f"refused.{refusal.cause}", refusal.details, {"cause": refusal.cause})
    return message.with_buttons(*([button] for button in refusal.details.get("buttons", ())))
