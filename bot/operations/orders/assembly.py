"""Fixes the assembly, and tells those whom a change of assembly or route concerns."""

import re
from collections.abc import Callable, Sequence

from bot.delivery.post import Directive
from bot.errors import Refusal
from bot.messages import buttons
from bot.messages.briefing import Briefing, Briefings, briefings, iso
from bot.messages.message import Message, say
from bot.operations.core.incident_choice import require_active
from bot.operations.core.prompts import prompt_now
from bot.operations.core.work import Work
from bot.operations.field.convoys import briefing_leaders
from bot.operations.orders.acknowledgements import ask
from bot.operations.orders.copies import copied
from bot.operations.orders.issue import telling_hosts
from bot.plan.model import AssemblyPlace
from bot.plan.prompts import Condition, Moment
from bot.rules.assembly import find_place
from bot.rules.events import AssemblyFixed, RouteSet
from bot.rules.incident import Incident
from bot.rules.prompts import Occasion

_ON_AN_EXPRESSWAY = re.compile("[SP]A(?![A-Z])|(?:サービス|パーキング)エリア", re.IGNORECASE)


def assemble(work: Work, incident: Incident, fix: AssemblyFixed) -> Message:
    require_active(work, incident)
    if not incident.plan.force(fix.force).assembles:
        raise Refusal("no_assembly", force=fix.force)
    with briefing_leaders(work, incident), telling_hosts(work, incident):
        told = announce(work, incident, [fix], "assembly", _meets_anew)
    place = find_place(incident.plan, fix.place) if fix.place else None
    order = incident.order_book.orders.get(fix.force)
    briefing = order and Briefing.of(incident, order, fix.node)
    if order is None:
        work.post(incident).tell([incident.plan.name], say("notice.assembly_ahead", fix=fix, place=place))
    met = [m.place for part in briefing.meetings.values() for m in part if m.fixed] if briefing else []
    prompt_now(work, incident, *(_occasion(each) for each in met or [place]))
    reply = say("reply.assembly", fix=fix, place=place, briefing=briefing, told=told)
    return reply.with_data(name=fix.node, wave=fix.wave, time=iso(fix.time), place=place and place.name)


def _occasion(place: AssemblyPlace | None) -> Occasion:
    if place and _ON_AN_EXPRESSWAY.search(place.name):
        return Occasion(Moment.ASSEMBLY_FIXED, conditions=[Condition.EXPRESSWAY], about=place.name)
    return Occasion(Moment.ASSEMBLY_FIXED, about=place.name if place else "")


def announce(
    work: Work,
    incident: Incident,
    events: Sequence[AssemblyFixed | RouteSet],
    topic: str,
    differs: Callable[[Briefing, Briefing], object],
) -> list[str]:
    """Record the events, tell the organisations whose briefing they change, and return their names.

    Before an order nobody is told, as nobody is to move yet.
    """
    force = events[0].force
    own_before, copies_before = briefings(incident, force), _copies(incident, force)
    for event in events:
        work.record(incident, event)

    def changes(before: Briefings, after: Briefings) -> dict[str, list[tuple[Briefing, Briefing]]]:
        pairs = {name: zip(before[name], after[name], strict=True) for name in after}
        changed = {name: [(a, b) for a, b in pairs[name] if differs(a, b)] for name in pairs}
        return {name: found for name, found in changed.items() if found}

    own = changes(own_before, briefings(incident, force))
    sender = work.actor.organisation
    asked = [name for name, pairs in own.items() if name != sender and any(new.shares for _, new in pairs)]
    if asked:
        ask(work, incident, asked, sender)
    # A lead that is told of its own assembly needs no copy as well.
    told = changes(copies_before, _copies(incident, force)) | own
    work.post(incident).direct_each(
        Directive(
            name,
            say(f"notice.{topic}", briefing=new, before=old, asks=name in asked)
            .with_data(**new.data())
            .with_buttons([buttons.ack(name)] if name in asked else []),
            f"{topic} {force} {new.name}",
        )
        for name, pairs in told.items()
        for old, new in pairs[: 1 if topic == "route" else None]  # one notice has all its routes
    )
    return list(told)


def _meets_anew(old: Briefing, new: Briefing) -> bool:
    return bool(new.meetings_not_in(old)) and not new.has_left


def _copies(incident: Incident, force: str) -> Briefings:
    if (order := incident.order_book.orders.get(force)) is None:
        return {}
    scopes = copied(incident, incident.plan.paths.assembly_through_leads)
    return {name: [Briefing.of(incident, order, scope) for scope in scopes[name]] for name in scopes}
