"""What the bot could not do and has set aside. The tick raises each with the prefecture."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from sqlalchemy import Connection, func, select, update

from bot.store.tables import faults

_UNRAISED = select(faults).where(~faults.c.raised).order_by(faults.c.id)
_AGAIN_IN_AN_INCIDENT, _AGAIN_IN_PEACETIME = timedelta(minutes=5), timedelta(days=1)


class What(StrEnum):
    EVENT = "event"
    PLAN = "plan"
    TIMER = "timer"
    LETTER = "letter"
    COMMAND = "command"
    ROUTINE = "routine"


@dataclass(frozen=True)
class Fault:
    what: str
    subject: str
    """The entry's type and number, the timer's step, the wording's key, or the command's name."""
    incident_id: int | None = None
    names: tuple[str, ...] = ()
    """The organisations that it concerns, and that somebody may have to phone."""


def note(connection: Connection, fault: Fault, now: datetime) -> bool:
    """Keep the fault unless it was noted lately, and return whether it was kept."""
    row = {**vars(fault), "what": str(fault.what), "names": "\n".join(fault.names)}
    same = select(faults.c.id).where(*(faults.c[name] == value for name, value in row.items()))
    if fault.what not in (What.EVENT, What.PLAN):  # these stay unreadable, so once is enough
        again = _AGAIN_IN_AN_INCIDENT if fault.incident_id else _AGAIN_IN_PEACETIME
        same = same.where(faults.c.at.between(now - again, now + again))
    if connection.execute(same).first():
        return False
    connection.execute(faults.insert(), row | {"at": now, "raised": False})
    return True


def take_unraised(connection: Connection) -> list[Fault]:
    if rows := connection.execute(_UNRAISED).all():
        connection.execute(update(faults).where(~faults.c.raised).values(raised=True))
    return [Fault(row.what, row.subject, row.incident_id, tuple(row.names.splitlines())) for row in rows]


def count_between(connection: Connection, since: datetime, until: datetime) -> int:
    return connection.execute(select(func.count()).where(faults.c.at.between(since, until))).scalar_one()
