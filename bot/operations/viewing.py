"""Totals, who is silent, and the standing order."""

from bot.messages.briefing import Briefing, briefings_for
from bot.messages.convoys import ConvoyView
from bot.messages.decisions import decision_data
from bot.messages.message import Message, say
from bot.messages.status import Status
from bot.operations.work import Work
from bot.rules.deployment.returning import still_out
from bot.rules.incident import Incident
from bot.store import outbox


def status(work: Work, incident: Incident, name: str | None) -> Message:
    """Without a name: the whole line, then the asker's own groups and department."""
    asker, posts = work.actor.organisation, incident.posts
    names = [name] if name else list(dict.fromkeys([posts.prefecture, *posts.compiled_by(asker), asker]))
    sections = [Status.of(incident, each) for each in names]
    own = [] if name else briefings_for(incident, asker)
    scope = name or (posts.prefecture if asker in posts.headquarters or not own else None)
    overall = [Briefing.of(incident, order, scope) for order in incident.orders.values()] if scope else []
    awaited = {*sections[0].unacknowledged, *sections[0].available.missing}
    unreached = awaited & outbox.undelivered(work.connection, incident.number)
    phone = [each for each in incident.plan.organisations if each in unreached]
    near = set(incident.plan.overlapping(names[0]))
    views = [v for v in ConvoyView.every(incident) if not v.convoy.parts.keys().isdisjoint(near)]
    out = [each for each in still_out(incident) if each in near]
    shown = {"sections": sections, "own": own, "overall": overall, "phone": phone, "views": views, "out": out}
    reply = say("reply.status", incident=incident, **shown)
    return reply.with_data(
        **sections[0].data(),
        phone=phone,
        convoys=[view.data() for view in views],
        still_out=out,
        assessment=incident.decision and decision_data(incident.plan, incident.decision),
        phase=incident.phase.value,
        drill=incident.disaster.drill,
        representative=posts.representative,
        orders=[briefing.data() | {"by_kind": briefing.by_kind} for briefing in own or overall],
    )
