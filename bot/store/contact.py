"""Contact tests, their answers and their schedule."""

from dataclasses import dataclass
from datetime import datetime

from pydantic import TypeAdapter
from sqlalchemy import Connection, delete, insert, select, update

from bot.rules.contact import Schedule
from bot.store.prepared import Numbering
from bot.store.tables import contact_answers, contact_schedule, contact_tests

_RULE = TypeAdapter(Schedule)
_SCHEDULE = select(contact_schedule)
_START = Numbering(contact_tests)
_LATEST = select(contact_tests).order_by(contact_tests.c.id.desc()).limit(1)


@dataclass(frozen=True)
class ContactTest:
    id: int
    started_at: datetime
    ends_at: datetime
    running: bool

    @property
    def topic(self) -> str:
        """The topic of its letters in the outbox."""
        return f"contact {self.id}"


def schedule(connection: Connection) -> tuple[Schedule, datetime] | None:
    """With the time of the next test."""
    row = connection.execute(_SCHEDULE).first()
    return None if row is None else (_RULE.validate_json(row.rule), row.next_at)


def set_schedule(connection: Connection, rule: Schedule | None, now: datetime) -> None:
    connection.execute(delete(contact_schedule))
    if rule:
        row = {"rule": _RULE.dump_json(rule).decode(), "next_at": rule.next_after(now)}
        connection.execute(insert(contact_schedule), row)


def latest(connection: Connection) -> ContactTest | None:
    row = connection.execute(_LATEST).first()
    return None if row is None else ContactTest(*row)


def start(connection: Connection, now: datetime, ends_at: datetime) -> ContactTest:
    number = _START.insert(connection, {"started_at": now, "ends_at": ends_at, "running": True})
    return ContactTest(number, now, ends_at, True)


def finish(connection: Connection, test: ContactTest) -> None:
    connection.execute(update(contact_tests).where(contact_tests.c.id == test.id).values(running=False))


def answers(connection: Connection, test: ContactTest) -> dict[str, datetime]:
    rows = connection.execute(select(contact_answers).where(contact_answers.c.test_id == test.id))
    return {row.organisation: row.at for row in rows}


def answer(connection: Connection, test: ContactTest, organisation: str, now: datetime) -> None:
    connection.execute(insert(contact_answers).values(test_id=test.id, organisation=organisation, at=now))


def next_due(connection: Connection) -> datetime | None:
    test, planned = latest(connection), schedule(connection)
    times = ([test.ends_at] if test and test.running else []) + ([planned[1]] if planned else [])
    return min(times, default=None)
