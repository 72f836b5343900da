"""The running bot: its plan, database and clock, and the transactions that all work happens in."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Lock
from time import monotonic
from typing import Any, TypeVar, cast

from bot.clock import Clock
from bot.errors import SetupError
from bot.operations.core.memory import Memory
from bot.operations.core.work import Policy, Work
from bot.operator_words import words
from bot.plan.model import Plan
from bot.rules.incident import Incident
from bot.store import incidents
from bot.store.database import UNAVAILABLE, Database

T = TypeVar("T")
_Answer = tuple[asyncio.Future[Any], object, Exception | None]

_BATCH_SECONDS = 0.05
"""The time after which a transaction takes no further job, as earlier jobs are waiting for its commit."""


class Desk:
    """The owner of the database, which runs every job in a transaction, in order of arrival."""

    def __init__(self, database: Database, plan: Plan, clock: Clock, policy: Policy) -> None:
        self.database = database
        self.plan = plan
        self.clock = clock
        self.policy = policy
        self._known: dict[int, Incident] = {}
        self._lock = Lock()
        self._jobs: deque[tuple[Callable[[Work], Any], asyncio.Future[Any]]] = deque()
        self._called: asyncio.AbstractEventLoop | None = None
        # One thread keeps commands in their order of arrival, and the database off the event loop.
        self._thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="desk")
        with self.work() as work:
            if (owner := incidents.plan_name(work.connection)) not in (None, plan.name):
                raise SetupError(words("database.other_plan", owner=owner, name=plan.name))
            incidents.keep_plan(work.connection, plan)
            incidents.keep_roads(work.connection)

    @contextmanager
    def work(self) -> Iterator[Work]:
        """Open a transaction that is committed when the block ends. Acknowledge nothing before then."""
        with self._transaction() as begin:
            yield (work := begin())
            work.finish()

    async def do(self, job: Callable[[Work], T]) -> T:
        """Run `job` wholly or not at all, and return once it is committed."""
        loop = asyncio.get_running_loop()
        self._jobs.append((job, done := loop.create_future()))
        if self._called is not loop:
            self._called = loop
            loop.call_soon(self._call, loop)  # what else has arrived joins it
        return cast(T, await done)

    def close(self) -> None:
        self._thread.shutdown()
        self.database.close()

    @contextmanager
    def _transaction(self) -> Iterator[Callable[[], Work]]:
        works: list[Work] = []

        def begin() -> Work:
            works.append(Work(connection, self.clock(), self.plan, self.policy, memory))
            return works[-1]

        with self._lock:
            try:
                with self.database.transaction() as connection:
                    memory = Memory(connection, self.plan, self._known)
                    yield begin
            except BaseException:
                for work in works:
                    work.forget_changes()
                raise

    def _call(self, loop: asyncio.AbstractEventLoop) -> None:
        loop.run_in_executor(self._thread, self._run_waiting).add_done_callback(self._answer)

    def _answer(self, batch: asyncio.Future[list[_Answer]]) -> None:
        for done, result, error in batch.result():
            if error and not done.cancelled():
                done.set_exception(error)
            elif not done.cancelled():
                done.set_result(result)
        self._called = batch.get_loop() if self._jobs else None
        if self._called:
            self._called.call_soon(self._call, self._called)

    def _run_waiting(self) -> list[_Answer]:
        """Run the waiting jobs in one transaction, and return their answers only after its commit."""
        taken: list[asyncio.Future[Any]] = []
        answers = []
        try:
            with self._transaction() as begin:
                until = monotonic() + _BATCH_SECONDS
                while self._jobs and (not taken or monotonic() < until):
                    job, done = self._jobs.popleft()
                    taken.append(done)
                    answers.append(_run(job, begin(), done))
        except Exception as error:
            # If it could not even begin, all are told now, rather than each after a wait of its own.
            taken = taken or [self._jobs.popleft()[1] for _ in range(len(self._jobs))]
            return [(done, None, error) for done in taken]
        return answers


def _run(job: Callable[[Work], object], work: Work, done: asyncio.Future[Any]) -> _Answer:
    """Run one job in a savepoint, so that its fault undoes that job alone."""
    try:
        with work.attempt():
            result = None if done.cancelled() else job(work)
            work.finish()
            return done, result, None
    except UNAVAILABLE:
        raise
    except Exception as fault:
        return done, None, fault
