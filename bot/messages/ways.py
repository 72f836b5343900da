"""The way from each assembly place: the commander's, or else a proposal."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from bot.messages.bases import base_named, place_of
from bot.plan.model import Plan
from bot.plan.network import Network, Place
from bot.plan.roads import network, roads_of
from bot.plan.towns import as_place, town_at_start, towns_in
from bot.rules.deployment.convoys import order_of
from bot.rules.deployment.record import Convoy, Milestone
from bot.rules.events import OrderTerms
from bot.rules.incident import Incident
from bot.rules.routes.places import the_place
from bot.rules.routes.route import Closure, Route, Way
from bot.rules.routes.search import distances, find_route

MAP = "https://www.google.com/maps/dir/"
AIRLIFT = Way("空路", by="air")
_FAR_KM = 200
_MAP_WAYPOINTS = 3  # a phone's browser takes no more


def goal(plan: Plan, terms: OrderTerms) -> Place | None:
    """The staging base if it can be placed, or else the destination's town or the prefectural office."""
    roads, town = roads_of(plan), next(iter(towns_in(terms.destination)), None)
    return (
        staging_place(plan, terms)
        or (as_place(roads, town) if town else roads.places.get(terms.prefecture))
        or the_place(roads, plan, terms.via)
    )


def staging_place(plan: Plan, terms: OrderTerms) -> Place | None:
    """Return where the staging base is, as closely as is known, or None if nothing places it."""
    roads, typed = roads_of(plan), terms.staging_base
    if known := the_place(roads, plan, typed):
        return known
    town, base = town_at_start(terms.prefecture, typed), base_named(typed, terms.prefecture)
    if base and not (town and town.name == typed):
        return place_of(roads, base)
    return as_place(roads, town) if town else None


def base_far_off(plan: Plan, terms: OrderTerms) -> int | None:
    """Return the kilometres by road from the staging base to the destination, if they suggest a mistake."""
    if not (terms.staging_base and terms.prefecture):
        return None
    listed = base_named(terms.staging_base, terms.prefecture)
    base, end = staging_place(plan, terms), goal(plan, replace(terms, staging_base=""))
    if not (base and end) or (listed and listed.prefecture == terms.prefecture):
        return None
    km = distances(roads_of(plan), end.point, ()).get(base.point, 0)
    return round(km) if km > _FAR_KM else None


def waypoint(plan: Plan, terms: OrderTerms) -> Place | None:
    """The wide-area base, which is left out once a staging base is named."""
    return None if terms.staging_base or not terms.prefecture else the_place(roads_of(plan), plan, terms.via)


def propose(
    start: Place | None,
    end: Place | None,
    closures: tuple[Closure, ...],
    via: Place | None = None,
    roads: Network | None = None,
) -> Way | None:
    route, roads = None, roads or network()
    if start and end:
        through = find_route(roads, (start, via, end), closures) if via else None
        route = through or find_route(roads, (start, end), closures)
    return Way(route.text, route, proposed=True) if route else None


def still_ahead(via: Place | None, route: Route | None, here: Place | None) -> Place | None:
    ahead = route.after(here.point if here else None).steps[1:] if route else ()
    return via if via and (route is None or any(step.point == via.point for step in ahead)) else None


def origin(plan: Plan, start: str) -> Place | None:
    """With no assembly place at all, the prefectural office stands in for it."""
    return the_place(roads_of(plan), plan, start) if start else roads_of(plan).places.get(plan.name)


def way_from(
    plan: Plan, terms: OrderTerms, adopted: dict[str, Way], closures: tuple[Closure, ...], start: str
) -> Way | None:
    set_by_hand = adopted.get(start) or adopted.get("")
    if terms.by_air:
        return set_by_hand or AIRLIFT
    return set_by_hand or propose(
        origin(plan, start), goal(plan, terms), closures, waypoint(plan, terms), roads_of(plan)
    )


def way_of(incident: Incident, convoy: Convoy) -> Way | None:
    """All of it, including what has been driven. Once it withdraws, that is the way back."""
    progress, order = incident.deployment.of(convoy.name), order_of(incident, convoy)
    if Milestone.WITHDRAWING in progress.marks:
        back = progress.way and progress.way.route and progress.way.route.backwards()
        return progress.way_home or (Way(back.text, back) if back else None)
    if progress.left or order is None:
        return progress.way
    adopted = incident.wave(convoy.relief).order_book.routes.get(convoy.force, {})
    if convoy.apart:
        return adopted.get(convoy.name)
    return way_from(incident.plan, order.terms, adopted, incident.deployment.closures, convoy.start)


def fresh_way(incident: Incident, convoy: Convoy) -> Way | None:
    """From where it was last known to be, around all that is closed."""
    progress, order = incident.deployment.of(convoy.name), order_of(incident, convoy)
    old = way.route if (way := way_of(incident, convoy)) else None
    start = old.start if old else origin(incident.plan, convoy.start)
    end = old.end if old else goal(incident.plan, order.terms) if order else None
    here = Place(progress.position.point, progress.position.point) if progress.position else start
    via = still_ahead(waypoint(incident.plan, order.terms), old, here) if order else None
    return propose(here, end, incident.deployment.closures, via, roads_of(incident.plan))


def last_known(incident: Incident, convoy: Convoy) -> Place | None:
    progress, route = incident.deployment.of(convoy.name), (way := way_of(incident, convoy)) and way.route
    if progress.position:
        return Place(progress.position.point, progress.position.point)
    if route:
        arrived = progress.remains(Milestone.AT_BASE)
        return route.end if arrived else route.start
    return origin(incident.plan, convoy.start)


def onward_way(incident: Incident, convoy: Convoy, terms: OrderTerms) -> Way | None:
    """From where it was last known to be to a new destination."""
    here, way = last_known(incident, convoy), way_of(incident, convoy)
    arrived = incident.deployment.of(convoy.name).has(Milestone.AT_BASE)
    if convoy.apart or (way and way.by != "road" and not arrived):
        return None
    via = None if arrived else still_ahead(waypoint(incident.plan, terms), way.route if way else None, here)
    return propose(
        here, goal(incident.plan, terms), incident.deployment.closures, via, roads_of(incident.plan)
    )


def map_link(route: Route, plan: Plan | None = None) -> str:
    """The map service chooses its own way between the points, and knows of no closure."""
    known = roads_of(plan) if plan else network()

    def at(name: str) -> str:
        point = known.points.get(known.point_named(name))
        return f"{point.lat},{point.lon}" if point else name

    turns = [leg.end for leg in route.legs[:-1]]
    shown = turns[:: -(-len(turns) // _MAP_WAYPOINTS) or 1]
    query = {"api": "1", "origin": at(route.steps[0].point), "destination": at(route.steps[-1].point)}
    return f"{MAP}?{urlencode(query | ({'waypoints': '|'.join(map(at, shown))} if shown else {}))}"


def way_data(way: Way | None, plan: Plan | None = None) -> dict[str, Any]:
    route = way and way.route
    return {
        "route": way.text if way else None,
        "proposed": bool(way and way.proposed),
        "by": way.by if way else None,
        "km": route.km if route else None,
        "km_left": route.end.off_km if route else None,
        "roads": route.roads if route else [],
        "turns": [leg.end for leg in route.legs[:-1]] if route else [],
        "off_network": [end.name for end in (route.start, route.end) if end.off_network] if route else [],
        "map": map_link(route, plan) if route else None,
    }
