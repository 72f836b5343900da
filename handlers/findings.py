"""What `kinentai doctor` finds. Each is worded under `doctor`, a fault together with its remedy."""

import asyncio
import ssl
from collections.abc import AsyncIterator, Awaitable, Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from bot.messages.message import Message

T = TypeVar("T")

_PATIENCE_SECONDS = 60


class Level(StrEnum):
    OK = "OK"
    WARN = "WARN"
    FAIL = "FAIL"


@dataclass(frozen=True)
class Finding:
    level: Level
    message: Message


def ok(name: str, /, **params: object) -> Finding:
    return Finding(Level.OK, Message(f"doctor.{name}", params))


def warn(name: str, /, **params: object) -> Finding:
    return Finding(Level.WARN, Message(f"doctor.{name}", params))


def fail(name: str, /, **params: object) -> Finding:
    return Finding(Level.FAIL, Message(f"doctor.{name}", params))


def membership(platform: str, checked: int, lost: list[tuple[str, str]]) -> list[Finding]:
    """`lost` has the organisation and the id of each channel that the bot cannot post in."""
    if lost:
        return [fail("not_in_channel", platform=platform, name=name, chat=chat) for name, chat in lost]
    return [ok("channels", platform=platform, count=checked)] if checked else []


def unreachable(platform: str, url: str, error: BaseException) -> Finding:
    """Only the error's kind and status are shown, as its text may hold a token."""
    cause: BaseException | None = error
    while cause:
        if isinstance(cause, ssl.SSLCertVerificationError):
            return fail("untrusted", platform=platform, url=url)
        cause = cause.__cause__ or cause.__context__
    shown = f"{type(error).__name__} {getattr(error, 'status', '')}".strip()
    return fail("unreachable", platform=platform, url=url, cause=shown)


class _Busy(Exception):
    """The platform asks for a longer wait than the doctor has left."""


class Inquiry:
    """Asks one platform its questions. A rate limit is waited out, since a running bot shares it."""

    def __init__(self, platform: str, wait_asked_by: Callable[[Exception], float | None]) -> None:
        self._platform, self._wait_asked_by = platform, wait_asked_by
        self._seconds_left: float = _PATIENCE_SECONDS

    async def ask(self, question: Callable[[], Awaitable[T]]) -> T:
        while True:
            try:
                return await question()
            except Exception as error:
                if (wait := self._wait_asked_by(error)) is None:
                    raise
            self._seconds_left -= max(wait, 1)
            if self._seconds_left < 0:
                raise _Busy
            await asyncio.sleep(wait)

    async def gather(self, findings: AsyncIterator[Finding]) -> list[Finding]:
        """Keeps what was found before the platform became too busy."""
        found = []
        try:
            async for finding in findings:
                found.append(finding)
        except _Busy:
            found.append(warn("busy", platform=self._platform))
        return found
