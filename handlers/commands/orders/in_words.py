"""Hears 了解しました while an acknowledgement is awaited."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.message import Button
from bot.operations.access import contact_test
from bot.operations.core.work import Work
from bot.rules.incident import Incident
from handlers.commands.command import Intent, Request
from handlers.commands.orders import acknowledgements, which_acknowledgement
from handlers.commands.reading.references import NOTICE, find_reference
from handlers.commands.reading.report.phrases import UNITS
from handlers.commands.reading.report.shapes import has
from handlers.commands.reading.tokens import NOTHING, Tag
from handlers.commands.speech import Answer, Speech


def _says_acknowledged(speech: Speech) -> bool:
    """Return whether the message acknowledges and changes no count.

    「了解。消火1隊しか出せません」 is first of all a count.
    """
    changes = has(speech.words, *NOTHING, Tag.WENT) or (
        has(speech.words, Tag.ABLE) and has(speech.words, *UNITS)
    )
    return speech.says == {"acknowledged"} and not changes


def _awaits_acknowledgement(work: Work, incident: Incident | None, _speech: Speech) -> bool:
    own = work.actor.organisation
    return contact_test.awaits(work, own) or (
        incident is not None and acknowledgements.is_owed(incident, own)
    )


def _read_acknowledged(request: Request) -> Intent:
    number, request.text = find_reference(request.text, NOTICE)
    if not Speech.of(request).is_plain(request.organisation):
        raise Refusal("likely_acknowledged", buttons=_choices(request.about, request.organisation))
    for_the_order = "命令" in request.text
    request.text = f"notice{number}" if number is not None else "order" if for_the_order else ""
    return acknowledgements.ACK.read(request)


def _choices(incident: Incident | None, name: str) -> list[Button]:
    if incident is None:
        return [Button("received", "contact ok")]
    if not (notices := which_acknowledgement.choices(incident, name)):
        return [buttons.ack(name)]
    ordered = any(name in tier.order_book.unacknowledged for tier in incident.tiers)
    return [Button("ack_order", f"ack {name}")] * ordered + notices


ACKNOWLEDGED = Answer(
    replace(acknowledgements.ACK, read=_read_acknowledged, prose=True),
    _says_acknowledged,
    _awaits_acknowledgement,
)
