"""The state of the notices, questions and queries, folded from the events."""

import re
from dataclasses import dataclass, field
from datetime import datetime

from bot.rules.events import Entry
from bot.rules.notices import record
from bot.rules.notices.record import Audience, Expects

_NEGATIVE = re.compile(r"(?:ません|[な無]い)(?:です|でしょう|でした|の)?(?:か(?![らも])|\?)")
_UNABLE = re.compile(
    "(?:でき|出来|出せ|行け|出られ|貸せ|送れ|運べ|使え|通れ|もらえ|いただけ|願え)(?:ません|ない)"
)


@dataclass
class Sent:
    """What a notice, a question and a query have in common."""

    number: int
    text: str
    by: str
    at: datetime
    entry: int


@dataclass
class Notice(Sent):
    audience: Audience
    needs_ack: bool
    acknowledged: set[str] = field(default_factory=set)

    def awaits(self, name: str) -> bool:
        return self.needs_ack and name in self.audience.names and name not in self.acknowledged


@dataclass(frozen=True)
class Given:
    """A department's standing answer."""

    value: int | None
    note: str
    by: str


@dataclass
class Question(Sent):
    audience: Audience
    expects: Expects
    counter: str
    answers: dict[str, Given] = field(default_factory=dict)
    changed_in: dict[str, int] = field(default_factory=dict)
    """For each department, the number of the entry that last gave or withdrew its answer."""
    closed_at: datetime | None = None

    @property
    def is_open(self) -> bool:
        return self.closed_at is None

    @property
    def poles(self) -> str:
        """How 1 and 0 are worded: `plain`, or for a negative question `ability` or `presence`."""
        if self.expects is not Expects.YES_NO or not _NEGATIVE.search(self.text):
            return "plain"
        return "ability" if _UNABLE.search(self.text) else "presence"


@dataclass
class Query(Sent):
    to: tuple[str, ...]
    replied_by: str = ""
    reply: str = ""
    replied_in: int = 0
    """The number of the entry that holds the latest reply."""


@dataclass
class NoticeBoard:
    notices: dict[int, Notice] = field(default_factory=dict)
    questions: dict[int, Question] = field(default_factory=dict)
    queries: dict[int, Query] = field(default_factory=dict)

    def fold(self, entry: Entry) -> None:
        """Fold one entry of the record into the state."""
        event, origin = entry.event, (entry.by, entry.at, entry.number)
        match event:
            case record.NoticeSent(number):
                self.notices[number] = Notice(number, event.text, *origin, event.audience, event.needs_ack)
            case record.NoticeAcknowledged(number):
                self.notices[number].acknowledged.add(event.node)
            case record.QuestionAsked(number):
                self.questions[number] = Question(
                    number, event.text, *origin, event.audience, event.expects, event.counter
                )
            case record.QuestionAnswered(number):
                self.questions[number].answers[event.node] = Given(event.value, event.note, entry.by)
                self.questions[number].changed_in[event.node] = entry.number
            case record.AnswerWithdrawn(number):
                self.questions[number].answers.pop(event.node, None)
                self.questions[number].changed_in[event.node] = entry.number
            case record.QuestionClosed(number):
                self.questions[number].closed_at = entry.at
            case record.QueryPut(number):
                self.queries[number] = Query(number, event.text, *origin, event.to)
            case record.QueryReplied(number):
                query = self.queries[number]
                query.replied_by, query.reply, query.replied_in = entry.by, event.text, entry.number
