"""The running bot: its plan, database and clock, and the transactions that all work happens in."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from threading import Lock
from time import monotonic
from typing import Any, TypeVar

from bot.clock import Clock
from bot.errors import SetupError
from bot.operations.memory import Memory
from bot.operations.work import Policy, Work
from bot.plan.model import Plan
from bot.rules.incident import Incident
from bot.store import incidents
from bot.store.database import UNAVAILABLE, Database

T = TypeVar("T")

_BATCH_SECONDS = 0.05
"""A transaction takes no further job after this long, as those before it are waiting for its commit."""


class Desk:
    def __init__(self, database: Database, plan: Plan, clock: Clock, policy: Policy) -> None:
        self.database = database
        self.plan = plan
        self.clock = clock
        self.policy = policy
        self._known: dict[int, Incident] = {}
        self._lock = Lock()
        self._jobs: deque[tuple[Callable[[Work], Any], Future[Any]]] = deque()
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
        with self._transaction() as begin:
            yield begin()

    async def do(self, job: Callable[[Work], T]) -> T:
        """Run `job` wholly or not at all, and return once it is committed."""
        self._jobs.append((job, done := Future[T]()))
        self._thread.submit(self._run_waiting)
        return await asyncio.wrap_future(done)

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

    def _run_waiting(self) -> None:
        """The jobs that are waiting share one commit, and none is answered before it."""
        if not self._jobs:
            return
        taken: list[Future[Any]] = []
        answers: list[Callable[[], None]] = []
        try:
            with self._transaction() as begin:
                until = monotonic() + _BATCH_SECONDS
                for job, done in self._take(lambda: not taken or monotonic() < until):
                    taken.append(done)
                    answers.append(_run(job, begin(), done))
        except Exception as error:
            # If it could not even begin, all are told now, rather than each after a wait of its own.
            answers = [partial(done.set_exception, error) for done in taken or [d for _, d in self._take()]]
        for answer in answers:
            answer()

    def _take(
        self, more: Callable[[], bool] = lambda: True
    ) -> Iterator[tuple[Callable[[Work], Any], Future[Any]]]:
        while self._jobs and more():
            job, done = self._jobs.popleft()
            if done.set_running_or_notify_cancel():
                yield job, done


def _run(job: Callable[[Work], T], work: Work, done: Future[T]) -> Callable[[], None]:
    """One job's fault undoes that job alone."""
    try:
        with work.attempt():
            return partial(done.set_result, job(work))
    except UNAVAILABLE:
        raise
    except Exception as fault:
        return partial(done.set_exception, fault)
