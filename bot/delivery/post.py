"""Writes messages into the outbox, one letter for each channel."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from sqlalchemy import Connection

from bot.messages.message import Kind, Message, Priority
from bot.messages.render import render
from bot.plan.model import Plan
from bot.rules.incident import Incident
from bot.store import channels, outbox
from bot.store.channels import Address, Channel
from bot.store.outbox import Letter

NOWHERE = Address("", "")

Recipients = Iterable[str | Channel]
"""An organisation stands for all its channels."""


@dataclass(frozen=True)
class Post:
    connection: Connection
    now: datetime
    plan: Plan
    incident: Incident | None
    sender: Channel
    """Who is told when something that must arrive does not."""

    def tell(self, to: Recipients, message: Message) -> None:
        priority = Priority.REPLY if message.kind is Kind.REPLY else Priority.ATTENTION
        outbox.add(
            self.connection, [self._written(channel, message, priority) for channel in self._channels(to)]
        )

    def direct(self, to: Recipients, message: Message, topic: str = "") -> None:
        """Send what must arrive. It takes the place of anything still waiting on the same `topic`."""
        for channel in self._channels(to, or_nowhere=True):
            if topic and self.incident and channel.address != NOWHERE:
                outbox.supersede(self.connection, channel.address, self.incident.number, topic, self.now)
            letter = self._written(channel, message, Priority.MUST_ARRIVE)
            outbox.add(self.connection, [replace(letter, topic=topic, sender=self.sender)])

    def prompt(self, to: Recipients, topic: str, kind: Kind, delay: timedelta = timedelta()) -> None:
        """Queue a letter to be written when its turn comes. Those that wait on one topic are one."""
        assert self.incident is not None
        must_arrive = kind is Kind.REQUEST
        usual = Priority.SUMMARY if kind is Kind.SUMMARY else Priority.ATTENTION
        waiting = outbox.waiting_on(self.connection, self.incident.number, topic) - {NOWHERE}
        letters = [
            replace(
                self._blank(channel, kind, Priority.MUST_ARRIVE if must_arrive else usual),
                topic=topic,
                live=True,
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

    def _channels(self, to: Recipients, or_nowhere: bool = False) -> list[Channel]:
        """A letter addressed to NOWHERE fails, and so is raised with its sender like any other."""
        recipients = list(dict.fromkeys(to))
        bound: dict[str, list[Channel]] = {}
        for channel in channels.of(self.connection, [name for name in recipients if isinstance(name, str)]):
            bound.setdefault(channel.organisation, []).append(channel)
        found: list[Channel] = []
        for recipient in recipients:
            if isinstance(recipient, Channel):
                found.append(recipient)
            elif recipient in bound:
                found += bound[recipient]
            elif or_nowhere:
                found.append(Channel(NOWHERE, recipient, self.sender.language))
        return found

    def _blank(self, channel: Channel, kind: Kind, priority: Priority) -> Letter:
        return Letter(
            channel, kind, priority, self.now, self.now, self.incident.number if self.incident else None
        )

    def _written(self, channel: Channel, message: Message, priority: Priority) -> Letter:
        text = render(message, self.plan, channel.language)
        return replace(self._blank(channel, message.kind, priority), text=text, data=message.data)
