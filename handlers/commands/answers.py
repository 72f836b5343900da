"""Answers to a preview: yes and no."""

from functools import partial

from bot.errors import Refusal
from bot.messages.message import Message
from bot.operations import ending, ordering, previewing
from bot.operations.choosing import choose
from bot.operations.desk import Work
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.words import expect_nothing

_ENDINGS = {ending.STAND_DOWN: ending.propose_stand_down, ending.CLOSE: ending.propose_close}


def _previewed(work: Work, number: int | None) -> Incident:
    preview = previewing.pending(work)
    return choose(work, preview.incident_id if preview and number is None else number)


def _read_answer(yes: bool, request: Request) -> Intent:
    expect_nothing(request.text)
    work, incident = request.work, request.incident
    preview = previewing.pending(work)
    if preview is None or preview.incident_id != incident.number:
        raise Refusal("nothing_pending")

    def accept() -> Message:
        if preview.terms:
            proposal = ordering.propose(work, incident, preview.terms)
        else:
            proposal = _ENDINGS[preview.action](work, incident)
        return previewing.accept(work, incident, preview, proposal)

    return Intent(accept if yes else partial(previewing.cancel, work))


YES = Command(
    "yes", ("はい", "実行"), Right.PREFECTURE, partial(_read_answer, True), _previewed, perishable=True
)
NO = Command("no", ("いいえ", "中止"), Right.PREFECTURE, partial(_read_answer, False), _previewed)
