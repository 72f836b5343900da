"""Carries parcels to the platforms, many channels at once."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from bot.clock import Clock
from bot.delivery.platform import File, Parcel, Platform, SendError, TryLater
from bot.delivery.shared_pacing import SharedPacer
from bot.forms.files import Attachment
from bot.messages.message import Kind, Priority
from bot.progress import Progress
from bot.store.buttons import Keyboard
from bot.store.channels import Channel
from bot.store.database import UNAVAILABLE
from bot.store.outbox import Letter

log = logging.getLogger(__name__)

SEND_TIMEOUT_SECONDS = 10
_PACING_POLL_SECONDS = 0.05
_UNRECORDED_WAIT_SECONDS = 60

Result = SendError | str | None
"""Why it was not sent, or else what `Platform.send` gave."""
Outcome = tuple[Parcel, Result]


@dataclass(frozen=True)
class Round:
    parcels: list[Parcel]
    again_in: float | None = None
    """In seconds, if something else is due and waits only for its pace or its turn."""


Exchange = Callable[[list[Outcome], list[Parcel], Mapping[str, Platform], SharedPacer], Awaitable[Round]]
"""Records the outcomes, renews the claims on what is in flight, and claims the next parcels."""


class Courier:
    def __init__(self, exchange: Exchange, clock: Clock, platforms: list[Platform]) -> None:
        self._exchange = exchange
        self._clock = clock
        self._platforms = {platform.name: platform for platform in platforms}
        self._pacer = SharedPacer()
        self._outcomes: list[Outcome] = []
        self._in_flight: dict[int, Parcel] = {}
        self._sending: set[asyncio.Task[None]] = set()
        self._woken = asyncio.Event()
        self._stopping = False
        self.progress = Progress()
        self.on_outcome: Callable[[Outcome], None] = lambda _: None

    def wake(self) -> None:
        self._woken.set()

    def stop(self) -> None:
        """Have `run` finish the sends under way, record them and return."""
        self._stopping = True
        self.wake()

    async def run(self) -> None:
        while not self._stopping:
            self._woken.clear()
            try:
                pause = (await self._round(self._platforms)).again_in
                self.progress.made()
            except UNAVAILABLE:
                self.progress.waited()
                pause = None  # the next tick says so, and wakes this again
            except Exception:
                log.exception("the outbox cannot be read; trying again at the next tick")
                self.progress.failed()
                pause = None
            with suppress(TimeoutError):
                await asyncio.wait_for(self._woken.wait(), pause)
        while self._sending or self._outcomes:
            if self._sending:
                await asyncio.wait(self._sending, timeout=1)
            try:
                await self._round({})
            except UNAVAILABLE:
                log.warning("stopping without the database; the last sends may be made again")
                return

    async def drain(self) -> None:
        """Deliver all that can go without the clock moving."""
        while (await self._round(self._platforms)).parcels:
            await asyncio.gather(*self._sending)

    def send_unrecorded(self, channel: Channel, text: str, keyboard: Keyboard = ()) -> None:
        """For a reply that must not be stored: an invitation code, or a word to a stranger."""
        self._start(self._carry_unrecorded(channel, text, keyboard))

    async def _round(self, platforms: Mapping[str, Platform]) -> Round:
        outcomes = list(self._outcomes)
        claimed = await self._exchange(outcomes, list(self._in_flight.values()), platforms, self._pacer)
        del self._outcomes[: len(outcomes)]  # only now are they safely recorded
        for parcel in claimed.parcels:
            self._in_flight[parcel.letter.id] = parcel
            self._start(self._carry(parcel))
        return claimed

    def _start(self, sending: Awaitable[None]) -> None:
        task = asyncio.ensure_future(sending)
        self._sending.add(task)
        task.add_done_callback(self._sending.discard)

    async def _carry(self, parcel: Parcel) -> None:
        result = await self._attempt(parcel)
        del self._in_flight[parcel.letter.id]
        self._outcomes.append((parcel, result))
        self.on_outcome((parcel, result))
        self.wake()

    async def _carry_unrecorded(self, channel: Channel, text: str, keyboard: Keyboard) -> None:
        rates = self._platforms[channel.address.platform].rates(channel.address, editing=False)
        for _ in range(int(_UNRECORDED_WAIT_SECONDS / _PACING_POLL_SECONDS)):
            if self._pacer.take(rates, now := self._clock()):
                letter = Letter(channel, Kind.REPLY, Priority.REPLY, now, now, keyboard=keyboard)
                await self._attempt(Parcel(letter, text, now))
                return
            if self._stopping:
                return
            await asyncio.sleep(_PACING_POLL_SECONDS)

    async def _attempt(self, parcel: Parcel) -> Result:
        channel = parcel.letter.channel
        platform = self._platforms[channel.address.platform]
        result: Result
        try:
            result = await asyncio.wait_for(_send(platform, parcel), SEND_TIMEOUT_SECONDS)
        except SendError as refusal:
            result = refusal
        except TimeoutError:
            result = TryLater("timeout")
        except Exception as fault:
            log.exception("sending on %s went wrong", platform.name)
            result = TryLater(type(fault).__name__)
        rates = platform.rates(channel.address, editing=parcel.replaces is not None)
        self._pacer.finish(rates, parcel.taken_at, self._clock())
        if isinstance(result, SendError):
            log.warning(
                "No.%d to %s on %s: %s",
                parcel.letter.id,
                channel.organisation,
                platform.name,
                result,
                extra={"letter": parcel.letter.id, "platform": platform.name},
            )
        return result


async def _send(platform: Platform, parcel: Parcel) -> str | None:
    if stored := parcel.letter.attachment:
        parcel = replace(parcel, file=await asyncio.to_thread(_made, stored))  # nothing else waits for it
    return await platform.send(parcel)


def _made(stored: dict[str, Any]) -> File:
    attachment = Attachment.from_json(stored)
    return File(attachment.name, attachment.content())
