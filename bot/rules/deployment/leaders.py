"""Who leads on the road. A post's holder that sends nothing gives way to its deputy, and still compiles."""

from collections.abc import Iterable, Mapping

from bot.rules.allocation import recipient
from bot.rules.counts import ByKind, Stage
from bot.rules.events import Ordered
from bot.rules.incident import Incident


def commander(incident: Incident, force: str, relief: int | None = None) -> str:
    """Return the department that supplies a force's commander in one wave, by default the present one."""
    wave = incident.wave(relief or incident.relief.number)
    order = wave.order_book.orders.get(force) or incident.timeline.order_for(force, wave.relief.number)
    if order is None:
        return incident.posts.representative
    return leader_of(wave, order, incident.plan.name, incident.plan.representatives)


def route_setter(incident: Incident, force: str) -> str:
    """Return who chooses a force's route: the commander, if that is the representative or a deputy."""
    in_command = commander(incident, force)
    return in_command if in_command in incident.plan.representatives else incident.posts.representative


def leader_of(incident: Incident, order: Ordered, group: str, holders: Iterable[str]) -> str:
    """Return the first of `holders` that sends units by road, or else the group's largest sender."""
    shares = {node: share for node, share in order.shares.items() if incident.plan.overlaps(group, node)}
    return leader_among(incident, order.terms.force, shares, group, holders)


def leader_among(
    incident: Incident, force: str, shares: Mapping[str, ByKind], group: str, holders: Iterable[str]
) -> str:
    """Return the first of `holders` with ground units in these shares, or else the largest sender.

    If all the senders are struck, it is whoever answers for the group.
    """
    plan, posts = incident.plan, incident.posts
    sent = {
        node: sum(plan.ground(share).values())
        for node, share in shares.items()
        if plan.ground(share) and node not in incident.struck
    }
    reports = incident.sheet(Stage.AVAILABLE, force)

    def goes(name: str) -> bool:
        """Under one share for a whole group, all go who have not said that they cannot."""
        declined = name in reports and not reports[name].report.count.units
        covered = not declined and not sent.keys().isdisjoint(plan.ancestors(name))
        return name not in incident.struck and (name in sent or covered)

    largest = max(sent, key=sent.__getitem__, default=group)
    return next(filter(goes, holders), None) or recipient(posts, largest)
