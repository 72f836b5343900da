"""/metrics, for Prometheus. No label holds a name or anything typed."""

from collections.abc import Callable
from time import perf_counter

from aiohttp import web
from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    Counter,
    Gauge,
    Histogram,
    ProcessCollector,
    generate_latest,
)

from bot.delivery.courier import Outcome
from bot.delivery.platform import SendError, TryLater
from bot.operations.core.desk import Desk
from handlers.cli.health import Health
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.replies import Reply


class Metrics:
    def __init__(self) -> None:
        self._registry = own = CollectorRegistry()
        ProcessCollector(registry=own)

        def gauge(name: str, says: str, *labels: str) -> Gauge:
            return Gauge(f"kinentai_{name}", says, labels, registry=own)

        self.commands = Counter(
            "kinentai_commands", "Commands and taps", ["platform", "outcome"], registry=own
        )
        self.seconds = Histogram("kinentai_command_seconds", "From arrival to commit", registry=own)
        self._sends = Counter("kinentai_sends", "Attempts to send", ["platform", "outcome"], registry=own)
        self._database = gauge("database_up", "1 if it can be written")
        self._leader = gauge("leader", "1 on the replica that polls")
        self._idle = gauge("loop_idle_seconds", "Since the tick or the courier last finished a round", "loop")
        self._set_aside = gauge("set_aside", "Faults set aside in the last day")
        self._receiving = gauge("platform_up", "1 if it can be heard", "platform")
        self._waiting = gauge("outbox_waiting", "Messages that are due and not sent", "platform")
        self._oldest = gauge("outbox_oldest_seconds", "Age of the oldest of those", "platform")

    def count_send(self, outcome: Outcome) -> None:
        parcel, result = outcome
        how = (
            "retried"
            if isinstance(result, TryLater)
            else "refused"
            if isinstance(result, SendError)
            else "sent"
        )
        self._sends.labels(parcel.letter.channel.address.platform, how).inc()

    def route(self, health: Health) -> web.RouteDef:
        async def scrape(_request: web.Request) -> web.Response:
            reading = await health.read()
            self._database.set(reading.database)
            self._leader.set(health.replica.leads)
            self._set_aside.set(reading.set_aside)
            for name, loop in health.loops.items():
                self._idle.labels(name).set(loop.idle_seconds)
            for link in health.links:
                self._receiving.labels(link.key).set(not link.problem)
                self._waiting.labels(link.key).set(reading.waiting.get(link.key, 0))
                self._oldest.labels(link.key).set(reading.oldest_seconds.get(link.key, 0))
            return web.Response(
                body=generate_latest(self._registry), headers={"Content-Type": CONTENT_TYPE_LATEST}
            )

        return web.get("/metrics", scrape)


class MeteredPipeline(Pipeline):
    def __init__(self, desk: Desk, after_commit: Callable[[], None], metrics: Metrics) -> None:
        super().__init__(desk, after_commit)
        self._metrics = metrics

    async def handle(self, incoming: Incoming) -> Reply | None:
        began, outcome = perf_counter(), "failed"
        try:
            reply = await super().handle(incoming)
            outcome = "ignored" if reply is None else "done" if reply.ok else "refused"
            return reply
        finally:
            self._metrics.commands.labels(incoming.account.platform, outcome).inc()
            self._metrics.seconds.observe(perf_counter() - began)
