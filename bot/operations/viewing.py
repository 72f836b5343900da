"""Totals, who is silent, and the standing order."""

from bot.messages.briefing import Briefing, briefings_for
from bot.messages.convoys import ConvoyView
from bot.messages.decisions import decision_data
from bot.messages.message import Message, say
from bot.messages.national import Picture
from bot.messages.status import Status
from bot.operations.work import Work
from bot.rules.deployment.returning import still_out
from bot.rules.incident import Incident
from bot.store import outbox


def status(work: Work, incident: Incident, name: str | None) -> Message:
    """Without a name: the whole line, then the asker's own groups and department."""
    asker, posts = work.actor.organisation, incident.posts
    if incident.plan.national:
        return _national(work, incident, name)
    names = [name] if name else list(dict.fromkeys([posts.prefecture, *posts.compiled_by(asker), asker]))
    sections = [Status.of(incident, each) for each in names]
    own = [] if name else briefings_for(incident, asker)
    scope = name or (posts.prefecture if asker in posts.headquarters or not own else None)
    overall = [Briefing.of(incident, order, scope) for order in incident.orders.values()] if scope else []
    phone = _to_phone(work, incident, sections[0])
    near = set(incident.plan.overlapping(names[0]))
    views = [v for v in ConvoyView.every(incident) if not v.convoy.parts.keys().isdisjoint(near)]
    out = [each for each in still_out(incident) if each in near]
    shown = {"sections": sections, "own": own, "overall": overall, "phone": phone, "views": views, "out": out}
    from_above = briefings_for(incident.superior, posts.prefecture) if incident.superior else []
    reply = say(
        "reply.status", incident=incident, from_above=from_above if scope == posts.prefecture else [], **shown
    )
    return reply.with_data(
        **sections[0].data(),
        phone=phone,
        convoys=[view.data() for view in views],
        still_out=out,
        **_standing(incident, own or overall),
    )


def _national(work: Work, incident: Incident, name: str | None) -> Message:
    """The agency sees the whole. A prefecture sees what it sends and what is coming to it."""
    agency, picture = incident.plan.name, Picture(incident)
    section, about = Status.of(incident, name or agency), name or work.actor.organisation
    views = [view for view in ConvoyView.every(incident) if about in (agency, *view.convoy.parts)]
    own, coming, phone = briefings_for(incident, about), picture.to(about), _to_phone(work, incident, section)
    reply = say(
        "reply.national_status",
        incident=incident,
        picture=picture,
        top=Status.of(incident, agency),
        section=None if about == agency else Status.of(incident, about),
        own=own,
        views=views,
        destination=coming,
        phone=phone,
    )
    return reply.with_data(
        **section.data(),
        **picture.data(),
        **_standing(incident, own),
        incoming=None if about == agency else coming.data(),
        phone=phone,
        convoys=[view.data() for view in views],
        still_out=list(still_out(incident)),
    )


def _to_phone(work: Work, incident: Incident, section: Status) -> list[str]:
    awaited = {*section.unacknowledged, *section.available.missing}
    unreached = awaited & outbox.undelivered(work.connection, incident.number)
    return [each for each in incident.plan.organisations if each in unreached]


def _standing(incident: Incident, briefings: list[Briefing]) -> dict[str, object]:
    return {
        "assessment": incident.decision and decision_data(incident.plan, incident.decision),
        "phase": incident.phase.value,
        "drill": incident.disaster.drill,
        "representative": incident.posts.representative,
        "orders": [briefing.data() | {"by_kind": briefing.by_kind} for briefing in briefings],
    }
