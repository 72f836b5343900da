"""Chooses the incident that a command is about, and refuses one that is in the wrong phase."""

from collections.abc import Callable

from bot.errors import Refusal
from bot.operations.core.work import Work
from bot.rules.incident import Incident, Phase

Business = Callable[[Work, Incident], bool]


def choose(work: Work, number: int | None) -> Incident:
    """Return the numbered incident, or else the only one in the foreground, at the sender's own tier."""
    if number is not None:
        if (named := work.incident(number)) is None:
            raise Refusal("no_such_incident", number=number, incidents=work.open_incidents())
        return named.tier_of(work.actor.organisation)
    candidates = foreground(work)
    if not candidates:
        raise Refusal("no_incident")
    if len(candidates) > 1:
        raise Refusal("which_incident", incidents=candidates)
    return candidates[0]


def choose_by_business(has_business: Business, work: Work, number: int | None) -> Incident:
    """Choose as `choose` does, but count in any stood-down incident where the sender still has business."""
    if number is None and (owed := [each for each in winding_down(work) if has_business(work, each)]):
        front = [each for each in foreground(work) if has_business(work, each)]
        if len(candidates := sorted([*front, *owed], key=lambda each: each.number)) > 1:
            raise Refusal("which_incident", incidents=candidates)
        return candidates[0]
    return choose(work, number)


def choose_top(work: Work, number: int | None) -> Incident:
    """Choose an incident as `choose` does, and return its top tier."""
    return choose(work, number).top


def foreground(work: Work) -> list[Incident]:
    """Return the open incidents that a command with no number may mean, at the sender's own tier.

    Running incidents hide those that are stood down. Within either, real incidents hide drills. A drill that
    a real incident suspended stays hidden until that incident is closed.
    """
    incidents = work.open_incidents()
    latest_real = max((each.number for each in incidents if not each.disaster.drill), default=0)
    incidents = [each for each in incidents if not each.disaster.drill or each.number > latest_real]
    best = min(map(_rank, incidents), default=None)
    own = "" if work.unattended else work.actor.organisation
    return [incident.tier_of(own) for incident in incidents if _rank(incident) == best]


def winding_down(work: Work) -> list[Incident]:
    """Return the real incidents that are stood down and hidden, whose units may still be out."""
    front = {each.top.number for each in foreground(work)}
    hidden = (each for each in work.open_incidents() if each.number not in front and not each.disaster.drill)
    return [each.tier_of(work.actor.organisation) for each in hidden]


def others_running(work: Work, incident: Incident) -> list[Incident]:
    """Return the same tier of each other running incident, since those draw on the same units."""
    every = running(work, drill=incident.disaster.drill)
    return [i.tier_of(incident.plan.name) for i in every if i.number != incident.top.number]


def running(work: Work, *, drill: bool) -> list[Incident]:
    return [i for i in work.open_incidents() if i.phase is Phase.ACTIVE and i.disaster.drill == drill]


def require_open(incident: Incident) -> None:
    if incident.phase is Phase.CLOSED:
        raise Refusal("closed")


def require_unsuspended(work: Work, incident: Incident) -> None:
    """Refuse if the incident is closed, or is a drill while a real incident is running."""
    require_open(incident)
    if incident.disaster.drill and (real := running(work, drill=False)):
        raise Refusal("drill_suspended", incidents=real)


def require_active(work: Work, incident: Incident) -> None:
    """Refuse if the incident is closed, suspended or stood down."""
    require_unsuspended(work, incident)
    if incident.phase is Phase.STOOD_DOWN:
        raise Refusal("stood_down")


def _rank(incident: Incident) -> tuple[bool, bool]:
    return incident.phase is not Phase.ACTIVE, incident.disaster.drill
