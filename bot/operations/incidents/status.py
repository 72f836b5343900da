"""The reply to /status: the totals, who is silent, and the standing order."""

from dataclasses import replace

from bot.messages.briefing import Briefing, briefings_for
from bot.messages.convoys import ConvoyView
from bot.messages.message import Message, say
from bot.messages.overview import overview_data
from bot.messages.status import Status
from bot.operations.core.alerts import phone_book, to_phone
from bot.operations.core.work import Work
from bot.operations.national import status as national
from bot.rules.allocation import in_force
from bot.rules.deployment.account import still_out
from bot.rules.incident import Incident
from bot.rules.unfiled import unfiled


def status(work: Work, incident: Incident, name: str | None) -> Message:
    """Return the status of the named node.

    With no name, show the whole line, then the asker's own groups and department.
    """
    asker, posts = work.actor.organisation, incident.posts
    if incident.plan.national:
        return national.status(work, incident, name)
    names = [name] if name else list(dict.fromkeys([posts.prefecture, *posts.compiled_by(asker), asker]))
    sections = [Status.of(incident, each) for each in names]
    own = [] if name else briefings_for(incident, asker)
    scope = name or (posts.prefecture if asker in posts.headquarters or not own else None)
    overall = [
        replace(Briefing.of(wave, order, scope), earlier=wave is not incident)
        for wave in incident.waves
        for order in wave.order_book.orders.values()
        if scope and in_force(wave, order)
    ]
    phone = to_phone(work, incident, sections[0])
    near = set(incident.plan.overlapping(names[0]))
    views = [v for v in ConvoyView.every(incident) if not v.convoy.parts.keys().isdisjoint(near)]
    out = [each for each in still_out(incident) if each in near]
    shown = {"sections": sections, "own": own, "overall": overall, "phone": phone, "views": views, "out": out}
    from_above = briefings_for(incident.superior, posts.prefecture) if incident.superior else []
    reply = say(
        "reply.status",
        incident=incident,
        from_above=from_above if scope == posts.prefecture else [],
        book=phone_book(work, incident),
        waiting=unfiled(incident, names[0], work.now),
        **shown,
    )
    return reply.with_data(
        **sections[0].data(),
        phone=phone,
        convoys=[view.data() for view in views],
        still_out=out,
        waves=[{"relief": n, **each.data()} for n, each in sections[0].totals.by_wave.items()],
        **overview_data(incident, own or overall),
    )
