"""The answers of unenrolled people that nobody has accepted yet, folded from the events."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bot.rules import events
from bot.rules.counts import Count, Line, Stage
from bot.rules.events import Entry, Event, KeptAside
from bot.rules.notices.record import AnswerWithdrawn, NoticeAcknowledged, QuestionAnswered

LIFE = timedelta(hours=3)
"""How long such an answer can be accepted. After that it may no longer be true."""

_NO_COUNT = ("struck", "restored", "withdrawn")


@dataclass(frozen=True)
class Kept:
    answer: KeptAside
    at: datetime
    line: Line | None = None
    """The line that it would change with no count, as being struck does. Nothing else chases that."""

    @property
    def lapses_at(self) -> datetime:
        return self.at + LIFE


@dataclass
class Shelf:
    by_subject: dict[str, Kept] = field(default_factory=dict)

    def fold(self, entry: Entry) -> None:
        """Fold one entry of the record into the state."""
        match event := entry.event:
            case KeptAside():
                line = _line_of(event) if event.outcome in _NO_COUNT else None
                self.by_subject[event.subject] = Kept(event, entry.at, line)
            case events.AckAsked():
                for name in event.organisations:
                    self.by_subject.pop(f"{name} ack", None)
            case events.Offered():
                pass
            case _ if self.by_subject and (settled := settles(event)):
                self.by_subject.pop(settled[0], None)

    def current(self, now: datetime) -> list[Kept]:
        return [kept for kept in self.by_subject.values() if now < kept.lapses_at]


def subject_of(line: Line) -> str:
    return f"{line.node} {line.stage} {line.force}"


def settles(event: Event) -> tuple[str, str] | None:
    """Return the subject that a department's answer is about and its outcome, or None for any other event."""
    match event:
        case events.Reported():
            return subject_of(Line(event.node, event.stage, event.force)), _units(event.added or event.count)
        case events.Offered():
            return subject_of(event.line), _units(event.count)
        case events.OfferDeclined():
            return subject_of(event.line), "declined"
        case events.Withdrawn():
            return subject_of(Line(event.node, event.stage, event.force)), "withdrawn"
        case events.Struck() | events.Restored():
            outcome = "struck" if isinstance(event, events.Struck) else "restored"
            return subject_of(Line(event.node, Stage.AVAILABLE)), outcome
        case events.Acknowledged():
            return f"{event.node} ack", ""
        case NoticeAcknowledged():
            return f"{event.node} notice{event.number}", ""
        case QuestionAnswered():
            return f"{event.node} ask{event.number}", f"{event.value} {event.note}"
        case AnswerWithdrawn():
            return f"{event.node} ask{event.number}", ""
        case _:
            return None


def _units(count: Count) -> str:
    return " ".join(f"{kind}={units}" for kind, units in sorted(count.by_kind.items()))


def _line_of(event: KeptAside) -> Line:
    _, stage, force = event.subject.rsplit(" ", 2)
    return Line(event.node, Stage(stage), force)
