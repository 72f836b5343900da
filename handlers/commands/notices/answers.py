"""/answer: a department's answer to a question. With no question open, 回答 is left to mean a report."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.message import MOST_ROWS, Button
from bot.messages.notices import answer_buttons, answer_command
from bot.operations.core.incident_choice import choose, foreground
from bot.operations.core.work import Work
from bot.operations.notices import answers, questions
from bot.plan.schemes import EVERY_SCHEME, FIRE_SCHEMES
from bot.rules.incident import Incident, Phase
from bot.rules.notices.record import Expects
from bot.rules.notices.state import Question
from bot.rules.permissions import Right
from bot.text import normalise
from handlers.commands.command import Command, Intent, Request
from handlers.commands.notices.queries import REPLY
from handlers.commands.notices.sending import refuse
from handlers.commands.reading.answers import Said, begins_with_answer, is_bare_no, read_answer
from handlers.commands.reading.references import QUERY, QUESTION, take_reference
from handlers.commands.reading.report.phrases import UNITS
from handlers.commands.reading.report.reader import words_of
from handlers.commands.reading.report.shapes import has, only
from handlers.commands.reading.report.talk import mentions_count
from handlers.commands.reading.tokens import Tag
from handlers.commands.reading.words import UNDO, take_node
from handlers.commands.which_incident import played_again

_REFERENCE = re.compile(f"(?:{QUESTION}|{QUERY})[0-9]", re.IGNORECASE)


def has_open_question(work: Work, incident: Incident | None) -> bool:
    """Return whether a question is open that the sender may answer, for itself or for another."""
    return any(question.is_open for _, question in questions.visible(incident, work.actor.organisation))


def _locate(work: Work, number: int | None) -> Incident | None:
    """Of two running incidents, the one with an open question is meant."""
    asking = [each for each in foreground(work) if has_open_question(work, each)]
    return asking[0] if number is None and len(asking) == 1 else choose(work, number)


def read_answer_to(request: Request, offer: bool = False) -> Intent:
    """Read `[照会1] [name] answer`. With `offer`, even a clear answer waits for a tap."""
    text, work = normalise(request.text), request.work
    if take_reference(text, QUERY)[0] is not None:
        return REPLY.read(request)
    number, text = take_reference(text, QUESTION)
    if number is not None:
        request.about = questions.find(request.about, request.organisation, number)[0]
    name, text = _take_department(request, text)
    if number is None:
        number, text = take_reference(text, QUESTION)
    if number is not None:
        found = [questions.find(request.about, request.organisation, number)]
    else:
        found = [
            each
            for each in answers.open_to(request.incident, name)
            if not work.actor.typed_before(each[1].at)
        ]
    may_be_count = number is None and _may_be_count(request, text, offer)
    if len(found) != 1 or may_be_count:
        refusal = which(request, [question for _, question in found], name, text, may_be_count)
        return Intent(partial(refuse, refusal), name)
    request.about, question = found[0]
    if UNDO.fullmatch(text):
        return Intent(partial(answers.withdraw, work, *found[0], name), name)
    if (said := reading_for(question, text)) is None:
        buttons = answer_buttons(question, name, on_behalf=name != request.organisation)
        refusal = Refusal("answer_unclear", question=question, word=text[:30], buttons=buttons)
    elif offer or not said.sure:
        refusal = likely(question, name, said)
    else:
        return Intent(partial(answers.answer, work, *found[0], name, said.value, said.note), name)
    return Intent(partial(refuse, refusal), name)


def reading_for(question: Question, text: str) -> Said | None:
    return read_answer(text, question.expects, question.counter, negative=question.poles != "plain")


def likely(question: Question, name: str, said: Said) -> Refusal:
    """Return the refusal that offers a reading for one tap."""
    button = Button("file_answer", answer_command(question, name, said.value, said.note))
    return Refusal("likely_answer", question=question, name=name, said=said, buttons=[button])


def _take_department(request: Request, text: str) -> tuple[str, str]:
    """Take the name that an answer is given for. An answer in words may itself begin with a place."""
    name, rest = take_node(text, request.plan)
    if name is None:
        return request.organisation, text
    in_words = any(
        q.expects is Expects.TEXT for _, q in answers.open_to(request.incident, request.organisation)
    )
    apart = bool(rest) and text[-len(rest) - 1] in " :、,"
    if in_words and not (apart and request.incident.posts.speaks_for(request.organisation, name)):
        return request.organisation, text
    if request.plan.is_group(name) and name != request.organisation:
        raise Refusal("answer_for_group", name=name)
    return name, rest


def _may_be_count(request: Request, text: str, bare: bool) -> bool:
    """Return whether the words would be a report of units if no question were open."""
    incident, words = request.incident, words_of(text, request.plan)
    if incident.plan.scheme not in FIRE_SCHEMES or incident.phase is not Phase.ACTIVE:
        return False
    if bare:
        return has(words, Tag.NONE, Tag.CANNOT, Tag.KEYWORD)
    as_planned = any(word.kind in ("as_planned", "standard") for word in only(words, Tag.KEYWORD))
    return as_planned or (has(words, *UNITS) and mentions_count(words) and not begins_with_answer(text))


def which(request: Request, found: list[Question], name: str, text: str, may_be_count: bool) -> Refusal:
    """Return the refusal that asks what the words answer, with a button for each thing that they could."""
    # The tap settles what a bare できません means, so it need not be offered again.
    count = "なし" if is_bare_no(text) else text
    report = Button("as_report", played_again(request.work.actor.sent_at, f"/report {name} {count}"))
    if not found and (closed := answers.just_closed(request.work, request.incident, name)):
        return Refusal(
            "question_closed", question=closed, buttons=[report] * _may_be_count(request, text, True)
        )
    if not (found or may_be_count):
        return Refusal("no_question", name=name)
    buttons = []
    for question in found[-MOST_ROWS:]:
        # The reading is made when the button is tapped, so one that is not sure is still offered first.
        command = f"answer ask{question.number} {name} {text}"
        buttons.append(Button("answer_this", command, {"question": question}))
    if may_be_count:
        buttons.append(report)
    return Refusal(
        "which_question", questions=found, word=text[:30], may_be_count=may_be_count, buttons=buttons
    )


def is_for_no_question(work: Work, whole: str) -> bool:
    """Return whether no question is open to the sender or to any department that the message names.

    One that has just closed counts too unless units are named: a late 「回答 なし」 must not erase a count.
    """
    words = words_of(whole, work.plan)
    names = {work.actor.organisation, *(word.kind for word in only(words, Tag.NAME))}
    asked = any(
        answers.open_to(incident, name)
        or (not has(words, *UNITS) and answers.just_closed(work, incident, name))
        for incident in foreground(work)
        for name in names
    )
    return not (asked or _REFERENCE.search(whole))


ANSWER = Command(
    "answer",
    ("回答",),
    Right.SPEAK,
    read_answer_to,
    _locate,
    serves=EVERY_SCHEME,
    timely=has_open_question,
    prose=True,
    common_word=True,
    gives_way=is_for_no_question,
    own_answer=True,
)
