"""Records liaison teams, their meeting places and damage reports."""

from bot.errors import Refusal
from bot.messages.aid import Relief, Team
from bot.messages.message import Button, Message, say
from bot.operations.aid.notices import announce, keep_up, share
from bot.operations.core.incident_choice import require_active
from bot.operations.core.prompts import prompt_now, prompting
from bot.operations.core.work import Work
from bot.plan.prompts import Moment
from bot.rules.aid import duties
from bot.rules.aid.occasions import occasions
from bot.rules.aid.record import DamageReported, LiaisonSent, MeetingMoved
from bot.rules.incident import Incident


def send_team(work: Work, incident: Incident, event: LiaisonSent) -> Message:
    require_active(work, incident)
    work.record(incident, event)
    team, relief = Team(incident, event), Relief(incident, event.stricken, work.now)
    least, most = relief.team_size
    unusual = not least <= event.people <= (most or event.people)
    notice = say("notice.liaison", team=team, relief=relief, unusual=unusual).with_data(**team.data())
    arrived = Button("arrived", f"liaison {event.sender} {event.stricken} 到着")
    sending = occasions(incident, Moment.LIAISON, event.stricken, giver=event.sender) if event.people else []
    with prompting(work, incident, *sending):
        reply = announce(work, incident, event.stricken, notice, also=[event.sender])
    return reply.with_buttons([arrived] if event.people and not event.arrived else [])


def move_meeting(work: Work, incident: Incident, event: MeetingMoved) -> Message:
    require_active(work, incident)
    before = duties.meeting_place(incident, event.stricken)
    work.record(incident, event)
    relief = Relief(incident, event.stricken, work.now)
    notice = say("notice.meeting", relief=relief, before=before).with_data(
        name=event.stricken, place=event.place
    )
    return announce(work, incident, event.stricken, notice, also=[team.sent.sender for team in relief.teams])


def report_damage(work: Work, incident: Incident, event: DamageReported) -> Message:
    """Record a municipality's damage report.

    Many come at once, so the others see them in their status message and get no notice.
    """
    require_active(work, incident)
    _, before = incident.aid.damage.get((event.prefecture, event.municipality), (None, None))
    if not (before or event.figures or event.note):
        raise Refusal("nothing_to_withdraw", name=event.municipality)
    work.record(incident, event)
    prompt_now(work, incident, *occasions(incident, Moment.DAMAGE, event.prefecture))
    keep_up(work, incident, event.prefecture)
    share(work, incident)
    relief = Relief(incident, event.prefecture, work.now)
    reply = say("reply.damage", event=event, before=before, relief=relief)
    return reply.with_data(
        name=event.prefecture, municipality=event.municipality, figures=event.figures, total=relief.damage
    )
