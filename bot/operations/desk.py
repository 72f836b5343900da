"""The running bot: its plan, database and clock, and the one transaction that all work happens in."""

import asyncio
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from threading import Lock
from typing import TypeVar

from sqlalchemy import Connection

from bot.clock import Clock
from bot.delivery.post import NOWHERE, Post
from bot.errors import Refusal, SetupError
from bot.messages.message import Language
from bot.plan.model import Plan
from bot.rules.events import Event
from bot.rules.incident import Disaster, Incident
from bot.store import incidents
from bot.store.buttons import Tap
from bot.store.channels import Channel
from bot.store.database import Database
from bot.store.members import Member

T = TypeVar("T")

# Platforms give whole seconds, from a clock that is not ours.
_CLOCK_SLACK = timedelta(seconds=3)


@dataclass(frozen=True)
class Policy:
    language: Language = "ja"
    summary_delay: timedelta = timedelta(seconds=10)
    undelivered_after: timedelta = timedelta(seconds=60)
    invitation_life: timedelta = timedelta(hours=72)


@dataclass(frozen=True)
class Actor:
    """The person whose command is being carried out."""

    member: Member
    channel: Channel
    """Where they typed, whether or not it is bound."""
    sent_at: datetime
    may_retype: bool = False
    tap: Tap | None = None
    origin: str = ""
    """Names the chat message, if it can be edited."""
    edits: bool = False
    """That message was sent before, and has now been edited."""

    @property
    def organisation(self) -> str:
        return self.member.organisation

    def typed_before(self, moment: datetime) -> bool:
        """Whether a delayed command was written without knowing what happened at `moment`."""
        return self.sent_at + _CLOCK_SLACK < moment

    def tapped_before(self, entry: int) -> bool:
        """Whether the button that was tapped is older than this entry of the record."""
        return self.tap is not None and self.tap.seen < entry


@dataclass
class Work:
    connection: Connection
    now: datetime
    plan: Plan
    policy: Policy
    _known: dict[int, Incident]
    _current: set[int] = field(default_factory=set)
    _changed: set[int] = field(default_factory=set)
    _actor: Actor | None = None

    @property
    def actor(self) -> Actor:
        assert self._actor is not None, "only a member's command has an actor"
        return self._actor

    @property
    def unattended(self) -> bool:
        """The bot is acting by itself."""
        return self._actor is None

    def act_as(self, actor: Actor) -> None:
        self._actor = actor

    def incident(self, number: int) -> Incident | None:
        """From memory, plus whatever any process has recorded since."""
        if number not in self._current:
            incident = self._known.get(number) or incidents.load(self.connection, number)
            if incident is None:
                return None
            incidents.catch_up(self.connection, incident)
            self._known[number] = incident
            self._current.add(number)
        return self._known[number]

    def open_incidents(self) -> list[Incident]:
        return [
            found for number in incidents.open_numbers(self.connection) if (found := self.incident(number))
        ]

    def create(self, disaster: Disaster) -> Incident:
        number = incidents.create(self.connection, self.plan, disaster, self.now)
        self._changed.add(number)
        incident = self.incident(number)
        assert incident is not None
        return incident

    def record(self, incident: Incident, event: Event) -> None:
        by, sent_at = (self._actor.organisation, self._actor.sent_at) if self._actor else ("", self.now)
        if incident.is_overtaken(event, sent_at):
            raise Refusal("overtaken", sent_at=sent_at)
        self._changed.add(incident.number)
        incidents.append(self.connection, incident, event, by, sent_at, self.now)

    def post(self, incident: Incident | None = None) -> Post:
        plan = incident.plan if incident else self.plan
        sender = self._actor.channel if self._actor else Channel(NOWHERE, plan.name, self.policy.language)
        return Post(self.connection, self.now, plan, incident, sender)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """All or nothing, inside the transaction."""
        try:
            with self.connection.begin_nested():
                yield
        except BaseException:
            self.forget_changes()
            raise

    def forget_changes(self) -> None:
        """Memory must never hold an event that the database has rolled back."""
        for number in self._changed:
            self._known.pop(number, None)
        self._current -= self._changed


class Desk:
    def __init__(self, database: Database, plan: Plan, clock: Clock, policy: Policy) -> None:
        self.database = database
        self.plan = plan
        self.clock = clock
        self.policy = policy
        self._known: dict[int, Incident] = {}
        self._lock = Lock()
        # One thread keeps commands in their order of arrival, and the database off the event loop.
        self._thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="desk")
        with self.work() as work:
            if (owner := incidents.plan_name(work.connection)) not in (None, plan.name):
                raise SetupError(
                    f"this database belongs to {owner}, not {plan.name}; use another for this plan"
                )
            incidents.keep_plan(work.connection, plan)

    @contextmanager
    def work(self) -> Iterator[Work]:
        """Committed when the block ends, and only then may anything be acknowledged."""
        with self._lock:
            work = None
            try:
                with self.database.transaction() as connection:
                    yield (work := Work(connection, self.clock(), self.plan, self.policy, self._known))
            except BaseException:
                if work:
                    work.forget_changes()
                raise

    async def do(self, job: Callable[[Work], T]) -> T:
        """Run `job` in a transaction of its own, from async code."""

        def in_transaction() -> T:
            with self.work() as work:
                return job(work)

        return await asyncio.get_running_loop().run_in_executor(self._thread, in_transaction)

    def close(self) -> None:
        self._thread.shutdown()
        self.database.close()
