"""Writes messages into the outbox, one letter for each channel."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from bot.delivery import room_mail
from bot.delivery.keyboards import keyboard
from bot.delivery.reach import Reach
from bot.forms.files import Attachment
from bot.messages.message import Audience, Kind, Message, Priority
from bot.messages.render import render
from bot.messages.rooms import audience_of
from bot.plan.model import Plan
from bot.plan.prompts import Prompt
from bot.rules.incident import Incident
from bot.store import faults, outbox
from bot.store.channels import MAIL, Address, Channel
from bot.store.faults import Fault, What
from bot.store.outbox import Letter, State

log = logging.getLogger(__name__)

NOWHERE = Address("", "")
UNWRITABLE = room_mail.UNWRITABLE
_USUAL_READERS = 64

Recipients = Iterable[str | Channel]
"""An organisation stands for all its channels."""


class Directive(NamedTuple):
    to: str | Channel
    message: Message
    topic: str = ""


@dataclass(frozen=True)
class Post:
    connection: Connection
    now: datetime
    plan: Plan
    incident: Incident | None
    sender: Channel
    """Who is told when something that must arrive does not."""
    prompts: dict[str, list[Prompt]] = field(default_factory=dict)
    """The prompts that each organisation is owed. They go with the next notice that is directed to it."""
    whole: Plan | None = None
    """The installation's plan, where `plan` is only one tier's."""
    for_rooms: list[room_mail.Held] = field(default_factory=list)
    """What is said to shared rooms, until the work ends and it can be merged."""

    def tell(self, to: Recipients, message: Message, topic: str = "") -> None:
        priority = Priority.ATTENTION
        if message.kind is Kind.REPLY:
            # A reply may repeat the standing order, and so must not arrive after a change to it.
            ordered = self.incident and self.incident.order_book.orders
            # The prefecture's replies lead to an order, so they may use the allowance that is kept for one.
            leading = message.private or self.sender.organisation == self.plan.name
            priority = Priority.DIRECTIVE if ordered or leading else Priority.REPLY
        if message.slot:
            priority = Priority.SUMMARY  # edits have a rate of their own, and must hold up nothing else
        blanks = [
            replace(
                self._blank(c, message.kind, priority),
                topic=message.slot or topic,
                in_place=bool(message.slot),
            )
            for c in self._channels(to, audience_of(message))
            if not (message.slot and c.address.platform == MAIL)
        ]
        letters = self._written((blank, message) for blank in blanks)
        outbox.supersede(self.connection, [letter for letter in letters if letter.in_place])
        outbox.add(self.connection, letters)

    def direct(self, to: Recipients, message: Message, topic: str = "") -> None:
        """Send what must arrive. It takes the place of anything still waiting on the same `topic`."""
        self.direct_each(Directive(recipient, message, topic) for recipient in dict.fromkeys(to))

    def direct_each(self, directives: Iterable[Directive]) -> None:
        """Many at once, in the sequence given. Nothing is replaced in a room, where others may need it."""
        directives = [self._with_prompts(each) for each in directives]
        reach = self.reach(each.to for each in directives)
        letters = self._written(
            (replace(blank, topic="" if channel.shared else topic, sender=self.sender), message)
            for to, message, topic in directives
            for channel in self._channels_of(reach, to, audience_of(message), or_nowhere=True)
            for blank in [self._blank(channel, message.kind, Priority.DIRECTIVE)]
        )
        outbox.supersede(self.connection, [x for x in letters if x.topic and x.channel.address != NOWHERE])
        outbox.add(self.connection, letters)

    def attach(self, to: Recipients, caption: Message, attachment: Attachment) -> None:
        """A file goes last, and its sender is told if it does not arrive."""
        blanks = [
            self._blank(c, caption.kind, Priority.FILE) for c in self._channels(to, Audience.PRIVATE, True)
        ]
        letters = self._written((blank, caption) for blank in blanks)
        outbox.add(
            self.connection,
            [replace(x, attachment=attachment.as_json(), sender=self.sender) for x in letters],
        )

    def prompt(
        self,
        to: Recipients,
        topic: str,
        kind: Kind,
        delay: timedelta,
        in_place: bool,
        audience: Audience = Audience.OWN,
        routine: bool = False,
    ) -> None:
        """Queue a letter to be written when its turn comes. Those that wait on one topic are one.

        One that is `routine` is not mailed.
        """
        assert self.incident is not None
        must_arrive = kind is Kind.REQUEST
        usual = Priority.SUMMARY if in_place else Priority.ATTENTION
        to = list(to)
        names = list({each if isinstance(each, str) else each.organisation for each in to})
        few = not must_arrive and 0 < len(names) <= _USUAL_READERS
        if few and outbox.all_prompted(self.connection, self.incident.number, topic, names):
            return  # as it is for most reports of a burst
        waiting = outbox.waiting_on(self.connection, self.incident.number, topic, names) - {NOWHERE}
        letters = [
            replace(
                self._blank(channel, kind, Priority.DIRECTIVE if must_arrive else usual),
                topic=topic,
                live=True,
                in_place=in_place,
                due_at=self.now + delay,
                sender=self.sender if must_arrive else None,
            )
            for channel in self._channels(to, audience, or_nowhere=must_arrive)
            if channel.shared or channel.address not in waiting
            if not (routine and channel.address.platform == MAIL)
        ]
        outbox.add(self.connection, room_mail.one_for_each_room(self.connection, letters))

    def unreachable(self, organisations: Iterable[str]) -> list[str]:
        reach = self.reach(names := list(dict.fromkeys(organisations)))
        return [name for name in names if not reach.channels(name)]

    def reach(self, to: Recipients) -> Reach:
        return Reach.of(self.connection, self.whole or self.plan, list({n for n in to if isinstance(n, str)}))

    def _with_prompts(self, directive: Directive) -> Directive:
        """An order is never made longer. A notice with prompts has no topic, so that none replaces it."""
        to, message, _ = directive
        if isinstance(to, str) and to in self.prompts and message.kind is Kind.NOTICE:
            return Directive(to, message.with_prompts(self.prompts.pop(to)))
        return directive

    def _channels(self, to: Recipients, audience: Audience, or_nowhere: bool = False) -> list[Channel]:
        reach = self.reach(to := list(to))
        found = (channel for each in to for channel in self._channels_of(reach, each, audience, or_nowhere))
        return list({(c.address, c.organisation): c for c in found}.values())

    def _channels_of(
        self, reach: Reach, to: str | Channel, audience: Audience, or_nowhere: bool
    ) -> list[Channel]:
        """A letter addressed to NOWHERE fails, and so is raised with its sender like any other."""
        if isinstance(to, Channel):
            return [] if to.shared and audience is Audience.PRIVATE else [to]
        return reach.channels(to, audience) or [Channel(NOWHERE, to, self.sender.language)] * or_nowhere

    def _blank(self, channel: Channel, kind: Kind, priority: Priority) -> Letter:
        return Letter(
            channel, kind, priority, self.now, self.now, self.incident.number if self.incident else None
        )

    def _written(self, said: Iterable[tuple[Letter, Message]]) -> list[Letter]:
        """Fill in the blank letters. Those for a room are held back."""
        said = list(said)
        self.for_rooms.extend(room_mail.Held(*each) for each in said if each[0].channel.shared)
        return [self._filled(blank, message) for blank, message in said if not blank.channel.shared]

    def _filled(self, blank: Letter, message: Message) -> Letter:
        channel = blank.channel
        try:
            text = render(message, self.plan, channel.language)
            keys = keyboard(self.connection, message, self.plan, self.incident, channel.language, self.now)
        except SQLAlchemyError:
            raise
        except Exception:
            # Whatever else this transaction has to say or store must still happen.
            names = tuple(message.data.get("phone") or [channel.organisation])
            if faults.note(
                self.connection, Fault(What.LETTER, message.key, blank.incident_id, names), self.now
            ):
                log.exception("%s cannot be written", message.key)
            return replace(blank, state=State.FAILED.value, error=UNWRITABLE)
        return replace(blank, text=text, data=message.data, keyboard=keys)
