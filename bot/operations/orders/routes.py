"""Finds and shows routes, and sets those that the commander adopts or types."""

from dataclasses import replace

from bot.errors import Refusal
from bot.messages.briefing import Briefing, briefings_for, iso
from bot.messages.convoys import ConvoyView
from bot.messages.message import Message, say
from bot.messages.ways import fresh_way, goal, way_data
from bot.operations.core.incident_choice import require_active, require_unsuspended
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.operations.field.convoys import adopt_button, reschedule
from bot.operations.orders.assembly import announce
from bot.plan.model import Plan
from bot.plan.network import Network, Place
from bot.plan.prompts import Addressee, Condition, Moment
from bot.plan.roads import network, roads_of
from bot.rules.deployment.leaders import route_setter
from bot.rules.deployment.record import Milestone, Rerouted
from bot.rules.events import RouteSet
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion, of_convoy
from bot.rules.routes.route import Closure, Route, Way
from bot.rules.routes.search import find_route


def compute(
    places: tuple[Place, ...],
    closures: tuple[Closure, ...],
    by: tuple[str, ...],
    roads: Network | None = None,
) -> Route:
    """Return the route through the places, or refuse and name the closures that block it."""
    roads = roads or network()
    if (route := find_route(roads, places, closures, by)) is None:
        if_open = find_route(roads, places, (), by)
        blocking = [closure for closure in closures if if_open and if_open.crosses(closure)]
        raise Refusal("no_route", start=places[0].name, end=places[-1].name, closures=blocking)
    return route


def answer(
    work: Work, plan: Plan, places: tuple[Place, ...], closures: tuple[Closure, ...], by: tuple[str, ...]
) -> Message:
    """Reply to a question about a route, without setting it."""
    route, if_open = compute(places, closures, by, roads_of(plan)), find_route(roads_of(plan), places, (), by)
    avoided = [closure for closure in closures if if_open and if_open.crosses(closure)]
    reply = say(
        "reply.route_found",
        route=route,
        now=work.now,
        avoided=avoided,
        unused=[r for r in by if r not in route.roads],
    )
    return _with_route(reply, work, plan, Way(route.text, route))


def show(work: Work, incident: Incident, force: str, views: list[ConvoyView]) -> Message:
    """Show the routes of the named convoys, or else the asker's own, or else the whole force's."""
    ways = {view.name: view.way for view in views if view.way}
    if not views and incident.plan.national:
        ways = {s: way for b in briefings_for(incident, work.actor.organisation) for s, way in b.ways.items()}
    elif not views and (order := incident.order_book.orders.get(force)):
        own = [b for b in briefings_for(incident, work.actor.organisation) if b.order.number == order.number]
        in_charge = work.actor.organisation in incident.posts.headquarters
        ways = (own[0] if own and not in_charge else Briefing.of(incident, order, incident.plan.name)).ways
    elif not views:
        ways = incident.order_book.routes.get(force, {})
    reply = say("reply.route", ways=ways, now=work.now)
    if work.actor.organisation in (incident.posts.representative, route_setter(incident, force)) and any(
        way.proposed for way in ways.values()
    ):
        reply = reply.with_buttons([adopt_button(views[0].name if views else force)])
    return _with_route(reply, work, incident.plan, next(iter(ways.values()), None))


def set_for_force(work: Work, incident: Incident, force: str, way: Way) -> Message:
    require_active(work, incident)
    before = " / ".join(old.text for old in incident.order_book.routes.get(force, {}).values())
    told = _set(work, incident, [RouteSet(way.text, force, way.route, by=way.by)])
    for view in ConvoyView.every(incident):
        own = (view.convoy.force, view.convoy.relief) == (force, incident.relief.number)
        if own and view.progress.left and not (view.convoy.apart or view.progress.has(Milestone.AT_BASE)):
            told += _reroute(work, incident, view, way, skip=told)
    if before != way.text:
        _prompt_commander(work, incident, force, changed=bool(before))
    return _done(work, incident, force, {"": way}, before, told)


def set_for_convoy(work: Work, incident: Incident, view: ConvoyView, way: Way) -> Message:
    require_unsuspended(work, incident)
    before, convoy = view.way.text if view.way and not view.way.proposed else "", view.convoy
    if view.progress.left:
        told = _reroute(work, incident, view, way, skip=[])
    elif convoy.relief != incident.relief.number:
        raise Refusal("not_departed", name=view.name, buttons=view.next_buttons)
    else:
        start = convoy.name if convoy.apart else convoy.start
        told = _set(work, incident, [RouteSet(way.text, convoy.force, way.route, start, way.by)])
    if before != way.text:
        moment = Moment.ROUTE_CHANGED if before or view.progress.left else Moment.ROUTE_SET
        prompt_now(work, incident, of_convoy(incident, convoy, moment))
    return _done(work, incident, convoy.force, {view.name: way}, before, told)


def adopt(work: Work, incident: Incident, force: str, view: ConvoyView | None) -> Message:
    """Adopt the proposed routes of a whole force, or one convoy's proposed route or detour."""
    tap = work.actor.tap
    changes = (
        incident.deployment.closures_in,
        incident.settled_in.get(("assembly", force), 0),
        incident.order_book.ordered_in,
    )
    if view:
        way = (
            fresh_way(incident, view.convoy)
            if view.blocked_by
            else view.way
            if view.way and view.way.proposed
            else None
        )
        ways = {view.name: way} if way else {}
    else:
        order = incident.order_book.orders.get(force)
        ways = Briefing.of(incident, order, incident.plan.name).ways if order else {}
        ways = {start: way for start, way in ways.items() if way.proposed}
    if not ways:
        raise Refusal("nothing_to_adopt")
    if tap and work.actor.tapped_before(max(changes)):
        raise Refusal("proposal_changed", ways=ways, buttons=[adopt_button(view.name if view else force)])
    ways = {start: replace(way, proposed=False) for start, way in ways.items()}
    if view:
        return set_for_convoy(work, incident, view, ways[view.name])
    require_active(work, incident)
    told = _set(work, incident, [RouteSet(way.text, force, way.route, start) for start, way in ways.items()])
    _prompt_commander(work, incident, force, changed=False)
    return _done(work, incident, force, ways, "", told)


def _prompt_commander(work: Work, incident: Incident, force: str, changed: bool) -> None:
    moment, cast = Moment.ROUTE_CHANGED if changed else Moment.ROUTE_SET, [route_setter(incident, force)]
    prompt_now(
        work,
        incident,
        Occasion(moment, {Addressee.COMMANDER: cast, Addressee.LEADER: cast}, [Condition.GROUND]),
    )


def _set(work: Work, incident: Incident, events: list[RouteSet]) -> list[str]:
    return announce(work, incident, events, "route", lambda old, new: new.route != old.route)


def _reroute(work: Work, incident: Incident, view: ConvoyView, way: Way, skip: list[str]) -> list[str]:
    before = view.way
    work.record(incident, Rerouted(view.name, way))
    concerned = dict.fromkeys([view.convoy.leader, *incident.posts.headquarters])
    told = [name for name in concerned if name not in (*skip, work.actor.organisation)]
    notice = say("notice.rerouted", name=view.name, way=way, before=before).with_data(
        name=view.name, **way_data(way, incident.plan)
    )
    work.post(incident).direct(told, notice, f"route {view.name}")
    return told


def _done(
    work: Work, incident: Incident, force: str, ways: dict[str, Way], before: str, told: list[str]
) -> Message:
    reschedule(work, incident)
    ordered = (
        force in incident.order_book.orders
        or bool(incident.nation.assignments)
        or bool(incident.deployment.gone)
    )
    routes = [way.route for way in ways.values() if way.route]
    order = incident.order_book.orders.get(force)
    end = goal(incident.plan, order.terms) if order and order.terms.staging_base else None
    aimed = end.name if end and any(route.end.point != end.point for route in routes) else None
    crossed = [c for c in incident.deployment.closures if any(route.crosses(c) for route in routes)]
    reply = say(
        "reply.route_set",
        crossed=crossed,
        aimed=aimed,
        ways=ways,
        before=before,
        told=told,
        ordered=ordered,
        now=work.now,
    )
    return _with_route(reply, work, incident.plan, next(iter(ways.values())))


def _with_route(reply: Message, work: Work, plan: Plan, way: Way | None) -> Message:
    drive = way.route.duration(plan.convoys.km_an_hour) if way and way.route else None
    times = {
        "minutes": None if drive is None else int(drive.total_seconds()) // 60,
        "arrival": iso(None if drive is None else work.now + drive),
    }
    return reply.with_data(**way_data(way, plan), **times)
