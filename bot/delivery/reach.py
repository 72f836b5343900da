"""Decides where each organisation is told: in its own chats, a shared room, private, mail or the browser."""

from dataclasses import dataclass, field, replace

from sqlalchemy import Connection

from bot.messages.message import Audience
from bot.plan.model import Plan
from bot.store import channels, members
from bot.store.channels import MAIL, WEB, Address, Channel
from bot.store.members import Member


@dataclass(frozen=True)
class Reach:
    plan: Plan
    """The installation's whole plan, with any mounted ones."""
    own: dict[str, list[Channel]]
    """Each organisation's own chats."""
    rooms: list[Channel]
    people: list[Member]
    beside: dict[str, list[Channel]] = field(default_factory=dict)
    """Each organisation's mailboxes and page."""

    @classmethod
    def of(cls, connection: Connection, plan: Plan, names: list[str]) -> "Reach":
        bound = channels.with_rooms(connection, names) if names else []
        return cls.among(plan, bound, members.everyone(connection) if any(c.shared for c in bound) else [])

    @classmethod
    def among(cls, plan: Plan, bound: list[Channel], people: list[Member]) -> "Reach":
        own: dict[str, list[Channel]] = {}
        beside: dict[str, list[Channel]] = {}
        for channel in (channel for channel in bound if not channel.shared):
            kind = beside if channel.address.platform in (MAIL, WEB) else own
            kind.setdefault(channel.organisation, []).append(channel)
        rooms = [c for c in bound if c.shared and c.organisation in plan.by_name]
        return cls(plan, own, rooms, people, beside)

    def channels(self, name: str, audience: Audience = Audience.OWN) -> list[Channel]:
        chats = self._chats(name, audience)
        spare = self.spare_mailboxes(name) if chats else []
        return [*chats, *(channel for channel in self.beside.get(name, []) if channel not in spare)]

    def spare_mailboxes(self, name: str) -> list[Channel]:
        """Return the mailboxes that are passed over for a chat.

        A room alone is not relied on unless someone of the organisation is enrolled on its platform.
        """
        idle = [c for c in self.beside.get(name, []) if c.address.platform == MAIL and not c.always]
        if not idle or name in self.own:
            return idle
        platforms = self._enrolled_on(name)
        return idle if any(seat.address.platform in platforms for seat in self.seats(name)) else []

    def _enrolled_on(self, name: str) -> set[str]:
        return {each.platform for each in self.people if each.organisation == name}

    def _chats(self, name: str, audience: Audience) -> list[Channel]:
        own = self.own.get(name, [])
        if (own and audience is not Audience.ALL) or not (seats := self.seats(name)):
            return own
        if audience is Audience.PRIVATE:
            people = (each for each in self.people if each.organisation == name and each.chat)
            return [Channel(Address(each.platform, each.chat), name, seats[0].language) for each in people]
        return [*seats, *(channel for channel in own if channel.always)]

    def seats(self, name: str) -> list[Channel]:
        """Return the rooms of the narrowest group around the organisation, each as a channel of its own.

        One that has a channel is taken to be in a room only if someone of it is enrolled on that platform.
        """
        if not self.rooms or name not in self.plan.by_name:
            return []
        around = [room for room in self.rooms if self.plan.contains(room.organisation, name)]
        platforms = self._enrolled_on(name)
        inside = [room for room in around if room.address.platform in platforms]
        rooms = inside or ([] if name in self.own else around)
        depth = {room: len(self.plan.ancestors(room.organisation)) for room in rooms}
        return [replace(room, organisation=name) for room in rooms if depth[room] == max(depth.values())]

    def spare(self, name: str) -> list[Channel]:
        """Return the organisation's own channels that are passed over for a room."""
        told = self.channels(name, Audience.ALL)
        return [channel for channel in self.own.get(name, []) if channel not in told]
