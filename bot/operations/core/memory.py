"""The incidents that a process holds in memory, as one transaction sees them."""

from dataclasses import dataclass, field

from sqlalchemy import Connection

from bot.plan.model import Plan
from bot.rules.incident import Incident, Phase
from bot.store import incidents


@dataclass
class Memory:
    connection: Connection
    plan: Plan | None
    known: dict[int, Incident]
    """The incidents by number, kept from one transaction to the next."""
    _current: set[int] = field(default_factory=set)
    _open: list[int] | None = None

    def incident(self, number: int) -> Incident | None:
        """Return the incident from memory, caught up with whatever any process has recorded since."""
        if number not in self._current:
            incident = self.known.get(number) or incidents.load(self.connection, number, self.plan)
            if incident is None:
                return None
            incidents.catch_up(self.connection, incident)
            self.known[number] = incident
            self._current.add(number)
            self.link(incident)
        return self.known[number]

    def link(self, incident: Incident) -> None:
        """Connect the incident to the tiers above and below it."""
        for mount in incident.nation.mounts:
            above, below = self.incident(mount.above), self.incident(mount.below)
            assert above and below
            above.parts[mount.member], below.superior = below, above

    def open_incidents(self) -> list[Incident]:
        """Return the top tier of each open incident."""
        if self._open is None:
            self._open = incidents.open_numbers(self.connection)
        return [found for number in self._open if (found := self.incident(number)) and not found.superior]

    def opened_or_closed(self) -> None:
        """Discard the cached list of open incidents, after one has been opened or closed."""
        self._open = None

    def forget_closed(self, keep: int) -> None:
        """Drop the closed incidents if there are more than `keep`. They are read again when asked for."""
        closed = {number for number, incident in self.known.items() if incident.top.phase is Phase.CLOSED}
        if len(closed) > keep:
            self.forget(closed)

    def forget(self, numbers: set[int]) -> None:
        """Drop these incidents from memory, which must never hold an event that the database rolled back."""
        for number in numbers:
            self.known.pop(number, None)
            self._open = None
            self._current.clear()  # so that its other tiers are linked anew
