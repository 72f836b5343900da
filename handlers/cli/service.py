"""`kinentai serve`: every adapter, the courier, the ticker and the HTTP endpoints in one process."""

import asyncio
import gc
import logging
import signal
from collections.abc import AsyncIterator, Coroutine
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import Any

from aiohttp import ClientSession

from bot.clock import Clock, system_clock
from bot.delivery.courier import Courier
from bot.delivery.platform import Stamping
from bot.errors import SetupError
from bot.messages.render import prepare_wording
from bot.operations.background.outbox import courier_for
from bot.operations.background.tick import is_running
from bot.operations.core.desk import Desk
from bot.operator_words import words
from bot.plan.roads import network
from bot.rules.routes.search import graph
from bot.steady_clock import SteadyClock
from bot.store import members
from handlers.board.page import Board
from handlers.cli.adapters import Adapter, adapters
from handlers.cli.health import Health
from handlers.cli.listening import listen
from handlers.cli.logs import start_logging
from handlers.cli.metrics import MeteredPipeline, Metrics
from handlers.cli.network import session_for
from handlers.cli.platform_clocks import ASK_SECONDS, keep_measuring, time_at
from handlers.cli.settings import Settings
from handlers.cli.signs_of_life import feed_watchdog, heartbeat
from handlers.cli.wiring import open_desk
from handlers.commands.platform_time import PlatformTime
from handlers.console.terminal import CONSOLE
from handlers.jma.feed import Feed
from handlers.jma.poller import Poller, Watchfulness
from handlers.link import Link
from handlers.replica import Replica
from handlers.schedule import Ticker
from handlers.timekeeping import Timekeeper

log = logging.getLogger(__name__)

FEED_TIMEOUT_SECONDS = 20
_HEARTBEAT_TIMEOUT_SECONDS = 10
_REFUSED_CHECKS = 4  # two seconds, in which each link tries at least three times


@dataclass(frozen=True)
class Service:
    desk: Desk
    links: list[Link]
    ticker: Ticker
    port: int
    poller: Poller | None


def serve(settings: Settings) -> None:
    start_logging(settings.log_level, settings.secrets, as_json=settings.log_format == "json")
    asyncio.run(_until_stopped(settings))
    log.info("stopped")


def stop_signal() -> asyncio.Event:
    """Return an event that Ctrl-C or SIGTERM sets."""
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        with suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    return stop


async def _until_stopped(settings: Settings) -> None:
    stop = stop_signal()
    async with running(settings) as service:
        warm, refusals = False, 0
        while not stop.is_set():
            with suppress(TimeoutError):
                await asyncio.wait_for(stop.wait(), 0.5)
            chats = [link for link in service.links if link.is_chat and not link.is_ours]
            # Once a token has worked, a refusal may well pass, and everything else must go on.
            hopeless = chats and all(link.rejected and not link.accepted for link in chats)
            refusals = refusals + 1 if hopeless else 0
            if refusals >= _REFUSED_CHECKS and not await service.desk.do(is_running):
                raise SetupError("; ".join(str(link.problem) for link in chats))
            if not warm:  # only now, so that connecting comes first
                await asyncio.to_thread(prepare_wording, settings.lang)
                await asyncio.to_thread(lambda: graph(network()))
                gc.freeze()  # or a full collection walks every library in the middle of some reply
                gc.set_threshold(10_000)
                warm = True
        log.info("stopping")


@asynccontextmanager
async def running(
    settings: Settings, clock: Clock = system_clock, only: list[Adapter] | None = None
) -> AsyncIterator[Service]:
    """Stops in reverse: first the listening, then the sending, and last the database.

    `only` takes the place of the adapters that the settings ask for.
    """
    async with AsyncExitStack() as stack:
        settings.required_plan()
        chosen = only or adapters(settings, stack, clock)
        steady = SteadyClock(clock)
        desk = stack.enter_context(open_desk(settings, steady))
        keeper = _timekeeper(settings, chosen, steady, stack)
        await desk.do(lambda work: keeper.steady(work, is_running(work)))
        if CONSOLE in await desk.do(lambda work: members.platforms(work.connection)):
            raise SetupError(words("database.has_drills"))

        for prepare in (adapter.prepare for adapter in chosen if adapter.prepare):
            await prepare(desk)
        courier = courier_for(desk, [adapter.sender for adapter in chosen])
        metrics, replica = Metrics(), Replica(desk)
        courier.on_outcome = metrics.count_send
        sending = asyncio.create_task(courier.run())
        stack.push_async_callback(asyncio.wait, [sending])
        stack.callback(courier.stop)

        await replica.renew()
        stack.push_async_callback(replica.resign)
        pipeline = MeteredPipeline(desk, courier.wake, metrics)
        pipeline.times = keeper.times
        receivers = [adapter.receiver(pipeline, courier, replica) for adapter in chosen]
        if poller := _poller(settings, desk, courier, stack):
            receivers.append(poller)
        links = [receiver.link for receiver in receivers]
        routes = [route for receiver in receivers for route in receiver.routes()]
        ticker = Ticker(desk, courier, links, replica, keeper)
        loops = {"tick": ticker.progress, "courier": courier.progress}
        health = Health(desk, links, replica, loops=loops, keeper=keeper)
        routes += [*health.routes(), metrics.route(health), *Board(desk, links).routes()]
        port = await listen(desk, settings.host, settings.port, routes, stack)

        ticker.start()
        stack.push_async_callback(ticker.stop)
        for receiver in receivers:
            _keep_running(replica.listen(receiver), stack)
        _keep_running(feed_watchdog(health), stack)
        if url := settings.heartbeat_url and settings.heartbeat_url.get_secret_value():
            _keep_running(
                heartbeat(health, _session(settings, _HEARTBEAT_TIMEOUT_SECONDS, stack), url), stack
            )
        stack.callback(setattr, health, "stopping", True)
        log.info("serving %s on %s:%d", desk.plan.name, settings.host, port)
        if settings.smtp_url and not settings.public_url:
            log.warning("the links in mails lead to %s; set KINENTAI_PUBLIC_URL", desk.policy.public_url)
        yield Service(desk, links, ticker, port, poller)


def _keep_running(job: Coroutine[Any, Any, None], stack: AsyncExitStack) -> None:
    task = asyncio.create_task(job)
    stack.push_async_callback(asyncio.wait, [task])
    stack.callback(task.cancel)


def _session(settings: Settings, seconds: float, stack: AsyncExitStack) -> ClientSession:
    session = session_for(settings, seconds)
    stack.push_async_callback(session.close)
    return session


def _timekeeper(
    settings: Settings, chosen: list[Adapter], steady: SteadyClock, stack: AsyncExitStack
) -> Timekeeper:
    keeper, session = Timekeeper(steady), _session(settings, ASK_SECONDS, stack)
    for adapter in (adapter for adapter in chosen if adapter.url):
        sender, ask = adapter.sender, partial(time_at, session, adapter.url)
        time = keeper.times[sender.name] = PlatformTime(
            steady, steady.wall, ask, isinstance(sender, Stamping)
        )
        if isinstance(sender, Stamping):
            sender.on_stamp = time.stamped
    if steady.wall is system_clock:  # any other is meant to differ
        _keep_running(keep_measuring(keeper.times.values(), steady), stack)
    return keeper


def _poller(settings: Settings, desk: Desk, courier: Courier, stack: AsyncExitStack) -> Poller | None:
    if not settings.jma_feed:
        return None
    session = _session(settings, FEED_TIMEOUT_SECONDS, stack)
    short, long = settings.jma_feed_url, f"{settings.jma_feed_url.removesuffix('.xml')}_l.xml"
    how = Watchfulness(timedelta(hours=settings.jma_late_hours), settings.jma_drills)
    return Poller(desk, Feed(session, short), Feed(session, long), how, courier.wake)
