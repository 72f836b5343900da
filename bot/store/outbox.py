"""Messages on their way out. Each is written in the transaction that caused it."""

from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Row, bindparam, case, exists, func, insert, select, update

from bot.messages.message import Kind, Priority
from bot.store import channels, tables
from bot.store.buttons import Key, Keyboard
from bot.store.channels import Address, Channel
from bot.store.prepared import Prepared
from bot.store.tables import outbox
from bot.store.times import IsSpoilt


class State(StrEnum):
    WAITING = "waiting"
    SENT = "sent"
    DROPPED = "dropped"
    """No longer needed."""
    FAILED = "failed"


@dataclass(frozen=True)
class Letter:
    channel: Channel
    kind: Kind
    priority: Priority
    created_at: datetime
    due_at: datetime
    incident_id: int | None = None
    topic: str = ""
    live: bool = False
    """Its text is written when its turn comes, from the topic and the state of that moment."""
    text: str = ""
    data: dict[str, Any] = field(default_factory=dict)
    sender: Channel | None = None
    """Set on what must arrive: who is told if it does not."""
    id: int = 0
    state: str = State.WAITING.value
    claimed_until: datetime | None = None
    attempts: int = 0
    revision: int = 0
    """How often a live letter's text has changed between attempts."""
    parts_sent: int = 0
    raised: bool = False
    error: str = ""
    keyboard: Keyboard = ()
    in_place: bool = False
    """Where the platform can edit, it takes the place of the last message on its topic."""
    attachment: dict[str, Any] | None = None
    """A form, which is made into a file when it is sent."""
    readers: list[str] | None = None
    """For a letter to a shared room, the organisations that it is for."""

    @property
    def number(self) -> str:
        """The number that its footer shows."""
        return f"{self.id}-{self.revision + 1}" if self.revision else str(self.id)

    @property
    def organisations(self) -> list[str]:
        return self.readers or [self.channel.organisation]

    @property
    def for_each_reader(self) -> list["Letter"]:
        return [
            replace(self, channel=replace(self.channel, organisation=name)) for name in self.organisations
        ]


class Queued(NamedTuple):
    """As much of a waiting letter as says whose turn it is."""

    id: int
    address: Address
    due: bool
    claimed: bool
    error: str
    urgent: bool = True


_WAITING = outbox.c.state == State.WAITING.value
_UNTOUCHED = _WAITING & outbox.c.claimed_until.is_(None) & (outbox.c.parts_sent == 0)
_QUEUE = select(outbox).where(_WAITING).order_by(outbox.c.priority, outbox.c.id)
_DUE = (outbox.c.due_at <= bindparam("now")) | IsSpoilt(outbox.c.due_at)
_CLAIMED = (outbox.c.claimed_until > bindparam("now")) & ~IsSpoilt(outbox.c.claimed_until)
_IN_PLAY = _WAITING & (_DUE | (outbox.c.attempts > 0))
_TURNS = (
    select(outbox.c.id, outbox.c.platform, outbox.c.chat, outbox.c.thread, _DUE, _CLAIMED, outbox.c.error)
    .add_columns(outbox.c.priority == Priority.DIRECTIVE.value)
    .where(_IN_PLAY)
    .order_by(outbox.c.priority, outbox.c.id)
)
_OVERDUE = select(outbox.c.id).where(
    outbox.c.state.in_(
        [State.FAILED.value, State.WAITING.value]
    ),  # so that the index skips all that was sent
    ~_WAITING | (outbox.c.created_at <= bindparam("before")),
    outbox.c.sender.is_not(None),
    ~outbox.c.raised,
)
_LETTER = select(outbox).where(outbox.c.id == bindparam("letter"))
_UPDATE = update(outbox).where(outbox.c.id == bindparam("letter"))
_UPDATE_UNSENT = _UPDATE.where(outbox.c.state != State.SENT.value)
_ON_TOPIC = select(outbox.c.platform, outbox.c.chat, outbox.c.thread).where(
    _UNTOUCHED,
    outbox.c.incident_id == bindparam("incident"),
    outbox.c.topic == bindparam("topic"),
    outbox.c.organisation.in_(bindparam("organisations", expanding=True)),
)
_SUPERSEDE = (
    update(outbox)
    .where(_UNTOUCHED, outbox.c.incident_id == bindparam("incident"), outbox.c.topic == bindparam("on"))
    .where(
        *(outbox.c[name] == bindparam(f"to_{name}") for name in ("organisation", *Address.__annotations__))
    )
    .values(state=State.DROPPED.value, settled_at=bindparam("now"))
)


def add(connection: Connection, letters: list[Letter]) -> None:
    if letters:
        connection.execute(insert(outbox), [_to_row(letter) for letter in letters])


def waiting(connection: Connection) -> list[Letter]:
    """In the order of sending."""
    return [_from_row(row) for row in connection.execute(_QUEUE)]


def queue(connection: Connection, now: datetime) -> list[Queued]:
    """In the order of sending, without those that are still gathering."""
    rows = connection.execute(_TURNS, {"now": now})
    return [
        Queued(number, Address(*at), due, bool(claimed), error, bool(urgent))
        for number, *at, due, claimed, error, urgent in rows
    ]


def letter(connection: Connection, number: int) -> Letter:
    return _from_row(connection.execute(_LETTER, {"letter": number}).one())


def renew_claims(connection: Connection, numbers: list[int], ending_by: datetime, until: datetime) -> None:
    if numbers:
        ending = outbox.c.id.in_(numbers) & (outbox.c.claimed_until <= ending_by)
        connection.execute(update(outbox).where(ending).values(claimed_until=until))


def backlog(connection: Connection, now: datetime) -> dict[str, tuple[int, datetime]]:
    """For each platform, how many letters should have gone, and since when the oldest has waited."""
    since = case(
        (outbox.c.attempts == 0, outbox.c.due_at), else_=outbox.c.created_at
    )  # a digest gathers first
    query = select(outbox.c.platform, func.count(), func.min(since)).where(_IN_PLAY)
    rows = connection.execute(query.group_by(outbox.c.platform), {"now": now})
    return {platform: (number, oldest) for platform, number, oldest in rows}


def all_prompted(connection: Connection, incident: int, topic: str, organisations: list[str]) -> bool:
    """Whether a letter on this topic waits, not yet written, for every channel that they have.

    It is never so where there are shared rooms.
    """
    values = {"incident": incident, "topic": topic} | {
        f"name{n}": name for n, name in enumerate(organisations)
    }
    return _unprompted(len(organisations)).run(connection, values) is None


@cache
def _unprompted(names: int) -> Prepared:
    same = [outbox.c[name] == tables.channels.c[name] for name in ("organisation", *Address.__annotations__)]
    waits = exists().where(
        _UNTOUCHED, outbox.c.incident_id == bindparam("incident"), outbox.c.topic == bindparam("topic"), *same
    )
    theirs = tables.channels.c.organisation.in_([bindparam(f"name{n}") for n in range(names)])
    return Prepared(select(tables.channels.c.id).where((theirs & ~waits) | tables.channels.c.shared))


def waiting_on(connection: Connection, incident: int, topic: str, organisations: list[str]) -> set[Address]:
    """Where a letter on this topic waits and has not yet been written."""
    return {
        Address(*row)
        for row in connection.execute(
            _ON_TOPIC, {"incident": incident, "topic": topic, "organisations": organisations}
        )
    }


def waiting_in_room(
    connection: Connection, address: Address, incident: int | None, topic: str
) -> Letter | None:
    """Return the room's latest letter on this topic that has not been tried, and so can be added to."""
    same = (
        channels.at_address(outbox, address) & (outbox.c.incident_id == incident) & (outbox.c.topic == topic)
    )
    query = select(outbox).where(_UNTOUCHED, outbox.c.attempts == 0, same).order_by(outbox.c.id.desc())
    row = connection.execute(query.limit(1)).first()
    return None if row is None else _from_row(row)


def files_waiting(connection: Connection, organisation: str) -> int:
    files = _WAITING & (outbox.c.priority == Priority.FILE.value) & (outbox.c.organisation == organisation)
    return connection.execute(select(func.count()).where(files)).scalar_one()


def amend(connection: Connection, letter: Letter, **values: object) -> None:
    connection.execute(_UPDATE, {"letter": letter.id, **values})


def settle(connection: Connection, letter: Letter, **values: object) -> None:
    """A replica whose claim has lapsed must not undo what another has sent since."""
    connection.execute(_UPDATE_UNSENT, {"letter": letter.id, **values})


def claim(connection: Connection, letter: Letter, until: datetime) -> None:
    """A live letter's wording is kept with the claim."""
    written = {"text": letter.text, "revision": letter.revision, "keyboard": _keyboard_json(letter.keyboard)}
    amend(connection, letter, claimed_until=until, **written)


def on_topic(connection: Connection, topic: str) -> list[Letter]:
    return [_from_row(row) for row in connection.execute(select(outbox).where(outbox.c.topic == topic))]


def drop_topic(connection: Connection, topic: str, now: datetime) -> None:
    _settle(connection, _WAITING & (outbox.c.topic == topic), State.DROPPED, now)


def supersede(connection: Connection, newer: list[Letter]) -> None:
    """Drop what waits untouched on the same topic, for the same channel and incident."""
    keys = [
        {
            "incident": x.incident_id,
            "on": x.topic,
            "now": x.created_at,
            "to_organisation": x.channel.organisation,
        }
        | {f"to_{name}": value for name, value in vars(x.channel.address).items()}
        for x in newer
    ]
    if keys:
        connection.execute(_SUPERSEDE, keys)


def drop_incident(connection: Connection, incident: int, now: datetime) -> None:
    _settle(connection, _WAITING & (outbox.c.incident_id == incident), State.DROPPED, now)


def fail_address(connection: Connection, address: Address, now: datetime, error: str = "") -> None:
    failing = update(outbox).where(_WAITING, channels.at_address(outbox, address))
    connection.execute(
        failing.values(state=State.FAILED.value, settled_at=now, error=error or outbox.c.error)
    )


def set_aside(connection: Connection, number: int, now: datetime) -> tuple[str, int | None]:
    """Fail a letter that cannot even be read, and return its organisation and incident."""
    values = {"state": State.FAILED.value, "settled_at": now, "error": "unreadable", "raised": True}
    connection.execute(_UPDATE_UNSENT, {"letter": number, **values})
    row = connection.execute(
        select(outbox.c.organisation, outbox.c.incident_id).where(outbox.c.id == number)
    ).one()
    return row.organisation, row.incident_id


def abandon(connection: Connection, now: datetime, error: str) -> None:
    """Nothing that waits is sent, and what had to arrive is raised with its sender."""
    connection.execute(
        update(outbox).where(_WAITING).values(state=State.FAILED.value, settled_at=now, error=error)
    )


def overdue(connection: Connection, created_before: datetime) -> list[Letter]:
    """Letters that must arrive, have not, and whose sender does not know yet."""
    return [letter(connection, number) for number in overdue_numbers(connection, created_before)]


def overdue_numbers(connection: Connection, created_before: datetime) -> list[int]:
    return sorted(connection.scalars(_OVERDUE, {"before": created_before}))


def copies(connection: Connection, letter: Letter) -> set[str]:
    """Return the states of the same message's letters to the organisation's other channels."""
    written_together = select(outbox.c.state).where(
        outbox.c.state.in_([State.SENT.value, State.WAITING.value]),
        outbox.c.organisation == letter.channel.organisation,
        outbox.c.topic == letter.topic,
        outbox.c.created_at == letter.created_at,
        outbox.c.incident_id == letter.incident_id,
        outbox.c.kind == letter.kind.value,
        outbox.c.live | (outbox.c.text == letter.text) | (outbox.c.language != letter.channel.language),
        ~channels.at_address(outbox, letter.channel.address),
    )
    return set(connection.scalars(written_together))


def awaiting_directive(connection: Connection, incident: int | None) -> set[Address]:
    """Return the channels for which a call or an order of this incident still waits."""
    which = _WAITING & (outbox.c.incident_id == incident) & outbox.c.sender.is_not(None)
    rows = connection.execute(select(outbox.c.platform, outbox.c.chat, outbox.c.thread).where(which))
    return {Address(*row) for row in rows}


def undelivered(connection: Connection, incident: int) -> set[str]:
    """The organisations for which something was raised as undelivered, and nothing has arrived since."""
    sent = outbox.c.state == State.SENT.value
    own = (outbox.c.incident_id == incident) & outbox.c.sender.is_not(None) & (outbox.c.raised | sent)
    latest = select(func.max(outbox.c.id)).where(own).group_by(outbox.c.organisation)
    which = outbox.c.id.in_(latest) | (own & outbox.c.readers.is_not(None))
    rows = connection.execute(
        select(outbox.c.organisation, outbox.c.readers, sent).where(which).order_by(outbox.c.id)
    )
    arrived = {name: was_sent for named, readers, was_sent in rows for name in readers or [named]}
    return {name for name, was_sent in arrived.items() if not was_sent}


def next_due(connection: Connection) -> datetime | None:
    return connection.execute(select(func.min(outbox.c.due_at)).where(_WAITING)).scalar()


def hasten(connection: Connection, now: datetime, only: tuple[int, str] | None = None) -> None:
    """Let what is gathering go now: all of it, or one incident's on one topic."""
    gathering = update(outbox).where(_WAITING, outbox.c.live, outbox.c.due_at > now, outbox.c.attempts == 0)
    if only:
        gathering = gathering.where(outbox.c.incident_id == only[0], outbox.c.topic == only[1])
    connection.execute(gathering.values(due_at=now))


def _settle(connection: Connection, which: ColumnElement[bool], state: State, now: datetime) -> None:
    connection.execute(update(outbox).where(which).values(state=state.value, settled_at=now))


_CONVERTED = ("channel", "kind", "priority", "sender", "keyboard")
_PLAIN = [name for name in Letter.__annotations__ if name not in _CONVERTED]


def _keyboard_json(keyboard: Keyboard) -> list[list[dict[str, Any]]]:
    return [[vars(key) for key in row] for row in keyboard]


def _to_row(letter: Letter) -> dict[str, Any]:
    return {
        **{name: getattr(letter, name) for name in _PLAIN if name != "id"},
        **vars(letter.channel.address),
        "organisation": letter.channel.organisation,
        "language": letter.channel.language,
        "kind": letter.kind.value,
        "priority": letter.priority.value,
        "sender": letter.sender and asdict(letter.sender),
        "keyboard": _keyboard_json(letter.keyboard),
    }


def _from_row(row: Row[Any]) -> Letter:
    sender = row.sender and Channel(**(row.sender | {"address": Address(**row.sender["address"])}))
    plain = {name: getattr(row, name) for name in _PLAIN}
    plain["keyboard"] = tuple(tuple(Key(**key) for key in keys) for keys in row.keyboard)
    channel = replace(channels.from_row(row), shared=row.readers is not None)
    return Letter(channel, Kind(row.kind), Priority(row.priority), sender=sender, **plain)
