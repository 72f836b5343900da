"""Views of a notice and of a question's totals, and the buttons that answer them."""

from dataclasses import dataclass
from datetime import datetime

from bot.messages.briefing import iso
from bot.messages.message import Button
from bot.rules.incident import Incident
from bot.rules.notices import chasing
from bot.rules.notices.record import Expects
from bot.rules.notices.state import Notice, Query, Question
from bot.rules.notices.totals import Sum, sum_of, sums_by_tier, unacknowledged


@dataclass(frozen=True)
class NoticeView:
    notice: Notice
    acknowledged: list[str]
    missing: list[str]

    @classmethod
    def of(cls, incident: Incident, notice: Notice) -> "NoticeView":
        done = [name for name in notice.audience.names if name in notice.acknowledged]
        return cls(notice, done, unacknowledged(incident, notice))

    def data(self) -> dict[str, object]:
        notice = self.notice
        return {
            **_common(notice),
            "to": list(notice.audience.names),
            "needs_ack": notice.needs_ack,
            "acknowledged": self.acknowledged,
            "missing": self.missing,
        }


@dataclass(frozen=True)
class QuestionView:
    question: Question
    whole: Sum
    groups: list[Sum]
    deadline: datetime

    @classmethod
    def of(cls, incident: Incident, question: Question) -> "QuestionView":
        whole = sum_of(incident, question, incident.plan.name)
        return cls(question, whole, sums_by_tier(incident, question), chasing.deadline(incident, question))

    def data(self) -> dict[str, object]:
        question, answers = self.question, self.whole.answers
        in_words = question.expects is Expects.TEXT
        return {
            **_common(question),
            "to": list(question.audience.names),
            "expects": question.expects.value,
            "open": question.is_open,
            "deadline": iso(self.deadline),
            "total": self.whole.total,
            "missing": self.whole.missing,
            "answers": {name: given.note if in_words else given.value for name, given in answers.items()},
            "notes": {name: given.note for name, given in answers.items() if given.note and not in_words},
            "groups": {each.name: {"total": each.total, "missing": each.missing} for each in self.groups},
        }


def query_data(query: Query) -> dict[str, object]:
    reply = {"reply": query.reply or None, "replied_by": query.replied_by or None}
    return {**_common(query), "to": list(query.to), **reply}


def _common(item: Notice | Question | Query) -> dict[str, object]:
    return {"number": item.number, "text": item.text, "by": item.by, "at": iso(item.at)}


def ack_button(notice: Notice, name: str) -> Button:
    """The label has the notice's number, so that it is never taken for an order's 了解."""
    return Button("ack_notice", f"ack notice{notice.number} {name}", {"number": notice.number})


def ack_for_button(notice: Notice, name: str) -> Button:
    params = {"number": notice.number, "name": name}
    return Button("ack_notice_for", ack_button(notice, name).command, params)


def answer_command(question: Question, name: str, value: int | None, note: str = "") -> str:
    """Return the command that reads back as exactly this answer."""
    said = str(value) if question.expects is Expects.NUMBER else "yes" if value else "no"
    words = note if value is None else f"{said} 備考 {note}" if note else said
    return f"answer ask{question.number} {name} {words}"


def answer_buttons(question: Question, name: str, on_behalf: bool = False) -> list[Button]:
    """Return yes and no, or for a number the button for none. The department's own have no name on them."""
    labels = {Expects.YES_NO: {"answer_yes": 1, "answer_no": 0}, Expects.NUMBER: {"answer_none": 0}}
    params = {"number": question.number, "name": name if on_behalf else "", "question": question}
    return [
        Button(label, answer_command(question, name, value), params)
        for label, value in labels.get(question.expects, {}).items()
    ]


def details_button(question: Question) -> Button:
    return Button("answers", f"ask ask{question.number}", {"number": question.number})
