"""Finds what departments have said that would change the totals, and that nobody has tapped to file."""

from dataclasses import dataclass
from datetime import datetime

from bot.rules.events import Offered
from bot.rules.incident import Incident, Phase
from bot.rules.kept_aside import LIFE, Kept


@dataclass(frozen=True)
class Unfiled:
    offers: list[Offered]
    kept: list[Kept]
    """The answers of unenrolled people that give no count, such as being struck."""

    @property
    def names(self) -> list[str]:
        every = [*(offer.line.node for offer in self.offers), *(kept.answer.node for kept in self.kept)]
        return list(dict.fromkeys(every))


def unfiled(incident: Incident, top: str, now: datetime) -> Unfiled:
    """Return what waits at or below a node, leaving out what has lapsed and what is already so."""
    if incident.phase is not Phase.ACTIVE:
        return Unfiled([], [])
    offers = [
        each.offer
        for each in incident.counts.untapped.values()
        if (each.offer.guest is None or now < each.at + LIFE) and _differs(incident, each.offer)
    ]
    kept = [each for each in incident.shelf.current(now) if each.line]
    return Unfiled(
        [each for each in offers if incident.plan.contains(top, each.line.node)],
        [each for each in kept if incident.plan.contains(top, each.answer.node)],
    )


def _differs(incident: Incident, offer: Offered) -> bool:
    filed = incident.sheet(offer.line.stage, offer.line.force).get(offer.line.node)
    return offer.adds or filed is None or filed.report.count.by_kind != offer.count.by_kind
