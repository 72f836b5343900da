"""/question and /reply: a department's query to those above it, and their reply."""

from functools import partial

from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Button
from bot.operations.core.work import Work
from bot.operations.notices import queries
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.notices.audience import above
from bot.rules.permissions import Right
from handlers.commands.command import Command, Intent, Request
from handlers.commands.notices.sending import if_any, refuse
from handlers.commands.reading.audiences import as_written
from handlers.commands.reading.references import QUERY, read_reference, take_reference
from handlers.commands.reading.words import limited

MAX_QUERY = 500


def _read_question(request: Request) -> Intent:
    if not request.text or read_reference(request.text, QUERY) is not None:
        return Intent(partial(queries.show_all, request.work, request.about))
    text = limited(as_written(request.text), MAX_QUERY)
    return Intent(partial(queries.put, request.work, request.about, text))


def _read_reply(request: Request) -> Intent:
    own = request.organisation
    number, rest = take_reference(request.text, QUERY)
    theirs = [(tier, query) for tier, query in queries.visible(request.about, own) if query.by != own]
    found = [
        (tier, query)
        for tier, query in theirs
        if query.number == number
        or (number is None and not query.replied_by and not request.work.actor.typed_before(query.at))
    ]
    if not (text := limited(as_written(rest), MAX_QUERY)):
        return Intent(partial(queries.show_all, request.work, request.about), right=Right.LEAD)
    if len(found) == 1:
        request.about, query = found[0]
        return Intent(partial(queries.reply, request.work, *found[0], text), query.by, Right.LEAD)
    waiting = [query for _, query in found[:MOST_ROWS]]
    buttons = [Button("reply_to", f"reply question{q.number} {rest}", {"query": q}) for q in waiting]
    return Intent(partial(refuse, Refusal("which_query", queries=waiting, buttons=buttons)), right=Right.LEAD)


def _may_ask(work: Work, incident: Incident | None) -> bool:
    return incident is not None and bool(incident.superior or above(incident.posts, work.actor.organisation))


def _may_reply(work: Work, incident: Incident | None) -> bool:
    own = work.actor.organisation
    return any(query.by != own and not query.replied_by for _, query in queries.visible(incident, own))


QUESTION = Command(
    "question",
    ("質問",),
    Right.MEMBER,
    _read_question,
    if_any,
    serves=EVERY_SCHEME,
    timely=_may_ask,
    prose=True,
    common_word=True,
    by_link=True,
)
REPLY = Command(
    "reply",
    ("返答",),
    Right.LEAD,
    _read_reply,
    serves=EVERY_SCHEME,
    timely=_may_reply,
    prose=True,
    common_word=True,
)
