"""What every chat command is made of."""

from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime

from bot.messages.message import Message
from bot.operations.core.incident_choice import choose
from bot.operations.core.work import Work
from bot.operations.counts.count_form import Entry
from bot.plan.model import Plan
from bot.plan.schemes import FIRE_SCHEMES, Scheme
from bot.rules.incident import Incident, Phase
from bot.rules.permissions import Right
from bot.store.channels import Address
from bot.store.members import Account


@dataclass(frozen=True)
class Incoming:
    """Something a person typed or tapped, as an adapter hands it over."""

    account: Account
    address: Address
    text: str
    key: str | None = None
    """The same for a redelivery, and for nothing else."""
    sent_at: datetime | None = None
    private: bool = False
    """In a one-to-one chat with the bot."""
    inline: bool = False
    """The adapter shows the reply itself, and can keep it from others."""
    aside: bool = False
    """The adapter shows it only to the sender, so one that the channel should see is posted."""
    overheard: bool = False
    """Said in a group without a slash, so it may be ordinary talk."""
    tap: str | None = None
    """A button's token. Then `text` holds only what was entered in its form."""
    entry: Entry = Entry.LIST
    editable: bool = False
    """An edit of it will come with the same `key`."""
    edited_at: datetime | None = None
    scripted: bool = False
    """From the console: never retyped for a lost reply, and not limited in rate."""


@dataclass
class Request:
    work: Work
    incoming: Incoming
    text: str
    """Normalised, without the command's name or an incident number."""
    about: Incident | None = None
    subject: str | None = None
    worded: dict[str, str] = field(default_factory=dict)
    """The reply by language, once the command has been carried out."""

    @property
    def incident(self) -> Incident:
        assert self.about is not None, "this command has no `locate`"
        return self.about

    @property
    def plan(self) -> Plan:
        return self.about.plan if self.about else self.work.plan

    @property
    def organisation(self) -> str:
        return self.work.actor.organisation


@dataclass(frozen=True)
class Intent:
    """A command that has been understood, and has yet to pass the gate."""

    run: Callable[[], Message]
    subject: str | None = None
    right: Right | None = None
    """Where this use of the command needs more than the command as such."""


Timely = Callable[[Work, Incident | None], bool]


def always(_work: Work, _incident: Incident | None) -> bool:
    return True


def in_incident(_work: Work, incident: Incident | None) -> bool:
    return incident is not None


def while_active(_work: Work, incident: Incident | None) -> bool:
    return incident is not None and incident.phase is Phase.ACTIVE


def once_ordered(_work: Work, incident: Incident | None) -> bool:
    return incident is not None and incident.ordered


@dataclass(frozen=True)
class Command:
    name: str
    aliases: tuple[str, ...]
    right: Right
    read: Callable[[Request], Intent]
    """Must change nothing."""
    locate: Callable[[Work, int | None], Incident | None] | None = choose
    perishable: bool = False
    """It moves others, so it is not carried out if it arrives late."""
    spoken: bool = False
    """Safe to take from a group without a slash."""
    amendable: bool = False
    """Editing its message corrects it."""
    descends: bool = False
    """A name at the start of its text takes the agency down into a mounted prefecture's tier."""
    serves: tuple[Scheme, ...] = FIRE_SCHEMES
    timely: Timely = always
    """Whether /help lists it now."""
    prose: bool = False
    """It reads a whole message as people write one, so its text keeps its lines and any greeting."""
    forecasts: bool = False
    """Its text may speak of what has yet to happen, as in 「遅れ 見込み」."""
    everyday: bool = False
    """Its name is also said in passing, as in 「了解 消火1」, where the count is what matters."""
