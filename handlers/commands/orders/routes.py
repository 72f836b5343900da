"""/route: asks for, adopts or sets a route. It also works with no incident open."""

import re
from functools import partial

from bot.errors import Refusal
from bot.messages.convoys import ConvoyView
from bot.operations.core.incident_choice import choose, foreground
from bot.operations.core.work import Work
from bot.operations.field import closures
from bot.operations.orders import routes
from bot.plan.roads import roads_of
from bot.plan.schemes import EVERY_SCHEME
from bot.rules.deployment.leaders import route_setter
from bot.rules.incident import Incident, Phase
from bot.rules.permissions import Right
from bot.rules.routes.route import Way
from bot.rules.routes.search import find_route
from handlers.commands.command import Command, Intent, Request, once_ordered, while_active
from handlers.commands.orders.assembly import NOT_AN_ORDER
from handlers.commands.reading.convoys import take_convoys
from handlers.commands.reading.places import Itinerary, read_itinerary
from handlers.commands.reading.terms import means_in
from handlers.commands.reading.words import MAX_NAME, limited, take_force, take_keyword

MAX_ROUTE = 500
_ADOPT = re.compile("採用|adopt", re.IGNORECASE)
_LOOK_UP = re.compile("検索|find", re.IGNORECASE)


def _if_any(work: Work, number: int | None) -> Incident | None:
    return choose(work, number) if number is not None or foreground(work) else None


def _read_route(request: Request) -> Intent:
    work, incident = request.work, request.about
    only_looking, text = take_keyword(request.text, _LOOK_UP)
    force, text = take_force(text, request.plan)
    views, text = take_convoys(text, ConvoyView.every(incident)) if incident and not force else ([], text)
    if (
        len({view.convoy.relief for view in views}) == 1
        and views[0].convoy.relief != views[0].incident.relief.number
    ):
        if len(views := [view for view in views if view.travelling] or views) > 1:
            raise Refusal("which_convoy", views=views, command="route", rest=text[:200])
    elif len(views) > 1:
        force, views = views[0].convoy.force, []
    if incident is None or only_looking or request.plan.aid:
        return _question(request, read_itinerary(text, request.plan))
    sets_own = bool(_ADOPT.fullmatch(text)) or means_in(text) != "road"
    if incident.plan.national and not views and text and not sets_own:
        return _question(request, read_itinerary(text, request.plan))  # no one route serves every battalion
    directs = _directs(request.organisation, incident, force or incident.usual_force)
    if sets_own and not views and not directs:
        led = [
            view
            for view in ConvoyView.every(incident)
            if view.convoy.leader == request.organisation and view.travelling
        ]
        views = led if len(led) == 1 else []
    force = views[0].convoy.force if views else force or incident.usual_force
    if not text:
        return Intent(partial(routes.show, work, incident, force, views))
    subject, right = (views[0].convoy.leader, Right.SPEAK) if views else (None, Right.REPRESENTATIVE)
    if directs and not views:
        subject, right = request.organisation, Right.SPEAK
    if _ADOPT.fullmatch(text):
        return Intent(partial(routes.adopt, work, incident, force, next(iter(views), None)), subject, right)

    read = read_itinerary(text.removesuffix("?"), request.plan)
    commands = bool(views) or (directs and incident.phase is Phase.ACTIVE)
    if read.places and (not commands or text.endswith("?")):
        return _question(request, read)
    if NOT_AN_ORDER.fullmatch(text) or text.endswith("?"):
        raise Refusal("not_a_route", word=text[:MAX_NAME])
    way = _way(request, limited(text, MAX_ROUTE), read, f"route {views[0].name if views else force}")
    if views:
        return Intent(partial(routes.set_for_convoy, work, incident, views[0], way), subject, right)
    return Intent(partial(routes.set_for_force, work, incident, force, way), subject, right)


def _directs(organisation: str, incident: Incident, force: str) -> bool:
    """The commander sets the route, and the rear headquarters may enter it."""
    return organisation in (incident.posts.representative, route_setter(incident, force))


def _question(request: Request, read: Itinerary) -> Intent:
    read.require_known(request.plan)
    if len(read.places) < 2:
        raise Refusal("route_usage")
    places, closed = read.settled("route 検索"), closures.in_force(request.work, request.about)
    return Intent(partial(routes.answer, request.work, request.plan, places, closed, read.road_names))


def _way(request: Request, text: str, read: Itinerary, command: str) -> Way:
    """Return the route in the commander's own words, traced on the road network only if all of them fit."""
    if (means := means_in(text)) != "road" or read.unknown or len(read.places) < 2:
        return Way(text, by=means)
    places, by = read.settled(command), read.road_names
    closed = request.incident.deployment.closures
    if not by:
        return Way(text, routes.compute(places, closed, by, roads_of(request.plan)))
    fitting = (find_route(roads_of(request.plan), places, avoiding, by) for avoiding in (closed, ()))
    return Way(text, next((route for route in fitting if route and set(by) <= set(route.roads)), None))


def _route_matters(work: Work, incident: Incident | None) -> bool:
    sets_it = incident is not None and work.actor.organisation == incident.posts.representative
    return (
        once_ordered(work, incident)
        or bool(incident and incident.plan.aid)
        or (sets_it and while_active(work, incident))
    )


ROUTE = Command(
    "route",
    ("経路", "ルート"),
    Right.MEMBER,
    _read_route,
    _if_any,
    perishable=True,
    timely=_route_matters,
    serves=EVERY_SCHEME,
    harmless_alone=True,
)
