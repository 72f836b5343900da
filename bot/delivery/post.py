"""Writes messages into the outbox, one letter for each channel."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from bot.delivery.keyboards import keyboard
from bot.forms.files import Attachment
from bot.messages.message import Kind, Message, Priority
from bot.messages.render import render
from bot.plan.model import Plan
from bot.plan.prompts import Prompt
from bot.rules.incident import Incident
from bot.store import channels, faults, outbox
from bot.store.channels import Address, Channel
from bot.store.faults import Fault, What
from bot.store.outbox import Letter, State

log = logging.getLogger(__name__)

NOWHERE = Address("", "")
UNWRITABLE = "unwritable"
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

    def tell(self, to: Recipients, message: Message, topic: str = "") -> None:
        priority = Priority.ATTENTION
        if message.kind is Kind.REPLY:
            # A reply may repeat the standing order, and so must not arrive after a change to it.
            priority = (
                Priority.DIRECTIVE if self.incident and self.incident.order_book.orders else Priority.REPLY
            )
        if message.slot:
            priority = Priority.SUMMARY  # edits have a rate of their own, and must hold up nothing else
        letters = [
            replace(
                self._written(c, message, priority), topic=message.slot or topic, in_place=bool(message.slot)
            )
            for c in self._channels(to)
        ]
        outbox.supersede(self.connection, [letter for letter in letters if letter.in_place])
        outbox.add(self.connection, letters)

    def direct(self, to: Recipients, message: Message, topic: str = "") -> None:
        """Send what must arrive. It takes the place of anything still waiting on the same `topic`."""
        self.direct_each(Directive(recipient, message, topic) for recipient in dict.fromkeys(to))

    def direct_each(self, directives: Iterable[Directive]) -> None:
        """Many at once, in the sequence given."""
        directives = [self._with_prompts(each) for each in directives]
        channels_of = self._channels_of((each.to for each in directives), or_nowhere=True)
        letters = [
            replace(self._written(channel, message, Priority.DIRECTIVE), topic=topic, sender=self.sender)
            for to, message, topic in directives
            for channel in channels_of[to]
        ]
        outbox.supersede(self.connection, [x for x in letters if x.topic and x.channel.address != NOWHERE])
        outbox.add(self.connection, letters)

    def attach(self, to: Recipients, caption: Message, attachment: Attachment) -> None:
        """A file goes last, and its sender is told if it does not arrive."""
        letters = [
            self._written(channel, caption, Priority.FILE) for channel in self._channels(to, or_nowhere=True)
        ]
        outbox.add(
            self.connection,
            [replace(x, attachment=attachment.as_json(), sender=self.sender) for x in letters],
        )

    def prompt(self, to: Recipients, topic: str, kind: Kind, delay: timedelta, in_place: bool) -> None:
        """Queue a letter to be written when its turn comes. Those that wait on one topic are one."""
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
            for channel in self._channels(to, or_nowhere=must_arrive)
            if channel.address not in waiting
        ]
        outbox.add(self.connection, letters)

    def unreachable(self, organisations: Iterable[str]) -> list[str]:
        return [
            c.organisation for c in self._channels(organisations, or_nowhere=True) if c.address == NOWHERE
        ]

    def _with_prompts(self, directive: Directive) -> Directive:
        """An order is never made longer. A notice with prompts has no topic, so that none replaces it."""
        to, message, _ = directive
        if isinstance(to, str) and to in self.prompts and message.kind is Kind.NOTICE:
            return Directive(to, message.with_prompts(self.prompts.pop(to)))
        return directive

    def _channels(self, to: Recipients, or_nowhere: bool = False) -> list[Channel]:
        found = (channel for each in self._channels_of(to, or_nowhere).values() for channel in each)
        return list({(c.address, c.organisation): c for c in found}.values())

    def _channels_of(self, to: Recipients, or_nowhere: bool) -> dict[str | Channel, list[Channel]]:
        """A letter addressed to NOWHERE fails, and so is raised with its sender like any other."""
        found = {each: [each] if isinstance(each, Channel) else [] for each in to}
        names = [name for name in found if isinstance(name, str)]
        for channel in channels.of(self.connection, names):
            found[channel.organisation].append(channel)
        for name in names:
            if or_nowhere and not found[name]:
                found[name].append(Channel(NOWHERE, name, self.sender.language))
        return found

    def _blank(self, channel: Channel, kind: Kind, priority: Priority) -> Letter:
        return Letter(
            channel, kind, priority, self.now, self.now, self.incident.number if self.incident else None
        )

    def _written(self, channel: Channel, message: Message, priority: Priority) -> Letter:
        blank = self._blank(channel, message.kind, priority)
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
