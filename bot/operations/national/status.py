"""The status of the agency's tier: what each prefecture sends, and what is coming to it."""

from bot.messages.briefing import briefings_for
from bot.messages.convoys import ConvoyView
from bot.messages.message import Button, Message, say
from bot.messages.national import Movement, Picture
from bot.messages.overview import overview_data
from bot.messages.status import Status
from bot.operations.core.alerts import phone_book, to_phone
from bot.operations.core.work import Work
from bot.rules.deployment.account import still_out
from bot.rules.incident import Incident, Phase
from bot.rules.national.proposing import awaiting_destination


def status(work: Work, incident: Incident, name: str | None) -> Message:
    """Return the whole picture for the agency, or what a prefecture sends and what is coming to it."""
    agency, picture = incident.plan.name, Picture(incident)
    section, about = Status.of(incident, name or agency), name or work.actor.organisation
    views = [view for view in ConvoyView.every(incident) if about in (agency, *view.convoy.parts)]
    own, coming, phone = briefings_for(incident, about), picture.to(about), to_phone(work, incident, section)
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
        book=phone_book(work, incident),
    )
    return reply.with_data(
        **section.data(),
        **picture.data(),
        **overview_data(incident, own),
        incoming=None if about == agency else coming.data(),
        phone=phone,
        convoys=[view.data() for view in views],
        still_out=list(still_out(incident)),
    )


def battalions_sent(incident: Incident) -> list[Movement]:
    return [m for m in Picture(incident).movements if m.first] if incident.plan.national else []


def summary(incident: Incident, organisation: str) -> Message:
    picture = Picture(incident)
    if organisation != incident.plan.name:
        own = picture.to(organisation)
        return say("summary.incoming", destination=own).with_data(name=organisation, incoming=own.data())
    top = Status.of(incident, organisation)
    return say("summary.national", picture=picture, top=top).with_data(**top.data(), **picture.data())


def to_assign(work: Work, incident: Incident, _agency: str) -> Message | None:
    """Word the notice of units with no destination, or return None if there are none."""
    if incident.phase is not Phase.ACTIVE or not (waiting := awaiting_destination(incident, work.now)):
        return None
    notice = say("notice.to_assign", waiting=waiting).with_data(unassigned=waiting)
    return notice.with_buttons([Button("proposal", "assign")])
