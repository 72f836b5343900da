"""Closes a stretch of road until it is lifted, and tells the convoys that it concerns."""

from itertools import groupby, pairwise

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.messages.message import MOST_ROWS, Button, Message, say
from bot.messages.ways import fresh_way, way_data
from bot.operations.aid import liaison_routes
from bot.operations.core.work import Work
from bot.operations.field.convoys import adopt_button
from bot.rules.deployment.record import RoadsClosed
from bot.rules.incident import Incident
from bot.rules.routes.route import Closure
from bot.store import closures

_MOST_CLOSURES = 200


def in_force(work: Work, incident: Incident | None) -> tuple[Closure, ...]:
    """Return the incident's road closures, or the stored real ones if there is no incident."""
    return incident.deployment.closures if incident else closures.every(work.connection)


def show(work: Work, incident: Incident | None) -> Message:
    closed = in_force(work, incident)
    return _listing(say("reply.closures", closures=closed), closed).with_buttons(
        *([_lift_button(c)] for c in closed[:MOST_ROWS])
    )


def close(work: Work, incident: Incident | None, closure: Closure) -> Message:
    standing = in_force(work, incident)
    closed = {link for each in standing for link in each.links}
    if closure in standing or (closure.links and closure.links <= closed):
        raise Refusal("already_closed", closure=closure)
    if len(standing) >= _MOST_CLOSURES:
        raise Refusal("too_many_closures", limit=_MOST_CLOSURES)
    if not _is_drill(incident):
        closures.keep(work.connection, (*closures.every(work.connection), closure))
    affected = []
    for each in _concerned(work, incident):
        hit = [view for view in ConvoyView.every(each) if (ahead := view.ahead) and ahead.crosses(closure)]
        stopped = liaison_routes.blocked(each, closure)
        work.record(each, RoadsClosed((*each.deployment.closures, closure)))
        liaison_routes.warn(work, each, closure, stopped)
        affected += _warn(
            work, each, closure, [*(view.name for view in hit), *(sent.sender for sent in stopped)]
        )
    reply = say("reply.road_closed", closure=closure, affected=affected)
    return _listing(reply, in_force(work, incident)).with_data(affected=affected)


def lift(work: Work, incident: Incident | None, opened: Closure) -> Message:
    """Reopen a stretch of road. Whatever is closed on either side of it stays closed."""
    if (standing := in_force(work, incident)) == _without(standing, opened):
        raise Refusal("not_closed", closure=opened, closures=standing)
    if not _is_drill(incident):
        closures.keep(work.connection, _without(closures.every(work.connection), opened))
    for each in _concerned(work, incident):
        work.record(each, RoadsClosed(_without(each.deployment.closures, opened)))
        leaders = [view.convoy.leader for view in ConvoyView.every(each) if view.travelling]
        told = work.others([*each.posts.headquarters, *leaders, *liaison_routes.helpers(each)])
        work.post(each).direct(told, say("notice.road_opened", closure=opened))
    closed = in_force(work, incident)
    return _listing(say("reply.road_opened", closure=opened, closures=closed), closed)


def _warn(work: Work, incident: Incident, closure: Closure, hit: list[str]) -> list[str]:
    post = work.post(incident)
    for view in ConvoyView.every(incident):
        by_road = view.travelling and view.way is not None and view.way.by == "road"
        untraced = by_road and view.way is not None and not (view.way.route and closure.points)
        if view.name in hit or untraced:
            detour = None if untraced else fresh_way(incident, view.convoy)
            alarm = say("escalation.closure", closure=closure, view=view, detour=detour, untraced=untraced)
            alarm = alarm.with_data(name=view.name, **way_data(detour, incident.plan))
            post.direct([view.convoy.leader], alarm.with_buttons([adopt_button(view.name)] if detour else []))
    told = work.others(incident.posts.headquarters)
    post.tell(told, say("notice.road_closed", closure=closure, affected=hit, by=work.actor.organisation))
    return hit


def _is_drill(incident: Incident | None) -> bool:
    return incident is not None and incident.disaster.drill


def _concerned(work: Work, incident: Incident | None) -> list[Incident]:
    """Return the tiers that a closure applies to.

    A drill's closures are its own, and real ones hold for every real incident.
    """
    if incident and _is_drill(incident):
        return incident.tiers
    return [tier for each in work.open_incidents() if not each.disaster.drill for tier in each.tiers]


def _without(standing: tuple[Closure, ...], opened: Closure) -> tuple[Closure, ...]:
    kept = []
    for closure in standing:
        kept += [closure] if not closure.points and closure != opened else []
        for is_open, run in groupby(
            pairwise(closure.points), key=lambda link: frozenset(link) in opened.links
        ):
            if not is_open:
                links = list(run)
                kept.append(Closure(closure.road, (links[0][0], *(end for _, end in links))))
    return tuple(kept)


def _listing(reply: Message, closed: tuple[Closure, ...]) -> Message:
    return reply.with_data(
        closures=[
            {
                "road": c.road,
                "from": c.ends[0] if c.ends else None,
                "to": c.ends[-1] if c.ends else None,
                "checked": bool(c.points),
            }
            for c in closed
        ]
    )


def _lift_button(closure: Closure) -> Button:
    return Button("lift", " ".join(["closure 解除", closure.road, *closure.ends]), {"closure": closure})
