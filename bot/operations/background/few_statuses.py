"""Keeps status messages few on a platform that cannot edit, where each one is a new notification."""

from dataclasses import replace
from datetime import datetime, timedelta

from bot.delivery.platform import Platform, Sparing
from bot.messages.message import Kind
from bot.operations.core.work import Work
from bot.store import outbox, slots
from bot.store.outbox import Letter

_LOOK_AGAIN = timedelta(seconds=10)


def put_off(work: Work, letter: Letter, platform: Platform) -> bool:
    """Make a written status wait if one was sent lately and this is no news. Return whether it waits."""
    if not (gap := _gap(letter, platform)) or not (last := slots.handle(work.connection, _note(letter))):
        return False
    sent, _, news = last.partition(" ")
    since = work.now - datetime.fromisoformat(sent)
    if _news(letter) not in ("", news) or not timedelta() <= since < gap:
        return False
    outbox.amend(work.connection, letter, due_at=work.now + min(gap - since, _LOOK_AGAIN))
    return True


def note_sent(work: Work, letter: Letter, platform: Platform) -> None:
    if _gap(letter, platform):
        slots.keep(work.connection, _note(letter), f"{work.now.isoformat()} {_news(letter)}")


def _gap(letter: Letter, platform: Platform) -> timedelta:
    first_try = letter.kind is Kind.SUMMARY and not (
        letter.attempts or letter.parts_sent or letter.claimed_until
    )
    return platform.status_gap if first_try and isinstance(platform, Sparing) else timedelta()


def _note(letter: Letter) -> Letter:
    return replace(letter, topic=f"{letter.topic} sent")


def _news(letter: Letter) -> str:
    """Return what is worth a message at once: a complete total, and that all have acknowledged or left."""
    data = letter.data
    if data.get("missing", True):
        return ""
    ordered, sent = (data.get(stage, {}).get("units", 0) for stage in ("ordered", "dispatched"))
    done = (not data.get("unacknowledged"), sent >= ordered) if ordered else (False, False)
    return repr((sorted(data.get("available", {}).get("by_kind", {}).items()), done))
