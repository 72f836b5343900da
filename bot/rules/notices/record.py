"""The events of notices, questions and queries. Each of the three is numbered from 1 across all tiers."""

from dataclasses import dataclass
from enum import StrEnum


@dataclass(frozen=True)
class Audience:
    """Whom a notice or a question went to. It is fixed when it is sent."""

    scope: tuple[str, ...]
    """The nodes that were named, or else all that the sender leads."""
    names: tuple[str, ...]
    only_out: bool = False
    """Whether it went only to those who had units out."""


class Expects(StrEnum):
    NUMBER = "number"
    YES_NO = "yes_no"
    TEXT = "text"


@dataclass(frozen=True)
class NoticeSent:
    number: int
    text: str
    audience: Audience
    needs_ack: bool = False


@dataclass(frozen=True)
class NoticeAcknowledged:
    number: int
    node: str


@dataclass(frozen=True)
class QuestionAsked:
    number: int
    text: str
    audience: Audience
    expects: Expects
    counter: str = ""
    """What the question counts in, as the 艇 of 何艇."""


@dataclass(frozen=True)
class QuestionAnswered:
    """A department's whole answer, which replaces its last one."""

    number: int
    node: str
    value: int | None
    """Yes is 1 and no is 0. An answer in words has none."""
    note: str = ""


@dataclass(frozen=True)
class AnswerWithdrawn:
    number: int
    node: str


@dataclass(frozen=True)
class QuestionClosed:
    number: int


@dataclass(frozen=True)
class QueryPut:
    """A department's question to those above it."""

    number: int
    text: str
    to: tuple[str, ...]


@dataclass(frozen=True)
class QueryReplied:
    number: int
    text: str


NoticeEvent = (
    NoticeSent
    | NoticeAcknowledged
    | QuestionAsked
    | QuestionAnswered
    | AnswerWithdrawn
    | QuestionClosed
    | QueryPut
    | QueryReplied
)
