"""What several of the mutual aid forms share."""

from bot.forms.paper import Row, Value, field
from bot.forms.subject import Subject
from bot.messages.aid import Relief
from bot.rules.aid.record import CASUALTIES, HOMES

HARM = dict(
    zip(
        (*CASUALTIES, *HOMES),
        ("死者", "行方\n不明", "負傷者", "全壊", "半壊", "一部\n破損", "床上\n浸水", "床下\n浸水"),
        strict=True,
    )
)
HARM_NAMES = " ".join(label.replace("\n", "") for label in HARM.values())


def reliefs(subject: Subject) -> list[Relief]:
    """Of the prefectures that the form is asked for. With none, one that is blank."""
    own = Relief.every(subject.incident, subject.now, subject.node)
    return own or [Relief(subject.incident, subject.node, subject.now)]


def remarks(subject: Subject) -> list[Row]:
    """Return a row with the remarks on the disaster, if there are any."""
    return [field("備考", subject.incident.note)] if subject.incident.note else []


def amount(quantity: int, unit: str) -> Value:
    return f"{quantity:,}{unit}"
