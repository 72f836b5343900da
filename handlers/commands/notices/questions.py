"""/ask: puts a question to those below, shows the totals, or closes it."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.message import Button
from bot.operations.core.work import Work
from bot.operations.notices import questions
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.notices.record import Expects
from bot.rules.permissions import Right
from bot.text import normalise
from handlers.commands.command import Command, Intent, Request
from handlers.commands.notices.sending import if_any, leads, may_be_a_report, refuse, to_audience
from handlers.commands.reading import references
from handlers.commands.reading.answers import counter_in, expected_by
from handlers.commands.reading.audiences import read_heading
from handlers.commands.reading.words import limited

MAX_QUESTION = 200
_OPTIONS = {
    **dict.fromkeys(("数値", "number:"), Expects.NUMBER),
    **dict.fromkeys(("可否", "yesno:"), Expects.YES_NO),
    **dict.fromkeys(("記述", "text:"), Expects.TEXT),
}
_CLOSE = "(?:締切り?|締め切り|しめきり|終了|取消し?|取り消し|close|cancel)"
_NUMBER = f"(?:{references.QUESTION})? ?([0-9]{{1,4}})"
_CLOSING = re.compile(f"{_CLOSE}(?: ?{_NUMBER})?|{_NUMBER} ?{_CLOSE}", re.IGNORECASE)


def _read_ask(request: Request) -> Intent:
    work, incident = request.work, request.about
    if not request.text:
        return Intent(partial(questions.show_all, work, incident))
    if (number := references.read_reference(request.text, references.QUESTION)) is not None:
        return Intent(partial(questions.show, work, incident, number))
    if closing := _CLOSING.fullmatch(normalise(request.text)):
        return _read_close(request, closing[1] or closing[2])
    heading = read_heading(request.text, request.plan, _OPTIONS)
    if not (text := limited(normalise(heading.text), MAX_QUESTION)):
        raise Refusal("ask_usage")
    expects = Expects(heading.options[-1]) if heading.options else expected_by(text)
    ask = partial(questions.ask, work, incident, text=text, expects=expects, counter=counter_in(text))
    return to_audience(request, ASK, heading, ask)


def _read_close(request: Request, number: str | None) -> Intent:
    """A question is closed by whoever asked it or by those above. With no number it is the sender's own."""
    own = request.organisation
    if number:
        found = [questions.find(request.about, own, int(number))]
    else:
        found = [(tier, each) for tier, each in questions.visible(request.about, own) if each.is_open]
        found = [(tier, each) for tier, each in found if each.by == own]
    if len(found) != 1:
        open_ones = [question for _, question in found]
        buttons = [
            Button("close_question", f"ask close ask{q.number}", {"number": q.number}) for q in open_ones
        ]
        refusal = Refusal("which_to_close", questions=open_ones, buttons=buttons)
        return Intent(partial(refuse, refusal), right=Right.LEAD)
    request.about, question = found[0]
    return Intent(partial(questions.close, request.work, *found[0]), question.by, Right.SPEAK)


def _is_timely(work: Work, incident: Incident | None) -> bool:
    return incident is not None and (
        leads(work, incident) or bool(questions.visible(incident, work.actor.organisation))
    )


ASK = Command(
    "ask",
    ("照会",),
    Right.MEMBER,
    _read_ask,
    if_any,
    perishable=True,
    serves=EVERY_SCHEME,
    timely=_is_timely,
    prose=True,
    common_word=True,
    gives_way=may_be_a_report,
)
