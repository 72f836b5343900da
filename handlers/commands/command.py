"""The types that every chat command is built from: `Incoming`, `Request`, `Intent` and `Command`."""

from collections.abc import Awaitable, Callable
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
    """The duplicate key, which is the same for a redelivery and for nothing else."""
    sent_at: datetime | None = None
    private: bool = False
    """Whether the message was sent in a one-to-one chat with the bot."""
    inline: bool = False
    """Whether the adapter shows the reply itself, and can keep it from others."""
    aside: bool = False
    """Whether the adapter shows the reply only to the sender, so that one meant for all must be posted."""
    overheard: bool = False
    """Whether the message was said in a group without a slash, and so may be ordinary talk."""
    tap: str | None = None
    """The token of a tapped button. With a token, `text` holds only what was entered in the button's form."""
    entry: Entry = Entry.LIST
    editable: bool = False
    """Whether an edit of this message will arrive with the same `key`."""
    edited_at: datetime | None = None
    scripted: bool = False
    """Whether the input is from the console, which never retypes for a lost reply and has no rate limit."""
    in_order: bool = False
    """Whether the platform delivers a chat's messages in the order in which they were typed."""
    find_name: Callable[[], Awaitable[str]] | None = None
    """Asks the platform for the sender's display name, where `account` lacks it. It never raises."""
    incident: int | None = None
    """The incident that typed text is about, where the page that it was typed on belongs to one."""

    @property
    def has_forms(self) -> bool:
        return self.entry in (Entry.FORM, Entry.FORM_BY_BUTTON)


@dataclass
class Request:
    """One use of a command: its text, the transaction it runs in and the incident it is about."""

    work: Work
    incoming: Incoming
    text: str
    """The normalised text, without the command's name or an incident number."""
    about: Incident | None = None
    subject: str | None = None
    worded: dict[str, str] = field(default_factory=dict)
    """The rendered reply by language, set once the command has been carried out."""
    chosen: int | None = None
    """The incident that the sender picked for this message, on being asked which."""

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
    """A command that has been understood, and has yet to pass the permission gate."""

    run: Callable[[], Message]
    subject: str | None = None
    right: Right | None = None
    """The right to check, where this use of the command needs more than the command's usual right."""


Timely = Callable[[Work, Incident | None], bool]


def always(_work: Work, _incident: Incident | None) -> bool:
    return True


def in_incident(_work: Work, incident: Incident | None) -> bool:
    return incident is not None


def while_active(_work: Work, incident: Incident | None) -> bool:
    return incident is not None and incident.phase is Phase.ACTIVE


def once_ordered(_work: Work, incident: Incident | None) -> bool:
    return incident is not None and any(wave.ordered for wave in incident.waves)


@dataclass(frozen=True)
class Command:
    name: str
    aliases: tuple[str, ...]
    right: Right
    read: Callable[[Request], Intent]
    """The function that turns a request into an intent. It must change nothing."""
    locate: Callable[[Work, int | None], Incident | None] | None = choose
    perishable: bool = False
    """Whether the command moves other people, and so is refused if it arrives late."""
    spoken: bool = False
    """Whether the command is safe to take from a group without a slash."""
    amendable: bool = False
    """Whether editing the command's message corrects the command."""
    descends: bool = False
    """Whether a name at the start of the text takes the agency down into a mounted prefecture's tier."""
    serves: tuple[Scheme, ...] = FIRE_SCHEMES
    timely: Timely = always
    """The test of whether /help lists the command now."""
    prose: bool = False
    """Whether the command reads free writing, so that its text keeps its lines and any greeting."""
    forecasts: bool = False
    """Whether the command's text may speak of what has yet to happen, as in 「遅れ 見込み」."""
    everyday: bool = False
    """Whether the name is also said in passing, as in 「了解 消火1」, where the count is what matters."""
    common_word: bool = False
    """Whether the name is ordinary talk too, like 連絡. It must then stand alone, at the message's start."""
    gives_way: Callable[[Work, str], bool] | None = None
    """The test, given the whole message, of whether an awaited answer in words comes before the command."""
    opens_drills: bool = False
    """Whether the command reads the mark of a drill itself, in order to open one."""
    own_answer: bool = False
    """Whether it is a department's answer for itself, which an unenrolled person in its channel may give."""
    harmless_alone: bool = False
    """Whether the command does nothing real outside an incident, and so may be marked as a drill there."""
    by_link: bool = False
    """Whether the holder of a mail's link may use it too, beside the department's own answers."""
