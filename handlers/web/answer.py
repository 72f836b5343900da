"""The page behind a mail's link: the message, its buttons and the count form. A fetch changes nothing."""

from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime

from aiohttp import web
from sqlalchemy.exc import SQLAlchemyError

from bot.messages.briefing import briefings_for
from bot.messages.message import say
from bot.messages.render import for_terminal
from bot.operations.access import mailboxes
from bot.operations.core.work import Guest, Work
from bot.operations.counts.count_form import Entry
from bot.plan.model import BATTALION
from bot.rules.counts import Stage
from bot.rules.incident import Incident, Phase
from bot.store import buttons, inbox
from bot.store.buttons import Key
from bot.store.channels import MAIL, Channel
from bot.store.members import Account
from handlers.commands import guests
from handlers.commands.command import Incoming
from handlers.commands.pipeline import Pipeline
from handlers.commands.reading.words import take_node
from handlers.commands.registry import find_command
from handlers.web.cards import Card, last_asked
from handlers.web.conversation import OpenForm, Outcome, converse
from handlers.web.guard import Guard, read_post
from handlers.web.pages import page

_MOST_NEWER = 3
_SEARCHED = 40
"""Mails that are looked through for the latest order."""
_LONGEST_TEXTS = 9000
"""In characters, of which a Japanese one is three bytes. It keeps the page under 50 kB."""


@dataclass(frozen=True)
class _Sight:
    mailbox: Channel
    expires_at: datetime
    card: Card
    newer: list[Card]
    """What was mailed since, which may have changed an order. The latest is first."""
    standing: str
    """The department's count and order as they are now, which a mail cannot show."""
    asked: int

    @property
    def holder(self) -> Incoming:
        address = self.mailbox.address
        account = Account(MAIL, address.chat)
        return Incoming(account, address, "", inline=True, entry=Entry.FORM, incident=self.card.incident)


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
        if "text" in posted and posted.get("asked") != str(sight.asked):  # a button has a check of its own
            return self._page(sight, Outcome(remark="order_changed"), None)
        outcome = await converse(self._pipeline, sight.holder, posted)
        with suppress(SQLAlchemyError, TimeoutError):  # the reply must be shown whatever happens now
            sight = await self._guard.admit(request, _look) or sight
        return self._page(sight, outcome, None)

    async def _count_form(self, sight: _Sight) -> OpenForm | None:
        """Return the form that the message's button would open, which saves the holder a tap."""
        if key := next((key for row in sight.card.keyboard for key in row if key.opens_form), None):
            reply = await self._pipeline.rehearse(opener := replace(sight.holder, tap=key.token))
            return OpenForm.of(reply.form, opener) if reply and reply.form else None
        return None

    def _page(self, sight: _Sight, outcome: Outcome, form: OpenForm | None) -> web.Response:
        plan, language = self._pipeline.desk.plan, sight.mailbox.language
        return page("answer", plan, language, sight=sight, asked=sight.asked, outcome=outcome, form=form)


def _look(work: Work, token: str) -> _Sight | None:
    if (found := mailboxes.follow_link(work, token)) is None:
        return None
    mailbox, link = found
    if not inbox.holds(work.connection, mailbox, link.letter_id):
        return None
    later = (n for n in inbox.numbers(work.connection, mailbox, _SEARCHED) if n > link.letter_id)
    card, *newer = (Card.of_letter(work, number) for number in (link.letter_id, *later))
    order = next((each for each in newer if each.binding), None)
    cards = [card, *(each for n, each in enumerate(newer) if n < _MOST_NEWER or each is order)]
    cards = [_for_holder(work, mailbox.organisation, each) for each in cards]
    if sum(len(each.text) for each in cards) > _LONGEST_TEXTS:
        cards = [_cut(each, _LONGEST_TEXTS // len(cards)) for each in cards]
    incident = work.incident(card.incident) if card.incident else None
    standing = _standing(incident, mailbox) if incident else ""
    asked = last_asked(incident, mailbox.organisation) if incident else 0
    return _Sight(mailbox, link.expires_at, cards[0], cards[1:], standing, asked)


def _standing(incident: Incident, mailbox: Channel) -> str:
    own = mailbox.organisation
    if incident.plan.aid or own not in incident.plan.departments:
        return ""
    message = say(
        "page.standing",
        filed=incident.sheet(Stage.AVAILABLE, BATTALION).get(own),
        struck=own in incident.struck,
        briefings=[each for each in briefings_for(incident, own) if each.shares],
        ordered=bool(incident.timeline.ordered),
        owed=own in incident.order_book.unacknowledged,
        closed=incident.phase is Phase.CLOSED,
    )
    return for_terminal(message, mailbox.language, incident.plan)


def _cut(card: Card, length: int) -> Card:
    """Shorten a card and say so. The mail has the whole text."""
    return replace(card, text=card.text[:length], cut=True) if len(card.text) > length else card


def _for_holder(work: Work, own: str, card: Card) -> Card:
    """Return a letter's card without the buttons that the gate would refuse the holder."""

    def usable(key: Key) -> bool:
        tap = buttons.find(work.connection, key.token, [own])
        command, rest = find_command(tap.command if tap else "", work.plan, own, tapped=True)
        return guests.may_use(Guest.BY_LINK, command) and take_node(rest, work.plan)[0] in (None, own)

    rows = (tuple(filter(usable, row)) for row in card.keyboard if own in work.plan.departments)
    keyboard = tuple(filter(None, rows))
    return replace(card, keyboard=keyboard, file="", withheld=keyboard != card.keyboard)
