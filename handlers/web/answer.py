"""The page behind a mail's link: the message, its buttons and the count form. A fetch changes nothing."""

from dataclasses import dataclass, replace
from datetime import datetime

from aiohttp import web

from bot.operations.access import mailboxes
from bot.operations.core.work import Guest, Work
from bot.operations.counts.count_form import Entry
from bot.store import buttons, inbox
from bot.store.buttons import Key
from bot.store.channels import MAIL, Channel
from bot.store.members import Account
from handlers.commands import guests
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.reading.words import take_node
from handlers.commands.registry import find_command
from handlers.web.cards import Card
from handlers.web.conversation import OpenForm, Outcome, converse
from handlers.web.guard import Guard, read_post
from handlers.web.pages import page

_MOST_NEWER = 3
_LONGEST_TEXTS = 9000
"""In characters, of which a Japanese one is three bytes. It keeps the page under 50 kB."""


@dataclass(frozen=True)
class _Sight:
    mailbox: Channel
    expires_at: datetime
    card: Card
    newer: list[Card]
    """What was mailed since, which may have changed an order. The latest is first."""

    @property
    def holder(self) -> Incoming:
        address = self.mailbox.address
        return Incoming(Account(MAIL, address.chat), address, "", inline=True, entry=Entry.FORM)


class AnswerPage:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self._guard = Guard(pipeline.desk, lambda request: request.match_info["token"][:64])

    def routes(self) -> list[web.RouteDef]:
        path, guarded = "/answer/{token}", self._guard.around
        return [web.get(path, guarded(self._show)), web.post(path, guarded(self._take))]

    async def _show(self, request: web.Request) -> web.Response:
        if (sight := await self._guard.admit(request, _look)) is None:
            return self._guard.refusal("link_gone", 404)
        return self._page(sight, Outcome(), await self._count_form(sight))

    async def _take(self, request: web.Request) -> web.Response:
        posted = await read_post(request)
        if (sight := await self._guard.admit(request, _look)) is None:
            return self._guard.refusal("link_gone", 404)
        return self._page(sight, await converse(self._pipeline, sight.holder, posted), None)

    async def _count_form(self, sight: _Sight) -> OpenForm | None:
        """Return the form that the message's button would open, which saves the holder a tap."""
        if key := next((key for row in sight.card.keyboard for key in row if key.opens_form), None):
            reply = await self._pipeline.rehearse(opener := replace(sight.holder, tap=key.token))
            return OpenForm.of(reply.form, opener) if reply and reply.form else None
        return None

    def _page(self, sight: _Sight, outcome: Outcome, form: OpenForm | None) -> web.Response:
        plan, language = self._pipeline.desk.plan, sight.mailbox.language
        return page("answer", plan, language, sight=sight, outcome=outcome, form=form)


def _look(work: Work, token: str) -> _Sight | None:
    if (found := mailboxes.follow_link(work, token)) is None:
        return None
    mailbox, link = found
    if not inbox.holds(work.connection, mailbox, link.letter_id):
        return None
    later = [
        number for number in inbox.numbers(work.connection, mailbox, _MOST_NEWER) if number > link.letter_id
    ]
    cards = [_for_holder(work, mailbox, number) for number in (link.letter_id, *later)]
    if sum(len(card.text) for card in cards) > _LONGEST_TEXTS:
        cards = [_cut(card, _LONGEST_TEXTS // len(cards)) for card in cards]
    return _Sight(mailbox, link.expires_at, cards[0], cards[1:])


def _cut(card: Card, length: int) -> Card:
    """Shorten a card and say so. The mail has the whole text."""
    return replace(card, text=card.text[:length], cut=True) if len(card.text) > length else card


def _for_holder(work: Work, mailbox: Channel, number: int) -> Card:
    """Return a letter's card without the buttons that the gate would refuse the holder."""
    own, card = mailbox.organisation, Card.of_letter(work, number)

    def usable(key: Key) -> bool:
        tap = buttons.find(work.connection, key.token, [own])
        command, rest = find_command(tap.command if tap else "", work.plan, own, tapped=True)
        return guests.may_use(Guest.BY_LINK, command) and take_node(rest, work.plan)[0] in (None, own)

    rows = (tuple(filter(usable, row)) for row in card.keyboard if own in work.plan.departments)
    keyboard = tuple(filter(None, rows))
    return replace(card, keyboard=keyboard, file="", withheld=keyboard != card.keyboard)
