"""What becomes of a letter after one attempt."""

from datetime import datetime, timedelta

from sqlalchemy import Connection

from bot.delivery.platform import Moved, Parcel, SendError, TryLater, Uneditable
from bot.store import channels, outbox, slots
from bot.store.outbox import Letter, State

LONGEST_PAUSE = timedelta(seconds=15)
GIVE_UP_AFTER = timedelta(hours=24)


def settle(connection: Connection, parcel: Parcel, result: SendError | str | None, now: datetime) -> None:
    letter, error = parcel.letter, result if isinstance(result, SendError) else None
    outbox.settle(connection, letter, claimed_until=None, **_changes(parcel, error, now))
    if isinstance(error, Moved):
        channels.move(connection, letter.channel.address.platform, letter.channel.address.chat, error.chat)
    elif isinstance(result, Uneditable):
        slots.keep(connection, letter, None)
    elif letter.in_place and isinstance(result, str) and result != parcel.replaces:
        whole = parcel.is_last and not letter.parts_sent  # one message cannot stand for several parts
        slots.keep(connection, letter, result if whole else None)


def close(connection: Connection, letter: Letter, state: State, now: datetime, error: str = "") -> None:
    """End a letter without an attempt."""
    outbox.amend(connection, letter, state=state.value, settled_at=now, error=error)


def _changes(parcel: Parcel, error: SendError | None, now: datetime) -> dict[str, object]:
    letter = parcel.letter
    match error:
        case None if parcel.is_last:
            return {"parts_sent": letter.parts_sent + 1, "state": State.SENT.value, "settled_at": now}
        case None:
            return {"parts_sent": letter.parts_sent + 1}
        case Moved() | Uneditable():
            return {"error": ""}
        case TryLater() if now - letter.created_at < GIVE_UP_AFTER:
            backoff = min(timedelta(seconds=2 ** min(letter.attempts, 10)), LONGEST_PAUSE)
            pause = backoff if error.seconds is None else timedelta(seconds=error.seconds)
            return {"attempts": letter.attempts + 1, "due_at": now + pause, "error": str(error)}
        case _:
            return {"state": State.FAILED.value, "settled_at": now, "error": str(error)}
