"""Answers to a preview: yes and no."""

from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations import assigning, drafting, ending, ordering, previewing
from bot.operations.choosing import choose
from bot.operations.work import Work
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.national.record import Assigning
from bot.rules.permissions import Right
from bot.store import previews
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import expect_nothing

_ENDINGS = {ending.STAND_DOWN: ending.propose_stand_down, ending.CLOSE: ending.propose_close}


def _previewed(work: Work, number: int | None) -> Incident:
    preview = previewing.pending(work)
    return choose(work, preview.incident_id if preview and number is None else number)


def _read_answer(yes: bool, request: Request) -> Intent:
    work, incident = request.work, request.incident
    if work.actor.tap:
        # The button stands under its preview, so any officer with the right has seen what it issues.
        if (preview := previews.named(work.connection, request.text)) is None:
            raise Refusal("preview_gone", orders=list(incident.orders.values()))
    else:
        expect_nothing(request.text)
        preview = previewing.pending(work, incident.number)
    if preview is None or preview.incident_id != incident.number:
        raise Refusal("nothing_pending")

    def accept() -> Message:
        if preview.member_id is None:
            proposal = drafting.propose(work, incident)
        elif isinstance(preview.terms, Assigning):
            proposal = assigning.propose(work, incident, preview.terms)
        elif preview.terms:
            proposal = ordering.propose(work, incident, preview.terms)
        else:
            proposal = _ENDINGS[preview.action](work, incident)
        return previewing.accept(work, incident, preview, proposal)

    if not yes and preview.member_id is None:
        return Intent(partial(drafting.decline, work, incident))
    return Intent(accept if yes else partial(previewing.cancel, work, preview))


def _has_preview(work: Work, incident: Incident | None) -> bool:
    preview = previewing.pending(work)
    return preview is not None and incident is not None and preview.incident_id == incident.number


YES = Command(
    "yes",
    ("はい", "実行"),
    Right.PREFECTURE,
    partial(_read_answer, True),
    _previewed,
    perishable=True,
    timely=_has_preview,
    serves=EVERY_SCHEME,
    everyday=True,
)
NO = Command(
    "no",
    ("いいえ", "中止"),
    Right.PREFECTURE,
    partial(_read_answer, False),
    _previewed,
    timely=_has_preview,
    serves=EVERY_SCHEME,
    everyday=True,
)
