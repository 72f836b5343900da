"""/closure: closes a stretch of road, or opens it again. It also works with no incident open."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.operations.core.incident_choice import choose, foreground, require_open
from bot.operations.core.work import Work
from bot.operations.field import closures
from bot.plan.model import Plan
from bot.plan.roads import roads_of
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.incident import Incident
from bot.rules.permissions import Right
from bot.rules.routes.route import Closure
from bot.rules.routes.search import between
from handlers.commands.command import Command, Intent, Request, once_ordered
from handlers.commands.reading.places import Itinerary, read_itinerary
from handlers.commands.reading.words import UNDO, limited, take_keyword

_LIFT = re.compile(f"{UNDO.pattern}|lift|開通", re.IGNORECASE)
_LIKE_A_ROAD = re.compile(
    "道|[0-9]号|線|橋|トンネル|峠|バイパス|通り|ライン|高速|交差点|R[0-9]|road|route", re.IGNORECASE
)


def _any_of_them(work: Work, number: int | None) -> Incident | None:
    """Return the numbered incident, or else any in the foreground.

    A real closure holds for every real incident, so there is no need to ask which.
    """
    return choose(work, number) if number is not None else next(iter(foreground(work)), None)


def _read_closure(request: Request) -> Intent:
    work, incident = request.work, request.about
    if not request.text:
        return Intent(partial(closures.show, work, incident))
    if incident:
        require_open(incident)
    lifting, text = take_keyword(request.text, _LIFT)
    worded = [
        c for c in closures.in_force(work, incident) if lifting and text and not c.points and text in c.road
    ]
    worded = [closure for closure in worded if closure.road == text] or worded
    closure = (
        worded[0] if len(worded) == 1 else _stretch(request, text, "closure 解除" if lifting else "closure")
    )
    leads_convoy = incident and any(
        v.convoy.leader == request.organisation for v in ConvoyView.every(incident)
    )
    change = partial(closures.lift if lifting else closures.close, work, incident, closure)
    return Intent(change, right=Right.MEMBER if leads_convoy or request.plan.aid else Right.LEAD)


def _stretch(request: Request, text: str, command: str) -> Closure:
    """Read a stretch of the road table, or else keep the words of a road that it does not have."""
    read = read_itinerary(text, request.plan)
    if _is_outside_table(read, request.plan):
        return Closure(limited(text, 100), ())
    read.require_known(request.plan)
    if len(read.roads) != 1 or len(read.places) != 2:
        raise Refusal("closure_usage")
    ends = read.settled(command)
    if (closure := between(read.roads[0], [end.point for end in ends if not end.off_network])) is None:
        raise Refusal("not_one_stretch", road=read.roads[0].name, names=[end.name for end in ends])
    return closure


def _is_outside_table(read: Itinerary, plan: Plan) -> bool:
    """Return whether the words name some other road or place.

    A near miss of a point on the named road is a slip. As words, it would leave that road open to routes.
    """
    if not read.unknown:
        return len(read.roads) == 1 and any(all(p.off_network for p in found) for _, found in read.places)
    if not read.roads:
        return any(map(_LIKE_A_ROAD.search, read.unknown))
    on_it = {point for road in read.roads for stretch in road.stretches for point, _ in stretch}
    return on_it.isdisjoint(roads_of(plan).point_named(name) for name in read.near(plan))


CLOSURE = Command(
    "closure",
    ("通行止", "通行止め"),
    Right.MEMBER,
    _read_closure,
    _any_of_them,
    perishable=True,
    timely=once_ordered,
    serves=EVERY_SCHEME,
)
