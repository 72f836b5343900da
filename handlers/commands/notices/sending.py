"""What the commands that send free text have in common: the incident, the audience and the gate."""

from collections.abc import Callable
from functools import partial
from typing import NoReturn

from bot.errors import Refusal
from bot.messages.message import Button, Message
from bot.operations.core.incident_choice import choose, foreground
from bot.operations.core.work import Work
from bot.operations.notices.sending import Wanted
from bot.rules.incident import Incident
from bot.rules.permissions import Right, allows
from bot.rules.posts import Posts
from handlers.commands.command import Command, Intent, Request
from handlers.commands.reading.audiences import EVERYONE, Heading
from handlers.commands.reading.report.reader import words_of
from handlers.commands.reading.report.shapes import has
from handlers.commands.reading.report.talk import reads_as_answer
from handlers.commands.reading.tokens import Tag
from handlers.commands.which_incident import played_again


def if_any(work: Work, number: int | None) -> Incident | None:
    """Choose the incident as usual, or return None if none is open."""
    return choose(work, number) if number is not None or foreground(work) else None


def leads(work: Work, incident: Incident | None) -> bool:
    return allows(incident.posts if incident else Posts(work.plan), work.actor.organisation, Right.LEAD)


def may_be_a_report(work: Work, whole: str) -> bool:
    """Return whether 連絡 or 照会 may only open an answer in words, as in 「連絡 消火2」.

    From a lead that takes such an answer and nothing else, since its notices may well speak of units.
    """
    if whole[:1].isascii():
        return False
    situations: list[Incident | None] = [*foreground(work)] or [None]
    if not any(leads(work, each) for each in situations):
        return True
    words = words_of(whole, work.plan)
    other = has(words, Tag.UNKNOWN, Tag.QUESTION, Tag.TALK, Tag.BUSY, Tag.HONORIFIC, Tag.CONDITION)
    return not other and (reads_as_answer(words) or has(words, Tag.ANSWER, Tag.WENT))


def refuse(refusal: Refusal) -> NoReturn:
    """Raise a refusal as the work of an `Intent`, so that only those who pass the gate see it."""
    raise refusal


def to_audience(
    request: Request, command: Command, heading: Heading, send: Callable[[Wanted], Message]
) -> Intent:
    """Return the intent to send, gated on the first of the audience that the sender does not answer for."""
    if heading.unsure:
        return Intent(partial(refuse, _which_audience(request, command, heading)), right=Right.LEAD)
    run = partial(send, Wanted(tuple(heading.names), heading.only_out))
    posts = request.about.posts if request.about else Posts(request.plan)
    if request.plan.name in heading.names and request.organisation not in posts.headquarters:
        return Intent(run, right=Right.HEADQUARTERS)
    named = (name for name in heading.names if name != request.plan.name)
    beyond = next((name for name in named if not posts.speaks_for(request.organisation, name)), None)
    return Intent(run, beyond, Right.LEAD)


def _which_audience(request: Request, command: Command, heading: Heading) -> Refusal:
    before, word = request.text.strip().removesuffix(heading.text), heading.unsure
    start, sent_at = f"/{command.name} {before}", request.work.actor.sent_at
    narrow = played_again(sent_at, f"{start}{heading.as_addressed}")
    wide = played_again(sent_at, f"{start}{EVERYONE} {heading.text}")
    narrowed = bool(heading.names or heading.only_out)
    buttons = [
        Button("send_as_text", wide, {"narrowed": narrowed}),
        Button("send_only_to", narrow, {"word": word, "names": list(dict.fromkeys(heading.addressees))}),
    ]
    return Refusal("which_audience", word=word, buttons=buttons)
