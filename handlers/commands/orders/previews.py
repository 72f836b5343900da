"""/yes and /no: accept or cancel a preview."""

from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations.core.incident_choice import choose
from bot.operations.core.work import Work
from bot.operations.incidents import end
from bot.operations.national import assignments
from bot.operations.orders import draft, order_preview
from bot.operations.orders import previews as orders_previews
from bot.operations.orders.previews import cancel, pending
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.national.record import Assigning
from bot.rules.permissions import Right
from bot.store import previews
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import expect_nothing

_ENDINGS = {end.STAND_DOWN: end.propose_stand_down, end.CLOSE: end.propose_close}


def _previewed(work: Work, number: int | None) -> Incident:
    preview = pending(work)
    return choose(work, preview.incident_id if preview and number is None else number)


def _read_answer(yes: bool, request: Request) -> Intent:
    work, incident = request.work, request.incident
    if work.actor.tap:
        # The button stands under its preview, so any officer with the right has seen what it issues.
        if (preview := previews.named(work.connection, request.text)) is None:
            raise Refusal("preview_gone", orders=list(incident.order_book.orders.values()))
    else:
        expect_nothing(request.text)
        preview = pending(work, incident.number)
    if preview is None or preview.incident_id != incident.number:
        raise Refusal("nothing_pending")

    def accept() -> Message:
        if preview.member_id is None:
            proposal = draft.propose(work, incident)
        elif isinstance(preview.terms, Assigning):
            proposal = assignments.propose(work, incident, preview.terms)
        elif preview.terms:
            proposal = order_preview.propose(work, incident, preview.terms)
        else:
            proposal = _ENDINGS[preview.action](work, incident)
        return orders_previews.accept(work, incident, preview, proposal)

    if not yes and preview.member_id is None:
        return Intent(partial(draft.decline, work, incident))
    return Intent(accept if yes else partial(cancel, work, preview))


def _has_preview(work: Work, incident: Incident | None) -> bool:
    preview = pending(work)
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
