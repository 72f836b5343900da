"""One piece of work inside a transaction: who acts, when, and all that an operation may touch."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from enum import Enum, auto

from sqlalchemy import Connection

from bot.delivery import room_mail
from bot.delivery.post import NOWHERE, Post
from bot.errors import Refusal
from bot.messages.message import Language
from bot.operations.core.memory import Memory
from bot.plan.model import Plan
from bot.plan.prompts import Prompt
from bot.rules.events import Closed, Event, Mounted
from bot.rules.incident import Disaster, Incident
from bot.store import faults, incidents
from bot.store.buttons import Tap
from bot.store.channels import Address, Channel
from bot.store.database import UNAVAILABLE, savepoint
from bot.store.faults import Fault
from bot.store.members import Member

log = logging.getLogger(__name__)

# Platforms give whole seconds, from a clock that is not ours.
_CLOCK_SLACK = timedelta(seconds=3)
RETYPE_WINDOW = timedelta(minutes=10)
"""The same addition, typed again within this time, is taken to be a retry after a lost reply."""


@dataclass(frozen=True)
class Policy:
    language: Language = "ja"
    summary_delay: timedelta = timedelta(seconds=10)
    undelivered_after: timedelta = timedelta(seconds=60)
    invitation_life: timedelta = timedelta(hours=72)
    board_life: timedelta = timedelta(hours=12)
    public_url: str = ""
    """The address at which a browser reaches the bot. It is empty while no board is served."""
    deliveries_life: timedelta = timedelta(days=30)
    """How long delivered letters and their buttons are kept once nothing running needs them."""
    sends_mail: bool = False
    serves_app: bool = False
    """Whether people can sign in with a browser."""
    link_life: timedelta = timedelta(hours=72)
    session_life: timedelta = timedelta(days=90)
    """How long a browser stays signed in without being used."""
    drills_only: bool = False


class Guest(Enum):
    HELD = auto()
    """An answer is kept aside until a member or the lead accepts it."""
    TRUSTED = auto()
    BY_LINK = auto()
    """The holder of the link in a mail, who speaks for the mailbox's department alone."""


@dataclass(frozen=True)
class Actor:
    """The person whose command is being carried out."""

    member: Member
    channel: Channel
    """The channel where the person typed, whether or not it is bound."""
    sent_at: datetime
    may_retype: bool = False
    tap: Tap | None = None
    origin: str = ""
    """The key of the chat message, if that message can be edited."""
    edits: bool = False
    """Whether the command is an edit of a message that was sent before."""
    at_home: bool = False
    """Whether `channel` is bound to the person's own organisation."""
    in_order: bool = False
    """Whether the platform delivers the person's messages in the order in which they were typed."""
    fresh: bool = False
    """Whether the command was typed a moment ago. A record that seems later is from a clock that is ahead."""
    guest: Guest | None = None
    """Set for a person who is not enrolled, and speaks in a department's channel. `member` then has id 0."""

    @property
    def organisation(self) -> str:
        return self.member.organisation

    @property
    def private_channel(self) -> Channel | None:
        """The person's one-to-one chat with the bot, if its address is known."""
        address = Address(self.member.platform, self.member.chat)
        return Channel(address, self.organisation, self.channel.language) if address.chat else None

    def typed_before(self, moment: datetime) -> bool:
        """Return whether a delayed command was written without knowing what happened at `moment`."""
        return not self.fresh and self.sent_at + _CLOCK_SLACK < moment

    def tapped_before(self, entry: int) -> bool:
        """Return whether the tapped button is older than this entry of the incident's record."""
        return self.tap is not None and self.tap.seen < entry


@dataclass
class Work:
    connection: Connection
    now: datetime
    plan: Plan
    policy: Policy
    _memory: Memory
    _changed: set[int] = field(default_factory=set)
    _actor: Actor | None = None
    prompts: dict[str, list[Prompt]] = field(default_factory=dict)
    """The prompts that other organisations are owed, until a notice has taken them."""
    own_prompts: list[Prompt] = field(default_factory=list)
    """The prompts for the actor, which go with the reply."""
    recorded: list[Event] = field(default_factory=list)
    _for_rooms: list[room_mail.Held] = field(default_factory=list)

    @property
    def actor(self) -> Actor:
        assert self._actor is not None, "only a member's command has an actor"
        return self._actor

    @property
    def unattended(self) -> bool:
        """Whether the bot is acting by itself, with no person's command."""
        return self._actor is None

    def act_as(self, actor: Actor) -> None:
        self._actor = replace(actor, fresh=self.now - actor.sent_at <= _CLOCK_SLACK)

    def others(self, names: Iterable[str]) -> list[str]:
        """Return the names without repeats and without the sender, who gets the reply instead."""
        return [name for name in dict.fromkeys(names) if self.unattended or name != self.actor.organisation]

    def incident(self, number: int) -> Incident | None:
        return self._memory.incident(number)

    def open_incidents(self) -> list[Incident]:
        return self._memory.open_incidents()

    def in_memory(self) -> list[Incident]:
        return list(self._memory.known.values())

    def forget_closed(self, keep: int) -> None:
        self._memory.forget_closed(keep)

    def create(self, disaster: Disaster) -> Incident:
        """Create an incident with a tier for each mounted plan, and return the top tier."""
        top = self._create(self.plan.own_tier, disaster)
        for plan in self.plan.mounted:
            part = self._create(plan, disaster)
            for tier in (top, part):
                self.record(tier, Mounted(plan.name, top.number, part.number))
        self._memory.link(top)
        return top

    def _create(self, plan: Plan, disaster: Disaster) -> Incident:
        number = incidents.create(self.connection, plan, disaster, self.now)
        self._changed.add(number)
        self._memory.opened_or_closed()
        incident = self.incident(number)
        assert incident is not None
        return incident

    def record(self, incident: Incident, event: Event) -> None:
        """Append an event to the incident, or refuse if something sent later has overtaken it."""
        by, sent_at = (self._actor.organisation, self._actor.sent_at) if self._actor else ("", self.now)
        # Two processes may time one backlog a moment apart, which must not turn its order round.
        slack = _CLOCK_SLACK if self._actor and self._actor.in_order else timedelta()
        until = self.now if self._actor and self._actor.fresh else None
        if incident.is_overtaken(event, sent_at + slack, until):
            raise Refusal("overtaken", sent_at=sent_at)
        self._changed.add(incident.number)
        incidents.append(self.connection, incident, event, by, sent_at, self.now)
        self.recorded.append(event)
        if isinstance(event, Closed):
            self._memory.opened_or_closed()

    def post(self, incident: Incident | None = None) -> Post:
        """Return a `Post` that writes to the outbox on behalf of the actor, or of the bot itself."""
        plan = incident.plan if incident else self.plan
        sender = self._actor.channel if self._actor else Channel(NOWHERE, plan.name, self.policy.language)
        return Post(
            self.connection, self.now, plan, incident, sender, self.prompts, self.plan, self._for_rooms
        )

    def finish(self) -> None:
        """Write what was said to shared rooms. The desk calls it when a job ends."""
        if self._for_rooms:
            room_mail.write(self.connection, self.plan, self.incident, self._for_rooms)
            self._for_rooms.clear()

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """Run the block in a savepoint, so that an exception undoes it both in the database and in memory."""
        recorded, held = len(self.recorded), len(self._for_rooms)
        try:
            with savepoint(self.connection):
                yield
        except BaseException:
            del self.recorded[recorded:], self._for_rooms[held:]
            self.forget_changes()
            self.prompts.clear()
            self.own_prompts.clear()
            raise

    @contextmanager
    def setting_aside(self, fault: Fault) -> Iterator[None]:
        """Run the block. If it fails, undo it, note `fault` for the prefecture and carry on."""
        try:
            with self.attempt():
                yield
        except UNAVAILABLE:
            raise
        except Exception:
            if faults.note(self.connection, fault, self.now):
                log.exception("set aside: %s %s", fault.what, fault.subject)

    def forget_changes(self) -> None:
        self._memory.forget(self._changed)
