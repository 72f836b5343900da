"""What `kinentai doctor` finds. Each is worded under `doctor`, a fault together with its remedy."""

from dataclasses import dataclass
from enum import StrEnum

from bot.messages.message import Message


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
